import { codePointName } from "../../../../util/words.ts";
import { numberOf } from "./numbers.ts";
import { type Problem, quoted, Stop } from "./problem.ts";
import { endOf, endOfString, unquote } from "./strings.ts";

const SPACE = /[ \t\r\n]*(?:#[^\r\n]*)?/y;
const WORD = /[\w:]+/y;
/** All that starts like a number, so that `5min` is one mistake. */
const NUMBER = /0[xX][\w.]*|\.?\d(?:[eE][+-]|[\w.])*/y;
const SIGN = /[=!][=~]|[<>][=/]|./suy;
const OPENING = /[ \t\r\n]*\(/y;

/** The token at hand, and the problems found so far. */
export class Scanner {
  readonly problems: Problem[] = [];
  kind: "word" | "number" | "string" | "sign" | "end" = "end";
  text = "";
  /** A word in lower case, as keywords ignore case; otherwise the text. */
  key = "";
  at = 0;
  private end = 0;
  private previous = "";
  private said: Set<string> | undefined;
  private readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  /** Moves on, and gives the text of the token that was at hand. */
  next(): string {
    const { source } = this;
    let at = this.end;
    while (at < source.length && " \t\r\n#".includes(source[at] as string)) at = endOf(SPACE, source, at) ?? at;
    const first = source.charAt(at);
    let end: number | undefined;
    if ((first >= "a" && first <= "z") || (first >= "A" && first <= "Z") || first === "_" || first === ":") {
      this.kind = "word";
      end = endOf(WORD, source, at);
    } else if (first === '"' || first === "'" || first === "`") {
      this.kind = "string";
      end = endOfString(source, at);
    } else {
      end = first >= "." && first <= "9" ? endOf(NUMBER, source, at) : undefined;
      this.kind = end ? "number" : first ? "sign" : "end";
      end ??= endOf(SIGN, source, at);
    }
    this.previous = this.text;
    this.at = at;
    this.end = end ?? at;
    this.text = source.slice(at, this.end);
    this.key = this.kind === "word" ? this.text.toLowerCase() : this.text;
    return this.previous;
  }

  is(key: string): boolean {
    return this.key === key;
  }

  /** Whether a parenthesis follows the token at hand. */
  isCall(): boolean {
    return endOf(OPENING, this.source, this.end) !== undefined;
  }

  take(key: string): boolean {
    if (this.key !== key) return false;
    this.next();
    return true;
  }

  /** In brackets a colon starts no name. */
  takeColon(): boolean {
    if (this.text[0] !== ":") return false;
    this.end = this.at + 1;
    this.text = ":";
    this.next();
    return true;
  }

  expect(key: string): void {
    if (!this.take(key)) this.unexpected(quoted(key));
  }

  /** Takes the bracket that closes the one at `opening`. */
  close(bracket: string, opening: number, wanted?: string): void {
    if (this.take(bracket)) return;
    if (this.kind !== "end") this.unexpected(wanted ? `${wanted} or ${quoted(bracket)}` : quoted(bracket));
    const start = this.source.slice(opening, opening + 30).replace(/\s+/g, " ");
    throw new Stop(opening, `The bracket that starts ${quoted(start.trim())} is not closed. Add ${quoted(bracket)}.`);
  }

  unexpected(wanted: string, fix = `Prometheus expects ${wanted} there.`): never {
    const before = quoted(this.previous);
    if (this.kind === "end") {
      const at = Math.max(0, this.source.trimEnd().length - 1);
      throw new Stop(
        at,
        this.previous ? `The expression ends after ${before}. ${fix}` : `The expression is empty. ${fix}`,
      );
    }
    const point = this.text.codePointAt(0) ?? 0;
    const isOdd = point < 32 || point > 126;
    const found = isOdd ? `The character ${codePointName(point)}` : quoted(this.text);
    throw new Stop(this.at, `${found} cannot ${this.previous ? `follow ${before}` : "start an expression"}. ${fix}`);
  }

  string(): string {
    if (this.kind !== "string") this.unexpected("a string in quotes");
    if (this.text.includes("\ufffd"))
      throw new Stop(this.at, "This string holds a broken character, U+FFFD. Retype it.");
    const value = unquote(this.text, this.at);
    this.next();
    return value;
  }

  isNumber(): boolean {
    return this.kind === "number" || this.key === "inf" || this.key === "nan";
  }

  /** A duration counts as its seconds. */
  number(wanted: string): number {
    if (!this.isNumber()) this.unexpected(wanted);
    const value = numberOf(this.key);
    if (value === undefined) {
      const fix =
        "A duration has whole numbers with the units y, w, d, h, m, s and ms, largest first, such as `1h30m`.";
      throw new Stop(this.at, `${quoted(this.text)} is no number or duration that Prometheus can read. ${fix}`);
    }
    this.next();
    return value;
  }

  error(at: number, message: string): void {
    this.problems.push({ at, severity: "error", rule: "prometheus/promql", message });
  }

  suspect(at: number, message: string): void {
    this.problems.push({ at, severity: "warning", rule: "prometheus/suspect-query", message });
  }

  /** For what only some servers take. Each is said once. */
  dependsOnVersion(at: number, message: string): void {
    this.said ??= new Set();
    if (this.said.has(message)) return;
    this.said.add(message);
    this.problems.push({ at, severity: "warning", rule: "prometheus/version-dependent", message });
  }
}
