import { MASK } from "./patterns.ts";

/** A shorter secret, such as `postgres`, is too likely to be an ordinary word elsewhere. */
export const DISTINCTIVE_LENGTH = 9;
/** These two bound the work at each place of a text. */
const LONGEST = 256;
const MOST_LENGTHS = 16;

/** Secrets that are masked wherever they stand in a text, as long as they start a word. */
export class KnownSecrets {
  readonly #texts = new Set<string>();
  readonly #lengthsByStart = new Map<string, number[]>();

  add(secret: string): void {
    if (secret.length < DISTINCTIVE_LENGTH) return;
    this.#texts.add(secret);
    const start = secret.slice(0, DISTINCTIVE_LENGTH);
    const lengths = this.#lengthsByStart.get(start) ?? [];
    if (secret.length > LONGEST || lengths.length >= MOST_LENGTHS || lengths.includes(secret.length)) return;
    this.#lengthsByStart.set(
      start,
      [...lengths, secret.length].sort((a, b) => b - a),
    );
  }

  mask(text: string): string {
    if (this.#texts.size === 0 || text.length < DISTINCTIVE_LENGTH) return text;
    if (this.#texts.has(text)) return MASK;
    let [masked, copied] = ["", 0];
    for (const { index } of text.matchAll(/[A-Za-z\d]+|\S/g)) {
      const lengths = index < copied ? [] : this.#lengthsByStart.get(text.slice(index, index + DISTINCTIVE_LENGTH));
      const length = lengths?.find((one) => this.#texts.has(text.slice(index, index + one)));
      if (length === undefined) continue;
      masked += text.slice(copied, index) + MASK;
      copied = index + length;
    }
    return masked + text.slice(copied);
  }
}
