import { expect, test } from "vitest";
import { changesOf, fieldsOf, planEdits } from "../../support/review.js";
import { generator, lookup, pipeline, script, sink, source } from "./files.js";

const plan = (before, after) => planEdits({ "laminardb.toml": before }, { "laminardb.toml": after });
const notesOf = ({ changes }) => changes.flatMap(({ notes }) => notes).join("\n");

const chain = (first = "SELECT id, ts FROM orders", second = "SELECT id FROM big") =>
  source("orders") +
  pipeline("big", first) +
  pipeline("mid", second) +
  pipeline("top", "SELECT id FROM mid") +
  sink("out", "top");

test.each([
  ["a duration in other units", 'checkpoint.interval = "90s"', 'checkpoint.interval = "1m 30s"'],
  [
    "a default spelled out",
    generator("g"),
    `[server]\nmode = "embedded"\n[ai]\n${generator("g").replace("[source.p", 'format = "json"\n[source.p')}`,
  ],
  ["the order of components", generator("a") + generator("b"), generator("b") + generator("a")],
  ["a comment and an ignored key", "[server]", "# ours\n[server]\nworkers = 2"],
  [
    "another quoting",
    generator("g", { a: "${A:-1}" }),
    generator("g", { a: "${A:-1}" }).replace('"${A:-1}"', "'${A:-1}'"),
  ],
])("%s is no change", async (_, before, after) => {
  expect(changesOf(await plan(before, after))).toEqual([]);
});

test.each([
  ["a property's type", generator("g", { a: 1 }), generator("g", { a: "1" }), 'modified properties.a: 1 -> "1"'],
  ["a section that was absent", "", 'checkpoint.interval = "60s"', "modified interval: 10s -> 1m"],
  [
    "a variable's name",
    "checkpoint.max_retained = ${A:-3}",
    "checkpoint.max_retained = ${B:-3}",
    "modified max_retained: ${A:-3} -> ${B:-3}",
  ],
  [
    "a variable for a list",
    "discovery = { strategy = 'static', seeds = ${A} }",
    "discovery = { strategy = 'static', seeds = ${B} }",
    "modified seeds: ${A} -> ${B}",
  ],
  [
    "a column's type",
    source("s", { a: "INT" }),
    source("s", { a: "BIGINT" }),
    "modified schema[a].type: INT -> BIGINT",
  ],
])("%s is a change", async (_, before, after, field) => {
  expect(fieldsOf(await plan(before, after))).toEqual([field]);
});

test("a changed stream loses its state and takes down all that is below it", async () => {
  const report = await plan(chain(), chain("SELECT id, ts FROM orders WHERE id > 9"));
  expect(report.changes).toMatchObject([{ name: "big", effect: "reload", breaking: false }]);
  expect(notesOf(report)).toMatch(/its state .* is lost.\nIt takes down `mid` and `top`/);
  expect(report.impact.map(({ name }) => name).sort()).toEqual(["mid", "out", "top"]);
});

test("a dependent that is edited too answers for its own", async () => {
  const { changes } = await plan(chain(), chain("SELECT ts, id FROM orders", "SELECT id FROM big WHERE id > 1"));
  expect(changes.map(({ notes }) => /takes down (\S+),/.exec(notes.join())?.[1])).toEqual([undefined, "`top`"]);
});

test.each([
  ["whitespace", (text) => text.replace("id\n", "id\n  ")],
  ["a comment", (text) => text.replace("id\n", "id -- the key\n")],
  ["line endings", (text) => text.replaceAll("\n", "\r\n")],
])("an edit to %s alone still loses the state", async (_, edit) => {
  const before = `${source("s")}[[pipeline]]\nname = "p"\nsql = """\nSELECT id\nFROM s"""`;
  const report = await plan(before, edit(before));
  expect(changesOf(report)).toEqual(["modified pipeline p"]);
  expect(notesOf(report)).toMatch(/is lost.\nOnly whitespace or comments differ/);
});

test.each([
  ["source", chain(), chain().replace("./in", "./other"), /takes down `big`, `mid` and `top`/],
  ["sink", chain(), chain() + sink("more", "big"), /refuses to change a sink/],
  ["lookup", lookup("l"), lookup("l", { primary_key: ["label"] }), /only when it starts/],
])("a change to a %s needs the pause", async (type, before, after, note) => {
  const report = await plan(before, after);
  expect(report.changes).toMatchObject([{ type, effect: "reload" }]);
  expect(notesOf(report)).toContain("`allow-pause: true`");
  expect(notesOf(report)).toMatch(note);
});

test.each([
  ["server", 'server.bind = "127.0.0.1:9"'],
  ["state", "state = { backend = 'local', path = 's' }"],
  ["discovery", "discovery.strategy = 'gossip'"],
  ["coordination", "[coordination]"],
  ["node_id", "node_id = 'a'"],
  ["ai", "ai.providers.local.cache_dir = 'c'"],
  ["sql", script("CREATE SOURCE s (id INT)")],
])("%s needs a restart", async (name, after) => {
  expect((await plan("", after)).changes).toMatchObject([
    { type: "section", name, effect: "restart", breaking: false },
  ]);
});

test("a lost column, a removed pipeline and a removed statement are breaking", async () => {
  const before =
    script("CREATE SOURCE a (id INT); CREATE SOURCE b (id INT)") + chain() + pipeline("old", "SELECT 1 AS one FROM a");
  const { changes } = await plan(before, script("CREATE SOURCE a (id INT)") + chain("SELECT id FROM orders"));
  expect(Object.fromEntries(changes.map(({ name, breaks }) => [name, breaks]))).toEqual({
    sql: ["Whatever still uses `b` will not find it."],
    big: ["Its rows no longer have `ts`."],
    old: ["Whatever still uses it will not find it."],
  });
});

test("impact crosses top-level SQL in both directions", async () => {
  const view = script("CREATE MATERIALIZED VIEW totals AS SELECT id FROM p") + source("s");
  const down = await plan(view + pipeline("p", "SELECT id FROM s"), view + pipeline("p", "SELECT id, ts FROM s"));
  expect(down.impact.map(({ name }) => name)).toEqual(["sql"]);
  expect(notesOf(down)).toContain("takes down `totals`");
  const reader = pipeline("p", "SELECT id FROM s");
  const up = await plan(script("CREATE SOURCE s (id INT)") + reader, script("CREATE SOURCE s (id BIGINT)") + reader);
  expect(up.impact.map(({ name }) => name)).toEqual(["p"]);
});

test.each([
  ["the console token", (secret) => `server.console_token = "${secret}"`],
  ["a fallback", (secret) => `server.console_token = "\${TOKEN:-${secret}}"`],
  ["a pgwire password", (secret) => `server.pgwire_users.alice = "${secret}"`],
  ...["aws_secret_access_key", "google_service_account_key"].map((key) => [
    key,
    (secret) => `checkpoint.storage.${key} = "${secret}"`,
  ]),
  ...["sasl.password", "catalog.property.s3.secret-access-key", "auth.api.key", "auth.token"].flatMap((key) => [
    [`the property ${key}`, (secret) => generator("g", { [key]: secret })],
    [`the option ${key}`, (secret) => script(`CREATE SOURCE g FROM GENERATOR (\n  '${key}' = '${secret}'\n)`)],
  ]),
  ["a connection string", (secret) => generator("g", { connection: `host=db password=${secret}` })],
  ["a URL in an option", (secret) => script(`CREATE SOURCE g FROM GENERATOR (url = 'postgres://app:${secret}@db/x')`)],
  ["a fallback in an option", (secret) => script(`CREATE SOURCE g FROM GENERATOR (password = '\${PW:-${secret}}')`)],
])("%s is masked, and its change still shows", async (_, file) => {
  for (const before of ["", file("hunter2-before")]) {
    const report = await plan(before, file("hunter2-after"));
    expect(report.changes).toHaveLength(1);
    expect(JSON.stringify(report)).not.toContain("hunter2");
  }
});
