import { execSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { CLEAN_ENV } from "../support/project.js";
import { startFleet } from "../support/service.js";

async function afterDeploying(contents, options) {
  const fleet = await startFleet(options);
  const commits = [];
  for (const content of contents) commits.push((await fleet.ship(content)).to);
  return { ...fleet, commits };
}

describe("a rollback", () => {
  test("walks back past what failed or was rolled back, until nothing is left", async () => {
    const { node, commits, ship, run, live } = await afterDeploying(["n: 1\n", "n: 2\n"]);
    node.rejects = "n: 3";
    await ship("n: 3\n");
    await ship("n: 4\n");
    expect(await run("rollback")).toMatchObject({ status: 0, outcome: "deployed", verified: true, to: commits[1] });
    await ship("n: 5\n");
    await run("rollback");
    expect(live()).toEqual(["n: 2\n"]);
    await run("rollback");
    expect(live()).toEqual(["n: 1\n"]);
    expect(await run("rollback")).toMatchObject({
      status: 1,
      outcome: "refused",
      reason: expect.stringContaining("no earlier deployment"),
    });
  });

  test("goes back once however often its run is repeated, and not at all after a later deploy", async () => {
    const { env, ship, run, live } = await afterDeploying(["n: 1\n", "n: 2\n", "n: 3\n"]);
    env.PIPEGATE_RUN = "41";
    expect([(await run("rollback")).outcome, (await run("rollback")).outcome, live()]).toEqual([
      "deployed",
      "unchanged",
      ["n: 2\n"],
    ]);
    await ship("n: 4\n");
    expect([(await run("rollback")).outcome, live()]).toEqual(["superseded", ["n: 4\n"]]);
  });

  test("takes a commit that was deployed or merged, and no other", async () => {
    const { project, commits, run, live } = await afterDeploying(["n: 1\n", "n: 2\n", "n: 3\n"]);
    expect([(await run("rollback", "--to", commits[0].slice(0, 8))).outcome, live()]).toEqual(["deployed", ["n: 1\n"]]);
    project.git("checkout", "--quiet", "-b", "unreviewed");
    project.commit({ "conf/app.yml": "n: 666\n" });
    project.git("checkout", "--quiet", "main");
    expect(await run("rollback", "--to", "unreviewed")).toMatchObject({
      outcome: "refused",
      reason: expect.stringContaining("never deployed"),
    });
    expect(await run("rollback", "--to", "nowhere")).toMatchObject({
      status: 2,
      error: expect.stringContaining("Unknown revision"),
    });
    expect([(await run("rollback", "--dry-run", "--to", "HEAD")).outcome, live()]).toEqual(["planned", ["n: 1\n"]]);
  });

  test("meets today's contracts", async () => {
    const contracts = { registry: "registry.yml", paths: { plugins: "uses" } };
    const using = (plugin) => ({ "conf/app.yml": `uses: [${plugin}]\n`, "registry.yml": `plugins: [${plugin}]\n` });
    const { run } = await afterDeploying([using("old"), using("new")], { target: { contracts } });
    expect(await run("rollback")).toMatchObject({
      outcome: "refused",
      findings: [{ rule: "contract/plugin-missing" }],
    });
  });

  test("finds the files where they were at the time", async () => {
    const { app, ship, run, live } = await afterDeploying(["n: 1\n"]);
    const targets = { app: { ...app, files: ["moved/*"], root: "moved" } };
    await ship({ "pipegate.yml": { targets }, "conf/app.yml": null, "moved/app.yml": "n: 2\n" });
    expect([(await run("rollback")).outcome, live()]).toEqual(["deployed", ["n: 1\n"]]);
  });

  test("of several targets undoes the latest commit, and leaves a target that it did not change", async () => {
    const [one, other] = await Promise.all([startFleet(), startFleet()]);
    const deploy = { ...other.app.deploy, urls: other.node.url, publish: { directory: other.folder.root } };
    const config = {
      "pipegate.yml": { targets: { app: one.app, side: { ...other.app, files: "side/*", root: "side", deploy } } },
    };
    for (const text of ["n: 1\n", "n: 2\n"]) await one.ship({ ...config, "conf/app.yml": text, "side/app.yml": text });
    await one.ship("n: 3\n");
    await one.run("rollback");
    expect([one.live(), other.live()]).toEqual([["n: 2\n"], ["n: 2\n"]]);
    await one.run("rollback");
    expect([one.live(), other.live()]).toEqual([["n: 1\n"], ["n: 1\n"]]);
  });

  test.runIf(process.platform !== "win32")(
    "without publish prints the git commands that revert, and they do",
    async () => {
      const { project, folder, ship, run } = await startFleet({ deploy: { publish: undefined } });
      folder.write({ "app.yml": "n: 1\n" });
      await ship("n: 1\n");
      folder.write({ "app.yml": "n: 2\n", "more.yml": "n: 2\n" });
      await ship({ "conf/app.yml": "n: 2\n", "conf/more.yml": "n: 2\n" });
      const { outcome, commands } = await run("rollback");
      expect([outcome, commands.at(-1)]).toEqual(["refused", "git push"]);
      execSync(commands.slice(0, -1).join(" && "), { cwd: project.root, env: CLEAN_ENV });
      expect([project.git("ls-files", "conf"), project.git("show", "HEAD:conf/app.yml")]).toEqual([
        "conf/app.yml",
        "n: 1",
      ]);
    },
  );
});

describe("--only", () => {
  const target = { components: { job: "jobs" } };
  const jobs = (values) =>
    `jobs:\n${Object.entries(values)
      .map(([name, n]) => `  ${name}:\n    ${name}: ${n} # kept\n`)
      .join("")}port: 80\n`;

  test("takes back one file of several", async () => {
    const { node, run } = await afterDeploying(
      [1, 2].map((n) => ({ "conf/app.yml": `n: ${n}\n`, "conf/b.yml": `m: ${n}\n` })),
    );
    expect((await run("rollback", "--only", "b.yml")).outcome).toBe("deployed");
    expect(node.files).toEqual({ "app.yml": "n: 2\n", "b.yml": "m: 1\n" });
    expect((await run("status")).targets[0]).toMatchObject({
      state: "live",
      live: { action: "rollback", only: ["b.yml"] },
    });
  });

  test("takes back an edit, an addition and a removal within a file, one after another", async () => {
    const { run, live } = await afterDeploying([jobs({ a: 1, gone: 1, b: 1 }), jobs({ a: 2, b: 2, fresh: 2 })], {
      target,
    });
    for (const [name, expected] of [
      ["a", { a: 1, b: 2, fresh: 2 }],
      ["gone", { a: 1, gone: 1, b: 2, fresh: 2 }],
      ["fresh", { a: 1, gone: 1, b: 2 }],
    ]) {
      expect([(await run("rollback", "--only", name)).outcome, live()]).toEqual(["deployed", [jobs(expected)]]);
    }
  });

  test("refuses when the component shares its line with another change, and names a misspelling", async () => {
    const { run, live } = await afterDeploying(["jobs: {load: 1, send: 1}\n", "jobs: {load: 2, send: 2}\n"], {
      target,
    });
    expect(await run("rollback", "--only", "send")).toMatchObject({
      outcome: "refused",
      reason: expect.stringContaining("same file"),
    });
    expect(await run("rollback", "--only", "laod")).toMatchObject({
      status: 2,
      error: expect.stringContaining("Did you mean `load`?"),
    });
    expect(live()).toEqual(["jobs: {load: 2, send: 2}\n"]);
  });
});

describe("the hold after a rollback", () => {
  test("keeps the undone change out, whatever else changes, until it is fixed", async () => {
    const { ship, run, live } = await afterDeploying(["rate: 1\nname: a\n", "rate: 99\nname: a\n"]);
    await run("rollback");
    expect(await ship("# reformatted\n{name: b, rate: 99}\n")).toMatchObject({ status: 1, outcome: "held" });
    expect(live()).toEqual(["rate: 1\nname: a\n"]);
    expect((await ship("rate: 2\nname: b\n")).outcome).toBe("deployed");
    expect((await ship("rate: 99\nname: b\n")).outcome).toBe("deployed");
  });

  test("covers an addition and a removal, and yields to --force", async () => {
    const { ship, run } = await afterDeploying([
      { "conf/app.yml": "n: 1\n", "conf/gone.yml": "a: 1\n" },
      { "conf/gone.yml": null, "conf/new.yml": "b: 2\n" },
    ]);
    await run("rollback");
    expect((await ship({ "conf/new.yml": null })).reason).toContain("`gone.yml`");
    expect((await ship({ "conf/gone.yml": "a: 1\n", "conf/new.yml": "b: 2\n" })).reason).toContain("`new.yml`");
    expect((await run("deploy", "--force")).outcome).toBe("deployed");
  });

  test("outlasts a repeated deploy of the commit that was rolled back to", async () => {
    const { project, commits, run } = await afterDeploying(["n: 1\n", "n: 2\n"]);
    await run("rollback");
    project.git("checkout", "--quiet", commits[0]);
    expect((await run("deploy")).outcome).toBe("unchanged");
    project.git("checkout", "--quiet", "main");
    expect((await run("deploy")).outcome).toBe("held");
  });
});

test("history lists the newest first, and marks what is live", async () => {
  const { project, env, commits, run } = await afterDeploying(["n: 1\n", "n: 2\n"]);
  await run("rollback");
  const { deployments } = await run("history", "--limit", "2");
  expect(deployments).toMatchObject([
    { action: "rollback", commit: commits[0], outcome: "deployed", live: true },
    { action: "deploy", commit: commits[1], live: false },
  ]);
  expect((await project.run(["history"], { env })).stdout).toMatch(
    new RegExp(`${commits[0].slice(0, 7)} +deployed, verified +rollback by .*live`),
  );
});
