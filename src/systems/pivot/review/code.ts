import { listNode, type MapNode, mapNode, type Node, scalar } from "../../../syntax/node.ts";
import { cached } from "../../../util/collections.ts";
import { type Root, reachOf } from "./python/reach.ts";
import type { Run } from "./python/run.ts";
import type { Code } from "./python/scope.ts";
import type { Func } from "./python/values.ts";

/** How these are imported makes no difference to what a stage does. */
const DECLARATIVE = /^(pivot|typing|typing_extensions)(\.|$)/;

/** Works out the part of a stage's value that holds its code, once for the stages that share it. */
export class CodeReader {
  readonly #known = new Map<string, MapNode>();

  constructor(private readonly run: Run) {}

  read(roots: readonly Root[]): MapNode {
    const key = roots
      .map((root) => (typeof root === "string" ? root : `${root.module.source.file}:${root.node.at}`))
      .join();
    return cached(this.#known, key, () => {
      const { definitions, imports } = reachOf(roots, this.run);
      const used = imports.filter((name) => !DECLARATIVE.test(name)).map((name) => scalar(name));
      return mapNode([
        ...Array.from(definitions, ([name, text]): [string, Node] => [name, scalar(text)]),
        ["<imports>", used.length > 0 ? listNode(used, { unordered: true }) : undefined],
      ]);
    });
  }
}

/** The top-level statement that a function is, or lies in. */
export function definitionOf({ node, scope: { module } }: Func): Code {
  return { node: module.statements.findLast(({ at }) => at <= node.at) ?? node, module };
}
