import { MASK, maskByPattern } from "../../secrets/patterns.ts";
import { spellingsOf } from "../../secrets/spellings.ts";
import { UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";

/** `${NAME}` or `${NAME:-fallback}`; `$${` is a literal `${`. */
const REFERENCE = /\$(\$?)\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;
const SHORTEST_SECRET = 4;
const SHORTEST_PIECE = 6;
/** Go's YAML library, for one, quotes the start of a value and three dots. */
const SHORTENED = /[^\s"'`]{4,}(?=\.\.\.|…)/g;

/** The environment's variables, and which of their values must appear in no output. */
export class Variables {
  readonly #secrets = new Set<string>();

  constructor(
    private readonly env: NodeJS.ProcessEnv,
    private readonly onSecret?: (value: string) => void,
    private readonly onVariable?: (name: string, value: string) => void,
  ) {}

  /** An empty value counts as missing, since that is what a workflow gives for a secret that is not set. */
  require(name: string): string {
    const value = this.env[name]?.trim();
    if (value) return value;
    throw new UsageError(`The variable ${code(name)} is not set, or is empty. Set it in the environment.`);
  }

  /** A value for a file: as it is, and hidden. Undefined when it is missing. */
  secretValue(name: string): string | undefined {
    const value = this.env[name];
    return value?.trim() ? this.hide(value) : undefined;
  }

  /** `own` are variables of pipegate's, which the environment does not have. */
  expand(
    text: string,
    own: Readonly<Record<string, string>> = {},
    isSecret: (name: string) => boolean = () => false,
  ): string {
    return text.replace(REFERENCE, (whole, escaped: string, name: string, fallback: string | undefined) => {
      if (escaped) return whole.slice(1);
      if (Object.hasOwn(own, name)) return own[name] as string;
      const value = fallback !== undefined && !this.env[name] ? fallback : this.require(name);
      if (value !== fallback) this.onVariable?.(name, value);
      return isSecret(name) ? this.hide(value) : value;
    });
  }

  /** Undefined when a variable is missing, for the settings of a target that this run does not deploy. */
  tryExpand(text: string): string | undefined {
    try {
      return this.expand(text);
    } catch {
      return undefined;
    }
  }

  /** The caller is told too, so that it can keep the value out of what other programs print. */
  hide(value: string): string {
    if (value.length >= SHORTEST_SECRET && !this.#secrets.has(value)) this.onSecret?.(value);
    this.conceal(value);
    return value;
  }

  /** Keeps a value out of all that passes `redact`, however a runtime may spell it. */
  conceal(value: string): void {
    for (const spelling of spellingsOf(value).filter(({ length }) => length >= SHORTEST_SECRET)) {
      // A quote in a message has its white space folded, and its backticks replaced.
      this.#secrets.add(spelling).add(spelling.replace(/\s+/g, " ").replaceAll("`", "'"));
    }
  }

  /** Masks any stretch of a secret, for a tool that shows only the text around a fault. It may mask ordinary words too. */
  redactPieces(text: string): string {
    const piecesOf = (whole: string): string[] =>
      Array.from({ length: Math.max(0, whole.length - SHORTEST_PIECE + 1) }, (_, at) =>
        whole.slice(at, at + SHORTEST_PIECE),
      );
    const pieces = new Set([...this.#secrets].flatMap(piecesOf));
    let [shown, end] = ["", 0];
    for (let at = 0; at < text.length; at++) {
      if (pieces.has(text.slice(at, at + SHORTEST_PIECE))) {
        if (at >= end) shown += MASK;
        end = at + SHORTEST_PIECE;
      } else if (at >= end) shown += text[at];
    }
    return shown;
  }

  /** Runtimes and commands quote what they were given, so all that they say passes through here. */
  redact(text: string): string {
    const longestFirst = [...this.#secrets]
      .filter(({ length }) => length >= SHORTEST_SECRET)
      .sort((a, b) => b.length - a.length);
    const masked = longestFirst.reduce((redacted, secret) => redacted.replaceAll(secret, MASK), text);
    const startsOne = (start: string): boolean => longestFirst.some((secret) => secret.startsWith(start));
    return maskByPattern(masked.replace(SHORTENED, (start) => (startsOne(start) ? MASK : start)));
  }
}
