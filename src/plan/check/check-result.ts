import type { Reading } from "../../model/reading.ts";
import type { Finding } from "../../syntax/finding.ts";

/** One check on one target. */
export interface CheckResult {
  name: string;
  findings: readonly Finding[];
  /** Why it did not run, or not on every file. */
  skipped?: string;
}

export interface CheckedTarget {
  reading: Reading;
  results: readonly CheckResult[];
}
