import { child, itemsOf, type Node } from "../../../syntax/node.ts";
import { code } from "../../../util/words.ts";
import { type Param, typeOf, wordAt } from "./node-types.ts";

export interface Pipeline {
  /** Its key in `pipelines`. */
  name: string;
  value: Node;
  steps: readonly Step[];
  /** The pipelines that its SUB_PIPELINE nodes run. */
  calls: readonly Mention[];
}

/** A node of an execution tree. */
export interface Step {
  node: Node;
  /** It lies below a node that repeats its children. */
  repeats: boolean;
}

/** A name that a file mentions, and the value to point a finding at. */
export interface Mention {
  name: string;
  where: Node;
}

/** A pipeline's nodes in the order in which they act. */
export function stepsOf(pipeline: Node | undefined): Step[] {
  const steps: Step[] = [];
  function visit(node: Node, repeats: boolean): void {
    const actsLast = wordAt(node, "type") === "JOIN";
    if (!actsLast) steps.push({ node, repeats });
    for (const inner of itemsOf(child(node, "children"))) visit(inner, repeats || typeOf(node)?.loops === true);
    if (actsLast) steps.push({ node, repeats });
  }
  const root = child(pipeline, "executionTree");
  if (root) visit(root, false);
  return steps;
}

export function hasStep(steps: readonly Step[], type: string): boolean {
  return steps.some(({ node }) => wordAt(node, "type") === type);
}

/** The name under `keys`, if there is one. A default has no position of its own, so it takes the holder's. */
export function mentionAt(holder: Node, ...keys: string[]): Mention[] {
  const [name, value] = [wordAt(holder, ...keys), child(holder, ...keys)];
  return name && value ? [{ name, where: value.at === undefined ? holder : value }] : [];
}

/** The name that each item of a list has under `keys`. */
export function mentionsIn(list: Node | undefined, ...keys: string[]): Mention[] {
  return itemsOf(list).flatMap((item) => mentionAt(item, ...keys));
}

export function paramMentions(node: Node, names: NonNullable<Param["names"]>): Mention[] {
  const params = Object.entries(typeOf(node)?.params ?? {});
  return params.flatMap(([key, param]) => (param.names === names ? mentionAt(node, "params", key) : []));
}

/** A list's items by the name that each has under `key`. */
export function byName(list: Node | undefined, key = "name"): Map<string, Node> {
  return new Map(itemsOf(list).flatMap((item) => mentionAt(item, key).map(({ name }) => [name, item] as const)));
}

/** "IF node `route`", to follow "the". */
export function labelOf(node: Node): string {
  const id = wordAt(node, "id") ?? wordAt(node, "displayName");
  return [typeOf(node) && wordAt(node, "type"), "node", id && code(id)].filter(Boolean).join(" ");
}
