import type { Use } from "../../../../model/component.ts";
import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, type Node } from "../../../../syntax/node.ts";
import { code } from "../../../../util/words.ts";
import { FEATURE_LISTS } from "../schema.ts";
import { type Mention, mentionsIn, type Pipeline } from "../tree.ts";
import { featuresInTree, pluginsInTree } from "../uses.ts";

const ATTACHING_LISTS = FEATURE_LISTS.filter((key) => key !== "featureNotRequired");

/** The two lists say what the file may use, and an empty one allows everything. The worker enforces neither. */
export function checkRestrictions(config: Node, pipelines: readonly Pipeline[], log: FindingLog): void {
  function check(sort: Use["sort"], inTree: (pipeline: Pipeline) => Mention[]): void {
    const key = `${sort}Restrictions`;
    const allowed = new Set(mentionsIn(child(config, key)).map(({ name }) => name));
    if (allowed.size === 0) return;
    for (const pipeline of pipelines) {
      const declared = mentionsIn(child(pipeline.value, "scope", `${sort}s`), "id");
      for (const { name, where } of [...declared, ...inTree(pipeline)]) {
        if (allowed.has(name)) continue;
        const message =
          `The ${sort} ${code(name)} is not in ${code(key)}, yet the worker would allow it, as it never enforces ` +
          "that list. List it there, or stop using it.";
        log.error(`olo/restricted-${sort}`, where, message);
      }
    }
  }
  check("plugin", ({ steps }) => pluginsInTree(steps));
  check("feature", ({ steps }) => featuresInTree(steps, ATTACHING_LISTS));
}
