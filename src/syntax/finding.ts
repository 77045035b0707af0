import type { Node } from "./node.ts";
import type { Place, Source, Spot } from "./source.ts";

export type Severity = "error" | "warning";

export interface Finding extends Place {
  /** A stable id, `group/name`, that a rule table lists. */
  rule: string;
  severity: Severity;
  /** Whole sentences: the cause, then the fix. Users' text stands between backticks. */
  message: string;
}

/** A node or an offset; nothing means the start of the file. */
export type Where = Node | number | undefined;

export function findingAt({ source, at }: Spot, severity: Severity, rule: string, message: string): Finding {
  return { rule, severity, message, ...source.place(at) };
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

  spot(where: Where): Spot {
    return { source: this.source, at: typeof where === "object" ? (where.at ?? where.keyAt) : where };
  }

  add(severity: Severity, rule: string, where: Where, message: string): void {
    this.findings.push(findingAt(this.spot(where), severity, rule, message));
  }

  error(rule: string, where: Where, message: string): void {
    this.add("error", rule, where, message);
  }

  warning(rule: string, where: Where, message: string): void {
    this.add("warning", rule, where, message);
  }
}
