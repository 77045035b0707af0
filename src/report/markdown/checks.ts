import { isPlan, type Review } from "../../plan/result.ts";
import { codeList, plural } from "../../util/words.ts";
import { alikeTargets, capitalised, checksText, comparisonCaveat, countsText, filesRead } from "../review-wording.ts";
import { prose, tableHead, tableRow } from "./inline.ts";
import { entryOf, paragraph, type Section } from "./layout.ts";

const COLUMNS = { failed: "❌ Failed", passed: "✅ Passed", skipped: "➖ Skipped" } as const;

export function countSection(review: Review): Section {
  const files = `${plural(filesRead(review), "file")} ${review.command === "diff" ? "read" : "checked"}`;
  if (!isPlan(review)) return paragraph(`#### ${files}`);
  const extent = [capitalised(countsText(review)), files].filter(Boolean).join(" · ");
  const counts = review.targets.length > 0 && `#### ${extent}`;
  return paragraph([counts, comparisonCaveat(review)].filter(Boolean).join("\n\n"));
}

export function checkSection(review: Review): Section {
  const statuses = (["failed", "passed", "skipped"] as const).filter((status) =>
    review.checks.some((check) => check.status === status),
  );
  const entries = alikeTargets(review).map(({ targets, checks }) => {
    const cells = statuses.map((status) =>
      checksText(checks, status)
        .map((text) => prose(text))
        .join("<br>"),
    );
    return entryOf(tableRow([prose(codeList(targets, "and", 4)), ...cells]), targets.length);
  });
  const head = `${tableHead(["Target", ...statuses.map((status) => COLUMNS[status])])}\n`;
  return { essential: true, noun: "target", head, entries };
}
