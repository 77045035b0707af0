// A workflow may take any variable from a secret. The runner masks only that exact value, and only outside comments.

import { posix } from "node:path";
import { labelOf, splitUrls } from "../../deploy/nodes/endpoint.ts";
import { isPlainMap } from "../../util/collections.ts";

/** Anything shorter would turn up in ordinary words and numbers. */
const SHORTEST_VALUE = 4;
/** The fields of a report that can quote a setting. */
const SENTENCES = new Set(["url", "detail", "reason", "notes", "leftToDo", "notices", "differences"]);

/** Puts `${NAME}` in the place of each variable's value, in what people read. */
export class Concealer {
  readonly #names = new Map<string, string>();

  learn(name: string, value: string): void {
    const placeholder = `\${${name}}`;
    const parts = splitUrls(value);
    const spellings = parts.flatMap((part, index) =>
      spellingsOf(part).map((text) => [text, parts.length > 1 ? `${placeholder}[${index + 1}]` : placeholder] as const),
    );
    for (const [text, shown] of [[value, placeholder] as const, ...spellings])
      if (text.length >= SHORTEST_VALUE && !this.#names.has(text.toLowerCase()))
        this.#names.set(text.toLowerCase(), shown);
  }

  text(text: string): string {
    if (this.#names.size === 0) return text;
    const values = [...this.#names.keys()].sort((a, b) => b.length - a.length).map(wholeWord);
    return text.replace(new RegExp(values.join("|"), "gi"), (value, at: number) =>
      isOwnWord(text, value, at) ? value : (this.#names.get(value.toLowerCase()) ?? "***"),
    );
  }

  report<Report>(report: Report): Report {
    const visit = (value: unknown, isSentence: boolean): unknown => {
      if (Array.isArray(value)) return value.map((item) => visit(item, isSentence));
      if (typeof value === "string") return isSentence ? this.text(value) : value;
      if (!isPlainMap(value)) return value;
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, visit(item, SENTENCES.has(key))]));
    };
    return visit(report, false) as Report;
  }
}

/** A report names a node without its credentials, and an error may name only its host. */
function spellingsOf(part: string): string[] {
  const url = /^https?:\/\//i.test(part) && URL.canParse(part) ? new URL(part) : undefined;
  if (url) return [part, labelOf(url), url.origin, url.host, url.hostname];
  const [, user = "", host = ""] = /^(?:([^@/]+)@)?([^@/:]+)(?::|$)/.exec(part) ?? [];
  return [part, posix.normalize(part).replace(/\/$/, ""), user, host];
}

/** A value may be a word such as "deploy". Outside backticks, a word of a sentence is pipegate's own. */
function isOwnWord(text: string, value: string, at: number): boolean {
  const [before, after] = [text.slice(0, at), text.slice(at + value.length)];
  const isQuoted = before.split("`").length % 2 === 0;
  return /^[a-z]+$/i.test(value) && !isQuoted && /(^|\s)$/.test(before) && /^[.,;]?(\s|$)/.test(after);
}

function wholeWord(text: string): string {
  const escaped = text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return `${/^\w/.test(text) ? "\\b" : ""}${escaped}${/\w$/.test(text) ? "\\b" : ""}`;
}
