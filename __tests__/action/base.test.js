import { describe, expect, test } from "vitest";
import { configOf } from "../support/project.js";
import { changesOf } from "../support/review.js";
import { Hosted, ZEROS } from "../support/runner.js";

const FILES = {
  ...configOf({ kind: "generic", files: ["conf/**"], root: "conf" }),
  "conf/a.yml": "n: 1",
  "conf/b.yml": "n: 1",
};
const EDIT = { "conf/a.yml": "n: 2" };
const ONLY_A = ["modified document a.yml"];
const EVERYTHING = ["added document a.yml", "added document b.yml"];

async function changes(running) {
  const { status, stdout, report } = await running;
  expect(status, stdout).toBe(0);
  return changesOf(report);
}

/** A pull request that edits a.yml, while main has gone on to edit b.yml. */
async function behindMain(options) {
  const hosted = await Hosted.with(FILES);
  const tip = hosted.origin.commit({ "conf/b.yml": "n: 2" });
  return { hosted, tip, event: hosted.pullRequest(EDIT, { from: hosted.first, ...options }) };
}

describe("a pull request", () => {
  test("is compared with the test merge's first parent, not with the event's older base", async () => {
    const { hosted, tip, event } = await behindMain();
    const { report } = await hosted.run(event);
    expect(report).toMatchObject({ base: tip, head: event.sha });
    expect(changesOf(report)).toEqual(ONLY_A);
  });

  test("gives the same plan when its head was checked out", async () => {
    const { hosted, tip, event } = await behindMain();
    const { report } = await hosted.run(event, {}, { checkout: hosted.checkout(event.payload.pull_request.head.sha) });
    expect(report).toMatchObject({ base: tip, head: event.sha });
  });

  test("is fetched as data on pull_request_target", async () => {
    const { hosted, tip, event } = await behindMain();
    const run = await hosted.run({ ...event, name: "pull_request_target", ref: "refs/heads/main", sha: tip });
    expect(changesOf(run.report)).toEqual(ONLY_A);
    expect(run.checkout.read("conf/a.yml")).toBe("n: 1");
    expect(hosted.github.comments).toHaveLength(1);
  });

  test("is not judged by a test merge of an earlier push", async () => {
    const { hosted, event: earlier } = await behindMain();
    const event = hosted.pullRequest({ "conf/a.yml": "n: [" }, { conflicts: true });
    const { status, report } = await hosted.run({ ...event, sha: earlier.sha });
    expect([status, report.base, report.head]).toEqual([1, hosted.first, event.sha]);
  });

  test("keeps a test merge that main has since left behind", async () => {
    const { hosted, tip, event } = await behindMain();
    event.payload.pull_request.base.sha = hosted.origin.commit({ "conf/b.yml": "n: 3" });
    expect((await hosted.run(event)).report).toMatchObject({ base: tip, head: event.sha });
    hosted.merge();
    expect((await hosted.run(event)).report).toMatchObject({ base: tip, head: event.sha });
  });

  test.each([
    ["from a branch below it to main", "lower", "main", [...ONLY_A, "modified document b.yml"]],
    ["from main to a branch below it", "main", "lower", ONLY_A],
  ])("that moved %s is not judged by the test merge with the old base", async (_, from, to, expected) => {
    const hosted = await Hosted.with(FILES);
    const { sha: lower } = hosted.commitTo("lower", { "conf/b.yml": "n: 2" });
    const event = hosted.pullRequest(EDIT, { from: lower });
    const { pull_request: pull } = event.payload;
    const parents = ["-p", from, "-p", pull.head.sha];
    event.sha = hosted.origin.git("commit-tree", "-m", "Trial merge", ...parents, "topic^{tree}");
    hosted.origin.git("update-ref", "refs/pull/7/merge", event.sha);
    pull.base = { ref: to, sha: hosted.origin.git("rev-parse", to) };
    expect(await changes(hosted.run(event))).toEqual(expected);
  });

  test("with no test merge still shows its changes in a re-run after it was merged", async () => {
    const { hosted, event } = await behindMain({ conflicts: true });
    hosted.merge();
    expect(await changes(hosted.run(event))).toEqual(ONLY_A);
  });

  test("with no test merge is not blamed for what it merged from main", async () => {
    const { hosted, tip, event } = await behindMain({ conflicts: true });
    hosted.origin.git("checkout", "--quiet", "topic");
    hosted.origin.git("merge", "--quiet", "--message", "Catch up", "main");
    event.payload.pull_request.head.sha = hosted.origin.git("rev-parse", "topic");
    expect(await changes(hosted.run({ ...event, name: "pull_request_target", sha: tip }))).toEqual(ONLY_A);
  });

  test("cannot pass check on pull_request_target, where the checkout is main's", async () => {
    const { hosted, tip, event } = await behindMain();
    const { status, errors } = await hosted.run(
      { ...event, name: "pull_request_target", sha: tip },
      { command: "check" },
    );
    expect([status, errors[0].message]).toEqual([1, expect.stringContaining("holds nothing of the pull request")]);
  });

  test("shows a non-ASCII name as it is, and misses no file among thousands", async () => {
    const hosted = await Hosted.with(FILES);
    const notes = Object.fromEntries(Array.from({ length: 3500 }, (_, n) => [`notes/${n}.txt`, "text"]));
    const { status, errors } = await hosted.run(hosted.pullRequest({ ...notes, "conf/z größe, 日本.yml": "n: [" }));
    expect([status, errors[0].file]).toEqual([1, "conf/z größe, 日本.yml"]);
  });

  test("leaves a full clone full", async () => {
    const { hosted, event } = await behindMain();
    const checkout = hosted.checkout(event.payload.pull_request.head.sha, []);
    expect(await changes(hosted.run(event, {}, { checkout }))).toEqual(ONLY_A);
    expect(checkout.git("rev-parse", "--is-shallow-repository")).toBe("false");
  });

  test("names the remedy when the base cannot be fetched", async () => {
    const { hosted, event } = await behindMain();
    const checkout = hosted.checkout(event.sha);
    checkout.git("remote", "set-url", "origin", checkout.path("nowhere"));
    const { status, errors } = await hosted.run(event, {}, { checkout });
    expect([status, errors[0].message]).toEqual([1, expect.stringMatching(/cannot be fetched.*contents: read/)]);
  });
});

test("the merge queue is checked on its own commits, with no comment", async () => {
  const hosted = await Hosted.with(FILES);
  const { sha } = hosted.commitTo("queue", EDIT);
  const payload = { merge_group: { base_sha: hosted.first, head_sha: sha } };
  expect(await changes(hosted.run(hosted.event("merge_group", payload, { ref: "refs/heads/queue" })))).toEqual(ONLY_A);
  expect(hosted.github.calls).toEqual([]);
});

describe("a push", () => {
  test("to the default branch covers all of its commits", async () => {
    const hosted = await Hosted.with(FILES);
    hosted.origin.commit(EDIT);
    hosted.origin.commit({ "README.md": "Hello" });
    expect(await changes(hosted.run(hosted.event("push", { before: hosted.first })))).toEqual(ONLY_A);
  });

  test.each([
    ["starts a repository", ZEROS],
    ["replaced a commit that is gone", "1".repeat(40)],
  ])("that %s adds everything", async (_, before) => {
    const hosted = await Hosted.with(FILES);
    expect(await changes(hosted.run(hosted.event("push", { before })))).toEqual(EVERYTHING);
  });

  test("that starts a branch is compared with where that left main", async () => {
    const hosted = await Hosted.with(FILES);
    const event = hosted.push(EDIT, "feature");
    hosted.origin.commit({ "conf/b.yml": "n: 2" });
    expect(await changes(hosted.run(event))).toEqual(ONLY_A);
  });

  test("that is harmless does not turn a broken branch green", async () => {
    const hosted = await Hosted.with(FILES);
    hosted.push({ "conf/a.yml": "n: [" }, "feature");
    const { status, errors } = await hosted.run(hosted.push({ "README.md": "Hello" }, "feature"));
    expect([status, errors[0].file]).toEqual([1, "conf/a.yml"]);
  });

  test("that fast-forwards a branch to main is compared with the branch before", async () => {
    const hosted = await Hosted.with(FILES);
    const sha = hosted.origin.commit(EDIT);
    const event = hosted.event("push", { before: hosted.first }, { ref: "refs/heads/release", sha });
    expect(await changes(hosted.run(event))).toEqual(ONLY_A);
  });

  test("that deletes a branch does nothing, whatever the command", async () => {
    const hosted = await Hosted.with(FILES);
    const { status, stdout } = await hosted.run(hosted.event("push", { deleted: true }), { command: "deploy" });
    expect([status, stdout]).toEqual([0, expect.stringContaining("nothing to check or deploy")]);
  });
});

describe("a manual run", () => {
  test.each([
    ["GitHub", 0],
    ["git, when GitHub does not compare", 1],
  ])("learns a distant fork point from %s", async (_, refusals) => {
    const hosted = await Hosted.with(FILES);
    hosted.commitTo("feature", EDIT);
    for (let n = 2; n < 62; n++) hosted.origin.commit({ "conf/b.yml": `n: ${n}` });
    hosted.github.fault(/compare/, [404, { message: "Not Found" }], refusals);
    const event = hosted.event("workflow_dispatch", {}, { ref: "refs/heads/feature" });
    expect(await changes(hosted.run(event, { command: "plan" }))).toEqual(ONLY_A);
  });

  test("on the default branch says that it compared nothing", async () => {
    const hosted = await Hosted.with(FILES);
    const { report } = await hosted.run(hosted.event("workflow_dispatch"), { command: "plan" });
    expect(report.notices).toEqual([expect.stringContaining("nothing was checked")]);
  });

  test("takes a branch, a tag, a short id or an ancestor as its base, and refuses what is none", async () => {
    const hosted = await Hosted.with(FILES);
    hosted.origin.git("branch", "stable");
    hosted.origin.git("tag", "--annotate", "--message", "One", "v1");
    const event = hosted.push(EDIT);
    for (const base of ["stable", "origin/stable", "v1", hosted.first.slice(0, 8), "HEAD~1"]) {
      expect(await changes(hosted.run(event, { command: "plan", base })), base).toEqual(ONLY_A);
    }
    const { status, errors } = await hosted.run(event, { command: "plan", base: "--stabel" });
    expect([status, errors[0].message]).toEqual([1, expect.stringContaining("Unknown revision `--stabel`")]);
  });
});
