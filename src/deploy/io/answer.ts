import { isDeepStrictEqual } from "node:util";
import type { Answer } from "../../model/http.ts";
import { Rejected, Unsettled } from "../../model/runtime-errors.ts";
import { isPlainMap } from "../../util/collections.ts";
import { code } from "../../util/words.ts";
import type { Reply } from "./transport.ts";

const LONGEST_QUOTE = 400;

export class NodeAnswer implements Answer {
  readonly status: number;
  readonly bytes: Buffer;

  constructor(
    private readonly route: string,
    reply: Reply,
  ) {
    this.status = reply.status;
    this.bytes = reply.bytes;
  }

  get text(): string {
    return this.bytes.toString();
  }

  get json(): unknown {
    try {
      return JSON.parse(this.text);
    } catch {
      return undefined;
    }
  }

  orThrow(): this {
    if (this.status >= 200 && this.status < 300 && this.status !== 207) return this;
    throw this.status >= 502 && this.status <= 504 ? new Unsettled(this.toString()) : new Rejected(this.toString());
  }

  expect(values: unknown): this {
    if (values === undefined || includes(this.orThrow().json, values)) return this.orThrow();
    throw new Rejected(`${this} That is not the expected ${code(JSON.stringify(values))}.`);
  }

  toString(): string {
    const title = /^\s*<[!h]/i.test(this.text) ? /<title>([^<]+)<\/title>/i.exec(this.text)?.[1] : undefined;
    const body = (title ?? this.text).trim().replace(/\s+/g, " ");
    // A word cut in half could be half of a secret, which would no longer be recognised.
    const quote = body.length > LONGEST_QUOTE ? `${body.slice(0, LONGEST_QUOTE).replace(/[^\s,]*$/, "")}…` : body;
    const advice = this.status === 401 || this.status === 403 ? " Check the token that `token-env` names." : "";
    return `${code(this.route)} answered ${this.status}${quote ? `: ${code(quote)}` : ""}.${advice}`;
  }
}

/** A map may have further keys; anything else must be equal. */
function includes(actual: unknown, expected: unknown): boolean {
  if (!isPlainMap(expected)) return isDeepStrictEqual(actual, expected);
  return isPlainMap(actual) && Object.entries(expected).every(([key, value]) => includes(actual[key], value));
}
