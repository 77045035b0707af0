import { isPlan, type Review, type TargetFinding } from "../../plan/result.ts";
import { isError } from "../../syntax/finding.ts";
import { plural } from "../../util/words.ts";
import { worthShowing } from "../summary.ts";
import { changeSections } from "./changes.ts";
import { checkSection, countSection } from "./checks.ts";
import { errorSection, warningSection } from "./findings.ts";
import { breakSections, EFFECTS, effectSections } from "./hazards.ts";
import { impactSections } from "./impact.ts";
import { prose } from "./inline.ts";
import { entryOf, layOut, paragraph, type Section } from "./layout.ts";
import { mergingSection } from "./merging.ts";
import type { MarkdownOptions } from "./places.ts";

export type { MarkdownOptions };

export function reviewMarkdown(review: Review, options: MarkdownOptions = {}): string {
  const plan = isPlan(review) ? review : undefined;
  const changes = plan?.changes ?? [];
  // A break that awaits acceptance is listed with the breaks, not a second time as a finding.
  const findings = worthShowing(review).filter(({ rule }) => rule !== "policy/breaking");
  const sections = [
    errorSection(findings, options),
    ...breakSections(changes, options),
    ...effectSections(changes, options),
    noticeSection(review.notices),
    countSection(review),
    ...(review.command === "diff" ? [] : [checkSection(review)]),
    warningSection(findings, options),
    ...changeSections(changes, options),
    ...(plan ? impactSections(plan, options) : []),
    ...(plan?.command === "plan" ? [mergingSection(plan, findings.some(isError))] : []),
  ];
  return layOut(verdict(review, findings), sections, options);
}

/** For a run that could not do its job, so that an earlier pass does not stay on the pull request. */
export function failureMarkdown(message: string, options: MarkdownOptions = {}): string {
  const lines = message.split("\n").filter((line) => line.trim() !== "");
  const cause = { noun: "line", joiner: "<br>", entries: lines.map((line) => entryOf(prose(line))) };
  const consequence = paragraph("**This change has not been checked.**");
  return layOut("### ❌ pipegate could not run", [cause, consequence], options);
}

function noticeSection(notices: readonly string[]): Section {
  const entries = notices.map((notice) => entryOf(`> ${prose(notice)}`));
  return { essential: true, noun: "notice", head: "> [!IMPORTANT]\n", entries, joiner: "\n>\n" };
}

/** Holds every total that matters, as it is the one line that is never cut. */
function verdict(review: Review, findings: readonly TargetFinding[]): string {
  const changes = isPlan(review) ? review.changes : [];
  const errors = findings.filter(isError).length;
  const blocked = changes.filter(({ accepted }) => accepted === false).length;
  const hazards = [
    counted(blocked, "breaking change", " to accept"),
    counted(changes.filter(({ breaking }) => breaking).length - blocked, "breaking change"),
    ...EFFECTS.map(({ effect, noun }) => counted(changes.filter((change) => change.effect === effect).length, noun)),
  ];
  const totals = [
    counted(errors, "error"),
    ...hazards,
    counted(findings.length - errors, isPlan(review) ? "new warning" : "warning"),
  ].filter(Boolean);
  const icon = !review.ok ? "❌" : totals.length > 0 ? "⚠️" : "✅";
  const result = !review.ok ? " failed" : review.command === "diff" ? "" : " passed";
  const scope = isPlan(review) ? (counted(changes.length, "change") ?? "no changes") : undefined;
  const text = [totals.join(", "), scope].filter(Boolean).join(" · ");
  return `### ${icon} pipegate ${review.command}${result}${text && `: ${text}`}`;
}

function counted(count: number, noun: string, suffix = ""): string | undefined {
  return count > 0 ? plural(count, noun) + suffix : undefined;
}
