import type { Component, FileModel } from "../../../model/component.ts";
import { splitEach } from "../../../plan/read/document.ts";
import { sectionsOf } from "../../../plan/read/sections.ts";
import { nameByPosition } from "../../../plan/read/unnamed.ts";
import { type Finding, type FindingLog, findingAt } from "../../../syntax/finding.ts";
import { child, entriesOf, isScalar, keyOf, mapNode, type Node, textOf } from "../../../syntax/node.ts";
import { type Path, PathPattern } from "../../../syntax/path.ts";
import { code, didYouMean } from "../../../util/words.ts";

/**
 * Splits documents into the configured components, and a section for each root key that holds anything else. Undefined
 * when a document has no such structure.
 */
export function splitComponents(
  roots: readonly Node[],
  layout: Record<string, string>,
  keys: readonly string[],
  log: FindingLog,
): Component<never>[] | undefined {
  return splitEach(roots, (root) => {
    const holders = holdersIn(root, layout);
    const rest = holders.reduce<Node | undefined>((left, { path }) => without(left, path), root);
    if (rest && rest.type !== "map") return undefined;
    return [...holders.flatMap((holder) => members(holder, keys, log)), ...sectionsOf(log.source, rest)];
  });
}

/** With a misspelt path every component is a section, and removing one would not count as breaking. */
export function unusedTypes(models: readonly FileModel[], layout: Record<string, string>): Finding[] {
  const roots = models.flatMap((model) => model.roots ?? []);
  const used = new Set(roots.flatMap((root) => holdersIn(root, layout).map(({ type }) => type)));
  const first = models.find((model) => model.roots?.length);
  if (!first) return [];
  return Object.entries(layout).flatMap(([type, path]) => {
    if (used.has(type)) return [];
    const advice = didYouMean(path, entriesOf(roots[0]).keys()) || ` Check ${code(`components.${type}`)}.`;
    const message = `No file of the target has a list or a map at ${code(path)}, so there is no component of type ${code(type)}.${advice}`;
    return findingAt({ source: first.source, at: 0 }, "warning", "generic/no-components", message);
  });
}

/** The list or map that holds the components of one type. */
interface Holder {
  type: string;
  path: Path;
  node: Node;
}

function holdersIn(root: Node, layout: Record<string, string>): Holder[] {
  return Object.entries(layout)
    .flatMap(([type, pattern]) => new PathPattern(pattern).select(root).map((match) => ({ type, ...match })))
    .filter(({ node }) => !isScalar(node) || node.type === "null");
}

function members({ type, path, node: holder }: Holder, keys: readonly string[], log: FindingLog): Component<never>[] {
  const member = (name: string, value: Node): Component<never> => {
    return { type, name, location: log.location(keyOf(value)), value, path: [...path, name] };
  };
  if (holder.type !== "list") return Array.from(entriesOf(holder), ([name, value]) => member(name, value));
  const seen = new Set<string>();
  return holder.items.map((item, index) => {
    const name = textOf(item) ?? keys.map((key) => textOf(child(item, key))).find(Boolean) ?? nameByPosition(index);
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
