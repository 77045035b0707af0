import { parts, type Syntax } from "./tree.ts";

const ESCAPE = /\\(x\p{AHex}{2}|u\p{AHex}{4}|U000\p{AHex}{5}|[0-7]{1,3}|.)/gsu;
const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  v: "\v",
  n: "\n",
  t: "\t",
  r: "\r",
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

export function isString({ type }: Syntax): boolean {
  return type === "string" || type === "concatenated_string";
}

/** A literal's decoded text, and the `interpolation` nodes of an f-string, in order. */
export function piecesOf(literal: Syntax): (string | Syntax)[] {
  return (literal.type === "string" ? [literal] : parts(literal)).flatMap((string) => {
    const prefix = prefixOf(string);
    return string.children
      .slice(1, -1)
      .map((piece) => (piece.type === "interpolation" ? piece : decode(piece, prefix)));
  });
}

export function prefixOf(literal: Syntax): string {
  return /^\w*/.exec(literal.text)?.[0].toLowerCase() ?? "";
}

function decode({ text }: Syntax, prefix: string): string {
  const lines = text.replaceAll("\r\n", "\n");
  const plain = prefix.includes("f") ? lines.replace(/([{}])\1/g, "$1") : lines;
  if (prefix.includes("r")) return plain;
  return plain.replace(ESCAPE, (written, body: string) => {
    if (/^[0-7]/.test(body)) return String.fromCodePoint(Number.parseInt(body, 8));
    return /^\w./.test(body) ? String.fromCodePoint(Number.parseInt(body.slice(1), 16)) : (ESCAPES[body] ?? written);
  });
}

/** An `integer` as a bigint and a `float` as a number; undefined for an imaginary or a huge one. */
export function numberOf({ type, text }: Syntax): bigint | number | undefined {
  const digits = text.replaceAll("_", "");
  if (type === "float") return /j$/i.test(digits) ? undefined : Number(digits);
  return /^(\d{1,30}|0x[\da-f]{1,16}|0o[0-7]{1,22}|0b[01]{1,64})$/i.test(digits) ? BigInt(digits) : undefined;
}
