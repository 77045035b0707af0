import { isPlan, type Plan, type Review } from "../../plan/result.ts";
import { plural } from "../../util/words.ts";
import { resultCounts } from "../results-wording.ts";
import { findingsToList, totalsOf } from "../review-wording.ts";
import { placeOf, urgentSections } from "./breaks-and-effects.ts";
import { changeSections } from "./changes.ts";
import { checkSection, countSection } from "./checks.ts";
import { errorSection, noticeSection, ruleSection, warningSection } from "./findings.ts";
import type { MarkdownOptions } from "./headings-and-links.ts";
import { impactSections } from "./impact.ts";
import { prose } from "./inline.ts";
import { entryOf, layOut, paragraph } from "./layout.ts";
import { metricSection } from "./metrics.ts";
import { onMergeSection } from "./on-merge.ts";
import { runSection } from "./runs.ts";
import { uncheckedSection } from "./unchecked.ts";

export type { MarkdownOptions };

export function reviewMarkdown(review: Review, options: MarkdownOptions = {}): string {
  const plan = isPlan(review) ? review : undefined;
  const changes = plan?.changes ?? [];
  const ordinary = changes.filter((change) => placeOf(change) === "ordinary");
  const findings = { findings: findingsToList(review), rules: review.rules };
  const sections = [
    errorSection(findings, options),
    ...urgentSections(changes, options),
    uncheckedSection(review),
    noticeSection(review.notices),
    countSection(review),
    ...(review.command === "diff" ? [] : [checkSection(review)]),
    warningSection(findings, options),
    ruleSection(findings, options),
    ...(plan ? [runSection(plan), metricSection(plan)] : []),
    ...changeSections(ordinary, ordinary.length < changes.length ? "Other changes" : "Changes", options),
    ...(plan ? impactSections(plan, options) : []),
    ...(plan?.command === "plan" ? [onMergeSection(plan)] : []),
  ];
  return layOut(verdict(review), sections, options);
}

/** For a run that could not do its job, so that an earlier pass does not stay on the pull request. */
export function failureMarkdown(message: string, options: MarkdownOptions = {}): string {
  const lines = message.split("\n").filter((line) => line.trim() !== "");
  const cause = { noun: "line", joiner: "<br>", entries: lines.map((line) => entryOf(prose(line))) };
  const consequence = paragraph("**This change has not been checked.**");
  return layOut("### ❌ pipegate could not run", [cause, consequence], options);
}

/** It is the one line that is never cut, so it totals all that asks for attention. */
function verdict(review: Review): string {
  const totals = totalsOf(review);
  const held =
    isPlan(review) && review.onMerge?.some(({ outcome }) => outcome === "held") ? "; its deploy is held" : "";
  const icon = !review.ok ? "❌" : totals.length + review.notices.length > 0 || held ? "⚠️" : "✅";
  const result = !review.ok ? " failed" : review.command === "diff" ? "" : " passed";
  const extent = isPlan(review) ? extentOf(review) : "";
  const text = totals.join(", ") || extent;
  return `### ${icon} pipegate ${review.command}${result}${text && `: ${text}`}${held}`;
}

function extentOf(plan: Plan): string {
  const changes = plan.changes.length > 0 ? [plural(plan.changes.length, "change")] : [];
  return [...changes, ...resultCounts(plan)].join(", ") || "no changes";
}
