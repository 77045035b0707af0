import { limitDepth, quoted, Stop } from "../problem.ts";
import { literal, readCharacters } from "./characters.ts";
import { Cursor } from "./cursor.ts";

/** `copies` is the product of the counts of nested repetitions, which RE2 limits. */
export type Pattern = { copies: number } & (
  | { kind: "character"; source: string; ignoresCase: boolean }
  | { kind: "position"; sign: string }
  | { kind: "choice"; options: Pattern[][] }
  | { kind: "repeat"; body: Pattern; least: number; most: number }
);

const MOST_COPIES = 1000;
const REPEAT = /(?:([*+?])|\{(0|[1-9]\d*)(,(0|[1-9]\d*)?)?\})\??/y;
const POSITION = /[$^]|\\[AzbB]/y;
const QUOTED = /\\Q(.*?)(?:\\E|$)/sy;
const GROUP = /\((?:\?P?<\w+>|\?([imsU]*)(?:-([imsU]+))?([:)])|(?!\?))/y;

/** Throws a `Stop` where Go's `regexp` would return an error. */
export function parsePattern(text: string): Pattern {
  if (/\p{Cs}/u.test(text)) throw new Stop(0, "This pattern holds bytes that are no UTF-8. Write whole characters.");
  const cursor = new Cursor(text);
  const pattern = readChoice(cursor, false, 0);
  if (cursor.peek()) throw new Stop(cursor.at, "A `)` in this pattern closes nothing. Add `(`, or escape it.");
  return pattern;
}

function readChoice(cursor: Cursor, startsIgnoringCase: boolean, depth: number): Pattern {
  limitDepth(depth, cursor.at);
  let ignoresCase = startsIgnoringCase;
  let row: Pattern[] = [];
  const options = [row];
  const add = (source: string) => row.push({ kind: "character", source, ignoresCase, copies: 1 });
  while (cursor.peek() && cursor.peek() !== ")") {
    const { at } = cursor;
    if (cursor.take("|")) {
      row = [];
      options.push(row);
    } else if (cursor.peek() === "(") {
      const [, set, unset, end] = cursor.match(GROUP) ?? refuseGroup(cursor);
      const inside = !unset?.includes("i") && (ignoresCase || Boolean(set?.includes("i")));
      if (end === ")") ignoresCase = inside;
      else {
        row.push(readChoice(cursor, inside, depth + 1));
        if (!cursor.take(")")) throw new Stop(at, "A `(` in this pattern is not closed. Add `)`, or escape it.");
      }
    } else if (cursor.take(".")) add("[^]");
    else if (cursor.match(POSITION)) row.push({ kind: "position", sign: cursor.text.charAt(cursor.at - 1), copies: 1 });
    else if (!readRepeat(cursor, row)) {
      const run = cursor.match(QUOTED)?.[1];
      if (run === undefined) add(readCharacters(cursor));
      else for (const character of run) add(literal(character.codePointAt(0) ?? 0));
    }
  }
  return { kind: "choice", options, copies: options.flat().reduce((most, { copies }) => Math.max(most, copies), 1) };
}

function refuseGroup({ text, at }: Cursor): never {
  const start = text.slice(at, at + 4);
  const message = /^\(\?<?[=!]/.test(start)
    ? "RE2, which reads this pattern, cannot look ahead or behind. Exclude the text separately, with `!~` or a `drop` step."
    : `RE2, which reads this pattern, has no group that starts ${quoted(start)}. Use \`(…)\`, \`(?:…)\` or \`(?P<name>…)\`.`;
  throw new Stop(at, message);
}

/** Applies a repetition, if one stands here, to the last of the row. */
function readRepeat(cursor: Cursor, row: Pattern[]): boolean {
  const match = cursor.match(REPEAT);
  if (!match) return false;
  const [written, sign, from, comma, to] = match;
  const refusal = (rest: string) =>
    new Stop(match.index, `${quoted(cursor.text.slice(match.index, cursor.at))} in this pattern ${rest}`);
  const body = row.pop();
  if (!body)
    throw refusal(
      written === "*"
        ? "has nothing to repeat. Write `.*` for any text."
        : "has nothing to repeat. Put something before it, or escape it.",
    );
  if (cursor.match(REPEAT)) throw refusal("repeats a repetition. Keep one of the two.");
  const least = sign ? Number(sign === "+") : Number(from);
  const most = sign === "?" ? 1 : sign || (comma && !to) ? Infinity : Number(to ?? from);
  const copies = most === 0 ? 1 : body.copies * Math.max(1, most === Infinity ? least : most);
  if (least > most) throw refusal("counts backwards. Put the smaller number first.");
  if (copies > MOST_COPIES)
    throw refusal(`makes over ${MOST_COPIES} repetitions in all. Use \`+\` or a smaller count.`);
  row.push({ kind: "repeat", body, least, most, copies });
  return true;
}
