import { describe, expect, test } from "vitest";
import { Concealer } from "../../src/github/action/conceal.ts";
import { hostedService, serviceTarget } from "../support/runner-service.js";

async function deployedTwice() {
  const setup = await hostedService();
  for (const n of [1, 2]) await setup.ship(`n: ${n}`);
  return {
    ...setup,
    dispatch: (inputs, ref) => setup.run(setup.hosted.event("workflow_dispatch", {}, { ref }), inputs),
  };
}

describe("below pages of other tools' deployments", () => {
  function bury(github) {
    const [model] = github.deployments;
    for (let count = 0; count < 250; count++)
      github.deployments.unshift({ ...model, id: github.nextId(), task: "deploy" });
  }

  test.each([
    ["a hold", { command: "rollback" }, "n: 1"],
    ["a freeze", { command: "freeze", reason: "why", target: "app" }, "n: 2"],
  ])("%s outlasts a rename", async (_, inputs, kept) => {
    const { hosted, github, service, run, dispatch } = await deployedTwice();
    await dispatch(inputs);
    bury(github);
    const renamed = { "pipegate.yml": { targets: { shop: serviceTarget("app.yml") } }, "app.yml": "n: 2\nm: 1" };
    expect([(await run(hosted.push(renamed))).outputs.outcome, service.live]).toEqual(["held", kept]);
  });

  test("a forced rollback finds the last config that worked", async () => {
    const { hosted, github, service, dispatch } = await deployedTwice();
    bury(github);
    hosted.push({ "pipegate.yml": "targets: [" });
    expect([(await dispatch({ command: "rollback", force: "true" })).status, service.live]).toEqual([0, "n: 1"]);
  });
});

test("any branch may freeze, and only the one that deploys may unfreeze", async () => {
  const { hosted, dispatch } = await deployedTwice();
  hosted.push({ "README.md": "Hello" }, "feature");
  const onFeature = async (command) => (await dispatch({ command, reason: "why" }, "refs/heads/feature")).status;
  expect([await onFeature("freeze"), await onFeature("unfreeze")]).toEqual([0, 1]);
});

test.each([
  ["/srv/app//conf/", "`/srv/app/conf/a.yml` cannot be written.", "`${V}/a.yml` cannot be written."],
  ["deploy@edge.internal:/etc", "`ssh: edge.internal: no route`", "`ssh: ${V}: no route`"],
  ["https://me:pw@Edge.internal:8443/x", "getaddrinfo edge.internal", "getaddrinfo ${V}"],
  ["deploy", "`deploy is unknown`. Or deploy with force.", "`${V} is unknown`. Or deploy with force."],
  ["edge", "reloading http://edge:80, not the ledger", "reloading http://${V}:80, not the ledger"],
])("the value %s is concealed in %s", (value, text, shown) => {
  const concealer = new Concealer();
  concealer.learn("V", value);
  expect(concealer.text(text)).toBe(shown);
});
