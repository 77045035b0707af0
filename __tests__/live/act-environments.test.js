// The workflows that init writes for staging and production, each of which has a service and secrets of its own.
import { beforeAll, expect, test } from "vitest";
import { ACTION, chain, pathOf } from "../support/init.js";
import { hostedService, serviceTarget } from "../support/runner-service.js";
import { buildAct, runWorkflow } from "./act.js";

let act;
beforeAll(() => {
  act = buildAct();
});

async function setUp() {
  const config = { environments: chain("staging", "production"), targets: { app: serviceTarget("app.yml") } };
  const [staging, production] = [await hostedService({}, { "pipegate.yml": config }), await hostedService()];
  const { hosted } = staging;
  const environments = { staging: staging.env, production: production.env };
  await hosted.origin.run(["init", "--action", ACTION]);
  const run = async (name, event, { passes = true, edit = (text) => text } = {}) => {
    const { passed, log } = await runWorkflow(act, edit(hosted.origin.read(pathOf(name))), {
      hosted,
      event,
      environments,
    });
    expect(passed, log).toBe(passes);
    return log;
  };
  return {
    hosted,
    run,
    staging: staging.service,
    ship: (text, options) => run("deploy", hosted.push({ "app.yml": text }), options),
    form: (name, inputs, options) => run(name, hosted.event("workflow_dispatch", { inputs }), options),
    live: () => [staging.service.live, production.service.live],
  };
}

const FAILS = { passes: false };

test("production follows staging, unless that fails or is superseded", async () => {
  const { hosted, run, ship, live } = await setUp();
  const older = hosted.push({ "app.yml": "n: 1" });
  await ship("n: 2");
  expect(live()).toEqual(["n: 2", "n: 2"]);
  const logs = [await run("deploy", older), await ship("n: poison", FAILS)];
  for (const log of logs) expect(new Set(log.match(/(?<=pipegate deploy\/)\w+/g))).toEqual(new Set(["staging"]));
  expect(live()).toEqual(["n: 2", "n: 2"]);
});

test("a rollback, a hold and a force each stay in their environment", async () => {
  const { hosted, run, ship, form, live } = await setUp();
  await ship("n: 1");
  await ship("n: 2");
  await form("rollback", { environment: "staging" });
  expect(live()).toEqual(["n: 1", "n: 2"]);

  const log = await run("deploy", hosted.push({ "README.md": "Hello" }), FAILS);
  expect(log).toMatch(/deploy\/staging.*held[\s\S]*deploy\/production.*unchanged/);
  await form("rollback", { environment: "production", revert: "true" });
  expect([...hosted.github.pulls.values()].map(({ body }) => body)).toEqual([expect.stringContaining("`production`")]);
  await form("deploy", { environment: "staging", force: "true" });
  expect(live()).toEqual(["n: 2", "n: 1"]);
  await form("deploy", { environment: "production", force: "true" });
  expect(live()).toEqual(["n: 2", "n: 2"]);
});

test("a job that names the wrong GitHub environment gets the wrong service, and is refused", async () => {
  const { ship, form, live } = await setUp();
  await ship("n: 1");
  await ship("n: 2");
  const edit = (text) => text.replace("{ name: staging,", "{ name: production,");
  const log = await form("rollback", { environment: "staging" }, { ...FAILS, edit });
  expect(log).toContain("these nodes in `production`");
  expect(live()).toEqual(["n: 2", "n: 2"]);
});

test("drift is found in the environment that has it", async () => {
  const { hosted, run, ship, form, staging } = await setUp();
  await ship("n: 1");
  staging.live = "n: edited";
  const log = await run("drift", hosted.event("schedule"), FAILS);
  expect(new Set(log.match(/(?<=drift\/)\w+(?=.*drifted)/g))).toEqual(new Set(["staging"]));
  await form("deploy", { environment: "staging" });
  await run("drift", hosted.event("schedule"));
});

test("a freeze holds its environment, and what comes after it, until it is lifted", async () => {
  const { hosted, run, ship, form, live } = await setUp();
  await ship("n: 1");
  await form("freeze", { environment: "production", command: "freeze", reason: "Stocktaking" });
  expect(await ship("n: 2", FAILS)).toContain("Stocktaking");
  expect(live()).toEqual(["n: 2", "n: 1"]);
  await form("freeze", { environment: "production", command: "unfreeze" });
  await form("deploy", { environment: "production" });
  expect(live()).toEqual(["n: 2", "n: 2"]);

  await form("freeze", { environment: "staging", command: "freeze", reason: "A demo" });
  await run("plan", hosted.pullRequest({ "app.yml": "n: 3" }));
  expect(await run("deploy", hosted.merge(), FAILS)).toContain("deploy/production");
  expect(live()).toEqual(["n: 2", "n: 2"]);
});
