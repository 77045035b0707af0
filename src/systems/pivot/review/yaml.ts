// YAML as PyYAML's safe loader reads it.

import type { Files } from "../../../snapshot/files.ts";
import type { Dialect } from "../../../syntax/dialect.ts";
import { findingAt } from "../../../syntax/finding.ts";
import { entriesOf, itemsOf, type Node } from "../../../syntax/node.ts";
import type { Parsed } from "../../../syntax/parse.ts";
import { yaml11 } from "../../../syntax/yaml-scalar.ts";
import { code } from "../../../util/words.ts";

const DATE = /^\d{4}-\d\d-\d\d$|^\d{4}-\d\d?-\d\d?([Tt]| +)\d\d?:\d\d:\d\d/;

export const PYYAML: Dialect = {
  format: "yaml",
  duplicates: "warning",
  refusesUtf16: true,
  plain: (text) => (DATE.test(text) ? { ...yaml11(text), tag: "datetime" } : yaml11(text)),
};

/** Parses a file that must hold one document at most, with no tags of its own. */
export async function parseSingle(file: string, files: Files): Promise<Parsed> {
  const parsed = await files.parse(file, PYYAML);
  const [root, second] = parsed.roots;
  const refused = second ?? (root && firstTagged(root));
  if (!refused) return parsed;
  const message = second
    ? "Pivot reads one YAML document from a file, and this is a second. Merge them."
    : `Pivot cannot read the tag ${code(refused.tag ?? "")}. Remove it.`;
  const finding = findingAt({ source: parsed.source, at: refused.at }, "error", "syntax/invalid", message);
  return { ...parsed, roots: [], readable: false, findings: [...parsed.findings, finding] };
}

function firstTagged(root: Node): Node | undefined {
  const reached = new Set([root]);
  for (const node of reached) {
    if (node.tag?.startsWith("!") && !/^!!(binary|timestamp|set|omap|pairs)$/.test(node.tag)) return node;
    for (const inner of [...itemsOf(node), ...entriesOf(node).values()]) reached.add(inner);
  }
  return undefined;
}
