import type { Release } from "../../model/release.ts";
import { asWritten } from "../../model/release.ts";
import type { Change } from "../../plan/result.ts";
import type { Fleet } from "../fleet.ts";
import type { Recorded } from "../ledger/ledger.ts";
import { successes } from "../ledger/ledger.ts";
import type { FleetNode } from "../nodes/node.ts";
import type { Contents } from "./contents.ts";
import { describeChanges } from "./transition.ts";

export interface Restarts {
  /** Those on which the restart command runs. */
  nodes: ReadonlySet<FleetNode>;
  /** One is needed, and there is no command for it. */
  isAwaited: boolean;
}

/** A node needs a restart for what changed since it last took part, which may be longer ago than the last deploy. */
export async function restartsFor(
  fleet: Fleet,
  { from, to }: Contents,
  changes: readonly Change[],
  force: boolean,
): Promise<Restarts> {
  const { target, history, nodes, context } = fleet;
  const needsOne = (some: readonly Change[]): boolean => some.some(({ effect }) => effect === "restart");
  const since = (earlier: Release | undefined, now: Release): boolean =>
    needsOne(describeChanges(earlier, now, context.config.policy));
  const canRestart = target.deploy.restart !== undefined;
  const wasAwaited = history.live?.start.awaitsRestart === true && (canRestart || !force);
  const isChanged = needsOne(changes) || (from?.written !== undefined && since(from, to));

  const behind = new Set<FleetNode>();
  for (const node of history.live ? nodes.filter((one) => !one.isIn((history.live as Recorded).start)) : []) {
    const { value: last } = await successes(history.records.filter(({ start }) => node.isIn(start))).next();
    // Of a new node, as in a first deploy, nobody knows what it was started with.
    if (!last && !canRestart) continue;
    if (last?.start.awaitsRestart || since(last && (await fleet.recall(last.start.content)), asWritten(to)))
      behind.add(node);
  }

  if (!canRestart)
    return { nodes: new Set(), isAwaited: wasAwaited || behind.size > 0 || (isChanged && fleet.live !== undefined) };
  const isForAll =
    isChanged ||
    wasAwaited ||
    target.kind.effect === "restart" ||
    history.unsettled.some(({ start }) => start.restarts);
  return { nodes: isForAll ? new Set(nodes) : behind, isAwaited: false };
}
