import { describe, expect, test } from "vitest";
import { outcomesOf, startFleet } from "../support/service.js";

const FREEZE = ["freeze", "--reason", "sale weekend"];

async function frozen(...flags) {
  const fleet = await startFleet();
  await fleet.ship("n: 1\n");
  await fleet.ship("n: 2\n");
  // It needs none of the deploy's variables.
  expect(await fleet.project.report([...FREEZE, ...flags])).toMatchObject({ status: 0, targets: ["app"], notices: [] });
  return fleet;
}

describe("a frozen target", () => {
  test("keeps a fix made by hand, says who froze it and why, and follows git again when unfrozen", async () => {
    const { node, ship, run, status, live } = await frozen();
    node.files = { "app.yml": "n: by hand\n" };
    expect(await run("deploy")).toMatchObject({ status: 1, outcome: "held", notes: [] });
    expect(await ship("n: 3\n")).toMatchObject({ outcome: "held", reason: expect.stringContaining("`sale weekend`") });
    expect([live(), await status()]).toMatchObject([
      ["n: by hand\n"],
      { state: "drifted", frozen: { reason: "sale weekend" } },
    ]);
    await run("unfreeze");
    expect([(await run("deploy")).outcome, live()]).toEqual(["deployed", ["n: 3\n"]]);
  });

  test("does not fail a deploy that has nothing for it", async () => {
    const { ship } = await frozen();
    expect(await ship({ "README.md": "Hello" })).toMatchObject({
      status: 0,
      outcome: "unchanged",
      notes: [expect.stringContaining("frozen")],
    });
  });

  test("takes a rollback and a forced deploy, and stays frozen", async () => {
    const { ship, run } = await frozen();
    const outcomes = [await run("rollback"), await ship("n: 3\n", "--force"), await ship("n: 4\n")];
    expect(outcomes.map(({ outcome }) => outcome)).toEqual(["deployed", "deployed", "held"]);
  });

  test("stays frozen under a new name, until that is unfrozen", async () => {
    const { configWith, ship, run } = await frozen("--target", "app");
    expect((await ship({ ...configWith({ shop: {} }), "conf/app.yml": "n: 3\n" })).outcome).toBe("held");
    for (const n of [3, 4]) await ship(`n: ${n}\n`, "--force");
    expect((await ship("n: 5\n")).outcome).toBe("held");
    await run("unfreeze", "--target", "shop");
    expect((await run("deploy")).outcome).toBe("deployed");
  });

  test("is frozen in its environment alone, and stops only those that come after it", async () => {
    const { configWith, ship, run } = await startFleet();
    const own = (name, deploy) => ({ files: [`conf/${name}.yml`], deploy });
    const all = (n) => Object.fromEntries([..."abc"].map((name) => [`conf/${name}.yml`, `n: ${n}`]));
    await ship({ ...configWith({ a: own("a"), b: own("b", { after: "a" }), c: own("c") }), ...all(1) });
    await run(...FREEZE);
    await run("unfreeze", "--target", "b", "--target", "c");
    await run(...FREEZE, "--environment", "staging");
    expect(outcomesOf(await ship(all(2)))).toEqual(["a held", "b skipped", "c deployed"]);
  });
});

test("a freeze stops a deploy that has yet to come to its target", async () => {
  const { project, node, env, configWith, ship } = await startFleet();
  const all = (n) => ({ "conf/a.yml": `n: ${n}`, "conf/b.yml": `n: ${n}` });
  await ship({ ...configWith({ a: { files: ["conf/a.yml"] }, b: { files: ["conf/b.yml"] } }), ...all(1) });
  node.intercept = async ({ path }) => {
    if (path === "/reload") await project.run([...FREEZE, "--target", "b"], { env, asProcess: true });
  };
  expect(outcomesOf(await ship(all(2)))).toEqual(["a deployed", "b held"]);
});

test("two configs of one folder keep their freezes apart, and the records of targets with one name", async () => {
  const { project, folder, configWith, run } = await startFleet();
  const configs = Object.fromEntries(
    ["one", "two"].map((name) => {
      const deploy = { publish: { directory: folder.path(name) }, verify: undefined };
      const own = { files: [`conf/${name}.yml`], deploy };
      return [
        `${name}.yml`,
        configWith({ app: own, [name]: { files: [`conf/only-${name}.yml`], deploy } })["pipegate.yml"],
      ];
    }),
  );
  const both = async (command) => [
    await run(command, "--config", "one.yml"),
    await run(command, "--config", "two.yml"),
  ];
  for (const n of [1, 2]) {
    const files = ["one", "two", "only-one", "only-two"].map((name) => [`conf/${name}.yml`, `${name}: ${n}`]);
    project.commit({ "pipegate.yml": n === 1 ? null : "version: 1", ...configs, ...Object.fromEntries(files) });
    await both("deploy");
  }
  await run("rollback", "--config", "one.yml", "--target", "app");
  expect([folder.read("one/one.yml"), folder.read("two/two.yml")]).toEqual(["one: 1", "two: 2"]);

  await run(...FREEZE, "--config", "one.yml");
  await run("unfreeze", "--config", "two.yml");
  expect((await both("status")).map(({ targets }) => targets[1].frozen?.reason)).toEqual(["sale weekend", undefined]);
});

test("a freeze works while the config is broken", async () => {
  const { project, configWith, ship, run } = await startFleet();
  await ship("n: 1\n");
  project.commit({ "pipegate.yml": "targets: [" });
  expect((await run(...FREEZE)).notices).toEqual([expect.stringContaining("last deployed commit")]);
  expect((await ship({ ...configWith({ app: {} }), "conf/app.yml": "n: 2\n" })).outcome).toBe("held");
});

test("what may be a slip is said: no reason, no such target, an empty ledger, nothing frozen", async () => {
  const { ship, run } = await startFleet();
  await ship("n: 1\n");
  expect(await run("freeze")).toMatchObject({ status: 2, error: expect.stringContaining("--reason") });
  expect((await run(...FREEZE, "--target", "ap")).status).toBe(2);
  expect((await run(...FREEZE, "--environment", "prod")).notices).toEqual([expect.stringContaining("no deployment")]);
  expect((await run("unfreeze")).notices).toEqual([expect.stringContaining("Nothing was frozen")]);
});
