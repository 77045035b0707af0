import { describe, expect, test } from "vitest";
import { NO_SHELL } from "../support/platform.js";
import { Project } from "../support/project.js";
import { filesIn, ignoresReloads, restartOf, runsOf, sha256, shell, startFleet } from "../support/service.js";

const unproven = (outcome, detail) => ({
  outcome,
  verified: false,
  nodes: [{ verified: false, detail: expect.stringContaining(detail) }],
});

describe("a load that may still land", () => {
  test("after the timeout keeps the restore unverified, and the next deploy mends what it did", async () => {
    const { node, ship, live } = await startFleet({ deploy: { interval: "5s" } });
    await ship("n: 1\n");
    node.intercept = ({ path }) => path === "/reload" && [202, { ok: true }];
    expect(await ship("n: 2\n")).toMatchObject(unproven("restored", "may still land"));
    Object.assign(node, { intercept: undefined, files: { "app.yml": "n: 2\n" } });
    expect([await ship("n: 1\n"), live()]).toMatchObject([{ outcome: "deployed", verified: true }, ["n: 1\n"]]);
  });

  test("keeps the next run's restore unverified too, unless that sees a reload to its end", async () => {
    const { node, ship } = await startFleet({ deploy: { interval: "5s" } });
    await ship("n: 1\n");
    node.intercept = ({ path }) => path === "/reload" && [202, { ok: true }];
    await ship("n: 2\n");
    node.intercept = ({ path }) => path === "/reload" && [500, "not now"];
    expect(await ship("n: 3\n")).toMatchObject(unproven("restored", "may still land"));
    let reloads = 0;
    node.intercept = ({ path }) => path === "/reload" && reloads++ === 0 && [400, "no"];
    expect(await ship("n: 4\n")).toMatchObject({ outcome: "restored", verified: true });
  });

  test("keeps the deploy after it unverified however often that runs, until a reload is seen to its end", async () => {
    const { node, ship, run } = await startFleet({ deploy: { interval: "5s" } });
    await ship("n: 1\n");
    node.intercept = ({ path }) => path === "/reload" && [202, { ok: true }];
    await ship("n: 2\n");
    expect(await ship("n: 1\n")).toMatchObject(unproven("deployed", "may still land"));
    expect(await ship({ "README.md": "" })).toMatchObject(unproven("unchanged", "may still land"));
    expect(await run("deploy")).toMatchObject(unproven("unchanged", "may still land"));
    node.intercept = undefined;
    expect(await run("deploy", "--force")).toMatchObject({ outcome: "deployed", verified: true });
    expect(await run("deploy")).toMatchObject({ outcome: "unchanged", verified: true });
  });

  test("may be that of the restore, when the same change is deployed again", async () => {
    const { node, ship, run } = await startFleet({ deploy: { interval: "5s" } });
    await ship("n: 1\n");
    node.intercept = ({ path }) => path === "/reload" && [202, { ok: true }];
    await ship("n: 2\n");
    node.files = { "app.yml": "n: 2\n" };
    expect(await run("deploy")).toMatchObject(unproven("deployed", "may still land"));
  });

  test("is not over because a node that could not be looked at answers again", async () => {
    const { folder, node, ship } = await startFleet({ deploy: { interval: "5s" } });
    await ship("n: 1\n");
    let isRestoring = false;
    node.intercept = ({ path }) => {
      if (path !== "/reload") return !isRestoring && [500, "not now"];
      isRestoring = filesIn(folder.root)["app.yml"] === "n: 1\n";
      return isRestoring ? [500, "not now"] : [202, { ok: true }];
    };
    expect(await ship("n: 2\n")).toMatchObject(unproven("failed", "may still land"));
  });

  test("after a cancellation is said too, and no line says that the node runs anything", async () => {
    const { project, node, env, ship } = await startFleet();
    await ship("n: 1\n");
    project.commit({ "conf/app.yml": "n: 2\n" });
    const cancellation = new AbortController();
    node.intercept = (request) => {
      if (request.path === "/reload") cancellation.abort();
      return ignoresReloads(request);
    };
    const { stdout } = await project.run(["deploy"], { env, signal: cancellation.signal });
    expect(stdout).toContain("restored, unverified");
    expect(stdout).not.toMatch(/\bruns\b/);
  });
});

describe("a look that would be the same for the outgoing content", () => {
  test("proves nothing, however often it is repeated, until a change shows", async () => {
    const verify = { path: "/config", equals: "content", ignore: ["limits"] };
    const { node, ship, status } = await startFleet({ deploy: { verify } });
    node.intercept = ({ path }) => path === "/config" && [200, node.files["app.yml"] ?? "{}"];
    await ship("name: a\nlimits: {rate: 1}\n");
    expect(await ship("name: a\nlimits: {rate: 2}\n")).toMatchObject(unproven("deployed", "`verify.ignore`"));
    expect(await ship({ "README.md": "" })).toMatchObject(unproven("unchanged", "`verify.ignore`"));
    expect(await ship({}, "--force")).toMatchObject(unproven("deployed", "`verify.ignore`"));
    expect(await status()).toMatchObject({ status: 0, state: "unverified" });
    expect(await ship("name: b\nlimits: {rate: 2}\n")).toMatchObject({ outcome: "deployed", verified: true });
  });

  test("is what a commit gives after a rollback of one file", async () => {
    const { project, node, ship, run } = await startFleet({ deploy: { verify: { path: "/sha", equals: "commit" } } });
    node.intercept = ({ path }) => path === "/sha" && [200, project.idOf("HEAD")];
    await ship({ "conf/a.yml": "a: 1\n", "conf/b.yml": "b: 1\n" });
    expect(await ship({ "conf/a.yml": "a: 2\n", "conf/b.yml": "b: 2\n" })).toMatchObject({ verified: true });
    expect(await run("rollback", "--only", "a.yml")).toMatchObject(unproven("deployed", "the same one"));
  });
});

describe("with body: file", () => {
  async function startReceiver() {
    const reload = { method: "PUT", path: "/files/{file}", body: "file" };
    const fleet = await startFleet({ deploy: { publish: undefined, reload, interval: "5s" } });
    fleet.node.intercept = ({ method, path, text }) => {
      if (method !== "PUT") return undefined;
      if (!text.includes("never starts")) fleet.node.files[path.slice("/files/".length)] = text;
      return [200];
    };
    return fleet;
  }

  test("a first deploy that times out is not restored while a part of it is loaded", async () => {
    const { node, ship } = await startReceiver();
    const result = await ship({ "conf/a.yml": "a: 1\n", "conf/b.yml": "b: never starts\n" });
    expect([result, runsOf(result)]).toMatchObject([{ outcome: "failed", verified: false }, ["unknown"]]);
    expect(node.files).toEqual({ "a.yml": "a: 1\n" });
  });

  test("a removed file is unverified for as long as the node has it", async () => {
    const { node, ship, run } = await startReceiver();
    await ship({ "conf/a.yml": "a: 1\n", "conf/b.yml": "b: 1\n" });
    expect(await ship({ "conf/b.yml": null })).toMatchObject(unproven("deployed", "still has `b.yml`"));
    expect(await ship({ "conf/a.yml": "a: 2\n" })).toMatchObject(unproven("deployed", "still has `b.yml`"));
    delete node.files["b.yml"];
    expect(await run("deploy")).toMatchObject({ outcome: "unchanged", verified: true });
  });
});

describe("a file that goes with a force-push", () => {
  async function rewritten(deploy) {
    const fleet = await startFleet({ deploy });
    const { project, folder } = fleet;
    const files = { "app.yml": "n: 1\n", "extra.yml": "m: 1\n" };
    if (deploy) folder.write(files);
    await fleet.ship({ "conf/app.yml": files["app.yml"], "conf/extra.yml": files["extra.yml"] });
    project.write({ "conf/extra.yml": null }).git("commit", "--quiet", "--all", "--amend", "--no-edit");
    project.git("reflog", "expire", "--expire=now", "--all");
    project.git("prune", "--expire=now");
    return fleet;
  }

  test("is taken out of the folder", async () => {
    const { node, run } = await rewritten();
    expect(await run("deploy", "--force")).toMatchObject({ outcome: "deployed", verified: true });
    expect(node.files).toEqual({ "app.yml": "n: 1\n" });
  });

  test("is named where pipegate has no folder", async () => {
    const { run } = await rewritten({ publish: undefined });
    expect(await run("deploy", "--force")).toMatchObject(unproven("deployed", "`extra.yml`"));
  });
});

describe("the last look at every node", () => {
  test.each([
    ["has died", (node) => node.stop(), "failed", ["unknown", "old"]],
    ["has gone back", (node) => Object.assign(node, { files: { "app.yml": "n: 1\n" } }), "restored", ["old", "old"]],
  ])("finds one that %s since its turn", async (_, befall, outcome, runs) => {
    const { nodes, ship } = await startFleet({ size: 2, deploy: { interval: "10s" } });
    await ship("n: 1\n");
    nodes[1].intercept = ({ path }) => void (path === "/reload" && nodes[1].reloads === 1 && befall(nodes[0]));
    const result = await ship("n: 2\n");
    expect([result.outcome, runsOf(result)]).toEqual([outcome, runs]);
    expect(result.reason).toContain(nodes[0].url);
  });

  test("finds one that answers once more while it drains its queue, and then dies", async () => {
    const { node, ship } = await startFleet({ deploy: { interval: "10s" } });
    await ship("n: 1\n");
    node.intercept = ({ path }) => void (path === "/config" && node.reloads === 2 && node.stop());
    expect(await ship("n: 2\n")).toMatchObject({ status: 1, outcome: "failed", verified: false });
  });
});

describe("a node that was away for a change that needs a restart", () => {
  async function returned(deploy, fleets) {
    const fleet = await startFleet({ size: 2, target: { restart: ["listen"] }, deploy });
    const { nodes, env, ship } = fleet;
    fleets?.push(fleet);
    await ship("n: 1\n");
    const all = env.APP_URLS;
    env.APP_URLS = nodes[0].url;
    await ship("n: 1\nlisten: 81\n", "--force");
    if (!deploy) await ship({}, "--force");
    env.APP_URLS = all;
    return fleet;
  }

  test("is restarted when it is back, and no other is", async () => {
    const fleets = [];
    const { nodes, ship } = await returned({ restart: await restartOf(() => fleets[0].nodes) }, fleets);
    expect(await ship("n: 2\nlisten: 81\n")).toMatchObject({ outcome: "deployed", verified: true });
    expect(nodes.map(({ restarts }) => restarts)).toEqual([1, 1]);
  });

  test("is unverified where there is no command for that", async () => {
    const { run } = await returned();
    expect(await run("deploy")).toMatchObject({
      outcome: "deployed",
      verified: false,
      leftToDo: [expect.stringContaining("restart")],
    });
  });
});

test.skipIf(NO_SHELL)("a publish command runs again when its variable names another place", async () => {
  const publish = shell('cp "$PIPEGATE_DIR/app.yml" "$PLACE"');
  const deploy = { runtime: "command", urls: undefined, reload: undefined, verify: undefined, publish };
  const { env, ship, run } = await startFleet({ deploy });
  const [one, other] = [new Project().root, new Project().root];
  env.PLACE = one;
  await ship("n: 1\n");
  env.PLACE = other;
  expect([(await run("deploy")).outcome, (await run("deploy")).outcome]).toEqual(["deployed", "unchanged"]);
  expect(filesIn(other)).toEqual({ "app.yml": "n: 1\n" });
});

test("a stale server behind a load balancer shows during the hold", async () => {
  const { node, ship } = await startFleet({ deploy: { interval: "1s", health: { hold: "4s" } } });
  await ship("n: 1\n");
  let looks = 0;
  node.intercept = ({ path }) =>
    path === "/config" && node.reloads > 1 && ++looks % 4 === 0 && [200, { sha256: sha256("n: 1\n") }];
  expect(await ship("n: 2\n")).toMatchObject({
    ...unproven("restored", "load balancer"),
    reason: expect.stringContaining("stopped showing the content"),
  });
});
