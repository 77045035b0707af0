// One target's part of a deploy, a rollback or a status. Each is one entry, so that no table loses its heading.
import type { Deployment, NodeState, Outcome, Rollout, TargetStatus } from "../../deploy/result.ts";
import { plural } from "../../util/words.ts";
import {
  actionText,
  CONTENTS,
  commitsText,
  frozenText,
  nodesSeen,
  outcomeText,
  rollbackCommand,
  shortCommit,
  stateText,
  stateTone,
  type Tone,
  timeText,
  toneOf,
} from "../deploy-wording.ts";
import { countsText } from "../review-wording.ts";
import { noteEntries } from "./breaks-and-effects.ts";
import { changeEntries } from "./changes.ts";
import type { MarkdownOptions } from "./headings-and-links.ts";
import { codeSpan, fence, fold, link, prose, tableHead, tableRow } from "./inline.ts";
import type { Entry } from "./layout.ts";

export const ICONS: Record<Tone, string> = { good: "✅", doubtful: "⚠️", bad: "❌" };

/** How many items of each list an entry shows, from its shortest form to its longest. */
const SIZES = [0, 10, 100, Infinity];

const UNVERIFIED = "An unverified node is only assumed to have that content.";
const UNTOUCHED = "Nothing was touched.";
const MEANINGS: Partial<Record<Outcome, string>> = {
  planned: `This was a dry run. ${UNTOUCHED}`,
  unchanged: "Nothing differs from what is live, so nothing was reloaded.",
  held: "This commit was not deployed.",
  refused: UNTOUCHED,
  "restart-required": UNTOUCHED,
  restored: "It failed, and was undone.",
  failed: "**It failed, and could not be undone.**",
};

export function deploymentEntry(deployment: Deployment, command: Rollout["command"], options: MarkdownOptions): Entry {
  const { target, outcome, reason, leftToDo, notes, changes } = deployment;
  const title = [`${codeSpan(target)}: ${outcomeText(deployment)}`, commitsText(deployment, codeSpan)];
  const nodes = nodesSeen(deployment).toSorted((a, b) => troubleOf(b) - troubleOf(a));
  const folds = changeEntries(changes, options);
  const noted = outcome === "planned" ? changes.filter((change) => change.notes.length > 0) : [];
  const changeNotes = noteEntries(noted, options);
  const render = (most: number): string => {
    const texts = (entries: Entry[]): string[] =>
      entries.map(({ forms }) => forms.at(most === Infinity ? -1 : 0) ?? "");
    const counts = `Changes: ${countsText({ changes, unchanged: 0 })}`;
    return blocks(
      `#### ${ICONS[toneOf(deployment)]} ${title.filter(Boolean).join(" · ")}`,
      [MEANINGS[outcome], reason && prose(reason)].filter(Boolean).join(" "),
      listed("", nodes.map(nodeRow), most, "node", tableHead(["Node", "Content", "Proof"])),
      nodes.some((node) => node.runs !== "unknown" && !node.verified) && UNVERIFIED,
      listed("**Left to do**", leftToDo.map(item), most, "step"),
      listed("", [...notes.map(item), ...texts(changeNotes)], most, "note"),
      changes.length > 0 && fold(counts, listed("", texts(folds), most, "change"), outcome === "planned"),
      most > 0 && wayBack(deployment, command),
      revertInGit(deployment, most),
    );
  };
  return { forms: SIZES.map(render), count: 1 };
}

function troubleOf({ runs, verified }: NodeState): number {
  return runs === "unknown" ? 2 : Number(!verified);
}

function nodeRow({ url, runs, verified, detail }: NodeState): string {
  const proof =
    runs === "unknown" ? `${ICONS.bad} none` : verified ? `${ICONS.good} verified` : `${ICONS.doubtful} unverified`;
  return tableRow([codeSpan(url), CONTENTS[runs], withDetail(proof, detail)]);
}

/** Half of the commands would do harm, so a short form has all of them or none. */
function revertInGit({ commands = [], revertUrl }: Deployment, most: number): string | undefined {
  if (revertUrl) return `**To make git follow**, merge ${link("the revert pull request", revertUrl)}.`;
  if (commands.length === 0) return undefined;
  if (commands.join().length > Math.max(most, 1) * 500) return "The git commands that revert this are in the log.";
  return blocks("**To make git follow**, run:", fence("sh", commands));
}

function wayBack(deployment: Deployment, command: Rollout["command"]): string | undefined {
  if (command === "rollback" && deployment.outcome === "deployed") {
    return "Git is unchanged. Fix or revert there what was rolled back: a deploy that still has it is held.";
  }
  const rollback = rollbackCommand(deployment);
  if (!rollback) return undefined;
  const advice =
    "**To roll back**, run the rollback workflow with these values, or this command against the same ledger:";
  return blocks(advice, fence("sh", [rollback]));
}

export function statusEntry(status: TargetStatus): Entry {
  const { target, live, reason, frozen, notes = [] } = status;
  const rows = status.nodes
    .toSorted((a, b) => Number(stateTone(b) === "bad") - Number(stateTone(a) === "bad"))
    .map((node) => tableRow([codeSpan(node.url), withDetail(`${ICONS[stateTone(node)]} ${node.state}`, node.detail)]));
  const record =
    live &&
    `The ledger has ${codeSpan(shortCommit(live.commit))}: a ${prose(actionText(live))} by ${codeSpan(live.actor)} at ${codeSpan(timeText(live))}.`;
  const render = (most: number): string =>
    blocks(
      `#### ${ICONS[stateTone(status)]} ${codeSpan(target)}: ${stateText(status)}`,
      reason && prose(reason),
      frozen && prose(`It is ${frozenText(frozen)}.`),
      record,
      listed("", rows, most, "node", tableHead(["Node", "State"])),
      listed("", notes.map(item), most, "note"),
      status.state === "drifted" &&
        !frozen &&
        "Deploy again to put the content of git back, or commit what the runtime has now.",
    );
  return { forms: SIZES.map(render), count: 1 };
}

function withDetail(text: string, detail: string | undefined): string {
  return detail ? `${text}<br>${prose(detail)}` : text;
}

function item(text: string): string {
  return `- ${prose(text)}`;
}

function listed(title: string, lines: readonly string[], most: number, noun: string, head?: string): string {
  if (lines.length === 0) return "";
  const shown = lines.slice(0, most);
  return blocks(
    title,
    shown.length > 0 && [head, ...shown].filter(Boolean).join("\n"),
    lines.length > most && `… ${plural(lines.length - most, noun)} not shown.`,
  );
}

function blocks(...texts: readonly (string | false | null | undefined)[]): string {
  return texts.filter(Boolean).join("\n\n");
}
