import { code, plural } from "../../../../util/words.ts";

export interface Problem {
  /** An offset in the text that was read. */
  at: number;
  severity: "error" | "warning";
  rule: string;
  message: string;
}

/** Ends the reading of a text, as all that follows would be a guess. */
export class Stop {
  readonly at: number;
  readonly message: string;
  readonly severity: Problem["severity"];

  constructor(at: number, message: string, severity: Problem["severity"] = "error") {
    this.at = at;
    this.message = message;
    this.severity = severity;
  }
}

export function problemOf(thrown: unknown, rule: string): Problem {
  if (!(thrown instanceof Stop)) throw thrown;
  return { at: thrown.at, severity: thrown.severity, rule, message: thrown.message };
}

const DEEPEST = 250;

/** Go's stack grows and ours does not, so what is nested deeper may well be valid. */
export function limitDepth(depth: number, at: number): void {
  if (depth <= DEEPEST) return;
  throw new Stop(at, `This is nested over ${DEEPEST} levels deep, so it was not checked. Split it up.`, "warning");
}

/** Users' text, cut to a length that suits a message. */
export function quoted(text: string): string {
  return code(text.length > 60 ? `${text.slice(0, 59)}…` : text);
}

export function countOf({ least, most }: { least: number; most: number }): string {
  if (most === Infinity) return `at least ${plural(least, "argument")}`;
  return least === most ? plural(most, "argument") : `${least} to ${most} arguments`;
}
