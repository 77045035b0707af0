import { describe, expect, test } from "vitest";
import { configOf, Project } from "../support/project.js";
import { outcomesOf, startFleet, startService } from "../support/service.js";

const STAGING = ["--environment", "staging"];
const environments = { staging: {}, production: { after: "staging" } };

/** `node` is production's. Staging has a service and a folder of its own. */
async function twoStages(config = { environments }) {
  const folder = new Project();
  const staging = await startService(folder.root);
  const deploy = { urls: [staging.url], publish: { directory: folder.root } };
  const fleet = await startFleet({ config, target: { environments: { staging: { deploy }, production: null } } });
  return { ...fleet, staging, both: () => [staging, fleet.node].map(({ files }) => files["app.yml"]) };
}

describe("an environment that comes after another", () => {
  test("takes only content that has been live there, even if that has moved on", async () => {
    const { project, ship, run, both } = await twoStages();
    expect(await ship("n: 1\n")).toMatchObject({ outcome: "refused", reason: expect.stringContaining("`staging`") });
    const { to } = await run("deploy", ...STAGING);
    expect(both()).toEqual(["n: 1\n", undefined]);
    await ship("n: 2\n", ...STAGING);
    project.git("checkout", "--quiet", to);
    expect([(await run("deploy")).outcome, both()]).toEqual(["deployed", ["n: 2\n", "n: 1\n"]]);
  });

  test("refuses what failed or was rolled back there", async () => {
    const { staging, ship, run } = await twoStages();
    await ship("n: 1\n", ...STAGING);
    await ship("n: 2\n", ...STAGING);
    await run("rollback", ...STAGING);
    expect(await run("deploy")).toMatchObject({ outcome: "refused", reason: expect.stringContaining("undid") });
    staging.rejects = "3";
    expect([(await ship("n: 3\n", ...STAGING)).outcome, (await run("deploy")).outcome]).toEqual([
      "restored",
      "refused",
    ]);
  });

  test("lets a force and a rollback pass, and mends the drift of what they made live", async () => {
    const { node, ship, run, both } = await twoStages();
    await ship("n: 1\n", "--force");
    await ship("n: 2\n", "--force");
    node.files = {};
    expect((await run("deploy")).outcome).toBe("deployed");
    expect([(await run("rollback")).outcome, both()]).toEqual(["deployed", [undefined, "n: 1\n"]]);
  });

  test("waits for the nearest one that has the target, and stops no other target", async () => {
    const three = { ...environments, qa: { after: "staging" }, production: { after: "qa" } };
    const { configWith, ship } = await startFleet({ config: { environments: three } });
    const only = (name, ...names) => ({
      files: [`conf/${name}.yml`],
      environments: Object.fromEntries(names.map((environment) => [environment, {}])),
    });
    const targets = {
      a: only("a", "staging", "production"),
      b: only("b", "production"),
      c: { ...only("c", "production"), deploy: { after: "a" } },
      d: only("d", "qa"),
    };
    const report = await ship({
      ...configWith(targets),
      ...Object.fromEntries([..."abcd"].map((name) => [`conf/${name}.yml`, "n: 1"])),
    });
    expect([outcomesOf(report), report.reason]).toEqual([
      ["a refused", "b deployed", "c skipped"],
      expect.stringContaining("`staging`"),
    ]);
  });
});

test.each(["deploy", "rollback", "status", "history", "unfreeze", "check", "plan"])(
  "%s refuses a name that is not declared",
  async (command) => {
    const { project, run } = await twoStages();
    project.commit({ "conf/app.yml": "n: 1\n" });
    expect(await run(command, "--environment", "stagign")).toMatchObject({
      status: 2,
      error: expect.stringContaining("Did you mean `staging`?"),
    });
  },
);

test("without declared ones, a target is still only in those that it lists", async () => {
  const { ship } = await twoStages({});
  expect(await ship("n: 1\n", "--environment", "qa")).toMatchObject({
    status: 2,
    error: expect.stringContaining("is not in `qa`"),
  });
});

describe("another environment's nodes", () => {
  async function withOwnVariables(config) {
    const fleet = await startFleet({ config });
    const folder = new Project();
    const staging = await startService(folder.root);
    const env = { ...fleet.env, APP_URLS: staging.url, APP_DIR: folder.root };
    const first = await fleet.ship("n: 1\n");
    await fleet.ship("n: 2\n");
    for (const n of [3, 4]) {
      fleet.project.commit({ "conf/app.yml": `n: ${n}\n` });
      await fleet.project.report(["deploy", ...STAGING], { env });
    }
    fleet.node.requests.length = 0;
    return { ...fleet, first: first.to };
  }

  test("are refused in a rollback, forced or under a mistyped name, before any is asked", async () => {
    const { node, run, first } = await withOwnVariables();
    for (const flags of [STAGING, [...STAGING, "--force"], ["--environment", "Production", "--to", first]]) {
      expect(await run("rollback", ...flags)).toMatchObject({
        outcome: "refused",
        reason: expect.stringContaining("has these nodes in `production`"),
      });
    }
    expect(node.requests).toEqual([]);
  });

  test("are refused in a deploy to a declared environment, unless it is forced", async () => {
    const { run } = await withOwnVariables({ environments: { staging: {}, production: {} } });
    expect((await run("deploy", ...STAGING)).outcome).toBe("refused");
    expect((await run("deploy", ...STAGING, "--force")).outcome).toBe("deployed");
  });

  test("are known under another target's name too", async () => {
    const { project, configWith, run, first } = await withOwnVariables();
    project.commit(configWith({ shop: {} }));
    expect((await run("rollback", ...STAGING, "--to", first)).reason).toContain("has these nodes in `production`");
  });

  test("are known by their URL, wherever the files go", async () => {
    const { env, run } = await withOwnVariables();
    env.APP_DIR += "/";
    expect((await run("rollback", ...STAGING)).outcome).toBe("refused");
  });

  test("are refused in the first deploy to the environment before", async () => {
    const { ship, live } = await startFleet({ config: { environments } });
    await ship("n: 1\n", "--force");
    expect([(await ship("n: untried\n", ...STAGING)).outcome, live()]).toEqual(["refused", ["n: 1\n"]]);
  });

  test("are pointed out before the first deploy to any other declared environment", async () => {
    const { ship, run } = await startFleet({ config: { environments: { staging: {}, production: {} } } });
    await ship("n: 1\n");
    expect((await run("deploy", ...STAGING, "--dry-run")).notes).toEqual([
      expect.stringContaining("has these nodes too"),
    ]);
  });

  test("are told by the variables of its commands where they have no address", async () => {
    const reload = { command: [process.execPath, "-e", "process.env.PIPEGATE_DIR", "${HOST}"] };
    const project = new Project(
      configOf({ kind: "generic", files: ["a.yml"], deploy: { runtime: "command", reload } }),
    );
    const run = async (HOST, ...args) => (await project.report(args, { env: { HOST } })).deployments[0].outcome;
    for (const n of [1, 2]) {
      project.commit({ "a.yml": `n: ${n}` });
      await run("live", "deploy");
      await run("test", "deploy", ...STAGING);
    }
    expect([await run("live", "rollback", ...STAGING), await run("test", "rollback", ...STAGING)]).toEqual([
      "refused",
      "deployed",
    ]);
  });

  test("are not those that are merely new", async () => {
    const { env, folder, run } = await withOwnVariables();
    env.APP_URLS += `,${(await startService(folder.root)).url}`;
    expect((await run("rollback")).outcome).toBe("deployed");
  });
});
