import type { Node } from "./node.ts";
import type { Location, Position, Source } from "./source.ts";

export type Severity = "error" | "warning";

export interface Finding extends Position {
  /** A stable id, `group/name`, that a rule table lists. */
  rule: string;
  severity: Severity;
  /** Whole sentences: the cause, then the fix. Users' text stands between backticks. */
  message: string;
}

/** A node or an offset; nothing means the start of the file. */
export type Where = Node | number | undefined;

export function findingAt({ source, at }: Location, severity: Severity, rule: string, message: string): Finding {
  return { rule, severity, message, ...source.position(at) };
}

export function isError(finding: Finding): boolean {
  return finding.severity === "error";
}

/** Collects the findings about one file. */
export class FindingLog {
  readonly findings: Finding[];

  constructor(
    readonly source: Source,
    earlier: readonly Finding[] = [],
  ) {
    this.findings = [...earlier];
  }

  location(where: Where): Location {
    return { source: this.source, at: typeof where === "object" ? (where.at ?? where.keyAt) : where };
  }

  add(severity: Severity, rule: string, where: Where, message: string): void {
    this.findings.push(findingAt(this.location(where), severity, rule, message));
  }

  error(rule: string, where: Where, message: string): void {
    this.add("error", rule, where, message);
  }

  warning(rule: string, where: Where, message: string): void {
    this.add("warning", rule, where, message);
  }
}
