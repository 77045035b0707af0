import { deployJobs, driftJobs, rollbackJobs } from "./environment-jobs.ts";
import { DEPLOY_FORM, environmentField, FREEZE_FORM, inputsFrom, onDispatch, ROLLBACK_FORM } from "./forms.ts";
import { type Job, jobLines, type StepSettings } from "./job.ts";
import type { DeploySettings } from "./workflow-settings.ts";
import { block, fileText, paragraphs, word } from "./yaml-text.ts";

export const WORKFLOW_FOLDER = ".github/workflows";

export interface WorkflowSettings extends DeploySettings, StepSettings {
  /** Tells this config's workflows from another's. The first config has none. */
  label?: string;
}

export interface Workflow {
  name: WorkflowName;
  path: string;
  purpose: string;
  text: string;
}

interface Outline {
  purpose: string;
  on: readonly string[];
  permissions: readonly string[];
  concurrency?: readonly string[];
  jobs: readonly Job[];
}

const OUTLINES = { plan, deploy, rollback, drift, freeze };
export type WorkflowName = keyof typeof OUTLINES;
export const WORKFLOW_NAMES = Object.keys(OUTLINES) as WorkflowName[];

const READ = "contents: read";
const READ_LEDGER = "deployments: read # the record of what is live";
const WRITE_LEDGER = "deployments: write # the record of what is live";
const SEE_RUNS = "actions: read # to tell a running deploy from one that died";
const COMMENT = "pull-requests: write # for the comment";

export function workflowsFor(settings: WorkflowSettings): Workflow[] {
  return WORKFLOW_NAMES.map((name) => {
    const { purpose, on, permissions, concurrency = [], jobs } = OUTLINES[name](settings);
    const lines = paragraphs([
      [`# ${purpose}`, `name: ${fullName(name, settings, " ")}`],
      block("on", on),
      block("permissions", permissions),
      concurrency,
      block("jobs", paragraphs(jobs.map((job) => jobLines(job, settings)))),
    ]);
    return { name, path: `${WORKFLOW_FOLDER}/${fullName(name, settings)}.yml`, purpose, text: fileText(lines) };
  });
}

function fullName(name: WorkflowName, { label }: WorkflowSettings, separator = "-"): string {
  return ["pipegate", ...(label ? [label] : []), name].join(separator);
}

function plan(settings: WorkflowSettings): Outline {
  return {
    purpose: "Checks each pull request and comments its plan.",
    on: [
      "pull_request:",
      '  # "edited" runs it again when the description gains a line "pipegate: accept ID".',
      "  types: [opened, synchronize, reopened, edited]",
      "merge_group:",
    ],
    permissions: [READ, READ_LEDGER, COMMENT],
    concurrency: block("concurrency", [
      `group: ${fullName("plan", settings)}-\${{ github.event.pull_request.number || github.ref }}`,
      "cancel-in-progress: true",
    ]),
    // A required check is known by its job's name alone.
    jobs: [{ id: settings.label ? `plan-${settings.label}` : "plan" }],
  };
}

function deploy(settings: WorkflowSettings): Outline {
  const { branches, environments } = settings;
  const hasEnvironments = environments.length > 0;
  const command = hasEnvironments ? "deploy" : "${{ github.event_name == 'workflow_dispatch' && 'deploy' || '' }}";
  const form = [...environmentField(environments), ...DEPLOY_FORM];
  const inputs = [`command: ${command}`, ...inputsFrom(DEPLOY_FORM)];
  return {
    purpose: hasEnvironments
      ? "Makes each merge live in every environment. The form deploys to just one."
      : "Makes each merge live. Until a target has a deploy section, it only plans.",
    on: ["push:", `  branches: [${branches.map(branchFilter).join(", ")}]`, ...onDispatch(form)],
    permissions: [READ, SEE_RUNS, WRITE_LEDGER, COMMENT],
    ...liveJobs("deploy", settings, deployJobs(settings, fullName("deploy", settings)), inputs),
  };
}

function rollback(settings: WorkflowSettings): Outline {
  return {
    purpose: "Makes an earlier deployment live again. Start it from the Actions tab.",
    on: onDispatch([...environmentField(settings.environments), ...ROLLBACK_FORM]),
    permissions: ['contents: write # only for "revert"; without that, read is enough', SEE_RUNS, WRITE_LEDGER, COMMENT],
    ...liveJobs("rollback", settings, rollbackJobs(settings), ["command: rollback", ...inputsFrom(ROLLBACK_FORM)]),
  };
}

function drift(settings: WorkflowSettings): Outline {
  return {
    purpose: "Checks daily that each runtime still runs what was deployed.",
    on: ["schedule:", '  - cron: "23 5 * * *"'],
    permissions: [READ, READ_LEDGER],
    ...liveJobs("drift", settings, driftJobs(settings), []),
  };
}

/** It only writes to the ledger, so it gets no secret, and waits for no reviewer and no deploy. */
function freeze({ environments }: WorkflowSettings): Outline {
  const form = [...environmentField(environments), ...FREEZE_FORM];
  return {
    purpose: "Holds deploys back, or lets them go on. Start it from the Actions tab.",
    on: onDispatch(form),
    permissions: [READ, WRITE_LEDGER],
    jobs: [{ id: "freeze", inputs: inputsFrom(form) }],
  };
}

/**
 * The jobs that contact the runtimes. Only without environments do they share a queue: with them, any job may be
 * waiting for a reviewer, and a rollback must not wait behind it. The ledger's lock keeps them apart then.
 */
function liveJobs(
  name: WorkflowName,
  settings: WorkflowSettings,
  byEnvironment: readonly Job[],
  inputs: readonly string[],
): Pick<Outline, "concurrency" | "jobs"> {
  if (byEnvironment.length > 0) return { jobs: byEnvironment.map((job) => ({ ...job, inputs })) };
  return {
    concurrency: [
      "# Deploys, rollbacks and drift checks take turns, and none that waits is dropped.",
      ...block("concurrency", [`group: ${fullName("deploy", settings)}`, "queue: max"]),
    ],
    jobs: [{ id: name, inputs, variables: settings.variables }],
  };
}

/** Of the characters that a filter gives a meaning, a branch's name can have only these, and the start of an expression. */
function branchFilter(branch: string): string {
  return word(branch.replace(/[+!\]]/g, "\\$&").replaceAll("${{", () => "$*{"));
}
