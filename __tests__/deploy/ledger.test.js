import fs from "node:fs";
import { expect, test } from "vitest";
import { FileLedger } from "../../src/deploy/ledger/file.ts";
import { LedgerBusy } from "../../src/deploy/ledger/ledger.ts";
import { Project } from "../support/project.js";
import { sha256, startFleet } from "../support/service.js";

const FILE = ".pipegate/ledger.jsonl";
const scope = { target: "app", environment: "production" };

/** Format 1, as users have stored it. Every later release must read exactly this. */
const formatOne = (commit, digest) =>
  [
    `{"event":"start","id":"0a1b2c3d4e5f","formatVersion":1,"target":"app","environment":"production","action":"deploy","commit":"${commit}","content":{"commit":"${commit}","files":["conf/**"],"root":"conf","digest":"${digest}"},"nodes":["0123456789ab"],"actor":"ci","time":"2026-01-02T03:04:05.000Z","restarts":false}`,
    '{"event":"end","id":"0a1b2c3d4e5f","formatVersion":1,"time":"2026-01-02T03:04:06.000Z","outcome":"deployed","verified":true}',
    "",
  ].join("\n");

test("a record of format 1 still leads to its content", async () => {
  const { project, ship, run, live } = await startFleet();
  const commit = project.commit({ "conf/app.yml": "n: 1\n" });
  project.write({ [FILE]: formatOne(commit, sha256(`${sha256("n: 1\n")} app.yml\0`)), ".pipegate/.gitignore": "*" });
  expect(await ship("n: 2\n")).toMatchObject({ from: commit, changes: [{ action: "modified" }] });
  expect([(await run("rollback")).to, live()]).toEqual([commit, ["n: 1\n"]]);
});

const stored = formatOne("a".repeat(40), "b");

test("a line that a crash cut short leaves its run unfinished, and later lines whole", async () => {
  const ledger = new FileLedger(new Project({ [FILE]: stored.slice(0, -30) }).root);
  const [first] = await ledger.read(scope);
  await ledger.end(await ledger.begin(first.start), { outcome: "restored", verified: false });
  const endings = await Promise.all((await ledger.read(scope)).map((record) => record.ending()));
  expect(endings).toEqual([{ outcome: "restored", verified: false }, undefined]);
});

test.each([
  ["a later format", stored.replace('"formatVersion":1', '"formatVersion":2'), "Upgrade pipegate"],
  ["a commit that is no id", stored.replace("aaaa", "--up"), "Line 1 of"],
  ["a merge conflict", `${stored}<<<<<<< HEAD\n`, "Line 3 of"],
])("%s is an error, not an empty history", async (_, text, message) => {
  await expect(new FileLedger(new Project({ [FILE]: text }).root).read(scope)).rejects.toThrow(message);
});

test("a lock excludes its own scope alone, and keeps the folder out of git", async () => {
  const project = new Project();
  project.commit({ "a.txt": "" });
  const ledger = new FileLedger(project.root);
  const unlock = await ledger.lock(scope);
  await expect(ledger.lock(scope)).rejects.toThrow(LedgerBusy);
  await (await ledger.lock({ ...scope, environment: "staging" }))();
  expect(project.git("status", "--porcelain")).toBe("");
  await unlock();
  await (await ledger.lock(scope))();
  expect(fs.readdirSync(project.path(".pipegate/locks"), { recursive: true })).toHaveLength(2);
});
