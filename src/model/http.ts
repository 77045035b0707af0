/** Talks to one node. Any status is an answer; no answer is `Unsettled`. */
export interface Http {
  /** The `authorization` header of every request, if it has one. It is a secret. */
  readonly authorization?: string;
  /** `path` is added to the node's URL, and must be encoded already. */
  request(method: string, path: string, options?: RequestOptions): Promise<Answer>;
  get(path: string, options?: RequestOptions): Promise<Answer>;
  post(path: string, options?: RequestOptions): Promise<Answer>;
}

export interface RequestOptions {
  /** Sent as JSON. */
  json?: unknown;
  body?: Buffer | string;
  headers?: Readonly<Record<string, string>>;
  /** Takes "too busy" for an answer, and does not wait as it asks. */
  impatient?: boolean;
}

/** A node's answer to one request. */
export interface Answer {
  readonly status: number;
  readonly bytes: Buffer;
  readonly text: string;
  /** Undefined when the body is not JSON. */
  readonly json: unknown;
  /** This answer, if it is a plain success. 207 is none: it means that some part failed. */
  orThrow(): this;
  /** This answer, if it is a plain success whose JSON has these values. A map may have further keys. */
  expect(values: unknown): this;
  /** A sentence that quotes it. */
  toString(): string;
}
