import { MASK, maskByPattern } from "../../secrets/patterns.ts";
import { UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";

/** `${NAME}` or `${NAME:-fallback}`; `$${` is a literal `${`. */
const REFERENCE = /\$(\$?)\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;
const SHORTEST_SECRET = 4;

/** The environment's variables, and which of their values must appear in no output. */
export class Variables {
  readonly #secrets = new Set<string>();

  constructor(
    private readonly env: NodeJS.ProcessEnv,
    private readonly onSecret?: (value: string) => void,
  ) {}

  /** An empty value counts as missing, since that is what a workflow gives for a secret that is not set. */
  require(name: string): string {
    const value = this.env[name]?.trim();
    if (value) return value;
    throw new UsageError(`The variable ${code(name)} is not set, or is empty. Set it in the environment.`);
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
      return isSecret(name) ? this.hide(value) : value;
    });
  }

  hide(value: string): string {
    if (value.length >= SHORTEST_SECRET && !this.#secrets.has(value)) {
      this.#secrets.add(value);
      this.onSecret?.(value);
    }
    return value;
  }

  /** Runtimes and commands quote what they were given, so all that they say passes through here. */
  redact(text: string): string {
    const longestFirst = [...this.#secrets].sort((a, b) => b.length - a.length);
    return maskByPattern(longestFirst.reduce((redacted, secret) => redacted.replaceAll(secret, MASK), text));
  }
}
