// Publishes, and takes the nodes to the release batch by batch. Whatever goes wrong, it says what each then has.

import { haveSameFiles } from "../../model/release.ts";
import type { Observation, Transition } from "../../model/runtime.ts";
import { outgoing } from "../../model/runtime.ts";
import { messageOf } from "../../util/errors.ts";
import { inParallel } from "../../util/parallel.ts";
import { code, plural } from "../../util/words.ts";
import type { Fleet } from "../fleet.ts";
import type { Ending } from "../ledger/ledger.ts";
import type { FleetNode } from "../nodes/node.ts";
import type { NodeState } from "../result.ts";
import { revertInGit } from "../rollback/revert-in-git.ts";
import { batchesOf } from "../rules/batches.ts";
import { reportOf } from "../rules/node-report.ts";
import { lastReply, mayHaveLoaded } from "../rules/node-state.ts";
import type { Result } from "../rules/outcome.ts";
import { deployed, partlyRolledBack } from "../rules/outcome.ts";
import { mismatchIn } from "../rules/proof.ts";
import { observe, removedOn } from "./contents.ts";
import { fellSick, holdBatch, stillSick, until } from "./health.ts";
import type { NodeProgress } from "./load.ts";
import { attempt, fail, load, NOT_DELIVERED } from "./load.ts";
import type { RolloutPlan } from "./plan.ts";
import { transitionFor } from "./plan.ts";
import { lookAfterFailure, restore } from "./restore.ts";

export type Applied = Result & Pick<Ending, "versions">;

/** Never throws. */
export async function apply(fleet: Fleet, plan: RolloutPlan): Promise<Applied> {
  const rollout = new Application(fleet, plan);
  let reason: string | undefined;
  try {
    await rollout.run();
  } catch (error) {
    reason = fleet.signal?.aborted ? "The run was cancelled." : messageOf(error);
  }
  // From here on nothing is cut short: the report must be made, and a restore must run to its end.
  fleet.signal = undefined;
  return rollout.conclude(reason);
}

class Application {
  readonly #nodes: NodeProgress[];
  readonly #transition: Transition;
  /** In a first deploy, each runtime's own way back. */
  readonly #undo = new Map<FleetNode, (() => Promise<void>) | undefined>();
  #hasPublished = false;
  /** The first node to fail. The others of its batch then merely stop waiting. */
  #culprit: NodeProgress | undefined;

  constructor(
    private readonly fleet: Fleet,
    private readonly plan: RolloutPlan,
  ) {
    this.#transition = transitionFor(plan);
    this.#nodes = Array.from(plan.baselines, ([node, baseline]) => {
      const seen = baseline.observation?.error ? undefined : baseline.observation;
      return { node, baseline, state: "pending", forward: [], back: [], seen };
    });
  }

  /** Returns as soon as a node has failed, unless the rollout keeps going. */
  async run(): Promise<void> {
    const { fleet, plan } = this;
    const { from, to } = plan.contents;
    // Where the rollout goes on past a node that is down, the others do not wait for it.
    const isLast = ({ baseline }: NodeProgress): boolean =>
      plan.keepsGoing && baseline.observation?.error !== undefined;
    const [first, last] = [this.#nodes.filter((one) => !isLast(one)), this.#nodes.filter(isLast)];
    const batches = [first, last].flatMap((nodes) => batchesOf(nodes, fleet.target.deploy.batch, this.#nodes.length));

    if (!from) {
      await inParallel(first, (one) =>
        attempt(one, async () => this.#undo.set(one.node, await one.node.driver.save?.(this.#transition))),
      );
    }
    for (const batch of batches.filter(([one]) => one && !isLast(one) && !one.node.publish)) {
      if (!this.#isStopped) await inParallel(batch, (one) => this.#prepare(one), batch.length);
    }
    if (this.#isStopped) return;
    await this.#publish();

    for (const [index, batch] of batches.entries()) {
      if (batches.length > 1)
        fleet.progress(`batch ${index + 1} of ${batches.length}: ${plural(batch.length, "node")}`);
      await inParallel(batch, (one) => this.#load(one), batch.length);
      if (this.#isStopped) return;
      if (!plan.keepsGoing)
        await holdBatch(batch, batches.slice(0, index).flat(), fleet, to, (one) => this.#recheck(one));
      if (this.#isStopped) return;
    }

    await this.#finish();
    // A node that was done long ago may have died of the change since.
    if (!this.#isStopped)
      await inParallel(
        this.#nodes.filter(({ state }) => state !== "failed"),
        (one) => this.#lookAgain(one),
      );
  }

  async conclude(interruption: string | undefined): Promise<Applied> {
    const { fleet, plan } = this;
    const failed = this.#nodes.filter(({ state }) => state === "failed");
    const culprit = this.#culprit ?? failed[0];
    const reason = interruption ?? (culprit && `${code(culprit.node.label)}: ${culprit.problem}`);
    if (reason === undefined) {
      const leftToDo = await stillSick(
        this.#nodes.filter(({ baseline }) => plan.keepsGoing || baseline.sickness),
        plan.contents.to,
      );
      // A runtime's own ids derive from the content, values and all.
      const versions = plan.release.content.variables ? undefined : this.#nodes[0]?.seen?.versions;
      return { ...deployed(this.#nodes.map((one) => this.#reportOf(one))), leftToDo, versions };
    }
    if (failed.some(({ problem }) => problem === NOT_DELIVERED)) return revertInGit(plan.release);
    const isRefusedByAll = this.#nodes.every(
      ({ forward, baseline }) =>
        lastReply(forward) === "rejected" &&
        !mayHaveLoaded(forward) &&
        baseline.observation &&
        !baseline.observation.error,
    );
    if (plan.keepsGoing && !isRefusedByAll) {
      await this.#finish();
      const nodes = await inParallel(this.#nodes, async (one) =>
        one.state === "done"
          ? this.#reportOf(one)
          : lookAfterFailure(one, fleet, plan, { isUntouched: false, isPutBack: undefined }),
      );
      return partlyRolledBack(reason, nodes);
    }
    fleet.progress(`${reason} Putting the previous content back`);
    return restore(fleet, plan, this.#nodes, { reason, hasPublished: this.#hasPublished, undo: this.#undo });
  }

  get #isStopped(): boolean {
    return !this.plan.keepsGoing && this.#nodes.some(({ state }) => state === "failed");
  }

  async #prepare(progress: NodeProgress): Promise<void> {
    if (progress.isPrepared || progress.state === "failed") return;
    this.fleet.signal?.throwIfAborted();
    progress.isPrepared = true;
    await attempt(progress, () => progress.node.driver.prepare?.(this.#transition));
  }

  async #publish(): Promise<void> {
    const { fleet, plan } = this;
    const { publication, to } = plan.contents;
    if (!publication && !fleet.publish) return;
    fleet.signal?.throwIfAborted();
    fleet.progress("publishing the files");
    this.#hasPublished = true;
    publication?.publish(plan.everything);
    await fleet.publish?.run(to);
  }

  async #load(progress: NodeProgress): Promise<void> {
    const { node, baseline } = progress;
    const { action, restarts, keepsGoing } = this.plan;
    await this.#prepare(progress);
    if (progress.state === "failed") return;
    // A rollback restarts a node that the bad content may have killed, but never one that is seen to work.
    const seemsWell = baseline.observation !== undefined && !baseline.observation.error && !baseline.sickness;
    const isStillDown = (): boolean =>
      baseline.observation?.error !== undefined &&
      !mayHaveLoaded(progress.forward.filter((event) => event.step !== "reloading" || event.reply !== "lost"));
    await load(progress, this.fleet, {
      transition: this.#transition,
      restart: restarts.nodes.has(node) ? "always" : action === "rollback" && !seemsWell ? "if-needed" : "never",
      verify: () => this.#verify(progress),
      isGivenUp: () => this.#isStopped || (keepsGoing && isStillDown()),
    });
    if (progress.problem !== undefined) this.#culprit ??= progress;
  }

  async #verify({ node }: NodeProgress): Promise<{ observation?: Observation; problem?: string }> {
    const { contents } = this.plan;
    const observation = await observe(node, contents.to, contents.outgoing, contents);
    return { observation, problem: mismatchIn(observation, removedOn(node, outgoing(this.#transition))) };
  }

  async #recheck(progress: NodeProgress): Promise<string | undefined> {
    const { observation, problem } = await this.#verify(progress);
    progress.seen = observation?.error ? progress.seen : observation;
    if (problem && !observation?.error) progress.hasWavered = true;
    return problem && `It ${observation?.error ? "stopped answering" : "stopped showing the content"}. ${problem}`;
  }

  /** A node that does not answer gets time to. One that shows other content has failed. */
  async #lookAgain(progress: NodeProgress): Promise<void> {
    const { fleet, plan } = this;
    let problem: string | undefined;
    await until(fleet, progress.node.label, async () => {
      problem = await this.#recheck(progress);
      return progress.hasWavered ? undefined : problem;
    });
    problem ??= plan.keepsGoing ? undefined : await fellSick(progress, plan.contents.to);
    if (problem) fail(progress, problem);
    else progress.state = "done";
  }

  async #finish(): Promise<void> {
    for (const progress of this.#nodes.filter(({ isPrepared }) => isPrepared)) {
      if (await attempt(progress, () => progress.node.driver.finish?.(progress.state !== "failed")))
        progress.isPrepared = false;
      if (this.#isStopped) return;
    }
  }

  #reportOf({ node, seen, forward }: NodeProgress): NodeState {
    const { contents, restarts } = this.plan;
    // A node that queues its loads may have yet to get to one that an unfinished run asked for.
    const isInFlight =
      lastReply(forward) === "queued" &&
      contents.leftovers.some((other) => !haveSameFiles(other, contents.to)) &&
      !forward.some((event) => event.step === "restarting" || (event.step === "verifying" && event.hasChanged));
    return reportOf(node.label, "new", {
      observation: seen,
      isOutgoingLost: contents.isOutgoingLost,
      awaitsRestart: restarts.isAwaited,
      isInFlight,
    });
  }
}
