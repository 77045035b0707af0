// A LaminarDB 0.27 server as far as a deploy can tell, faults included. The live tests run the same scenarios on a real one.
import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { serve } from "../../support/loopback.js";
import { Project } from "../../support/project.js";

const TABLES = { source: "source", lookup: "lookup", stream: "pipeline", sink: "sink" };
const SORTS = {
  SOURCE: "source",
  "LOOKUP TABLE": "lookup",
  STREAM: "stream",
  "MATERIALIZED VIEW": "stream",
  SINK: "sink",
};
const STATEMENT = new RegExp(
  `^(CREATE|DROP|SHOW CREATE) (${Object.keys(SORTS).join("|")}) (?:IF EXISTS )?(\\w+)(?: AS)? ?(.*)`,
  "s",
);

const inputsOf = (sql) => Array.from(sql.matchAll(/(?:FROM|JOIN) (\w+)/g), ([, name]) => name);
const optionsOf = (table) =>
  Object.entries(table)
    .map(([key, value]) => `"${key}" = '${value}'`)
    .join(", ");
const CREATE = {
  source: ({ name, connector, properties }) =>
    `CREATE SOURCE ${name} FROM ${connector.toUpperCase()} (${optionsOf({ format: "json", ...properties })})`,
  lookup: ({ name, schema }) => `CREATE LOOKUP TABLE ${name} (${schema.map((column) => column.name)})`,
  stream: ({ name, sql }) => `CREATE STREAM ${name} AS ${sql.trim()}`,
  sink: ({ name, pipeline, connector, properties }) =>
    `CREATE SINK ${name} FROM ${pipeline} INTO ${connector.toUpperCase()} (${optionsOf(properties)})`,
};

class Engine {
  state = "Created";
  catalog = { source: new Map(), lookup: new Map(), stream: new Map(), sink: new Map() };
  /** Names of streams that the planner refused, which stay taken. */
  reserved = new Set();
  /** Streams whose input was dropped under them. They stay listed. */
  cutOff = new Set();

  /** Throws the server's error. */
  execute(statement) {
    if (statement.startsWith("SELECT")) return this.plan(statement);
    if (statement === "SHOW TABLES") return Array.from(this.catalog.lookup.keys(), (name) => ({ name }));
    const [, verb, keyword, name, rest] = STATEMENT.exec(statement);
    const sort = SORTS[keyword];
    if (verb === "SHOW CREATE") return [{ create_statement: this.catalog[sort].get(name) }];
    if (this.state === "Running" && (sort === "source" || sort === "sink")) {
      throw new Error(
        `Cannot ${verb.toLowerCase()} ${sort} '${name}' while pipeline is running. Stop the pipeline first.`,
      );
    }
    if (verb === "DROP") return this.drop(sort, name);
    if (this.catalog[sort].has(name) || (sort === "stream" && this.reserved.has(name)))
      throw new Error(`'${name}' already exists`);
    if (sort === "stream" && rest.includes("ORDER BY")) {
      this.reserved.add(name);
      throw new Error("ORDER BY without LIMIT is not supported on unbounded streams.");
    }
    this.catalog[sort].set(name, sort === "stream" ? rest.replace(/\s*EMIT .*/s, "") : statement);
    if (sort === "stream") this.cutOff.delete(name);
  }

  drop(sort, name) {
    this.catalog[sort].delete(name);
    if (sort === "stream") this.reserved.delete(name);
    if (sort !== "source" && sort !== "stream") return;
    for (const reader of this.readersOf(name)) {
      this.catalog.stream.delete(reader);
      for (const further of this.readersOf(reader)) this.cutOff.add(further);
    }
  }

  readersOf(name) {
    return [...this.catalog.stream].filter(([, sql]) => inputsOf(sql).includes(name)).map(([reader]) => reader);
  }

  plan(sql) {
    if (/\bnope\b/.test(sql)) throw new Error("[LDB-1100] Column 'nope' not found in query");
    const unknown = inputsOf(sql).find(
      (name) => !["source", "lookup", "stream"].some((sort) => this.catalog[sort].has(name)),
    );
    if (unknown) throw new Error(`[LDB-1101] Table or source 'datafusion.public.${unknown}' not found`);
    return [];
  }

  start() {
    for (const sql of this.catalog.stream.values()) this.plan(sql);
    if ([...this.catalog.sink.values()].some((statement) => statement.includes("sideways")))
      throw new Error("unknown sink mode: 'sideways'");
    if (this.state !== "Running") this.cutOff.clear();
    this.state = "Running";
  }

  flows(name) {
    if (this.catalog.source.has(name)) return this.state === "Running";
    const sql = this.catalog.stream.get(name);
    const isJammed = [...this.catalog.stream.values()].some((any) => /\bnope\b/.test(any));
    return sql !== undefined && !isJammed && !this.cutOff.has(name) && this.flows(inputsOf(sql)[0]);
  }
}

/** With `watch`, the watcher is always quicker than a request. `intercept` may answer in the server's place. */
export async function standIn(config, { watch = false, env = {} } = {}) {
  const home = new Project({ "conf/laminardb.toml": config });
  const read = () => fs.readFileSync(home.path("conf/laminardb.toml"), "utf8");
  const load = () => {
    const filled = read().replace(/\$\{(\w+)(?::-([^}]*))?\}/g, (_, name, fallback) => {
      const value = { BIND: "127.0.0.1:1", ...env }[name] ?? fallback;
      if (value === undefined) throw new Error(`missing environment variables: ${name}`);
      return value;
    });
    return getStaticTOMLValue(parseTOML(filled));
  };
  let engine, baseline, watched, reloads;

  function boot() {
    [engine, baseline, watched, reloads] = [new Engine(), load(), read(), 0];
    for (const [sort, table] of Object.entries(TABLES))
      for (const item of baseline[table] ?? []) engine.execute(CREATE[sort](item));
    for (const statement of baseline.sql?.split(";") ?? []) engine.execute(statement.trim());
    engine.start();
  }

  function reload(byWatcher) {
    const next = load();
    const only = (one, other, sort) =>
      (one[TABLES[sort]] ?? []).filter((item) => !other[TABLES[sort]]?.some((twin) => isDeepStrictEqual(item, twin)));
    const sorts = Object.keys(TABLES);
    const steps = [
      ...sorts
        .toReversed()
        .flatMap((sort) =>
          only(baseline, next, sort).map(({ name }) => [
            "drop",
            sort,
            name,
            `DROP ${sort.replace("lookup", "lookup table").toUpperCase()} ${name}`,
          ]),
        ),
      ...sorts.flatMap((sort) =>
        only(next, baseline, sort).map((item) => ["create", sort, item.name, CREATE[sort](item)]),
      ),
    ];
    const warnings = ["server", "checkpoint", "sql"]
      .filter((key) => !isDeepStrictEqual(baseline[key], next[key]))
      .map((key) => `[${key}] section changed — requires restart`);
    const reply = { success: true, applied: [], failed: [], warnings };
    if (steps.length === 0 && (byWatcher || warnings.length === 0))
      return [200, { ...reply, warnings: ["no changes detected"] }];
    for (const [action, object_type, name, statement] of steps) {
      try {
        engine.execute(statement);
        reply.applied.push({ action, object_type, name });
      } catch ({ message }) {
        reply.failed.push({ action, object_type, name, error: message });
      }
    }
    reloads++;
    if (reply.failed.length > 0) return [207, { ...reply, success: false }];
    baseline = next;
    return [200, reply];
  }

  const failing = (status, act) => {
    try {
      return act();
    } catch ({ message }) {
      return [status, { error: message }];
    }
  };
  const names = (sort) => [200, Array.from(engine.catalog[sort].keys(), (name) => ({ name }))];
  const ROUTES = {
    "GET /ready": () => [engine.state === "Running" ? 200 : 503, {}],
    "GET /metrics": () => [200, `laminardb_reload_total{instance="a"} ${reloads}\n`],
    "GET /pipeline/status": () => [200, { pipeline_state: engine.state }],
    "GET /connectors": () => [200, { sources: [{ name: "generator" }, { name: "files" }], sinks: [{ name: "files" }] }],
    "GET /cluster": () => (baseline.server?.mode === "cluster" ? [200, { mode: "cluster" }] : undefined),
    "GET /sources": () => names("source"),
    "GET /sinks": () => names("sink"),
    "GET /streams": () => [200, Array.from(engine.catalog.stream, ([name, sql]) => ({ name, sql }))],
    "POST /checkpoint": () => [200, { success: true }],
    "POST /reload": () => failing(400, () => reload(false)),
    "POST /sql": (text) => failing(400, () => [200, { data: engine.execute(JSON.parse(text).sql) }]),
    "POST /pipeline/start": () => failing(500, () => [200, { message: engine.start() }]),
    "POST /pipeline/stop": () => {
      engine.state = "Created";
      return [200, {}];
    },
  };

  boot();
  const server = {
    home,
    requests: [],
    intercept: () => undefined,
    restart: boot,
    flows: async (name) => engine.flows(name),
    engine: () => engine,
  };
  server.url = await serve(async ({ method, path, headers, text, socket }) => {
    const route = `${method} ${path.replace("/api/v1", "")}`;
    server.requests.push(route);
    if (watch && watched !== read()) {
      watched = read();
      failing(400, () => reload(true));
    }
    const token = baseline.server?.console_token;
    if (token && path.startsWith("/api") && headers.authorization !== `Bearer ${token}`)
      return [401, { error: "unauthorized" }];
    const answer = () => ROUTES[route]?.(text);
    return (await server.intercept({ route, text, socket, answer })) ?? answer();
  });
  return server;
}
