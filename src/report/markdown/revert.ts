// The description of the pull request that follows a rollback.
import { code, codeList } from "../../util/words.ts";
import { link, prose } from "./inline.ts";

export interface RevertSummary {
  environment: string;
  actor: string;
  runUrl: string;
  targets: readonly {
    target: string;
    commit: string;
    only?: readonly string[];
    isPartial: boolean;
    /** How far the rollback got. */
    state: "live" | "unfinished" | "refused";
  }[];
  /** Files that commits after the last deploy have changed. */
  changedLater: readonly string[];
  gaps: readonly string[];
  hasWorkflowToken: boolean;
}

export const NO_CHECKS =
  "A pull request that was opened with the workflow's own token starts no checks by itself. " +
  "To get them, approve its runs if GitHub holds them for approval, or close it and reopen it. " +
  "Next time they start at once if `github-token` is an app's token; `PIPEGATE_TRUST` must then name that app wherever another token reads the ledger.";

const STATES = {
  live: "",
  unfinished: " The rollback has not reached every node.",
  refused: " This is not live yet: its files come by someone else's sync, so only merging this turns them back.",
};
const MOST_LISTED = 20;

export function revertMarkdown(summary: RevertSummary): string {
  const { environment, actor, runUrl, targets, changedLater, gaps, hasWorkflowToken } = summary;
  const lines = targets.map(({ target, commit, only, isPartial, state }) => {
    const part = only?.length ? `only ${codeList(only)}` : "in part";
    return `${code(target)} goes back, ${isPartial ? part : `to ${code(commit.slice(0, 7))}`}.${STATES[state]}`;
  });
  const blocks = [
    `This makes git follow ${link("the rollback", runUrl)} ${prose(`that ${code(actor)} ran in ${code(environment)}.`)}`,
    list(lines),
    changedLater.length > 0 &&
      `**It undoes later commits too.** ${prose(`Since the last deploy, they have changed ${codeList(changedLater, "and", MOST_LISTED)}.`)}`,
    gaps.length > 0 && `**It is not complete.**\n\n${list(gaps)}`,
    "Merging it deploys these files to every environment that follows this branch.",
    hasWorkflowToken && NO_CHECKS,
  ];
  return blocks.filter(Boolean).join("\n\n");
}

function list(lines: readonly string[]): string {
  const rest = lines.length - MOST_LISTED;
  return [...lines.slice(0, MOST_LISTED), ...(rest > 0 ? [`And ${rest} more.`] : [])]
    .map((line) => `- ${prose(line)}`)
    .join("\n");
}
