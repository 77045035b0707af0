// `runtime: olo`, with Redis and the workers in memory.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { REAL_HOST } from "../../../src/deploy/io/host.ts";
import { Rejected, Unreachable, Unsettled } from "../../../src/model/runtime-errors.ts";
import { configOf, Project } from "../../support/project.js";
import { checkFiles } from "../../support/review.js";
import { DEFAULT_TENANT, keyOf, labelIn, labelled, start, writtenBack } from "./stand-in.js";

const FILE = "config/chat.json";
const DEPLOY = {
  runtime: "olo",
  redis: "${REDIS_URL}",
  queues: "${OLO_QUEUE}",
  workers: ["one"],
  restart: { command: ["restart", "${PIPEGATE_URL}"] },
  health: { command: ["is-up", "${PIPEGATE_URL}"], hold: "4s" },
  timeout: "10s",
};
const targetOf = (deploy) =>
  configOf({ kind: "olo", files: ["config/*.json"], root: "config", deploy: { ...DEPLOY, ...deploy } });

class World {
  redis = new Map();
  env = { REDIS_URL: "redis://cache.invalid", OLO_QUEUE: "chat" };
  /** What each worker reads, and what each has loaded. */
  keys = [keyOf("chat"), keyOf("chat-debug")];
  runs = {};
  restarts = [];
  /** The id that each has for the first key's root node. */
  ids = {};
  /** Those whose restart command succeeds and does nothing. */
  stuck = new Set();
  /** Called around each write. */
  onWrite = (write) => write();
  project = new Project();
  #checks = {};

  constructor(deploy) {
    this.project.write({ ...targetOf(deploy), [FILE]: labelled("first") });
    const spies = [
      vi.spyOn(REAL_HOST, "transact").mockImplementation(async (transaction) => this.#transact(transaction)),
      vi.spyOn(REAL_HOST, "run").mockImplementation(async ({ argv }) => this.#command(...argv)),
    ];
    onTestFinished(() => spies.map((spy) => spy.mockRestore()));
  }

  #transact({ commands, isTrial }) {
    if (commands[0][0] === "GET")
      return commands.map(([, key]) => (this.redis.has(key) ? Buffer.from(this.redis.get(key)) : null));
    if (isTrial) return [];
    return this.onWrite(() =>
      commands.map(([, key, value]) => (value ? this.redis.set(key, String(value)) : this.redis.delete(key))),
    );
  }

  #command(name, worker) {
    if (name === "restart" && !this.stuck.has(worker)) {
      this.runs[worker] = start(this.redis, this.keys);
      this.restarts.push(`${worker}:${this.runs[worker][0]}`);
      this.ids[worker] = JSON.parse(this.redis.get(this.keys[0])).pipelines.chat.executionTree.id;
      this.#checks[worker] = 0;
    }
    // It lives for a moment after its write-back.
    const isDead =
      name === "is-up" && (!this.runs[worker] || (this.runs[worker][0] === "fatal" && ++this.#checks[worker] > 2));
    return { stdout: Buffer.of(), stderr: "", failure: isDead ? "failed" : undefined };
  }

  run(...args) {
    return this.project.report(args, { env: this.env });
  }

  async deploy(edits, ...flags) {
    this.project.commit(typeof edits === "string" ? { [FILE]: labelled(edits) } : edits);
    return (await this.run("deploy", ...flags)).deployments[0];
  }

  async state() {
    return (await this.run("status")).targets[0].state;
  }

  labels(pattern = /^(?!pipegate:|olo:)/) {
    return Object.fromEntries(
      [...this.redis].flatMap(([key, text]) => (pattern.test(key) ? [[key, labelIn(text)]] : [])),
    );
  }

  saved() {
    return Object.values(this.labels(/^pipegate:saved:/));
  }
}

async function deployed(deploy) {
  const world = new World(deploy);
  expect((await world.deploy()).outcome).toBe("deployed");
  world.restarts.length = 0;
  return world;
}

const PROVEN = { outcome: "deployed", verified: true };
const doubting = (text) => ({
  outcome: "deployed",
  verified: false,
  nodes: [{ detail: expect.stringContaining(text) }],
});

describe("proof", () => {
  test("a deploy, a rerun, drift and a rollback, on each worker in turn", async () => {
    const world = await deployed({ workers: ["one,two"] });
    expect(await world.deploy("second")).toMatchObject({ ...PROVEN, nodes: [{ url: "one" }, { url: "two" }] });
    expect(await world.deploy()).toMatchObject({ outcome: "unchanged", verified: true });
    expect(await world.state()).toBe("live");
    world.redis.set(keyOf("chat-debug"), JSON.stringify(labelled("by hand")));
    expect(await world.state()).toBe("drifted");
    expect((await world.run("rollback")).deployments).toMatchObject([PROVEN]);
    expect(world.restarts).toEqual(["one:second", "two:second", "one:first", "two:first"]);
    expect(world.saved()).toEqual(["by hand"]);
  });

  test("one worker's write-back does not speak for another", async () => {
    const world = await deployed({ workers: ["one", "two", "three"] });
    world.stuck.add("two");
    expect(await world.deploy("second")).toMatchObject({
      verified: false,
      reason: expect.stringMatching(/`two`.*No worker has loaded/),
    });
    expect(world.restarts).toEqual(["one:second", "one:first"]);
  });

  test("nor does a later one's, in a rollback that goes on past it", async () => {
    const world = await deployed({ workers: ["one", "two"] });
    await world.deploy("second");
    world.stuck.add("one");
    const [{ outcome, nodes }] = (await world.run("rollback", "--force")).deployments;
    expect([outcome, ...nodes]).toMatchObject([
      "failed",
      { runs: "unknown", verified: false },
      { runs: "new", verified: true },
    ]);
  });

  test("nor for a worker that the last deploy did not have", async () => {
    const world = await deployed();
    world.runs.two = ["old"];
    world.project.commit(targetOf({ workers: ["one", "two"] }));
    expect((await world.run("status")).targets[0].nodes.map(({ state }) => state)).toEqual(["live", "unverified"]);
  });

  test("a file that is a copy of a write-back is no write-back", async () => {
    const world = await deployed();
    world.stuck.add("one");
    const result = await world.deploy({ [FILE]: writtenBack(JSON.stringify(labelled("copy"))) });
    expect(result).toMatchObject({ outcome: "failed", verified: false });
  });

  test.each([
    ["`workers`", { workers: undefined, health: undefined }],
    ["`health.command`", { health: undefined }],
    ["`health.hold`", { health: { command: DEPLOY.health.command } }],
  ])("without %s it is unverified, and stays so", async (setting, deploy) => {
    const world = new World(deploy);
    expect(await world.deploy()).toMatchObject(doubting(setting));
    expect(await world.deploy()).toMatchObject({ outcome: "unchanged", verified: false });
    expect(await world.state()).toBe("unverified");
  });

  test("a worker that was down already, and dies after its write-back, is not verified", async () => {
    expect(await new World().deploy("fatal")).toMatchObject(doubting("not healthy"));
  });

  test("a change to a file that no queue loads is not verified", async () => {
    const result = await (await deployed()).deploy({ "config/mail.json": labelled("mail") });
    expect(result).toMatchObject({ ...doubting("no queue loads"), notes: ["None of the `queues` loads `mail.json`."] });
  });

  test("a worker with its debug queues off reads no twin", async () => {
    const world = new World();
    world.keys = [keyOf("chat")];
    expect(await world.deploy()).toMatchObject(PROVEN);
  });

  test("nor is a change to a twin's file verified then", async () => {
    const world = new World();
    world.keys = [keyOf("chat")];
    await world.deploy();
    expect(await world.deploy({ "config/chat-debug.json": labelled("loud") })).toMatchObject(
      doubting("debug queues are off"),
    );
    expect(await world.state()).toBe("unverified");
  });

  test("a deploy that was not verified vouches for no worker, until one is", async () => {
    const world = await deployed({ health: undefined });
    expect(await world.deploy(targetOf())).toMatchObject({ ...doubting("`--force`"), outcome: "unchanged" });
    expect(await world.state()).toBe("unverified");
    expect(await world.deploy({}, "--force")).toMatchObject(PROVEN);
    expect(await world.state()).toBe("live");
  });

  test("a queue that the worker does not read fails the deploy", async () => {
    const world = await deployed();
    world.env.OLO_QUEUE = "chat,mail";
    expect((await world.deploy({ "config/mail.json": labelled("mail") })).reason).toContain(keyOf("mail"));
    expect(Object.keys(world.labels())).toEqual(world.keys);
  });
});

describe("a failure", () => {
  test.each([
    ["dies after its write-back", "fatal", "did not stay healthy"],
    ["falls back on its own file", "unreadable", "`one`: Redis has another config"],
  ])("is undone, and goes no further, when the worker %s", async (_, label, reason) => {
    const world = await deployed({ workers: ["one", "two"] });
    expect(await world.deploy(label)).toMatchObject({
      outcome: "restored",
      verified: true,
      reason: expect.stringContaining(reason),
    });
    expect([world.restarts.length, world.runs]).toEqual([2, { one: ["first", "first"], two: ["first", "first"] }]);
    expect(await world.state()).toBe("live");
  });

  test.each([
    [
      "an edit by hand",
      (world) => {
        world.redis.set(keyOf("chat"), JSON.stringify(labelled("hotfix")));
        for (const worker of ["one", "two"]) world.runs[worker] = start(world.redis, world.keys);
      },
    ],
    ["a rotated variable", (world) => Object.assign(world.env, { LABEL: "after-rotation" })],
  ])("does not hide %s from a worker that its restore left alone", async (_, drift) => {
    const world = new World({ workers: ["one", "two"], variables: ["LABEL"] });
    world.env.LABEL = "before-rotation";
    await world.deploy("${LABEL}");
    drift(world);
    for (const edits of ["fatal", undefined]) {
      expect(await world.deploy(edits)).toMatchObject({
        outcome: "restored",
        nodes: [{ verified: true }, { verified: false, detail: "This worker was not seen to load it." }],
      });
      expect(await world.state()).toBe("unverified");
    }
    expect(await world.deploy("${LABEL}")).toMatchObject(PROVEN);
    expect([world.runs.two[0], await world.state()]).toEqual([world.env.LABEL, "live"]);
  });

  test("of a first deploy puts back what each key held, and restarts", async () => {
    const world = new World();
    world.keys = [keyOf("chat")];
    world.redis.set(keyOf("chat"), writtenBack(JSON.stringify(labelled("theirs"))));
    world.runs.one = ["theirs"];
    expect(await world.deploy("fatal")).toMatchObject({ outcome: "restored", verified: true });
    expect([world.restarts, world.labels()]).toEqual([["one:fatal", "one:theirs"], { [keyOf("chat")]: "theirs" }]);
  });

  test("of a first deploy is not called undone when the worker does not load the old keys", async () => {
    const world = new World();
    start(world.redis, world.keys);
    world.stuck.add("one");
    expect(await world.deploy()).toMatchObject({ outcome: "failed", verified: false });
    expect(Object.values(world.labels())).toEqual(["own file", "own file"]);
  });

  test.each([Rejected, Unreachable])("to write does not restart a worker for nothing: %o", async (Failure) => {
    const world = await deployed();
    world.onWrite = () => {
      throw new Failure("No.");
    };
    expect(await world.deploy("second")).toMatchObject({ outcome: "restored", reason: expect.stringContaining("No.") });
    expect(world.restarts).toEqual([]);
  });

  test("to hear the reply to a write is got over", async () => {
    const world = await deployed();
    world.onWrite = (write) => {
      world.onWrite = (next) => next();
      write();
      throw new Unsettled("Lost.");
    };
    expect(await world.deploy("second")).toMatchObject(PROVEN);
    expect(world.restarts).toEqual(["one:second"]);
  });
});

describe("the keys", () => {
  test("of every tenant, queue and twin are set at once, and no others", async () => {
    const world = new World({ key: "ai:<tenant>:<queue>:${VERSION}" });
    const labels = { chat: "first", "chat-debug": "loud", mail: "idle", "mail-debug": "idle" };
    const wanted = ["n", "7"].flatMap((tenant) =>
      Object.entries(labels).map(([queue, label]) => [`ai:${tenant}:${queue}:2`, label]),
    );
    Object.assign(world.env, { OLO_QUEUE: "chat, mail", VERSION: "2" });
    world.keys = wanted.map(([key]) => key);
    world.redis.set("olo:tenants", JSON.stringify([{ id: " n " }, { id: 7 }, { name: "none" }]));
    world.redis.set("ai:n:other:2", JSON.stringify(labelled("theirs")));
    world.onWrite = vi.fn((write) => write());
    const more = { "config/default.json": labelled("idle"), "config/chat-debug.json": labelled("loud") };
    expect(await world.deploy(more)).toMatchObject(PROVEN);
    expect(world.labels()).toEqual({ ...Object.fromEntries(wanted), "ai:n:other:2": "theirs" });
    expect(world.onWrite).toHaveBeenCalledOnce();
  });

  test("give all workers the same node ids, which last while the file does", async () => {
    const world = await deployed({ workers: ["one", "two"] });
    const { one } = world.ids;
    expect(world.ids).toEqual({ one, two: one });
    await world.deploy("fatal");
    expect(world.ids).toEqual({ one, two: one });
    await world.deploy({ [FILE]: labelled("first"), "config/chat-debug.json": labelled("loud") });
    expect([world.ids, world.runs.two]).toEqual([{ one, two: one }, ["first", "loud"]]);
  });

  test("of a new tenant are drift, even once a worker has loaded the right content into them", async () => {
    const world = await deployed({ workers: ["one", "two"] });
    expect((await world.deploy({ "notes.txt": "A later commit." })).outcome).toBe("unchanged");
    expect(await world.state()).toBe("live");
    world.redis.set("olo:tenants", JSON.stringify([{ id: DEFAULT_TENANT }, { id: "new" }]));
    expect(await world.state()).toBe("drifted");
    world.keys.push(keyOf("chat", "new"), keyOf("chat-debug", "new"));
    for (const key of world.keys) world.redis.set(key, world.redis.get(keyOf("chat")));
    expect(await world.state()).toBe("drifted");
    expect(await world.deploy()).toMatchObject(PROVEN);
    expect([world.restarts, await world.state()]).toEqual([["one:first", "two:first"], "live"]);
  });

  test.each([
    ["a tenant of the other's", { key: keyOf("<queue>") }, "refused"],
    ["a twin of the other's", { queues: "chat-debug", redis: "redis://CACHE.invalid:6379/0" }, "refused"],
    ["another tenant", { key: keyOf("<queue>", "vip") }, "planned"],
    ["another Redis", { redis: "redis://other.invalid" }, "planned"],
    ["variables that this run lacks", { redis: "${UNSET}" }, "planned"],
  ])("of two targets, where one has %s", async (_, deploy, outcome) => {
    const world = new World();
    const target = (root, own) => ({ kind: "olo", files: [`${root}/*.json`], root, deploy: { ...DEPLOY, ...own } });
    const targets = { all: target("config"), vip: target("vip", deploy) };
    const edits = { "pipegate.yml": JSON.stringify({ version: 1, targets }), "vip/chat.json": labelled("vip") };
    const result = await world.deploy(edits, "--target", "all", "--dry-run");
    expect([result.outcome, /`vip` sets/.test(result.reason)]).toEqual([outcome, outcome === "refused"]);
  });

  test("of another environment are left alone, unless the deploy is forced", async () => {
    const world = await deployed({ workers: "${WORKER:-one}" });
    const staging = (...flags) => world.deploy({}, "--environment", "staging", ...flags);
    world.project.commit({ [FILE]: labelled("untested"), "config/mail.json": labelled("mail") });
    Object.assign(world.env, { WORKER: "stage", OLO_QUEUE: "chat,mail" });
    expect(await staging()).toMatchObject({ outcome: "refused", reason: expect.stringContaining("`production`") });
    expect(Object.values(world.labels())).toEqual(["first", "first"]);
    expect((await staging("--force", "--dry-run")).outcome).toBe("planned");
    world.env.OLO_QUEUE = "mail";
    expect((await staging("--dry-run")).outcome).toBe("planned");
  });

  test("of a renamed queue do not get default.json in a rollback", async () => {
    const world = new World();
    await world.deploy({ "config/default.json": labelled("idle") });
    world.env.OLO_QUEUE = "talk";
    world.keys = [keyOf("talk")];
    await world.deploy({ [FILE]: null, "config/talk.json": labelled("second") });
    const refusal = { outcome: "refused", reason: expect.stringContaining("no queue would load `chat.json`") };
    for (const flags of [[], ["--force"]])
      expect((await world.run("rollback", ...flags)).deployments).toMatchObject([refusal]);
    expect(world.runs.one).toEqual(["second"]);
    world.env.OLO_QUEUE = "chat";
    world.keys = [keyOf("chat")];
    expect((await world.run("rollback")).deployments).toMatchObject([PROVEN]);
    expect(world.runs.one).toEqual(["first"]);
  });

  test.each([
    ["For Acme-Corp. Be brief.", false],
    ["For Earlier-Name. Be brief.", false],
    ["For Acme-Corp. Be kind.", true],
    ["Only for Acme-Corp. Be brief.", true],
    ["For Acme-Corp. No refunds. Be brief.", true],
    ["For Acme-Corp/EU. Be brief.", true],
    ["For Earlier-Name. No refunds. Be brief.", true],
  ])("that hold %j where the file has a variable are copied: %s", async (label, isCopied) => {
    const world = new World({ variables: ["BRAND"] });
    world.env.BRAND = "Acme-Corp";
    await world.deploy("For ${BRAND}. Be brief.");
    world.redis.set(keyOf("chat"), JSON.stringify(labelled(label)));
    expect(await world.deploy()).toMatchObject(PROVEN);
    expect(world.saved()).toEqual(isCopied ? [label] : []);
  });

  test("of a queue whose file goes get default.json, or the deploy is refused", async () => {
    const world = await deployed();
    const renamed = { [FILE]: null, "config/talk.json": labelled("first") };
    expect(await world.deploy(renamed)).toMatchObject({
      outcome: "refused",
      reason: expect.stringContaining("`chat` has no"),
    });
    expect(await world.deploy({ "config/default.json": labelled("idle") })).toMatchObject(PROVEN);
    expect(world.runs.one).toEqual(["idle", "idle"]);
    expect((await world.run("rollback")).deployments).toMatchObject([PROVEN]);
    expect([world.runs.one, world.saved()]).toEqual([["first", "first"], []]);
    expect((await world.deploy()).outcome).toBe("held");
  });

  test("of a queue that is newer than a rollback's content stay", async () => {
    const world = await deployed();
    world.env.OLO_QUEUE = "chat,mail";
    world.keys.push(keyOf("mail"), keyOf("mail-debug"));
    expect(await world.deploy({ [FILE]: labelled("second"), "config/mail.json": labelled("mail") })).toMatchObject(
      PROVEN,
    );
    expect((await world.run("rollback")).deployments).toMatchObject([doubting("no file for `mail`")]);
    expect(world.runs.one).toEqual(["first", "first", "mail", "mail"]);
  });

  test("follow a rollback of one pipeline", async () => {
    const world = new World();
    const mail = (label) => ({ "config/mail.json": JSON.stringify(labelled(label)).replaceAll('"chat"', '"mail"') });
    world.env.OLO_QUEUE = "chat,mail";
    world.keys = [keyOf("chat"), keyOf("mail")];
    await world.deploy(mail("old mail"));
    await world.deploy({ [FILE]: labelled("second"), ...mail("new mail") });
    expect((await world.run("rollback", "--only", "mail")).deployments).toMatchObject([PROVEN]);
    expect(world.runs.one).toEqual(["second", "old mail"]);
  });

  test("are left alone by a dry run and by status", async () => {
    const world = await deployed();
    const before = new Map(world.redis);
    expect((await world.deploy("second", "--dry-run")).outcome).toBe("planned");
    expect([await world.state(), world.redis, world.restarts]).toEqual(["live", before, []]);
  });

  test("get a variable's value, and a rotated one, of which nothing keeps a copy", async () => {
    const world = new World({ variables: ["API_KEY"] });
    world.env.API_KEY = "before-rotation";
    await world.deploy("${API_KEY}");
    world.env.API_KEY = "after-rotation";
    const report = await world.run("deploy");
    expect(report.deployments).toMatchObject([PROVEN]);
    expect([world.runs.one[0], world.saved()]).toEqual(["after-rotation", []]);
    expect(report.stdout + report.stderr).not.toContain("-rotation");
  });

  test("in another Redis are another node's, and another environment's refuse a rollback", async () => {
    const world = await deployed();
    await world.deploy("second");
    world.env.REDIS_URL = "redis://staging.invalid";
    await world.run("deploy", "--environment", "staging");
    const [{ outcome, reason }] = (await world.run("rollback")).deployments;
    expect([outcome, reason]).toEqual(["refused", expect.stringContaining("staging")]);
  });
});

test.each([
  [{ restart: undefined }, "Add `restart.command`"],
  [{ urls: ["http://worker.invalid"] }, "under `workers`"],
  [{ batch: 2 }, "one at a time"],
  [{ key: "olo:config" }, "<queue>"],
  [{ queues: undefined }, "queues"],
])("the settings %j are refused", async (deploy, message) => {
  await expect(checkFiles({ ...targetOf(deploy), [FILE]: labelled("first") })).rejects.toMatchObject({
    findings: [{ message: expect.stringContaining(message) }],
  });
});
