// What `${…}` can refer to: `params.yaml`, then the file's `vars`, then the stage's.
import { isScalar, itemsOf, type MapNode, mapNode, type Node } from "../../../syntax/node.ts";
import { code, codeList, didYouMean } from "../../../util/words.ts";
import { DEFAULT_PARAMS } from "./config.ts";
import { isKeptElsewhere } from "./ignored.ts";
import { resolvePath } from "./paths.ts";
import type { FileReading } from "./reading.ts";
import { hasExpression } from "./template.ts";

export interface Variables {
  values: MapNode;
  /** The keys taken from each file; none means all of them. */
  imports: ReadonlyMap<string, readonly string[]>;
  /** There may be more when DVC runs, from a file that git lacks or that Hydra writes. */
  isOpen?: boolean;
  /** The `params.yaml` that would have been loaded, if it existed. */
  absent?: string;
}

const NONE: Variables = { values: mapNode([]), imports: new Map() };

/** The variables of a whole `dvc.yaml`. Undefined, with findings, when they cannot be loaded. */
export async function fileVariables(
  reading: FileReading,
  folder: string,
  vars: Node | undefined,
): Promise<Variables | undefined> {
  const { path } = resolvePath(folder, DEFAULT_PARAMS);
  const usesVariables = reading.log.source.text.includes("${");
  const exists = reading.consult(path) || (usesVariables && (await hasUnknownValues(reading, path)));
  const defaults = exists
    ? await withFile(reading, NONE, folder, DEFAULT_PARAMS, undefined)
    : { ...NONE, absent: path };
  return defaults && withVars(reading, defaults, folder, vars);
}

/** `outer` with the entries of a `vars` list, whose files start at `folder`. */
export async function withVars(
  reading: FileReading,
  outer: Variables,
  folder: string,
  vars: Node | undefined,
): Promise<Variables | undefined> {
  let [variables, failed] = [outer, false];
  for (const entry of itemsOf(vars)) {
    const next = await withEntry(reading, variables, folder, entry);
    failed ||= next === undefined;
    variables = next ?? variables;
  }
  return failed ? undefined : variables;
}

async function withEntry(
  reading: FileReading,
  outer: Variables,
  folder: string,
  entry: Node,
): Promise<Variables | undefined> {
  if (hasExpression(entry)) {
    return reading.error("dvc/vars", entry, "DVC does not interpolate inside `vars`. Write the value out.");
  }
  if (isScalar(entry)) return withFile(reading, outer, folder, entry.text, entry);
  const values = merged(reading, outer.values, entry, "This entry", entry);
  return values && { ...outer, values };
}

/** `written` is `file` or `file:key,key`. */
async function withFile(
  reading: FileReading,
  outer: Variables,
  folder: string,
  written: string,
  where: Node | undefined,
): Promise<Variables | undefined> {
  const [name = "", ...rest] = written.split(":");
  const keys = rest.join(":").split(",").filter(Boolean);
  const { path, inside } = resolvePath(folder, name);
  const fail = (problem: string): undefined =>
    reading.shared.add(where, { rule: "dvc/vars", cause: path + problem, message: () => `${code(path)} ${problem}` });
  const earlier = outer.imports.get(path);
  if (earlier?.length === 0 && keys.length === 0) return outer;
  if (earlier && (earlier.length === 0 || keys.length === 0 || keys.some((key) => earlier.includes(key)))) {
    return fail(`is already loaded${earlier.length > 0 ? ` for ${codeList(earlier)}` : " whole"}. Load each key once.`);
  }
  if (!inside) return fail("lies outside the repository, so its values are unknown. Move it inside.");
  const hasMore = await hasUnknownValues(reading, path);
  const imports = new Map(outer.imports).set(path, [...(earlier ?? []), ...keys]);
  if (!reading.consult(path))
    return hasMore ? { ...outer, imports, isOpen: true } : fail("does not exist. Commit it, or correct the path.");
  const document = await reading.document(path);
  if (!document) return undefined;
  if (document.type !== "map") return fail("must hold a map of names to values.");
  const missing = keys.find((key) => !document.entries.has(key));
  if (missing && !hasMore)
    return fail(`has no top-level key ${code(missing)}.${didYouMean(missing, document.entries.keys())}`);
  const taken = keys.length > 0 ? mapNode(keys.map((key) => [key, document.entries.get(key)])) : document;
  const values = merged(reading, outer.values, taken, code(path), where);
  return values && { ...outer, values, imports, isOpen: outer.isOpen || hasMore };
}

async function hasUnknownValues(reading: FileReading, path: string): Promise<boolean> {
  if ((await reading.config()).hydra?.params === path) return true;
  return !reading.files.has(path) && isKeptElsewhere(reading.files, path);
}

/** Maps merge deeply, but no other value may be defined twice, not even with the same value. */
function merged(
  reading: FileReading,
  into: MapNode,
  added: Node,
  origin: string,
  where: Node | undefined,
): MapNode | undefined {
  const problems: string[] = [];
  const merge = (old: Node | undefined, now: Node, path: readonly string[]): Node => {
    if (!old) return now;
    if (old.type !== "map" || now.type !== "map") {
      problems.push(path.join("."));
      return old;
    }
    const entries = new Map(old.entries);
    for (const [key, value] of now.entries) entries.set(key, merge(entries.get(key), value, [...path, key]));
    return { ...old, entries };
  };
  const { value, unsupported } = asVariable(added);
  if (unsupported !== undefined) {
    const message = `${origin} has a date, a tuple or a set at ${code(unsupported)}, on which DVC fails. Write it as quoted text or a list.`;
    return reading.error("dvc/vars", where, message);
  }
  const values = merge(into, value, []) as MapNode;
  if (problems.length === 0) return values;
  return reading.error(
    "dvc/vars",
    where,
    `${origin} defines ${codeList(problems)} again, which DVC refuses. Keep one definition.`,
  );
}

interface Variable {
  value: Node;
  /** The path of the first value that DVC cannot hold. */
  unsupported?: string;
}

const converted = new WeakMap<Node, Variable>();

/** A value as interpolation sees it: without the keys that are not text. */
export function asVariable(written: Node): Variable {
  let unsupported: string | undefined;
  const convert = (node: Node, path: string): Node => {
    if (/^(datetime|tuple|set)$/.test(node.tag ?? "")) unsupported ??= path.slice(1);
    if (node.type === "list")
      return { ...node, items: node.items.map((item, index) => convert(item, `${path}.${index}`)) };
    if (node.type !== "map") return node;
    const named = [...node.entries].filter(([, value]) => value.keyType === undefined);
    return { ...node, entries: new Map(named.map(([key, value]) => [key, convert(value, `${path}.${key}`)])) };
  };
  const variable = converted.get(written) ?? { value: convert(written, ""), unsupported };
  converted.set(written, variable);
  return variable;
}
