import { describe, expect, test } from "vitest";
import { serve } from "../../support/loopback.js";
import { Project } from "../../support/project.js";
import { Pipelines } from "./project.js";
import { Engine } from "./stand-in.js";

const calling = (module, rest = "") => `in x: Int\ny = ${module}(x)${rest}\nout y\n`;
const [ONE, TWO, THREE, LAST] = ["One", "Two", "Three", "Last"].map((module) => calling(module));
const DEPLOYED = { outcome: "deployed", verified: true };
const RESTORED = { outcome: "restored", verified: true };
/** No request retires a name, so the file's pipeline stays loaded. */
const stillWith = (file) => ({ verified: false, nodes: [{ detail: `It still has \`${file}\`, which is removed.` }] });
const BROKEN = [500, { error: "InternalError", message: "boom" }];

/** With `team/a` and `z` live. */
async function deployed(settings, options) {
  const engine = await Engine.start();
  const project = new Pipelines(engine.url, settings, options);
  expect(await project.ship({ "team/a": ONE, z: LAST })).toMatchObject(DEPLOYED);
  engine.writes.length = 0;
  return { engine, project, routes: () => engine.writes.map(({ route }) => route) };
}

function breakReloadOf(engine, name) {
  engine.intercept = ({ route }) => (route === `POST /pipelines/${name}/reload` ? BROKEN : undefined);
}

test("a hold ends with the revert of the pipeline, though the registry that came with it stays", async () => {
  const { project } = await deployed();
  const config = JSON.parse(project.read("pipegate.yml"));
  config.targets.app.contracts = { registry: "registry.yml" };
  const returning = (returns) => ({ "registry.yml": { plugins: { One: {}, Two: {}, Last: { returns } } } });
  project.write({ "pipegate.yml": config, ...returning("Int") });
  await project.ship({ "team/a": TWO });
  project.write(returning("String"));
  await project.ship({ "team/a": ONE });
  expect(await project.roll("rollback")).toMatchObject(DEPLOYED);
  expect(await project.ship({ "team/a": `${TWO}# Reverted\n` })).toMatchObject(DEPLOYED);
});

describe("deploy", () => {
  test("compiles without a name, and then reloads only what differs", async () => {
    const { engine, project } = await deployed();
    expect(await project.ship({ "team/a": TWO })).toMatchObject(DEPLOYED);
    expect(engine.writes.map(({ route, body }) => [route, body])).toEqual([
      ["POST /compile", { source: TWO }],
      ["POST /pipelines/team%2Fa/reload", { source: TWO }],
    ]);
    expect(await project.roll("deploy")).toMatchObject({ outcome: "unchanged", verified: true });
    expect(engine.writes).toHaveLength(2);
  });

  test("pipelines that do not compile are all named, and stop the others", async () => {
    const { engine, project } = await deployed();
    const { outcome, reason } = await project.ship({
      "team/a": TWO,
      m: calling("Unknown"),
      z: calling("Unknown", " "),
    });
    expect([outcome, engine.live("team/a")]).toEqual(["refused", ONE]);
    expect(reason).toMatch(/2 pipelines: `z` \(`Undefined function: Unknown`\) and `m`/);
  });

  test("a pipeline that crashes the compiler is named", async () => {
    const { engine, project } = await deployed();
    engine.intercept = ({ body }) => (body.source === TWO ? [500, ""] : undefined);
    expect(await project.ship({ z: TWO })).toMatchObject({
      outcome: "refused",
      reason: expect.stringContaining("`z` (`status 500`)"),
    });
  });

  test("a failure half-way puts back what changed, before any new name is made", async () => {
    const { engine, project } = await deployed();
    breakReloadOf(engine, "z");
    expect(await project.ship({ added: THREE, "team/a": TWO, z: TWO })).toMatchObject(RESTORED);
    expect(["added", "team/a", "z"].map((name) => engine.live(name))).toEqual([undefined, ONE, LAST]);
  });

  test("a first deploy that fails returns to images whose source it never had, and tells what stays", async () => {
    const engine = await Engine.start();
    engine.install("a", ONE);
    engine.install("b", TWO);
    engine.histories.delete("b");
    breakReloadOf(engine, "z");
    const result = await new Pipelines(engine.url).ship({ a: THREE, b: THREE, c: THREE, z: LAST });
    expect(result).toMatchObject({ ...RESTORED, verified: false, notes: [expect.stringContaining("`c` stays")] });
    expect([engine.live("a"), engine.live("b")]).toEqual([ONE, TWO]);
  });

  test.each([
    ["has no version of them", () => undefined],
    [
      "keeps no versions",
      ({ route }) => (/(versions|reload)$/.test(route) ? [400, { error: "VersioningNotEnabled" }] : undefined),
    ],
  ])(
    "names that only an Admin could put back are left alone by another key, where the server %s",
    async (_, answer) => {
      const engine = await Engine.start();
      engine.install("a", ONE);
      engine.histories.clear();
      engine.intercept = (request) =>
        request.route.startsWith("PUT") ? [403, { error: "Forbidden" }] : answer(request);
      const project = new Pipelines(engine.url);
      const result = await project.ship({ a: TWO });
      expect([result.outcome, result.reason, engine.live("a")]).toEqual([
        "refused",
        expect.stringContaining("Admin key"),
        ONE,
      ]);
      // With the source that it runs, nothing needs putting back.
      expect(await project.ship({ a: ONE })).toMatchObject({ verified: true });
      expect(await project.ship({ a: TWO })).toMatchObject(DEPLOYED);
    },
  );

  test("a name that a later deploy takes over is put back too", async () => {
    const { engine, project } = await deployed();
    engine.install("theirs", ONE);
    breakReloadOf(engine, "z");
    expect((await project.ship({ theirs: TWO, z: THREE })).outcome).toBe("restored");
    expect(engine.live("theirs")).toBe(ONE);
  });

  test("a first deploy that replaced an image for good does not claim to have restored it", async () => {
    const engine = await Engine.start();
    engine.install("a", ONE);
    breakReloadOf(engine, "z");
    const result = await new Pipelines(engine.url).ship({ a: calling("One", " with retry: 2"), z: LAST });
    expect(result.outcome).toBe("failed");
  });

  test("an edit that the reload drops goes live, and can be rolled back", async () => {
    const { engine, project } = await deployed();
    const edited = calling("One", " with retry: 3");
    expect(await project.ship({ "team/a": edited })).toMatchObject(DEPLOYED);
    expect(engine.live("team/a")).toBe(edited);
    expect(await project.roll("rollback")).toMatchObject(DEPLOYED);
    expect(engine.live("team/a")).toBe(ONE);
  });

  test("a reload that answers 200 and does nothing is no success", async () => {
    const { engine, project } = await deployed({ timeout: "2s" });
    engine.intercept = ({ route }) => (route.endsWith("/reload") ? [200, { success: true, changed: true }] : undefined);
    expect(await project.ship({ z: TWO })).toMatchObject({
      ...RESTORED,
      reason: expect.stringContaining("other source for `z`"),
    });
  });

  test("waits out a 429, and does not repeat a reload whose reply was lost", async () => {
    const { engine, project } = await deployed();
    const faults = [
      () => [429, { error: "RateLimitExceeded" }, { "retry-after": "0" }],
      ({ socket }, handle) => socket.destroy() && handle(),
    ];
    engine.intercept = (request, handle) =>
      request.route.endsWith("/reload") ? faults.shift()?.(request, handle) : undefined;
    expect(await project.ship({ z: calling("Two", " + 1") })).toMatchObject(DEPLOYED);
    expect([faults, engine.histories.get("z").active]).toEqual([[], 2]);
  });

  test("a server that keeps no versions gets a named compile", async () => {
    const { engine, project } = await deployed();
    engine.intercept = ({ route }) =>
      /reload|versions/.test(route) ? [400, { error: "VersioningNotEnabled" }] : undefined;
    expect(await project.ship({ z: TWO })).toMatchObject(DEPLOYED);
    expect(engine.live("z")).toBe(TWO);
  });

  test("drift fails `status`, and the next deploy repairs just that", async () => {
    const { engine, project, routes } = await deployed();
    engine.install("z", TWO);
    expect((await project.run(["status"])).status).toBe(1);
    expect(await project.roll("deploy")).toMatchObject(DEPLOYED);
    expect(routes()).toEqual(["POST /compile", "POST /pipelines/z/reload"]);
  });

  test("a pipeline that the persistent store damaged is drift, though its hashes are right", async () => {
    const { engine, project, routes } = await deployed();
    await project.ship({ z: calling("Last", " + 1") });
    engine.restart({ keepsImages: true });
    engine.writes.length = 0;
    expect(await project.run(["status"])).toMatchObject({ status: 1, stdout: expect.stringContaining("only a part") });
    expect(await project.roll("deploy")).toMatchObject(DEPLOYED);
    expect(routes()).toEqual(["POST /compile", "POST /pipelines/z/reload"]);
  });

  test("--force compiles afresh what is live already", async () => {
    const { engine, project } = await deployed();
    expect(await project.roll("deploy", "--force")).toMatchObject(DEPLOYED);
    expect(engine.histories.get("z").active).toBe(2);
  });

  test("a removal is left to a person", async () => {
    const { project } = await deployed();
    expect(await project.ship({ z: null })).toMatchObject({
      ...DEPLOYED,
      ...stillWith("z.cst"),
      leftToDo: [expect.stringContaining("`z`")],
    });
  });

  test("some other service at the URL is refused", async () => {
    const project = new Pipelines(await serve(() => [200, "<html>"]));
    expect(await project.ship({ a: ONE })).toMatchObject({
      outcome: "refused",
      reason: expect.stringContaining("`urls`"),
    });
  });
});

describe("with publish", () => {
  async function loaded(settings) {
    const disk = new Project({ "z.cst": LAST });
    const setting = await deployed({ publish: { directory: disk.root }, ...settings });
    setting.engine.files.set("z", disk.path("z.cst"));
    return { ...setting, disk };
  }

  test("the server reads its own file, and gets the source of one that it never loaded", async () => {
    const { engine, project, disk } = await loaded();
    const result = await project.ship({ "team/a": TWO, z: THREE });
    expect(result).toMatchObject({ ...DEPLOYED, notes: [expect.stringContaining("no file for `team/a`")] });
    const reloads = engine.writes.filter(({ route }) => route.endsWith("/reload"));
    expect(reloads.map(({ body }) => body.source)).toEqual([undefined, TWO, undefined]);
    expect([engine.live("z"), disk.read("team/a.cst")]).toEqual([THREE, TWO]);
  });

  test("a file in a subfolder needs a recursive loader, which a deploy says, and `status` after a restart", async () => {
    const { engine, project } = await loaded();
    const { notes } = await project.ship({ "team/a": TWO, top: TWO });
    expect(notes.filter((note) => note.includes("RECURSIVE"))).toEqual([expect.stringContaining("`team/a`")]);
    await project.ship({ top: null });
    engine.restart();
    expect(await project.run(["status"])).toMatchObject({ status: 1, stdout: expect.stringContaining("RECURSIVE") });
  });

  test("an edit to an option still goes live", async () => {
    const { project } = await loaded();
    expect(await project.ship({ z: calling("Last", " with lazy") })).toMatchObject(DEPLOYED);
  });

  test.each([LAST, calling("Unknown")])("a server whose file stays %j is not papered over", async (stale) => {
    const { engine, project, disk } = await loaded({ timeout: "2s" });
    engine.files.set("z", new Project({ "z.cst": stale }).path("z.cst"));
    expect(await project.ship({ z: TWO })).toMatchObject({
      ...RESTORED,
      reason: expect.stringContaining("not the published one"),
    });
    expect([engine.live("z"), disk.read("z.cst")]).toEqual([LAST, LAST]);
  });
});

describe("hash-only", () => {
  test("makes no names, and gives each new hash", async () => {
    const { engine, project } = await deployed({}, { aliases: "hash-only" });
    const result = await project.ship({ z: TWO });
    const { structuralHash } = [...engine.images.values()].find(({ source }) => source === TWO);
    expect(result).toMatchObject({ ...DEPLOYED, notes: [`Callers run \`z.cst\` as \`sha256:${structuralHash}\`.`] });
    expect(engine.aliases.size).toBe(0);
  });

  test("a dry run does not replace the image that has the same structure", async () => {
    const { engine, project } = await deployed({}, { aliases: "hash-only" });
    expect(await project.ship({ z: calling("Last", " with lazy") }, "--dry-run")).toMatchObject({ outcome: "planned" });
    expect([...engine.images.values()].map(({ source }) => source)).toContain(LAST);
  });
});

describe("prune", () => {
  test("deletes the preflight's own images and no others, even in a refused deploy", async () => {
    const { engine, project } = await deployed({ prune: true });
    engine.install(undefined, TWO);
    const before = [...engine.images.keys()];
    expect(before).toHaveLength(3);
    expect((await project.ship({ b: THREE, "team/a": TWO, z: calling("Unknown") })).outcome).toBe("refused");
    expect([...engine.images.keys()]).toEqual(before);
  });

  test("a key that may not delete costs only a note", async () => {
    const { engine, project } = await deployed({ prune: true });
    engine.intercept = ({ route }) => (route.startsWith("DELETE") ? [403, { error: "Forbidden" }] : undefined);
    expect(await project.ship({ z: TWO })).toMatchObject({
      ...DEPLOYED,
      notes: [expect.stringContaining("Admin key")],
    });
  });
});

describe("rollback", () => {
  test("takes the version that holds the source, which is not the one before", async () => {
    const { engine, project, routes } = await deployed();
    await project.ship({ z: TWO });
    await project.roll("rollback");
    await project.ship({ z: THREE });
    expect(await project.roll("rollback")).toMatchObject(DEPLOYED);
    expect([engine.live("z"), routes().at(-1)]).toEqual([LAST, "POST /pipelines/z/rollback/1"]);
  });

  test("goes to a version that `history` lists", async () => {
    const { engine, project } = await deployed();
    await project.ship({ z: TWO });
    await project.ship({ z: THREE, "team/a": TWO });
    const { versions } = await project.report(["history"]);
    expect(versions.filter(({ name }) => name === "z").map(({ version, active }) => [version, active])).toEqual([
      [3, true],
      [2, false],
      [1, false],
    ]);
    expect(await project.roll("rollback", "--to", "v1", "--only", "z")).toMatchObject(DEPLOYED);
    expect([engine.live("z"), engine.histories.get("z").active, engine.live("team/a")]).toEqual([LAST, 1, TWO]);
  });

  test("comes from git when a restart gave the number to other source", async () => {
    const { engine, project } = await deployed();
    await project.ship({ z: TWO });
    engine.restart();
    engine.install("z", TWO);
    expect(await project.roll("rollback")).toMatchObject(DEPLOYED);
    expect([engine.live("z"), engine.live("team/a")]).toEqual([LAST, ONE]);
  });
});

describe("canary", () => {
  const canary = { "initial-weight": 0.1, steps: [0.5, 1], window: "1m30s", "latency-threshold": "0.25s" };
  const canaryRequests = (engine) => engine.writes.flatMap(({ body }) => body.canary ?? []);
  const startOne = (engine, source) =>
    engine.reload("z", { source, canary: { initialWeight: 0.1, promotionSteps: [0.1, 1] } });

  test("a changed pipeline passes through each step; a new one and a rollback through none", async () => {
    const { engine, project } = await deployed({ canary });
    expect(await project.ship({ added: THREE, z: TWO })).toMatchObject(DEPLOYED);
    expect(await project.roll("rollback")).toMatchObject({ ...DEPLOYED, ...stillWith("added.cst") });
    expect(canaryRequests(engine)).toEqual([
      {
        initialWeight: 0.1,
        promotionSteps: [0.1, 0.5, 1],
        observationWindow: "90000ms",
        errorThreshold: 0.05,
        latencyThresholdMs: 250,
        minRequests: 10,
        autoPromote: true,
      },
    ]);
  });

  test("one that fails ends the others, and the next runs against the live version", async () => {
    const { engine, project } = await deployed({ canary });
    const failed = await project.ship({ added: THREE, "team/a": TWO, z: calling("Failing") });
    expect(failed).toMatchObject({ ...RESTORED, reason: expect.stringContaining("7 of its 10 requests") });
    expect([engine.canaries.size, engine.live("added"), engine.histories.get("z").active]).toEqual([0, undefined, 1]);

    const baselines = new Set();
    engine.intercept = () =>
      void baselines.add(engine.images.get(engine.canaries.get("z")?.oldVersion.structuralHash)?.source);
    expect(await project.ship({ z: THREE })).toMatchObject(DEPLOYED);
    expect([...baselines]).toEqual([undefined, LAST]);
  });

  test("is refused when the live version is not the newest, and its source is unknown", async () => {
    const engine = await Engine.start();
    engine.install("z", LAST);
    engine.restart({ keepsImages: true });
    const result = await new Pipelines(engine.url, { canary }).ship({ z: TWO });
    expect([result.outcome, engine.writes]).toEqual(["refused", []]);
  });

  test.each([
    ["roll-back", RESTORED, LAST],
    ["promote", DEPLOYED, TWO],
  ])("with no traffic, `when-idle: %s`", async (choice, expected, live) => {
    const { engine, project } = await deployed({
      timeout: "2s",
      canary: { steps: [], window: "1ms", "when-idle": choice },
    });
    engine.hasTraffic = false;
    expect(await project.ship({ z: TWO })).toMatchObject(expected);
    expect([engine.live("z"), engine.canaries.size]).toEqual([live, 0]);
  });

  test("an edit that cannot have one says so", async () => {
    const { project } = await deployed({ canary });
    const result = await project.ship({ z: calling("Last", " with lazy") });
    expect(result).toMatchObject({ ...DEPLOYED, notes: [expect.stringContaining("without a canary")] });
  });

  test("someone else's is drift and stops a deploy, but not a rollback", async () => {
    const { engine, project } = await deployed();
    await project.ship({ "team/a": TWO });
    engine.hasTraffic = false;
    startOne(engine, THREE);
    expect((await project.run(["status"])).status).toBe(1);
    expect(await project.ship({ z: TWO })).toMatchObject({
      outcome: "refused",
      reason: expect.stringContaining("did not start"),
    });
    expect(await project.roll("rollback")).toMatchObject(DEPLOYED);
    expect([engine.canaries.size, engine.live("z")]).toEqual([0, LAST]);
  });

  /** Starts a deploy, and signals it once its canary runs. */
  async function interrupted(signal) {
    const { engine, project } = await deployed({ canary });
    engine.hasTraffic = false;
    const run = project.edit({ z: TWO }).run(["deploy", "--format", "json"], { asProcess: true });
    engine.intercept = () => {
      if (engine.canaries.size === 0) return;
      engine.intercept = () => undefined;
      run.child.kill(signal);
    };
    return { engine, project, ...(await run) };
  }

  test.skipIf(process.platform === "win32")("a cancelled run ends its canary", async () => {
    const { engine, stdout } = await interrupted("SIGTERM");
    expect(JSON.parse(stdout).deployments).toMatchObject([RESTORED]);
    expect([engine.canaries.size, engine.live("z")]).toEqual([0, LAST]);
  });

  test("the run after a killed one takes over its canary", async () => {
    const { engine, project } = await interrupted("SIGKILL");
    engine.intercept = ({ route }) => {
      if (route === "POST /compile") engine.hasTraffic = true;
    };
    expect(await project.roll("deploy")).toMatchObject(DEPLOYED);
    expect([engine.live("z"), canaryRequests(engine).length]).toEqual([TWO, 1]);
  });

  test("weights must rise", async () => {
    const project = new Pipelines("http://127.0.0.1:1", { canary: { steps: [0.5, 0.2] } }).edit({ z: LAST });
    expect(await project.run(["check"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("above the last"),
    });
  });
});
