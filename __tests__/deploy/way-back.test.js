// Restores and rollbacks when a node, a process or the config is broken.
import { describe, expect, test } from "vitest";
import { NO_SHELL } from "../support/platform.js";
import { restartOf, runsOf, shell, startFleet } from "../support/service.js";

const [GOOD, BAD] = ["n: 1\n", "n: 2\n"];

async function afterBoth({ deploy, ...options } = {}, withBad = {}) {
  const fleet = await startFleet({ ...options, deploy: { interval: "10s", ...deploy } });
  await fleet.ship(GOOD);
  expect((await fleet.ship({ "conf/app.yml": BAD, ...withBad })).outcome).toBe("deployed");
  return fleet;
}

describe("a forced rollback", () => {
  test.each([0, 1, 2])("goes past node %i when that is down, and the next run brings it along", async (dead) => {
    const { folder, nodes, run, live } = await afterBoth({ size: 3 });
    const byNode = (down, up) => nodes.map((_, index) => (index === dead ? down : up));
    nodes[dead].stop();
    const result = await run("rollback", "--force");
    expect([result.status, result.outcome, runsOf(result)]).toEqual([1, "failed", byNode("unknown", "new")]);
    expect([live(), folder.read("app.yml")]).toEqual([byNode(BAD, GOOD), GOOD]);
    await nodes[dead].restart();
    nodes[dead].files = { "app.yml": BAD };
    const next = await run(dead === 1 ? "rollback" : "deploy");
    expect([next.outcome, live()]).toEqual([dead === 1 ? "deployed" : "held", byNode(GOOD, GOOD)]);
  });

  test("is what a plain one advises, and its hold stands while the node is down", async () => {
    const { nodes, run, live, status } = await afterBoth({ size: 2 });
    nodes[0].stop();
    expect(await run("rollback")).toMatchObject({ outcome: "refused", reason: expect.stringContaining("`--force`") });
    await run("rollback", "--force");
    expect(await run("deploy")).toMatchObject({ outcome: "held", reason: expect.stringContaining("every node") });
    expect([await status(), live()]).toMatchObject([{ status: 1, state: "unfinished" }, [BAD, GOOD]]);
  });

  test("goes past a node that refuses it, and says what that still has", async () => {
    const { nodes, run, live } = await afterBoth({ size: 3, deploy: { batch: 2 } });
    nodes[1].rejects = GOOD;
    const result = await run("rollback", "--force");
    expect([result.outcome, runsOf(result), live()]).toEqual(["failed", ["new", "old", "new"], [GOOD, BAD, GOOD]]);
  });

  test.each([
    ["does not parse", "targets: [\n"],
    ["has an unknown key", "version: 1\ntargets: {app: {kind: generic, fils: []}}\n"],
    ["is gone", null],
  ])("uses the last deployed pipegate.yml when that of HEAD %s", async (_, text) => {
    const { project, run, live } = await afterBoth();
    project.commit({ "pipegate.yml": text });
    expect((await run("rollback")).status).toBe(2);
    expect([await run("rollback", "--force"), live()]).toMatchObject([
      { status: 0, verified: true, notices: [expect.stringContaining("last deployed commit")] },
      [GOOD],
    ]);
  });

  test("passes over today's schema, but only for content that was live", async () => {
    const { project, ship, run, live } = await startFleet({ target: { schema: "schema.json" } });
    const never = project.commit({ "schema.json": {}, "conf/app.yml": "n: 0\n" });
    await ship(GOOD);
    await ship({ "conf/app.yml": BAD, "schema.json": { properties: { n: { minimum: 2 } } } });
    expect((await run("rollback")).outcome).toBe("refused");
    expect((await run("rollback", "--force", "--to", never)).outcome).toBe("refused");
    expect([await run("rollback", "--force"), live()]).toMatchObject([
      { status: 0, notes: expect.arrayContaining([expect.stringContaining("passes over")]) },
      [GOOD],
    ]);
  });
});

describe("a process that the content killed", () => {
  test("is restarted on the old content by the restore", async () => {
    const fleet = await startFleet({ deploy: { interval: "10s", restart: await restartOf(() => fleet.nodes) } });
    const { node, ship, live } = fleet;
    await ship(GOOD);
    node.intercept = ({ path, socket }) => path === "/reload" && (node.stop() ?? socket.destroy()) && [500];
    expect(await ship(BAD)).toMatchObject({ outcome: "restored", verified: true });
    expect([live(), node.restarts]).toEqual([[GOOD], 1]);
  });

  test("is restarted by a forced rollback, and one that works is not", async () => {
    const fleet = await afterBoth({ size: 2, deploy: { restart: await restartOf(() => fleet.nodes) } });
    fleet.nodes[0].stop();
    expect(await fleet.run("rollback", "--force")).toMatchObject({ outcome: "deployed", verified: true });
    expect(fleet.nodes.map(({ restarts }) => restarts)).toEqual([1, 0]);
  });

  test.skipIf(NO_SHELL)("finds the good file when it is started later, though the forced rollback failed", async () => {
    const reload = shell('test ! -e "$APP_DIR/dead"');
    const { folder, run } = await afterBoth({
      deploy: { runtime: "command", urls: undefined, verify: undefined, reload },
    });
    folder.write({ dead: "" });
    expect([(await run("rollback", "--force")).outcome, folder.read("app.yml")]).toEqual(["failed", GOOD]);
  });
});

test.skipIf(NO_SHELL)(
  "a command that only signals a node, whose files someone else syncs, cannot roll back",
  async () => {
    const deploy = {
      runtime: "command",
      urls: undefined,
      publish: undefined,
      verify: undefined,
      reload: shell("true"),
    };
    const { run, status } = await afterBoth({ deploy });
    expect(await run("rollback")).toMatchObject({
      status: 1,
      outcome: "refused",
      commands: expect.arrayContaining(["git push"]),
    });
    expect((await status()).live.action).toBe("deploy");
  },
);
