// A library builds all its tokens before the tree builder sees one, and a file far past a limit would exhaust the heap
// first. So such a file's punctuation is counted beforehand. The count errs low; the builder's is the exact one.
import { MOST_DEPTH, MOST_NODES, tooDeep, tooManyNodes } from "./limits.ts";

/** A value and its separator take two characters, so shorter text is not worth counting. TOML's tokens are the heaviest. */
const LONGEST_UNCOUNTED = { json: 2 * MOST_NODES, yaml: 2 * MOST_NODES, toml: 50_000 };

// No closing quote is required, so that an unclosed string is passed once.
const DOUBLE_QUOTED = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?/.source;
const SINGLE_QUOTED = /'[^']*'?/.source;
const BLOCK_SCALAR = /[|>][-+\d]{0,2}[ \t]*(?:#.*)?[\r\n]+(?<indent> +).*(?:\s*\n\k<indent>.*)*/.source;

/** Each matches what hides punctuation, the punctuation itself, and as `entry` what starts a value outside brackets. */
const TOKENS = {
  json: `${DOUBLE_QUOTED}|//.*|/\\*[^]*?(?:\\*/|(?![^]))|[[\\]{},]`,
  toml: `"""[^]*?(?:"{3,5}|(?![^]))|'''[^]*?(?:'{3,5}|(?![^]))|${DOUBLE_QUOTED}|${SINGLE_QUOTED}|#.*|[[\\]{},]|(?<entry>=)|(?<deep>(?:\\.[\\w-]+){${MOST_DEPTH + 1}})`,
  yaml: `(?<![^\\s[{,])(?:${DOUBLE_QUOTED}|${SINGLE_QUOTED}|#.*|${BLOCK_SCALAR})|[[\\]{},]|(?<entry>^ *-(?=\\s)|:(?=\\s)|^---)`,
};

export function refuseIfPastLimits(text: string, syntax: keyof typeof TOKENS): void {
  if (text.length <= LONGEST_UNCOUNTED[syntax]) return;
  const closes = /\s*[\]}]/y;
  let values = 0;
  let depth = 0;
  for (const { 0: token, index, groups } of text.matchAll(new RegExp(TOKENS[syntax], "gm"))) {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth = Math.max(0, depth - 1);
    closes.lastIndex = index + 1;
    if (depth === 0 ? groups?.entry : "[{,".includes(token) && !closes.test(text)) values++;
    if (values > MOST_NODES) throw tooManyNodes(index);
    // An unquoted YAML string may hold a bracket that nothing closes.
    if (groups?.deep || (depth > MOST_DEPTH + 1 && syntax !== "yaml")) throw tooDeep(index);
  }
}
