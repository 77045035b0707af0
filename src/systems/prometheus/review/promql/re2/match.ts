import type { Pattern } from "./syntax.ts";

const MOST_STEPS = 100_000;

/** Follows all ways through the pattern at once, so nothing backtracks. Undefined when even that takes too long. */
export function matches(root: Pattern, text: string): boolean | undefined {
  const characters = [...text];
  const tests = new Map<Pattern, RegExp>();
  const isWord = (index: number): boolean => /\w/.test(characters[index] ?? "");
  let steps = 0;

  /** The places where the pattern can end, when it starts at one of `starts`. */
  function ends(pattern: Pattern, starts: number[]): number[] {
    steps += starts.length + 1;
    if (starts.length === 0 || steps > MOST_STEPS) return [];
    switch (pattern.kind) {
      case "character": {
        steps += (starts.length * pattern.source.length) >> 6;
        if (steps > MOST_STEPS) return [];
        const test = tests.get(pattern) ?? new RegExp(`^(?:${pattern.source})$`, pattern.ignoresCase ? "iu" : "u");
        tests.set(pattern, test);
        return starts.filter((at) => test.test(characters[at] ?? "")).map((at) => at + 1);
      }
      case "position":
        return starts.filter((at) => isAt(pattern.sign, at));
      case "choice":
        return [...new Set(pattern.options.flatMap((row) => row.reduce((places, part) => ends(part, places), starts)))];
      case "repeat": {
        let places = starts;
        for (let count = 0; count < pattern.least && places.length > 0; count++) places = ends(pattern.body, places);
        const reached = new Set(places);
        for (let count = pattern.least; count < pattern.most && places.length > 0; count++) {
          places = ends(pattern.body, places).filter((at) => !reached.has(at));
          for (const at of places) reached.add(at);
        }
        return [...reached];
      }
    }
  }

  function isAt(sign: string, at: number): boolean {
    if (sign === "^" || sign === "A") return at === 0;
    if (sign === "$" || sign === "z") return at === characters.length;
    return (isWord(at - 1) !== isWord(at)) === (sign === "b");
  }

  const found = ends(root, [0]).includes(characters.length);
  return steps > MOST_STEPS ? undefined : found;
}
