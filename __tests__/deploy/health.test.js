import { describe, expect, test } from "vitest";
import { secondsSlept } from "../support/in-process.js";
import { NO_SHELL } from "../support/platform.js";
import { restartOf, runsOf, shell, startFleet } from "../support/service.js";

const [GOOD, BAD] = ["n: 1\n", "n: 2\n"];

async function deployedWith(health, { size = 1, ...deploy } = {}) {
  const fleet = await startFleet({
    size,
    deploy: { interval: "5s", health: { path: "/ready", ...health }, ...deploy },
  });
  expect(await fleet.ship(GOOD)).toMatchObject({ outcome: "deployed", verified: true });
  return fleet;
}

describe("a change is undone", () => {
  test("when it sickens a node late in the hold, before the next node has it", async () => {
    const { nodes, ship, live } = await deployedWith({ hold: "3m" }, { size: 2, interval: "1m" });
    nodes[0].isSick = (text) => text === BAD && secondsSlept() > 120;
    expect(await ship(BAD)).toMatchObject({
      status: 1,
      outcome: "restored",
      verified: true,
      reason: expect.stringMatching(/did not stay healthy.*503/),
    });
    expect([live(), nodes[1].reloads]).toEqual([[GOOD, GOOD], 1]);
  });

  test("when an earlier batch sickens during a later one's hold, before the batch after that", async () => {
    const { nodes, ship } = await deployedWith({ hold: "1m" }, { size: 3, interval: "1m" });
    nodes[0].isSick = (text) => text === BAD && secondsSlept() > 61;
    expect(await ship(BAD)).toMatchObject({ outcome: "restored", reason: expect.stringContaining(nodes[0].url) });
    expect(nodes.map(({ reloads }) => reloads)).toEqual([3, 3, 1]);
  });

  test.each([
    ["has another value", [200, { state: "degraded" }]],
    ["is no JSON", [200, "up"]],
    ["asks to come back later", [429, { state: "up" }, { "retry-after": "1" }]],
  ])("when the health check's reply %s", async (_, reply) => {
    const { node, ship, live } = await deployedWith({ expect: { state: "up" } });
    node.intercept = ({ path }) => path === "/ready" && live()[0] === BAD && reply;
    expect(await ship(BAD)).toMatchObject({
      outcome: "restored",
      reason: expect.stringContaining("not healthy after 20 s"),
    });
  });

  test.skipIf(NO_SHELL)("when the health command fails, whose words are in the reason", async () => {
    const probe = shell('if grep -q 2 "$APP_DIR/app.yml"; then echo "lag on $PIPEGATE_URL"; exit 1; fi');
    const { node, ship } = await deployedWith({ path: undefined, ...probe }, { interval: "20s" });
    expect(await ship(BAD)).toMatchObject({
      outcome: "restored",
      reason: expect.stringContaining(`lag on ${node.url}`),
    });
  });
});

test("a node may take until the timeout to become healthy, and its hold starts then", async () => {
  const { node, ship } = await deployedWith({ hold: "1m" }, { interval: "1m", timeout: "3m" });
  node.isSick = (text) => text === BAD && secondsSlept() < 120;
  expect(await ship(BAD)).toMatchObject({ outcome: "deployed", verified: true });
  expect(secondsSlept()).toBeGreaterThan(120);
});

test("a long hold says how much of it is left", async () => {
  const { node, ship } = await startFleet({ deploy: { interval: "20s", health: { path: "/ready", hold: "1m" } } });
  const lines = (await ship(GOOD)).stderr.split("\n").filter((line) => line.includes(`holding ${node.url}`));
  const left = lines.map((line) => Number(/for (\d+) s more$/.exec(line)[1]));
  expect([left.length, left[0]]).toEqual([3, 60]);
  expect(left).toEqual(left.toSorted((a, b) => b - a));
});

test("a node that was sick beforehand blocks neither a deploy nor a rollback, and is named", async () => {
  const { nodes, ship, run } = await deployedWith({ hold: "5s" }, { size: 2 });
  nodes[0].isSick = () => true;
  const passed = {
    status: 0,
    outcome: "deployed",
    leftToDo: [expect.stringMatching(/not healthy, nor was it before/)],
  };
  expect([await ship(BAD), await run("rollback")]).toMatchObject([passed, passed]);
});

test("one failed check beforehand does not excuse a node", async () => {
  const { node, ship } = await deployedWith({});
  let checks = 0;
  node.isSick = (text) => text === BAD || checks++ === 0;
  expect(await ship(BAD)).toMatchObject({ outcome: "restored", verified: true });
});

test("a node that a change has healed is no longer something to see to", async () => {
  const { node, ship } = await deployedWith({});
  node.isSick = (text) => text === GOOD;
  expect(await ship(BAD)).toMatchObject({ outcome: "deployed", verified: true, leftToDo: [] });
});

test("a node that stays sick with the old content back is restarted", async () => {
  const fleet = await deployedWith({}, { restart: await restartOf(() => fleet.nodes) });
  const { node, ship } = fleet;
  node.isSick = () => node.reloads > 1 && node.restarts === 0;
  const result = await ship(BAD);
  expect([result, runsOf(result), node.restarts]).toMatchObject([{ outcome: "restored", leftToDo: [] }, ["old"], 1]);
});

test("status tells a sick node from one that has drifted, and from one that is down", async () => {
  const { project, nodes, env, status } = await deployedWith({}, { size: 4 });
  nodes[0].isSick = () => true;
  const sick = await project.run(["status"], { env });
  expect(sick).toMatchObject({ status: 1, stdout: expect.stringContaining("unhealthy") });
  expect(sick.stdout).not.toContain("drifted");
  nodes[1].files = { "app.yml": BAD };
  nodes[2].stop();
  expect(await status()).toMatchObject({
    status: 1,
    state: "drifted",
    nodes: ["unhealthy", "drifted", "unknown", "live"].map((state) => ({ state })),
  });
});
