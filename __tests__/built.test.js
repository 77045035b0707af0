// Every command once through the bundle, in a process of its own, with the real clock.
import { expect, test } from "vitest";
import { COMMANDS } from "../src/cli/commands.ts";
import { SYSTEMS } from "../src/systems/index.ts";
import { Project } from "./support/project.js";
import { hostedService } from "./support/runner-service.js";
import { startFleet } from "./support/service.js";

const asProcess = true;

test("the built CLI runs every command", async () => {
  const { project, env, live } = await startFleet({
    target: {
      contracts: { registry: ["registry.yml"], source: { command: [process.execPath, "-p", '"plugins: [csv]"'] } },
    },
  });
  const ran = new Set();
  async function run(command, ...args) {
    const report = await project.report([command, ...args], { env, asProcess });
    expect(report).toMatchObject({ status: 0, ok: true, command });
    ran.add(command);
    return report;
  }

  await run("registry");
  project.commit({ "conf/app.yml": "n: 1\n", "other.yml": "n: 2\n" });
  for (const command of ["check", "graph", "deploy"]) await run(command);
  expect((await run("diff", "conf/app.yml", "other.yml")).changes).toHaveLength(1);
  project.commit({ "conf/app.yml": "n: 2\n" });
  expect((await run("plan", "--base", "HEAD~1")).changes).toHaveLength(1);
  await run("deploy");
  expect(live()).toEqual(["n: 2\n"]);
  expect((await run("status")).targets).toMatchObject([{ state: "live" }]);
  await run("rollback");
  expect(live()).toEqual(["n: 1\n"]);
  expect((await run("history")).deployments).toHaveLength(3);
  await run("freeze", "--reason", "why");
  await run("unfreeze");
  await run("init");
  expect(ran).toEqual(new Set(Object.keys(COMMANDS)));
});

test.each(Object.keys(SYSTEMS))("the built CLI checks the example of %s", async (name) => {
  const example = Project.fromExample(name === "generic" ? "service" : name);
  expect(await example.run(["check"], { asProcess })).toMatchObject({ status: 0, stderr: "" });
});

test("the built Action runs every command", async () => {
  const { hosted, github, service, run, ship } = await hostedService();
  async function step(event, command, inputs) {
    const { status, report } = await run(event, { command, ...inputs }, { asProcess });
    expect([status, report.command]).toEqual([0, command]);
  }

  await ship("n: 1");
  const pull = hosted.pullRequest({ "app.yml": "n: 2" });
  for (const command of ["check", "graph"]) await step(pull, command);
  await step(pull, "plan", { comment: "true" });
  await step(hosted.merge(), "deploy", { comment: "true" });
  expect([service.live, github.comments[0].body]).toEqual(["n: 2", expect.stringContaining("deployed, verified")]);
  for (const command of ["status", "history", "rollback", "freeze", "unfreeze"])
    await step(hosted.event("workflow_dispatch"), command, { reason: "why" });
  expect(service.live).toBe("n: 1");
});

test("the built Action fails its step on a broken file", async () => {
  const { hosted, run } = await hostedService();
  const { status, errors } = await run(hosted.pullRequest({ "app.yml": "n: 1\nn: 2" }), {}, { asProcess });
  expect([status, errors]).toMatchObject([1, [{ file: "app.yml", line: "2" }]]);
});
