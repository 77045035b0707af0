import { describe, expect, test } from "vitest";
import { DENIED, TOKEN } from "../support/github.js";
import { configOf, Project } from "../support/project.js";
import { Hosted } from "../support/runner.js";
import { hostedService, SERVICE_TOKEN, serviceTarget } from "../support/runner-service.js";

const onPosix = test.skipIf(process.platform === "win32");
const states = ({ deployments }) => deployments.map(({ statuses }) => statuses[0].state);

describe("a push to the default branch", () => {
  test("deploys against what is live, however many pushes had no run", async () => {
    const { hosted, github, service, run, ship } = await hostedService();
    await ship("n: 1");
    hosted.push({ "app.yml": "n: 2" });
    const event = hosted.push({ "README.md": "Hello" });
    const { status, outputs, summary, warnings } = await run(event);
    expect([status, service.live, warnings]).toEqual([0, "n: 2", []]);
    expect(outputs).toMatchObject({ outcome: "deployed", changed: "true", modified: "1", targets: '["app"]' });
    expect(summary).toContain("deployed, verified");
    expect(github.deployments[0]).toMatchObject({ task: "pipegate:app", environment: "production", sha: event.sha });
    expect(github.deployments[0].statuses[0]).toMatchObject({
      state: "success",
      log_url: expect.stringMatching(/runs\/3$/),
    });
  });

  test.each([
    ["GitHub", 0],
    ["git", Infinity],
  ])("is superseded when %s says that a newer commit is live", async (_, refusals) => {
    const { hosted, github, service, run, ship } = await hostedService();
    const older = hosted.push({ "app.yml": "n: 1" });
    hosted.push({ "README.md": "Hello" });
    await ship("n: 2");
    github.fault(/compare/, [404, { message: "Not Found" }], refusals);
    expect([(await run(older)).outputs.outcome, service.reloads]).toEqual(["superseded", 1]);
  });

  test("that changes nothing is recorded in two writes, and reloads nothing", async () => {
    const { hosted, github, service, run, ship } = await hostedService();
    await ship("n: 1");
    github.calls.length = 0;
    const { outputs } = await run(hosted.push({ "README.md": "Hello" }));
    expect([outputs.outcome, service.reloads, states(github)]).toEqual(["unchanged", 1, ["success", "success"]]);
    expect([github.writes.length, github.calls.length]).toEqual([2, 6]);
  });

  test("lists the tree of each commit once", async () => {
    const { hosted, run, ship } = await hostedService();
    const before = (await ship("n: 1")).checkout.git("rev-parse", "HEAD");
    const [event, trace] = [hosted.push({ "app.yml": "n: 2" }), new Project({ log: "" })];
    await run(event, {}, { env: { GIT_TRACE: trace.path("log") } });
    expect(trace.read("log").match(/(?<=ls-tree .*)[\da-f]{40}$/gm)).toEqual([event.sha, before]);
  });

  test("that the runtime rejects is undone, and its token shows nowhere", async () => {
    const { github, service, ship } = await hostedService();
    await ship("n: 1");
    const { status, outputs, errors, commands, stdout, summary, report } = await ship(
      "n: poison",
      {},
      { asProcess: true },
    );
    expect([status, outputs.outcome, service.live, states(github)]).toEqual([
      1,
      "restored",
      "n: 1",
      ["failure", "success"],
    ]);
    expect(errors[0].message).toMatch(/`app` in `production`: restored, verified\..*Rejected for/);
    expect(commands).toContainEqual({ name: "add-mask", message: SERVICE_TOKEN });
    const shown = JSON.stringify([stdout.replace(/^::add-mask::.*/gm, ""), summary, report, github.deployments]);
    for (const secret of [SERVICE_TOKEN, TOKEN]) expect(shown).not.toContain(secret);
  });

  test("with a broken file is refused, with an annotation on its line", async () => {
    const { service, ship } = await hostedService();
    const { outputs, errors } = await ship("n: 1\nn: 2");
    expect([outputs.outcome, service.reloads]).toEqual(["refused", 0]);
    expect(errors).toContainEqual(expect.objectContaining({ file: "app.yml", line: "2" }));
  });

  test("warns of a deploy that nothing proves", async () => {
    const { status, warnings } = await (await hostedService({ verify: undefined })).ship("n: 1");
    expect([status, warnings[0].message]).toEqual([0, expect.stringContaining("deployed, unverified")]);
  });

  test("touches nothing in a dry run, or when the ledger cannot be written", async () => {
    const { github, service, ship } = await hostedService();
    expect((await ship("n: 1", { "dry-run": "true", comment: "" })).outputs.outcome).toBe("planned");
    expect(github.writes).toEqual([]);
    github.fault(/POST \/deployments/, DENIED);
    const { status, errors } = await ship("n: 2");
    expect([status, errors[0].message, service.reloads]).toEqual([1, expect.stringContaining("deployments: write"), 0]);
  });

  test("has the worst of several outcomes", async () => {
    const targets = { a: serviceTarget("app.yml"), b: serviceTarget("b.yml"), c: serviceTarget("app.yml") };
    const { ship } = await hostedService({}, { "pipegate.yml": { version: 1, targets }, "b.yml": "n: poison" });
    const { outputs, report } = await ship("n: 1");
    expect(report.deployments.map(({ outcome }) => outcome)).toEqual(["deployed", outputs.outcome, "skipped"]);
    expect(outputs.outcome).toMatch(/restored|failed/);
  });

  test("keeps GitHub's token from a target's commands", async () => {
    const script = "require('fs').writeFileSync('seen.json', JSON.stringify(process.env))";
    const deploy = { runtime: "command", reload: { command: [process.execPath, "-e", script] }, verify: undefined };
    const { checkout } = await (await hostedService(deploy)).ship("n: 1", {}, { asProcess: true });
    expect(checkout.read("seen.json")).toContain("PIPEGATE_COMMIT");
    expect(checkout.read("seen.json")).not.toMatch(new RegExp(`${TOKEN}|AUTHORIZATION`));
  });
});

describe("nothing is deployed", () => {
  test("from a pull request's events", async () => {
    const { hosted, github, service, run } = await hostedService();
    const pull = hosted.pullRequest({ "app.yml": "n: 9" });
    const onMain = { ref: "refs/heads/main", sha: hosted.first };
    for (const [event, command] of [
      [pull, "deploy"],
      [{ ...pull, ...onMain, name: "pull_request_target" }, "rollback"],
      [hosted.event("merge_group", { merge_group: {} }), "deploy"],
      [hosted.event("workflow_run", { workflow_run: { event: "pull_request" } }), "deploy"],
    ]) {
      const { status, errors } = await run(event, { command, comment: "" });
      expect([status, errors[0].message]).toEqual([1, expect.stringContaining("never deploys")]);
    }
    expect([service.reloads, github.writes]).toEqual([0, []]);
  });

  test("from another branch or a tag, or from a commit that is not on the branch", async () => {
    const { hosted, service, run } = await hostedService();
    const push = hosted.push({ "app.yml": "n: 9" }, "feature");
    const refusal = async (event, options) => (await run(event, { command: "deploy" }, options)).errors[0].message;
    expect((await run(push)).report.command).toBe("plan");
    expect(await refusal(push)).toContain("deploys from `main`, not from `feature`");
    expect(await refusal({ ...push, ref: "refs/tags/main" })).toContain("not on a tag");
    expect(await refusal(hosted.event("issue_comment"), { checkout: hosted.checkout(push.sha) })).toContain(
      "is not on `main`",
    );
    expect(service.reloads).toBe(0);
  });

  test("from a branch that appoints itself", async () => {
    const { hosted, service, run } = await hostedService();
    const push = hosted.push(configOf(serviceTarget("app.yml", { branch: "feature" })), "feature");
    expect((await run(push)).report.command).toBe("plan");
    expect((await run(push, { command: "deploy" })).errors[0].message).toContain("does not let `feature` deploy");
    expect(service.reloads).toBe(0);
  });

  test("when the inputs of a rollback are given", async () => {
    const { hosted, service, ship } = await hostedService();
    expect([(await ship("n: 1", { to: hosted.first })).status, service.reloads]).toEqual([1, 0]);
  });
});

test("a target with a branch of its own deploys from there and not from the default", async () => {
  const { hosted, service, run, ship } = await hostedService({ branch: "release" });
  expect((await ship("n: 1")).report.command).toBe("plan");
  expect((await run(hosted.push({ "app.yml": "n: 2" }, "release"))).outputs.outcome).toBe("deployed");
  expect(service.live).toBe("n: 2");
});

test("each environment may have a branch of its own, and a mistyped one fails even a drift check", async () => {
  const environments = { staging: { deploy: { branch: "next" } }, production: {} };
  const { hosted, run } = await hostedService({}, configOf({ ...serviceTarget("app.yml"), environments }));
  const [onNext, onMain] = [hosted.push({ "app.yml": "n: 1" }, "next"), hosted.push({ "app.yml": "n: 2" })];
  const commands = [];
  for (const event of [onNext, onMain])
    for (const environment of ["staging", "production"])
      commands.push((await run(event, { environment })).report.command);
  expect(commands).toEqual(["deploy", "plan", "plan", "deploy"]);
  expect((await run(hosted.event("schedule"), { environment: "prod" })).status).toBe(1);
});

test("an earlier commit of the branch may be checked out and deployed", async () => {
  const { hosted, service, run } = await hostedService();
  await run(hosted.push({ "app.yml": "n: 1" }), {}, { checkout: hosted.checkout(hosted.first) });
  expect(service.live).toBe("n: 0");
});

describe("a rollback", () => {
  test("goes back once however often it is re-run, further in a new run, and holds the next deploy", async () => {
    const { hosted, service, run, ship } = await hostedService();
    for (const n of [1, 2, 3]) await ship(`n: ${n}`);
    const dispatch = hosted.event("workflow_dispatch");
    for (const GITHUB_RUN_ATTEMPT of ["1", "2"]) {
      const { status } = await run(dispatch, { command: "rollback" }, { env: { GITHUB_RUN_ATTEMPT } });
      expect([status, service.live]).toEqual([0, "n: 2"]);
    }
    await run(hosted.event("workflow_dispatch"), { command: "rollback" });
    expect(service.live).toBe("n: 1");
    expect((await run(hosted.push({ "README.md": "Hello" }))).outputs.outcome).toBe("held");
  });

  test("takes a short id that a shallow clone lacks, but not an unmerged commit", async () => {
    const { hosted, service, run, ship } = await hostedService();
    await ship("n: 1");
    const rollBack = async (to) =>
      (await run(hosted.event("workflow_dispatch"), { command: "rollback", to })).outputs.outcome;
    hosted.push({ "app.yml": "n: 9" }, "feature");
    expect([await rollBack("feature"), service.live]).toEqual(["refused", "n: 1"]);
    expect([await rollBack(hosted.first.slice(0, 8)), service.live]).toEqual(["deployed", "n: 0"]);
  });
});

describe("a run that is stopped", () => {
  async function stopped(signal) {
    const setup = await hostedService();
    await setup.ship("n: 1");
    const running = setup.ship("n: 2", {}, { asProcess: true });
    setup.service.onReload = () => {
      setup.service.onReload = undefined;
      running.child.kill(signal);
      return running;
    };
    return { ...setup, result: await running };
  }

  onPosix("by a cancellation puts the previous content back", async () => {
    const { github, service, result } = await stopped("SIGINT");
    expect([result.outputs.outcome, service.live, states(github)]).toEqual([
      "restored",
      "n: 1",
      ["failure", "success"],
    ]);
  });

  test("by a kill fails the drift check, until the next deploy closes its record and converges", async () => {
    const { hosted, github, service, run, ship } = await stopped("SIGKILL");
    github.runs.set(2, { status: "completed" });
    expect((await run(hosted.event("schedule"))).report.targets[0].state).toBe("unfinished");
    expect([(await ship("n: 1")).outputs.outcome, service.live]).toEqual(["deployed", "n: 1"]);
    expect(states(github)).toEqual(["success", "error", "success"]);
  });
});

test("a run waits for the one that is deploying", async () => {
  const { hosted, github, service, run } = await hostedService();
  const [first, second] = [1, 2].map((n) => hosted.push({ "app.yml": `n: ${n}` }));
  let waiting;
  service.onReload = () => {
    service.onReload = undefined;
    waiting = run(second, {}, { asProcess: true });
    return new Promise((resolve) =>
      waiting.child.stdout.on("data", (text) => /waiting for another run/.test(text) && resolve()),
    );
  };
  const { outputs } = await run(first, {}, { asProcess: true });
  expect([outputs.outcome, (await waiting).outputs.outcome]).toEqual(["deployed", "deployed"]);
  expect([service.live, states(github)]).toEqual(["n: 2", ["success", "success"]]);
});

describe("a schedule", () => {
  test("fails on drift, with a token that can only read", async () => {
    const { hosted, github, service, run, ship } = await hostedService();
    await ship("n: 1");
    github.readOnly = true;
    const schedule = hosted.event("schedule", { repository: undefined });
    expect((await run(schedule)).status).toBe(0);
    service.live = "n: edited";
    const { status, errors, summary } = await run(schedule);
    expect([status, errors[0].message, summary]).toEqual([1, ...Array(2).fill(expect.stringContaining("drifted"))]);
  });

  test("passes with a notice while no target deploys", async () => {
    const hosted = await Hosted.with({ ...configOf({ kind: "generic", files: ["a.yml"] }), "a.yml": "n: 1" });
    const { status, notices } = await hosted.run(hosted.event("schedule"));
    expect([status, notices[0].message]).toEqual([0, expect.stringContaining("No target has a `deploy` section")]);
  });
});

describe("the CLI with --ledger github", () => {
  const variables = ({ url }) => ({ GITHUB_TOKEN: TOKEN, GITHUB_REPOSITORY: "acme/config", GITHUB_API_URL: url });

  test("shares the Action's ledger, also for a config in a folder", async () => {
    const files = { "ops/pipegate.yml": configOf(serviceTarget("app.yml"))["pipegate.yml"], "ops/app.yml": "n: 1" };
    const { hosted, github, service, env, run } = await hostedService({}, files);
    const inOps = { "working-directory": "ops" };
    for (const n of [1, 2]) await run(hosted.push({ "ops/app.yml": `n: ${n}` }), inOps);

    Object.assign(github, { login: "octocat", writers: ["octocat"] });
    const options = { cwd: "ops", env: { ...env, ...variables(github) } };
    const { status, stderr } = await hosted.origin.report(["rollback", "--ledger", "github"], options);
    expect([status, service.live], stderr).toEqual([0, "n: 1"]);

    github.login = "github-actions[bot]";
    const actions = async (inputs) =>
      (await run(hosted.event("workflow_dispatch"), { command: "history", ...inputs })).report.deployments.map(
        ({ action }) => action,
      );
    expect([await actions(inOps), await actions({})]).toEqual([["rollback", "deploy", "deploy"], []]);
  });

  test.each(["GITHUB_TOKEN", "GITHUB_REPOSITORY"])("names a missing %s", async (name) => {
    const { hosted, github, env } = await hostedService();
    const options = { env: { ...env, ...variables(github), [name]: "" } };
    const { status, stderr } = await hosted.origin.run(["status", "--ledger", "github"], options);
    expect([status, stderr]).toEqual([2, expect.stringContaining(name)]);
  });
});
