// No failure of git or GitHub may pass for "there is none".
import { describe, expect, test } from "vitest";
import { inWorkspace } from "../../src/config/workspace.ts";
import { GitHubApi } from "../../src/github/api.ts";
import { Clone } from "../../src/github/clone.ts";
import { Unavailable } from "../../src/util/errors.ts";
import { DENIED, TOKEN } from "../support/github.js";
import { sparseCheckout, watchOrigin } from "../support/origin.js";
import { NO_SHELL } from "../support/platform.js";
import { CLEAN_ENV, configOf } from "../support/project.js";
import { Hosted } from "../support/runner.js";
import { hostedService, serviceTarget } from "../support/runner-service.js";

const GONE = "1".repeat(40);
const FILES = {
  ...configOf({ kind: "generic", files: ["conf/*"] }, { policy: { breaking: "block" } }),
  "conf/a.yml": "n: 1",
};

async function afterRollback() {
  const setup = await hostedService();
  await setup.ship("n: 1\nm: 1\n");
  await setup.ship("n: bad\nm: 1\n");
  await setup.run(setup.hosted.event("workflow_dispatch"), { command: "rollback" });
  return { ...setup, event: setup.hosted.push({ "app.yml": "n: bad\nm: 2\n" }) };
}

async function needingRestart() {
  const setup = await hostedService({}, configOf({ ...serviceTarget("app.yml"), restart: ["listen"] }));
  await setup.ship("listen: 80\n");
  return { ...setup, event: setup.hosted.push({ "app.yml": "listen: 81\n" }) };
}

test.skipIf(NO_SHELL).each([
  ["held", "shallow", afterRollback],
  ["restart-required", "shallow", needingRestart],
  ["restart-required", "sparse", needingRestart],
])("a deploy that is %s stays so in a %s checkout, whichever connections drop", async (outcome, kind, arrange) => {
  const { hosted, github, service, run, event } = await arrange();
  const [reloads, records] = [service.reloads, structuredClone(github.deployments)];
  const dropping = async (from, to) => {
    github.deployments.splice(0, Infinity, ...structuredClone(records));
    const checkout = kind === "sparse" ? sparseCheckout(hosted.origin, event.sha) : hosted.checkout(event.sha);
    const connections = watchOrigin(checkout, from, to);
    return { ...(await run(event, {}, { checkout })), connections: connections() };
  };
  const usual = await dropping(0);
  expect([usual.outputs.outcome, usual.connections > 0]).toEqual([outcome, true]);
  for (let nth = 1; nth <= usual.connections; nth++) {
    expect((await dropping(nth)).outputs.outcome, `connection ${nth}`).toBe(outcome);
    const { status, errors } = await dropping(nth, Infinity);
    expect([status, errors[0].message], `from ${nth} on`).toEqual([1, expect.stringMatching(/fetched.*Run the job/s)]);
  }
  expect(service.reloads).toBe(reloads);
});

describe.skipIf(NO_SHELL)("a shallow clone", () => {
  /** The checkout has the third of three commits. */
  async function withClone(work) {
    const hosted = await Hosted.with(FILES);
    const shas = [hosted.first, hosted.origin.commit(), hosted.origin.commit()];
    const checkout = hosted.checkout(shas[2]);
    const api = new GitHubApi({
      token: TOKEN,
      repository: "acme/config",
      url: hosted.github.url,
      wait: async () => {},
    });
    const open = (workspace) => {
      workspace.configureRemote({ pause: async () => {}, remedy: "" });
      return work({ clone: new Clone(workspace.git, api), github: hosted.github, checkout, shas });
    };
    return inWorkspace(checkout.root, open, CLEAN_ENV);
  }

  test("takes the remote's word for a missing commit, and asks once", () =>
    withClone(async ({ clone, checkout }) => {
      const connections = watchOrigin(checkout);
      expect([await clone.find(GONE), await clone.find(GONE), connections()]).toEqual([undefined, undefined, 1]);
    }));

  test("does not remember an outage", () =>
    withClone(async ({ clone, checkout, shas }) => {
      watchOrigin(checkout, 1, 3);
      await expect(clone.find(shas[0])).rejects.toThrow(Unavailable);
      expect((await clone.find(shas[0])).sha).toBe(shas[0]);
    }));

  test("looks through the history of a remote that cannot be asked by id", () =>
    withClone(async ({ clone, checkout, shas }) => {
      checkout.git("config", "protocol.version", "0");
      expect([(await clone.find(shas[0])).sha, await clone.find(GONE)]).toEqual([shas[0], undefined]);
    }));

  test("tries again for a branch's tip and for the history, and then gives up", () =>
    withClone(async ({ clone, github, checkout, shas }) => {
      github.fault(/compare/, [502, {}], Infinity);
      watchOrigin(checkout, 1, Infinity);
      await expect(clone.tipOf("refs/heads/main")).rejects.toThrow(Unavailable);
      await expect(clone.isAncestor(shas[0], shas[2])).rejects.toThrow("The history cannot be fetched");
      watchOrigin(checkout, 1, 2);
      expect(await clone.tipOf("refs/heads/main")).toBe(shas[2]);
      watchOrigin(checkout, 1, 2);
      expect(await clone.isAncestor(shas[0], shas[2])).toBe(true);
    }));

  test("makes each comparison once, and none for a parent", () =>
    withClone(async ({ clone, github, shas: [first, second, third] }) => {
      const pairs = [
        [first, third],
        [third, first],
        [first, third],
        [second, third],
        [third, second],
      ];
      const answers = await Promise.all(pairs.map((pair) => clone.isAncestor(...pair)));
      expect([answers, github.calls.length]).toEqual([[true, false, true, true, false], 1]);
    }));
});

test.skipIf(NO_SHELL)("a push whose earlier commit is out of reach is not planned as if all were new", async () => {
  const hosted = await Hosted.with(FILES);
  const event = hosted.push({ "conf/a.yml": null });
  const checkout = hosted.checkout(event.sha);
  watchOrigin(checkout, 1, Infinity);
  const { status, errors } = await hosted.run(event, {}, { checkout });
  expect([status, errors[0].message]).toEqual([1, expect.stringContaining("cannot be fetched")]);
});

test("an acceptance that may have been withdrawn does not count, and an outage fails no other plan", async () => {
  const hosted = await Hosted.with(FILES);
  const run = (event, env) => hosted.run(event, { comment: "false" }, { env });
  const harmless = hosted.pullRequest({ "conf/b.yml": "n: 1" });
  const breaking = hosted.pullRequest({ "conf/a.yml": null });
  const { changes } = (await run(breaking)).report;
  breaking.payload.pull_request.body = `pipegate: accept ${changes.map(({ id }) => id).join(" ")}`;

  hosted.github.fault(/pulls/, DENIED, 2);
  expect((await run(breaking)).status).toBe(0);
  expect((await run(breaking, { GITHUB_RUN_ATTEMPT: "2" })).report.error).toContain("`pull-requests: read`");
  hosted.github.fault(/pulls/, [502, {}], Infinity);
  expect((await run(breaking)).report.error).toContain("still accepts");
  expect((await run(harmless)).status).toBe(0);
});
