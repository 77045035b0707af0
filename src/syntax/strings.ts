// Rewrites a file's strings in place. All else stays as it was written, comments too.

import { EVENT_ID, getScalarValue, SCALAR_STYLE } from "js-yaml";
import { visit } from "jsonc-parser";
import { parseTOML, traverseNodes } from "toml-eslint-parser";
import { doubleQuoted } from "../util/words.ts";
import type { Format } from "./dialect.ts";
import { readEvents } from "./yaml-events.ts";

/** A string or a key, with its quotes or the header of its block. */
interface Written {
  start: number;
  end: number;
  value: string;
}

const FINDERS: Record<Format, (text: string) => Written[]> = {
  yaml: yamlStrings,
  json: jsonStrings,
  jsonc: jsonStrings,
  toml: tomlStrings,
};

/** Each string that `rewrite` changes is written in double quotes, where all three formats can hold any text. */
export function rewriteStrings(text: string, format: Format, rewrite: (value: string) => string): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { start, end, value } of FINDERS[format](text)) {
    const rewritten = rewrite(value);
    if (rewritten === value) continue;
    pieces.push(text.slice(done, start), doubleQuoted(rewritten));
    done = end;
  }
  return pieces.join("") + text.slice(done);
}

function yamlStrings(written: string): Written[] {
  const stream = readEvents(written);
  if (!("events" in stream)) return [];
  const { text, original } = stream;
  let previousEnd = 0;
  return stream.events.flatMap((event) => {
    if (event.type !== EVENT_ID.SCALAR || event.valueStart < 0) return [];
    const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    let [start, end] = [event.valueStart - Number(isQuoted), event.valueEnd + Number(isQuoted)];
    if (!isQuoted && event.style !== SCALAR_STYLE.PLAIN) {
      // A block starts at its header, which ends the line before its text. Its last line break stays.
      const before = text.slice(previousEnd, start);
      start = previousEnd + before.search(/[|>][-+\d]{0,2}[ \t]*(#.*)?(\r\n?|\n)$/);
      end -= /(\r\n?|\n)$/.exec(text.slice(event.valueStart, end))?.[0].length ?? 0;
    }
    previousEnd = end;
    return { start: original(start), end: original(end), value: getScalarValue(text, event) };
  });
}

function jsonStrings(text: string): Written[] {
  const found: Written[] = [];
  const add = (value: unknown, start: number, length: number): void => {
    if (typeof value === "string") found.push({ start, end: start + length, value });
  };
  visit(text, { onObjectProperty: add, onLiteralValue: add }, { allowTrailingComma: true });
  return found;
}

function tomlStrings(text: string): Written[] {
  const found: Written[] = [];
  traverseNodes(parseTOML(text, { tomlVersion: "1.1" }), {
    enterNode(node) {
      if (node.type === "TOMLQuoted" || (node.type === "TOMLValue" && node.kind === "string")) {
        found.push({ start: node.range[0], end: node.range[1], value: node.value });
      }
    },
    leaveNode() {},
  });
  return found;
}
