// The server's HTTP API.

import type { Answer } from "../../../model/http.ts";
import type { Connection } from "../../../model/runtime.ts";
import { Rejected, Unreachable, Unsettled } from "../../../model/runtime-errors.ts";
import { maskByPattern } from "../../../secrets/patterns.ts";
import { fieldOf } from "../../../util/collections.ts";
import { code } from "../../../util/words.ts";
import { type Id, idOf, type Listing, type LiveCatalog } from "./objects.ts";

/** One statement of a reload. */
export interface Step {
  action: string;
  listing: Listing;
  name: string;
  error?: string;
}

export interface ReloadReply {
  steps: Step[];
  warnings: string[];
}

const API = "/api/v1";
const LONGEST_ERROR = 400;

export class Api {
  constructor(private readonly connection: Connection) {}

  /** `Running`, `Created` (which is also what a stop leads to), `Faulted` or one on the way between them. */
  async state(): Promise<{ state: string; fault?: string }> {
    const answer = (await this.connection.http.get(`${API}/pipeline/status`)).orThrow();
    const [state, fault] = [textIn(answer.json, "pipeline_state"), textIn(answer.json, "last_error")];
    if (!state) throw foreign(answer);
    return { state, fault: fault && quote(fault) };
  }

  async isReady(): Promise<boolean> {
    return (await this.connection.http.get("/ready")).status === 200;
  }

  /** The console token that every request bears. */
  get token(): string | undefined {
    return /^Bearer (.+)/.exec(this.connection.http.authorization ?? "")?.[1];
  }

  /** Whether the server answers a request that bears none. */
  async isOpen(): Promise<boolean> {
    return (
      (await this.connection.http.get(`${API}/pipeline/status`, { headers: { authorization: "" } })).status !== 401
    );
  }

  async refusesToken(): Promise<boolean> {
    return (await this.connection.http.get(`${API}/pipeline/status`)).status === 401;
  }

  /** The first route goes by the file that was last reloaded, and the second by how the server was started. */
  async isInCluster(): Promise<boolean> {
    for (const route of ["cluster", "cluster/nodes"]) {
      const answer = await this.connection.http.get(`${API}/${route}`);
      if (answer.status !== 404) return Boolean(answer.orThrow());
    }
    return false;
  }

  /** How many reloads have tried to change something, the watcher's included. Zero when the metrics are not served. */
  async reloads(): Promise<number> {
    const { text } = await this.connection.http.get("/metrics");
    return Number(/^laminardb_reload_total(?:\{.*\})? (\d+)/m.exec(text)?.[1] ?? 0);
  }

  async catalog(): Promise<LiveCatalog> {
    const catalog = new Map<Id, string | undefined>();
    for (const listing of ["source", "stream", "sink"] as const) {
      const answer = (await this.connection.http.get(`${API}/${listing}s`)).orThrow();
      for (const [index, name] of namesIn(answer.json, answer).entries()) {
        const text =
          listing === "stream" ? textIn(fieldOf(answer.json, index), "sql") : await this.#statementOf(listing, name);
        catalog.set(idOf(listing, name), text);
      }
    }
    const tables = (await this.#sql("SHOW TABLES")).orThrow();
    for (const name of namesIn(fieldOf(tables.json, "data") ?? [], tables))
      catalog.set(idOf("lookup", name), undefined);
    return catalog;
  }

  async reload(): Promise<ReloadReply> {
    const answer = await this.connection.http.post(`${API}/reload`);
    if (answer.status === 409) throw new Unsettled(answer.toString());
    if (answer.status === 400) throw new Rejected(`The server refuses its file: ${errorIn(answer)}.`);
    if (answer.status !== 207) answer.orThrow();
    const [applied, failed, warnings] = ["applied", "failed", "warnings"].map((key) => fieldOf(answer.json, key));
    if (!Array.isArray(applied) || !Array.isArray(failed) || !Array.isArray(warnings)) throw foreign(answer);
    if (failed.length === 0 && (answer.status === 207 || fieldOf(answer.json, "success") !== true))
      throw new Rejected(answer.toString());
    const steps = [
      ...applied.map((step) => stepOf(step)),
      ...failed.map((step) => stepOf(step, quote(textIn(step, "error") ?? "failed"))),
    ];
    return { steps, warnings: warnings.map(String) };
  }

  async checkpoint(): Promise<void> {
    const answer = await this.#repeated(() => this.connection.http.post(`${API}/checkpoint`));
    if (fieldOf(answer.json, "success") !== true) throw new Rejected(`The checkpoint failed: ${errorIn(answer)}.`);
  }

  /** A slow drain answers 500 and goes on, so the state tells the outcome. */
  async stop(): Promise<void> {
    await this.#repeated(() => this.connection.http.post(`${API}/pipeline/stop?local=true`));
    if ((await this.settledState()) === "Running") throw new Rejected("The server did not stop its pipelines.");
  }

  async start(): Promise<void> {
    const answer = await this.#repeated(() => this.connection.http.post(`${API}/pipeline/start?local=true`));
    if (answer.status === 500) throw new Rejected(`The pipelines do not start: ${errorIn(answer)}.`);
    answer.orThrow();
  }

  /** The state, once a start or a stop that is under way has ended. */
  async settledState(): Promise<string> {
    const { deploy, now, sleep } = this.connection;
    for (const deadline = now() + deploy.timeout; ; await sleep(deploy.interval)) {
      const { state } = await this.state();
      if (state !== "Starting" && state !== "ShuttingDown") return state;
      if (now() >= deadline) throw new Rejected(`The server's pipelines are still ${code(state)}.`);
    }
  }

  /** Runs a statement, and returns the server's objection if it has one. A full queue is waited for. */
  async execute(sql: string): Promise<string | undefined> {
    const { deploy, now, sleep } = this.connection;
    for (const deadline = now() + deploy.timeout; ; await sleep(deploy.interval)) {
      const answer = await (sql.startsWith("CREATE")
        ? this.connection.http.post(`${API}/sql`, { json: { sql } })
        : this.#sql(sql));
      if (answer.status !== 400) return void answer.orThrow();
      if (!answer.text.includes("control channel busy") || now() >= deadline) return errorIn(answer);
    }
  }

  /** The server keeps one statement for each name, so a namesake's may have taken its place. */
  async #statementOf(listing: Listing, name: string): Promise<string | undefined> {
    const opening = `CREATE ${listing.toUpperCase()} `;
    const answer = await this.#sql(`SHOW ${opening}${name}`);
    if (answer.status !== 400) answer.orThrow();
    const statement = textIn(fieldOf(fieldOf(answer.json, "data"), 0), "create_statement");
    return statement?.startsWith(opening) ? statement : undefined;
  }

  #sql(sql: string): Promise<Answer> {
    return this.#repeated(() => this.connection.http.post(`${API}/sql`, { json: { sql } }));
  }

  /** Sends a request that does no harm twice once more, if its answer was lost. */
  async #repeated(send: () => Promise<Answer>): Promise<Answer> {
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof Unsettled) || error instanceof Unreachable) throw error;
      await this.connection.sleep(this.connection.deploy.interval);
      return send();
    }
  }
}

function textIn(value: unknown, key: string): string | undefined {
  const field = fieldOf(value, key);
  return typeof field === "string" ? field : undefined;
}

function namesIn(list: unknown, answer: Answer): string[] {
  if (!Array.isArray(list)) throw foreign(answer);
  return list.map((item) => textIn(item, "name") ?? "");
}

function stepOf(step: unknown, error?: string): Step {
  const [action = "", listing, name = ""] = ["action", "object_type", "name"].map((key) => textIn(step, key));
  return { action, listing: listing as Listing, name, error };
}

function foreign(answer: Answer): Rejected {
  return new Rejected(`${answer} That is not what a LaminarDB server says. Check \`urls\`.`);
}

function errorIn(answer: Answer): string {
  return quote(textIn(answer.json, "error") ?? `status ${answer.status}`);
}

/** A parse error shows the line or the value at fault with the server's variables filled in, so both are left out. */
function quote(error: string): string {
  const told = error
    .replace(/^[ \d]*\|.*$/gm, "")
    .replace(/string ".*"/g, "string")
    .replace(/\s+/g, " ");
  return code(maskByPattern(told).trim().slice(0, LONGEST_ERROR));
}
