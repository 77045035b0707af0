import { isPlan, type Plan, type Review } from "../../plan/result.ts";
import { isError } from "../../syntax/finding.ts";
import { listOf, plural } from "../../util/words.ts";
import { groupChanges } from "../change-groups.ts";
import { groupByMatrix } from "../matrix-groups.ts";
import {
  type AlikeTargets,
  alikeTargets,
  capitalised,
  checksText,
  comparisonCaveat,
  countsText,
  filesRead,
  readsText,
  totalsOf,
  worthShowing,
} from "../review-wording.ts";
import { alikeUnchecked } from "../unchecked-wording.ts";
import { groupLines } from "./changes.ts";
import { findingLines, noticeLines } from "./findings.ts";
import { metricLines } from "./metrics.ts";
import { runLines } from "./runs.ts";
import { page, type Style } from "./style.ts";

/** A terminal shows the end first, so the order is that of a comment upside down: detail, findings, verdict. */
export function reviewText(review: Review, style: Style, onMerge: readonly string[] = []): string {
  const plan = isPlan(review) ? review : undefined;
  const findings = worthShowing(review);
  const caveat = plan && comparisonCaveat(plan);
  return page(
    // One block, as there may be more changes than a call takes arguments.
    groupChanges(plan?.changes ?? []).flatMap((group, index) => [
      ...(index > 0 ? [""] : []),
      ...groupLines(group, style),
    ]),
    plan ? impactLines(plan, style) : [],
    plan ? runLines(plan, style) : [],
    plan ? metricLines(plan, style) : [],
    uncheckedLines(review, style),
    findingLines([...findings.filter((finding) => !isError(finding)), ...findings.filter(isError)], style),
    noticeLines(review.notices, style),
    onMerge.map((text) => `${style.bold("On merge:")} ${style.plain(text)}`),
    review.command === "diff" ? [] : alikeTargets(review).flatMap((alike) => checkLines(alike, style)),
    [...(caveat ? [style.dim(caveat)] : []), verdictLine(review, style)],
  );
}

function impactLines({ impact }: Plan, style: Style): string[] {
  const lines = groupByMatrix(impact).map(({ name, first: { type, file, line }, members }) => {
    const title = `${members.length > 1 ? plural(members.length, type) : type} ${name}`;
    return `  ${style.plain(title)}  ${style.dim(`${file}:${line}  ${readsText(members)}`)}`;
  });
  return lines.length > 0 ? [style.bold("Downstream of these changes:"), ...lines] : [];
}

function uncheckedLines(review: Review, style: Style): string[] {
  return alikeUnchecked(review).flatMap(({ files, why }) => [
    ...files.map((file) => `${style.bold(file)} ${style.yellow("not checked")}`),
    `  ${style.plain(why)}`,
  ]);
}

function checkLines({ targets, checks }: AlikeTargets, style: Style): string[] {
  const marks = checks.flatMap(({ name, status }) => {
    if (status === "skipped") return [];
    return status === "passed" ? style.green(`✓ ${name}`) : style.red(`✗ ${name}`);
  });
  return [
    [style.bold(listOf(targets, "and", 4)), ...marks].join("  "),
    ...checksText(checks, "skipped").map((text) => style.dim(`  skipped: ${text}`)),
  ];
}

function verdictLine(review: Review, style: Style): string {
  const scope = isPlan(review) ? countsText(review) : `${plural(filesRead(review), "file")} checked`;
  const text = [totalsOf(review).join(", "), scope].filter(Boolean).join("; ");
  if (review.command === "diff" && review.ok) return style.bold(`${capitalised(text)}.`);
  if (!review.ok) return style.red(`Failed: ${text}.`);
  return style[review.unchecked ? "yellow" : "green"](`Passed: ${text}.`);
}
