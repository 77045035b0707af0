import { code, codeList, didYouMean } from "../../../../util/words.ts";
import { type Cursor, WORD } from "./cursor.ts";
import { checkedInteger } from "./literals.ts";
import type { Expression, Option } from "./tree.ts";

type Reader = (cursor: Cursor) => string;

const UNITS = new Map(Object.entries({ d: 86_400_000n, h: 3_600_000n, min: 60_000n, s: 1000n, ms: 1n }));
const PRIORITIES = choice({ critical: [], high: [], normal: [], low: [], background: [] });

const READERS = new Map<string, Reader>(
  Object.entries({
    retry: count,
    timeout: duration,
    delay: duration,
    backoff: choice({ exponential: [], linear: [], fixed: [] }),
    cache: duration,
    cache_backend: (cursor: Cursor) => `"${cursor.rawString()}"`,
    throttle: rate,
    concurrency: count,
    on_error: choice({ propagate: [], skip: [], log: [], wrap: [] }),
    lazy: choice({ true: [], false: [] }),
    priority: (cursor: Cursor) => (cursor.peek(/-?\d/y) ? count(cursor, /-?\d+/y) : PRIORITIES(cursor)),
    batch: count,
    batch_timeout: duration,
    window: choice({ tumbling: [duration], sliding: [duration, duration], count: [count] }),
    checkpoint: duration,
    join: choice({ combine_latest: [], zip: [], buffer: [duration] }),
  }),
);

/** What follows `with`. `fallback` reads that option's expression. */
export function parseOptions(cursor: Cursor, fallback: () => Expression): Option[] {
  const options: Option[] = [];
  do options.push(option(cursor, fallback));
  while ((!cursor.isInList || seesFurtherOption(cursor)) && cursor.take(","));
  return options;
}

/** A comma that no whole option follows belongs to the list around the call. A fallback is not read twice to tell. */
function seesFurtherOption(cursor: Cursor): boolean {
  return cursor.ahead(() => cursor.take(",") && option(cursor, () => "") !== undefined);
}

function option(cursor: Cursor, fallback: () => Option["value"]): Option {
  const word = cursor.peek(WORD) ?? "";
  const read = word === "fallback" ? fallback : READERS.get(word);
  const name = read && cursor.token(WORD);
  if (!read || !name) return unknownOption(cursor, word);
  if (word === "lazy" && !cursor.sees(":")) return { name, value: "true" };
  cursor.expect(":");
  return { name, value: read(cursor) };
}

function unknownOption(cursor: Cursor, word: string): never {
  const known = ["fallback", ...READERS.keys()];
  const advice = didYouMean(word, known) || ` The options are ${codeList(known, "and", 20)}.`;
  if (cursor.ahead(() => cursor.token(WORD) !== undefined && cursor.sees(":"))) {
    cursor.fail(`There is no option ${code(word)}.${advice}`);
  }
  return cursor.expected("an option", advice);
}

function count(cursor: Cursor, pattern = /\d+/y): string {
  const { text, at } = cursor.token(pattern) ?? cursor.expected("a whole number, zero or more");
  return String(checkedInteger(cursor, text, 32, at));
}

function duration(cursor: Cursor): string {
  const { at } = cursor;
  const digits = cursor.scan(/\d+/y);
  const unit = UNITS.get(cursor.token(WORD)?.text ?? "");
  if (!digits || !unit) {
    cursor.fail(`A duration is a whole number and then, with no space, ${codeList([...UNITS.keys()], "or")}.`, at);
  }
  const milliseconds = checkedInteger(cursor, digits, 64, at) * unit;
  const [name, size] = [...UNITS].find(([, each]) => milliseconds > 0n && milliseconds % each === 0n) ?? ["s", 1000n];
  return `${milliseconds / size}${name}`;
}

function rate(cursor: Cursor): string {
  if (!cursor.peek(/\d+\//y)) cursor.fail("A rate is a count, a slash and a duration, such as `100/1min`.");
  const calls = count(cursor);
  cursor.expect("/");
  return `${calls}/${duration(cursor)}`;
}

/** One of some words, each with the readers of the arguments that it takes. */
function choice(choices: Record<string, Reader[]>): Reader {
  const words = Object.keys(choices);
  return (cursor) => {
    const word = cursor.peek(WORD) ?? "";
    const readers = words.includes(word) ? choices[word] : undefined;
    if (!readers) return cursor.expected(codeList(words, "or"), didYouMean(word, words));
    cursor.scan(WORD);
    if (readers.length === 0) {
      cursor.skipBlanks();
      return word;
    }
    const values = readers.map((read, index) => {
      cursor.expect(index === 0 ? "(" : ",");
      return read(cursor);
    });
    cursor.expect(")");
    return `${word}(${values.join(", ")})`;
  };
}
