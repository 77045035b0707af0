import { expect, onTestFinished, test, vi } from "vitest";
import { rules } from "../../../src/systems/laminardb/review/rules.ts";
import { Project } from "../../support/project.js";
import { checkFiles, checksOf, configOf, findingsOf } from "../../support/review.js";
import { pipeline, script, source } from "./files.js";
import { VERDICTS } from "./verdicts.js";

const check = (text) => checkFiles({ "laminardb.toml": text });

test.each(VERDICTS)("%s", async (_, text, expected) => {
  const { findings } = await check(text);
  expect(findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
});

test("each rule has a file on which it fires", () => {
  const fired = new Set(VERDICTS.flatMap(([, , expected]) => expected.map((finding) => finding.split(" ")[1])));
  expect(Object.keys(rules).filter((rule) => !fired.has(rule))).toEqual([]);
});

test.each([
  ["after a longer fallback", 'a = "${A:-one\\ntwo}" # ${B:-\n#\n}\n[checkpoint]\nmax_retained = ${N:-"x"}', "5:16"],
  ["after unquoted variables", "checkpoint = { max_retained = ${N}, url = ${U}, interval = 5 }", "1:60"],
  [
    "inside multi-line SQL",
    `${source("s")}[[pipeline]]\nname = "p"\nsql = """\nSELECT "id" \\\n  FROM \${X:-s}, nothing"""`,
    "17:17",
  ],
  ["after escapes", `${source("s")}[[pipeline]]\nname = "p"\nsql = "SELECT\\n\\u0031 FROM nothing"`, "15:28"],
])("an error %s is placed in the file as written", async (_, text, place) => {
  const { findings } = await check(text);
  expect(
    findings.filter(({ severity }) => severity === "error").map(({ line, column }) => `${line}:${column}`),
  ).toEqual([place]);
});

test("the environment is never read", async () => {
  vi.stubEnv("KEEP", "not a number");
  onTestFinished(() => vi.unstubAllEnvs());
  expect((await check("checkpoint.max_retained = ${KEEP:-3}")).findings).toEqual([]);
});

test("a variable that may hide names skips the references instead of passing them", async () => {
  const report = await check(script("${STATEMENTS}") + pipeline("p", "SELECT id FROM elsewhere"));
  expect(report.findings).toEqual([]);
  expect(checksOf(report).references).toMatch(/^skipped/);
});

test("typos get their right spelling", async () => {
  const { findings } = await check(
    `${source("orders")}[[pipelines]]\n[checkpoint]\nintervall = "1s"\n${pipeline("p", "SELECT 1 FROM ordres")}`,
  );
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringContaining("Write `[[pipeline]]`."),
    expect.stringContaining("Did you mean `interval`?"),
    expect.stringContaining("Did you mean `orders`?"),
  ]);
});

test("UTF-16 is refused, as the server reads UTF-8 alone", async () => {
  expect(findingsOf(await check(Buffer.from(`\ufeff${source("s")}`, "utf16le")))).toEqual([
    "error syntax/encoding laminardb.toml:1",
  ]);
});

test("connectors are held against a registry, in any spelling", async () => {
  const report = await checkFiles({
    ...configOf({ kind: "laminardb", files: ["*.toml"], contracts: { registry: ["build.yml"] } }),
    "build.yml": "plugins: { my-queue: }",
    "a.toml": script("CREATE SOURCE q (id INT) FROM MY_QUEUE") + source("s"),
  });
  expect(findingsOf(report)).toEqual(["error contract/plugin-missing a.toml:6"]);
});

test("files are detected by their shape, one target each", async () => {
  const { targets } = await checkFiles({
    "eu.toml": source("s"),
    "us.toml": script("create source s (id INT)"),
    "node.toml": '[server]\nmode = "embedded"\n[checkpoint]\nmax_retained = ${KEEP}',
    "Cargo.toml": '[package]\nname = "app"\n[[bin]]\nname = "app"',
    "Pipfile.toml": '[[source]]\nname = "index"\nurl = "https://example.com"',
    "web.toml": '[server]\nbind = "localhost:80"',
  });
  expect(targets.map(({ name }) => name)).toEqual(["laminardb-eu", "laminardb-node", "laminardb-us"]);
});

test("the example passes through the CLI with no finding", async () => {
  expect(await Project.fromExample("laminardb").report(["check"])).toMatchObject({ status: 0, findings: [] });
});
