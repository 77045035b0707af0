import { expect, test } from "vitest";
import { DENIED } from "../support/github.js";
import { hostedService, serviceTarget } from "../support/runner-service.js";

async function deployed(...texts) {
  const setup = await hostedService();
  for (const text of texts) await setup.ship(text);
  return withPlan(setup);
}

function withPlan(setup) {
  const { hosted, run } = setup;
  const dispatch = (inputs) => run(hosted.event("workflow_dispatch"), inputs);
  /** A plan has none of the deploy's variables. */
  async function plan(files, event = hosted.pullRequest(files)) {
    const { status, summary, report } = await hosted.run(event);
    expect(status).toBe(0);
    return { verdict: summary.split("\n")[0], text: summary.split("**On merge:**")[1].trim(), onMerge: report.onMerge };
  }
  return { ...setup, dispatch, plan };
}

test("a plan promises a deploy only on the ledger's word, and contacts no node", async () => {
  const { github, service, plan } = await deployed("n: 1");
  service.live = "n: drifted";
  expect((await plan({ "app.yml": "n: 2" })).text).toBe(
    "pipegate deploys `app` with a reload, and undoes the deploy if it fails.",
  );
  github.fault(/deployments/, DENIED, Infinity);
  expect((await plan({ "app.yml": "n: 3" })).text).toMatch(/^pipegate tries to deploy `app`.*`deployments: read`/);
});

test("a plan says that its target is held and by whom, and which change ends that", async () => {
  const { dispatch, plan } = await deployed("a: 1\nb: 1", "a: 0\nb: 1");
  await dispatch({ command: "rollback" });
  const held = await plan({ "app.yml": "a: 0\nb: 2" });
  expect([held.verdict, held.text]).toEqual([
    expect.stringMatching(/⚠️.*its deploy is held/),
    expect.stringMatching(/^The deploy of `app` is held.*A rollback by `octocat`/),
  ]);
  expect((await plan({ "app.yml": "a: 2\nb: 1" })).text).toMatch(
    /^pipegate deploys `app`[^.]*\. This change ends the hold[^.]*\.$/,
  );
  expect((await plan({ "app.yml": "a: 1\nb: 1" })).text).toMatch(
    /^Git then says what is live of `app`\. This change ends the hold/,
  );
});

test("a plan says that its target is frozen, and a re-run cannot end a later freeze", async () => {
  const { hosted, run, dispatch, plan, ship } = await deployed("n: 1");
  const unfreeze = hosted.event("workflow_dispatch");
  await run(unfreeze, { command: "unfreeze" });
  expect((await dispatch({ command: "freeze", reason: "sale @all" })).outputs.targets).toBe('["app"]');
  expect((await run(unfreeze, { command: "unfreeze" }, { env: { GITHUB_RUN_ATTEMPT: "2" } })).status).toBe(1);
  expect((await plan({ "app.yml": "n: 2" })).text).toContain("frozen by `octocat`: `sale @all`");
  expect((await ship("n: 3")).outputs.outcome).toBe("held");
});

test("a plan tells of a failed deploy, and of the merged changes that ship with it", async () => {
  const { plan } = await deployed("a: 1\nb: 1", "a: poison\nb: 2");
  expect((await plan({ "app.yml": "a: 2\nb: 2" })).text).toMatch(
    /last deploy.*failed, and was undone\. Merged changes to `app.yml`/,
  );
  expect((await plan({ "app.yml": "a: 2\nb: 1" })).text).not.toContain("Merged changes");
});

test("a pull request into another branch deploys nothing", async () => {
  const { hosted, plan } = await deployed("n: 1");
  hosted.origin.git("branch", "stack");
  const event = hosted.pullRequest({ "app.yml": "n: 2" });
  event.payload.pull_request.base.ref = "stack";
  hosted.github.pulls.get(7).base.ref = "stack";
  expect((await plan({}, event)).text).toContain("It deploys from `main`, and this merges into `stack`.");
});

test("a plan follows a freeze through later targets and environments, and names other targets that ship", async () => {
  const command = { runtime: "command", urls: [], reload: { command: [process.execPath, "-v"] }, verify: undefined };
  const targets = Object.fromEntries(
    [..."abc"].map((name) => [name, serviceTarget(`${name}.yml`, { ...command, after: name === "b" ? ["a"] : [] })]),
  );
  const config = { targets, environments: { staging: {}, production: { after: "staging" } } };
  const files = { "pipegate.yml": config, "a.yml": "n: 1", "b.yml": "n: 1", "c.yml": "n: 1" };
  const { hosted, dispatch, plan } = withPlan(await hostedService({}, files));
  for (const environment of ["staging", "production"]) await dispatch({ command: "deploy", environment });
  await dispatch({ command: "freeze", reason: "why", environment: "staging", target: "a" });
  hosted.push({ "c.yml": "n: 2" });
  const { onMerge, text } = await plan({ "a.yml": "n: 2", "b.yml": "n: 2" });
  expect(onMerge.map(({ target, environment, outcome }) => `${target} ${environment} ${outcome}`)).toEqual([
    "a staging held",
    "b staging skipped",
    "c staging deployed",
    "a production skipped",
    "b production skipped",
    "c production deployed",
  ]);
  expect(text).toMatch(/pipegate deploys `c` in `staging` and `production`.*are not live yet/);
});

test("a plan for one environment knows the one before, and an error in one does not stop the other", async () => {
  const contracts = { registry: ["new.yml"], paths: { plugins: "plugins.*" } };
  const environments = { staging: {}, production: { contracts: { registry: ["old.yml"] } } };
  const config = {
    targets: { app: { ...serviceTarget("app.yml"), contracts, environments } },
    environments: { staging: {}, production: { after: "staging" } },
  };
  const files = { "pipegate.yml": config, "new.yml": "plugins: [a, b]", "old.yml": "plugins: [a]" };
  const { hosted, dispatch } = withPlan(await hostedService({}, files));
  for (const environment of ["staging", "production"]) await dispatch({ command: "deploy", environment });
  const { summary } = await hosted.run(hosted.pullRequest({ "app.yml": "plugins: [b]" }));
  expect(summary).toMatch(/refuses to deploy `app` in `production`.*\n.*pipegate deploys `app` in `staging`/);

  await dispatch({ command: "freeze", reason: "why", environment: "staging" });
  const { report } = await hosted.run(hosted.pullRequest({ "app.yml": "plugins: [a]" }), { environment: "production" });
  expect(report.onMerge).toMatchObject([{ environment: "production", outcome: "skipped" }]);
});
