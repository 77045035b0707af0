// What `deploy`, `rollback`, `status`, `history`, `registry` and the freezes return. It is the JSON report, so fields are added and never changed.

import type { RuntimeVersion } from "../model/runtime.ts";
import type { Change, Review } from "../plan/result.ts";

export const OUTCOMES = [
  "deployed",
  "planned",
  "unchanged",
  "superseded",
  "held",
  "refused",
  "restart-required",
  "restored",
  "failed",
  "skipped",
] as const;
export type Outcome = (typeof OUTCOMES)[number];

export function isSuccess(outcome: Outcome): boolean {
  return ["deployed", "planned", "unchanged", "superseded"].includes(outcome);
}

export interface Rollout extends Pick<Review, "schemaVersion" | "ok" | "checks" | "findings" | "rules" | "notices"> {
  command: "deploy" | "rollback";
  deployments: Deployment[];
}

/** Sentences here mark users' text with backticks, as findings do. */
export interface Deployment {
  target: string;
  environment: string;
  outcome: Outcome;
  /** Every node was proven to run what the outcome says. Otherwise each node's `detail` says what is missing. */
  verified: boolean;
  /** The commit that was live, if any, and the one that was to be. */
  from: string | null;
  to: string | null;
  nodes: NodeState[];
  changes: Change[];
  /** Why it did not go live, and what to do. */
  reason?: string;
  /** Restarts and manual steps that the deploy did not do. */
  leftToDo: string[];
  notes: string[];
  /** Shell commands that make git follow a rollback. */
  commands?: string[];
  /** The pull request that does the same. */
  revertUrl?: string;
}

export interface NodeState {
  /** Without credentials. A runtime that has no URL goes by its target's name. */
  url: string;
  /** `new` is the content of `to`; `old` is that of `from`, or whatever the node ran before this run. */
  runs: "new" | "old" | "unknown";
  verified: boolean;
  detail?: string;
}

export interface Status {
  schemaVersion: 1;
  command: "status";
  ok: boolean;
  targets: TargetStatus[];
}

export interface TargetStatus {
  target: string;
  environment: string;
  /** `drifted`, `unhealthy`, `unknown` (a node could not be asked) and `unfinished` (the last run did not end, or failed) fail. */
  state: "live" | "unverified" | "never-deployed" | "drifted" | "unhealthy" | "unknown" | "unfinished";
  /** The last successful deployment. */
  live: PastDeployment | null;
  nodes: { url: string; state: "live" | "unverified" | "drifted" | "unhealthy" | "unknown"; detail?: string }[];
  reason?: string;
  /** Set while no deploy may touch it. */
  frozen?: Frozen;
  /** What fails nothing, such as a stale registry. Absent when there is none. */
  notes?: string[];
}

export interface Frozen {
  actor: string;
  /** In ISO 8601. */
  time: string;
  reason?: string;
}

export interface Freezing {
  schemaVersion: 1;
  command: "freeze" | "unfreeze";
  ok: true;
  environment: string;
  /** Those that are now as the command says. */
  targets: string[];
  reason?: string;
  notices: string[];
}

export interface RegistryReport {
  schemaVersion: 1;
  command: "registry";
  ok: boolean;
  environment: string;
  registries: RegistryFile[];
  notices: string[];
}

export interface RegistryFile {
  target: string;
  file: string;
  /** `stale` fails, and comes only from `--check`. */
  state: "current" | "written" | "stale";
  /** Between the file as it was and the runtime, a sentence each. */
  differences: string[];
}

export interface History {
  schemaVersion: 1;
  command: "history";
  ok: boolean;
  /** Newest first within each target. */
  deployments: PastDeployment[];
  /** The runtimes' own numbered versions, which `rollback --to vN --only NAME` takes. */
  versions: (Pick<RuntimeVersion, "version" | "active" | "time"> & { target: string; name: string })[];
  notices: string[];
}

export interface PastDeployment {
  id: string;
  target: string;
  environment: string;
  action: "deploy" | "rollback";
  commit: string;
  /** The components, when only some were rolled back. */
  only?: string[];
  actor: string;
  /** When it started, in ISO 8601. */
  time: string;
  outcome: Outcome | "unfinished";
  verified: boolean;
  live: boolean;
}
