import { expect, test } from "vitest";
import { Project } from "../support/project.js";
import { Hosted } from "../support/runner.js";

async function withTargets(count) {
  const live = new Project();
  const names = Array.from({ length: count }, (_, index) => `t${index}`);
  const targetOf = (name) => {
    const deploy = {
      runtime: "command",
      publish: { directory: live.path(name) },
      reload: { command: ["git", "version"] },
    };
    return [name, { kind: "generic", files: [`${name}/*`], root: name, deploy }];
  };
  const files = Object.fromEntries(names.map((name) => [`${name}/app.yml`, "n: 0"]));
  const hosted = await Hosted.with({ "pipegate.yml": { targets: Object.fromEntries(names.map(targetOf)) }, ...files });
  async function run(event, inputs) {
    hosted.github.calls.length = 0;
    const { outputs } = await hosted.run(event, { comment: "false", ...inputs });
    return { outcome: outputs.outcome, requests: hosted.github.calls.length };
  }
  await run(hosted.push({}));
  return { hosted, live, run };
}

test("a push and its rollback cost the same however many targets they leave alone", async () => {
  const costs = [];
  for (const count of [3, 9]) {
    const { hosted, run } = await withTargets(count);
    await run(hosted.push({ "t0/app.yml": "n: 1" }));
    const push = await run(hosted.push({ "t1/app.yml": "n: 1" }));
    costs.push([push, await run(hosted.event("workflow_dispatch"), { command: "rollback", target: "t1" })]);
  }
  expect(costs[0]).toMatchObject([{ outcome: "deployed" }, { outcome: "deployed" }]);
  expect([costs[1], costs[1][0].requests < 15]).toEqual([costs[0], true]);
});

test("the shared record supersedes a late run, and hides no rollback and no hold", async () => {
  const { hosted, live, run } = await withTargets(3);
  const late = hosted.push({ "t0/app.yml": "n: 1" });
  await run(hosted.push({ "t0/app.yml": "n: 0" }));
  expect([(await run(late)).outcome, live.read("t0/app.yml")]).toEqual(["superseded", "n: 0"]);

  await run(hosted.push({ "t1/app.yml": "n: 2" }));
  await run(hosted.push({ "README.md": "Hello" }));
  await run(hosted.event("workflow_dispatch"), { command: "rollback" });
  const { outcome } = await run(hosted.push({ "t2/app.yml": "n: 3" }));
  expect([outcome, live.read("t1/app.yml"), live.read("t2/app.yml")]).toEqual(["held", "n: 0", "n: 3"]);
});
