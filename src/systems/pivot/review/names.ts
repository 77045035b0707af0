import type { Location } from "../../../syntax/source.ts";
import { code } from "../../../util/words.ts";
import type { Findings } from "./findings.ts";

const NAME = /^[a-zA-Z][\w-]*$/;
const RULE = "must start with a letter and hold only letters, digits, `_` and `-`";
const LOCK_NAME = /^[\w@./-]{1,200}$/;

export function checkPipelineName(name: string, location: Location, findings: Findings, fix = "Rename it."): void {
  if (!NAME.test(name))
    findings.error("pivot/invalid-name", location, `The pipeline's name ${code(name)} ${RULE}. ${fix}`);
}

export function checkStageName(name: string, location: Location, findings: Findings): void {
  const [base = ""] = name.split("@");
  if (!NAME.test(base))
    findings.error("pivot/invalid-name", location, `The stage name ${code(base)} ${RULE}. Rename it.`);
  else if (!LOCK_NAME.test(name) || /\/\.\.(\/|$)/.test(name)) {
    const message = `Pivot cannot name a lock file after the stage ${code(name)}. Use at most 200 letters, digits and ${code("_@./-")}.`;
    findings.error("pivot/invalid-name", location, message);
  }
}

export function reportDuplicate(name: string, location: Location, findings: Findings): void {
  const message = `The pipeline already has a stage called ${code(name)}. Give each stage its own name.`;
  findings.error("pivot/duplicate-stage", location, message);
}

/** In `pattern`, `*` stands for anything. */
export function fits(text: string, pattern: string): boolean {
  const pieces = pattern.split("*");
  let at = 0;
  for (const piece of pieces) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.startsWith(pieces[0] ?? "") && text.endsWith(pieces.at(-1) ?? "");
}
