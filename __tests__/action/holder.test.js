import { expect, test } from "vitest";
import { GitHubApi } from "../../src/github/api.ts";
import { isAtWork, thisHolder } from "../../src/github/ledger/holder.ts";
import { DENIED, GitHub, TOKEN } from "../support/github.js";

const run = (status) => [200, { status, run_attempt: 1 }];
const LIMITED = [403, {}, { "retry-after": "3000" }];
const EXITED = { machine: "here", pid: 2 ** 30 };

test.each([
  ["waits for a reviewer", 180, false, run("waiting")],
  ["has other jobs going", 180, false, run("in_progress")],
  ["may have spent its rate limit", 59, true, run("in_progress")],
  ["waits with one job, and may work with another", 10, true, run("waiting")],
  ["has a job queued", 10, true, run("queued")],
  ["cannot be asked after for a rate limit", 10, true, LIMITED],
  ["cannot be asked after for an outage", 10, true, [502, {}]],
  ["cannot be asked after for an outage", 180, false, [502, {}]],
  ["may not be asked after", 10, false, DENIED],
  ["goes on without its process", 10, false, run("in_progress"), EXITED],
  ["goes on, perhaps on a copy of this machine", 1, true, run("in_progress"), EXITED],
])("a record whose run %s, silent for %i minutes, blocks: %s", async (_, minutes, blocks, reply, holder = {}) => {
  const github = await GitHub.start();
  github.fault(/actions\/runs\/5/, reply, Infinity);
  const api = new GitHubApi({ token: TOKEN, repository: "acme/config", url: github.url, wait: async () => {} });
  const self = { ...thisHolder({ GITHUB_RUN_ID: "6" }), machine: "here" };
  expect(await isAtWork({ run: 5, attempt: 1, ...holder }, minutes * 60, self, api)).toBe(blocks);
});
