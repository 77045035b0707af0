// Splits SQL into words, strings and bracketed groups, as the server's tokenizer does. Comments are dropped.
import { MOST_DEPTH } from "../../../../syntax/limits.ts";
import type { Derived } from "../toml/strings.ts";
import type { Phrase } from "../toml/values.ts";
import { isUnknown, UNKNOWN } from "../toml/variables.ts";

export interface Term extends Phrase {
  type: "word" | "quoted" | "string" | "number" | "symbol" | "group";
  /** Where it lies in the SQL; `at` is its offset in the file. */
  start: number;
  end: number;
  /** A word in upper case, or a symbol; empty for anything else, a word after a dot included. */
  key: string;
  /** What a group holds. Its `text` is the opening bracket. */
  terms: Term[];
}

export interface Name extends Phrase {
  /** With its quotes, which the server's catalog keeps as part of the name. */
  written: string;
}

export interface Tokenized {
  terms: Term[];
  /** Why the server cannot tokenize it. The terms are then those before the fault. */
  fault?: Phrase;
}

const WORD = `(?:${UNKNOWN.source}|[\\p{L}_#@])(?:${UNKNOWN.source}|[\\p{L}\\p{N}_#@]+|\\$)*`;
const TOKEN = new RegExp(
  [
    /(?<blank>\s+|--[^\n]*|\/\*[\s\S]*?\*\/)/.source,
    /(?<string>[eE]'(?:[^'\\]|\\[\s\S]|'')*'(?!')|'[^']*(?:''[^']*)*'(?!')|\$(?<tag>\w*)\$[\s\S]*?\$\k<tag>\$)/.source,
    /(?<quoted>"[^"]*(?:""[^"]*)*"(?!")|`[^`]*`)/.source,
    /(?<unclosed>[eE]?'|["`]|\/\*|\$(?:[A-Za-z_]\w*)?\$(?!\{))/.source,
    `(?<word>${WORD})`,
    /(?<number>\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)/.source,
    /::|[<>!=]=|<>|=>|->>?|\|\||[\s\S]/.source,
  ].join("|"),
  "guy",
);
const IDENTIFIER = new RegExp(
  `^(?:${UNKNOWN.source}|[\\p{L}_#@])(?:${UNKNOWN.source}|[\\p{L}\\p{N}_#@$])*$|^"[^"]+"$|^\`[^\`]+\`$`,
  "u",
);
const CLOSERS: Record<string, string> = { "(": ")", "[": "]" };

export function tokenize({ text: sql, origin }: Derived): Tokenized {
  const root: Term[] = [];
  const open: Term[] = [];
  const failure = (text: string, at: number | undefined): Tokenized => ({ terms: root, fault: { text, at } });
  for (const { 0: written, index: start, groups = {} } of sql.matchAll(TOKEN)) {
    if (groups.blank) continue;
    const [at, end, group] = [origin(start), start + written.length, open.at(-1)];
    if (groups.unclosed) return failure(`This ${written === "/*" ? "comment" : "quotation"} is never closed.`, at);
    if (written === ")" || written === "]") {
      if (!group || CLOSERS[group.text] !== written) return failure(`This \`${written}\` closes nothing.`, at);
      group.end = end;
      open.pop();
      continue;
    }
    const siblings = group?.terms ?? root;
    const type = CLOSERS[written] && !groups.word ? "group" : (TYPES.find((name) => groups[name]) ?? "symbol");
    const isKey = type === "symbol" || (type === "word" && siblings.at(-1)?.key !== ".");
    const text = type === "string" || type === "quoted" ? unquoted(written) : written;
    const term: Term = { type, text, at, start, end, key: isKey ? written.toUpperCase() : "", terms: [] };
    siblings.push(term);
    if (type === "group" && open.push(term) > MOST_DEPTH) return failure("These brackets nest too deeply.", at);
  }
  const unclosed = open.at(-1);
  return unclosed ? failure(`This \`${unclosed.text}\` is never closed.`, unclosed.at) : { terms: root };
}

/** For SQL that lies in no file. */
export function termsOf(sql: string): Term[] {
  return tokenize({ text: sql, origin: (offset) => offset }).terms;
}

const TYPES = ["word", "string", "quoted", "number"] as const;

function unquoted(written: string): string {
  const [opening = ""] = /^\$\w*\$|^[eE]?./.exec(written) ?? [];
  if (opening.startsWith("$")) return written.slice(opening.length, -opening.length);
  const quote = opening.slice(-1);
  return written.slice(opening.length, -1).replaceAll(quote + quote, quote);
}

/** True when `text` can stand in a statement as one name. */
export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text);
}

export function isName(term: Term | undefined): term is Term {
  return term?.type === "word" || term?.type === "quoted";
}

/** True when the terms from `index` on are these keywords. */
export function spells(terms: readonly Term[], index: number, keywords: string): boolean {
  return keywords.split(" ").every((keyword, offset) => terms[index + offset]?.key === keyword);
}

/** The dotted name that starts at `index`, and the index after it. */
export function nameAt(terms: readonly Term[], index: number): (Name & { next: number }) | undefined {
  if (!isName(terms[index])) return undefined;
  let next = index + 1;
  while (terms[next]?.key === "." && isName(terms[next + 1])) next += 2;
  const parts = terms.slice(index, next);
  const written = parts.map(({ type, text }) => (type === "quoted" ? `"${text}"` : text)).join("");
  return { text: parts.map(({ text }) => text).join(""), written, at: terms[index]?.at, next };
}

/** The non-empty runs between separators. */
export function splitAt(terms: readonly Term[], separator: string): Term[][] {
  const runs: Term[][] = [[]];
  for (const term of terms) {
    if (term.key === separator) runs.push([]);
    else runs.at(-1)?.push(term);
  }
  return runs.filter((run) => run.length > 0);
}

/** True when a keyword occurs at any depth. */
export function mentions(terms: readonly Term[], keyword: string): boolean {
  return terms.some((term) => term.key === keyword || mentions(term.terms, keyword));
}

/** A variable outside a string may hold any SQL at all. */
export function hasVariable(terms: readonly Term[]): boolean {
  return terms.some((term) => (term.type === "word" && isUnknown(term.text)) || hasVariable(term.terms));
}
