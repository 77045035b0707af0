import { quoted, Stop } from "./problem.ts";

const SHORT: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", "\\": "\\" };
const ESCAPE = /((?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})+)|\\(u[\da-fA-F]{4}|U[\da-fA-F]{8})|\\(.)/gsu;

/** The offset after what a sticky expression matches at `at`. Unlike `exec`, this leaves no garbage. */
export function endOf(sticky: RegExp, text: string, at: number): number | undefined {
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : undefined;
}

/** The offset after the Go string that starts at `at`. */
export function endOfString(text: string, at: number): number {
  const quote = text.charAt(at);
  const isRaw = quote === "`";
  for (let index = at + 1; index < text.length; index++) {
    const character = text[index];
    if (character === quote) return index + 1;
    if (isRaw) continue;
    if (character === "\n") break;
    if (character === "\\") index++;
  }
  const fix = isRaw ? "Add the closing backtick" : `Add the closing ${quoted(quote)} on the same line`;
  throw new Stop(at, `The string that starts ${quoted(text.slice(at, at + 20).trimEnd())} is not closed. ${fix}.`);
}

/** The value of a Go string, which stands with its quotes at the offset `at`. */
export function unquote(written: string, at: number): string {
  const body = written.slice(1, -1);
  if (written[0] === "`" || !body.includes("\\")) return body;
  return body.replace(ESCAPE, (all, bytes: string | undefined, wide: string | undefined, short: string, index) => {
    if (bytes) return decodeBytes(bytes);
    const value = wide ? characterOf(Number.parseInt(wide.slice(1), 16)) : short === written[0] ? short : SHORT[short];
    if (value !== undefined) return value;
    const fix = /["']/.test(all) ? "Remove the backslash" : `For a backslash, write two: ${quoted(`\\${all}`)}`;
    throw new Stop(at + 1 + index, `${quoted(all)} is no escape that this string can hold. ${fix}.`);
  });
}

function characterOf(point: number): string | undefined {
  return point > 0x10ffff || (point >= 0xd800 && point < 0xe000) ? undefined : String.fromCodePoint(point);
}

/** Bytes that are no UTF-8 become lone surrogates, so that different strings stay different. */
function decodeBytes(escapes: string): string {
  const parts = escapes.split("\\").slice(1);
  const bytes = parts.map((part) => (part[0] === "x" ? Number.parseInt(part.slice(1), 16) : Number.parseInt(part, 8)));
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(bytes));
  } catch {
    return bytes.map((byte) => String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte)).join("");
  }
}
