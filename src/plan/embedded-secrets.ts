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
  if (!text.includes("\n") && !/^\s*[[{]/.test(text)) return text;
  const { roots, ends } = outlineOf(text);
  const search = new SecretSearch();
  for (const root of roots) search.search(root);
  let [masked, copied] = ["", 0];
  for (const [node, end] of ends) {
    const start = node.at as number;
    const inner = search.values.has(node) ? MASK : maskInner(node.text, text[start - 1] === '"', depth + 1);
    if (inner === node.text) continue;
    masked += text.slice(copied, start) + inner;
    copied = end;
  }
  const result = masked + text.slice(copied);
  return search.keys.size > 0
    ? result.replace(/[^\s"':{},]+/g, (word) => (search.keys.has(word) ? MASK : word))
    : result;
}

function maskInner(written: string, isEscaped: boolean, depth: number): string {
  if (!isEscaped || !written.includes("\\")) return maskEmbedded(written, depth);
  const text = written.replace(/\\(["\\n])/g, (_, escaped) => (escaped === "n" ? "\n" : escaped));
  const masked = maskEmbedded(text, depth);
  return masked === text ? written : JSON.stringify(masked).slice(1, -1);
}
