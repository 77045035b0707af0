import { expect, test } from "vitest";
import { acceptedIn } from "../../src/github/action/accepted-breaks.ts";
import { configOf } from "../support/project.js";
import { Hosted } from "../support/runner.js";

test.each([
  ["Why.\r\n\r\npipegate: accept 3fa9c2d1\r\n", ["3fa9c2d1"]],
  ["- `pipegate: accept 3fa9c2d1`\n- [x] Pipegate: accept 00ff00ff, 11aa11aa", ["3fa9c2d1", "00ff00ff", "11aa11aa"]],
  ["pipegate: accept 3fa9c2d1 (unlike 00ff00ff, nobody calls it)", ["3fa9c2d1"]],
  ["Do not write pipegate: accept 3fa9c2d1 yet", []],
  ["> pipegate: accept 3fa9c2d1\n- [ ] pipegate: accept 3fa9c2d1", []],
  ["<!--\npipegate: accept 3fa9c2d1\n-->", []],
  ["pipegate: accept all", []],
])("the description %j accepts %j", (description, ids) => {
  expect(acceptedIn(description)).toEqual(ids);
});

const FILES = {
  ...configOf({ kind: "generic", files: ["conf/*"] }, { policy: { breaking: "block" } }),
  "conf/a.yml": "n: 1",
  "conf/b.yml": "n: 2",
  "conf/c.yml": "n: 3",
};

test("the description counts as it is now, and a further break needs its own line", async () => {
  const hosted = await Hosted.with(FILES);
  const event = hosted.pullRequest({ "conf/a.yml": null });
  const blocked = await hosted.run(event);
  expect([blocked.status, blocked.outputs.breaking]).toEqual([1, "true"]);

  const body = `pipegate: accept ${blocked.report.changes[0].id}`;
  hosted.github.pulls.get(7).body = body;
  expect((await hosted.run(event)).status).toBe(0);

  const further = hosted.pullRequest({ "conf/b.yml": null }, { body });
  const accepted = async () => (await hosted.run(further)).report.changes.map((change) => change.accepted);
  expect(await accepted()).toEqual([true, false]);
  hosted.github.pulls.get(7).body = null;
  expect(await accepted()).toEqual([false, false]);
  hosted.github.pulls.clear();
  expect(await accepted()).toEqual([true, false]);
});

test("the merge queue and a push do not ask again", async () => {
  const hosted = await Hosted.with(FILES);
  const push = hosted.push({ "conf/a.yml": null });
  const queue = hosted.event("merge_group", { merge_group: { base_sha: hosted.first, head_sha: push.sha } });
  for (const event of [push, queue]) {
    expect((await hosted.run(event)).outputs).toMatchObject({ ok: "true", breaking: "true" });
  }
});
