export const MOST_BYTES = 10 * 1024 * 1024;
export const MOST_DEPTH = 200;
export const MOST_NODES = 1_000_000;
export const MOST_STAGES = 100_000;

/** Thrown to abandon a parse; the caller turns it into a finding. */
export class LimitExceeded extends Error {
  constructor(
    readonly rule: string,
    message: string,
    readonly at?: number,
  ) {
    super(message);
  }
}

export function tooDeep(at: number | undefined): LimitExceeded {
  return new LimitExceeded("limit/depth", `This nests deeper than ${MOST_DEPTH} levels. Flatten it.`, at);
}

export function tooManyNodes(at: number | undefined): LimitExceeded {
  return new LimitExceeded("limit/nodes", "The file expands to more than a million values. Split it.", at);
}
