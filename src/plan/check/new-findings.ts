import type { Finding } from "../../syntax/finding.ts";
import { Pairing } from "../diff/pairing.ts";
import type { Inspection } from "./run-checks.ts";

/** Marks each finding with whether the base had it. One that merely moved, with its line or its file, is not new. */
export function markNew({ reading, outcomes }: Inspection, earlier: Inspection | undefined): Inspection {
  const findingsOf = (all: Inspection["outcomes"] = []) => all.flatMap((outcome) => outcome.findings);
  const stayed = ({ file }: Finding): boolean =>
    reading.context.files.has(file) && earlier?.reading.context.files.has(file) === true;
  const pairing = new Pairing(findingsOf(earlier?.outcomes), findingsOf(outcomes))
    .by(identityOf)
    .by((finding) => (stayed(finding) ? undefined : identityOf({ ...finding, file: "" })));
  const fresh = new Set(pairing.after);
  const mark = (finding: Finding) => ({ ...finding, new: fresh.has(finding) });
  return { reading, outcomes: outcomes.map((outcome) => ({ ...outcome, findings: outcome.findings.map(mark) })) };
}

export function isNew(finding: Finding): boolean {
  return "new" in finding && finding.new === true;
}

/** What a finding keeps when its line moves. */
export function identityOf({ rule, file, message }: Finding): string {
  return `${rule}\0${file}\0${message.replace(/\b(line|column) \d+/g, "$1")}`;
}
