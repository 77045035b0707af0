/** Any of TOML's four kinds of string. One that is never closed runs to the end of its line, or of the file. */
export const STRING =
  /"""(?:[^"\\]+|\\[\s\S]?|"(?!""))*(?:"{3,5}|$)|'''[\s\S]*?(?:'{3,5}|$)|"(?:[^"\\\n]+|\\.?)*"?|'[^'\n]*'?/;

const ESCAPE = /\\(?:[ \t]*\r?\n\s*|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/g;
const SHORT_ESCAPES: Record<string, string> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", e: "\u001b" };

/** Text that was made from other text, and knows where each of its characters came from. */
export interface Derived {
  text: string;
  /** The offset in the earlier text. Within a replacement it is the start of what was replaced, or with `end` its end. */
  origin(offset: number, side?: "start" | "end"): number;
}

/** `String.replace` that keeps positions. `replacement` returns undefined to leave a match alone. */
export function rewrite(
  earlier: string,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string | undefined,
): Derived {
  const edits: { start: number; end: number; oldStart: number; oldEnd: number }[] = [];
  let [text, copied] = ["", 0];
  for (const match of earlier.matchAll(pattern)) {
    const inserted = replacement(match);
    if (inserted === undefined) continue;
    text += earlier.slice(copied, match.index);
    copied = match.index + match[0].length;
    edits.push({ start: text.length, end: text.length + inserted.length, oldStart: match.index, oldEnd: copied });
    text += inserted;
  }
  return {
    text: text + earlier.slice(copied),
    origin(offset, side = "start") {
      const character = side === "end" ? offset - 1 : offset;
      let count = 0;
      for (let high = edits.length; count < high; ) {
        const middle = (count + high) >>> 1;
        if ((edits[middle]?.start ?? 0) <= character) count = middle + 1;
        else high = middle;
      }
      const edit = edits[count - 1];
      if (!edit) return offset;
      if (character >= edit.end) return offset - edit.end + edit.oldEnd;
      return side === "end" ? edit.oldEnd : edit.oldStart;
    },
  };
}

/** The content of a quoted TOML string, with offsets into `quoted`. */
export function contentOf(quoted: string): Derived {
  const [opening = "", triple] = /^("""|''')(?:\r?\n)?|^./.exec(quoted) ?? [];
  const inner = quoted.slice(opening.length, triple ? -3 : -1);
  const { text, origin } = rewrite(inner, ESCAPE, ([written]) => (quoted[0] === '"' ? unescaped(written) : undefined));
  return { text, origin: (offset, side) => opening.length + origin(offset, side) };
}

function unescaped(written: string): string {
  const letter = written.charAt(1);
  if (/\s/.test(letter)) return "";
  if (written.length > 2) return String.fromCodePoint(Math.min(Number.parseInt(written.slice(2), 16), 0x10ffff));
  return SHORT_ESCAPES[letter] ?? letter;
}
