import { describe, expect, test } from "vitest";
import { BOT, LOST } from "../support/github.js";
import { configOf } from "../support/project.js";
import { Hosted } from "../support/runner.js";

const target = (name) => ({ kind: "generic", files: [`${name}/*.yml`] });
const FILES = {
  "pipegate.yml": { version: 1, targets: { eu: target("eu"), us: target("us") } },
  "eu/a.yml": "workers: 1",
  "us/a.yml": "workers: 1",
};
const workers = (count, region = "eu") => ({ [`${region}/a.yml`]: `workers: ${count}` });

/** A pull request whose first run has commented. */
async function commented() {
  const hosted = await Hosted.with(FILES);
  const event = hosted.pullRequest(workers("first-value"));
  await hosted.run(event);
  return { hosted, github: hosted.github, event, comment: hosted.github.comments[0] };
}

describe("the one comment", () => {
  test("is found behind a page of others and a stranger's copy, and edited", async () => {
    const { hosted, github, comment } = await commented();
    const copied = comment.body;
    const others = Array.from({ length: 120 }, (_, id) => ({ id, issue: 7, user: { login: "visitor" }, body: copied }));
    github.comments.unshift(...others, { id: 200, issue: 7, user: { login: BOT }, body: `Quoted:\n${copied}` });
    await hosted.run(hosted.pullRequest(workers("second-value")));
    expect(comment.body).toContain("second-value");
    expect(github.writes).toEqual(["POST /issues/7/comments", `PATCH /issues/comments/${comment.id}`]);
  });

  test("is found when an app's or a person's token wrote it", async () => {
    const hosted = await Hosted.with(FILES);
    hosted.github.login = "release-app[bot]";
    for (const value of ["first-value", "second-value"]) await hosted.run(hosted.pullRequest(workers(value)));
    expect(hosted.github.comments.map(({ body }) => body)).toEqual([expect.stringContaining("second-value")]);
  });

  test("is not edited when it would read the same", async () => {
    const { hosted, github, event, comment } = await commented();
    comment.body = comment.body.replaceAll("\n", "\r\n");
    await hosted.run({ ...event, runId: 9 });
    expect(github.writes).toEqual(["POST /issues/7/comments"]);
  });

  test("is one for each job, whether they differ in inputs or in name", async () => {
    const hosted = await Hosted.with(FILES);
    for (const push of [1, 2]) {
      const event = hosted.pullRequest({ ...workers(`in-eu-${push}`), ...workers(`in-us-${push}`, "us") });
      await Promise.all(["eu", "us"].map((name) => hosted.run(event, { target: name }, { asProcess: true })));
      await hosted.run(event, { target: "us" }, { env: { GITHUB_JOB: "other" } });
    }
    const shown = hosted.github.comments.map(({ body }) => [...new Set(body.match(/in-\w+-\d/g))].join());
    expect(shown.sort()).toEqual(["in-eu-2", "in-us-2", "in-us-2"]);
  });

  test.each([
    ["GitHub names the newest commit", 0],
    ["only the comment tells", Infinity],
  ])("is not overwritten by a run for an older commit when %s", async (_, refusals) => {
    const { hosted, github, event, comment } = await commented();
    await hosted.run(hosted.pullRequest(workers("second-value")));
    github.fault(/GET \/pulls/, [404, { message: "Not Found" }], refusals);
    const { status, summary } = await hosted.run(event);
    expect([status, summary]).toEqual([0, expect.stringContaining("first-value")]);
    expect(comment.body).toContain("second-value");
  });

  test("is edited although the API has not caught up with the push", async () => {
    const { hosted, github, event, comment } = await commented();
    const next = hosted.pullRequest(workers("second-value"));
    github.pulls.set(7, event.payload.pull_request);
    await hosted.run(next);
    expect(comment.body).toContain("second-value");
  });

  test.each([
    ["there is nothing to say", { "README.md": "Hello", "eu/a.yml": "# Reformatted\nworkers:   1" }, {}],
    ["comment is false", workers(2), { comment: "false" }],
    ["a check finds nothing", workers(2), { command: "check" }],
  ])("is not created when %s", async (_, files, inputs) => {
    const hosted = await Hosted.with(FILES);
    const { status } = await hosted.run(hosted.pullRequest(files), inputs);
    expect([status, hosted.github.writes]).toEqual([0, []]);
  });

  test("stops showing a change that was taken back", async () => {
    const { hosted, comment } = await commented();
    await hosted.run(hosted.pullRequest(workers(1)));
    expect(comment.body).not.toContain("first-value");
  });

  test.each([
    ["the config breaks", { "pipegate.yml": "version: 1\ntargest: {}" }, {}, "targest"],
    ["an input is wrong", {}, { force: "perhaps" }, "perhaps"],
    ["the command is misspelt", {}, { command: "plna" }, "plna"],
  ])("keeps no stale pass when %s", async (_, files, inputs, cause) => {
    const { hosted, github, comment } = await commented();
    const { status } = await hosted.run(hosted.pullRequest(files), inputs);
    expect([status, github.comments.length]).toEqual([1, 1]);
    expect(comment.body).toContain(cause);
    expect(comment.body).not.toContain("first-value");
  });

  test("holds a huge plan, as does the summary", async () => {
    const pipelines = (note) =>
      Array.from({ length: 5000 }, (_, n) => [`p${n}`, { note: `${note.repeat(60)} \`\`\`` }]);
    const file = (entries) => ({ "a.json": { pipelines: Object.fromEntries(entries) } });
    const config = configOf({ kind: "generic", files: ["a.json"], components: { pipeline: "pipelines" } });
    const hosted = await Hosted.with({ ...config, ...file([...pipelines("旧"), ["zzgone", {}]]) });
    const { status, summary } = await hosted.run(hosted.pullRequest(file(pipelines("新"))));
    expect([status, hosted.github.comments[0].body]).toEqual([0, expect.stringContaining("zzgone")]);
    expect(hosted.github.comments[0].body).toContain("/acme/config/actions/runs/1");
    expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  });

  test("shows that a secret was removed, and neither it nor any other output has the value", async () => {
    const env = (...more) => ({ "eu/a.yml": { env: [{ name: "REGION", value: "eu" }, ...more] } });
    const hosted = await Hosted.with({ ...FILES, ...env({ name: "DB_PASSWORD", value: "fake-one" }) });
    const { checkout, ...run } = await hosted.run(hosted.pullRequest(env()));
    expect(hosted.github.comments[0].body).toMatch(/^-.*DB_PASSWORD/m);
    expect(JSON.stringify([run, hosted.github.comments])).not.toContain("fake-one");
  });

  test("links a finding to its line, whatever the file is called", async () => {
    const hosted = await Hosted.with(FILES);
    const event = hosted.pullRequest({ "eu/a (größe).yml": "n: 1\nn: 2" });
    await hosted.run(event);
    expect(hosted.github.comments[0].body).toContain(`/blob/${event.sha}/eu/a%20%28gr%C3%B6%C3%9Fe%29.yml#L2`);
  });
});

describe("when GitHub does not play along", () => {
  test("a read-only token gives one notice, and the checks decide the status", async () => {
    const hosted = await Hosted.with(FILES);
    hosted.github.readOnly = true;
    const { status, summary, notices, warnings } = await hosted.run(hosted.pullRequest(workers("first-value")));
    expect([status, summary, warnings]).toEqual([0, expect.stringContaining("first-value"), []]);
    expect(notices.map(({ message }) => message)).toEqual([expect.stringContaining("pull-requests: write")]);
    expect((await hosted.run(hosted.pullRequest(workers("[")))).status).toBe(1);
  });

  test("no token at all still gives a plan", async () => {
    const hosted = await Hosted.with(FILES);
    const { status, outputs } = await hosted.run(hosted.pullRequest(workers(2)), { "github-token": "" });
    expect([status, outputs.modified, hosted.github.calls]).toEqual([0, "1", []]);
  });

  test.each([
    ["a lost reply", LOST],
    ["a bad gateway", [502, "<html>Bad gateway</html>"]],
    ["a short rate limit", [403, { message: "You have exceeded a secondary rate limit" }, { "retry-after": "0" }]],
  ])("%s still ends in exactly one comment", async (_, fault) => {
    const hosted = await Hosted.with(FILES);
    hosted.github.fault(/POST \/issues/, fault);
    const { warnings, notices } = await hosted.run(hosted.pullRequest(workers(2)));
    expect([hosted.github.comments.length, warnings, notices]).toEqual([1, [], []]);
  });

  test("a long rate limit is a warning that does not blame the permissions", async () => {
    const hosted = await Hosted.with(FILES);
    hosted.github.fault(/./, [403, { message: "API rate limit exceeded" }, { "retry-after": "3000" }], Infinity);
    const { status, warnings, notices } = await hosted.run(hosted.pullRequest(workers(2)));
    expect([status, notices, warnings]).toMatchObject([0, [], [{ message: expect.stringContaining("rate limit") }]]);
  });

  test("a comment that is deleted just before the edit is written anew", async () => {
    const { hosted, github } = await commented();
    github.fault(/PATCH/, () => void github.comments.pop());
    await hosted.run(hosted.pullRequest(workers("second-value")));
    expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining("second-value")]);
  });
});
