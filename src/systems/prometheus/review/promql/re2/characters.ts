// What matches one character, each turned into the source of a JavaScript expression that matches the same.
import { quoted, Stop } from "../problem.ts";
import type { Cursor } from "./cursor.ts";

const PERL: Record<string, string> = { d: "0-9", s: "\\t\\n\\f\\r ", w: "\\w" };
const POSIX = new Map(
  Object.entries({
    alnum: "0-9A-Za-z",
    alpha: "A-Za-z",
    ascii: "\\0-\\x7f",
    blank: "\\t ",
    cntrl: "\\0-\\x1f\\x7f",
    digit: "0-9",
    graph: "!-~",
    lower: "a-z",
    print: " -~",
    punct: "!-/:-@\\[-`{-~",
    space: "\\t-\\r ",
    upper: "A-Z",
    word: "\\w",
    xdigit: "0-9A-Fa-f",
  }),
);
const CONTROLS: Record<string, number> = { a: 7, f: 12, n: 10, r: 13, t: 9, v: 11 };

const NAMED = /\\(?:([dswDSW])|([pP])(?:\{(\^?)([^}]{0,60})\}|(.)))/suy;
const NAMED_IN_CLASS = /\[:(\^?)(.{0,60}?):\]/sy;
const CODED = /\\(?:(0[0-7]{0,2}|[1-7][0-7]{1,2})|x([\da-fA-F]{2})|x\{([\da-fA-F]+)\})/y;
const RANGE = /-(?=[^\]])/y;

export function literal(point: number): string {
  return `\\u{${point.toString(16)}}`;
}

/** One character, a named class such as `\d`, or a class in brackets. */
export function readCharacters(cursor: Cursor): string {
  if (!cursor.take("[")) return readNamed(cursor) ?? literal(readPoint(cursor));
  const start = cursor.at - 1;
  const isNegated = cursor.take("^");
  const members: string[] = [];
  do {
    if (!cursor.peek()) throw new Stop(start, "A `[` in this pattern is not closed. Add `]`, or escape it.");
    members.push(readPosix(cursor) ?? readNamed(cursor) ?? readRange(cursor));
  } while (!cursor.take("]"));
  return isNegated ? `(?!${members.join("|")})[^]` : members.join("|");
}

function readRange(cursor: Cursor): string {
  const { at } = cursor;
  const low = readPoint(cursor);
  const high = cursor.match(RANGE) ? readPoint(cursor) : low;
  if (high >= low) return `[${literal(low)}-${literal(high)}]`;
  const range = quoted(cursor.text.slice(at, cursor.at));
  throw new Stop(at, `The range ${range} in this pattern runs backwards. Swap its ends, or put the \`-\` last.`);
}

function readPosix(cursor: Cursor): string | undefined {
  const [written, not, name = ""] = cursor.match(NAMED_IN_CLASS) ?? [];
  if (!written) return undefined;
  if (POSIX.has(name)) return `[${not}${POSIX.get(name)}]`;
  throw new Stop(cursor.at, `RE2 has no class ${quoted(written)}. Use one such as \`[:alpha:]\`.`);
}

function readNamed(cursor: Cursor): string | undefined {
  const match = cursor.peek() === "\\" ? cursor.match(NAMED) : null;
  if (!match) return undefined;
  const [written, perl, letter, not, long, short] = match;
  if (perl) return `[${perl in PERL ? "" : "^"}${PERL[perl.toLowerCase()]}]`;
  const property = propertyOf(long ?? short ?? "");
  if (property) return `[${(letter === "P") === (not === "^") ? "" : "^"}\\p{${property}}]`;
  throw new Stop(cursor.at, `RE2 has no class ${quoted(written)}. Use a category or a script, such as \`\\p{Lu}\`.`);
}

/** Newer versions of Go ignore the case of these names. */
function propertyOf(name: string): string | undefined {
  if (!/^[\w -]+$/.test(name)) return undefined;
  const words = name
    .toLowerCase()
    .split(/[ _-]+/)
    .filter(Boolean);
  const titled = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("_");
  if (titled === "Any" || titled === "Assigned") return titled;
  if (titled === "Ascii") return "ASCII";
  return [name, titled].flatMap((spelling) => [`gc=${spelling}`, `sc=${spelling}`]).find(isProperty);
}

function isProperty(property: string): boolean {
  try {
    return Boolean(new RegExp(`\\p{${property}}`, "u"));
  } catch {
    return false;
  }
}

function readPoint(cursor: Cursor): number {
  if (cursor.peek() !== "\\") return cursor.next();
  const { at } = cursor;
  const [coded, octal, short, long] = cursor.match(CODED) ?? [];
  if (coded) {
    const point = octal ? Number.parseInt(octal, 8) : Number.parseInt(short ?? long ?? "", 16);
    if (point <= 0x10ffff) return point;
    throw new Stop(at, `${quoted(coded)} in this pattern is no character. Use a code up to 10FFFF.`);
  }
  cursor.next();
  if (!cursor.peek()) throw new Stop(at, "This pattern ends in a backslash. Remove it, or escape it.");
  const point = cursor.next();
  const character = String.fromCodePoint(point);
  if (point < 0x80 && !/[a-z\d]/i.test(character)) return point;
  const control = CONTROLS[character];
  if (control) return control;
  const fix = /\d/.test(character)
    ? "It cannot refer back to a group, so repeat the text."
    : "Remove the backslash, or escape it.";
  throw new Stop(at, `RE2, which reads this pattern, has no escape ${quoted(`\\${character}`)}. ${fix}`);
}
