import type { Finding } from "../syntax/finding.ts";
import type { Inspection } from "./check/inspect.ts";

/** Marks each finding with whether the base had it. One that merely moved to another line is not new. */
export function markNew({ reading, outcomes }: Inspection, earlier: Inspection | undefined): Inspection {
  const counts = new Map<string, number>();
  for (const finding of earlier?.outcomes.flatMap((outcome) => outcome.findings) ?? []) {
    counts.set(identityOf(finding), (counts.get(identityOf(finding)) ?? 0) + 1);
  }
  const mark = (finding: Finding) => {
    const left = counts.get(identityOf(finding)) ?? 0;
    counts.set(identityOf(finding), left - 1);
    return { ...finding, new: left <= 0 };
  };
  return { reading, outcomes: outcomes.map((outcome) => ({ ...outcome, findings: outcome.findings.map(mark) })) };
}

export function isNew(finding: Finding): boolean {
  return "new" in finding && finding.new === true;
}

/** What a finding keeps when its line moves. */
export function identityOf({ rule, file, message }: Finding): string {
  return `${rule}\0${file}\0${message.replace(/\b(line|column) \d+/g, "$1")}`;
}
