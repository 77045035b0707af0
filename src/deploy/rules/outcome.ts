// The rule behind each outcome, in the order in which a run asks. Each gives a result, or nothing to go on.

import type { Release } from "../../model/release.ts";
import type { Verdict } from "../../plan/check/verdict.ts";
import type { Change } from "../../plan/result.ts";
import { code, codeList, plural } from "../../util/words.ts";
import type { Claim } from "../publish/neighbours.ts";
import type { Deployment, NodeState, Outcome } from "../result.ts";
import { isSuccess } from "../result.ts";
import { RESTART_AWAITED } from "./proof.ts";

/** How one target's part of a run ended. Whatever it leaves out is empty. */
export interface Result extends Partial<Deployment> {
  outcome: Outcome;
  /** It is refused only until something else has happened, so it stops other targets no more than a hold does. */
  isWaiting?: boolean;
  /** What a rollback was to make live, where only a revert in git can. */
  onlyByGit?: Release;
  /** Of the checks that need more than the files: the runtime's own checker, and its live registry. */
  verdicts?: readonly Verdict[];
}

export const SKIPPED: Result = {
  outcome: "skipped",
  reason: "Another target failed first, so this one was left alone.",
};
export const CANCELLED: Result = {
  outcome: "refused",
  reason: "The run was cancelled before this target was touched.",
};

export function refused(reason: string): Result {
  return { outcome: "refused", reason };
}

/** For a target whose files pipegate cannot turn back. */
export function revertInGit(release: Release): Result {
  const reason =
    "The target has no `publish`, and no command of its own delivers its files. They reach the nodes by someone else's sync, " +
    "which pipegate cannot turn back. Revert them in git, and the next deploy makes that live.";
  return { ...refused(reason), to: release.content.commit, commands: [], onlyByGit: release };
}

export function ifInvalid(errors: number): Result | undefined {
  return errors > 0 ? refused(`The checks found ${plural(errors, "error")}.`) : undefined;
}

/** `nodes` is undefined unless the ledger knows them all, and each agrees with it. */
export function ifUnchanged(facts: {
  isSame: boolean;
  nodes?: NodeState[];
  awaitsRestart: boolean;
}): Result | undefined {
  const { isSame, nodes, awaitsRestart } = facts;
  if (!isSame || !nodes) return undefined;
  return {
    outcome: "unchanged",
    verified: areVerified(nodes),
    nodes,
    leftToDo: awaitsRestart ? [RESTART_AWAITED] : [],
  };
}

/** A first deploy cannot know whether a restart is needed, and lists it as left to do. */
export function ifRestartRequired(facts: {
  changes: readonly Change[];
  canRestart: boolean;
  isFirst: boolean;
  force: boolean;
}): Result | undefined {
  const names = facts.changes.filter(({ effect }) => effect === "restart").map(({ name }) => name);
  if (names.length === 0 || facts.canRestart || facts.isFirst || facts.force) return undefined;
  const reason =
    `A reload does not apply the change to ${codeList(names)}. ` +
    "Set `deploy.restart.command`, or deploy with `--force` and restart the runtime yourself.";
  return { outcome: "restart-required", reason };
}

export function ifMisplaced(release: Release, claims: ReadonlyMap<string, Claim>): Result | undefined {
  for (const [name, bytes] of release.files) {
    if (name.startsWith("../")) {
      return refused(
        `${code(name)} lies outside the target's \`root\`, ${code(release.content.root)}, where published paths start.`,
      );
    }
    const claim = claims.get(name);
    if (claim?.bytes && !claim.bytes.equals(bytes)) {
      return refused(
        `The target ${code(claim.target)} publishes another ${code(name)} to the same folder. Leave the file to one of them.`,
      );
    }
  }
  return undefined;
}

export interface PreflightFailure {
  label: string;
  problem: string;
  /** The node did not answer. A restart may bring it back. */
  isDown: boolean;
}

/** `--force` passes over a node that is down. A forced rollback stops only when every node says no. */
export function ifPreflightFailed(
  failures: readonly PreflightFailure[],
  facts: { nodes: number; force: boolean; isRollback: boolean },
): Result | undefined {
  if (facts.force && facts.isRollback && failures.length < facts.nodes) return undefined;
  const failure = failures.find(({ isDown }) => !(isDown && facts.force));
  if (!failure) return undefined;
  const advice = failure.isDown && facts.isRollback ? " With `--force`, a rollback goes on past it." : "";
  return refused(`${code(failure.label)}: ${failure.problem}${advice}`);
}

/** A failure leaves all later targets alone, but a hold only those that are to come after the held one. */
export function ifStopped(after: readonly string[], results: ReadonlyMap<string, Result>): Result | undefined {
  const waits = (result: Result | undefined): boolean =>
    result?.isWaiting || result?.outcome === "held" || result?.outcome === "skipped";
  if ([...results.values()].some((result) => !isSuccess(result.outcome) && !waits(result))) return SKIPPED;
  const held = after.find((name) => waits(results.get(name)));
  return held === undefined
    ? undefined
    : { outcome: "skipped", reason: `It comes after ${code(held)}, which has to wait.` };
}

/** Every node took the content. */
export function deployed(nodes: NodeState[]): Result {
  return { outcome: "deployed", verified: areVerified(nodes), nodes };
}

/** Something failed. It counts as undone when every node is back, and so are the published files. */
export function undone(reason: string, nodes: NodeState[], areFilesBack: boolean): Result {
  const isBack = areFilesBack && nodes.every(({ runs }) => runs === "old");
  return { outcome: isBack ? "restored" : "failed", verified: isBack && areVerified(nodes), reason, nodes };
}

/** A forced rollback is not undone: the nodes that took it keep it. */
export function partlyRolledBack(reason: string, nodes: NodeState[]): Result {
  return {
    outcome: "failed",
    reason: `${reason} The nodes that took the rollback keep it. Run it again for the others.`,
    nodes,
  };
}

function areVerified(nodes: readonly NodeState[]): boolean {
  return nodes.every(({ verified }) => verified);
}
