// What a report says that one node has. What it shows outranks what it is assumed to have.

import type { Observation } from "../../model/runtime.ts";
import type { NodeState, TargetStatus } from "../result.ts";
import type { Evidence } from "./proof.ts";
import { IN_FLIGHT, missingProof } from "./proof.ts";

export function reportOf(url: string, runs: "new" | "old", evidence: Evidence): NodeState {
  const missing = missingProof(evidence);
  return { url, runs, verified: missing.length === 0, detail: missing.join(" ") || undefined };
}

/** For `status`. Drift comes first, since a deploy mends it, and may heal the node too. */
export function nodeStatusOf(
  evidence: Evidence,
  sickness: string | undefined,
): { state: TargetStatus["nodes"][number]["state"]; detail: string } {
  const { error, difference } = evidence.observation ?? {};
  const missing = missingProof(evidence);
  const sick = sickness && sickness !== error ? [`It is not healthy. ${sickness}`] : [];
  if (difference) return { state: "drifted", detail: [difference, ...sick].join(" ") };
  if (error) return { state: "unknown", detail: [error, ...sick].join(" ") };
  if (sickness) return { state: "unhealthy", detail: [...sick, ...missing].join(" ") };
  return { state: missing.length > 0 ? "unverified" : "live", detail: missing.join(" ") };
}

export interface AfterFailure {
  url: string;
  /** The last looks, held against the previous content and against the one that failed. */
  asOld?: Observation;
  asNew?: Observation;
  /** `asOld` shows the previous content, and none of what failed. */
  showsOld: boolean;
  /** The look before the run. Absent when what it showed was itself left by an unfinished run. */
  before?: Observation;
  /** Nothing of the failed content came within its reach. */
  isUntouched: boolean;
  mayHaveLoaded: boolean;
  /** A load of something other than the failed content may still land. */
  isOtherInFlight: boolean;
  /** Whether the restore's steps for it succeeded; undefined when there were none. */
  isPutBack?: boolean;
  problem?: string;
  evidence: Omit<Evidence, "observation">;
}

export function reportAfterFailure(facts: AfterFailure): NodeState {
  const { url, asOld, asNew, before, showsOld, isUntouched, isPutBack, problem, evidence } = facts;
  const unknown = (detail: string | undefined): NodeState => ({ url, runs: "unknown", verified: false, detail });
  if (evidence.isInFlight && isPutBack === false) return unknown(`${IN_FLIGHT} ${problem ?? ""}`.trim());
  if (showsOld && !asOld?.indistinct) return reportOf(url, "old", { ...evidence, observation: asOld });

  if (before?.fingerprint !== undefined && before.fingerprint === asNew?.fingerprint) {
    // It looks as it did. That is proof where each part of the failed content would show, or none got to it.
    const isProof = (asNew.difference !== undefined && !asOld?.indistinct && !evidence.isInFlight) || isUntouched;
    const isNewComplaint = isPutBack === false && asOld?.difference && asOld.difference !== before.difference;
    if (isProof) return reportOf(url, "old", { ...evidence, observation: isNewComplaint ? asOld : {} });
    const indistinct = asOld?.indistinct ?? "It would look no different with the content that failed.";
    if (isPutBack || !facts.mayHaveLoaded)
      return reportOf(url, "old", {
        ...evidence,
        observation: { indistinct: evidence.isInFlight ? undefined : indistinct },
      });
  }

  const isContradicted = asOld !== undefined && !showsOld && !(asOld.error && isUntouched);
  if ((isUntouched || isPutBack) && !isContradicted && (asOld || !asNew?.error || isUntouched)) {
    const observation = asOld ?? (asNew && { indistinct: asNew.error ?? "It does not show quite what it did before." });
    return reportOf(url, "old", { ...evidence, observation });
  }
  if (asNew && !asNew.error && !asNew.difference && !asNew.indistinct) {
    const report = reportOf(url, "new", {
      observation: asNew,
      isInFlight: facts.isOtherInFlight,
      hasWavered: evidence.hasWavered,
      awaitsRestart: evidence.awaitsRestart,
    });
    return { ...report, detail: problem ?? report.detail };
  }
  return unknown(
    problem ?? asOld?.error ?? asOld?.difference ?? asNew?.error ?? asNew?.difference ?? asNew?.indistinct,
  );
}
