import { ConfigError } from "../config/load.ts";
import type { Freezing, History, RegistryReport, Rollout, Status } from "../deploy/result.ts";
import type { GraphReport } from "../plan/graph/result.ts";
import type { Plan, Review } from "../plan/result.ts";
import type { Finding } from "../syntax/finding.ts";
import { explainFailure } from "../util/errors.ts";
import type { InitResult } from "./init.ts";

/** What `--format json` prints. Within one `schemaVersion`, fields are added and never changed or removed. */
export type Report =
  | (Review & { command: "check" })
  | Plan
  | GraphReport
  | Rollout
  | Status
  | History
  | Freezing
  | RegistryReport
  | InitResult
  | Failure;

/** pipegate could not do its job. */
export interface Failure {
  schemaVersion: 1;
  /** As it was typed. */
  command?: string;
  ok: false;
  error: string;
  /** The faults in `pipegate.yml`, if that was the cause. */
  findings: readonly Finding[];
}

export function failureOf(command: string | undefined, error: unknown): Failure {
  const findings = error instanceof ConfigError ? error.findings : [];
  return { schemaVersion: 1, command, ok: false, error: explainFailure(error), findings };
}
