import type { Reading } from "../../model/reading.ts";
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
  const uncovered = uncoveredFiles(reading, earlier?.reading);
  const isOld = (finding: Finding): boolean =>
    ("new" in finding && finding.new === false) || (finding.severity === "warning" && uncovered.has(finding.file));
  const mark = (finding: Finding) => ({ ...finding, new: fresh.has(finding) && !isOld(finding) });
  return { reading, results: results.map((result) => ({ ...result, findings: result.findings.map(mark) })) };
}

/** The unedited files that could not be read in the base for a fault in another, such as their parameters. */
function uncoveredFiles(reading: Reading, earlier: Reading | undefined): Set<string> {
  const unread = (earlier?.models ?? []).filter((model) => !model.readable);
  const texts = new Map(unread.map(({ source }) => [source.file, source.text]));
  const same = reading.models.filter(({ source, readable }) => readable && texts.get(source.file) === source.text);
  return new Set(same.map(({ source }) => source.file));
}

/** For a fault that the base had, though it could not be reported there. */
export function asOld(finding: Finding): Finding & { new: false } {
  return { ...finding, new: false };
}

export function isNew(finding: Finding): boolean {
  return "new" in finding && finding.new === true;
}

/** What a finding keeps when its line moves. */
export function identityOf({ rule, file, message }: Finding): string {
  return `${rule}\0${file}\0${message.replace(/\b(line|column) \d+/g, "$1")}`;
}
