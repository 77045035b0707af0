import { expect, test } from "vitest";
import { GitHubApi } from "../../src/github/api.ts";
import { BOT, DENIED, GitHub, TOKEN } from "../support/github.js";

async function connect(options) {
  const github = await GitHub.start();
  const waits = [];
  const wait = async (seconds) => waits.push(seconds);
  const api = new GitHubApi({ token: TOKEN, repository: "acme/config", url: github.url, wait, ...options });
  return { github, api, waits, read: () => api.rest.repos.get(api.repo) };
}

test.each([
  ["retry-after", [429, {}, { "retry-after": "7" }], 7],
  ["a reset that has passed", [403, {}, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1" }], 1],
  ["a limit that names no time", [403, { message: "You have exceeded a secondary rate limit." }], 60],
  ["a server's error", [503, "Unavailable"], 1],
  ["a reply that broke off", [200, '{"default_br', { "content-type": "application/json" }], 1],
])("a read waits out %s", async (_, reply, seconds) => {
  const { github, waits, read } = await connect();
  github.fault(/GET/, reply);
  expect([(await read()).data, waits]).toEqual([{ default_branch: "main" }, [seconds]]);
});

test.each([
  ["denied", [...DENIED, { "x-ratelimit-remaining": "900", "x-ratelimit-reset": "1" }], 1],
  ["missing", [404, { message: "Not Found" }], 1],
  ["refused", [422, { message: "Validation Failed" }], 1],
  ["limited", [403, {}, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "99999999999" }], 1],
  ["limited", [429, {}, { "retry-after": "1" }], 3],
  ["unanswered", [500, {}], 3],
])("a request that stays %s ends after a bounded number of tries", async (problem, reply, tries) => {
  const { github, read } = await connect();
  github.fault(/GET/, reply, Infinity);
  await expect(read()).rejects.toMatchObject({ problem });
  expect(github.calls).toHaveLength(tries);
});

test("a request that hangs times out", async () => {
  const { github, read } = await connect({ timeout: 20 });
  github.fault(/GET/, () => new Promise(() => {}), Infinity);
  await expect(read()).rejects.toMatchObject({ problem: "unanswered" });
});

test("a POST is sent again only after a look for its result, and not for ever", async () => {
  const { github, api } = await connect();
  github.fault(/POST/, [502, {}], Infinity);
  const create = () => api.rest.issues.createComment({ ...api.repo, issue_number: 7, body: "Hello" });
  const find = async () => void github.calls.push("look");
  await expect(api.createOnce(create, find)).rejects.toMatchObject({ problem: "unanswered" });
  expect(github.calls).toEqual(Array(3).fill(["POST /issues/7/comments", "look"]).flat());
});

test("a token that may not ask its name is the workflow's, but an outage is no answer", async () => {
  const [refused, down] = [await connect(), await connect()];
  refused.github.fault(/graphql/, DENIED);
  down.github.fault(/graphql/, [500, {}], Infinity);
  expect(await refused.api.login()).toBe(BOT);
  await expect(down.api.login()).rejects.toMatchObject({ problem: "unanswered" });
});

const graphqlError = (type, message = "No") => ({ data: null, errors: [{ type, message }] });

test.each([
  ["a rate limit", [200, graphqlError("RATE_LIMITED"), { "retry-after": "7" }], 7],
  ["a rate limit that only its words name", [200, graphqlError(undefined, "API rate limit already exceeded")], 60],
  ["an error of GitHub's own", [200, graphqlError(undefined, "Something went wrong")], 1],
  ["an empty reply", [200, {}], 1],
  ["a reply with no viewer", [200, { data: { viewer: null } }], 1],
])("%s under status 200 is not the token's name, nor remembered", async (_, reply, seconds) => {
  const { github, api, waits } = await connect();
  github.login = "release-app[bot]";
  github.fault(/graphql/, reply, 4);
  await expect(api.login()).rejects.toMatchObject({ isPassing: true });
  expect([await api.login(), waits[0]]).toEqual([github.login, seconds]);
});

test("GraphQL's own refusal leaves the workflow's name, but a refused token has none", async () => {
  const [refused, unknown] = [await connect(), await connect({ token: "expired" })];
  refused.github.fault(/graphql/, [200, graphqlError("FORBIDDEN")]);
  expect([await refused.api.login(), refused.waits]).toEqual([BOT, []]);
  await expect(unknown.api.login()).rejects.toThrow("401");
});
