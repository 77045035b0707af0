import { LimitExceeded, MOST_NODES, MOST_STAGES, tooManyNodes } from "../../../syntax/limits.ts";

export function checkStageCount(count: number, at: number | undefined): void {
  if (count <= MOST_STAGES) return;
  throw new LimitExceeded("limit/stages", "This generates more than 100,000 stages. Split the pipeline.", at);
}

const CHARACTERS_PER_VALUE = 50;

/** Counts the values that a file's stages expand to. */
export class Allowance {
  #left = MOST_NODES;

  /** A long text counts as several. */
  spend(at: number | undefined, length = 0): void {
    this.#left -= 1 + length / CHARACTERS_PER_VALUE;
    if (this.#left < 0) throw tooManyNodes(at);
  }
}
