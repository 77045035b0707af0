// `pathlib` and `os.path`, without a file system.
import { posix } from "node:path";
import { stringOf } from "./strings.ts";
import { is, list, native, type Value } from "./values.ts";

/** Stands for the absolute path of the checkout, which is different on every machine. */
export const CHECKOUT = "/<checkout>";

export function absolute(repositoryPath: string): string {
  return posix.join(CHECKOUT, repositoryPath);
}

/** The repository path that an absolute path stands for, if any. */
export function inRepository(path: string): string | undefined {
  const normal = posix.normalize(`${path}/`);
  return normal.startsWith(`${CHECKOUT}/`) ? normal.slice(CHECKOUT.length + 1, -1) || "." : undefined;
}

export function pathText(value: Value | undefined): string | undefined {
  return typeof value === "string" || is("path", value) ? stringOf(value) : undefined;
}

/** `os.path.join()`. */
export function joined(pieces: readonly Value[]): string | undefined {
  let whole = "";
  for (const piece of pieces.map(pathText)) {
    if (piece === undefined) return undefined;
    whole = piece.startsWith("/") ? piece : whole === "" || whole.endsWith("/") ? whole + piece : `${whole}/${piece}`;
  }
  return whole;
}

export function pathOf(text: string | undefined): Value | undefined {
  if (text === undefined) return undefined;
  const steps = text.split("/").filter((step) => step !== "" && step !== ".");
  return { is: "path", text: (text.startsWith("/") ? "/" : "") + steps.join("/") || "." };
}

/** Undefined above the checkout, where nothing is known. */
export function parentOf(text: string | undefined): string | undefined {
  return text === undefined || text === CHECKOUT ? undefined : posix.dirname(text);
}

/** Undefined for a relative path, which depends on the working folder. */
export function resolved(text: string | undefined): string | undefined {
  return text?.startsWith("/") ? posix.resolve(text) : undefined;
}

export function pathAttribute(text: string, name: string): Value | undefined {
  const file = text === CHECKOUT ? undefined : posix.parse(text);
  switch (name) {
    case "parent":
      return pathOf(parentOf(text));
    case "parents":
      return list(ancestorsOf(text), "tuple");
    case "name":
      return file?.base;
    case "stem":
      return file?.name;
    case "suffix":
      return file?.ext;
    case "as_posix":
      return native(() => text);
    case "resolve":
    case "absolute":
      return native(() => pathOf(resolved(text)));
    case "joinpath":
      return native(({ positional }) => pathOf(joined([text, ...positional])));
    case "with_suffix":
      return native(({ positional: [suffix] }) =>
        file && typeof suffix === "string" ? pathOf(joined([file.dir, file.name + suffix])) : undefined,
      );
    default:
      return undefined;
  }
}

const MOST_ANCESTORS = 50;

function ancestorsOf(text: string): Value[] {
  const found: Value[] = [];
  for (
    let [path, parent] = [text, parentOf(text)];
    parent && parent !== path;
    [path, parent] = [parent, parentOf(parent)]
  ) {
    if (found.push({ is: "path", text: parent }) === MOST_ANCESTORS) break;
  }
  return found;
}
