// What `verified` means. Nothing else decides it.

import type { Observation } from "../../model/runtime.ts";
import { codeList } from "../../util/words.ts";

export const RESTART_AWAITED =
  "A forced deploy, or a deploy that a node missed, left a restart to do. Once that is done, deploy with `--force` to clear this.";
export const IN_FLIGHT = "It took a reload that was never seen to end, and that may still land.";

export interface Evidence {
  /** A look at the node after the last one was done. Undefined when it shows nothing. */
  observation: Observation | undefined;
  /** Git no longer has some content that the node may have had, so nothing says which files that had. */
  isOutgoingLost?: boolean;
  /** It is to be back on content that git no longer has. */
  isPastLost?: boolean;
  isInFlight?: boolean;
  /** It can show a new file, and still go by the old value of what needs a restart. */
  awaitsRestart?: boolean;
  /** It showed the content, and then did not. */
  hasWavered?: boolean;
  /** The foreign things that it had before a publish command ran, which may have removed them. */
  hadForeign?: readonly string[];
}

/** Each part of the proof that is missing, in a sentence. A node is verified when there is none. */
export function missingProof({ observation, ...evidence }: Evidence): string[] {
  if (!observation) return ["It does not show what it has loaded. Set `verify`."];
  const { error, difference, indistinct, retained = [], foreign = [] } = observation;
  if (error) return [`It could not be looked at. ${error}`];
  if (difference) return [difference];
  const vanished = vanishedFrom(observation, evidence.hadForeign);
  return [
    indistinct,
    retained.length > 0 && stillHas(retained),
    evidence.isOutgoingLost &&
      foreign.length > 0 &&
      `It has ${codeList(foreign, "and", 4)}, perhaps from a commit that is gone.`,
    evidence.isPastLost && "Git no longer has what it had before, so no look can tell that it is back.",
    vanished.length > 0 && `It no longer has ${codeList(vanished, "and", 4)}, which pipegate did not write.`,
    evidence.isInFlight && IN_FLIGHT,
    evidence.awaitsRestart && "A change waits for its restart.",
    evidence.hasWavered && "It has shown two contents in turn, as servers behind a load balancer do.",
  ].filter((sentence) => typeof sentence === "string");
}

/** Those of a node's foreign things that it has no longer. It may name one by a longer path. */
export function vanishedFrom({ foreign = [], retained = [] }: Observation, had: readonly string[] = []): string[] {
  return had.filter((name) => !foreign.includes(name) && !retained.some((path) => `/${name}`.endsWith(`/${path}`)));
}

/** Why a look does not show the release. `removed` are the files that this reload is to unload. */
export function mismatchIn(observation: Observation | undefined, removed: ReadonlySet<string>): string | undefined {
  const { error, difference, retained = [] } = observation ?? {};
  const left = retained.filter((name) => removed.has(name));
  return error ?? difference ?? (left.length > 0 ? stillHas(left) : undefined);
}

function stillHas(names: readonly string[]): string {
  return `It still has ${codeList(names, "and", 4)}, which ${names.length === 1 ? "is" : "are"} removed.`;
}
