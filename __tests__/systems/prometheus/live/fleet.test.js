// Three Prometheus servers, each with a disk of its own.
import fs from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../../../support/project.js";
import { mainConfig, startNginx } from "../../generic/live/nginx.js";
import { LOADS_RULES, RULES, repositoryFor, rules } from "./repository.js";
import { startPrometheus } from "./server.js";

const [GOOD, BAD] = ["up == 0", "up == 1"];
const VERIFIED = { outcome: "deployed", verified: true };
/** Where a real fleet would use rsync, this finds a node's disk by its port. */
const COPY = 'cp -R "$PIPEGATE_DIR/." "$DISKS/$(echo "$PIPEGATE_URL" | cut -d: -f3)/"';

const startThree = (files) => Promise.all([1, 2, 3].map(() => startPrometheus({ files })));
const expressionIn = (text) => /up == \d/.exec(text)?.[0];
const loadedOn = (servers) => Promise.all(servers.map((server) => server.rules().then(expressionIn, () => "down")));
const storedOn = (servers) => servers.map(({ disk }) => expressionIn(disk.read(RULES)));
const runsOf = ({ nodes }) => nodes.map(({ runs }) => runs);

async function fleetWithGoodRules() {
  const servers = await startThree(LOADS_RULES);
  const disks = new Project();
  for (const { url, disk } of servers) fs.symlinkSync(disk.root, disks.path(new URL(url).port));
  const deploy = {
    urls: servers.map(({ url }) => url),
    publish: { command: ["sh", "-c", COPY], "per-node": true },
    batch: [1, 2],
    health: { path: "/-/ready" },
    timeout: "5s",
  };
  const repository = repositoryFor(servers[0], deploy, {}, { DISKS: disks.root });
  expect(await repository.deploy({ [RULES]: rules(GOOD) })).toMatchObject(VERIFIED);
  expect(await loadedOn(servers)).toEqual([GOOD, GOOD, GOOD]);
  return { servers, repository };
}

test("what the first batch rejects never reaches the disks of the second", async () => {
  const { servers, repository } = await fleetWithGoodRules();
  const writtenAt = () => servers.slice(1).map(({ disk }) => fs.statSync(disk.path(RULES)).mtimeMs);
  const before = writtenAt();

  const result = await repository.deploy({ [RULES]: rules(BAD, 'labels: {a: "{{ nope }}"}') });
  expect(result).toMatchObject({ outcome: "restored", verified: true });
  expect(await loadedOn(servers)).toEqual([GOOD, GOOD, GOOD]);
  expect([storedOn(servers), writtenAt()]).toEqual([[GOOD, GOOD, GOOD], before]);
});

test("with a node down a deploy is refused, and a forced one is undone on the others", async () => {
  const { servers, repository } = await fleetWithGoodRules();
  await servers[2].stop();

  const refused = await repository.deploy({ [RULES]: rules(BAD) });
  expect(refused).toMatchObject({ outcome: "refused", reason: expect.stringContaining(servers[2].url) });
  expect(storedOn(servers)).toEqual([GOOD, GOOD, GOOD]);

  const forced = await repository.run("deploy", "--force");
  expect([forced.outcome, forced.verified, runsOf(forced)]).toEqual(["failed", false, ["old", "old", "unknown"]]);
  expect(await loadedOn(servers)).toEqual([GOOD, GOOD, "down"]);
  expect(storedOn(servers)).toEqual([GOOD, GOOD, GOOD]);

  await servers[2].start();
  expect(await repository.run("deploy")).toMatchObject(VERIFIED);
  expect(await loadedOn(servers)).toEqual([BAD, BAD, BAD]);
});

test.each([
  ["first", 0, "deploy", { outcome: "held" }],
  ["last", 2, "rollback", VERIFIED],
])(
  "a forced rollback goes past a dead node that is listed %s, and the next run brings it along",
  async (_, index, next, result) => {
    const { servers, repository } = await fleetWithGoodRules();
    const allBut = (others, dead) => [others, others, others].with(index, dead);
    await repository.deploy({ [RULES]: rules(BAD) });
    // The whole machine is gone, so that nothing can be copied to it either.
    const { disk, stop, start } = servers[index];
    await stop();
    fs.renameSync(disk.root, `${disk.root}-away`);

    expect(await repository.run("rollback")).toMatchObject({
      outcome: "refused",
      reason: expect.stringContaining("--force"),
    });
    const forced = await repository.run("rollback", "--force");
    expect([forced.outcome, forced.verified, runsOf(forced)]).toEqual(["failed", false, allBut("new", "unknown")]);
    expect(await repository.run("deploy")).toMatchObject({ outcome: "held" });
    expect(await loadedOn(servers)).toEqual(allBut(GOOD, "down"));

    fs.renameSync(`${disk.root}-away`, disk.root);
    await start();
    expect(await loadedOn(servers)).toEqual(allBut(GOOD, BAD));
    expect((await repository.report("status")).status).toBe(1);

    expect(await repository.run(next)).toMatchObject(result);
    expect(await repository.run("deploy")).toMatchObject({ outcome: "held" });
    expect(await loadedOn(servers)).toEqual([GOOD, GOOD, GOOD]);
    expect([storedOn(servers), (await repository.status()).state]).toEqual([[GOOD, GOOD, GOOD], "live"]);
  },
);

test("behind a load balancer, the hold exposes a server that missed the reload", async () => {
  const servers = await startThree({ ...LOADS_RULES, [RULES]: rules(GOOD) });
  const upstream = `upstream all { random; ${servers.map(({ address }) => `server ${address};`).join(" ")} }`;
  const balancer = await startNginx((address) => ({
    "nginx.conf": mainConfig(`${upstream} server { listen ${address}; location / { proxy_pass http://all; } }`),
  }));
  // The third server never gets the files, so no number of reloads brings it along.
  const copies = 'for disk; do cp -R "$PIPEGATE_DIR/." "$disk"; done';
  const repository = repositoryFor(servers[0], {
    urls: [balancer.url],
    publish: { command: ["sh", "-c", copies, "sh", servers[0].disk.root, servers[1].disk.root] },
    health: { hold: "1m" },
    timeout: "5s",
  });

  const result = await repository.deploy({ [RULES]: rules(BAD) });
  expect(await loadedOn(servers.slice(2))).toEqual([GOOD]);
  expect(result).toMatchObject({ verified: false, reason: expect.stringContaining("stopped showing the content") });
});
