import { describe, expect, test } from "vitest";
import { outcomesOf, startFleet } from "../support/service.js";

async function rolledBack(good, bad, options) {
  const fleet = await startFleet(options);
  const { to } = await fleet.ship(good);
  await fleet.ship(bad);
  expect((await fleet.run("rollback")).outcome).toBe("deployed");
  return { ...fleet, good: to };
}

describe("a hold outlasts", () => {
  test("further rollbacks to the same commit, forced or mending drift", async () => {
    const { node, good, run, live } = await rolledBack("n: 1\n", "n: 2\n");
    node.files = { "app.yml": "n: 7\n" };
    await run("rollback", "--to", good);
    await run("rollback", "--to", good, "--force");
    expect([(await run("deploy")).outcome, live()]).toEqual(["held", ["n: 1\n"]]);
  });

  test("the fix of another change that a second rollback undid", async () => {
    const { ship, run } = await startFleet();
    for (const text of ["a: 1\nb: 1\n", "a: 2\nb: 1\n", "a: 2\nb: 2\n"]) await ship(text);
    await run("rollback");
    await run("rollback");
    const outcomes = [];
    for (const text of ["a: 3\nb: 2\n", "a: 2\nb: 3\n", "a: 3\nb: 3\n"]) outcomes.push((await ship(text)).outcome);
    expect(outcomes).toEqual(["held", "held", "deployed"]);
  });

  test("edits to other lines of a text file, and new names for the file and the target", async () => {
    const conf = (workers, port) => `workers ${workers};\nuser www;\nlisten ${port};\n`;
    const { ship, configWith } = await rolledBack({ "conf/a.conf": conf(4, 80) }, { "conf/a.conf": conf(0, 80) });
    const outcomes = [];
    for (const files of [
      { "conf/a.conf": `# tidied\n${conf(0, 81)}` },
      { "conf/a.conf": null, "conf/b.conf": conf(0, 82) },
      configWith({ web: {} }),
      { "conf/b.conf": conf(8, 82) },
    ]) {
      outcomes.push((await ship(files)).outcome);
    }
    expect(outcomes).toEqual(["held", "held", "held", "deployed"]);
  });
});

describe("of several targets", () => {
  const NAMES = ["base", "reader", "apart"];
  const all = (text) => Object.fromEntries(NAMES.map((name) => [`conf/${name}.yml`, text]));

  async function deployedThree() {
    const fleet = await startFleet();
    const targetOf = (name) => ({ files: [`conf/${name}.yml`], deploy: { after: name === "reader" ? ["base"] : [] } });
    await fleet.ship({ ...fleet.configWith(Object.fromEntries(NAMES.map((n) => [n, targetOf(n)]))), ...all("n: 1\n") });
    return fleet;
  }

  test("a held one stops only those that come after it", async () => {
    const { ship, run } = await deployedThree();
    await ship({ "conf/base.yml": "n: 2\n" });
    await run("rollback");
    const result = await ship(all("n: 2\n"));
    expect([result.status, outcomesOf(result).sort()]).toEqual([1, ["apart deployed", "base held", "reader skipped"]]);
  });

  test("one that is given another's rolled-back file is held, and stays so", async () => {
    const { ship, run, configWith } = await startFleet();
    const config = configWith({ red: { files: ["red/*"], root: "red" }, blue: { files: ["blue/*"], root: "blue" } });
    await ship({ ...config, "red/red.yml": "n: 1\n", "blue/blue.yml": "n: 1\n" });
    await ship({ "red/bad.yml": "n: 2\n" });
    await run("rollback");
    const runs = [await ship({ "red/bad.yml": null, "blue/bad.yml": "n: 2\n" }), await run("deploy")];
    expect(runs.map(outcomesOf)).toEqual(Array(2).fill(["red unchanged", "blue held"]));
  });

  test("one that has an earlier form of another's rolled-back file is held from the later one", async () => {
    const { project, ship, run, configWith } = await startFleet();
    const config = configWith({ red: { files: ["red/*"], root: "red" }, blue: { files: ["blue/*"], root: "blue" } });
    const { to } = await ship({
      ...config,
      "red/red.yml": "n: 1\n",
      "blue/blue.yml": "n: 1\n",
      "blue/a.yml": "a: 1\n",
    });
    const late = project.commit({ "blue/a.yml": "a: bad\n" });
    await ship({ "blue/a.yml": null, "red/a.yml": "a: bad\n" }, "--target", "red");
    await run("rollback", "--to", to);
    project.git("checkout", "--quiet", late);
    expect(outcomesOf(await run("deploy"))).toContain("blue held");
  });

  test.each([
    ["was forced", () => ["--force"]],
    ["mended drift", (node) => Object.assign(node.files, { "base.yml": "n: 7\n" }) && []],
  ])("a rollback leaves alone one whose last deploy only %s", async (_, flagsFor) => {
    const { node, ship, run } = await deployedThree();
    await ship({ "conf/base.yml": "n: 2\n" });
    await ship({ "conf/apart.yml": "n: 2\n" }, ...flagsFor(node));
    expect([outcomesOf(await run("rollback")), node.files["base.yml"]]).toEqual([["apart deployed"], "n: 2\n"]);
  });
});
