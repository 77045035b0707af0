// The stand-in for GitHub is only worth its tests if it can say no.
import { expect, test } from "vitest";
import { GitHub, TOKEN } from "../support/github.js";

const DEPLOYMENT = { ref: "a".repeat(40), auto_merge: false, required_contexts: [] };

async function send(github, call, body) {
  const [method, path] = call.split(" ");
  const headers = { authorization: `token ${TOKEN}` };
  const reply = await fetch(`${github.url}/repos/acme/config${path}`, { method, headers, body: JSON.stringify(body) });
  return reply.status;
}

test.each([
  ["GET /deploymints", undefined, "No such endpoint"],
  ["PUT /deployments", {}, "No such endpoint"],
  ["GET /pulls/seven", undefined, "path/pull_number must be integer"],
  ["GET /deployments?perPage=1", undefined, "query has no perPage"],
  ["GET /pulls?state=merged", undefined, "query/state must be equal to one of"],
  ["POST /deployments", undefined, "body must be object"],
  ["POST /deployments", { task: "deploy" }, "required property 'ref'"],
  ["POST /deployments", { ...DEPLOYMENT, autoMerge: false }, "body has no autoMerge"],
  ["POST /deployments", { ...DEPLOYMENT, auto_merge: "false" }, "body/auto_merge must be boolean"],
  ["POST /deployments/1/statuses", { state: "done" }, "body/state must be equal to one of"],
  ["POST /git/trees", { tree: [{ path: "a", contents: "" }] }, "body/tree/0 has no contents"],
  ["DELETE /deployments/1", { force: true }, "body "],
])("refuses %s with %j, though a fault would answer it", async (call, body, complaint) => {
  const github = await GitHub.start();
  github.fault(/./, [200, {}]);
  expect(await send(github, call, body)).toBe(422);
  expect(github.takeSurprises()).toEqual([expect.stringContaining(complaint)]);
});

test("takes any keys where the description lists none, and lists a deployment with its environment", async () => {
  const github = await GitHub.start();
  expect(await send(github, "POST /deployments", { ...DEPLOYMENT, payload: { any: { thing: 1 } } })).toBe(201);
  const reply = await fetch(`${github.url}/repos/acme/config/deployments?per_page=1`, {
    headers: { authorization: `token ${TOKEN}` },
  });
  expect(await reply.json()).toMatchObject([{ environment: "production" }]);
});
