import { describe, expect, test } from "vitest";
import { checkFiles, checksOf, findingsOf } from "../support/review.js";
import { FILE, generic } from "./targets.js";

const PATHS = { plugins: "plugins.*", features: "features.*" };

function checkUses(content, registry, contracts = {}, file = FILE) {
  const config = generic({ contracts: { registry: "registry.yml", paths: PATHS, ...contracts } });
  return checkFiles({ ...config, "registry.yml": registry, [file]: content });
}

const messagesOf = ({ findings }) => findings.map(({ message }) => message).join("\n");
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

describe("the config version", () => {
  const checkVersion = (content, version, path) =>
    checkFiles({ ...generic({ contracts: { version, paths: { version: path } } }), [FILE]: content });

  test.each([
    ["2", "2.x"],
    ["2.10", { min: "2.2", max: "2.x" }],
    ['"2.5.9"', { min: "2.0", max: "2.5" }],
    ["2.0", { min: "2.0" }],
    ["v2.1.3", "^2.1"],
    ["2.0-rc1", "2.x"],
    ["3", "1.x || 3.x"],
  ])("%s lies within %j", async (version, range) => {
    expect(checksOf(await checkVersion(`version: ${version}`, range))["config-version"]).toBe("passed");
  });

  test.each([
    ["version: 3.0", "2.x", "`3.0` is newer"],
    ["version: 3.0-rc1", "2.x", "`3.0-rc1` is newer"],
    ["version: 2.10", { max: "2.9" }, "`2.10` is newer"],
    ["version: 1.9", { min: "2.0", max: "2.x" }, "`1.9` is older"],
    ["version: latest", "2.x", "`latest` is no version number"],
    ["version:", "2.x", "is missing"],
    ["version: [2]", "2.x", "is missing"],
    ["other: 2", "2.x", "is missing"],
    ["", "2.x", "is missing"],
  ])("%j fails against %j", async (content, range, message) => {
    const review = await checkVersion(content, range);
    expect(findingsOf(review)).toEqual([`error contract/config-version ${FILE}:1`]);
    expect(messagesOf(review)).toContain(message);
  });

  test("each document needs one, though not the empty one after a last separator", async () => {
    const review = await checkVersion("version: 2\n---\nname: b\n---\nversion: 1\n---\n", "2.x");
    expect(review.findings.map(({ line }) => line)).toEqual([3, 5]);
  });

  test.each(["pipelines.*.meta.version", "pipelines[*].meta.version"])(
    "under %s, each item needs one",
    async (path) => {
      const review = await checkVersion(
        "pipelines:\n- meta: {version: 2}\n- name: b\n- meta: {version: 3}",
        "2.x",
        path,
      );
      expect(review.findings.map(({ line }) => line)).toEqual([3, 4]);
    },
  );

  test("a path that names nothing fails", async () => {
    expect(rulesOf(await checkVersion("pipelines: {a: {version: 2}}", "2.x", "pipelnes.*.version"))).toEqual([
      "contract/config-version",
    ]);
  });
});

describe.each(["plugin", "feature"])("a %s", (sort) => {
  const checkOne = (use, offer, contracts) => checkUses(`${sort}s:\n- ${use}`, `${sort}s:\n  csv: ${offer}`, contracts);

  test.each([
    ["1.2", "1.2", ["exact", "compatible", "at-least"]],
    ["1.2", "1.2.0", ["compatible", "at-least"]],
    ["1.2", "1.10", ["compatible", "at-least"]],
    ["1.1", "1.10", ["compatible", "at-least"]],
    ["1.2", "2.0", ["at-least"]],
    ["1.10", "1.9", []],
    ["2.0", "1.9", []],
    ["1.2", "1.2-rc1", []],
    ["stable", "stable", ["exact", "compatible", "at-least"]],
    ["stable", "1.2", []],
  ])("wanted at %s, where the runtime has %s, passes under %j", async (wanted, offered, passing) => {
    for (const match of ["exact", "compatible", "at-least"]) {
      const review = await checkOne(`{id: csv, version: ${wanted}}`, offered, { match });
      expect(rulesOf(review), match).toEqual(passing.includes(match) ? [] : [`contract/${sort}-version`]);
      expect(checksOf(review)[`${sort}s`]).toBe(passing.includes(match) ? "passed" : "failed");
      for (const text of review.ok ? [] : ["csv", wanted, offered]) expect(messagesOf(review)).toContain(`\`${text}\``);
    }
  });

  test("without a version accepts any", async () => {
    expect(checksOf(await checkOne("csv", "9.0"))[`${sort}s`]).toBe("passed");
  });

  test("that the registry gives no version fails, unless that is allowed", async () => {
    expect(rulesOf(await checkOne("{id: csv, version: 1}", ""))).toEqual([`contract/${sort}-version`]);
    expect(rulesOf(await checkOne("{id: csv, version: 1}", "", { unversioned: "allow" }))).toEqual([]);
  });

  test("that is not in the registry fails, with a suggestion", async () => {
    const review = await checkOne("cvs", "1.0");
    expect(findingsOf(review)).toEqual([`error contract/${sort}-missing ${FILE}:2`]);
    expect(messagesOf(review)).toContain("Did you mean `csv`?");
  });

  test("of another type fails, and so does its version in the same run", async () => {
    const offer = "{version: 1, type: READER}";
    expect(rulesOf(await checkOne("{id: csv, contractType: READER}", offer))).toEqual([]);
    expect(rulesOf(await checkOne("{id: csv, contractVersion: 2, contractType: WRITER}", offer))).toEqual([
      `contract/${sort}-version`,
      `contract/${sort}-type`,
    ]);
  });
});

describe("contracts.paths", () => {
  const REGISTRY = "plugins: {csv: 1.10}";

  test.each([
    ["conf/a.yml", "plugins:\n- {id: csv, version: 1.10}\n- {id: csv, version: 1.1}", 3],
    ["conf/a.json", '{"plugins": [{"id": "csv", "version": 1.10},\n{"id": "csv", "version": 1.1}]}', 2],
    ["conf/a.toml", '[[plugins]]\nid = "csv"\nversion = 1.10\n[[plugins]]\nid = "csv"\nversion = 1.1', 6],
  ])("reads versions as written in %s", async (file, content, line) => {
    expect(findingsOf(await checkUses(content, REGISTRY, {}, file))).toEqual([
      `error contract/plugin-version ${file}:${line}`,
    ]);
  });

  test.each([
    ["plugins.*", "plugins: [ID]"],
    ["plugins", "plugins: [ID]"],
    ["plugins.*", "plugins: [{name: ID}]"],
    ["plugins.*", "plugins: [{id: ID, name: A label}]"],
    ["plugins.*", "plugins: {ID: {delimiter: x}}"],
    ["plugins.*", "plugins: {ID: 1.10}"],
    ["plugins.*", "plugins: {ID: true, other: false}"],
    ["plugins.*", "plugins:\n  ID:"],
    ["plugins.*", "plugins: {reader: ID}"],
    ["steps.*.*", "steps: [{ID: {delimiter: x}}]"],
    ["**.plugin", "a: [{b: {plugin: ID}}, {plugin: }]"],
    ["plugins.*", "plugins: []\n---\nplugins: [ID]"],
    ["job.plugins.*", "usual: &usual {plugins: [ID]}\njob: {<<: *usual}"],
  ])("%s finds the id in %j", async (plugins, content) => {
    const checkWith = (id) => checkUses(content.replace("ID", id), REGISTRY, { paths: { plugins } });
    expect(checksOf(await checkWith("csv")).plugins).toBe("passed");
    expect(messagesOf(await checkWith("ghost"))).toMatch(/^The plugin `ghost` is not in the runtime's registry.*$/);
  });

  test("a version under an id is compared", async () => {
    expect(rulesOf(await checkUses("plugins: {csv: 2.0}", REGISTRY))).toEqual(["contract/plugin-version"]);
  });

  test("an entry that names no plugin keeps the check from passing", async () => {
    const review = await checkUses("plugins:\n- csv\n- {type: ghost}", REGISTRY);
    expect(findingsOf(review)).toEqual([`warning contract/plugin-missing ${FILE}:3`]);
    expect(checksOf(review).plugins).toBe("skipped: an entry names no plugin");
  });

  test("a value that aliases share is at fault once", async () => {
    const content = "a: {plugins: &all [ghost]}\nb: {plugins: *all}";
    expect((await checkUses(content, REGISTRY, { paths: { plugins: "*.plugins.*" } })).findings).toHaveLength(1);
  });
});

describe("a registry", () => {
  const USES = "plugins: [{id: csv, version: 1.0}]\nfeatures: [debug]";
  const checkAgainst = (registries, content = USES) =>
    checkFiles({
      ...generic({ contracts: { registry: Object.keys(registries), paths: PATHS } }),
      ...registries,
      [FILE]: content,
    });

  test.each([
    { "r.yml": "plugins: {csv: 1.0}\nfeatures: {debug: }" },
    { "r.yml": "plugins: {csv: {version: 1.0, type: READER}}\nfeatures: [debug]" },
    { "r.json": '{"plugins": {"csv": "1.0"}, "features": {"debug": null}}' },
    { "r.toml": 'features = ["debug"]\n[plugins]\ncsv = 1.0' },
    { "one.yml": "plugins: [csv]", "two.yml": "plugins: {csv: 1.0}\nfeatures: [debug]" },
    {
      "olo-plugins.json": [{ id: "csv", contractVersion: "1.0", className: "Csv" }],
      "olo-features.json": [{ name: "debug", phase: "PRE" }],
    },
  ])("may be %j", async (registries) => {
    expect(checksOf(await checkAgainst(registries))).toMatchObject({ plugins: "passed", features: "passed" });
  });

  test.each([
    [{ "r.yml": "plugins: [csv" }, "syntax/invalid r.yml"],
    [{ "r.yml": "" }, "schema/required r.yml"],
    [{ "r.yml": "plugin: {csv: 1.0}" }, "schema/unknown-key r.yml"],
    [{ "r.yml": "plugins: {csv: {verison: 1.0}}" }, "schema/unknown-key r.yml"],
    [{ "r.yml": "plugins: csv" }, "schema/type r.yml"],
    [{ "r.yml": "plugins: {csv: 1.0, csv: 2.0}" }, "syntax/duplicate-key r.yml"],
    [{ "r.json": [{ contractVersion: "1.0" }] }, "schema/required r.json"],
    [{ "one.yml": "plugins: {csv: 1.0}", "two.yml": "plugins: {csv: 2.0}" }, "contract/registry two.yml"],
  ])("fails as %j, and nothing is held against it", async (registries, fault) => {
    const review = await checkAgainst(registries);
    expect(review.findings.map(({ rule, file }) => `${rule} ${file}`)).toEqual([fault]);
    expect(checksOf(review)).toMatchObject({ registry: "failed", plugins: "skipped: the registry has errors" });
  });

  test("that lists plugins alone has no features", async () => {
    expect(rulesOf(await checkAgainst({ "r.yml": "plugins: {csv: 1.0}" }))).toEqual(["contract/feature-missing"]);
  });

  test("that was generated speaks only of its own sort, even when it is empty", async () => {
    const review = await checkAgainst({ "olo-plugins.json": [] });
    expect(checksOf(review)).toMatchObject({ plugins: "failed", features: "skipped: no registry lists features" });
  });

  test("that does not exist stops the run", async () => {
    await expect(checkAgainst({ "r.yml": null })).rejects.toThrow("`r.yml` of target `app` does not exist");
  });
});

describe("a check that did not run says why", () => {
  const FULL = { schema: "s.json", contracts: { version: "2.x", registry: "r.yml", paths: PATHS } };
  const SHARED = { "s.json": { type: "object" }, "r.yml": "plugins: [csv]\nfeatures: [debug]" };
  const SOUND = "version: 2\nplugins: [csv]\nfeatures: [debug]";
  const forAll = (status) => ({ schema: status, "config-version": status, plugins: status, features: status });

  test.each([
    [FULL, {}, { syntax: "passed", ...forAll("passed") }],
    [
      {},
      {},
      {
        ...forAll("skipped: no registry"),
        schema: "skipped: no schema",
        "config-version": "skipped: no version range",
      },
    ],
    [{ contracts: { registry: "r.yml" } }, {}, { plugins: "skipped: no `contracts.paths.plugins`" }],
    [FULL, { [FILE]: "version: 2" }, { plugins: "skipped: nothing matches `plugins.*`" }],
    [FULL, { "conf/b.yml": "[" }, { syntax: "failed", ...forAll("skipped: `conf/b.yml` could not be read") }],
    [FULL, { "conf/b.ini": "plugins=ghost" }, forAll("skipped: `conf/b.ini` is not YAML, JSON or TOML")],
  ])("with %j and %j", async (settings, files, expected) => {
    const review = await checkFiles({ ...generic(settings), ...SHARED, [FILE]: SOUND, ...files });
    expect(checksOf(review)).toMatchObject(expected);
  });

  test.each([
    ["off", [], "skipped: `contract/plugin-missing` is turned off"],
    ["warning", ["warning"], "passed"],
  ])("with a broken rule set to %s", async (severity, severities, status) => {
    const config = generic(FULL, { policy: { rules: { "contract/plugin-missing": severity } } });
    const review = await checkFiles({ ...config, ...SHARED, [FILE]: SOUND.replace("csv", "ghost") });
    expect(review.findings.map((finding) => finding.severity)).toEqual(severities);
    expect([review.ok, checksOf(review).plugins]).toEqual([true, status]);
  });
});

describe("a registry's entry", () => {
  const SEVERAL = 'plugins: { csv: { versions: ["1.4", "2.1"], aliases: [comma] } }';

  test.each([
    ["csv: 2.1", "exact", []],
    ["csv: 2.0", "exact", ["contract/plugin-version"]],
    ["csv: 1.2", "compatible", []],
    ["csv: 1.5", "compatible", ["contract/plugin-version"]],
    ["csv: 1.5", "at-least", []],
    ["comma: 1.4", "exact", []],
    ["comma: 3.0", "at-least", ["contract/plugin-version"]],
  ])("with several versions and an alias, for %s under %s", async (use, match, rules) => {
    expect(rulesOf(await checkUses(`plugins: { ${use} }`, SEVERAL, { match }))).toEqual(rules);
  });

  test("goes before another's alias", async () => {
    const registry = "plugins: { csv: 1.0, tsv: { version: 2.0, aliases: [csv] } }";
    expect(rulesOf(await checkUses("plugins: { csv: 1.0 }", registry))).toEqual([]);
  });

  test("must not contradict an earlier signature", async () => {
    const registry = "plugins: { csv: { returns: Int } }\n---\nplugins: { csv: { returns: String } }";
    expect(rulesOf(await checkUses("plugins: [csv]", registry))).toEqual(["contract/registry"]);
  });

  test("of any role meets a use that has none, and a partial file says nothing of features", async () => {
    const [content, roles] = ["plugins: [csv]\nfeatures: [debug]", "roles: { sink: [csv] }"];
    expect(rulesOf(await checkUses(content, roles))).toEqual(["contract/feature-missing"]);
    const checks = checksOf(await checkUses(content, `partial: true\n${roles}`));
    expect([checks.plugins, checks.features]).toEqual(["passed", "skipped: no registry lists features"]);
  });
});
