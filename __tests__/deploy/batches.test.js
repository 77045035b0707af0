import { describe, expect, test } from "vitest";
import { batchesOf } from "../../src/deploy/rules/batches.ts";
import { NO_SHELL } from "../support/platform.js";
import { Project } from "../support/project.js";
import { filesIn, runsOf, shell, startFleet, startService } from "../support/service.js";

test.each([
  [3, ["1"], [1, 1, 1]],
  [5, ["2"], [2, 2, 1]],
  [2, ["9"], [2]],
  [7, ["100%"], [7]],
  [7, ["50%"], [3, 3, 1]],
  [2, ["1%"], [1, 1]],
  [9, ["1", "2", "34%"], [1, 2, 3, 3]],
  [1, ["1", "50%"], [1]],
  [0, ["1"], []],
])("%i nodes by %j go as %j", (count, sizes, expected) => {
  const nodes = Array.from({ length: count }, (_, index) => index);
  const batches = batchesOf(nodes, sizes);
  expect([batches.map(({ length }) => length), batches.flat()]).toEqual([expected, nodes]);
});

test("the nodes of a batch reload at the same time, after those of the batch before", async () => {
  const { nodes, ship } = await startFleet({ size: 5, deploy: { batch: [1, "40%"] } });
  const doneBefore = [];
  for (const batch of [[0], [1, 2], [3, 4]]) {
    const waiting = [];
    for (const index of batch) {
      // None is answered until its whole batch has asked.
      nodes[index].intercept = async ({ path }) => {
        if (path !== "/reload") return;
        doneBefore[index] = nodes.filter(({ reloads }) => reloads > 0).length;
        await new Promise((resolve) => waiting.push(resolve) === batch.length && waiting.map((wake) => wake()));
      };
    }
  }
  const result = await ship("n: 1\n");
  expect([result, doneBefore]).toMatchObject([{ outcome: "deployed", verified: true }, [0, 1, 1, 3, 3]]);
  expect(result.stderr).toContain("batch 3 of 3: 2 nodes");
});

test("a failure in a batch puts back that batch and those before it, and spares the rest", async () => {
  const { nodes, ship, live } = await startFleet({ size: 5, deploy: { batch: 2 } });
  await ship("n: 1\n");
  nodes[3].rejects = "n: 2";
  expect(await ship("n: 2\n")).toMatchObject({
    outcome: "restored",
    verified: true,
    reason: expect.stringContaining(nodes[3].url),
  });
  expect([live(), nodes[4].reloads]).toEqual([Array(5).fill("n: 1\n"), 1]);
});

describe.skipIf(NO_SHELL)("a publish for each node", () => {
  /** Each node has a disk of its own, which a variable named after its port gives. */
  async function deployedToDisks() {
    const script = 'eval "disk=\\$DISK_${PIPEGATE_URL##*:}"; cp "$PIPEGATE_DIR"/* "$disk"';
    const fleet = await startFleet({ size: 0, deploy: { publish: { ...shell(script), "per-node": true } } });
    const disks = [new Project(), new Project(), new Project()];
    const nodes = await Promise.all(disks.map(({ root }) => startService(root)));
    for (const [index, { url }] of nodes.entries()) fleet.env[`DISK_${new URL(url).port}`] = disks[index].root;
    fleet.env.APP_URLS = nodes.map(({ url }) => url).join();
    expect(await fleet.ship("n: 1\n")).toMatchObject({ outcome: "deployed", verified: true });
    return { ...fleet, nodes, onDisks: () => disks.map(({ root }) => filesIn(root)["app.yml"]) };
  }

  test("comes just before its reload, and is taken back where it ran", async () => {
    const { nodes, ship, onDisks } = await deployedToDisks();
    const seen = [];
    for (const node of nodes) node.intercept = ({ path }) => void (path === "/reload" && seen.push(onDisks().join("")));
    nodes[1].rejects = "n: 2";
    expect(await ship("n: 2\n")).toMatchObject({ outcome: "restored", verified: true });
    expect(seen.slice(0, 2)).toEqual(["n: 2\nn: 1\nn: 1\n", "n: 2\nn: 2\nn: 1\n"]);
    expect([onDisks(), nodes[2].reloads]).toEqual([Array(3).fill("n: 1\n"), 1]);
  });

  test("that fails both ways is no restore, as that disk may hold anything", async () => {
    const { nodes, env, ship, onDisks } = await deployedToDisks();
    env[`DISK_${new URL(nodes[1].url).port}`] += "/unmounted/disk";
    const result = await ship("n: 2\n");
    expect(result).toMatchObject({ outcome: "failed", notes: [expect.stringContaining("may still be published")] });
    expect([runsOf(result), onDisks()]).toEqual([Array(3).fill("old"), Array(3).fill("n: 1\n")]);
  });
});
