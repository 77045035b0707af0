import type { Cursor } from "./cursor.ts";
import type { Expression } from "./tree.ts";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", "\\": "\\", '"': '"', $: "$" };
const LETTERS = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, letter]));

/** The compiler does not report a number that overflows: it throws. */
export function checkedInteger(cursor: Cursor, digits: string, bits: 32 | 64, at: number): bigint {
  if (/^-?0\d/.test(digits)) cursor.fail("An integer cannot start with a zero. Remove it.", at);
  const value = digits.length <= 20 ? BigInt(digits) : undefined;
  if (value !== undefined && BigInt.asIntN(bits, value) === value) return value;
  return cursor.fail(`This number does not fit in ${bits} bits. Use a smaller one.`, at);
}

export function parseNumber(cursor: Cursor): Expression | undefined {
  const number = cursor.token(/-?\d+(\.\d+)?/y);
  if (!number) return undefined;
  const { text, at } = number;
  if (!text.includes(".")) return { kind: "literal", at, type: "Int", text: `${checkedInteger(cursor, text, 64, at)}` };
  if (text.startsWith("-")) cursor.fail("The language has no negative Float literals. Pass the value as an input.", at);
  const shortest = String(Number(text));
  const canonical = /^\d+$/.test(shortest) ? `${shortest}.0` : /^[\d.]+$/.test(shortest) ? shortest : text;
  return { kind: "literal", at, type: "Float", text: canonical };
}

/** From the opening quote. `inner` reads what stands in a `${…}`. */
export function parseString(cursor: Cursor, inner: () => Expression): Expression {
  const at = cursor.at++;
  const parts: (string | Expression)[] = [];
  let text = "";
  while (!cursor.take('"')) {
    if (cursor.ended) cursor.fail("This string never ends. Close it with a double quote.", at);
    if (cursor.scan(/\$\{/y)) {
      if (cursor.peek(/\s/y)) cursor.fail("No space may follow `${`. Remove it.");
      parts.push(text, inner());
      text = "";
      if (!cursor.scan(/\}/y)) cursor.expected("`}`");
    } else text += cursor.scan(/[^"\\$]+|\$/y) ?? escaped(cursor);
  }
  return { kind: "string", at, parts: [...parts, text] };
}

/** The inverse of reading a string's text. */
export function withEscapes(text: string): string {
  return text.replace(/[\n\t\r\\"]|\$(?=\{)/g, (character) => `\\${LETTERS.get(character)}`);
}

function escaped(cursor: Cursor): string {
  const character = ESCAPES[cursor.text.charAt(cursor.at + 1)];
  if (!character) cursor.fail('This escape is unknown. There are only `\\n`, `\\t`, `\\r`, `\\"`, `\\$` and `\\\\`.');
  cursor.at += 2;
  return character;
}
