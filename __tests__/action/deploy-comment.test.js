import { expect, test } from "vitest";
import { serve } from "../support/loopback.js";
import { hostedService, serviceTarget } from "../support/runner-service.js";

const COMMENT = { comment: "true" };
const DEPLOY_JOB = { env: { GITHUB_JOB: "deploy" } };

test("the plan's comment gains the result and the way back, keeps them through re-runs, and hears of the rollback", async () => {
  const { hosted, github, run, ship } = await hostedService();
  const { report } = await ship("n: 1");
  const pull = hosted.pullRequest({ "app.yml": "n: planned-value" });
  await run(pull, COMMENT);
  const [comment] = github.comments;
  const planned = comment.body;

  const push = hosted.merge();
  github.fault(/GET \/commits/, [200, []]);
  await run(push, COMMENT, DEPLOY_JOB);
  const told = comment.body;
  expect(told.startsWith(planned)).toBe(true);
  expect(told).toMatch(new RegExp(`deployed, verified.*--to ${report.deployments[0].to}`, "s"));

  await run(push, COMMENT, DEPLOY_JOB);
  await run(pull, COMMENT);
  expect(comment.body).toBe(told);

  await run(hosted.push({ "README.md": "Hello" }));
  await run(hosted.event("workflow_dispatch"), { ...COMMENT, command: "rollback" });
  expect([github.comments.length, comment.body.slice(told.length)]).toEqual([
    1,
    expect.stringContaining("pipegate rollback in"),
  ]);
});

test("a fork's pull request, which has no comment, gets one that a later attempt edits", async () => {
  const { hosted, github, service, run, ship } = await hostedService({ timeout: "2s" });
  await ship("n: 1");
  hosted.pullRequest({ "app.yml": "n: 2" });
  const push = hosted.merge();
  github.fault(/POST \/deployments/, [403, { message: "Resource not accessible by integration" }]);
  await run(push, COMMENT);
  expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining("refused")]);
  await run(push, COMMENT);
  expect([service.live, ...github.comments.map(({ body }) => body)]).toEqual([
    "n: 2",
    expect.not.stringContaining("refused"),
  ]);
});

test("a merge that changes no target gets no comment", async () => {
  const { hosted, github, run, ship } = await hostedService();
  await ship("n: 1");
  hosted.pullRequest({ "README.md": "Hello" });
  expect([(await run(hosted.merge(), COMMENT)).outputs.outcome, github.comments]).toEqual(["unchanged", []]);
});

test("each job's comment hears of its own target, also in a push that holds later pull requests", async () => {
  const targets = { eu: serviceTarget("eu.yml"), us: serviceTarget("us.yml") };
  const { hosted, github, run } = await hostedService({}, { "pipegate.yml": { version: 1, targets } });
  const pull = hosted.pullRequest({ "eu.yml": "n: 1", "us.yml": "n: 1" });
  for (const target of ["eu", "us"]) await run(pull, { ...COMMENT, target });
  const merge = hosted.merge();
  const push = hosted.push({ "README.md": "Hello" });
  push.payload.commits = [{ id: merge.sha }, { id: push.sha }];
  await run(push, COMMENT, DEPLOY_JOB);
  expect(github.comments.map(({ body }) => body.match(/(?<=^#### .*)\w+(?=\W+: deployed)/gm))).toEqual([
    ["eu"],
    ["us"],
  ]);
});

test("a result that another job's edit wipes out is written again, and environments keep their own", async () => {
  const { hosted, github, run } = await hostedService();
  await run(hosted.pullRequest({ "app.yml": "n: 1" }), COMMENT);
  const push = hosted.merge();
  await run(push, { ...COMMENT, environment: "staging" });
  github.fault(/PATCH/, [200, {}]);
  await run(push, COMMENT);
  expect(github.comments[0].body).toMatch(/deploy in \W*staging.*deploy in \W*production/s);
});

test("what a setting takes from a variable shows under that variable's name, but in the JSON report", async () => {
  const { hosted, github, service, run } = await hostedService();
  const { host } = new URL(service.url);
  hosted.pullRequest({ "app.yml": "n: 1" });
  const env = { SERVICE_URL: `${service.url}/, ${service.url}/second` };
  const { stdout, summary, report } = await run(hosted.merge(), { comment: "" }, { env });
  expect(github.comments[0].body).toContain("`${SERVICE_URL}[2]`");
  expect([github.comments[0].body, stdout, summary].join()).not.toContain(host);
  expect(report.deployments[0].nodes[0].url).toBe(service.url);
});

test("a push with a broken config sends the alert that it cannot deploy", async () => {
  const alerts = [];
  const config = { targets: { app: serviceTarget("app.yml") }, alerts: { "webhook-env": "HOOK" } };
  const { hosted, run } = await hostedService({}, { "pipegate.yml": config });
  const env = { HOOK: await serve(({ text }) => [200, alerts.push(JSON.parse(text))]) };
  await run(hosted.push({ "pipegate.yml": "targets: [" }, "feature"), {}, { env });
  const { status } = await run(hosted.push({ "pipegate.yml": "targets: [" }), {}, { env });
  expect([status, alerts]).toMatchObject([1, [{ outcome: "refused", url: expect.stringContaining("/runs/2") }]]);
});
