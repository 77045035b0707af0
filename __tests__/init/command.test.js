import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readConfig } from "../../src/config/load.ts";
import { KIND_NAMES, loadSystem } from "../../src/config/systems.ts";
import { configText } from "../../src/scaffold/config.ts";
import { guessTargets } from "../../src/scaffold/guess-targets.ts";
import { word } from "../../src/scaffold/yaml-text.ts";
import { select } from "../../src/snapshot/glob.ts";
import { ACTION, actionStep, actionsOf, JOBS, pathOf, workflowOf } from "../support/init.js";
import { configOf, Project } from "../support/project.js";
import { snapshotOf } from "../support/review.js";

const QUEUE = { version: "1.0", pipelines: { chat: { name: "chat", executionTree: { type: "SEQUENCE" } } } };

describe("the command", () => {
  test("writes a config that passes check, and five workflows, without git", async () => {
    const project = new Project({ "config/chat.json": QUEUE, "package.json": {} });
    const { status, stdout } = await project.run(["init"]);
    expect(status).toBe(0);
    expect(stdout.match(/^wrote \S+/gm)).toEqual(["pipegate.yml", ...JOBS.map(pathOf)].map((file) => `wrote ${file}`));
    expect(parse(project.read("pipegate.yml")).targets).toEqual({
      "olo-config": { kind: "olo", files: ["config/*.json"], root: "config" },
    });
    expect(await project.report(["check"])).toMatchObject({ status: 0, findings: [] });
  });

  test("keeps what is there, under either extension, even when git ignores it", async () => {
    const mine = { [pathOf("plan")]: "# mine\n", ".github/workflows/pipegate-drift.yaml": "# mine\n" };
    const config = { ".github/pipegate.yaml": configOf({ kind: "olo", files: ["*.json"] })["pipegate.yml"] };
    const project = new Project();
    project.commit({ "chat.json": QUEUE, ".gitignore": "pipegate-plan.yml\n", ...config, ...mine });
    const report = await project.report(["init"]);
    expect(actionsOf(report)).toEqual([
      "kept .github/pipegate.yaml",
      `kept ${pathOf("plan")}`,
      `written ${pathOf("deploy")}`,
      `written ${pathOf("rollback")}`,
      "kept .github/workflows/pipegate-drift.yaml",
      `written ${pathOf("freeze")}`,
    ]);
    expect(report.targets).toEqual([{ name: "app", kind: "olo", files: ["*.json"] }]);
    expect(project.read(pathOf("plan"))).toBe("# mine\n");
    project.commit();
    expect((await project.run(["init"])).stdout).not.toMatch(/^wrote/m);
    expect(project.git("status", "--porcelain")).toBe("");
  });

  test("covers files with odd names, and no others", async () => {
    const names = ["a (copy) [1].json", "!it's #1, {b}.json", "größe 日本/${{ x }}.json", "1.10/no.json"];
    const project = new Project({ ...Object.fromEntries(names.map((name) => [name, QUEUE])), "a copy 1.json": "{" });
    await project.run(["init"]);
    const report = await project.report(["check"]);
    expect(report.findings).toEqual([]);
    expect(report.targets.map(({ files }) => files)).toEqual([2, 1, 1]);
  });

  test("says that generic targets are a guess", async () => {
    const project = new Project({ "flows/load.yml": "workers: 2\n" });
    const report = await project.report(["init"]);
    expect(report.targets).toEqual([{ name: "flows", kind: "generic", files: ["flows/**/*.yml"] }]);
    expect(report.notices[0]).toMatch(/a guess/);
    expect((await project.run(["check"])).status).toBe(0);
  });

  test.each([
    ["there is nothing to check", { "package.json": {}, "main.js": "" }, [], /Nothing was written/],
    ["the config is not valid", { "pipegate.yml": "tragets: {}\n" }, [], /Did you mean `targets`/],
    ["the workflows' folder is a file", { "a.json": QUEUE, ".github": "" }, [], /`.github` is a file or a link/],
    ["the Action has no ref", { "a.json": QUEUE }, ["--action", "acme/pipegate"], /`OWNER\/REPO@REF`/],
    ["the Action is a stranger's", { "a.json": QUEUE }, ["--action", "PipeGate/pipegate@v0"], /not this project's/],
    ["the config would lie outside", { "a.json": QUEUE }, ["--config", "../x.yml"], /outside the repository/],
  ])("writes nothing when %s", async (_, files, args, message) => {
    const project = new Project(files);
    const { status, stderr } = await project.run(["init", ...args]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(fs.readdirSync(project.root).sort()).toEqual(Object.keys(files).sort());
  });

  test("deploys from the default branch, not the one that is checked out", async () => {
    const project = new Project();
    const commit = project.commit({ "chat.json": QUEUE });
    project.git("branch", "--move", "master");
    project.git("switch", "--quiet", "--create", "add-pipegate");
    await project.run(["init"]);
    expect(workflowOf(project, "deploy").on.push).toEqual({ branches: ["master"] });

    project.write({ [pathOf("deploy")]: null }).git("update-ref", "refs/remotes/origin/live/eu", commit);
    project.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/live/eu");
    await project.run(["init"]);
    expect(workflowOf(project, "deploy").on.push).toEqual({ branches: ["live/eu"] });
  });

  test("points the workflows at a config in a subfolder", async () => {
    const project = new Project();
    project.commit({ "ai/chat.json": QUEUE, "ai/pipegate.yml": { targets: { ai: { kind: "olo", files: "*.json" } } } });
    await project.run(["init"], { cwd: "ai" });
    for (const job of JOBS) expect(actionStep(workflowOf(project, job)).with["working-directory"]).toBe("ai");
  });

  test("writes the config where --config says", async () => {
    const project = new Project({ "chat.json": QUEUE });
    expect(actionsOf(await project.report(["init", "--config", "ci/gate.yml"]))[0]).toBe("written ci/gate.yml");
    expect(actionStep(workflowOf(project, "plan")).with).toEqual({ config: "ci/gate.yml" });
    expect((await project.run(["check", "--config", "ci/gate.yml"])).status).toBe(0);
  });

  test("points out another workflow that runs pipegate", async () => {
    const others = {
      ".github/workflows/ci.yml": { jobs: { plan: { steps: [{ uses: ACTION }] } } },
      ".github/workflows/lint.yml": "",
    };
    const { notices } = await new Project({ "chat.json": QUEUE, ...others }).report(["init"]);
    expect(notices.filter((notice) => notice.includes("workflows/"))).toEqual([expect.stringMatching(/ci\.yml.*too/)]);
  });
});

describe("a config that deploys", () => {
  const deploy = {
    runtime: "http",
    urls: ["${APP_URL}", "https://${REGION:-eu}.example.com"],
    "token-env": "APP_TOKEN",
    branch: "release",
    publish: { command: ["copy", "${PIPEGATE_DIR}", "${HOME}", "$${LITERAL}"] },
    reload: { method: "POST", path: "/reload" },
  };
  const config = configOf({ kind: "generic", files: ["*.json"], deploy }, { alerts: { "webhook-env": "ALERT_URL" } });
  const names = ["ALERT_URL", "APP_TOKEN", "APP_URL", "REGION"];

  test("gets those of `validate` and `contracts.source` too", async () => {
    const deploy = { runtime: "command", publish: { directory: "/etc/app" } };
    const commands = {
      validate: { command: ["check", "${LICENCE}"] },
      contracts: { source: { command: ["ssh", "${HOST}"] } },
    };
    const project = new Project();
    project.commit({
      "pipegate.yml": { targets: { app: { kind: "generic", files: "a.yml", deploy, ...commands } } },
      "a.yml": "",
    });
    expect((await project.report(["init"])).secrets).toEqual(["HOST", "LICENCE"]);
  });

  test("gets its variables from secrets, except on a pull request", async () => {
    const project = new Project({ "chat.json": QUEUE, ...config });
    expect((await project.report(["init"])).secrets).toEqual(names);
    const env = Object.fromEntries(names.map((name) => [name, `\${{ secrets.${name} }}`]));
    expect(JOBS.map((job) => actionStep(workflowOf(project, job)).env)).toEqual([undefined, env, env, env, undefined]);
    expect(workflowOf(project, "deploy").on.push.branches).toEqual(["main", "release"]);
    expect((await project.report(["init"])).notices.join()).not.toMatch(/does not pass on/);
  });

  test("is told which earlier workflows lack them", async () => {
    const project = new Project({ "chat.json": QUEUE });
    await project.run(["init"]);
    const { notices } = await project.write(config).report(["init"]);
    const lacking = notices.filter((notice) => notice.includes("does not pass on `ALERT_URL`"));
    expect(lacking.map((notice) => /pipegate-(\w+)/.exec(notice)[1])).toEqual(["deploy", "drift", "rollback"]);
  });
});

describe("the config", () => {
  test.each(KIND_NAMES)("for %s is valid, with its hints taken up too", async (kind) => {
    const text = configText(
      [{ name: "app", kind, files: ["a/*"], root: "a" }],
      new Map([[kind, await loadSystem(kind)]]),
      ACTION,
    );
    for (const variant of [text, text.replaceAll(/^( +)# /gm, "$1")]) {
      const files = await snapshotOf({ "pipegate.yml": variant });
      expect((await readConfig(await files.parse("pipegate.yml"), ".")).targets).toMatchObject([{ kindName: kind }]);
    }
  });

  test("has any text read back as it was, by either version of YAML", () => {
    const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string(), fc.constantFrom("no", "Null", "1.10", "a: b"));
    const readsBack = (text) =>
      ["1.1", "1.2"].every((version) => parse(`a: [${word(text)}]`, { version }).a[0] === text);
    fc.assert(fc.property(texts, readsBack), { seed: 1, numRuns: 300 });
  });

  test("guesses at a service's files and leaves out those of tools", async () => {
    const wanted = ["app.toml", "etl.v2/a.json", "etl v2/deep/a.json", "etl v2/b.YML"];
    const tools = ["package.json", ".github/x.yml", "etl v2/tsconfig.app.json", "etl v2/tests/a.json", "docs/a.yml"];
    const files = await snapshotOf(Object.fromEntries([...wanted, ...tools, "etl v2/a.txt"].map((name) => [name, ""])));
    const targets = guessTargets(files.paths);
    expect(targets.flatMap((target) => select(files, target.files)).sort()).toEqual(wanted.sort());
    expect(targets.map(({ name }) => name)).toEqual(["root", "etl-v2", "etl-v2.2"]);
  });
});
