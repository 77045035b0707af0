import { type Check, isPlan, type Review } from "../../plan/result.ts";
import { groupBy } from "../../util/collections.ts";
import { codeList, plural } from "../../util/words.ts";
import { capitalised, checksByTarget, countsText, filesRead } from "../summary.ts";
import { prose, tableHead, tableRow } from "./inline.ts";
import { entryOf, paragraph, type Section } from "./layout.ts";

const COLUMNS = { failed: "❌ Failed", passed: "✅ Passed", skipped: "➖ Skipped" } as const;

export function countSection(review: Review): Section {
  if (review.targets.length === 0) return paragraph(undefined);
  const files = `${plural(filesRead(review), "file")} ${review.command === "diff" ? "read" : "checked"}`;
  return paragraph(isPlan(review) ? `**${capitalised(countsText(review))}** · ${files}` : `**${files}**`);
}

/** Targets that fared alike share a row, as a fleet of tenants may have hundreds. */
export function checkSection(review: Review): Section {
  const statuses = (["failed", "passed", "skipped"] as const).filter((status) =>
    review.checks.some((check) => check.status === status),
  );
  const rows = Array.from(checksByTarget(review), ([target, checks]) => ({
    target,
    cells: statuses.map((status) => checksText(checks.filter((check) => check.status === status))),
  }));
  const entries = Array.from(groupBy(rows, ({ cells }) => tableRow(cells)).values(), (alike) => {
    const targets = alike.map(({ target }) => target);
    return entryOf(tableRow([prose(codeList(targets, "and", 4)), ...(alike[0]?.cells ?? [])]), alike.length);
  });
  const head = `${tableHead(["Target", ...statuses.map((status) => COLUMNS[status])])}\n`;
  return { essential: true, noun: "target", head, entries };
}

/** "syntax, schema", or "plugins, features (no registry)". */
function checksText(checks: readonly Check[]): string {
  const byReason = groupBy(checks, ({ reason }) => reason);
  const texts = Array.from(byReason, ([reason, alike]) => {
    const names = alike.map(({ name }) => name).join(", ");
    return prose(reason ? `${names} (${reason})` : names);
  });
  return texts.join("<br>");
}
