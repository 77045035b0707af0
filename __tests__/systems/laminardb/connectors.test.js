import { describe, expect, test } from "vitest";
import { checkFiles, checksOf, configOf } from "../../support/review.js";
import { CASES, fileOf, UNFINISHED } from "./connector-cases.js";
import { lookup, script, source } from "./files.js";

const rulesOf = ({ findings }) => findings.map(({ severity, rule }) => `${severity} ${rule}`);
const messagesOf = ({ findings }) => findings.map(({ message }) => message);
const check = (text) => checkFiles({ "laminardb.toml": text });

test.each(CASES)("$name", async ({ rule, broken, mended }) => {
  expect([rulesOf(await check(broken)), rulesOf(await check(mended))]).toEqual([[`error ${rule}`], []]);
});

test.each(UNFINISHED)("what this version lists and does not start with warns (%#)", async (text) => {
  expect(rulesOf(await check(text))).toEqual(["warning laminardb/refused-property"]);
});

test("a demand names its condition, and a variable meets none", async () => {
  const nats = (options) => check(fileOf("source", "nats", { servers: "n", subject: "s", ...options }));
  expect(messagesOf(await nats({ stream: "s" }))).toEqual([
    "The nats source `it` does not start without `consumer`, as `mode` is `jetstream` by default. Add it to its properties.",
  ]);
  expect(rulesOf(await nats({ mode: "${MODE}", "auth.mode": "${AUTH}", token: "${TOKEN}" }))).toEqual([]);
  expect(rulesOf(await nats({ mode: "core", "auth.mode": "${AUTH:-none}", token: "${TOKEN}" }))).toEqual([
    "warning laminardb/refused-property",
  ]);
  expect(rulesOf(await nats({ mode: "core", token: "${TOKEN:-t}" }))).toEqual(["error laminardb/refused-property"]);
});

describe("the server's own listing", () => {
  const entry = (name, keys = []) => ({
    name,
    version: "0.27.1",
    config_keys: keys.map((key) => ({ key: key.replace("!", ""), required: key.endsWith("!"), default: null })),
  });
  const against = (listing, text) =>
    checkFiles({
      ...configOf({ kind: "laminardb", files: ["db.toml"], contracts: { registry: ["connectors.json"] } }),
      "connectors.json": JSON.stringify({ sources: [entry("generator")], sinks: [], ...listing }),
      "db.toml": text,
    });
  const KAFKA = { sources: [entry("kafka", ["bootstrap.servers!", "group.id!", "topic!", "topic.pattern", "linger"])] };
  const kafka = (options) =>
    fileOf("source", "kafka", { brokers: "b", group_id: "g", "topic.pattern": "t", ...options });

  test("tells sources from sinks", async () => {
    const text = fileOf("sink", "MY_QUEUE", {});
    expect(rulesOf(await against({ sinks: [entry("my-queue")] }, text))).toEqual([]);
    expect(messagesOf(await against({ sources: [entry("generator"), entry("my-queue")] }, text))).toEqual([
      expect.stringMatching(/The sink `MY_QUEUE` is not.*only as `source`/),
    ]);
  });

  test("says nothing of lookups", async () => {
    const report = await against({}, lookup("labels"));
    expect([rulesOf(report), checksOf(report).plugins]).toEqual([[], expect.stringMatching(/^skipped.*lookups/)]);
  });

  test("passes aliases, unlisted options, a newer server's, and what stands in for a required one", async () => {
    const options = { "kafka.client.id": "a", "max.poll.interval.ms": 60000, "event.time.column": "id", linger: 1 };
    expect(rulesOf(await against(KAFKA, kafka(options)))).toEqual([]);
  });

  test("shows a misspelt option at its line, behind variables too", async () => {
    const { findings } = await against(KAFKA, `# \${A:-\n#\n#}\n${kafka({ lingre: 1 })}`);
    expect(findings).toMatchObject([
      {
        severity: "warning",
        rule: "contract/plugin-arguments",
        line: 12,
        message: expect.stringContaining("mean `linger`"),
      },
    ]);
  });

  test("shows an option that an upgrade takes away, or demands", async () => {
    const upgraded = {
      sources: [entry("kafka", ["bootstrap.servers!", "group.id!", "topic.pattern", "startup.mode!"])],
    };
    expect(messagesOf(await against(upgraded, kafka({ "max.poll.records": 5 })))).toEqual([
      expect.stringContaining("lists `startup.mode` as required"),
      expect.stringContaining("lists no option `max.poll.records`"),
    ]);
  });

  test("faults only a near miss of a connector that pipegate does not know", async () => {
    const listing = { sources: [entry("ticker", ["symbol"])] };
    const statement = "CREATE SOURCE t (id INT) WITH (connector = 'ticker', Symbol = 'a', depth = '3', stats = 'true')";
    expect(messagesOf(await against(listing, script(statement)))).toEqual([expect.stringContaining("mean `symbol`")]);
  });

  test.each([{ sources: {} }, { sources: [{}] }, { sinks: undefined }])("is refused as %j", async (listing) => {
    expect(rulesOf(await against(listing, source("s")))).toEqual([expect.stringMatching(/^error schema/)]);
  });
});
test("a stock connector's misspelt option warns with no registry", async () => {
  expect(messagesOf(await check(source("s", undefined, 'glob_patern = "*.json"')))).toEqual([
    "The files source has no option `glob_patern`, and ignores any that it does not know. Did you mean `glob_pattern`?",
  ]);
});
