import { describe, expect, onTestFinished, test, vi } from "vitest";
import { freezeOn } from "../../src/deploy/ledger/freezes.ts";
import { historyOf } from "../../src/deploy/ledger/history.ts";
import { LedgerBusy } from "../../src/deploy/ledger/ledger.ts";
import { GitHubApi } from "../../src/github/api.ts";
import { GitHubLedger } from "../../src/github/ledger/github-ledger.ts";
import { BOT, DENIED, GitHub, LOST, TOKEN } from "../support/github.js";

const SCOPE = { target: "app", environment: "staging" };
const DEPLOYED = { outcome: "deployed", verified: true };
const commit = (n) => String(n).padStart(40, "a");

function startOf(n, { content = n, ...rest } = {}) {
  const files = { commit: commit(content), files: ["app.yml"], root: ".", digest: `digest-${content}` };
  const by = { actor: "octocat", time: "2026-01-01T00:00:00.000Z" };
  return { formatVersion: 1, ...SCOPE, action: "deploy", commit: commit(n), content: files, nodes: [], ...by, ...rest };
}

async function setUp() {
  const github = await GitHub.start();
  const warnings = [];
  const open = (env = {}) => {
    const api = new GitHubApi({ token: TOKEN, repository: "acme/config", url: github.url, wait: async () => {} });
    return new GitHubLedger(api, { env, home: ".", warn: (message) => warnings.push(message) });
  };
  const begin = async (start, ledger = open()) => {
    await ledger.lock(start);
    return ledger.begin(start);
  };
  const record = async (start, ending = DEPLOYED, ledger = open()) => ledger.end(await begin(start, ledger), ending);
  const live = async (env) => (await historyOf(await open(env).read(SCOPE))).live?.start.commit;
  /** Adds successful deployments like the newest, without a request for each. */
  const repeat = (starts) => {
    const [model] = github.deployments;
    for (const payload of starts)
      github.deployments.unshift({ ...model, id: github.nextId(), sha: payload.commit, payload });
  };
  return { github, warnings, open, begin, record, live, repeat };
}

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

describe("records", () => {
  test("read back as they were written, apart for each target and environment, and retire no other", async () => {
    const { github, open, record } = await setUp();
    const failed = { outcome: "restart-required", verified: false };
    await record(startOf(1));
    await record(startOf(2), failed);
    await record(startOf(3, { target: "other" }));
    await record(startOf(4, { environment: "production" }));
    const records = await open().read(SCOPE);
    expect(records.map(({ start }) => start)).toEqual([startOf(2), startOf(1)]);
    expect(await Promise.all(records.map((each) => each.ending()))).toEqual([failed, DEPLOYED]);
    expect(github.deployments.map(({ statuses }) => statuses[0].state)).toEqual([
      "success",
      "success",
      "failure",
      "success",
    ]);
  });

  test("are read in the same order when GitHub lists the oldest first, and with payloads as text", async () => {
    const { github, record, live, repeat } = await setUp();
    await record(startOf(1));
    repeat(range(2, 250).map((n) => startOf(n)));
    for (const row of github.deployments.reverse()) row.payload = JSON.stringify(row.payload);
    expect(await live()).toBe(commit(250));
  });

  test("stay successful under an inactive status, unless that is all that GitHub has kept", async () => {
    const { github, record, live } = await setUp();
    await record(startOf(1));
    const { statuses } = github.deployments[0];
    statuses.unshift({ id: github.nextId(), state: "inactive", creator: { login: BOT } });
    expect(await live()).toBe(commit(1));
    statuses.splice(1);
    expect(await live()).toBeUndefined();
  });

  test.each([
    ["a stranger ended it", (row) => ({ ...row, statuses: [{ ...row.statuses[0], creator: { login: "stranger" } }] })],
    ["its state contradicts its outcome", (row) => ({ ...row, statuses: [{ ...row.statuses[0], state: "failure" }] })],
  ])("are unfinished when %s", async (_, spoil) => {
    const { github, open, record } = await setUp();
    for (const n of [1, 2]) await record(startOf(n));
    github.deployments[0] = spoil(github.deployments[0]);
    const { live, unsettled } = await historyOf(await open().read(SCOPE));
    expect([live.start.commit, unsettled.length]).toEqual([commit(1), 1]);
  });

  test.each([
    ["a stranger made it", { creator: { login: "stranger" } }, "PIPEGATE_TRUST"],
    ["its author's account is gone", { creator: null }, "`ghost`"],
    ["it is of another commit than it says", { sha: commit(9) }, "Delete it"],
    ["it names an option as a commit", { payload: { ...startOf(2), content: { commit: "--all" } } }, "Delete it"],
    ["its payload is no JSON", { payload: "{" }, "Delete it"],
    ["it has no payload", { payload: null }, "Delete it"],
  ])("stop whatever has to know one, and nothing else, when %s", async (_, damage, remedy) => {
    const { github, open, record, live, repeat } = await setUp();
    for (const n of [1, 2]) await record(startOf(n));
    const [sound] = github.deployments;
    github.deployments[0] = { ...sound, ...damage };
    await expect(live()).rejects.toThrow(remedy);
    await expect(open().lock(SCOPE)).rejects.toThrow(`the deployment ${sound.id}`);
    await record(startOf(1, { target: "other" }));

    repeat([startOf(3)]);
    github.deployments[0].task = sound.task;
    expect(await live()).toBe(commit(3));
  });

  test("of an app count once it is named, or the token is its own", async () => {
    const { github, record, live } = await setUp();
    github.login = "release-app[bot]";
    await record(startOf(1));
    expect(await live()).toBe(commit(1));
    github.login = BOT;
    await expect(live()).rejects.toThrow("`release-app[bot]`");
    expect(await live({ PIPEGATE_TRUST: "someone, release-app[bot]" })).toBe(commit(1));
    github.fault(/collaborators/, [500, {}], Infinity);
    await expect(live()).rejects.toThrow("Try again later");
  });

  test("of a later pipegate are not passed over", async () => {
    const { record, live } = await setUp();
    await record(startOf(1));
    await expect(record(startOf(2, { formatVersion: 2 })).then(live)).rejects.toThrow("Upgrade pipegate");
  });

  test("name the permission that reading them takes", async () => {
    const { github, live } = await setUp();
    github.fault(/deployments/, DENIED);
    await expect(live()).rejects.toThrow("`deployments: read`");
  });

  test("are made once when replies are lost", async () => {
    const { github, record, live } = await setUp();
    github.fault(/POST \/deployments$/, LOST);
    github.fault(/POST .*statuses/, [502, {}], 5);
    await record(startOf(1));
    expect([github.deployments.length, await live()]).toEqual([1, commit(1)]);
  });

  test("are not taken for made when GitHub merges instead", async () => {
    const { github, record } = await setUp();
    github.fault(/POST \/deployments$/, [202, { message: "Auto-merged" }]);
    await expect(record(startOf(1))).rejects.toThrow("created no deployment");
  });
});

describe("a long history", () => {
  test("costs a deploy no more requests than a short one", async () => {
    const { github, open, record, repeat } = await setUp();
    const cost = async (n) => {
      const [ledger, before] = [open(), github.calls.length];
      await ledger.lock(SCOPE);
      await historyOf(await ledger.recent(SCOPE.environment));
      await ledger.end(await ledger.begin(startOf(n)), DEPLOYED);
      return github.calls.length - before;
    };
    await record(startOf(1));
    const short = await cost(2);
    repeat(range(3, 3000).map((n) => startOf(n)));
    expect([short, await cost(3001)]).toEqual([6, 6]);
  });

  test("of pushes that changed nothing does not bury the deployment to return to", async () => {
    const { open, record, repeat } = await setUp();
    for (const n of [1, 2]) await record(startOf(n));
    repeat(range(3, 700).map((n) => startOf(n, { content: 2 })));
    const commits = (await open().read(SCOPE)).map(({ start }) => start.commit);
    expect(commits).toEqual([...range(681, 700).reverse(), 2, 1].map(commit));
  });
});

describe("targets that a run leaves alone", () => {
  const scopeOf = (target) => ({ ...SCOPE, target });
  const idle = (n, target) => startOf(n, { target, content: 1 });

  async function confirm(ledger, n, names) {
    for (const name of names) await ledger.lock(scopeOf(name));
    await ledger.confirm(names.map((name) => ({ start: idle(n, name), verified: name === "app" })));
  }

  test("share a deployment, and each reads back as a record of its own", async () => {
    const { github, open } = await setUp();
    await confirm(open(), 2, ["app", "jobs"]);
    const records = await open().recent(SCOPE.environment);
    expect([github.deployments.length, records.map(({ start }) => start)]).toEqual([
      1,
      [idle(2, "app"), idle(2, "jobs")],
    ]);
    expect(await Promise.all(records.map((each) => each.ending()))).toEqual([
      { outcome: "unchanged", verified: true },
      { outcome: "unchanged", verified: false },
    ]);
  });

  test("are spread over several when one payload would be too long", async () => {
    const { github, open } = await setUp();
    await confirm(open(), 2, range(1, 400).map(String));
    const lengths = github.deployments.map(({ payload }) => JSON.stringify(payload).length);
    expect([lengths.length, Math.max(...lengths) < 32_000]).toEqual([3, true]);
    expect(await open().recent(SCOPE.environment)).toHaveLength(400);
  });

  test("never cover a deployment that came since the run looked", async () => {
    const { open, record, live } = await setUp();
    await record(startOf(1));
    const slow = open();
    for (const name of ["app", "jobs"]) await slow.lock(scopeOf(name));
    await record(startOf(3));
    const starts = ["app", "jobs"].map((name) => ({ start: idle(2, name), verified: true }));
    await expect(slow.confirm(starts)).rejects.toThrow(LedgerBusy);
    expect(await live()).toBe(commit(3));
  });

  test("are not left unfinished by a run that is killed", async () => {
    const { github, open, record } = await setUp();
    await record(startOf(1));
    await confirm(open(), 2, ["app", "jobs"]);
    github.deployments[0].statuses.length = 0;
    const { live, unsettled } = await historyOf(await open().read(SCOPE));
    expect([live.start.commit, unsettled]).toEqual([commit(1), []]);
  });

  test("stop every run when their record is damaged, as it may have been about any target", async () => {
    const { github, open, live } = await setUp();
    await confirm(open(), 2, ["app", "jobs"]);
    github.deployments[0].payload = "{";
    await expect(live()).rejects.toThrow("Delete it");
  });

  test("keep their commit below any number of other targets' records", async () => {
    const { github, open, record, live } = await setUp();
    await record(startOf(1));
    await confirm(open(), 2, ["app", "jobs"]);
    await confirm(open(), 3, ["web", "jobs"]);
    for (const _ of range(1, 250)) github.deployments.unshift({ ...github.deployments[0], id: github.nextId() });
    expect(await live()).toBe(commit(2));
  });
});

describe("freezes", () => {
  const freezeOf = (action) => ({
    formatVersion: 1,
    action,
    environment: "staging",
    targets: ["app"],
    commit: commit(1),
    actor: "a",
    time: "",
  });
  const isFrozen = async (ledger) => freezeOn(await ledger.freezes("staging"), ["app"]) !== undefined;

  test("stay in doubt: a stranger's freeze counts, and its unfreeze does not", async () => {
    const { github, open, warnings } = await setUp();
    github.login = "stranger";
    for (const action of ["freeze", "unfreeze"]) await open().addFreeze(freezeOf(action));
    github.login = BOT;
    expect([await isFrozen(open()), warnings]).toEqual([true, [expect.stringContaining("PIPEGATE_TRUST")]]);
    await open().addFreeze(freezeOf("unfreeze"));
    expect(await isFrozen(open())).toBe(false);
    github.deployments[0].payload = "{";
    expect(await isFrozen(open())).toBe(true);
  });
});

describe("one deploy at a time", () => {
  const RUN = { GITHUB_RUN_ID: "5", GITHUB_RUN_ATTEMPT: "1" };
  const OTHER_RUN = { GITHUB_RUN_ID: "6" };
  const EXITED = 2 ** 30;

  test.each([
    ["its run is in progress, and silent", true, { run: { status: "in_progress", run_attempt: 1 }, silence: 3500 }],
    ["its run has completed", false, { run: { status: "completed", run_attempt: 1 } }],
    ["its run is in a later attempt", false, { run: { status: "in_progress", run_attempt: 2 } }],
    ["it is this run's earlier attempt", false, { env: { ...RUN, GITHUB_RUN_ATTEMPT: "2" } }],
    ["it is another job of this attempt", true, { env: RUN }],
    ["only its fresh heartbeat tells", true, { silence: 100 }],
    ["its heartbeat has stopped", false, { silence: 200 }],
    ["its process, on another machine, has an id that is free here", true, { holder: { pid: EXITED, machine: "far" } }],
    ["its process on this Linux machine is gone", process.platform !== "linux", { holder: { pid: EXITED } }],
  ])("an unfinished record, when %s, blocks: %s", async (_, blocks, { run, silence = 0, holder, env = OTHER_RUN }) => {
    const { github, open, begin } = await setUp();
    await begin(startOf(1), open(RUN));
    const [{ payload, statuses }] = github.deployments;
    github.runs.set(5, run);
    Object.assign(payload.holder, holder);
    statuses[0].created_at = new Date(Date.now() - silence * 1000).toISOString();

    const refusal = await open(env)
      .lock(SCOPE)
      .catch((error) => error);
    expect([refusal instanceof LedgerBusy, statuses[0].state]).toEqual([blocks, blocks ? "in_progress" : "error"]);
    expect((await historyOf(await open().read(SCOPE))).unsettled).toHaveLength(1);
  });

  test("of several that begin together exactly one goes on, and it still blocks the next", async () => {
    const { open } = await setUp();
    const ledgers = range(1, 4).map(() => open());
    for (const ledger of ledgers) await ledger.lock(SCOPE);
    const results = await Promise.allSettled(ledgers.map((ledger, n) => ledger.begin(startOf(n))));
    expect(results.map(({ reason }) => reason instanceof LedgerBusy).sort()).toEqual([false, true, true, true]);
    expect((await historyOf(await open().read(SCOPE))).unsettled).toHaveLength(1);
    await expect(open().lock(SCOPE)).rejects.toThrow(LedgerBusy);
  });

  test("a run withdraws when another has come and gone since it looked", async () => {
    const { open, record, live } = await setUp();
    const slow = open();
    await slow.lock(SCOPE);
    await record(startOf(2));
    await expect(slow.begin(startOf(1))).rejects.toThrow(LedgerBusy);
    expect(await live()).toBe(commit(2));
  });

  test("a long deploy keeps its heartbeat, and none lands after its end", async () => {
    const { github, open, begin } = await setUp();
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    onTestFinished(() => vi.useRealTimers());
    const ledger = open();
    const id = await begin(startOf(1), ledger);
    vi.advanceTimersByTime(100_000);
    await ledger.end(id, DEPLOYED);
    expect(github.deployments[0].statuses.map(({ state }) => state)).toEqual([
      "success",
      ...Array(3).fill("in_progress"),
    ]);
  });

  test("three minutes of waiting cost few requests", async () => {
    const { github, open, begin } = await setUp();
    await begin(startOf(1));
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    github.runs.set(5, { status: "in_progress" });
    github.deployments[0].payload.holder.run = 5;
    const [ledger, before] = [open(), github.calls.length];
    for (let looks = 0; looks < 90; looks++, vi.advanceTimersByTime(2000)) {
      await expect(ledger.lock(SCOPE)).rejects.toThrow("Workflow run 5");
    }
    expect(github.calls.length - before).toBeLessThan(60);
  });
});
