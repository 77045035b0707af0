// Prometheus's HTTP API, as far as a deploy needs it.

import type { Answer, Http } from "../../../model/http.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { decode } from "../../../syntax/decode.ts";
import type { Node } from "../../../syntax/node.ts";
import { parse } from "../../../syntax/parse.ts";
import { unique } from "../../../util/collections.ts";
import { code } from "../../../util/words.ts";
import { DIALECT } from "../review/loader.ts";

const REQUESTS_AT_ONCE = 8;

export interface LiveRule {
  type: "alerting" | "recording";
  name: string;
  query: string;
  /** In seconds, as are the other spans. */
  duration?: number;
  keepFiringFor?: number;
  labels?: Record<string, string>;
  annotations?: Record<string, string>;
}

export interface LiveGroup {
  name: string;
  /** On the server, with forward slashes. */
  file: string;
  interval: number;
  limit?: number;
  rules: LiveRule[];
}

/** What a server runs. */
export interface Live {
  /** The path that it was started with, with forward slashes. */
  configFile: string;
  config: Node;
  groups: LiveGroup[];
  lastReloadWorked: boolean;
}

/** An expression in the server's own spelling, or why the server cannot parse it. */
export type Formatted = { text: string } | { fault: string };

export class Server {
  readonly #formatted = new Map<string, Formatted>();

  constructor(private readonly http: Http) {}

  async flags(): Promise<Record<string, string | undefined>> {
    return dataOf(await this.http.get("/api/v1/status/flags"));
  }

  async reload(): Promise<void> {
    const answer = await this.http.post("/-/reload");
    if (answer.status === 500 && answer.text.includes("while applying")) {
      throw new Rejected(
        `${answer} That is most often a broken rule file. The server's log and \`promtool\` name the cause.`,
      );
    }
    answer.orThrow();
  }

  async live(): Promise<Live> {
    const [flags, info, config, rules] = await Promise.all([
      this.flags(),
      this.http.get("/api/v1/status/runtimeinfo"),
      this.http.get("/api/v1/status/config"),
      this.http.get("/api/v1/rules?exclude_alerts=true"),
    ]);
    const yaml = dataOf<{ yaml?: string }>(config).yaml ?? "";
    const [root] = (await parse(decode("config", Buffer.from(yaml)), DIALECT)).roots;
    if (!root)
      throw new Rejected("The server's account of its config is not YAML. Check that the URL is a Prometheus.");
    const isAgent = rules.status !== 200 && rules.text.includes("Prometheus Agent");
    const groups = isAgent ? [] : (dataOf<{ groups?: LiveGroup[] }>(rules).groups ?? []);
    return {
      configFile: withSlashes(flags["config.file"] ?? ""),
      config: root,
      groups: groups.map(settled),
      lastReloadWorked: dataOf<{ reloadConfigSuccess?: boolean }>(info).reloadConfigSuccess === true,
    };
  }

  /** Only parses: the server evaluates nothing. */
  async format(expressions: readonly string[]): Promise<ReadonlyMap<string, Formatted>> {
    const missing = unique(expressions).filter((expression) => !this.#formatted.has(expression));
    for (let start = 0; start < missing.length; start += REQUESTS_AT_ONCE) {
      const batch = missing.slice(start, start + REQUESTS_AT_ONCE);
      await Promise.all(batch.map(async (query) => this.#formatted.set(query, await this.#formatOne(query))));
    }
    return this.#formatted;
  }

  async #formatOne(query: string): Promise<Formatted> {
    const answer = await this.http.post("/api/v1/format_query", {
      body: new URLSearchParams({ query }).toString(),
      headers: { "content-type": "application/x-www-form-urlencoded" },
    });
    if (answer.status === 404 || answer.status === 405) {
      throw new Rejected(
        `${answer} Comparing rules takes Prometheus 2.38 or later, and a proxy must let that request pass.`,
      );
    }
    const { error } = (answer.json ?? {}) as { error?: string };
    return answer.status === 400 && error ? { fault: code(error) } : { text: dataOf<string>(answer) };
  }
}

export function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

function dataOf<Data>(answer: Answer): Data {
  const { status, data } = (answer.orThrow().json ?? {}) as { status?: string; data?: Data };
  if (status === "success" && data !== undefined && data !== null) return data;
  throw new Rejected(`${answer} That is not Prometheus's API. Check the URL, which must include any route prefix.`);
}

/** Without what changes from one evaluation to the next. */
function settled({ name, file, interval, limit, rules }: LiveGroup): LiveGroup {
  return {
    name,
    file: withSlashes(file),
    interval,
    limit,
    rules: rules.map(({ type, name, query, duration, keepFiringFor, labels, annotations }) => {
      return { type, name, query, duration, keepFiringFor, labels, annotations };
    }),
  };
}
