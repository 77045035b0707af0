// The tokens of Go's text/template. Text outside the actions, and comments, leave none.
import { quoted, Stop } from "../promql/problem.ts";
import { endOf, endOfString, unquote } from "../promql/strings.ts";

export interface Token {
  /** A `field` is `.name`; a `literal` is a number or a character; `text` is more than space between actions. */
  kind: "word" | "field" | "variable" | "string" | "literal" | "sign" | "text" | "end";
  text: string;
  at: number;
  isAfterSpace: boolean;
}

const OPENING = /\{\{(?:-[ \t\r\n])?/y;
const CLOSING = /(?:[ \t\r\n]-)?\}\}/y;
const SPACE = /[ \t\r\n]*/y;
const NAME = /(?:\$|\.(?!\d)|(?!\d)[\p{L}\p{Nd}_])[\p{L}\p{Nd}_]*/uy;
const AFTER_NAME = /[ \t\r\n.,|:()]|\}\}|$/y;
const NUMBER = /[+-]?(?:0[xX](?:[pP][+-]|[\w.])*|(?:[eE][+-]|[\w.])*)(?:[+-](?:[eE][+-]|[\w.])*)?/y;

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  const add = (kind: Token["kind"], at: number, sign = "") =>
    tokens.push({ kind, text: sign, at, isAfterSpace: false });
  let at = 0;
  for (let opening = text.indexOf("{{"); opening >= 0; opening = text.indexOf("{{", at)) {
    if (text.slice(at, opening).trim()) add("text", at);
    at = endOf(OPENING, text, opening) ?? opening;
    if (text.startsWith("/*", at)) at = endOfComment(text, at);
    else {
      add("sign", opening, "{{");
      at = readAction(text, at, opening, tokens);
    }
  }
  add("end", text.length);
  return tokens;
}

function endOfComment(text: string, at: number): number {
  const last = text.indexOf("*/", at + 2);
  const end = last < 0 ? undefined : endOf(CLOSING, text, last + 2);
  if (end === undefined) throw new Stop(at, "This comment is not closed. End it with `*/}}`, without a space between.");
  return end;
}

function readAction(text: string, start: number, opening: number, tokens: Token[]): number {
  for (let end = start; ; ) {
    const at = endOf(SPACE, text, end) ?? end;
    const isAfterSpace = at > end;
    const closed = endOf(CLOSING, text, at) ?? (isAfterSpace ? endOf(CLOSING, text, at - 1) : undefined);
    if (closed !== undefined) {
      tokens.push({ kind: "sign", text: "}}", at, isAfterSpace });
      return closed;
    }
    if (at === text.length || text[at] === "}" || text.startsWith("{{", at)) {
      const action = text.slice(opening, at + 1).replace(/\s+/g, " ");
      throw new Stop(opening, `The action ${quoted(action.trim())} is not closed. End it with \`}}\`.`);
    }
    const [kind, after] = scan(text, at);
    tokens.push({ kind, text: text.slice(at, after), at, isAfterSpace });
    end = after;
  }
}

function scan(text: string, at: number): [Token["kind"], number] {
  const first = text.charAt(at);
  const name = endOf(NAME, text, at);
  if (name !== undefined) {
    if (text[name] !== "}" && endOf(AFTER_NAME, text, name) === undefined) {
      const fix =
        text[name] === "-" || text[name] === "["
          ? 'Read such a label with `index $labels "name"`.'
          : "Remove it, or put a space before it.";
      throw new Stop(
        name,
        `${quoted(text.charAt(name))} cannot follow ${quoted(text.slice(at, name))} in a template. ${fix}`,
      );
    }
    return [first === "$" ? "variable" : first !== "." ? "word" : name > at + 1 ? "field" : "sign", name];
  }
  if (first === '"' || first === "`" || first === "'") {
    const end = endOfString(text, at);
    const value = unquote(text.slice(at, end), at);
    if (first !== "'") return ["string", end];
    if ([...value].length === 1) return ["literal", end];
    throw new Stop(at, `Single quotes hold one character in a template. Write ${quoted(`"${value}"`)}.`);
  }
  if (!/[\d.+-]/.test(first)) return ["sign", at + (text.startsWith(":=", at) ? 2 : 1)];
  const end = endOf(NUMBER, text, at) ?? at + 1;
  if (isNumber(text.slice(at, end))) return ["literal", end];
  const fix =
    end > at + 1 ? "Correct it, or put it in double quotes." : "Templates have no arithmetic, so compute in `expr`.";
  throw new Stop(at, `${quoted(text.slice(at, end))} is no number that a template can read. ${fix}`);
}

const DIGITS = String.raw`\d+(?:_\d+)*`;
const HEX = String.raw`[\da-f]+(?:_[\da-f]+)*`;
const DECIMAL = String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?`;
const FLOAT = String.raw`(?:${DECIMAL}|0x(?:_?${HEX}(?:\.(?:${HEX})?)?|\.${HEX})p[+-]?${DIGITS})`;
const REAL_OR_COMPLEX = new RegExp(`^[+-]?${FLOAT}(?:i|[+-]${FLOAT}i)?$`, "i");
const INTEGER = /^[+-]?(?:0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/i;

export function isInteger(written: string): boolean {
  return INTEGER.test(written);
}

function isNumber(written: string): boolean {
  const size = written.replace(/^[+-]|_/g, "");
  if (!isInteger(written)) return /[.epi]/i.test(written) && REAL_OR_COMPLEX.test(written) && Number(size) !== Infinity;
  const most = written[0] === "-" ? 2n ** 63n : written[0] === "+" ? 2n ** 63n - 1n : 2n ** 64n - 1n;
  return size.length < 100 && BigInt(size.replace(/^0(?=\d)/, "0o")) <= most;
}
