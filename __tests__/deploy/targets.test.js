// Targets that share a folder, and those that change their names.
import { describe, expect, test } from "vitest";
import { filesIn, ignoresReloads, outcomesOf, startFleet } from "../support/service.js";

const inFolder = (name, deploy) => ({ files: [`${name}/*`], root: name, deploy });
const verifiedOf = ({ deployments }) => deployments.map(({ verified }) => verified);

describe("two targets that share a folder", () => {
  const FILES = { "a.yml": "a: 1\n", "b.yml": "b: 1\n", "moving.yml": "m: 1\n" };

  async function sharing(owner) {
    const fleet = await startFleet();
    await fleet.ship({
      ...fleet.configWith({ first: inFolder("first"), second: inFolder("second", { after: ["first"] }) }),
      "first/a.yml": FILES["a.yml"],
      "second/b.yml": FILES["b.yml"],
      [`${owner}/moving.yml`]: FILES["moving.yml"],
    });
    return fleet;
  }

  test.each([
    ["first", "second"],
    ["second", "first"],
  ])("keep a file that moves from the %s to the %s, and back with a rollback", async (from, to) => {
    const { node, ship, run } = await sharing(from);
    const moved = await ship({ [`${from}/moving.yml`]: null, [`${to}/moving.yml`]: "m: 2\n" });
    expect([verifiedOf(moved), node.files]).toEqual([[true, true], { ...FILES, "moving.yml": "m: 2\n" }]);
    expect([verifiedOf(await run("rollback")), node.files]).toEqual([[true, true], FILES]);
  });

  test("keep a file that moves when they deploy one by one, and when its new owner fails", async () => {
    const { folder, node, ship, run } = await sharing("first");
    await ship({ "first/moving.yml": null, "second/moving.yml": "poison: 1\n" }, "--target", "first");
    node.rejects = "poison";
    expect((await run("deploy", "--target", "second")).outcome).toBe("restored");
    expect([filesIn(folder.root), node.files]).toEqual([FILES, FILES]);
  });

  test("may not both publish a file of one name", async () => {
    const { folder, ship } = await sharing("first");
    const result = await ship({ "second/moving.yml": "m: 2\n" });
    expect([outcomesOf(result), filesIn(folder.root)]).toEqual([["first unchanged", "second refused"], FILES]);
  });
});

test.each([
  ["keeps its name", "app"],
  ["gets a new name", "left"],
])("a target that is split in two, of which one %s, loses no file", async (_, name) => {
  const { node, ship, configWith } = await startFleet();
  await ship({ "conf/a.yml": "a: 1\n", "conf/b.yml": "b: 1\n", "conf/c.yml": "c: 1\n" });
  const halves = { extra: { files: ["conf/b.yml"] }, [name]: { files: ["conf/a.yml"] } };
  const result = await ship({ ...configWith(halves), "conf/c.yml": null });
  expect([verifiedOf(result), node.files]).toEqual([[true, true], { "a.yml": "a: 1\n", "b.yml": "b: 1\n" }]);
});

describe("a target that is renamed", () => {
  const BOTH = { "app.yml": "n: 1\n", "old.yml": "m: 1\n" };

  async function renaming() {
    const fleet = await startFleet({ deploy: { interval: "10s" } });
    await fleet.ship({ "conf/app.yml": BOTH["app.yml"], "conf/old.yml": BOTH["old.yml"] });
    return { ...fleet, rename: () => fleet.ship({ ...fleet.configWith({ web: {} }), "conf/old.yml": null }) };
  }

  test("removes what its commit drops, keeps its history, and rolls back across the rename", async () => {
    const { node, run, rename } = await renaming();
    expect([await rename(), node.files]).toEqual([
      expect.objectContaining({ target: "web", outcome: "deployed", verified: true }),
      { "app.yml": "n: 1\n" },
    ]);
    expect((await run("history")).deployments.map(({ target }) => target)).toEqual(["web", "app"]);
    expect([(await run("rollback")).outcome, node.files]).toEqual(["deployed", BOTH]);
  });

  test("gets a dropped file back in a restore, though a neighbour was deployed first", async () => {
    const { node, ship, configWith } = await startFleet();
    const named = (name) => configWith({ first: inFolder("first"), [name]: inFolder("second", { after: ["first"] }) });
    await ship({ ...named("second"), "first/a.yml": "a: 1\n", "second/b.yml": "b: 1\n", "second/old.yml": "m: 1\n" });
    await ship({ "second/b.yml": "b: 2\n" });
    node.rejects = "bad";
    const files = { "first/a.yml": "a: 2\n", "second/b.yml": "b: bad\n", "second/old.yml": null };
    expect([outcomesOf(await ship({ ...named("web"), ...files })), node.files]).toEqual([
      ["first deployed", "web restored"],
      { "a.yml": "a: 2\n", "b.yml": "b: 2\n", "old.yml": "m: 1\n" },
    ]);
  });

  test("is no success while a dropped file stays loaded", async () => {
    const { folder, node, rename } = await renaming();
    node.intercept = ignoresReloads;
    expect(await rename()).toMatchObject({ outcome: "restored", reason: expect.stringContaining("`old.yml`") });
    expect(filesIn(folder.root)).toEqual(BOTH);
  });
});
