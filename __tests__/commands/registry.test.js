import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Registry } from "../../src/model/registry.ts";
import { differencesBetween } from "../../src/plan/registry/compare.ts";
import { loadRegistry } from "../../src/plan/registry/load.ts";
import { printRegistry } from "../../src/plan/registry/print.ts";
import { configOf, Project } from "../support/project.js";
import { snapshotOf } from "../support/review.js";
import { Hosted } from "../support/runner.js";
import { shell, startFleet, TOKEN } from "../support/service.js";

const FILE = "runtime/registry.yml";
const PATHS = { plugins: "plugins.*", features: "features.*" };

/** Nodes that answer `/plugins` with their `offers`. */
async function fleetOffering(offers, { contracts, ...options } = {}) {
  const target = { contracts: { registry: [FILE], source: { path: "/plugins" }, paths: PATHS, ...contracts } };
  const fleet = await startFleet({ ...options, target });
  for (const node of fleet.nodes) {
    node.offers = [200, offers];
    node.intercept = ({ path, headers }) =>
      path === "/plugins" && headers.authorization === `Bearer ${TOKEN}` && node.offers;
  }
  return fleet;
}

describe("pipegate registry", () => {
  test("writes the answer in a stable order, and --check says how it has aged", async () => {
    const { project, node, run } = await fleetOffering({ plugins: { csv: "1.10", avro: { versions: ["2", "1"] } } });
    expect(await run("registry", "--check")).toMatchObject({ status: 1, registries: [{ state: "stale" }] });
    expect(fs.existsSync(project.path(FILE))).toBe(false);
    expect(await run("registry")).toMatchObject({
      status: 0,
      registries: [{ target: "app", file: FILE, state: "written" }],
    });
    const written = project.read(FILE);
    expect(written).toMatch(/\npartial: true\nplugins:\n {2}avro:\n {4}versions: \["1", "2"\]\n {2}csv: "1.10"\n$/);

    node.offers = [200, "plugins: { avro: { versions: [1, 2] }, csv: 1.10 }"];
    expect(await run("registry", "--check")).toMatchObject({ status: 0, registries: [{ state: "current" }] });
    node.offers = [200, { plugins: { csv: "2.0", json: null } }];
    expect((await run("registry", "--check")).registries[0].differences).toEqual([
      "The plugin `avro` is only in the file.",
      "The plugin `csv` has version `1.10` in the file, and `2.0` in the runtime.",
      "The plugin `json` is only in the runtime.",
    ]);
    expect(project.read(FILE)).toBe(written);
  });

  test("keeps what the answer does not speak of, and leaves a current file as it is written", async () => {
    const { project, node, run } = await fleetOffering({ plugins: ["csv"] });
    const own = "plugins: [csv] # ours\nfeatures: [debug]\n";
    project.write({ [FILE]: own, "conf/app.yml": "plugins: [avro]\nfeatures: [debug]\n" });
    await run("registry");
    expect(project.read(FILE)).toBe(own);
    node.offers = [200, { plugins: ["avro"] }];
    await run("registry");
    expect(await run("check")).toMatchObject({ status: 0, findings: [] });
  });

  test.each([
    ["an error", [500, "down"], "answered 500"],
    ["a page", [200, "<html><body>Sign in</body></html>"], "no registry"],
    ["nothing", [200, ""], "no registry"],
    ["an empty object", [200, {}], "no registry"],
    ["another route's reply", [200, { status: "ok" }], "no registry"],
    ["half a reply", [200, '{"plugins": {"csv": "1'], "no registry"],
    ["a list of other things", [200, [{ label: "csv" }]], "no registry"],
  ])("that gets %s leaves the file as it was", async (_, answer, cause) => {
    const { project, node, run } = await fleetOffering();
    project.write({ [FILE]: "plugins: [csv]\n" });
    node.offers = answer;
    for (const flags of [[], ["--check"]])
      expect(await run("registry", ...flags)).toMatchObject({ status: 2, error: expect.stringContaining(cause) });
    expect(project.read(FILE)).toBe("plugins: [csv]\n");
  });

  test("writes nothing while the nodes disagree, and --check sees any one of them differ", async () => {
    const { project, nodes, run } = await fleetOffering({ plugins: ["csv"] }, { size: 2 });
    await run("registry");
    nodes[1].offers = [200, { plugins: ["csv", "avro"] }];
    expect(await run("registry")).toMatchObject({
      status: 2,
      error: expect.stringContaining(`only in \`${nodes[1].url}`),
    });
    expect(project.read(FILE)).not.toContain("avro");
    expect((await run("registry", "--check")).status).toBe(1);
  });

  test("leaves a file that has a fault as it is, and takes an answer in TOML", async () => {
    const { project, run } = await fleetOffering('[plugins]\ncsv = "1.0"\n');
    const own = "plugins: { csv: { aliases: comma } }\nfeatures: [debug]\n";
    project.write({ [FILE]: own });
    expect([(await run("registry")).status, project.read(FILE)]).toEqual([2, own]);
    project.write({ [FILE]: "\n" });
    expect([(await run("registry")).status, project.read(FILE)]).toEqual([0, expect.stringContaining('csv: "1.0"')]);
  });

  test("does not say that the runtime lacks what it only gives a role", async () => {
    const { project, run } = await fleetOffering({ roles: { sink: ["csv"] } });
    project.write({ [FILE]: "plugins: [csv]" });
    expect((await run("registry", "--check")).registries[0].differences).toEqual([
      "The plugin `csv` has a role only in the runtime.",
      "The sink `csv` is only in the runtime.",
    ]);
  });

  test("--check holds the file against every node", async () => {
    const { project, nodes, run } = await fleetOffering({ plugins: ["csv"], features: [] }, { size: 3 });
    project.write({ [FILE]: "plugins: [csv]" });
    nodes[1].offers = [200, { plugins: ["csv"] }];
    nodes[2].offers = [200, { plugins: ["avro"] }];
    expect((await run("registry", "--check")).status).toBe(1);
  });

  const printing = (text) => ({ command: [process.execPath, "-p", JSON.stringify(text)] });
  const target = (contracts) => ({ kind: "generic", files: ["*.yml"], contracts });

  test("runs a command, with no git and no deploy, for the environment's own file", async () => {
    const staging = { contracts: { registry: ["staging.json"], source: printing("plugins: [new]") } };
    const app = {
      ...target({ registry: [FILE], source: printing("plugins: [old]") }),
      environments: { staging, production: {} },
    };
    const project = new Project(configOf(app));
    await project.run(["registry", "--environment", "staging"]);
    expect(JSON.parse(project.read("staging.json"))).toEqual({ partial: true, plugins: { new: {} } });
    expect(fs.existsSync(project.path(FILE))).toBe(false);
  });

  test("writes no file when a later target fails, and names a target that it cannot ask", async () => {
    const targets = {
      good: target({ registry: [FILE], source: printing("plugins: [csv]") }),
      typed: target({ registry: ["typed.yml"] }),
      bad: target({ registry: ["bad.yml"], source: { command: ["no-such-program"] } }),
    };
    const project = new Project({ "pipegate.yml": { targets } });
    expect(await project.report(["registry"])).toMatchObject({ status: 2, error: expect.stringContaining("ENOENT") });
    expect(fs.existsSync(project.path(FILE))).toBe(false);
    expect((await project.report(["registry", "--target", "typed"])).error).toContain("Set `contracts.source`");
    project.write({ "pipegate.yml": { targets: { ...targets, bad: undefined } } });
    expect(await project.report(["registry"])).toMatchObject({
      status: 0,
      notices: [expect.stringContaining("`typed`")],
    });
  });

  test.skipIf(process.platform === "win32")("does not write through a link that leaves the repository", async () => {
    const outside = new Project({ "registry.yml": "mine" });
    const project = new Project(configOf(target({ registry: [FILE], source: printing("plugins: [csv]") })));
    fs.symlinkSync(outside.root, project.path("runtime"));
    project.commit();
    expect((await project.report(["registry"])).status).toBe(2);
    expect(outside.read("registry.yml")).toBe("mine");
  });

  test("in the Action writes or checks, and not on pull_request_target", async () => {
    const hosted = await Hosted.with({
      ...configOf(target({ registry: [FILE], source: printing("plugins: [csv]") })),
      [FILE]: "plugins: []",
    });
    const dispatch = hosted.event("workflow_dispatch", {});
    const checked = await hosted.run(dispatch, { command: "registry", check: "true" });
    expect([checked.status, checked.outputs.changed, checked.checkout.read(FILE)]).toEqual([1, "true", "plugins: []"]);
    const written = await hosted.run(dispatch, { command: "registry" });
    expect([written.status, written.checkout.read(FILE)]).toEqual([0, expect.stringContaining("csv")]);
    const forked = await hosted.run(
      { ...hosted.pullRequest({ "a.yml": "" }), name: "pull_request_target" },
      { command: "registry" },
    );
    expect([forked.status, forked.checkout.read(FILE)]).toEqual([1, "plugins: []"]);
  });
});

test.each(["r.yml", "r.json", "r.toml"])("any registry reads back from %s as it was", async (file) => {
  const odd = fc.constantFrom(
    "1.10",
    "null",
    "no",
    "a: b",
    "# c",
    "__proto__",
    "<<",
    "a.b",
    "\u0085",
    "\u007f",
    "'",
    "10",
    "2",
  );
  const word = fc.oneof(odd, fc.string({ unit: "grapheme", minLength: 1, maxLength: 5 }));
  const words = fc.uniqueArray(word, { minLength: 1, maxLength: 2 }).map((texts) => texts.sort());
  const parameters = fc.array(
    fc.record({ name: word, type: word, required: fc.boolean() }, { requiredKeys: ["name"] }),
    { maxLength: 2 },
  );
  const offer = fc.record(
    { id: word, versions: words, aliases: words, type: word, parameters, outputs: parameters, returns: word },
    { requiredKeys: ["id"] },
  );
  const offers = fc.uniqueArray(offer, { selector: ({ id }) => id, maxLength: 3 });
  const topics = [{ sort: "plugin" }, { sort: "feature" }, { sort: "plugin", role: "a sink" }];
  const sections = fc
    .subarray(topics, { minLength: 1 })
    .chain((some) => fc.tuple(...some.map((topic) => offers.map((all) => ({ ...topic, offers: all })))));
  const property = fc.asyncProperty(sections, async (given) => {
    const text = printRegistry(given, file);
    const { registry, findings } = await loadRegistry(await snapshotOf({ [file]: text }), { kind: {}, contracts: {} }, [
      file,
    ]);
    expect([findings, registry instanceof Registry]).toEqual([[], true]);
    expect(differencesBetween(given, registry.sections, ["given", "read"])).toEqual([]);
    expect(
      printRegistry(given.map((section) => ({ ...section, offers: section.offers.toReversed() })).reverse(), file),
    ).toBe(text);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

describe("a deploy", () => {
  const USES = { [FILE]: "plugins: [csv, avro]\n", "conf/app.yml": "plugins:\n  - csv\n  - avro\n" };

  test("is refused when any node lacks what the committed registry has, forced or not", async () => {
    const { nodes, folder, ship, run } = await fleetOffering({ plugins: ["csv", "avro"] }, { size: 2 });
    nodes[1].offers = [200, { plugins: ["csv"] }];
    const result = await ship(USES);
    expect(result).toMatchObject({ outcome: "refused", reason: expect.stringContaining(nodes[1].url) });
    expect(result.findings).toMatchObject([{ rule: "contract/plugin-missing", file: "conf/app.yml", line: 3 }]);
    expect(result.checks.filter(({ name }) => name === "plugins")).toMatchObject([{ status: "failed" }]);
    expect((await run("deploy", "--force")).outcome).toBe("refused");
    expect(fs.readdirSync(folder.root)).toEqual([]);
  });

  test("needs no committed registry for that, and trusts a second file for what the runtime does not tell", async () => {
    const without = await fleetOffering({ plugins: ["csv"] }, { contracts: { registry: [] } });
    expect((await without.ship(USES)).outcome).toBe("refused");
    const { ship } = await fleetOffering({ plugins: ["csv"] }, { contracts: { registry: [FILE, "more.yml"] } });
    expect((await ship({ ...USES, [FILE]: "plugins: [csv]", "more.yml": "plugins: [avro]" })).outcome).toBe("deployed");
  });

  test("takes what a second file adds to an entry, but not the entry once the runtime has dropped it", async () => {
    const { node, ship } = await fleetOffering({ plugins: ["csv"] }, { contracts: { registry: [FILE, "more.yml"] } });
    const files = {
      [FILE]: "plugins: [csv]",
      "more.yml": "plugins: { csv: 1.2 }",
      "conf/app.yml": "plugins: { csv: 1.2 }\n",
    };
    expect((await ship(files)).outcome).toBe("deployed");
    node.offers = [200, { plugins: [] }];
    expect((await ship("plugins: [csv]\n")).outcome).toBe("refused");
  });

  test("is refused when its source fails, unless it is forced", async () => {
    const { node, ship, run } = await fleetOffering();
    node.offers = [500, "down"];
    expect(await ship(USES)).toMatchObject({ outcome: "refused", reason: expect.stringContaining("500") });
    expect(await run("deploy", "--force")).toMatchObject({
      outcome: "deployed",
      notes: [expect.stringContaining("not held against")],
    });
  });

  test("holds a value that is filled in against the runtime, and does not show it", async () => {
    const { env, ship } = await fleetOffering(
      { plugins: ["csv"] },
      { contracts: { registry: [] }, deploy: { variables: ["READER"] } },
    );
    env.READER = "csw";
    const result = await ship("plugins: ['${READER}']\n");
    expect([result.outcome, /cs[vw]/.test(result.stdout)]).toEqual(["refused", false]);
  });

  test("back to what a node no longer offers needs --force", async () => {
    const { node, ship, run } = await fleetOffering({ plugins: ["csv", "avro"] });
    await ship(USES);
    await ship("plugins: [csv]\n");
    node.offers = [200, { plugins: ["csv"] }];
    expect((await run("rollback")).outcome).toBe("refused");
    expect((await run("rollback", "--force")).outcome).toBe("deployed");
  });

  test.skipIf(process.platform === "win32")("asks each node by a command that names it", async () => {
    const marks = new Project({ asked: "" });
    const source = shell(`echo "$PIPEGATE_URL" >> ${marks.path("asked")}; echo 'plugins: [csv, avro]'`);
    const { nodes, ship } = await fleetOffering({}, { size: 2, contracts: { source } });
    expect((await ship(USES)).outcome).toBe("deployed");
    expect(marks.read("asked").trim().split("\n").sort()).toEqual(nodes.map(({ url }) => url).sort());
  });

  test("and status note a stale registry, which fails neither", async () => {
    const { node, ship, status } = await fleetOffering({ plugins: ["csv", "avro"] });
    expect((await ship(USES)).notes).toEqual([]);
    expect((await status()).notes).toBeUndefined();
    node.offers = [200, { plugins: ["csv", "avro", "json"] }];
    const stale = [expect.stringMatching(/is stale. The plugin `json`/)];
    expect(await status()).toMatchObject({ status: 0, state: "live", notes: stale });
    expect(await ship("plugins: [csv]\n")).toMatchObject({ outcome: "deployed", notes: stale });
    node.offers = [500, "down"];
    expect(await status()).toMatchObject({ status: 0, notes: [expect.stringContaining("is unknown")] });
  });
});
