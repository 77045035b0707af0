import type { FindingLog } from "../../../../syntax/finding.ts";
import { ExpandedSource } from "../toml/variables.ts";

type Premise = { at?: number; valueAt?: number } | undefined;

/** For an error that follows from some values. Where one is a fallback the server may well have another, so it warns. */
export function given(log: FindingLog, ...premises: Premise[]): Pick<FindingLog, "error"> {
  const { source } = log;
  const isFallback = (premise: Premise): boolean =>
    source instanceof ExpandedSource && source.hasFallbackAt(premise?.valueAt ?? premise?.at);
  if (!premises.some(isFallback)) return log;
  return {
    error: (rule, where, message) => log.warning(rule, where, `${message} This goes by a variable's fallback.`),
  };
}
