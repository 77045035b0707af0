// Ledgers as pipegate 0.1.0 wrote them, with one story in each environment. Never write them anew.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { GitHub, TOKEN } from "../../support/github.js";
import { Project } from "../../support/project.js";
import { fileWith, storedRepository } from "./repository.js";

describe.each(["file", "github"])("a %s ledger of 0.1.0", (ledger) => {
  const records = fs.readFileSync(new URL(`0.1.0-${ledger}.jsonl`, import.meta.url), "utf8");

  async function open(environment, loaded) {
    const { project, commits } = storedRepository();
    const [github, node] = [await GitHub.start(project), new Project({ loaded })];
    if (ledger === "file") project.write({ ".pipegate/ledger.jsonl": records, ".pipegate/.gitignore": "*" });
    else github.deployments = records.match(/.+/g).map((line) => JSON.parse(line));
    github.nextId = () => Math.max(...github.deployments.flatMap(({ statuses, id }) => statuses[0]?.id ?? id)) + 1;
    const env = {
      LOADED: node.path("loaded"),
      GITHUB_API_URL: github.url,
      GITHUB_REPOSITORY: "acme/config",
      GITHUB_TOKEN: TOKEN,
    };
    async function run(command) {
      const report = await project.report([command, "--ledger", ledger, "--environment", environment], { env });
      return (report.deployments ?? report.targets)[0];
    }
    return { project, commits, run, loaded: () => node.read("loaded") };
  }

  test("says what is live, and where a rollback goes", async () => {
    const { commits, run, loaded } = await open("deployed", fileWith(2, 2));
    expect(await run("deploy")).toMatchObject({ outcome: "unchanged", verified: true, from: commits[1] });
    expect([await run("rollback"), loaded()]).toMatchObject([{ verified: true, to: commits[0] }, fileWith(1, 1)]);
  });

  test.each([
    ["rolled-back", fileWith(1, 1), "`a` and `b`"],
    ["partly-rolled-back", fileWith(1, 2), "a change to `a`,"],
  ])("keeps the hold of a target that was %s", async (environment, live, names) => {
    const { project, run } = await open(environment, live);
    expect(await run("status")).toMatchObject({ state: "live" });
    expect(await run("deploy")).toMatchObject({ outcome: "held", reason: expect.stringContaining(names) });
    project.commit({ "app.yml": fileWith(3, 3) });
    expect(await run("deploy")).toMatchObject({ outcome: "deployed", verified: true });
  });

  test("keeps a killed run unfinished", async () => {
    const { commits, run } = await open("killed", fileWith(2, 2));
    expect(await run("status")).toMatchObject({ state: "unfinished", live: { commit: commits[0] } });
    expect(await run("rollback")).toMatchObject({ outcome: "deployed", verified: true, to: commits[0] });
  });
});
