import type { FindingLog } from "../../../../syntax/finding.ts";
import { MOST_DEPTH, tooDeep } from "../../../../syntax/limits.ts";
import { code, codePointName, visible } from "../../../../util/words.ts";
import type { Field, Name } from "./tree.ts";

export const WORD = /[A-Za-z_][\w-]*/y;
const BLANKS = /[ \t\r\n]+|#[^\n]*/y;
const RESERVED = new Set(
  "type in out if else true false use as and or not when branch otherwise with lazy match is".split(" "),
);

/** Abandons one declaration. */
export class Misparse extends Error {
  constructor(
    message: string,
    readonly at: number,
  ) {
    super(message);
  }
}

/** A position in the text. The language has no token stream: what a character means depends on what is expected. */
export class Cursor {
  readonly text: string;
  at = 0;
  #depth = 0;
  #lists = 0;
  #trappedAt = -1;

  constructor(readonly log: FindingLog) {
    this.text = log.source.text;
    this.skipBlanks();
  }

  get ended(): boolean {
    return this.at >= this.text.length;
  }

  /** Whether a comma here could end an item of some list. */
  get isInList(): boolean {
    return this.#lists > 0;
  }

  sees(symbol: string): boolean {
    return this.text.startsWith(symbol, this.at);
  }

  /** What a sticky pattern matches here. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  /** Moves past a match, but not past the blanks after it. */
  scan(pattern: RegExp): string | undefined {
    const text = this.peek(pattern);
    this.at += text?.length ?? 0;
    return text;
  }

  skipBlanks(): void {
    while (this.scan(BLANKS));
  }

  token(pattern: RegExp): Name | undefined {
    const { at } = this;
    const text = this.scan(pattern);
    if (text === undefined) return undefined;
    this.skipBlanks();
    return { text, at };
  }

  take(symbol: string): boolean {
    if (!this.sees(symbol)) return false;
    this.at += symbol.length;
    this.skipBlanks();
    return true;
  }

  expect(symbol: string): void {
    if (!this.take(symbol)) this.expected(code(symbol));
  }

  keyword(word: string): boolean {
    return this.sees(word) && this.peek(WORD) === word && this.take(word);
  }

  /** A keyword that may continue what came before. The compiler commits to one on seeing its letters alone. */
  continuation(word: string): Name | undefined {
    const { at } = this;
    if (this.keyword(word)) return { text: word, at };
    if (this.sees(word) && this.#trappedAt !== at) {
      this.#trappedAt = at;
      const message = `The compiler reads the start of this name as the keyword ${code(word)}, continuing the line before, and then fails. Rename it, or put it straight after an \`in\`, \`type\` or \`out\` line.`;
      this.log.error("constellation/keyword-prefix", at, message);
    }
    return undefined;
  }

  /** `what` completes "Expected …". */
  name(what: string): Name {
    const word = this.peek(WORD);
    return (word !== undefined && !RESERVED.has(word) && this.token(WORD)) || this.expected(what);
  }

  /** `a.b.c`, with no blanks inside. */
  dottedWords(): string[] {
    const words = [this.scan(WORD) ?? this.expected("a name")];
    for (let next = this.scan(/\.[A-Za-z_][\w-]*/y); next; next = this.scan(/\.[A-Za-z_][\w-]*/y)) {
      words.push(next.slice(1));
    }
    this.skipBlanks();
    return words;
  }

  qualifiedName(): Name {
    const { at } = this;
    const words = this.dottedWords();
    const reserved = words.find((word) => RESERVED.has(word));
    if (reserved) this.fail(`${code(reserved)} is a reserved word, so it cannot be part of this name.`, at);
    return { text: words.join("."), at };
  }

  /** Text between double quotes, in which a backslash means nothing. */
  rawString(): string {
    return this.token(/"[^"]*"/y)?.text.slice(1, -1) ?? this.expected("text in double quotes");
  }

  /** Items between commas, up to and including `close`. */
  list<Item>(close: string, item: () => Item, { mayBeEmpty = false } = {}): Item[] {
    const items: Item[] = [];
    if (mayBeEmpty && this.take(close)) return items;
    this.#lists++;
    try {
      for (;;) {
        items.push(item());
        if (this.take(close)) return items;
        const comma = this.at;
        if (!this.take(",")) this.expected(`\`,\` or ${code(close)}`);
        if (this.sees(close)) this.fail("A trailing comma is not allowed. Remove it.", comma);
      }
    } finally {
      this.#lists--;
    }
  }

  /** `a: …, b: … }`. */
  fields<Value>(value: () => Value): Field<Value>[] {
    const field = (): Field<Value> => {
      const name = this.name("a field's name");
      this.expect(":");
      return { name, value: value() };
    };
    return this.list("}", field, { mayBeEmpty: true });
  }

  nested<Result>(read: () => Result): Result {
    if (this.#depth > MOST_DEPTH) throw tooDeep(this.at);
    this.#depth++;
    try {
      return read();
    } finally {
      this.#depth--;
    }
  }

  /** Runs `test`, and returns to where it began. Text that does not parse fails it. */
  ahead(test: () => boolean): boolean {
    const { at } = this;
    try {
      return test();
    } catch (error) {
      if (error instanceof Misparse) return false;
      throw error;
    } finally {
      this.at = at;
    }
  }

  fail(message: string, at = this.at): never {
    throw new Misparse(message, at);
  }

  expected(what: string, advice = ""): never {
    this.fail(`Expected ${what}, but found ${this.#found()}.${advice || this.#advice()}`);
  }

  /** After a stray quote any word may be the inside of a string, and so a secret: only reserved ones are quoted. */
  #found(): string {
    if (this.ended) return "the end of the file";
    const word = this.peek(WORD);
    if (word) return RESERVED.has(word) ? `the reserved word ${code(word)}` : "a name";
    if (this.peek(/\d/y)) return "a number";
    const point = this.text.codePointAt(this.at) ?? 0;
    const character = code(visible(String.fromCodePoint(point)));
    return point < 0x80 ? character : `${character} (${codePointName(point)})`;
  }

  #advice(): string {
    if (this.sees(";")) return " The language has no semicolons.";
    if (this.sees("'")) return " Text goes in double quotes.";
    if (this.peek(/\/[/*]|(?<=\/ ?)[/*]/y)) return " A comment starts with `#`.";
    if (this.peek(/&&|\|\||!(?!=)/y)) return " The Boolean operators are `and`, `or` and `not`.";
    return "";
  }
}
