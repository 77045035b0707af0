import type { Freezing, History, PastDeployment, Rollout, Status } from "../../deploy/result.ts";
import { groupBy, unique } from "../../util/collections.ts";
import { codeList, grouped } from "../../util/words.ts";
import {
  actionText,
  freezingSentence,
  NO_HISTORY,
  outcomeText,
  shortCommit,
  stateText,
  stateTone,
  type Tone,
  timeText,
  toneOf,
  versionsText,
} from "../deploy-wording.ts";
import { deploymentEntry, ICONS, statusEntry } from "./deployment.ts";
import { errorSection, noticeSection, ruleSection, warningSection } from "./findings.ts";
import type { MarkdownOptions } from "./headings-and-links.ts";
import { codeSpan, prose, tableHead, tableRow } from "./inline.ts";
import { type Entry, entryOf, layOut, paragraph, type Section } from "./layout.ts";

export function rolloutMarkdown(rollout: Rollout, options: MarkdownOptions = {}): string {
  const { command, deployments, notices } = rollout;
  const parts = deployments.map((deployment) => ({
    environment: deployment.environment,
    tone: toneOf(deployment),
    result: outcomeText(deployment),
    entry: deploymentEntry(deployment, command, options),
  }));
  const sections = [
    errorSection(rollout, options),
    noticeSection(notices),
    ...targetSections(parts),
    warningSection(rollout, options),
    ruleSection(rollout, options),
  ];
  return layOut(verdict(rollout, parts), sections, options);
}

export function statusMarkdown(status: Status, options: MarkdownOptions = {}): string {
  const parts = status.targets.map((target) => ({
    environment: target.environment,
    tone: stateTone(target),
    result: stateText(target),
    entry: statusEntry(target),
  }));
  return layOut(verdict(status, parts), targetSections(parts), options);
}

/** What became of one target. */
interface Part {
  environment: string;
  tone: Tone;
  result: string;
  entry: Entry;
}

function verdict({ command, ok }: Rollout | Status, parts: readonly Part[]): string {
  const tone = !ok ? "bad" : parts.some((part) => part.tone !== "good") ? "doubtful" : "good";
  const results = Array.from(
    groupBy(parts, ({ result }) => result),
    ([result, alike]) => (parts.length > 1 ? `${grouped(alike.length)} ${result}` : result),
  );
  const environments = unique(parts.map(({ environment }) => environment));
  const where = environments.length > 0 ? ` in ${prose(codeList(environments, "and", 3))}` : "";
  return `### ${ICONS[tone]} pipegate ${command}${ok ? "" : " failed"}${where}: ${results.join(" · ") || "nothing to do"}`;
}

/** What went wrong comes first, and gets its room first. */
function targetSections(parts: readonly Part[]): Section[] {
  return (["bad", "doubtful", "good"] as const).map((tone) => ({
    essential: tone !== "good",
    noun: "target",
    joiner: "\n\n",
    entries: parts.filter((part) => part.tone === tone).map(({ entry }) => entry),
  }));
}

export function freezingMarkdown(freezing: Freezing, options: MarkdownOptions = {}): string {
  const sections = [paragraph(prose(freezingSentence(freezing))), noticeSection(freezing.notices)];
  return layOut(`### pipegate ${freezing.command}`, sections, options);
}

export function historyMarkdown(history: History, options: MarkdownOptions = {}): string {
  const targets = groupBy(
    history.deployments,
    ({ target, environment }) => `${codeSpan(target)} in ${codeSpan(environment)}`,
  );
  const tables = Array.from(targets, ([title, past]) => ({
    noun: "deployment",
    head: `#### ${title}\n\n${tableHead(["Started", "Commit", "Action", "By", "Outcome"])}\n`,
    entries: past.map((deployment) => entryOf(pastRow(deployment))),
  }));
  const versions = {
    noun: "component",
    head: "#### Versions that the runtime keeps\n\n",
    entries: versionsText(history).map((text) => entryOf(`- ${prose(text)}`)),
  };
  const sections = [
    noticeSection(history.notices),
    ...(tables.length > 0 ? tables : [paragraph(NO_HISTORY)]),
    versions,
  ];
  return layOut("### pipegate history", sections, options);
}

function pastRow(deployment: PastDeployment): string {
  const { commit, actor, live } = deployment;
  return tableRow([
    codeSpan(timeText(deployment)),
    `${codeSpan(shortCommit(commit))}${live ? " **live**" : ""}`,
    prose(actionText(deployment)),
    codeSpan(actor),
    `${ICONS[toneOf(deployment)]} ${outcomeText(deployment)}`,
  ]);
}
