import { type Check, isPlan, type Plan, type Review } from "../../plan/result.ts";
import { isError } from "../../syntax/finding.ts";
import { plural } from "../../util/words.ts";
import { checksByTarget, countsText, worthShowing } from "../summary.ts";
import { changeLines } from "./changes.ts";
import { findingLines } from "./findings.ts";
import { page, type Style } from "./style.ts";

/** A terminal shows the end first, so the order is that of a comment upside down: detail, findings, verdict. */
export function reviewText(review: Review, style: Style): string {
  const plan = isPlan(review) ? review : undefined;
  return page(
    ...(plan?.changes.map((change) => changeLines(change, style)) ?? []),
    plan ? impactLines(plan, style) : [],
    findingLines(worthShowing(review), style),
    review.notices.map((notice) => style.yellow(`Note: ${notice}`)),
    review.command === "diff"
      ? []
      : Array.from(checksByTarget(review), ([target, checks]) => checkLines(target, checks, style)).flat(),
    [verdictLine(review, style)],
  );
}

function impactLines({ impact }: Plan, style: Style): string[] {
  const lines = impact.map(({ type, name, file, via }) => {
    const link = via.link === via.name ? `reads ${via.name}` : `reads ${via.link} from ${via.name}`;
    return `  ${style.plain(`${type} ${name}`)}  ${style.dim(`${file}, ${link}`)}`;
  });
  return lines.length > 0 ? [style.bold("Downstream of these changes:"), ...lines] : [];
}

function checkLines(target: string, checks: readonly Check[], style: Style): string[] {
  const ran = checks.filter(({ status }) => status !== "skipped");
  const marks = ran.map(({ name, status }) =>
    status === "passed" ? style.green(`✓ ${name}`) : style.red(`✗ ${name}`),
  );
  const skipped = checks.filter((check) => !ran.includes(check)).map(({ name, reason }) => `${name} (${reason})`);
  return [
    [style.bold(target), ...marks].join("  "),
    ...(skipped.length > 0 ? [style.dim(`  skipped: ${skipped.join(", ")}`)] : []),
  ];
}

function verdictLine(review: Review, style: Style): string {
  const shown = worthShowing(review);
  const errors = shown.filter(isError).length;
  const files = review.targets.reduce((sum, target) => sum + target.files, 0);
  const scope = isPlan(review) ? countsText(review) : `${plural(files, "file")} checked`;
  const parts = [
    errors > 0 && plural(errors, "error"),
    shown.length > errors && plural(shown.length - errors, "warning"),
    scope,
  ];
  const text = parts.filter(Boolean).join("; ");
  if (review.command === "diff" && review.ok) return style.bold(`${text.charAt(0).toUpperCase()}${text.slice(1)}.`);
  return review.ok ? style.green(`Passed: ${text}.`) : style.red(`Failed: ${text}.`);
}
