// The pull request that follows a rollback.
import fs from "node:fs";
import { expect, test } from "vitest";
import { blobId } from "../../src/deploy/revert/git-tree.ts";
import { GitHubApi } from "../../src/github/api.ts";
import { openPullRequest } from "../../src/github/pull-request.ts";
import { DENIED, LOST, TOKEN } from "../support/github.js";
import { NO_LINKS } from "../support/platform.js";
import { Project } from "../support/project.js";
import { Hosted } from "../support/runner.js";
import { hostedService } from "../support/runner-service.js";

const REVERT = { command: "rollback", revert: "true" };

async function afterBadDeploy(deploy) {
  const setup = await hostedService(deploy);
  const { hosted, github, ship, run } = setup;
  await ship("n: 1");
  await ship("n: 2");
  const event = hosted.event("workflow_dispatch");
  const checkout = hosted.checkout(event.sha);
  const rollBack = (inputs, options) => run(event, { ...REVERT, ...inputs }, { checkout, ...options });
  return { ...setup, rollBack, pulls: () => [...github.pulls.values()] };
}

function merge({ origin, github }) {
  const [pull, second] = github.pulls.values();
  expect(second).toBeUndefined();
  origin.git("merge", "--quiet", "--no-ff", "--message", "Merge", pull.head.ref);
  pull.state = "closed";
  return pull;
}

const messagesOf = (annotations) => annotations.map(({ message }) => message).join("\n");

test("makes git say what is live, so that the next deploy is unchanged", async () => {
  const { hosted, github, service, run, rollBack } = await afterBadDeploy();
  expect([(await rollBack({ "dry-run": "true" })).outputs.outcome, github.pulls.size]).toEqual(["planned", 0]);
  const { status, report, summary, warnings } = await rollBack({}, { env: { GITHUB_ACTOR: "@team #1" } });
  expect(github.calls.filter((call) => /\/git\/|\/pulls$/.test(call))).toHaveLength(5);
  const pull = merge(hosted);
  expect([status, warnings, report.deployments[0].revertUrl]).toEqual([0, [], pull.html_url]);
  expect(summary).toContain(pull.html_url);
  for (const text of [summary, pull.body]) expect(text).toMatch(/starts no checks.*reopen.*PIPEGATE_TRUST/);
  expect(pull.body).toContain("`@team #1`");
  expect(pull.body).not.toMatch(new RegExp(`later commits|${service.url}`));
  expect([(await run(hosted.event("push"))).outputs.outcome, service.live]).toEqual(["unchanged", "n: 1"]);
});

test.skipIf(NO_LINKS)(
  "covers several targets of a config in a subfolder, with modes, links and raw bytes",
  async () => {
    const folder = new Project();
    const targetOf = (name, more) => ({
      kind: "generic",
      files: [`${name}/**`],
      root: name,
      components: { job: "jobs" },
      deploy: {
        runtime: "command",
        publish: { directory: folder.path(name) },
        reload: { command: ["true"] },
        ...more,
      },
    });
    const jobs = (a, b) => `jobs:\n  - name: a\n    n: ${a}\n  - name: b\n    n: ${b}\n    word: \${WORD}\n`;
    const raw = (byte) => Buffer.from([0xff, 0, byte]);
    const hosted = await Hosted.with({
      "ops/pipegate.yml": {
        version: 1,
        targets: { one: targetOf("one", { variables: ["WORD"] }), two: targetOf("two") },
      },
      "ops/one/jobs.yml": jobs(1, 1),
      "ops/two/gone.yml": "n: 1",
      "ops/two/run.yml": "n: 1",
      "ops/two/data.bin": raw(1),
      "ops/lib.yml": "n: 1",
    });
    const { origin, github } = hosted;
    fs.symlinkSync("../lib.yml", origin.path("ops/two/link.yml"));
    fs.chmodSync(origin.path("ops/two/run.yml"), 0o755);
    const run = async (event, inputs) => {
      const all = { "working-directory": "ops", comment: "false", ...inputs };
      const { report } = await hosted.run(event, all, { env: { WORD: "filled-in-value" } });
      return report.deployments?.map(({ outcome }) => outcome) ?? report;
    };
    const good = hosted.push({});
    expect(await run(good)).toEqual(["deployed", "deployed"]);
    fs.chmodSync(origin.path("ops/two/run.yml"), 0o644);
    const changes = {
      "ops/two/gone.yml": null,
      "ops/two/new.yml": "n: 2",
      "ops/two/data.bin": raw(2),
      "ops/lib.yml": "n: 2",
    };
    await run(hosted.push({ ...changes, "ops/one/jobs.yml": jobs(2, 2) }));
    expect(await run(hosted.event("workflow_dispatch"), REVERT)).toEqual(["deployed", "deployed"]);
    merge(hosted);
    expect(origin.git("diff", good.sha, "main")).toBe("");
    expect(await run(hosted.event("push"))).toEqual(["unchanged", "unchanged"]);

    github.pulls.clear();
    await run(hosted.push({ "ops/one/jobs.yml": jobs(3, 3) }));
    expect(await run(hosted.event("workflow_dispatch"), { ...REVERT, only: "b" })).toEqual(["deployed"]);
    expect([merge(hosted).title, origin.read("ops/one/jobs.yml")]).toEqual(["Revert part of one", jobs(3, 1)]);
    expect(await run(hosted.event("push"))).toEqual(["unchanged", "unchanged"]);
  },
);

test("starts from the branch's tip, and says that it undoes later commits", async () => {
  const { hosted, github, rollBack } = await afterBadDeploy();
  github.login = "deployer[bot]";
  const { sha } = hosted.push({ "app.yml": "n: 3", "notes.md": "kept" });
  const { summary } = await rollBack();
  const { body, head } = merge(hosted);
  expect([hosted.origin.git("rev-parse", `${head.ref}^`), hosted.origin.read("app.yml")]).toEqual([sha, "n: 1"]);
  expect(body).toMatch(/undoes later commits too.*`app\.yml`\./);
  expect(body + summary).not.toContain("starts no checks");
});

test("is not opened when git already says what is live", async () => {
  const { hosted, rollBack, pulls } = await afterBadDeploy();
  hosted.push({ "app.yml": "n: 1" });
  const { notices, summary } = await rollBack();
  expect([pulls(), messagesOf(notices)]).toEqual([[], expect.stringContaining("already has")]);
  expect(summary).not.toContain("git restore");
});

test("is opened once, through lost replies, re-runs and another run, and not again once it is closed", async () => {
  const { hosted, github, run, rollBack, pulls } = await afterBadDeploy();
  for (const pattern of [/POST \/git\/trees/, /POST \/git\/refs/, /POST \/pulls/]) github.fault(pattern, LOST);
  const { revertUrl, to } = (await rollBack()).report.deployments[0];
  hosted.push({ "notes.md": "" });
  const again = [await rollBack(), await run(hosted.event("workflow_dispatch"), { ...REVERT, to })];
  expect(again.map(({ report }) => report.deployments[0].revertUrl)).toEqual([revertUrl, revertUrl]);
  pulls()[0].state = "closed";
  expect(messagesOf((await rollBack()).warnings)).toContain("no longer open");
  expect([pulls().map((pull) => pull.html_url), hosted.origin.git("branch", "--list", "pipegate/*")]).toEqual([
    [revertUrl],
    pulls()[0].head.ref,
  ]);
});

test("warns with the cause, the remedy and the commands, and later leaves a branch that was pushed to", async () => {
  const { hosted, github, service, rollBack, pulls } = await afterBadDeploy();
  const forbidden = [403, { message: "GitHub Actions is not permitted to create or approve pull requests." }];
  for (const [pattern, reply, remedy, outcome] of [
    [/POST \/git\/trees/, DENIED, "Give the job `contents: write`", "deployed"],
    [/POST \/pulls/, DENIED, "Give the job `pull-requests: write`", "unchanged"],
    [/POST \/pulls/, forbidden, "Allow GitHub Actions to create", "unchanged"],
  ]) {
    github.fault(pattern, reply);
    const { status, outputs, warnings, summary } = await rollBack();
    expect([status, outputs.ok, outputs.outcome, service.live]).toEqual([0, "true", outcome, "n: 1"]);
    for (const text of [messagesOf(warnings), summary])
      for (const part of [remedy, "git restore --source="]) expect(text).toContain(part);
  }
  const branch = hosted.origin.git("branch", "--list", "pipegate/*");
  const { sha } = hosted.commitTo(branch, { "app.yml": "n: 9" });
  await rollBack();
  expect([pulls().length, hosted.origin.git("rev-parse", branch)]).toEqual([1, sha]);
  expect(hosted.origin.git("show", `${pulls()[0].head.ref}:app.yml`)).toBe("n: 1");
});

test("follows a rollback that only git can do, which stays refused", async () => {
  const deploy = { runtime: "command", reload: { command: [process.execPath, "-e", ""] } };
  const config = { version: 1, targets: { app: { kind: "generic", files: [".github/workflows/a.yml"], deploy } } };
  const hosted = await Hosted.with({ "pipegate.yml": config });
  for (const n of [1, 2]) await hosted.run(hosted.push({ ".github/workflows/a.yml": `n: ${n}` }), { comment: "false" });
  const event = hosted.event("workflow_dispatch");
  hosted.github.fault(/POST \/git\/trees/, DENIED);
  expect(messagesOf((await hosted.run(event, REVERT)).warnings)).toContain("a workflow file");
  const { status, outputs } = await hosted.run(event, REVERT);
  expect([status, outputs.outcome, merge(hosted).body]).toEqual([
    1,
    "refused",
    expect.stringContaining("not live yet"),
  ]);
  expect(hosted.origin.read(".github/workflows/a.yml")).toBe("n: 1");
});

test("has a spliced file's exact bytes, and is not mistaken for a fork's of the same name", async () => {
  const { origin, github, first } = await Hosted.with({ "a.yml": "" });
  const fork = { state: "open", base: { ref: "main" }, head: { ref: "revert-1", repo: { id: 2 } } };
  github.pulls.set(7, fork);
  const contents = [Buffer.from("caf\xe9\r\n", "latin1"), Buffer.from("\ufeffcafé\r\n"), Buffer.alloc(0)];
  const edits = contents.map((bytes, index) => ({
    path: `${index}.yml`,
    file: { id: blobId(bytes, first), mode: "file", spliced: { bytes } },
  }));
  const base = { branch: "main", commit: first, tree: origin.git("rev-parse", "main^{tree}") };
  const api = new GitHubApi({ token: TOKEN, repository: "acme/config", url: github.url });
  const { state } = await openPullRequest(api, { base, prefix: "revert", run: "1", title: "Revert", body: "", edits });
  origin.git("checkout", "--quiet", "revert-1");
  expect([state, edits.map(({ path }) => fs.readFileSync(origin.path(path)))]).toEqual(["new", contents]);
});

test("is a mistake with a deploy", async () => {
  const { ship, service } = await hostedService();
  const { status, errors } = await ship("n: 1", { revert: "true" });
  expect([status, service.reloads, messagesOf(errors)]).toEqual([1, 0, expect.stringContaining("follows a rollback")]);
});
