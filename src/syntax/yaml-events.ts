import { type Event, parseEvents, YAMLException } from "js-yaml";
import { MOST_DEPTH, tooDeep } from "./limits.ts";

export interface EventStream {
  events: Event[];
  /** The text that the events' offsets refer to. */
  text: string;
  /** Turns such an offset into one in the file. */
  original(offset: number): number;
}

export interface YamlFailure {
  reason: string;
  at: number;
}

const PADDING = " ".repeat(32);
const MOST_CHARACTERS_REPARSED = 50_000_000;

/**
 * The specification wants every line of a flow collection or a quoted string indented past its key. The parsers that
 * runtimes use (libyaml and its ports) do not, and people rely on that, most of all for a closing bracket. Indentation
 * means nothing inside those constructs, so such a line is padded and the text parsed again.
 */
export function readEvents(written: string): EventStream | YamlFailure {
  const padded: number[] = [];
  const original = (offset: number): number =>
    offset - PADDING.length * (padded.findLastIndex((at) => at < offset) + 1);
  for (let text = written, attempts = 0; ; attempts++) {
    try {
      return { events: parseEvents(text, { maxDepth: MOST_DEPTH + 2 }), text, original };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const at = error.mark?.position ?? 0;
      if (error.reason.includes("maxDepth")) throw tooDeep(original(at));
      if (error.reason !== "deficient indentation") return { reason: error.reason, at: original(at) };
      const failure = { reason: "indent this line past the key that it belongs to", at: original(at) };
      if (at >= text.length || attempts * text.length > MOST_CHARACTERS_REPARSED) return failure;
      const lineStart = Math.max(text.lastIndexOf("\n", at - 1), text.lastIndexOf("\r", at - 1)) + 1;
      const [head, rest] = [text.slice(0, lineStart), text.slice(lineStart)];
      const startsLine = text.slice(lineStart, at).trim() === "";
      const mended = startsLine ? PADDING + rest : rest.replace(/.*/, withoutSeparatingTabs);
      if (mended === rest) return failure;
      if (startsLine) padded.push(lineStart);
      text = head + mended;
    }
  }
}

/** The library takes the tab in `a:<tab>[1,<tab>2]` for indentation. One inside a string stays. */
function withoutSeparatingTabs(line: string): string {
  return line.replace(/"(?:[^"\\]|\\.)*"|'[^']*'|[ \t]+/g, (token, at: number) => {
    const separates =
      /^\s/.test(token) && at > 0 && /^[:,[{]|[,[\]{}]$/.test(`${line[at - 1]}${line[at + token.length]}`);
    return separates ? " ".repeat(token.length) : token;
  });
}
