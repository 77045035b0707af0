// Workflows as users have them, with their expressions, inputs, secrets and outputs handled by another's runner.
import { beforeAll, expect, test } from "vitest";
import { ACTION } from "../support/init.js";
import { hostedService, serviceTarget } from "../support/runner-service.js";
import { workflowsOnPage } from "../support/runner-workflows.js";
import { buildAct, runWorkflow } from "./act.js";

let act;
beforeAll(() => {
  act = buildAct();
});

async function setUp(files) {
  const { hosted, github, service, env: secrets } = await hostedService({}, files);
  const run = async (workflow, event, { passes = true } = {}) => {
    const { passed, log } = await runWorkflow(act, workflow, { hosted, event, secrets });
    expect(passed, log).toBe(passes);
    return log;
  };
  const recorded = () => github.deployments.map(({ task, environment }) => `${task} in ${environment}`).reverse();
  return { hosted, github, service, run, recorded };
}

test("the workflows from init plan, deploy, roll back, hold, force and mend drift", async () => {
  const { hosted, github, service, run } = await setUp();
  await hosted.origin.run(["init", "--action", ACTION]);
  const [plan, deploy, rollback, drift] = ["plan", "deploy", "rollback", "drift"].map((name) =>
    hosted.origin.read(`.github/workflows/pipegate-${name}.yml`),
  );
  const dispatch = (inputs) => hosted.event("workflow_dispatch", { inputs });
  await run(deploy, hosted.push({ "app.yml": "n: 1" }));

  expect(await run(plan, hosted.pullRequest({ "app.yml": "n: [" }), { passes: false })).toContain("syntax/");
  await run(plan, hosted.pullRequest({ "app.yml": "n: 2" }));
  expect([service.live, github.comments.length]).toEqual(["n: 1", 1]);
  await run(deploy, hosted.merge());
  expect([service.live, github.comments[0].body]).toEqual(["n: 2", expect.stringContaining("deployed, verified")]);

  await run(rollback, dispatch({ "dry-run": "true" }));
  expect(service.live).toBe("n: 2");
  await run(rollback, dispatch({}));
  expect(service.live).toBe("n: 1");
  expect(await run(deploy, hosted.push({ "README.md": "Hello" }), { passes: false })).toContain("held");
  await run(deploy, dispatch({ force: "true" }));
  expect(service.live).toBe("n: 2");

  service.live = "n: edited";
  expect(await run(drift, hosted.event("schedule"), { passes: false })).toContain("drifted");
  await run(deploy, dispatch({}));
  await run(drift, hosted.event("schedule"));
});

test("the manual's first two workflows plan and deploy", async () => {
  const { hosted, github, service, run } = await setUp();
  const workflows = workflowsOnPage("action.md");
  await run(workflows["The GitHub Action"], hosted.pullRequest({ "app.yml": "n: 1" }));
  await run(workflows.Deploying, hosted.merge());
  expect([service.live, github.comments.length]).toEqual(["n: 1", 1]);
});

test("a matrix checks the affected targets, or none, and deploys each", async () => {
  const targets = { eu: serviceTarget("eu.yml"), us: serviceTarget("us.yml") };
  const { hosted, run, recorded } = await setUp({ "pipegate.yml": { targets }, "eu.yml": "n: 1", "us.yml": "n: 1" });
  const workflows = workflowsOnPage("large-repositories.md");
  const checked = async (files) => {
    const log = await run(workflows["A job for each affected target"], hosted.pullRequest(files));
    return log.match(/(?<=Matrix: map\[target:)\w+/g) ?? [];
  };
  expect(await checked({ "README.md": "Hello" })).toEqual([]);
  await run(workflows["A job for each deploy"], hosted.push({}));
  expect(recorded().sort()).toEqual(["pipegate:eu in production", "pipegate:us in production"]);
  expect(await checked({ "us.yml": "n: 2" })).toEqual(["us"]);
});
