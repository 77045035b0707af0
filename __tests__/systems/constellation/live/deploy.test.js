// The built CLI against the real server. Skipped unless CONSTELLATION_CLASSPATH is set.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { eventually } from "../../../support/loopback.js";
import { Project } from "../../../support/project.js";
import { Pipelines } from "../project.js";
import { CLASSPATH, startServer } from "./server.js";

const giving = (expression) => `in x: Int\ny = ${expression}\nout y\n`;
const DEPLOYED = { outcome: "deployed", verified: true };
/** A JVM's first compile is slow. */
const PATIENCE = "3m";

/** A check of health that passes while `inherited` makes 50 of 10. */
const SAME_RESULT = `const [url, key] = process.argv.slice(1);
const body = JSON.stringify({ ref: "inherited", inputs: { x: 10 } });
fetch(url + "/execute", { method: "POST", body, headers: { authorization: "Bearer " + key, "content-type": "application/json" } })
  .then((reply) => reply.json()).then(({ outputs }) => process.exit(outputs.y === 50 ? 0 : 1));`;

/** What a pipeline makes of 10. */
const resultOf = async (server, ref) => (await server.ask("/execute", { ref, inputs: { x: 10 } })).outputs?.y;

describe.skipIf(!CLASSPATH)("a Constellation server (needs CONSTELLATION_CLASSPATH)", () => {
  const KEY = "a-key-for-this-test-alone-0123456789";
  const LESSER_KEY = "another-key-for-this-test-alone-0123456789";
  const env = { KEY };
  let server;
  beforeAll(async () => {
    server = await startServer({ CONSTELLATION_API_KEYS: `${KEY}:Admin,${LESSER_KEY}:Execute` });
  });
  afterAll(() => server?.stop());

  const projectWith = (settings, options) =>
    new Pipelines(server.url, { "token-env": "KEY", timeout: PATIENCE, ...settings }, { env, ...options });

  test("deploys, refuses what does not compile, and rolls back by number", async () => {
    const project = projectWith({ prune: true });
    expect(await project.ship({ "team/café": giving("x + 1"), other: giving("x + 2") })).toMatchObject(DEPLOYED);
    expect(await project.ship({ "team/café": giving("x * 3") })).toMatchObject({ ...DEPLOYED, notes: [] });
    expect(await resultOf(server, "team/café")).toBe(30);
    expect((await server.ask("/pipelines")).pipelines).toHaveLength(3);

    const refused = await project.ship({ "team/café": giving("x * 4"), other: giving("Nope(x)") });
    expect(refused).toMatchObject({ outcome: "refused", reason: expect.stringContaining("Undefined function: Nope") });
    expect(await resultOf(server, "team/café")).toBe(30);

    expect(await project.roll("rollback", "--to", "v1", "--only", "team/café")).toMatchObject(DEPLOYED);
    expect(await resultOf(server, "team/café")).toBe(11);
    expect((await server.ask("/pipelines/team%2Fcaf%C3%A9/versions")).activeVersion).toBe(1);
  });

  test("a wrong key is refused", async () => {
    const result = await projectWith({}, { env: { KEY: "wrong" } }).ship({ locked: giving("x") });
    expect(result).toMatchObject({ outcome: "refused", reason: expect.stringContaining("401") });
  });

  test("an edit that a reload drops goes live", async () => {
    const project = projectWith();
    await project.ship({ same: giving("x") });
    expect((await server.ask("/pipelines/same/reload", { source: giving("x # edited") })).changed).toBe(false);
    expect(await project.ship({ same: giving("x # edited") })).toMatchObject(DEPLOYED);
    expect(await project.roll("rollback")).toMatchObject(DEPLOYED);
  });

  test("hash-only gives a hash that runs", async () => {
    const { notes } = await projectWith({}, { aliases: "hash-only" }).ship({ anonymous: giving("x * 7") });
    expect(await resultOf(server, /sha256:\w+/.exec(notes[0])[0])).toBe(70);
  });

  test("a bad canary is rolled back, and a good one after it is promoted without ever meeting the bad one", async () => {
    const project = projectWith({
      canary: { "initial-weight": 0.5, steps: [0.75], window: "300ms", "min-requests": 3 },
    });
    async function shipUnderTraffic(source) {
      const results = new Set();
      let isOver = false;
      const shipping = project.ship({ tried: source }).finally(() => (isOver = true));
      await eventually(async () => results.add(await resultOf(server, "tried")) && isOver);
      return [await shipping, results];
    }
    await project.ship({ tried: giving("x + 1") });

    const [bad] = await shipUnderTraffic(giving("x / 0"));
    expect(bad).toMatchObject({ outcome: "restored", verified: true, reason: expect.stringContaining("rolled back") });
    expect((await server.ask("/pipelines/tried/versions")).activeVersion).toBe(1);

    expect(await shipUnderTraffic(giving("x + 2"))).toEqual([expect.objectContaining(DEPLOYED), new Set([11, 12])]);
    expect(await resultOf(server, "tried")).toBe(12);
  });

  test("an idle canary is promoted where that is allowed", async () => {
    const project = projectWith({ timeout: "3s", canary: { steps: [], window: "1ms", "when-idle": "promote" } });
    await project.ship({ idle: giving("x + 1") });
    expect(await project.ship({ idle: giving("x + 2") })).toMatchObject(DEPLOYED);
    expect(await resultOf(server, "idle")).toBe(12);
  });

  test("the server's rate limit never refills, so a deploy waits as asked and is then refused", async () => {
    const limited = await startServer({ CONSTELLATION_RATE_LIMIT_RPM: "60", CONSTELLATION_RATE_LIMIT_BURST: "1" });
    onTestFinished(() => limited.stop());
    expect((await limited.ask("/pipelines")).code).toBe(200);
    const project = new Pipelines(limited.url, { timeout: "10s" }).edit({ late: giving("x") });
    expect(await project.run(["deploy"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("answered 429; waiting 1 s"),
      stdout: expect.stringContaining("refused"),
    });
  });

  test("published files survive a restart, and git has what the server forgot", async () => {
    const disk = new Project({ "own.cst": giving("x + 1"), "twin.cst": giving("x + 1") });
    const settings = { CONSTELLATION_PIPELINE_DIR: disk.root };
    let own = await startServer(settings);
    onTestFinished(() => own.stop());
    // The loader skips a second file with the same bytes.
    expect((await own.ask("/pipelines")).pipelines.flatMap(({ aliases }) => aliases)).toEqual(["own"]);

    const project = new Pipelines(own.url, { publish: { directory: disk.root }, timeout: PATIENCE });
    expect(await project.ship({ own: giving("x + 2") })).toMatchObject(DEPLOYED);
    expect(await project.ship({ own: giving("x + 3") })).toMatchObject({ ...DEPLOYED, notes: [] });

    await own.stop();
    own = await startServer(settings, own.port);
    expect(await resultOf(own, "own")).toBe(13);
    expect(await project.roll("rollback")).toMatchObject(DEPLOYED);
    expect([await resultOf(own, "own"), disk.read("own.cst")]).toEqual([12, giving("x + 2")]);
  });

  test("a file in a subfolder survives a restart only under a recursive loader", async () => {
    const disk = new Project({});
    const settings = { CONSTELLATION_PIPELINE_DIR: disk.root, CONSTELLATION_PIPELINE_ALIAS_STRATEGY: "relative-path" };
    let own = await startServer(settings);
    onTestFinished(() => own.stop());
    const project = new Pipelines(own.url, { publish: { directory: disk.root }, timeout: PATIENCE });
    const { notes } = await project.ship({ "team/nested": giving("x + 1") });
    expect(notes).toEqual([expect.stringContaining("CONSTELLATION_PIPELINE_RECURSIVE=true")]);

    for (const [recursive, status] of [
      ["false", 1],
      ["true", 0],
    ]) {
      await own.stop();
      own = await startServer({ ...settings, CONSTELLATION_PIPELINE_RECURSIVE: recursive }, own.port);
      const shown = await project.run(["status"]);
      expect([shown.status, shown.stdout.includes("RECURSIVE")]).toEqual([status, status === 1]);
    }
  });

  test("a name with no version is taken over only with an Admin key", async () => {
    const { structuralHash } = await server.ask("/compile", { source: giving("x * 5") });
    expect((await server.ask("/pipelines/inherited/alias", { structuralHash }, "PUT")).code).toBe(200);
    const withLesserKey = () => projectWith({}, { env: { KEY: LESSER_KEY } }).ship({ inherited: giving("x * 6") });
    expect(await withLesserKey()).toMatchObject({ outcome: "refused", reason: expect.stringContaining("Admin key") });
    expect(await resultOf(server, "inherited")).toBe(50);

    const command = [process.execPath, "-e", SAME_RESULT, server.url, KEY];
    const failed = await projectWith({ timeout: "5s", health: { command } }).ship({ inherited: giving("x * 7") });
    expect(failed.outcome).toBe("restored");
    expect(await resultOf(server, "inherited")).toBe(50);
  });

  test("what a persistent store gives back damaged is drift, and is neither kept nor rolled back to", async () => {
    const disk = new Project({ "filed.cst": giving("x + 1") });
    const settings = { CONSTELLATION_PIPELINE_DIR: disk.root, STORE_DIR: new Project({}).root };
    let own = await startServer(settings);
    onTestFinished(() => own.stop());
    const project = new Pipelines(own.url, { timeout: PATIENCE });
    expect(await project.ship({ filed: giving("x + 1"), sent: giving("x + 2") })).toMatchObject(DEPLOYED);

    await own.stop();
    own = await startServer(settings, own.port);
    expect([await resultOf(own, "filed"), await resultOf(own, "sent")]).toEqual([undefined, undefined]);
    expect((await project.run(["status"])).status).toBe(1);
    expect(await project.ship({ filed: giving("x + 3") })).toMatchObject(DEPLOYED);
    expect([await resultOf(own, "filed"), await resultOf(own, "sent")]).toEqual([13, 12]);
    expect(await project.roll("rollback")).toMatchObject(DEPLOYED);
    expect(await resultOf(own, "filed")).toBe(11);
  });
});
