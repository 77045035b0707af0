// Gathers what the rules of outcome ask about, for one target. It reads from the nodes and changes nothing.

import type { Release } from "../../model/release.ts";
import { haveSameFiles } from "../../model/release.ts";
import type { Observation, Transition } from "../../model/runtime.ts";
import { Rejected } from "../../model/runtime-errors.ts";
import type { Change } from "../../plan/result.ts";
import { inParallel } from "../../util/parallel.ts";
import { code } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import type { FleetNode } from "../nodes/node.ts";
import type { Claim } from "../publish/neighbours.ts";
import { claimsOn } from "../publish/neighbours.ts";
import { holdOn } from "../rollback/holds.ts";
import { freezeText, ifFrozen, ifHeld, ifLost, ifUnpromoted } from "../rules/guards.ts";
import { reportOf } from "../rules/node-report.ts";
import type { Result } from "../rules/outcome.ts";
import { ifMisplaced, ifRestartRequired, ifUnchanged, refused } from "../rules/outcome.ts";
import { problemWhenFilled } from "./checks.ts";
import type { Contents } from "./contents.ts";
import { contentsOf } from "./contents.ts";
import { ifMisdirected, unpassedEnvironment } from "./environments.ts";
import { preflight } from "./preflight.ts";
import type { Restarts } from "./restarts.ts";
import { restartsFor } from "./restarts.ts";
import { describeChanges, transitionOf } from "./transition.ts";
import { verifyLive } from "./verify.ts";

/** A forced rollback waits this long to learn that a node is down, so that the others need not wait for it. */
const PATIENCE_MS = 10_000;

export interface RolloutRequest {
  action: "deploy" | "rollback";
  force: boolean;
  /** What this run is to make live, by target. */
  running: ReadonlyMap<string, Release>;
}

/** A node before the run touched it. */
export interface Baseline {
  observation?: Observation;
  sickness?: string;
}

/** A release that passed every gate, and is ready to be applied. */
export interface RolloutPlan {
  action: RolloutRequest["action"];
  force: boolean;
  /** A forced rollback goes on past a node that fails, and is not undone. */
  keepsGoing: boolean;
  release: Release;
  claims: ReadonlyMap<string, Claim>;
  contents: Contents;
  changes: Change[];
  /** The nodes are not all seen to have what the ledger says, so they get all of the content. */
  everything: boolean;
  baselines: ReadonlyMap<FleetNode, Baseline>;
  restarts: Restarts;
  verdicts?: Result["verdicts"];
}

/** Throws on a cancellation, and for a missing variable. */
export async function planRollout(
  fleet: Fleet,
  release: Release,
  request: RolloutRequest,
): Promise<RolloutPlan | Result> {
  const { timeout } = fleet;
  if (request.force && request.action === "rollback") fleet.timeout = Math.min(timeout, PATIENCE_MS);
  try {
    return await plan(fleet, release, request);
  } catch (error) {
    if (error instanceof Rejected) return refused(error.message);
    throw error;
  } finally {
    fleet.timeout = timeout;
  }
}

async function plan(
  fleet: Fleet,
  release: Release,
  { action, force, running }: RolloutRequest,
): Promise<RolloutPlan | Result> {
  const { target, context, nodes, history, live } = fleet;
  const isRollback = action === "rollback";
  const keepsGoing = isRollback && force;
  const misdirected = await ifMisdirected(fleet, isRollback, force);
  if (misdirected) return misdirected;

  const claims = await claimsOn(fleet, running, isRollback);
  const contents = await contentsOf(fleet, release, claims, isRollback);
  const { from, to } = contents;

  const verifications = await inParallel(nodes, (node) => verifyLive(node, contents));
  const observations = verifications.map(({ observation }) => observation);
  const isInOrder = !force && from && (await isKnown(fleet)) && verifications.every(({ problem }) => !problem);
  const awaitsRestart = history.live?.start.awaitsRestart === true;
  const isInFlight = contents.undone.some((other) => !haveSameFiles(other, to));
  const evidence = { awaitsRestart, isOutgoingLost: contents.isOutgoingLost, isInFlight };
  const reports = nodes.map(({ label }, index) =>
    reportOf(label, "new", { ...evidence, observation: observations[index] }),
  );
  // Only a node that would show another value can tell that it has today's.
  const hasValues = !contents.areValuesUnknown || observations.every((seen) => seen && !seen.indistinct);
  // A rollback that a deploy finished is done once more when asked for, so that the next one goes further back.
  const isAskedFor = release.pinned !== undefined || (isRollback && history.live?.start.resumed === true);
  const isSame = hasValues && !isAskedFor && !fleet.inheritance.lost && isSameContent(contents);
  const unchanged = ifUnchanged({ isSame, nodes: isInOrder ? reports : undefined, awaitsRestart });
  const freeze = isRollback ? undefined : await fleet.freeze();
  if (freeze && (unchanged || force)) fleet.note(`${freezeText(freeze)} It stays so.`);
  if (unchanged) return unchanged;

  const changes = describeChanges(live, release, context.config.policy);
  const barred = isRollback || force ? undefined : (ifFrozen(freeze) ?? (await ifBarred(fleet, release, running)));
  if (barred) return { ...barred, changes };
  if (!force && from && history.unsettled.length === 0) noteSurprises(fleet, observations, contents);

  const restarts = await restartsFor(fleet, contents, changes, force);
  const everything =
    !isInOrder ||
    contents.areValuesUnknown ||
    contents.leftovers.length > 0 ||
    (contents.publication?.isComplete === false && changes.length === 0);
  const outline = { action, force, keepsGoing, release, claims, contents, changes, everything, restarts };
  const unfillable = keepsGoing ? undefined : await problemWhenFilled(to, context);
  const unfit =
    ifRestartRequired({ changes, canRestart: target.deploy.restart !== undefined, isFirst: !history.live, force }) ??
    ifMisplaced(release, fleet.folder && !keepsGoing ? claims : new Map()) ??
    (unfillable === undefined ? undefined : refused(unfillable));
  if (unfit) return { ...unfit, changes };
  const { stop, verdicts } = await preflight(fleet, transitionFor(outline), force);
  if (stop) return { ...stop, changes, verdicts };

  const sicknesses = await inParallel(nodes, (node) =>
    keepsGoing ? node.sickness(from ?? to) : node.lastingSickness(from ?? to),
  );
  const baselines = new Map(
    nodes.map((node, index) => [node, { observation: observations[index], sickness: sicknesses[index] }]),
  );
  return { ...outline, baselines, verdicts };
}

/** What the ledger has against an unforced deploy. */
async function ifBarred(
  fleet: Fleet,
  release: Release,
  running: RolloutRequest["running"],
): Promise<Result | undefined> {
  const { history } = fleet;
  return (
    ifHeld(await holdOn(fleet, release, running), history.unsettled[0]?.start.action === "rollback") ??
    ifLost(await fleet.lostCommit()) ??
    ifUnpromoted(await unpassedEnvironment(fleet, release))
  );
}

/** Once another target has acted, a change since the first look is no longer this target's doing. */
export async function lookAgain(plan: RolloutPlan): Promise<RolloutPlan> {
  const baselines = await inParallel([...plan.baselines], async ([node, baseline]) => {
    const { observation } = baseline.observation?.error ? baseline : await verifyLive(node, plan.contents);
    return [node, { ...baseline, observation }] as const;
  });
  return { ...plan, baselines: new Map(baselines) };
}

export function transitionFor({ action, contents, everything, restarts }: Omit<RolloutPlan, "baselines">): Transition {
  const { from, to, leftovers } = contents;
  return transitionOf({ purpose: action, from, to, leftovers, everything, restarts: restarts.nodes.size > 0 });
}

/** The ledger's last word covers these nodes and this place, and no run since has left a doubt. */
async function isKnown({ history: { records, live, unsettled }, nodes, place }: Fleet): Promise<boolean> {
  if (!live || unsettled.length > 0 || live.start.place !== place || !nodes.every((node) => node.isIn(live.start)))
    return false;
  const last = await records[0]?.ending();
  return last?.outcome !== "restored" || last.verified || nodes.every(({ driver }) => !driver.observe);
}

function isSameContent({ from, to, publication }: Contents): boolean {
  const modesOf = ({ executables }: Release): string => [...executables].sort().join("\0");
  return (
    from !== undefined && haveSameFiles(from, to) && modesOf(from) === modesOf(to) && publication?.isComplete !== false
  );
}

/** A dry run then shows a `verify` that does not work, which would fail the deploy and its restore alike. */
function noteSurprises(
  fleet: Fleet,
  observations: readonly (Observation | undefined)[],
  { areValuesUnknown }: Contents,
): void {
  for (const [index, node] of fleet.nodes.entries()) {
    const { difference, error } = observations[index] ?? {};
    if (!fleet.history.live || !node.isIn(fleet.history.live.start)) continue;
    const cause = areValuesUnknown ? "had drifted from the ledger, or had other values" : "had drifted from the ledger";
    if (difference) fleet.note(`${code(node.label)} ${cause}, so it gets all of the content again.`);
    if (error) fleet.note(`${code(node.label)} could not be verified beforehand. ${error}`);
  }
}
