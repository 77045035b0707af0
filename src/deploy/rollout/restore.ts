// Puts every node back after a failure. It goes on past those that fail too, and never throws.

import type { Release } from "../../model/release.ts";
import type { Transition } from "../../model/runtime.ts";
import { messageOf } from "../../util/errors.ts";
import { inParallel } from "../../util/parallel.ts";
import { codeList } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import type { NodeState } from "../result.ts";
import { batchesOf } from "../rules/batches.ts";
import { hasRestarted, lastReply } from "../rules/node-state.ts";
import type { Result } from "../rules/outcome.ts";
import { undone } from "../rules/outcome.ts";
import { reportNotDone } from "./evidence.ts";
import { stillSick, untilHealthy } from "./health.ts";
import { load } from "./load.ts";
import type { NodeProgress, Progress } from "./progress.ts";
import { attempt, hasFailed } from "./progress.ts";
import { transitionOf } from "./transition.ts";
import type { Verification } from "./verify.ts";
import { verifyPrevious } from "./verify.ts";

export async function restore(progress: Progress, reason: string): Promise<Result> {
  const { fleet, plan, nodes } = progress;
  const { to, previous, publication } = plan.contents;
  const { batch: sizes, health } = fleet.target.deploy;
  const isSettled = fleet.history.unsettled.length === 0;
  // What an unfinished run left is undone too, or the previous content would not be what is live.
  const isEverywhere = progress.hasPublished || (!isSettled && previous !== undefined);
  // Nodes that work get their content back before any wait for one that does not.
  const exposed = nodes
    .filter(({ forward }) => isEverywhere || forward.length > 0)
    .sort((a, b) => Number(hasFailed(a)) - Number(hasFailed(b)));
  for (const one of nodes) Object.assign(one, { state: "pending", problem: undefined, loadedAt: undefined });
  const inBatches = async (step: (one: NodeProgress) => Promise<unknown>): Promise<void> => {
    for (const batch of batchesOf(exposed, sizes.slice(-1), nodes.length)) await inParallel(batch, step, batch.length);
  };

  const transition = transitionBack(progress);
  if (transition) {
    await inBatches((one) => {
      one.isPrepared = true;
      return attempt(one, () => one.node.driver.prepare?.(transition));
    });
  }
  const isUnpublished = !isEverywhere || (await unpublish(progress));
  if (!isEverywhere) publication?.abandon();

  const putBack = new Map<NodeProgress, boolean>();
  await inBatches(async (one) => {
    const undo = () => one.undo?.(() => restart(one, fleet, previous ?? to));
    if (one.undo) putBack.set(one, (await attempt(one, undo)) && isSettled);
    else if (transition && isUnpublished) putBack.set(one, await loadPrevious(one, progress, transition));
  });
  for (const one of nodes.filter(({ isPrepared }) => isPrepared)) {
    one.isPrepared = !(await attempt(one, () => one.node.driver.finish?.(false)));
  }
  if (transition && health) await inBatches(async (one) => putBack.get(one) && heal(one, fleet, transition.to));

  const reports = await inParallel(nodes, async (one): Promise<NodeState> => {
    if (one.isPrepared) return { url: one.node.label, runs: "unknown", verified: false, detail: one.problem };
    return reportNotDone(one, progress, { isUntouched: !exposed.includes(one), isPutBack: putBack.get(one) });
  });
  const doubt = doubtAboutDisks(progress);
  if (doubt) fleet.note(doubt);
  const result = undone(reason, reports, isUnpublished && !doubt);
  return { ...result, leftToDo: await stillSick(exposed, previous ?? to) };
}

/** Undefined when pipegate cannot get the previous content to the nodes. */
function transitionBack({ fleet, plan: { contents, restarts } }: Progress): Transition | undefined {
  const { to, previous, leftovers } = contents;
  if (!fleet.mayDeliver) {
    fleet.note(
      "With no `publish`, pipegate cannot take the new files away from the nodes. Revert the commit before they restart.",
    );
  }
  if (!previous || !fleet.mayDeliver) return undefined;
  const outline = { from: to, to: previous, leftovers, everything: true, restarts: restarts.nodes.size > 0 };
  return transitionOf({ purpose: "restore", ...outline });
}

async function unpublish({ fleet, plan }: Progress): Promise<boolean> {
  const { publication, previous } = plan.contents;
  try {
    publication?.restore();
    if (fleet.publish && !previous) throw new Error("There is no earlier content to publish.");
    await fleet.publish?.run(previous as Release);
    return true;
  } catch (error) {
    fleet.note(`The new files may still be published. ${messageOf(error)}`);
    return false;
  }
}

/** pipegate cannot see the disk that a command publishes to. */
function doubtAboutDisks({ fleet, plan, nodes }: Progress): string | undefined {
  const isLeft = ({ forward, back }: NodeProgress): boolean =>
    forward.some(({ step }) => step === "publishing") &&
    !back.some(({ step, problem }) => step === "publishing" && !problem);
  if (nodes.some(isLeft)) return "The new files may still be published on some nodes.";
  const { to, previous } = plan.contents;
  const added = [...to.files.keys()].filter((name) => !previous?.files.has(name));
  const refuses = ({ node, back }: NodeProgress): boolean =>
    (fleet.publish ?? node.publish) !== undefined && lastReply(back) === "rejected" && !hasRestarted(back);
  if (added.length === 0 || !nodes.some(refuses)) return undefined;
  return `The reload fails with the previous files too, so the publish command may have left ${codeList(added, "and", 4)} in place.`;
}

async function loadPrevious(one: NodeProgress, { fleet, plan }: Progress, transition: Transition): Promise<boolean> {
  const { node, forward, baseline } = one;
  const { unsettled } = fleet.history;
  const isEmpty = transition.to.files.size === 0;

  async function verify(): Promise<Verification> {
    const { observation, problem } = await verifyPrevious(node, plan.contents);
    // Before a first deploy nothing says that the node had loaded what lay in the folder. To look as it did will do.
    const isAsBefore = observation?.fingerprint && observation.fingerprint === baseline.observation?.fingerprint;
    if (isAsBefore && !plan.contents.from && unsettled.length === 0) return { observation };
    const cannotUnload = isEmpty && (node.driver.keepsRemoved || !observation?.retained);
    return { observation, problem: cannotUnload ? "It still has some of the new content." : problem };
  }

  // A watcher may have taken up published files on a node that was never asked to reload.
  if (forward.length === 0 || isEmpty) {
    const { observation, problem } = await verify();
    const isBack = observation !== undefined && !problem && !observation.indistinct;
    if (isBack && (isEmpty || !(node.publish || unsettled.some(({ start }) => start.restarts)))) return true;
    // A runtime may die of a reload without its config. One that lists its files reads a folder, which may be empty.
    if (isEmpty && (node.driver.keepsRemoved || !observation?.retained?.length)) return false;
  }
  const wasRestarted = plan.restarts.nodes.has(node) && (forward.length > 0 || unsettled.length > 0);
  one.problem = undefined;
  await load(one, fleet, { transition, restart: isEmpty ? "never" : wasRestarted ? "always" : "if-needed", verify });
  return one.state === "loaded";
}

/** A node that the change made sick may need a restart to recover, even with the old content back. */
async function heal(one: NodeProgress, fleet: Fleet, previous: Release): Promise<void> {
  const { node, baseline, back } = one;
  if (baseline.sickness || !(await untilHealthy(one, fleet, previous))) return;
  if (!node.restart || back.some(({ step }) => step === "restarting")) return;
  if (await attempt(one, () => restart(one, fleet, previous))) await untilHealthy(one, fleet, previous);
}

async function restart({ node, back }: NodeProgress, fleet: Fleet, release: Release): Promise<void> {
  if (!node.restart) return;
  fleet.progress(`restarting ${node.label}`);
  await node.restart.run(release);
  back.push({ step: "restarting" });
}
