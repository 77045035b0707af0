// Regular expressions as Go's RE2 reads them, which is not as JavaScript does.

import { memoised } from "./memoised.ts";
import { Stop } from "./problem.ts";
import { matches } from "./re2/match.ts";
import { type Pattern, parsePattern } from "./re2/syntax.ts";

/** Words and alternatives, with `.*` and `.+`: most patterns, and always valid. */
const PLAIN = /^(?:[\w |/:,=@-]|\.[*+]?){0,200}$/;

function parsed(pattern: string): Pattern | Stop {
  try {
    return parsePattern(pattern);
  } catch (thrown) {
    if (thrown instanceof Stop) return thrown;
    throw thrown;
  }
}

const faultOf = memoised((pattern): string | undefined => {
  const result = PLAIN.test(pattern) ? undefined : parsed(pattern);
  return result instanceof Stop && result.severity === "error" ? result.message : undefined;
});

/** Whether the pattern is valid by itself, and not only inside the group that Prometheus puts around it. */
export function isPatternWhole(pattern: string): boolean {
  return faultOf(pattern) === undefined;
}

/** Why Prometheus refuses the pattern, and what to do. */
export function patternProblem(pattern: string): string | undefined {
  const fault = faultOf(pattern);
  return fault && faultOf(`^(?:${pattern})$`) && fault;
}

/** Whether the pattern matches the whole text. Undefined when it is invalid, or the answer is unsure or too costly. */
export function patternMatches(pattern: string, text: string): boolean | undefined {
  // A dot matches a line break only since Prometheus 3.
  if (text.includes("\n")) return undefined;
  const result = parsed(pattern);
  return result instanceof Stop ? undefined : matches(result, text);
}
