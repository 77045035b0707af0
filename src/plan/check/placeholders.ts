import type { Reading } from "../../model/reading.ts";
import type { Finding } from "../../syntax/finding.ts";
import { placeholderOffsets, placeholderPattern } from "../../syntax/placeholders.ts";
import type { Position } from "../../syntax/source.ts";
import type { CheckResult } from "./check-result.ts";

export const FILLED_IN_LATER = "a value is filled in when deploying";

/**
 * A value that a deploy fills in is unknown to a review. So what a check says of its placeholder is dropped, and the
 * check counts as not made.
 */
export function withoutPlaceholders(
  results: readonly CheckResult[],
  { models }: Reading,
  names: readonly string[],
): CheckResult[] {
  const pattern = placeholderPattern(names);
  const keyOf = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;
  const places = new Set(
    models.flatMap(({ source, roots = [] }) =>
      roots.flatMap((root) => placeholderOffsets(root, pattern)).map((at) => keyOf(source.position(at))),
    ),
  );
  // A misspelt or repeated key is wrong whatever its value.
  const isAboutValue = ({ rule }: Finding): boolean => !/^syntax\/|unknown-key$/.test(rule);
  return results.map((result) => {
    const findings = result.findings.filter((finding) => !(isAboutValue(finding) && places.has(keyOf(finding))));
    if (findings.length === result.findings.length) return result;
    return { ...result, findings, skipped: result.skipped ?? FILLED_IN_LATER };
  });
}
