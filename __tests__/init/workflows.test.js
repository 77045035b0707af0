import fs from "node:fs";
import path from "node:path";
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { workflowsFor } from "../../src/scaffold/workflows.ts";
import { ACTION, actionStep, CONFIGS, chain, deploying, initialised, JOBS, workflowOf } from "../support/init.js";
import { ROOT } from "../support/project.js";
import { Hosted } from "../support/runner.js";

async function workflowsOf(config) {
  const { project, report } = await initialised(config);
  return { report, ...Object.fromEntries(JOBS.map((job) => [job, workflowOf(project, job)])) };
}

/** The environments whose jobs run, by GitHub's own evaluator. `endings` has each one's result and outcome. */
function jobsRun({ jobs }, { inputs, branch = "main", endings = {}, cancelled = false }) {
  const github = { event_name: inputs ? "workflow_dispatch" : "push", ref: `refs/heads/${branch}` };
  const call = () => new data.BooleanData(cancelled);
  const functions = new Map([["cancelled", { name: "cancelled", minArgs: 0, maxArgs: 0, call }]]);
  const ended = {};
  return Object.entries(jobs).flatMap(([id, job]) => {
    const context = { github, inputs: inputs ?? {}, needs: job.needs ? { [job.needs]: ended[job.needs] } : {} };
    const tree = new Parser(new Lexer(job.if).lex().tokens, Object.keys(context), [...functions.values()]).parse();
    const value = new Evaluator(tree, JSON.parse(JSON.stringify(context), data.reviver), functions).evaluate();
    const runs = value.coerceString() === "true";
    const [result, outcome] = runs ? (endings[job.environment.name] ?? ["success", "deployed"]) : ["skipped"];
    ended[id] = { result, outputs: job.outputs ? { outcome } : {} };
    return runs ? job.environment.name : [];
  });
}

describe.each(["no deploy", "no environments", "two"])("with %s, the workflows", (name) => {
  test("ask for no more than they need", async () => {
    const workflows = await workflowsOf(CONFIGS[name]);
    const toDeploy = { contents: "read", actions: "read", deployments: "write", "pull-requests": "write" };
    expect(JOBS.map((job) => workflows[job].permissions)).toEqual([
      { contents: "read", deployments: "read", "pull-requests": "write" },
      toDeploy,
      { ...toDeploy, contents: "write" },
      { contents: "read", deployments: "read" },
      { contents: "read", deployments: "write" },
    ]);
  });

  test("pass each field of a form to an input of the Action", async () => {
    const { deploy, rollback, freeze } = await workflowsOf(CONFIGS[name]);
    const { inputs } = parse(fs.readFileSync(path.join(ROOT, "action.yml"), "utf8"));
    for (const workflow of [deploy, rollback, freeze]) {
      const passed = actionStep(workflow).with;
      const fields = Object.keys(workflow.on.workflow_dispatch.inputs);
      const selectsJob = (field) => field === "environment" && workflow !== freeze;
      expect(Object.keys(inputs)).toEqual(expect.arrayContaining(Object.keys(passed)));
      expect(Object.values(passed).filter((value) => value.includes("inputs."))).toEqual(
        fields.filter((field) => !selectsJob(field)).map((field) => `\${{ inputs.${field} }}`),
      );
    }
  });

  test("freeze with no secret, no reviewer and no queue", async () => {
    const { freeze } = await workflowsOf(CONFIGS[name]);
    expect(JSON.stringify(freeze)).not.toMatch(/secrets|concurrency/);
    expect(Object.keys(freeze.jobs.freeze)).toEqual(["runs-on", "steps"]);
  });
});

describe.each(["no deploy", "no environments"])("with %s", (name) => {
  test("nothing names an environment, and the jobs queue up for the runtimes", async () => {
    const { deploy, rollback, drift, freeze } = await workflowsOf(CONFIGS[name]);
    expect(JSON.stringify([deploy, rollback, drift, freeze])).not.toMatch(/environment/);
    for (const { concurrency } of [deploy, rollback, drift]) {
      expect(concurrency).toEqual({ group: "pipegate-deploy", queue: "max" });
    }
  });

  test("a push leaves it to pipegate whether to deploy or only to plan", async () => {
    const { deploy } = await workflowsOf(CONFIGS[name]);
    expect(actionStep(deploy).with.command).toBe("${{ github.event_name == 'workflow_dispatch' && 'deploy' || '' }}");
  });
});

test.each([
  ["a pull request", "pullRequest", deploying()],
  ["a push, until a target deploys,", "push", deploying({ deploy: undefined })],
])("%s is planned although no environment has the default's name", async (_, event, app) => {
  const config = { environments: chain("test", "live"), targets: { app } };
  const hosted = await Hosted.with({ "pipegate.yml": config, "app.yml": "n: 0" });
  const { status, report } = await hosted.run(hosted[event]({ "app.yml": "n: 1" }));
  expect([status, report.command]).toEqual([0, "plan"]);
});

test("the plan runs again when the description changes, and in the merge queue", async () => {
  expect((await workflowsOf(CONFIGS.two)).plan.on).toEqual({
    pull_request: { types: ["opened", "synchronize", "reopened", "edited"] },
    merge_group: null,
  });
});

test("a name is not read as a pattern or an expression", () => {
  const settings = { action: ACTION, branches: ["c++"], variables: [], environments: [], home: "${{ github.token }}" };
  const odd = parse(workflowsFor(settings)[1].text);
  expect(odd.on.push.branches).toEqual(["c\\+\\+"]);
  expect(actionStep(odd).with["working-directory"]).toBe("${{ '${{' }} github.token }}");
});

describe("with environments", () => {
  const environments = {
    staging: { deploy: { urls: ["${TEST_URL}"] } },
    production: { deploy: { "token-env": "KEY" } },
  };
  const targets = { app: deploying({ environments }), web: { kind: "generic", files: ["web.yml"] } };

  test("each that deploys has a job, with its own name twice and only its own variables", async () => {
    const { deploy, rollback, drift, report } = await workflowsOf({
      environments: chain("staging", "idle", "production"),
      targets,
    });
    const reach = ({ environment, steps: [, step] }) => [environment, step.with.environment, Object.keys(step.env)];
    for (const { jobs } of [deploy, rollback, drift]) {
      expect(Object.values(jobs).map(reach)).toEqual([
        [{ name: "staging", deployment: false }, "staging", ["TEST_URL"]],
        [{ name: "production", deployment: false }, "production", ["KEY", "URL"]],
      ]);
    }
    expect(deploy.jobs.production.needs).toBe("staging");
    expect(report.environments).toEqual([
      { name: "staging", secrets: ["TEST_URL"] },
      { name: "production", secrets: ["KEY", "URL"] },
    ]);
    expect(report.notices).toEqual([
      "Give the GitHub environment `staging` the secret `TEST_URL`.",
      "Give the GitHub environment `production` the secrets `KEY` and `URL`.",
      expect.stringMatching(/^Do not keep these as repository/),
    ]);
  });

  test("those that only a target lists have jobs too, in no order", async () => {
    const { deploy } = await workflowsOf({ targets });
    expect(jobsRun(deploy, { endings: { staging: ["failure", "failed"] } })).toEqual(["staging", "production"]);
  });

  test("only deploys queue, each in its own environment", async () => {
    const { deploy, rollback, drift } = await workflowsOf(CONFIGS.two);
    expect(JSON.stringify([rollback, drift])).not.toMatch(/concurrency/);
    expect([deploy, ...Object.values(deploy.jobs)].map(({ concurrency }) => concurrency)).toEqual([
      undefined,
      { group: "pipegate-deploy/staging", queue: "max" },
      { group: "pipegate-deploy/production", queue: "max" },
    ]);
  });

  test.each(["three", "odd names", "branches"])("a form runs only the job that it names: %s", async (name) => {
    const { deploy, rollback } = await workflowsOf(CONFIGS[name]);
    const names = Object.keys(CONFIGS[name].environments).sort();
    for (const workflow of [deploy, rollback]) {
      const { type, options } = workflow.on.workflow_dispatch.inputs.environment;
      expect([type, options.toSorted()]).toEqual(["choice", names]);
      for (const environment of names) expect(jobsRun(workflow, { inputs: { environment } })).toEqual([environment]);
    }
  });

  test.each([
    ["success", "deployed", ["dev", "staging", "production"]],
    ["success", "unchanged", ["dev", "staging", "production"]],
    ["failure", "held", ["dev", "staging", "production"]],
    ["success", "superseded", ["dev"]],
    ["failure", "restored", ["dev"]],
    ["failure", "", ["dev"]],
  ])("after a %s with the outcome '%s', a push has run %j", async (result, outcome, expected) => {
    const { deploy } = await workflowsOf(CONFIGS.three);
    expect(jobsRun(deploy, { endings: { dev: [result, outcome] } })).toEqual(expected);
  });

  test("a cancelled run starts no later job", async () => {
    expect(jobsRun((await workflowsOf(CONFIGS.two)).deploy, { cancelled: true })).toEqual(["staging"]);
  });

  test("a push does not choose the environment named 0", async () => {
    const { deploy } = await workflowsOf(CONFIGS["odd names"]);
    expect(jobsRun(deploy, { endings: { "EU west": ["failure", "failed"] } })).toEqual(["EU west"]);
  });

  test("a push runs the jobs of its branch", async () => {
    const { deploy } = await workflowsOf(CONFIGS.branches);
    expect(jobsRun(deploy, { branch: "it's/${{x}}#1" })).toEqual(["dev"]);
    expect(jobsRun(deploy, { branch: "main" })).toEqual(["staging", "production"]);
    expect(jobsRun(deploy, { branch: "main", endings: { staging: ["failure", "failed"] } })).toEqual(["staging"]);
    expect(jobsRun(deploy, { branch: "release" })).toEqual(["production"]);
  });
});
