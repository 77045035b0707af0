// `runtime: olo` against a real Redis, with a stand-in for the worker.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { certificateOf } from "../../../support/certificates.js";
import { eventually, freePort } from "../../../support/loopback.js";
import { configOf, Project } from "../../../support/project.js";
import { keyOf, labelIn, labelled, start } from "../stand-in.js";
import { commandsFor } from "./commands.js";
import { startRedis } from "./redis.js";

const FILE = "config/chat.json";
const KEYS = ["north", "south"].flatMap((tenant) => ["chat", "chat-debug"].map((queue) => keyOf(queue, tenant)));

async function setUp(more, ...flags) {
  const { redis, stored, port } = await startRedis(...flags);
  redis("SET", "olo:tenants", JSON.stringify([{ id: "north" }, { id: "south" }]));
  const starts = [];
  const client = { get: (key) => redis("GET", key), set: (key, text) => redis("SET", key, text) };
  const restart = () => starts.push(start(client, KEYS)[0]);
  const commands = await commandsFor({ restart, isUp: () => starts.at(-1) !== "fatal" }, "200ms");
  const deploy = {
    runtime: "olo",
    redis: "${REDIS_URL}",
    queues: "chat",
    workers: "one",
    ...commands,
    interval: "100ms",
    timeout: "8s",
    ...more,
  };
  const project = new Project(configOf({ kind: "olo", files: ["config/*.json"], root: "config", deploy }));
  const env = { REDIS_URL: `redis://127.0.0.1:${port}` };
  const run = (...args) => project.report(args, { env });
  return {
    redis,
    port,
    env,
    starts,
    project,
    run,
    stored,
    labels: (pattern = "[ns]*:config:*") => Object.values(stored(pattern)).map(labelIn).sort(),
    async deploy(label, ...args) {
      project.commit({ [FILE]: labelled(label) });
      return (await run("deploy", ...args)).deployments[0];
    },
  };
}

test("a dry run, a failed first deploy, two deploys, a restore, drift and a rollback", async () => {
  const { redis, deploy, run, labels, stored, starts } = await setUp();
  redis("SET", KEYS[0], JSON.stringify(labelled("théirs")));
  const before = stored("*");
  expect((await deploy("first", "--dry-run")).outcome).toBe("planned");
  expect(stored("*")).toEqual(before);

  expect((await deploy("fatal")).outcome).toBe("restored");
  expect([labels(), labels("pipegate:saved:*")]).toEqual([["own file", "own file", "own file", "théirs"], ["théirs"]]);

  expect(await deploy("first")).toMatchObject({ outcome: "deployed", verified: true });
  expect(await deploy("Réponse")).toMatchObject({ outcome: "deployed", verified: true });
  expect(await deploy("unreadable")).toMatchObject({ outcome: "restored", verified: true });
  expect([labels(), (await run("status")).targets[0].state]).toEqual([Array(4).fill("Réponse"), "live"]);
  redis("DEL", KEYS[3]);
  expect(await run("status")).toMatchObject({ status: 1, targets: [{ state: "drifted" }] });
  expect((await run("rollback")).deployments).toMatchObject([{ outcome: "deployed", verified: true }]);
  expect(starts).toEqual(["fatal", "théirs", "first", "Réponse", "own file", "Réponse", "first"]);
});

test.each([
  ["is full", () => ["CONFIG", "SET", "maxmemory", "1"], "OOM"],
  ["is a replica", async () => ["REPLICAOF", "127.0.0.1", String(await freePort())], "READONLY"],
  ["allows no write", () => ["ACL", "SETUSER", "default", "-set"], "NOPERM"],
  ["allows no transaction", () => ["ACL", "SETUSER", "default", "-multi"], "NOPERM"],
  ["has a list under a key", () => ["RPUSH", keyOf("chat", "south"), "item"], "WRONGTYPE"],
  ["does not answer", () => ["CLIENT", "PAUSE", "9000"], "no answer within 1 s"],
])("nothing is written or restarted when Redis %s", async (_, command, reason) => {
  const { redis, deploy, starts } = await setUp({ timeout: "1s" });
  redis(...(await command()));
  expect(await deploy("first")).toMatchObject({ outcome: "refused", reason: expect.stringContaining(reason) });
  expect([redis("KEYS", "north*"), starts]).toEqual(["", []]);
});

test("a cancellation ends a wait for Redis", async () => {
  const { redis, project, env } = await setUp({ timeout: "1h" });
  project.commit({ [FILE]: labelled("first") });
  redis("CLIENT", "PAUSE", "3600000", "WRITE");
  const run = project.run(["deploy"], { env });
  await eventually(() => redis("INFO", "clients").includes("blocked_clients:1"));
  run.child.kill("SIGTERM");
  expect(await run).toMatchObject({ status: 1, stdout: expect.stringContaining("cancelled") });
});

test("a password is used, and is in no output or record, even with DEBUG set", async () => {
  const { redis, deploy, run, env, port, project } = await setUp();
  redis("ACL", "SETUSER", "ci", "on", ">open/sesame", "~*", "+@all");
  const [right, wrong] = ["open%2Fsesame", "shut-sesame"].map((word) => `redis://ci:${word}@127.0.0.1:${port}`);
  Object.assign(env, { DEBUG: "*", REDIS_URL: wrong });
  expect((await deploy("first")).reason).toContain("WRONGPASS");
  const printed = [await run("deploy")];
  env.REDIS_URL = right;
  printed.push(await run("deploy"), await run("status"));
  expect(printed.map(({ status }) => status)).toEqual([1, 0, 0]);
  expect(JSON.stringify(printed)).not.toContain("sesame");
  const records = execFileSync("grep", ["-rh", "", project.path(".pipegate")], { encoding: "utf8" });
  expect([records.includes("deployed"), records.includes("sesame")]).toEqual([true, false]);
});

test("rediss:// goes by `tls`", async () => {
  const { cert, key } = certificateOf("cache");
  const [files, port] = [new Project({ cert, key }), String(await freePort())];
  const flags = ["--tls-port", port, "--tls-cert-file", files.path("cert"), "--tls-key-file", files.path("key")];
  const { deploy, env } = await setUp({ tls: { ca: "${CA}" } }, ...flags, "--tls-auth-clients", "no");
  Object.assign(env, { REDIS_URL: `rediss://127.0.0.1:${port}`, CA: certificateOf("another").cert });
  expect((await deploy("first")).reason).toMatch(/No connection.*CERT/);
  env.CA = cert;
  expect(await deploy("first")).toMatchObject({ outcome: "deployed", verified: true });
});
