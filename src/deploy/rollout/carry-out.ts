// Does what was decided for one target, on the record.

import type { Release } from "../../model/release.ts";
import type { Change } from "../../plan/result.ts";
import { messageOf } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import type { Start } from "../ledger/ledger.ts";
import { claimsOn } from "../publish/neighbours.ts";
import { holdOn } from "../rollback/holds.ts";
import { ifHeld } from "../rules/guards.ts";
import type { Result } from "../rules/outcome.ts";
import { ifMisplaced, refused } from "../rules/outcome.ts";
import { RESTART_AWAITED } from "../rules/proof.ts";
import { apply } from "./apply.ts";
import { contentsOf } from "./contents.ts";
import type { RolloutPlan, RolloutRequest } from "./plan.ts";
import { planRollout } from "./plan.ts";
import { recorded, startOf } from "./record.ts";

const STILL_IN_GIT = "Git is unchanged. A deploy that would bring back what this undid is held.";

export function dryRunOf(plan: RolloutPlan): Result {
  return { outcome: "planned", changes: plan.changes, leftToDo: leftToDoAfter(plan) };
}

export async function carryOut(fleet: Fleet, planned: RolloutPlan, more: Partial<Start> = {}): Promise<Result> {
  const { action, force, release, claims, changes, restarts, keepsGoing, baselines } = planned;
  // An earlier target of this run may have published to the same folder since.
  const plan = fleet.folder
    ? { ...planned, contents: await contentsOf(fleet, release, claims, action === "rollback") }
    : planned;
  const { publication } = plan.contents;
  const start = {
    ...(await startOf(fleet, release, action, force)),
    extent: [...baselines.values()].find(({ observation }) => observation?.extent)?.observation?.extent,
    restarts: restarts.nodes.size > 0,
    awaitsRestart: restarts.isAwaited || undefined,
    forced: keepsGoing || undefined,
    ...more,
  };
  try {
    publication?.prepare();
  } catch (error) {
    return { ...refused(`What the publish would overwrite cannot be saved. ${messageOf(error)}`), changes };
  }
  const result = await recorded(fleet, start, () => apply(fleet, plan));
  if (result.outcome === "refused") publication?.abandon();
  if (result.outcome !== "deployed") return { ...result, changes };
  if (action === "rollback" && changes.length > 0) fleet.note(STILL_IN_GIT);
  return { ...result, changes, leftToDo: [...leftToDoAfter(plan), ...(result.leftToDo ?? [])] };
}

/** A deploy that is held takes up a forced rollback that had to leave a node behind, once every node answers. */
export async function resumeRollback(fleet: Fleet, held: Result, request: RolloutRequest): Promise<Result> {
  const start = fleet.history.unsettled[0]?.start;
  const release = start?.forced ? await fleet.recall(start.content) : undefined;
  if (!start || !release || (await fleet.freeze())) return held;
  // Nobody has asked now to overwrite a file that has become another target's.
  if (fleet.folder && ifMisplaced(release, await claimsOn(fleet, request.running, false))) return held;
  const running = new Map([[fleet.target.name, release]]);
  const plan = await planRollout(
    fleet,
    { ...release, commit: start.commit, only: start.only },
    { ...request, action: "rollback", force: true, running },
  );
  if ("outcome" in plan || [...plan.baselines.values()].some(({ observation }) => observation?.error)) return held;
  const hold = await holdOn(fleet, request.running.get(fleet.target.name) as Release, request.running);
  const {
    outcome,
    verified,
    reason,
    nodes = [],
  } = await carryOut(fleet, plan, { resumed: true, actor: start.actor, run: start.run });
  if (outcome === "refused") return held;
  const subject = `The unfinished rollback to ${code(start.commit.slice(0, 7))}`;
  if (outcome !== "deployed") {
    fleet.note(`${subject} was tried again, and failed. ${reason}`);
    return {
      ...held,
      nodes: nodes.map((node) => ({ url: node.url, runs: "unknown", verified: false, detail: node.detail })),
    };
  }
  fleet.note(`${subject} has now reached every node, ${verified ? "verified" : "unverified"}.`);
  return {
    ...held,
    ...ifHeld(hold, false),
    from: start.commit,
    nodes: nodes.map((node) => ({ ...node, runs: "old" })),
  };
}

function leftToDoAfter({ changes, restarts }: RolloutPlan): string[] {
  const undone = changes.filter(
    ({ effect }) => effect === "manual" || (effect === "restart" && restarts.nodes.size === 0),
  );
  const isOlderRestart = restarts.isAwaited && !undone.some(({ effect }) => effect === "restart");
  return [...undone.map(stepFor), ...(isOlderRestart ? [RESTART_AWAITED] : [])];
}

function stepFor({ effect, action, type, name, notes }: Change): string {
  if (effect === "restart") return `Restart the runtime for the ${action} ${type} ${code(name)} to take effect.`;
  return [`The ${action} ${type} ${code(name)} needs a manual step.`, ...notes].join(" ");
}
