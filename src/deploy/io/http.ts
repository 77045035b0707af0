import type { Answer, Http, RequestOptions } from "../../model/http.ts";
import { Rejected, Unsettled } from "../../model/runtime-errors.ts";
import { code } from "../../util/words.ts";
import { NodeAnswer } from "./answer.ts";
import type { Limits } from "./commands.ts";
import type { Tls } from "./connect.ts";
import type { Host } from "./host.ts";
import type { Reply } from "./transport.ts";

export interface Endpoint {
  url: URL;
  /** With names in lower case. */
  headers: Readonly<Record<string, string>>;
  tls?: Tls;
  proxy?: URL;
  interval: number;
  /** The URL is that of a Redis, and the node is one of those that read it. */
  reader?: { name?: string; scope: string };
}

const MOST_REDIRECTS = 3;
const TRIES_OF_A_READ = 3;

/** Repeats a request only when that is a read, or the node said that it did nothing. */
export class HttpClient implements Http {
  constructor(
    private readonly endpoint: Endpoint | undefined,
    private readonly host: Host,
    private readonly run: Limits & { progress(text: string): void },
  ) {}

  get authorization(): string | undefined {
    return this.endpoint?.headers.authorization;
  }

  get(path: string, options?: RequestOptions): Promise<Answer> {
    return this.request("GET", path, options);
  }

  post(path: string, options?: RequestOptions): Promise<Answer> {
    return this.request("POST", path, options);
  }

  async request(method: string, path: string, options: RequestOptions = {}): Promise<Answer> {
    const { endpoint, host, run } = this;
    if (!endpoint) throw new Rejected("The target has no `urls`.");
    const deadline = host.now() + run.timeout;
    const route = `${method} ${path}`;
    for (let failures = 0; ; ) {
      let wait = endpoint.interval;
      try {
        const reply = await this.#follow(method, addressOf(endpoint.url, path), endpoint, options);
        const asked = retryAfter(reply, host.now()) ?? (reply.status === 429 ? wait : undefined);
        if (asked === undefined || options.impatient) return new NodeAnswer(route, reply);
        wait = Math.max(asked, endpoint.interval);
        if (host.now() + wait > deadline)
          throw new Rejected(`${new NodeAnswer(route, reply)} It stays busy for longer than the timeout.`);
        run.progress(`${route} answered ${reply.status}; waiting ${wait / 1000} s`);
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
  async #follow(
    method: string,
    first: URL,
    { headers: own, tls, proxy }: Endpoint,
    options: RequestOptions,
  ): Promise<Reply> {
    const body = options.json === undefined ? options.body : JSON.stringify(options.json);
    const headers = {
      "user-agent": "pipegate",
      ...own,
      ...(options.json !== undefined && { "content-type": "application/json" }),
      ...options.headers,
    };
    for (let [url, hops] = [first, 0]; ; hops++) {
      const { timeout, signal } = this.run;
      const reply = await this.host.send({ method, url, headers, body, tls, proxy, timeout, signal });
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
