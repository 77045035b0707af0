import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { MOST_BYTES } from "../syntax/limits.ts";
import { Unavailable } from "../util/errors.ts";

export interface GitObject {
  id: string;
  /** Absent when the object is over the size limit. */
  content?: Buffer;
}

interface Request {
  resolve(object: GitObject | undefined): void;
  reject(error: Error): void;
}

interface Body {
  id: string;
  size: number;
  /** Bytes still to come, with the line feed that ends the object. */
  missing: number;
  parts: Buffer[];
}

/** Speaks to `git cat-file --batch`, which answers requests in order. */
export class ObjectReader {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #requests: Request[] = [];
  #answered = 0;
  #header = "";
  #body: Body | undefined;
  #failure: Error | undefined;

  constructor(child: ChildProcessWithoutNullStreams, explain: (error: Error) => Error) {
    this.#child = child;
    let complaint = "";
    child.stdout.on("data", (chunk: Buffer) => this.#receive(chunk));
    child.stderr.on("data", (chunk: Buffer) => (complaint += chunk));
    // A broken pipe is followed by "close", which has the reason.
    child.stdin.on("error", () => {});
    child.on("error", (error) => this.#fail(explain(error)));
    child.on("close", () => this.#fail(new Unavailable(`git cat-file failed: ${complaint.trim()}`)));
  }

  read(name: string): Promise<GitObject | undefined> {
    if (this.#failure) return Promise.reject(this.#failure);
    const { stdin } = this.#child;
    // Requests made in one tick leave in one write.
    if (!stdin.writableCorked) {
      stdin.cork();
      process.nextTick(() => stdin.uncork());
    }
    stdin.write(`${name}\n`);
    return new Promise((resolve, reject) => this.#requests.push({ resolve, reject }));
  }

  close(): void {
    this.#child.stdin.end();
  }

  #receive(chunk: Buffer): void {
    for (let rest = chunk; rest.length > 0; ) {
      rest = this.#body ? this.#receiveBody(this.#body, rest) : this.#receiveHeader(rest);
    }
  }

  #receiveHeader(chunk: Buffer): Buffer {
    const end = chunk.indexOf("\n");
    this.#header += chunk.toString("latin1", 0, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.subarray(chunk.length);
    const [, id, size] = /^([\da-f]+) \w+ (\d+)$/.exec(this.#header) ?? [];
    this.#header = "";
    if (id) this.#body = { id, size: Number(size), missing: Number(size) + 1, parts: [] };
    else this.#answer(undefined);
    return chunk.subarray(end + 1);
  }

  #receiveBody(body: Body, chunk: Buffer): Buffer {
    const part = chunk.subarray(0, body.missing);
    const kept = body.size <= MOST_BYTES;
    if (kept) body.parts.push(part);
    body.missing -= part.length;
    if (body.missing === 0) {
      this.#body = undefined;
      this.#answer({ id: body.id, content: kept ? Buffer.concat(body.parts, body.size) : undefined });
    }
    return chunk.subarray(part.length);
  }

  #answer(object: GitObject | undefined): void {
    this.#requests[this.#answered++]?.resolve(object);
    if (this.#answered === this.#requests.length) this.#requests.length = this.#answered = 0;
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const request of this.#requests.splice(this.#answered)) request.reject(this.#failure);
  }
}
