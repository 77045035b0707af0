import type { Release } from "../../model/release.ts";
import type { Transition } from "../../model/runtime.ts";
import { Unsettled } from "../../model/runtime-errors.ts";
import type { Change } from "../../plan/result.ts";
import { uniqueBy } from "../../util/collections.ts";
import { messageOf } from "../../util/errors.ts";
import { code, codeList } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import { RESTART_AWAITED } from "../ledger/history.ts";
import { lookAtAll, type Sighting } from "../nodes/observe.ts";
import { reasonToHold } from "./holds.ts";
import { type Goal, type Job, type RolloutOptions, recall, type Verdict } from "./job.ts";
import { describeTransition, transitionOf } from "./transition.ts";

/** A job that passed every gate and is ready to be applied. */
export interface Work {
  transition: Transition;
  changes: Change[];
  /** The restart command runs on each node. */
  restarts: boolean;
  /** A node can show the new file, and still run the old value of what needs a restart. */
  awaitsRestart: boolean;
  /** What the deploy will not make live. */
  undone: Change[];
}

/** Whether a checked goal is to be applied. It reads from the nodes, changes nothing, and throws on a cancellation. */
export async function decide(
  job: Job,
  goal: Goal,
  purpose: "deploy" | "rollback",
  { force }: RolloutOptions,
): Promise<Work | Verdict> {
  const { fleet, standing, live } = job;
  const { target, session } = fleet;
  const { release } = goal;
  const isKnown =
    live !== undefined &&
    standing.unsettled.length === 0 &&
    fleet.nodes.every(({ id }) => standing.live?.start.nodes.includes(id));
  const isSame = live?.content.digest === release.content.digest;
  // A change is applied as a difference only to nodes that are seen to run what it differs from.
  const sightings = isKnown && !force ? await lookAtAll(fleet, live) : undefined;
  const isInOrder = sightings?.every(({ state }) => state === "live" || state === "unverified") === true;
  const awaitsRestart = !force && standing.live?.start.awaitsRestart === true;
  if (isSame && isInOrder && !goal.pinned) {
    const nodes = fleet.nodes.map(({ label }, index) => ({
      url: label,
      runs: "new" as const,
      verified: sightings?.[index]?.state === "live",
    }));
    const verified = !awaitsRestart && nodes.every((node) => node.verified);
    return { outcome: "unchanged", verified, nodes, leftToDo: awaitsRestart ? [RESTART_AWAITED] : [] };
  }
  noteSurprises(fleet, sightings ?? []);

  const transition = transitionOf({
    purpose,
    from: live,
    to: release,
    everything: !isInOrder,
    leftovers: await leftoversOf(job),
    pinned: goal.pinned,
  });
  const changes = describeTransition(transition, session.config.policy);
  const held = purpose === "deploy" && !force ? await reasonToHold(job, release) : undefined;
  if (held) return { outcome: "held", reason: held, changes };

  const needRestart = changes.filter(({ effect }) => effect === "restart");
  const canRestart = target.deploy.restart !== undefined;
  if (needRestart.length > 0 && !canRestart && live && !force) {
    const reason =
      `A reload does not apply the change to ${codeList(needRestart.map(({ name }) => name))}. ` +
      "Set `deploy.restart.command`, or deploy with `--force` and restart the runtime yourself.";
    return { outcome: "restart-required", reason, changes };
  }
  const refusal = await preflight(job, transition, force);
  if (refusal) return { outcome: "refused", reason: refusal, changes };

  const wasRestarting = standing.unsettled.some(({ start }) => start.restarts);
  const restarts =
    canRestart && (needRestart.length > 0 || target.kind.effect === "restart" || wasRestarting || awaitsRestart);
  return {
    transition,
    changes,
    restarts,
    awaitsRestart: !restarts && (awaitsRestart || (live !== undefined && needRestart.length > 0)),
    undone: changes.filter(({ effect }) => effect === "manual" || (effect === "restart" && !restarts)),
  };
}

/** A dry run then shows a `verify` that does not work, which would fail the deploy and its restore alike. */
function noteSurprises(fleet: Fleet, sightings: readonly Sighting[]): void {
  for (const [index, { state, detail }] of sightings.entries()) {
    const node = code(fleet.nodes[index]?.label ?? "");
    if (state === "drifted") fleet.note(`${node} had drifted from the ledger, so it gets all of the content again.`);
    if (state === "unknown") fleet.note(`${node} could not be verified beforehand. ${detail}`);
  }
}

async function leftoversOf({ fleet, standing }: Job): Promise<Release[]> {
  const contents = uniqueBy(
    standing.unsettled.map(({ start }) => start.content),
    ({ digest }) => digest,
  );
  const releases: Release[] = [];
  for (const content of contents) {
    const release = await recall(fleet, content);
    if (release) releases.push(release);
  }
  return releases;
}

/** Why the transition cannot start. `force` passes over a node that does not answer, since a restart may bring it back. */
async function preflight(
  { fleet }: Job,
  transition: Transition,
  force: boolean | undefined,
): Promise<string | undefined> {
  const { files, content } = transition.to;
  const outside = [...files.keys()].find((name) => name.startsWith("../"));
  if (outside)
    return `${code(outside)} lies outside the target's \`root\`, ${code(content.root)}, where published paths start.`;
  for (const { label, driver } of fleet.nodes) {
    try {
      await driver.preflight?.(transition);
    } catch (error) {
      fleet.signal?.throwIfAborted();
      if (!(force && error instanceof Unsettled)) return `${code(label)}: ${messageOf(error)}`;
    }
  }
  return undefined;
}
