// The wording that the text and Markdown reports of a deploy share.
import {
  type Deployment,
  type Freezing,
  type Frozen,
  type History,
  isSuccess,
  type NodeState,
  type PastDeployment,
  type TargetStatus,
} from "../deploy/result.ts";
import { groupBy } from "../util/collections.ts";
import { code, codeList } from "../util/words.ts";

/** `good` is kept for what was proven, or claims nothing. */
export type Tone = "good" | "doubtful" | "bad";

export const CONTENTS: Record<NodeState["runs"], string> = {
  new: "the new content",
  old: "the previous content",
  unknown: "unknown content",
};

type Ending = Pick<PastDeployment, "outcome" | "verified">;

/** Whether the outcome says what the nodes run, which is then either proven or not. */
function claimsContent({ outcome }: Ending): boolean {
  return outcome === "deployed" || outcome === "unchanged" || outcome === "restored";
}

/** "deployed, verified", "restored, unverified" or "refused". */
export function outcomeText(ending: Ending): string {
  if (!claimsContent(ending)) return ending.outcome;
  return `${ending.outcome}, ${ending.verified ? "verified" : "unverified"}`;
}

export function toneOf(ending: Ending & { leftToDo?: readonly string[] }): Tone {
  const { outcome, verified, leftToDo = [] } = ending;
  if (outcome === "unfinished" || !isSuccess(outcome)) return "bad";
  return (claimsContent(ending) && !verified) || leftToDo.length > 0 ? "doubtful" : "good";
}

export function stateTone({ state }: Pick<TargetStatus, "state">): Tone {
  if (state === "live") return "good";
  return state === "unverified" || state === "never-deployed" ? "doubtful" : "bad";
}

export function stateText({ state }: Pick<TargetStatus, "state">): string {
  return state.replace("-", " ");
}

/** Nodes that a run never looked at have nothing to tell. */
export function nodesSeen(deployment: Deployment): NodeState[] {
  return claimsContent(deployment) || deployment.outcome === "failed" ? deployment.nodes : [];
}

/** The commit that was live and the one that was to be, each once. An arrow never points at one that is not live. */
export function commitsText({ outcome, from, to }: Deployment, show: (commit: string) => string): string {
  const [old, now] = [from, to].map((commit) => commit && show(shortCommit(commit)));
  if (!old || !now || from === to) return old ?? now ?? "";
  if (outcome === "failed") return `between ${old} and ${now}`;
  return isSuccess(outcome) && outcome !== "superseded" ? `${old} → ${now}` : `at ${old}, not ${now}`;
}

export function shortCommit(commit: string): string {
  return commit.slice(0, 7);
}

export function actionText({ action, only }: PastDeployment): string {
  return only ? `${action} of ${codeList(only)}` : action;
}

export function timeText({ time }: { time: string }): string {
  return time.replace(/^([\d-]+)T([\d:]+)(\.\d+)?Z$/, "$1 $2 UTC");
}

export function frozenText(frozen: Frozen): string {
  return `frozen by ${code(frozen.actor)} since ${code(timeText(frozen))}${frozen.reason ? `: ${code(frozen.reason)}` : ""}`;
}

export function freezingSentence({ command, environment, targets }: Freezing): string {
  const subject = `${codeList(targets)} in ${code(environment)} ${targets.length > 1 ? "are" : "is"}`;
  return command === "freeze"
    ? `${subject} frozen. A deploy is held and mends no drift; a rollback and \`--force\` pass.`
    : `${subject} no longer frozen. The next deploy applies what was held, and overwrites what was changed by hand.`;
}

/** For each component: "`score` in `app`: v1, v2 (active)". */
export function versionsText({ versions }: History): string[] {
  return Array.from(
    groupBy(versions, ({ target, name }) => `${code(name)} in ${code(target)}`),
    ([title, own]) =>
      `${title}: ${own.map(({ version, active }) => `v${version}${active ? " (active)" : ""}`).join(", ")}`,
  );
}

/** The command that undoes a deploy that went live, or that was left half-way. */
export function rollbackCommand({ target, environment, outcome, from, to }: Deployment): string | undefined {
  if (from === null || from === to || (outcome !== "deployed" && outcome !== "failed")) return undefined;
  return `pipegate rollback --target ${shellWord(target)} --environment ${shellWord(environment)} --to ${from}`;
}

function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export const NO_HISTORY = "Nothing has been deployed to this environment.";
