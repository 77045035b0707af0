import type { TargetFinding } from "../../plan/result.ts";
import { isError } from "../../syntax/finding.ts";
import { foldedIfLong, heading, type MarkdownOptions, placeLink } from "./headings-and-links.ts";
import { prose } from "./inline.ts";
import { type Entry, entryOf, type Section } from "./layout.ts";

export function errorSection(findings: readonly TargetFinding[], options: MarkdownOptions): Section {
  const errors = findings.filter(isError);
  const entries = errors.map((error) => findingEntry(error, options));
  return { essential: true, noun: "error", head: heading("Errors", errors.length), entries };
}

export function warningSection(findings: readonly TargetFinding[], options: MarkdownOptions): Section {
  const warnings = findings.filter((finding) => !isError(finding));
  const entries = warnings.map((warning) => findingEntry(warning, options));
  const head = heading(warnings.every((warning) => warning.new) ? "New warnings" : "Warnings", warnings.length);
  return foldedIfLong({ noun: "warning", head, entries });
}

/** The link is the first thing to go where room is short: it is often longer than the message. */
function findingEntry(finding: TargetFinding, options: MarkdownOptions): Entry {
  const age = finding.new === false ? " · was there before this change" : "";
  const rest = `<sub>${prose(finding.rule)}${age}</sub><br>${prose(finding.message)}`;
  return { forms: [{}, options].map((links) => `- ${placeLink(finding, links)} ${rest}`), count: 1 };
}

export function noticeSection(notices: readonly string[]): Section {
  const entries = notices.map((notice) => entryOf(`> ${prose(notice)}`));
  return { essential: true, noun: "notice", head: "> [!IMPORTANT]\n", entries, joiner: "\n>\n" };
}
