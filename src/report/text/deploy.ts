import type {
  Deployment,
  Freezing,
  History,
  NodeState,
  PastDeployment,
  Rollout,
  Status,
  TargetStatus,
} from "../../deploy/result.ts";
import { groupBy } from "../../util/collections.ts";
import { groupChanges } from "../change-groups.ts";
import {
  actionText,
  CONTENTS,
  commitsText,
  freezingSentence,
  frozenText,
  NO_HISTORY,
  nodesSeen,
  outcomeText,
  shortCommit,
  stateText,
  stateTone,
  type Tone,
  timeText,
  toneOf,
  versionsText,
} from "../deploy-wording.ts";
import { groupHeading, groupLines } from "./changes.ts";
import { findingLines, noticeLines } from "./findings.ts";
import { page, type Style } from "./style.ts";

const COLOURS: Record<Tone, keyof Style> = { good: "green", doubtful: "yellow", bad: "red" };
const OUTCOME_WIDTH = "unchanged, unverified".length;

export function rolloutText({ findings, deployments, notices }: Rollout, style: Style): string {
  return page(
    findingLines(findings, style),
    ...deployments.map((deployment) => deploymentLines(deployment, style)),
    noticeLines(notices, style),
  );
}

function deploymentLines(deployment: Deployment, style: Style): string[] {
  const { target, environment, outcome, changes, reason, leftToDo, notes, commands = [], revertUrl } = deployment;
  const title = [
    `${style.bold(`${target} in ${environment}:`)} ${style[COLOURS[toneOf(deployment)]](outcomeText(deployment))}`,
    style.dim(commitsText(deployment, String)),
  ];
  const commandLines = commands.map((command) => `  ${style.cyan(command)}`);
  const wayBack = revertUrl
    ? [style.plain(`To make git follow, merge ${revertUrl}`)]
    : commands.length > 0
      ? ["To make git follow, run:", ...commandLines]
      : [];
  const details = [
    ...(reason ? [style.plain(reason)] : []),
    ...groupChanges(changes).flatMap((group) => (outcome === "planned" ? groupLines : groupHeading)(group, style)),
    ...nodesSeen(deployment).map((node) => nodeLine(node, style)),
    ...leftToDo.map((step) => style.yellow(`To do: ${step}`)),
    ...noticeLines(notes, style),
    ...wayBack,
  ];
  return [title.join("  ").trimEnd(), ...details.map((line) => `  ${line}`)];
}

function nodeLine({ url, runs, verified, detail }: NodeState, style: Style): string {
  const claim = verified ? "runs" : runs === "unknown" ? "has" : "is not proven to have";
  const line = `${url} ${claim} ${CONTENTS[runs]}.${detail ? ` ${detail}` : ""}`;
  return runs === "unknown" ? style.red(line) : style.dim(line);
}

export function statusText({ targets }: Status, style: Style): string {
  return page(...targets.map((status) => statusLines(status, style)));
}

function statusLines(status: TargetStatus, style: Style): string[] {
  const { target, environment, live, nodes, reason, frozen, notes = [] } = status;
  const details = [
    ...(reason ? [reason] : []),
    ...(frozen ? [`It is ${frozenText(frozen)}.`] : []),
    ...(live ? [`${shortCommit(live.commit)}, ${actionText(live)} by ${live.actor} at ${timeText(live)}`] : []),
    ...nodes.map((node) => `${node.url}: ${node.state}${node.detail ? `. ${node.detail}` : ""}`),
  ];
  return [
    `${style.bold(`${target} in ${environment}:`)} ${style[COLOURS[stateTone(status)]](stateText(status))}`,
    ...[...details.map(style.plain), ...noticeLines(notes, style)].map((line) => `  ${line}`),
  ];
}

export function freezingText(freezing: Freezing, style: Style): string {
  return page([style.plain(freezingSentence(freezing))], noticeLines(freezing.notices, style));
}

export function historyText(history: History, style: Style): string {
  const targets = Array.from(
    groupBy(history.deployments, ({ target, environment }) => `${target} in ${environment}`),
    ([title, past]) => [style.bold(title), ...past.map((deployment) => `  ${pastLine(deployment, style)}`)],
  );
  const versions = versionsText(history).map((text) => `  ${style.plain(text)}`);
  return page(
    ...(targets.length > 0 ? targets : [[NO_HISTORY]]),
    versions.length > 0 ? [style.bold("Versions that the runtime keeps"), ...versions] : [],
    noticeLines(history.notices, style),
  );
}

function pastLine(deployment: PastDeployment, style: Style): string {
  const { commit, actor, live } = deployment;
  const outcome = outcomeText(deployment).padEnd(OUTCOME_WIDTH);
  const line = `${timeText(deployment)}  ${shortCommit(commit)}  ${outcome}  ${actionText(deployment)} by ${actor}`;
  return live ? style[COLOURS[toneOf(deployment)]](`${line}  (live)`) : style.plain(line);
}
