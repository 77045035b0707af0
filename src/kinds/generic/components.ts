import type { FindingLog } from "../../syntax/finding.ts";
import { child, entriesOf, isScalar, keyOf, mapNode, type Node, textOf } from "../../syntax/node.ts";
import { type Path, PathPattern } from "../../syntax/path.ts";
import { code } from "../../util/words.ts";
import type { Component } from "../kind.ts";
import { sectionsOf } from "../sections.ts";

/**
 * Splits documents into the configured components, and a section for each root key that holds anything else. Undefined
 * when a document has no such structure.
 */
export function splitComponents(
  roots: readonly Node[],
  layout: Record<string, string>,
  keys: readonly string[],
  log: FindingLog,
): Component[] | undefined {
  const components: Component[][] = [];
  for (const root of roots) {
    let rest: Node | undefined = root;
    for (const [type, pattern] of Object.entries(layout)) {
      for (const { path, node } of new PathPattern(pattern).select(root)) {
        if (isScalar(node) && node.type !== "null") continue;
        components.push(members(type, node, path, keys, log));
        rest = without(rest, path);
      }
    }
    if (rest && rest.type !== "map") return undefined;
    components.push(sectionsOf(log.source, rest));
  }
  return components.flat();
}

function members(type: string, holder: Node, path: Path, keys: readonly string[], log: FindingLog): Component[] {
  const member = (name: string, value: Node): Component => {
    return { type, name, spot: log.spot(keyOf(value)), value, path: [...path, name] };
  };
  if (holder.type !== "list") return Array.from(entriesOf(holder), ([name, value]) => member(name, value));
  const seen = new Set<string>();
  return holder.items.map((item, index) => {
    const name = textOf(item) ?? keys.map((key) => textOf(child(item, key))).find(Boolean) ?? `#${index + 1}`;
    if (seen.has(name)) log.warning("generic/duplicate-name", item, `Another ${type} is named ${code(name)} too.`);
    seen.add(name);
    return member(name, item);
  });
}

/** `node` less what lies at `path`, and less any map that this leaves empty. */
function without(node: Node | undefined, [step, ...deeper]: Path): Node | undefined {
  if (step === undefined) return undefined;
  if (node?.type !== "map") return node;
  const { entries } = mapNode(
    Array.from(node.entries, ([key, value]) => [key, key === step ? without(value, deeper) : value]),
  );
  return entries.size > 0 ? { ...node, entries } : undefined;
}
