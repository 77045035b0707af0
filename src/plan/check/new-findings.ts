import type { Finding } from "../../syntax/finding.ts";
import { Pairing } from "../diff/pairing.ts";
import type { CheckedTarget } from "./check-result.ts";

/** Marks each finding with whether the base had it. One that merely moved, with its line or its file, is not new. */
export function markNew({ reading, results }: CheckedTarget, earlier: CheckedTarget | undefined): CheckedTarget {
  const findingsOf = (all: CheckedTarget["results"] = []) => all.flatMap((result) => result.findings);
  const stayed = ({ file }: Finding): boolean =>
    reading.context.files.has(file) && earlier?.reading.context.files.has(file) === true;
  const pairing = new Pairing(findingsOf(earlier?.results), findingsOf(results))
    .by(identityOf)
    .by((finding) => (stayed(finding) ? undefined : identityOf({ ...finding, file: "" })));
  const fresh = new Set(pairing.after);
  const mark = (finding: Finding) => ({ ...finding, new: fresh.has(finding) });
  return { reading, results: results.map((result) => ({ ...result, findings: result.findings.map(mark) })) };
}

export function isNew(finding: Finding): boolean {
  return "new" in finding && finding.new === true;
}

/** What a finding keeps when its line moves. */
export function identityOf({ rule, file, message }: Finding): string {
  return `${rule}\0${file}\0${message.replace(/\b(line|column) \d+/g, "$1")}`;
}
