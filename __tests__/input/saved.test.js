// Every example, saved as editors save files, gives the clean result or a message that names the cause.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { Project, ROOT } from "../support/project.js";
import { changesOf, checkFiles, configOf, fieldsOf, findingsOf, planEdits } from "../support/review.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const LINE_ENDS = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "trailing blank lines": (text) => `${text}\n\n\n`,
};
const ENCODINGS = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "UTF-16 without a mark": utf16,
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
};

function example(name) {
  const root = path.join(ROOT, "examples", name);
  const names = fs.readdirSync(root, { recursive: true }).filter((file) => fs.statSync(path.join(root, file)).isFile());
  const textOf = (file) => fs.readFileSync(path.join(root, file), "utf8").replaceAll("\r\n", "\n");
  return Object.fromEntries(names.map((file) => [file.replaceAll(path.sep, "/"), textOf(file)]));
}

describe.each(["constellation", "dvc", "laminardb", "masala", "olo", "pivot", "prometheus"])("%s", (kind) => {
  const files = example(kind);
  // A stage's input is data, whose every byte counts.
  const configs = Object.entries(files).filter(
    ([name]) => /\.(ya?ml|json|toml|cst|dvc)$/.test(name) && !name.includes("/configs/"),
  );
  const resaved = (save) => Object.fromEntries(configs.map(([name, text]) => [name, save(text)]));

  test.each(Object.keys(LINE_ENDS))("with %s the runtime loads the same", async (form) => {
    const plan = await planEdits(files, resaved(LINE_ENDS[form]));
    // LaminarDB compares a pipeline's SQL byte for byte.
    const changes = kind === "laminardb" && form === "CRLF" ? ["modified pipeline takings"] : [];
    expect([plan.ok, changesOf(plan), plan.findings.filter((finding) => finding.new)]).toEqual([true, changes, []]);
  });

  test.each(Object.keys(ENCODINGS))("with %s nothing changes, though the runtime may refuse it", async (form) => {
    const plan = await planEdits(files, resaved(ENCODINGS[form]));
    expect(changesOf(plan)).toEqual([]);
    expect(plan.findings.filter((finding) => finding.new && finding.rule !== "syntax/encoding")).toEqual([]);
  });
});

const CONFIG = configOf({ kind: "generic", files: ["conf/*"] });

test.each([
  ["a legacy code page", Buffer.from("a: 1\nb: café", "latin1"), 2, /Windows-1252/],
  ["UTF-32", Buffer.from("fffe000061000000", "hex"), 1, /UTF-32/],
  ["UTF-16 that is cut short", utf16("\ufeffa: 1").subarray(0, -1), 1, /cut short/],
])("%s is named", async (_, bytes, line, message) => {
  const { findings } = await checkFiles({ ...CONFIG, "conf/a.yml": bytes });
  expect(findings).toMatchObject([{ rule: "syntax/encoding", line, message: expect.stringMatching(message) }]);
  await expect(checkFiles({ "pipegate.yml": bytes })).rejects.toThrow(message);
});

test("an upper-case extension tells the format too", async () => {
  const report = await checkFiles({ ...CONFIG, "conf/A.JSON": "a: 1", "conf/B.Yml": "a: 1", "conf/C.TOML": "a: 1" });
  expect(findingsOf(report)).toEqual(["error syntax/invalid conf/A.JSON:1", "error syntax/invalid conf/C.TOML:1"]);
});

test.each([
  [
    "a.yml",
    "d: &d {ttl: 5}\njob: {<<: *d}",
    "d: &d {ttl: 9}\njob: {<<: *d}",
    ["modified d.ttl: 5 -> 9", "modified job.ttl: 5 -> 9"],
  ],
  ["a.yml", "d: &d {ttl: 5}\njob: {<<: *d}", "d: {ttl: 5}\njob: {ttl: 5}", []],
  ["a.yml", "version: 1.1", "version: 1.10", ["modified version: 1.1 -> 1.10"]],
  ["a.yml", "a: 0x10\nb: True\nc: x", "a: 16\nb: true\nc: 'x'", []],
  ["a.yml", "id: 18014398509481984", "id: 18014398509481985", ["modified id: 18014398509481984 -> 18014398509481985"]],
  [
    "a.json",
    '{"id": 18014398509481984}',
    '{"id": 18014398509481985}',
    ["modified id: 18014398509481984 -> 18014398509481985"],
  ],
  [
    "a.toml",
    "id = 18014398509481984",
    "id = 18014398509481985",
    ["modified id: 18014398509481984 -> 18014398509481985"],
  ],
  ["a.toml", "id = 0x40000000000000", "id = 0x40000000000001", ["modified id: 0x40000000000000 -> 0x40000000000001"]],
  ["a.conf", "a\nb\n", "\ufeffa\r\nb\r\n", []],
])("%s: %j to %j", async (name, before, after, expected) => {
  const file = `conf/${name}`;
  expect(fieldsOf(await planEdits({ ...CONFIG, [file]: before }, { [file]: after }))).toEqual(expected);
});

describe("in a real repository", () => {
  test("odd names are shown as they are, from any folder, with either slash", async () => {
    const names = ["conf/ a (1) [x] #%.yml", "conf/--help.yml", "conf/größe 日本.yml"];
    const project = new Project();
    project.commit({ ...CONFIG, ...Object.fromEntries(names.map((name) => [name, "a: 1"])) });
    project.write(Object.fromEntries(names.map((name) => [name, "a: 2"])));
    const plan = await project.report(["plan"], { cwd: "conf" });
    expect(plan.changes.map(({ file }) => file)).toEqual(names);
    project.write({ [names[2]]: "a: @" });
    const check = await project.report(["check", "..\\conf\\größe 日本.yml"], { cwd: "conf" });
    expect(findingsOf(check)).toEqual([`error syntax/invalid ${names[2]}:1`]);
  });

  test("under autocrlf, only the edit is a change", async () => {
    const project = new Project();
    const files = { "conf/a.yml": "sql: |\n  a\n  b\nn: 1\n", "conf/b.toml": "sql = '''\na\nb'''\nn = 1\n" };
    project.commit({ ...CONFIG, ...files });
    project.git("config", "core.autocrlf", "true");
    project.write({ "conf/a.yml": null, "conf/b.toml": null }).git("checkout", "--", ".");
    expect(project.read("conf/a.yml")).toContain("\r\n");
    for (const name of Object.keys(files)) project.write({ [name]: project.read(name).replace("1", "2") });
    expect(fieldsOf(await project.report(["plan"]))).toEqual(["modified n: 1 -> 2", "modified n: 1 -> 2"]);
  });

  test("a glob with backslashes says how to write it", async () => {
    const project = new Project({ ...configOf({ kind: "generic", files: ["conf\\*.yml"] }), "conf/a.yml": "a: 1" });
    expect(await project.run(["check"])).toMatchObject({ status: 2, stderr: expect.stringContaining("with /") });
  });
});
