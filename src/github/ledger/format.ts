// How a record lies in a deployment: its start in the payload, which never changes, and its ending in a status.
import { type Ending, readEnding, readStart, type Scope, type Start } from "../../deploy/ledger/ledger.ts";
import { isSuccess } from "../../deploy/result.ts";
import type { Row, State, StatusRow } from "./deployments.ts";
import { type Holder, readHolder } from "./holder.ts";

export interface Entry {
  row: Row;
  start: Start;
  holder: Holder;
}

/** Undefined for a deployment that is no record of this scope. */
export function entryOf(row: Row, { target, environment }: Scope): Entry | undefined {
  const { holder, nonce, ...stored } = payloadOf(row);
  const start = readStart(stored);
  // GitHub's environments do not differ in letter case.
  const fits =
    start?.commit === row.sha &&
    start.target === target &&
    start.environment.toLowerCase() === environment.toLowerCase();
  return fits ? { row, start, holder: readHolder(holder) } : undefined;
}

export function payloadOf({ payload }: Row): Record<string, unknown> {
  try {
    return Object(typeof payload === "string" ? JSON.parse(payload) : payload);
  } catch {
    return {};
  }
}

/** The description's 140 characters have no room for the runtime's versions. */
export function statusFor({ outcome, verified }: Ending): [State, description: string] {
  const state = isSuccess(outcome) ? "success" : outcome === "refused" ? "error" : "failure";
  return [state, `pipegate: ${outcome}, ${verified ? "verified" : "unverified"}`];
}

/** Takes statuses newest first. Others may add theirs on top, such as `inactive`, which says nothing of the outcome. */
export function endingIn(statuses: readonly StatusRow[]): Ending | undefined {
  for (const { state, description } of statuses) {
    const [, outcome, proof] = /^pipegate: ([\w-]+), (\w+)/.exec(description ?? "") ?? [];
    const ending = readEnding({ outcome, verified: proof === "verified" });
    if (ending && statusFor(ending)[0] === state) return ending;
  }
  return undefined;
}
