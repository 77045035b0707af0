import type { Target } from "../model/config.ts";
import type { FindingLog } from "../syntax/finding.ts";
import { child, type Node } from "../syntax/node.ts";
import { code, codeList, didYouMean } from "../util/words.ts";

/** The targets as they are listed, except that each follows those in its `deploy.after`. */
export function inDeployOrder(targets: readonly Target[], listed: Node | undefined, log: FindingLog): Target[] {
  const byName = new Map(targets.map((target) => [target.name, target]));
  const ordered = new Set<Target>();

  function place(target: Target, trail: readonly string[]): void {
    if (ordered.has(target)) return;
    const where = child(listed, target.name, "deploy", "after");
    for (const name of target.deploy?.after ?? []) {
      const earlier = byName.get(name);
      if (trail.includes(name)) {
        log.error(
          "graph/cycle",
          where,
          `${codeList(trail.slice(trail.indexOf(name)))} wait for each other. Remove one \`after\`.`,
        );
      } else if (earlier) place(earlier, [...trail, name]);
      else if (!child(listed, name)) {
        log.error(
          "graph/unknown-reference",
          where,
          `There is no target ${code(name)}.${didYouMean(name, byName.keys())}`,
        );
      }
    }
    ordered.add(target);
  }

  for (const target of targets) place(target, [target.name]);
  return [...ordered];
}
