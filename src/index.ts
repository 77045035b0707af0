// The library. What this file exports is public; nothing else is.
import { check as checkWorkspace } from "./commands/check.ts";
import { plan as planWorkspace } from "./commands/plan.ts";
import { inWorkspace } from "./config/workspace.ts";
import type { Plan, Review } from "./plan/result.ts";

export type {
  Address,
  Change,
  Check,
  FieldChange,
  Impact,
  Plan,
  Review,
  TargetFinding as Finding,
  TargetSummary,
} from "./plan/result.ts";
export { UsageError } from "./util/errors.ts";

export interface Options {
  /** A folder in the project. Relative paths in other options start here. Default: the process's. */
  cwd?: string;
  /** Default: the nearest `pipegate.yml`. */
  config?: string;
  /** Default: every target. */
  targets?: readonly string[];
}

export interface CheckOptions extends Options {
  /** Files or folders. Default: all that the targets have. */
  paths?: readonly string[];
}

export interface PlanOptions extends Options {
  /** Default: the default branch. */
  base?: string;
  /** Default: the working tree, with its untracked files. */
  head?: string;
  /** The ids of the breaking changes that are meant. */
  accept?: readonly string[];
}

/** Validates the working tree. A fault in a file is a finding; a `UsageError` means that nothing could be checked. */
export function check({ cwd = ".", ...options }: CheckOptions = {}): Promise<Review> {
  return inWorkspace(cwd, (workspace) => checkWorkspace(workspace, options));
}

/** Checks and compares what changed between the merge base of `base` and `head`, and `head`. */
export function plan({ cwd = ".", ...options }: PlanOptions = {}): Promise<Plan> {
  return inWorkspace(cwd, (workspace) => planWorkspace(workspace, options));
}
