import type { Answer, Http, RequestOptions } from "../../model/http.ts";
import { Rejected, Unsettled } from "../../model/runtime-errors.ts";
import { code } from "../../util/words.ts";
import type { Host } from "./host.ts";
import type { Reply } from "./transport.ts";

export interface Endpoint {
  url: URL;
  token?: string;
  timeout: number;
  interval: number;
}

const MOST_REDIRECTS = 3;
const TRIES_OF_A_READ = 3;
const LONGEST_QUOTE = 400;

class NodeAnswer implements Answer {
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

  toString(): string {
    const body = this.text.trim().replace(/\s+/g, " ");
    // A word cut in half could be half of a secret, which would no longer be recognised.
    const quote = body.length > LONGEST_QUOTE ? `${body.slice(0, LONGEST_QUOTE).replace(/[^\s,]*$/, "")}…` : body;
    const advice = this.status === 401 || this.status === 403 ? " Check the token that `token-env` names." : "";
    return `${code(this.route)} answered ${this.status}${quote ? `: ${code(quote)}` : ""}.${advice}`;
  }
}

/** Repeats a request only when that is a read, or the node said that it did nothing. */
export class HttpClient implements Http {
  constructor(
    private readonly endpoint: Endpoint | undefined,
    private readonly host: Host,
    private readonly run: { signal?: AbortSignal; progress(text: string): void },
  ) {}

  get(path: string, options?: RequestOptions): Promise<Answer> {
    return this.request("GET", path, options);
  }

  post(path: string, options?: RequestOptions): Promise<Answer> {
    return this.request("POST", path, options);
  }

  async request(method: string, path: string, options: RequestOptions = {}): Promise<Answer> {
    const { endpoint, host, run } = this;
    if (!endpoint) throw new Rejected("The target has no `urls`.");
    const deadline = host.now() + endpoint.timeout;
    const route = `${method} ${path}`;
    for (let failures = 0; ; ) {
      let wait = endpoint.interval;
      try {
        const reply = await this.#follow(method, addressOf(endpoint.url, path), endpoint, options);
        const asked = retryAfter(reply, host.now()) ?? (reply.status === 429 ? wait : undefined);
        if (asked === undefined) return new NodeAnswer(route, reply);
        if (host.now() + asked > deadline)
          throw new Rejected(`${new NodeAnswer(route, reply)} It stays busy for longer than the timeout.`);
        wait = Math.max(asked, 1);
        run.progress(`${route} answered ${reply.status}; waiting ${wait / 1000} s, as asked`);
      } catch (error) {
        if (
          !(error instanceof Unsettled) ||
          method !== "GET" ||
          ++failures === TRIES_OF_A_READ ||
          host.now() + wait > deadline
        )
          throw error;
      }
      await host.sleep(wait, run.signal);
    }
  }

  /** Follows redirects within the node's origin only, so that the token goes nowhere else. */
  async #follow(method: string, first: URL, { token, timeout }: Endpoint, options: RequestOptions): Promise<Reply> {
    const body = options.json === undefined ? options.body : JSON.stringify(options.json);
    const headers = {
      "user-agent": "pipegate",
      ...(token && { authorization: `Bearer ${token}` }),
      ...(options.json !== undefined && { "content-type": "application/json" }),
      ...options.headers,
    };
    for (let [url, hops] = [first, 0]; ; hops++) {
      const reply = await this.host.send({ method, url, headers, body, timeout, signal: this.run.signal });
      const { location } = reply.headers;
      const keepsMethod =
        reply.status === 307 || reply.status === 308 || (method === "GET" && [301, 302, 303].includes(reply.status));
      if (!keepsMethod || !location || !URL.canParse(location, url.href) || hops === MOST_REDIRECTS) return reply;
      url = new URL(location, url);
      if (url.origin !== first.origin)
        throw new Rejected(
          `The node redirects to another origin, ${code(url.origin)}. Put that in \`urls\` if you trust it.`,
        );
    }
  }
}

function addressOf(base: URL, path: string): URL {
  const url = new URL(base);
  const [route = "", query] = path.split(/\?(.*)/s);
  if (route) url.pathname = `${base.pathname.replace(/\/$/, "")}/${route.replace(/^\//, "")}`;
  if (query) url.search = [base.search.slice(1), query].filter(Boolean).join("&");
  return url;
}

/** In milliseconds; the header has seconds or a date. */
function retryAfter({ status, headers }: Reply, now: number): number | undefined {
  const header = status === 429 || status === 503 ? headers["retry-after"] : undefined;
  const wait = header && (/^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now);
  return typeof wait === "number" && !Number.isNaN(wait) ? Math.max(0, wait) : undefined;
}
