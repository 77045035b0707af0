import type { Caller } from "../../deploy/context.ts";
import type { Change } from "../../plan/result.ts";
import type { MarkdownOptions } from "../../report/markdown/review.ts";
import type { Workspace } from "../../snapshot/workspace.ts";
import type { Finding } from "../../syntax/finding.ts";
import type { GitHubApi } from "../api.ts";
import type { Clone } from "../clone.ts";
import type { Inputs } from "./inputs.ts";
import type { Run } from "./run.ts";
import type { Runner } from "./runner.ts";

/** What there is before any folder is opened. */
export interface StepContext {
  inputs: Inputs;
  run: Run;
  api: GitHubApi;
  runner: Runner;
  /** Default: the real host, and the process's signals. */
  controls?: Pick<Caller, "host" | "signal">;
}

export interface Step extends StepContext {
  workspace: Workspace;
  /** Throws outside a git repository, where `check` and `graph` still work. */
  clone(): Clone;
}

/** A command's result, in each of the forms that the Action shows. */
export interface Result {
  /** The JSON report. */
  report: { ok: boolean };
  log: string;
  markdown(options: MarkdownOptions): string;
  /** Why the step fails, where no finding says so. */
  errors?: readonly string[];
  warnings?: readonly string[];
  /** Those to annotate. */
  findings?: readonly Finding[];
  /** Absent when nothing was checked, as an empty SARIF file would close every open alert. */
  sarif?(): string;
  changes?: readonly Change[];
  /** Default: whether there are `changes`. */
  changed?: boolean;
  targets?: readonly string[];
  outcome?: string;
  /** Runs once everything else is shown, as it depends on GitHub answering. */
  comment?(): Promise<void>;
}

export type Command = (step: Step) => Promise<Result>;
