// How far a rollout has come with each node.

import type { Observation, Undo } from "../../model/runtime.ts";
import type { Fleet } from "../fleet.ts";
import type { FleetNode } from "../nodes/node.ts";
import type { NodeEvent, Phase } from "../rules/node-state.ts";
import type { Baseline, RolloutPlan } from "./plan.ts";

const PROGRESS_EVERY_MS = 10_000;

export interface Progress {
  fleet: Fleet;
  plan: RolloutPlan;
  nodes: readonly NodeProgress[];
  /** Files of the release may be where all nodes read them. */
  hasPublished?: boolean;
  /** A load that another target begins may read them. */
  isDisturbed?: boolean;
  /** The first node to fail. The others of its batch then merely stop waiting. */
  culprit?: NodeProgress;
}

export interface NodeProgress {
  node: FleetNode;
  baseline: Baseline;
  state: Phase;
  /** Why it failed. */
  problem?: string;
  /** The steps towards the release, and those of the restore. */
  forward: NodeEvent[];
  back: NodeEvent[];
  /** The last look that it answered. */
  seen?: Observation;
  loadedAt?: number;
  hasWavered?: boolean;
  /** It has had `prepare`, and not yet `finish`. */
  isPrepared?: boolean;
  /** In a first deploy, the runtime's own way back. */
  undo?: Undo;
}

export function startProgress(fleet: Fleet, plan: RolloutPlan): Progress {
  const nodes = Array.from(plan.baselines, ([node, baseline]): NodeProgress => {
    const seen = baseline.observation?.error ? undefined : baseline.observation;
    return { node, baseline, state: "pending", forward: [], back: [], seen };
  });
  return { fleet, plan, nodes };
}

export function hasFailed({ state }: NodeProgress): boolean {
  return state === "failed";
}

export function fail(progress: NodeProgress, problem: string): void {
  Object.assign(progress, { state: "failed", problem });
}

/** Runs one of the driver's own steps. A node for which it throws has failed. */
export async function attempt(progress: NodeProgress, step: () => Promise<unknown> | undefined): Promise<boolean> {
  try {
    await step();
    return true;
  } catch (error) {
    fail(progress, progress.node.explain(error));
    return false;
  }
}

/** For a long wait: prints the line at once, and then now and again. The line gets the seconds that are left. */
export function countdown(fleet: Fleet): (deadline: number, line: (seconds: number) => string) => void {
  let printedAt = Number.NEGATIVE_INFINITY;
  return (deadline, line) => {
    if (fleet.now() - printedAt < PROGRESS_EVERY_MS) return;
    printedAt = fleet.now();
    fleet.progress(line(Math.ceil((deadline - printedAt) / 1000)));
  };
}

/** Waits up to the timeout for the check to pass. Returns its last problem if it never does. */
export async function until(
  fleet: Fleet,
  subject: string,
  check: () => Promise<string | undefined>,
): Promise<string | undefined> {
  const { timeout, interval } = fleet.target.deploy;
  const [deadline, print] = [fleet.now() + timeout, countdown(fleet)];
  for (; ; await fleet.sleep(interval)) {
    const problem = await check();
    if (problem === undefined || fleet.now() >= deadline) return problem;
    print(deadline, (seconds) => `waiting up to ${seconds} s for ${subject}. ${problem}`);
  }
}
