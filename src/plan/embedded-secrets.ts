import { HINT } from "../secrets/names.ts";
import { MASK } from "../secrets/patterns.ts";
import { outlineOf } from "../syntax/outline.ts";
import { SecretSearch } from "./secret-search.ts";

/** A manifest in a chart's values in an Application is three. */
const MOST_NESTED = 4;

/** Masks the secrets of a YAML or JSON document that is held as text, by the rules for a file. All else stays as written. */
export function maskEmbedded(text: string, depth = 1): string {
  if (depth > MOST_NESTED || !/:\s|":/.test(text) || !(HINT.test(text) || /stringData|headers/.test(text))) return text;
  // A line of prose may have a colon too.
  if (!/[\n[{]/.test(text)) return text;
  const { roots, ends } = outlineOf(text);
  const search = new SecretSearch();
  for (const root of roots) search.search(root);
  let [masked, copied] = ["", 0];
  for (const [node, end] of ends) {
    const start = node.at as number;
    const inner = search.values.has(node) ? MASK : maskInner(node.text, text[start - 1], depth + 1);
    if (inner === node.text) continue;
    masked += text.slice(copied, start) + inner;
    copied = end;
  }
  const result = masked + text.slice(copied);
  return search.keys.size > 0
    ? result.replace(/[^\s"':{},]+/g, (word) => (search.keys.has(word) ? MASK : word))
    : result;
}

/** A document in quotes is masked as it reads, and written back on one line. */
function maskInner(written: string, quote: string | undefined, depth: number): string {
  if (quote !== '"' && quote !== "'") return maskEmbedded(written, depth);
  const unfolded = (gap: string): string => (gap.includes("\n") ? gap.replace(/[^\n]/g, "").slice(1) || " " : gap);
  const text = written.replace(quote === '"' ? /\\\r?\n\s*|\\["\\n ]|\s+/g : /''|\s+/g, (token) => {
    if (token.trim() === "") return unfolded(token);
    return token.includes("\n") ? "" : token === "\\n" ? "\n" : token.slice(1);
  });
  const masked = maskEmbedded(text, depth);
  if (masked === text) return written;
  return quote === '"' ? JSON.stringify(masked).slice(1, -1) : masked.replaceAll("'", "''");
}
