import {
  type Deployment,
  type History,
  isSuccess,
  type NodeState,
  type PastDeployment,
  type Rollout,
  type Status,
  type TargetStatus,
} from "../../deploy/result.ts";
import { groupBy } from "../../util/collections.ts";
import { changeHeading, changeLines } from "./changes.ts";
import { findingLines } from "./findings.ts";
import { page, type Style } from "./style.ts";

const RUNS: Record<NodeState["runs"], string> = {
  new: "runs the new content",
  old: "runs the previous content",
  unknown: "is in an unknown state",
};

export function rolloutText({ findings, deployments, notices }: Rollout, style: Style): string {
  return page(
    findingLines(findings, style),
    ...deployments.map((deployment) => deploymentLines(deployment, style)),
    noticeLines(notices, style),
  );
}

function deploymentLines(deployment: Deployment, style: Style): string[] {
  const {
    target,
    environment,
    outcome,
    verified,
    from,
    to,
    nodes,
    changes,
    reason,
    leftToDo,
    notes,
    commands = [],
  } = deployment;
  const claimsContent = ["deployed", "unchanged", "restored"].includes(outcome);
  const proof = claimsContent ? (verified ? ", verified" : ", unverified") : "";
  const paint = isSuccess(outcome) ? (claimsContent && !verified ? style.yellow : style.green) : style.red;
  const range = [...new Set([from, to])].filter(Boolean).map(short).join(" → ");
  const details = [
    ...(reason ? [style.plain(reason)] : []),
    ...commands.map((command) => `  ${style.cyan(command)}`),
    ...changes.flatMap((change) => (outcome === "planned" ? changeLines(change, style) : changeHeading(change, style))),
    ...(claimsContent || outcome === "failed" ? nodes.map((node) => nodeLine(node, style)) : []),
    ...leftToDo.map((step) => style.yellow(`To do: ${step}`)),
    ...noticeLines(notes, style),
  ];
  return [
    `${style.bold(`${target} in ${environment}:`)} ${paint(outcome + proof)}  ${style.dim(range)}`,
    ...details.map((line) => `  ${line}`),
  ];
}

function nodeLine({ url, runs, verified, detail }: NodeState, style: Style): string {
  const line = `${url} ${RUNS[runs]}${verified || runs === "unknown" ? "" : " (unverified)"}.${detail ? ` ${detail}` : ""}`;
  return runs === "unknown" ? style.red(line) : style.dim(line);
}

export function statusText({ targets }: Status, style: Style): string {
  return page(...targets.map((status) => statusLines(status, style)));
}

function statusLines({ target, environment, state, live, nodes, reason }: TargetStatus, style: Style): string[] {
  const paint =
    state === "live" ? style.green : state === "unverified" || state === "never-deployed" ? style.yellow : style.red;
  const details = [
    ...(reason ? [reason] : []),
    ...(live ? [`${short(live.commit)}, ${actionOf(live)} by ${live.actor} at ${live.time}`] : []),
    ...nodes.map((node) => `${node.url}: ${node.state}${node.detail ? `. ${node.detail}` : ""}`),
  ];
  return [
    `${style.bold(`${target} in ${environment}:`)} ${paint(state.replace("-", " "))}`,
    ...details.map((line) => `  ${style.plain(line)}`),
  ];
}

export function historyText({ deployments, versions, notices }: History, style: Style): string {
  const targets = Array.from(
    groupBy(deployments, ({ target, environment }) => `${target} in ${environment}`),
    ([title, past]) => [style.bold(title), ...past.map((deployment) => `  ${pastLine(deployment, style)}`)],
  );
  const components = Array.from(
    groupBy(versions, ({ target, name }) => `${name} (${target})`),
    ([title, own]) =>
      style.plain(
        `  ${title}: ${own.map(({ version, active }) => `v${version}${active ? " (active)" : ""}`).join(", ")}`,
      ),
  );
  return page(
    ...(targets.length > 0 ? targets : [["Nothing has been deployed to this environment."]]),
    components.length > 0 ? [style.bold("Versions that the runtime keeps"), ...components] : [],
    noticeLines(notices, style),
  );
}

function pastLine(deployment: PastDeployment, style: Style): string {
  const { time, commit, outcome, verified, actor, live } = deployment;
  const line = `${time.replace(/\.\d+/, "")}  ${short(commit)}  ${outcome.padEnd(10)}  ${verified ? "verified  " : "unverified"}  ${actionOf(deployment)} by ${actor}`;
  return live ? style.green(`${line}  (live)`) : style.plain(line);
}

function actionOf({ action, only }: PastDeployment): string {
  return only ? `${action} of ${only.join(", ")}` : action;
}

function noticeLines(notices: readonly string[], style: Style): string[] {
  return notices.map((notice) => style.yellow(`Note: ${notice}`));
}

function short(commit: string | null): string {
  return commit?.slice(0, 7) ?? "";
}
