import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { eventually, freePort, serve } from "../support/loopback.js";
import { configOf, Project } from "../support/project.js";
import { filesIn, runsOf, startFleet, startService, TOKEN } from "../support/service.js";

const hasSignals = process.platform !== "win32";

describe("a deploy", () => {
  test("makes the commit live, and never an uncommitted edit", async () => {
    const { project, run, live } = await startFleet({ size: 2 });
    const commit = project.commit({ "conf/app.yml": "n: 1\n" });
    project.write({ "conf/app.yml": "n: 99\n" });
    expect(await run("deploy")).toMatchObject({
      status: 0,
      outcome: "deployed",
      verified: true,
      from: null,
      to: commit,
    });
    expect(live()).toEqual(["n: 1\n", "n: 1\n"]);
  });

  test("diffs against the ledger, so a commit that was never deployed is not lost", async () => {
    const { project, ship } = await startFleet();
    await ship("a: 1\nb: 1\n");
    project.commit({ "conf/app.yml": "a: 2\nb: 1\n" });
    const { changes } = await ship("a: 2\nb: 2\n");
    expect(changes[0].fields.map(({ path }) => path)).toEqual(["a", "b"]);
  });

  test("of the same content reloads nothing, yet supersedes the commits before it", async () => {
    const { project, node, ship, run } = await startFleet();
    await ship("n: 1\n");
    const between = project.commit({ "conf/app.yml": "n: 2\n" });
    expect(await ship("n: 1\n")).toMatchObject({ status: 0, outcome: "unchanged", verified: true });
    project.git("checkout", "--quiet", between);
    expect(await run("deploy")).toMatchObject({ status: 0, outcome: "superseded" });
    expect(node.reloads).toBe(1);
  });

  test("applies again for --force, a new node and drift", async () => {
    const { folder, node, env, ship, run } = await startFleet();
    await ship("n: 1\n");
    expect((await run("deploy", "--force")).outcome).toBe("deployed");
    const added = await startService(folder.root);
    env.APP_URLS += ` ${added.url}`;
    expect([(await run("deploy")).outcome, added.files]).toEqual(["deployed", { "app.yml": "n: 1\n" }]);
    node.files = { "app.yml": "n: 7\n" };
    expect([(await run("deploy")).outcome, node.files]).toEqual(["deployed", { "app.yml": "n: 1\n" }]);
  });

  test("removes the files that it put there, and no others", async () => {
    const { folder, ship } = await startFleet();
    folder.write({ "theirs.yml": "kept" });
    await ship({ "conf/app.yml": "n: 1\n", "conf/old/one.yml": "n: 1\n", "conf/swap": "a file" });
    expect((await ship({ "conf/old/one.yml": null, "conf/swap": null, "conf/swap/in.yml": "n: 2\n" })).outcome).toBe(
      "deployed",
    );
    expect(fs.readdirSync(folder.root).sort()).toEqual(["app.yml", "swap", "theirs.yml"]);
  });

  test.each([
    [false, "swaps a file in whole"],
    [true, "keeps the file's identity"],
  ])("with in-place: %s %s", async (inPlace) => {
    const { folder, ship } = await startFleet({
      deploy: { publish: { directory: "${APP_DIR}", "in-place": inPlace } },
    });
    await ship("n: 1\n");
    fs.linkSync(folder.path("app.yml"), folder.path("watched"));
    await ship("n: 2\n");
    expect(folder.read("watched")).toBe(inPlace ? "n: 2\n" : "n: 1\n");
  });

  test("keeps environments apart", async () => {
    const { ship, run } = await startFleet();
    await ship("n: 1\n", "--environment", "staging");
    expect((await run("status")).targets[0].state).toBe("never-deployed");
    expect(await run("deploy")).toMatchObject({ outcome: "deployed", environment: "production", from: null });
  });

  test("without a way to verify says so", async () => {
    const { project, env, ship } = await startFleet({ deploy: { verify: undefined } });
    expect(await ship("n: 1\n")).toMatchObject({ outcome: "deployed", verified: false });
    expect((await project.run(["deploy"], { env })).stdout).toContain("unchanged, unverified");
  });

  test("waits for files that arrive late, and says what it waits for", async () => {
    const { node, ship, live } = await startFleet();
    let ignored = 0;
    node.intercept = ({ path }) => path === "/reload" && ignored++ < 3 && [200, { ok: true }];
    const result = await ship("n: 1\n");
    expect([result.outcome, ignored, live()]).toEqual(["deployed", 4, ["n: 1\n"]]);
    expect(result.stderr).toMatch(/app: waiting up to \d+ s for http:\/\/127/);
  });
});

describe("nothing is touched", () => {
  test("by a dry run", async () => {
    const { project, folder, ship } = await startFleet();
    expect(await ship("n: 1\n", "--dry-run")).toMatchObject({
      status: 0,
      outcome: "planned",
      changes: [{ action: "added" }],
    });
    expect([filesIn(folder.root), fs.existsSync(project.path(".pipegate"))]).toEqual([{}, false]);
  });

  test("when a check fails in a file that this commit left alone", async () => {
    const { project, folder, ship } = await startFleet();
    project.commit({ "conf/other.yml": "n: [\n" });
    expect(await ship("n: 1\n")).toMatchObject({
      status: 1,
      outcome: "refused",
      findings: [{ file: "conf/other.yml" }],
    });
    expect(filesIn(folder.root)).toEqual({});
  });

  test("when a node is down, or refuses the token", async () => {
    const { folder, env, ship, run } = await startFleet();
    const urls = env.APP_URLS;
    env.APP_URLS += `,http://127.0.0.1:${await freePort()}`;
    expect(await ship("n: 1\n")).toMatchObject({ outcome: "refused", reason: expect.stringContaining("ECONNREFUSED") });
    Object.assign(env, { APP_URLS: urls, APP_TOKEN: "wrong" });
    expect(await run("deploy")).toMatchObject({ outcome: "refused", reason: expect.stringContaining("token-env") });
    expect(filesIn(folder.root)).toEqual({});
  });

  test.each([
    [{ APP_TOKEN: "" }, "`APP_TOKEN` is not set"],
    [{ APP_DIR: undefined }, "`APP_DIR` is not set"],
    [{ APP_URLS: "localhost:80" }, "`${APP_URLS}` under `urls`"],
    [{ CI: "true" }, "--ledger"],
  ])("with the variables %o", async (variables, message) => {
    const { env, node, ship } = await startFleet();
    Object.assign(env, variables);
    expect(await ship("n: 1\n")).toMatchObject({ status: 2, error: expect.stringContaining(message) });
    expect(node.requests).toEqual([]);
  });

  test("when a file lies outside the root", async () => {
    const { ship } = await startFleet({ target: { files: ["conf/*", "beside.yml"] } });
    const report = await ship({ "conf/app.yml": "n: 1\n", "beside.yml": "n: 1\n" });
    expect(report).toMatchObject({ status: 2, error: expect.stringContaining("`beside.yml` lies outside `conf`") });
  });
});

describe("a change that needs a restart", () => {
  const target = { restart: ["listen"] };

  test("is refused; forced, it is published and not called verified", async () => {
    const { ship, run, live } = await startFleet({ target });
    expect(await ship("listen: 80\n")).toMatchObject({
      outcome: "deployed",
      leftToDo: [expect.stringContaining("Restart")],
    });
    expect(await ship("listen: 81\n")).toMatchObject({ status: 1, outcome: "restart-required" });
    expect(live()).toEqual(["listen: 80\n"]);
    expect(await run("deploy", "--force")).toMatchObject({
      outcome: "deployed",
      verified: false,
      leftToDo: [expect.any(String)],
    });
  });

  test("runs the restart command for each node, and only then", async () => {
    const command = [process.execPath, "-e", "fs.appendFileSync('.pipegate/restarts', process.env.PIPEGATE_URL + ' ')"];
    const { project, nodes, ship } = await startFleet({ size: 2, target, deploy: { restart: { command } } });
    await ship("n: 1\n");
    expect(await ship("n: 1\nlisten: 80\n")).toMatchObject({ outcome: "deployed", verified: true, leftToDo: [] });
    await ship("n: 2\nlisten: 80\n");
    expect(project.read(".pipegate/restarts")).toBe(`${nodes[0].url} ${nodes[1].url} `);
  });
});

describe("a failure", () => {
  test("on one node puts every node and file back, and spares the nodes after it", async () => {
    const { folder, nodes, ship, live } = await startFleet({ size: 3 });
    await ship("n: 1\n");
    nodes[1].rejects = "n: 2";
    const result = await ship({ "conf/app.yml": "n: 2\n", "conf/new.yml": "n: 1\n" });
    expect(result).toMatchObject({
      status: 1,
      outcome: "restored",
      verified: true,
      reason: expect.stringContaining(nodes[1].url),
    });
    expect([live(), filesIn(folder.root)]).toEqual([["n: 1\n", "n: 1\n", "n: 1\n"], { "app.yml": "n: 1\n" }]);
    expect(nodes.map(({ reloads }) => reloads)).toEqual([3, 3, 1]);
  });

  test("that cannot be undone says what each node runs, and a rollback returns to the last success", async () => {
    const { nodes, ship, run, live } = await startFleet({ size: 2 });
    await ship("n: 0\n");
    await ship("n: 1\n");
    [nodes[0].rejects, nodes[1].rejects] = ["n: 1", "n: 2"];
    const result = await ship("n: 2\n");
    expect([result.outcome, runsOf(result), live()]).toEqual(["failed", ["new", "old"], ["n: 2\n", "n: 1\n"]]);
    expect(await run("status")).toMatchObject({ status: 1, targets: [{ state: "unfinished" }] });
    nodes[0].rejects = undefined;
    expect([(await run("rollback")).outcome, live()]).toEqual(["deployed", ["n: 1\n", "n: 1\n"]]);
  });

  test("of a first deploy brings back the files that were there, and keeps a copy", async () => {
    const { project, folder, nodes, ship, live } = await startFleet({ size: 2 });
    folder.write({ "app.yml": "by: hand\n" });
    for (const node of nodes) node.reload();
    nodes[1].rejects = "n: 1";
    expect((await ship("n: 1\n")).outcome).toBe("restored");
    expect([live(), Object.values(filesIn(project.path(".pipegate/saved")))]).toEqual([
      ["by: hand\n", "by: hand\n"],
      ["by: hand\n"],
    ]);
  });

  test("of a first deploy to an empty folder empties it again", async () => {
    const { folder, node, ship } = await startFleet();
    node.rejects = "n: 1";
    expect([(await ship("n: 1\n")).outcome, filesIn(folder.root)]).toEqual(["restored", {}]);
  });

  test("is what a 200 that changes nothing comes to", async () => {
    const { node, ship } = await startFleet({ deploy: { timeout: "3s", interval: "200ms" } });
    await ship("n: 1\n");
    node.intercept = ({ path }) => path === "/reload" && [200, { ok: true }];
    expect(await ship("n: 2\n")).toMatchObject({
      outcome: "restored",
      reason: expect.stringContaining("not live after 3 s"),
    });
  });

  test("in one target leaves those before it live, and those after it alone", async () => {
    const fleets = await Promise.all([startFleet(), startFleet(), startFleet()]);
    const targetOf = ({ app, node, folder }, name, after) => {
      return {
        ...app,
        files: [`${name}/*`],
        root: name,
        deploy: { ...app.deploy, urls: [node.url], publish: { directory: folder.root }, after },
      };
    };
    const targets = { c: targetOf(fleets[2], "c", "b"), b: targetOf(fleets[1], "b", "a"), a: targetOf(fleets[0], "a") };
    const { ship } = fleets[0];
    const all = (text) => ({ "pipegate.yml": { targets }, "a/app.yml": text, "b/app.yml": text, "c/app.yml": text });
    const outcomes = ({ deployments }) => deployments.map(({ target, outcome }) => `${target} ${outcome}`);
    await ship(all("n: 1\n"));
    expect(outcomes(await ship({ ...all("n: 2\n"), "c/app.yml": "n: [" }))).toEqual([
      "a skipped",
      "b skipped",
      "c refused",
    ]);
    fleets[1].node.rejects = "n: 2";
    expect(outcomes(await ship(all("n: 2\n")))).toEqual(["a deployed", "b restored", "c skipped"]);
    expect(fleets.flatMap(({ live }) => live())).toEqual(["n: 2\n", "n: 1\n", "n: 1\n"]);
  });
});

describe("a run that is stopped", () => {
  /** Starts a deploy of `n: 2`, and returns it once the first node has it and the second is being asked. */
  async function halfWay({ project, nodes, env }) {
    project.commit({ "conf/app.yml": "n: 2\n" });
    let resume;
    nodes[1].intercept = ({ path }) => path === "/reload" && !resume && new Promise((resolve) => (resume = resolve));
    const running = project.run(["deploy", "--format", "json"], { env, asProcess: true });
    await eventually(() => resume);
    return { running, resume };
  }

  test.runIf(hasSignals).each(["SIGINT", "SIGTERM"])("by %s puts back what it touched", async (signal) => {
    const fleet = await startFleet({ size: 2 });
    await fleet.ship("n: 1\n");
    const { running } = await halfWay(fleet);
    running.child.kill(signal);
    const { status, stdout } = await running;
    expect([status, JSON.parse(stdout).deployments[0].outcome, fleet.live()]).toEqual([
      1,
      "restored",
      ["n: 1\n", "n: 1\n"],
    ]);
  });

  test("by a kill leaves a ledger from which the next run converges, even on the old content", async () => {
    const fleet = await startFleet({ size: 2, deploy: { verify: undefined } });
    await fleet.ship("n: 1\n");
    const { running } = await halfWay(fleet);
    running.child.kill("SIGKILL");
    await running;
    expect([(await fleet.ship("n: 1\n")).outcome, fleet.live()]).toEqual(["deployed", ["n: 1\n", "n: 1\n"]]);
  });

  test("for a while keeps a second run waiting", async () => {
    const fleet = await startFleet({ size: 2 });
    await fleet.ship("n: 1\n");
    const { running, resume } = await halfWay(fleet);
    const second = fleet.project.run(["deploy"], { env: fleet.env, asProcess: true });
    await new Promise((resolve) => second.child.stderr.once("data", resolve));
    resume();
    expect([(await running).status, await second]).toMatchObject([
      0,
      { stdout: expect.stringContaining("unchanged"), stderr: expect.stringContaining("waiting for another run") },
    ]);
  });
});

describe("an alert", () => {
  const config = { alerts: { "webhook-env": "HOOK" } };

  test("is one POST with a text, mentions nobody, and gives no secret away", async () => {
    const alerts = [];
    const { project, node, env, ship } = await startFleet({ config });
    env.HOOK = `${await serve(({ text }) => [200, alerts.push(JSON.parse(text))])}/hooks/private-path`;
    await ship("n: 1\n");
    let refusals = 0;
    node.intercept = ({ path }) =>
      path === "/reload" && refusals++ === 0 && [500, `<!channel> @here ${TOKEN} ${env.HOOK}`];
    const { to, stdout, stderr } = await ship("n: 2\n");
    expect(alerts).toMatchObject([
      {
        text: expect.stringContaining("restored"),
        target: "app",
        environment: "production",
        outcome: "restored",
        commit: to,
      },
    ]);
    expect(alerts[0].text).not.toMatch(/<!channel>|@here/);
    expect(stdout + stderr + JSON.stringify(alerts) + project.read(".pipegate/ledger.jsonl")).not.toMatch(
      /token-of|private-path/,
    );
  });

  test("that cannot be sent changes no outcome", async () => {
    const { env, ship } = await startFleet({ config });
    expect(await ship("n: 1\n")).toMatchObject({ status: 0, notices: [expect.stringContaining("`HOOK` is not set")] });
    env.HOOK = `http://127.0.0.1:${await freePort()}`;
    expect(await ship("n: [")).toMatchObject({
      status: 1,
      outcome: "refused",
      notices: [expect.stringContaining("not delivered")],
    });
  });
});

test("a target without a deploy section cannot be deployed", async () => {
  const project = new Project();
  project.commit({ ...configOf({ kind: "generic", files: "*.json" }), "a.json": {} });
  expect(await project.run(["deploy"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no `deploy` section"),
  });
});

test("a restart that a forced deploy left stays unverified, until another forced deploy clears it", async () => {
  const { run, ship } = await startFleet({ target: { restart: ["listen"] } });
  await ship("listen: 1\n");
  expect(await ship("listen: 2\n", "--force")).toMatchObject({ outcome: "deployed", verified: false });
  const pending = { verified: false, leftToDo: [expect.stringContaining("left a restart to do")] };
  expect(await ship({ "README.md": "" })).toMatchObject({ outcome: "unchanged", ...pending });
  expect(await ship("listen: 2\nworkers: 1\n")).toMatchObject({ outcome: "deployed", ...pending });
  expect((await run("status")).targets).toMatchObject([{ state: "unverified", live: { verified: false } }]);
  expect(await run("deploy", "--force")).toMatchObject({ outcome: "deployed", verified: true, leftToDo: [] });
  expect((await run("status")).targets).toMatchObject([{ state: "live" }]);
});

test("a dry run shows a verify that has stopped working", async () => {
  const { app, ship } = await startFleet();
  await ship("workers: 1\n");
  const deploy = { ...app.deploy, verify: { path: "/config", field: "sha" } };
  const { notes } = await ship(configOf({ ...app, deploy }), "--dry-run");
  expect(notes).toEqual([expect.stringContaining("The reply has no field `sha`")]);
});
