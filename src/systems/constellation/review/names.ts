import type { FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { type Finding, findingAt } from "../../../syntax/finding.ts";
import { described, oneOf, type ValuesOf, withDefault } from "../../../syntax/shape.ts";
import { groupBy } from "../../../util/collections.ts";
import { isWithin, nameOf, relativeTo } from "../../../util/paths.ts";
import { code } from "../../../util/words.ts";

export const settings = {
  aliases: described(
    "How the server names a pipeline: by its file's name, by its path below the root, or not at all.",
    withDefault(oneOf("filename", "relative-path", "hash-only"), "filename"),
  ),
};
export type Settings = ValuesOf<typeof settings>;

type Naming = Pick<Context<Settings>, "root" | "settings">;

const LONGEST_NAME = 256;
const HASH_LENGTH = 64;

export function aliasOf(file: string, { root, settings: { aliases } }: Naming): string | undefined {
  if (aliases === "hash-only") return undefined;
  return (aliases === "filename" ? nameOf(file) : relativeTo(root, file)).replace(/\.cst$/i, "");
}

/** The changed files, and those that share a name with one. */
export function namesakes(changed: ReadonlySet<string>, context: Context<Settings>): string[] {
  const groups = groupBy(context.paths, (file) => aliasOf(file, context) ?? file);
  return [...groups.values()].filter((files) => files.some((file) => changed.has(file))).flat();
}

export function checkNames(models: readonly FileModel[], context: Context<Settings>): Finding[] {
  const findings: Finding[] = [];
  const holders = new Map<string, string>();
  const originals = new Map<string, string>();
  for (const { source, readable } of models) {
    const { file, text } = source;
    const alias = aliasOf(file, context);
    if (alias === undefined) continue;
    const location = { source, at: 0 };
    const [holder, original, problem] = [holders.get(alias), originals.get(text), nameProblem(file, alias, context)];
    if (problem) findings.push(findingAt(location, "error", "constellation/name", problem));
    if (holder) {
      const remedy = context.settings.aliases === "filename" ? ", or set `aliases: relative-path`" : "";
      const message = `${code(holder)} is also named ${code(alias)}, and the server loads only that one. Rename one of them${remedy}.`;
      findings.push(findingAt(location, "error", "constellation/name-collision", message));
    } else if (original) {
      const message = `This has the same bytes as ${code(original)}, so a server that loads both at start-up skips it and never knows ${code(alias)}. Any difference will do, even a comment.`;
      findings.push(findingAt(location, "warning", "constellation/identical-file", message));
    }
    if (!holder) holders.set(alias, file);
    if (!original && readable) originals.set(text, file);
  }
  return findings;
}

function nameProblem(file: string, alias: string, { root, settings: { aliases } }: Naming): string | undefined {
  if (aliases === "relative-path" && !isWithin(root, file)) {
    return `The file lies outside the target's root, ${code(root)}, so it has no path to be named by. Move it, or change \`root\`.`;
  }
  const flaws: [boolean, string][] = [
    [/^(\s*|\.\.?)$/.test(alias), "is blank, or only dots"],
    [alias.length > LONGEST_NAME, `is longer than ${LONGEST_NAME} characters`],
    [alias.length === HASH_LENGTH, `has exactly ${HASH_LENGTH} characters, so the server takes it for a hash`],
    [alias.startsWith("sha256:"), "starts with `sha256:`, so the server takes it for a hash"],
  ];
  const [, flaw] = flaws.find(([applies]) => applies) ?? [];
  return flaw && `Callers cannot run this pipeline: its name ${flaw}. Rename the file.`;
}
