// Patterns written for Python, Go or Java have flags, anchors and escapes that JavaScript's Unicode mode refuses.

const ANCHORS: Record<string, string> = { "\\A": "^", "\\z": "$", "\\Z": "$" };
const ESCAPE = /\\[pP](?:\{[^{}]*\}|[A-Z])|\\u\{\w+\}|\\./gsu;
const TOKEN = new RegExp(`${ESCAPE.source}|\\[(?:\\\\.|[^\\\\\\]])*\\]|\\{\\d+,?\\d*\\}|.`, "gsu");

export function lenientRegExp(written: string, unicode: string): RegExp {
  const [, flags = "", rest = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(written) ?? [];
  const pattern = rest.replace(/\\./gs, (escaped) => ANCHORS[escaped] ?? escaped);
  try {
    return new RegExp(pattern, flags + unicode);
  } catch {
    // The older mode takes nearly anything, but reads `\p{L}` as four letters.
    const needsUnicode = pattern.match(ESCAPE)?.some((escaped) => /^\\[pP]./.test(escaped));
    return needsUnicode ? new RegExp(pattern.replace(TOKEN, strictToken), `${flags}u`) : new RegExp(pattern, flags);
  }
}

function strictToken(token: string): string {
  if (token.startsWith("\\")) return strictEscape(token);
  if (token.length === 1) return /[{}\]]/.test(token) ? `\\${token}` : token;
  if (!token.startsWith("[")) return token;
  // A dash beside a class, as in `[\w-.]`, is no range.
  const parts = token.match(new RegExp(`${ESCAPE.source}|.`, "gsu")) ?? [];
  const isClass = (part = ""): boolean => /^\\[dswp]/i.test(part);
  const strict = (part: string, index: number): string =>
    part === "-" && (isClass(parts[index - 1]) || isClass(parts[index + 1])) ? "\\-" : strictEscape(part);
  return parts.map(strict).join("");
}

function strictEscape(escaped: string): string {
  if (/^\\[^A-Za-z\d]$/su.test(escaped)) return `\\u{${escaped.codePointAt(1)?.toString(16)}}`;
  const [, sign, name] = /^\\([pP])\{?(?:Is)?([\w=]+)\}?$/.exec(escaped) ?? [];
  if (!name) return escaped;
  try {
    return new RegExp(`\\${sign}{${name}}`, "u").source;
  } catch {
    return `\\${sign}{Script=${name}}`;
  }
}
