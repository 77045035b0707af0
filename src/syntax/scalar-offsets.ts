import type { Node } from "./node.ts";
import type { Source } from "./source.ts";

const ESCAPE = /\\(?:x(\w{2})|u(\w{4})|U(\w{8})|(.))/sy;
/** Escapes that stand for a blank, and that of a line break, which stands for nothing. */
const BLANK_ESCAPE = /[ntrvf_LP\s]/;

/**
 * Where each character of a scalar's `text` is written, and last where it ends. Folding and indentation change only the
 * blanks, so the other characters are matched in their order. A blank is placed right after the character before it.
 */
export function offsetsOf(source: Source, node: Node, text: string): Uint32Array {
  const written = source.text;
  let at = (node.aliasOf ?? node).at ?? 0;
  // A block scalar starts at its indentation, so a quote here is the scalar's own.
  const quote = /["']/.test(written.charAt(at)) ? written[at++] : undefined;
  const offsets = new Uint32Array(text.length + 1);

  /** Moves past the next character that is no blank. Returns where it starts, and how long it is in `text`. */
  function take(): [start: number, length: number] {
    for (;;) {
      const start = at;
      ESCAPE.lastIndex = at;
      const escaped = quote === '"' ? ESCAPE.exec(written) : null;
      if (!escaped) {
        at += quote === "'" && written[at] === "'" ? 2 : 1;
        if (!/\s/.test(written.charAt(start))) return [Math.min(start, written.length), 1];
        continue;
      }
      at = ESCAPE.lastIndex;
      const digits = escaped[1] ?? escaped[2] ?? escaped[3];
      const character = digits ? String.fromCodePoint(Number.parseInt(digits, 16)) : (escaped[4] as string);
      if (!(digits ? /\s/ : BLANK_ESCAPE).test(character)) return [start, character.length];
    }
  }

  for (let index = 0; index < text.length; ) {
    const [start, length] = /\s/.test(text.charAt(index)) ? [at, 1] : take();
    offsets.fill(start, index, index + length);
    index += length;
  }
  offsets[text.length] = Math.min(at, written.length);
  return offsets;
}
