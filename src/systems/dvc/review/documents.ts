// Files as DVC loads them.
import type { Files } from "../../../snapshot/files.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { itemsOf, mapNode, type Node } from "../../../syntax/node.ts";
import type { Parsed } from "../../../syntax/parse.ts";
import { code } from "../../../util/words.ts";
import { JSON_DIALECT, TOML, YAML } from "./scalars.ts";

/** A file of parameters, variables or metrics. */
export async function parseValues(files: Files, path: string): Promise<Parsed> {
  if (/\.py$/i.test(path)) return (await import("./python.ts")).parsePython(await files.text(path));
  return files.parse(path, /\.json$/i.test(path) ? JSON_DIALECT : /\.toml$/i.test(path) ? TOML : YAML);
}

export function onlyDocument({ roots: [root, second] }: Parsed, log: FindingLog): Node {
  if (second)
    log.error("syntax/invalid", second, "DVC reads one YAML document from a file. Merge this one into the first.");
  if (root && log.source.text.includes("!")) refuseTags(root, log);
  return root ?? mapNode([]);
}

function refuseTags(node: Node, log: FindingLog): void {
  if (/^!([^!]|!python)/.test(node.tag ?? "")) {
    log.error("syntax/invalid", node, `DVC cannot load the tag ${code(node.tag ?? "")}. Write a plain value.`);
  }
  for (const inner of node.type === "map" ? node.entries.values() : itemsOf(node)) refuseTags(inner, log);
}
