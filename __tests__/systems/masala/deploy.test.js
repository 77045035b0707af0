import { expect, test } from "vitest";
import { instancesIn } from "../../../src/systems/masala/deploy/log.ts";
import { serve } from "../../support/loopback.js";
import { configOf, Project } from "../../support/project.js";
import { sha256 } from "../../support/service.js";
import { DOMAINS, SETTINGS, startMasala } from "./stand-in.js";

const desk = (name, global = "{}") => `domains: {IT: {display_name: ${name}}}\nglobal: ${global}\n`;
const days = (count) => `{"DefaultSlaThresholdDays": ${count}}\n`;
const VERIFIED = { outcome: "deployed", verified: true };

/** A Masala that runs `desk("first")`, which is deployed. */
async function deployed(settingsOf = () => ({})) {
  const masala = await startMasala({ [DOMAINS]: desk("stock"), [SETTINGS]: days(1) });
  const alerts = [];
  const env = { ALERT_URL: await serve((request) => alerts.push(JSON.parse(request.text)) && [200]) };
  const deploy = {
    runtime: "masala",
    publish: { directory: masala.disk.root },
    verify: masala.logs,
    timeout: "20s",
    ...settingsOf(masala),
  };
  const target = { kind: "masala", files: ["config/*"], root: "config", deploy };
  const project = new Project(configOf(target, { alerts: { "webhook-env": "ALERT_URL" } }));
  const run = async (...args) => {
    masala.flush();
    const report = await project.report(args, { env });
    return (report.deployments ?? report.targets)[0];
  };
  const ship = (files) => {
    project.commit(Object.fromEntries(Object.entries(files).map(([name, text]) => [`config/${name}`, text])));
    return run("deploy");
  };
  const first = await ship({ [DOMAINS]: desk("first"), [SETTINGS]: days(1) });
  return { masala, alerts, run, ship, first };
}

test("it writes in place, proves each load by its hash, and rolls back", async () => {
  const { masala, run, ship, first } = await deployed();
  expect(first).toMatchObject(VERIFIED);
  expect(await ship({ [DOMAINS]: `\ufeff${desk("second")}` })).toMatchObject(VERIFIED);
  expect(masala.running).toBe(desk("second"));
  expect(await run("deploy")).toMatchObject({ outcome: "unchanged", verified: true });
  expect(await run("rollback")).toMatchObject(VERIFIED);
  expect([masala.running, masala.starts]).toEqual([desk("first"), 1]);
});

test("a load that fails is restored and alerted", async () => {
  const { masala, alerts, ship, run } = await deployed();
  expect(await ship({ [DOMAINS]: desk("unloadable") })).toMatchObject({
    outcome: "restored",
    verified: true,
    reason: expect.stringContaining("NullReferenceException"),
  });
  expect([masala.disk.read(DOMAINS), masala.running]).toEqual([desk("first"), desk("first")]);
  expect(alerts).toMatchObject([{ outcome: "restored" }]);
  expect(await run("status")).toMatchObject({ state: "live" });
});

test("an edit by hand is drift, whether it loads or not, and a deploy mends it", async () => {
  const { masala, run } = await deployed();
  for (const name of ["by hand", "unloadable"]) {
    masala.disk.write({ [DOMAINS]: desk(name) });
    expect(await run("status")).toMatchObject({ state: "drifted" });
    expect(await run("deploy")).toMatchObject(VERIFIED);
  }
});

test("a server that logs nothing more is not taken to have loaded, even what it had", async () => {
  const { masala, ship, run } = await deployed();
  masala.isHung = true;
  expect(await run("deploy", "--force")).toMatchObject({ outcome: "deployed", verified: false });
  expect(await ship({ [DOMAINS]: desk("second") })).toMatchObject({ outcome: "restored", verified: false });
});

test("one that has shut down refuses a deploy, and is not live", async () => {
  const { masala, ship, run } = await deployed();
  masala.stop();
  expect(await run("status")).toMatchObject({ state: "unknown" });
  expect(await ship({ [DOMAINS]: desk("second") })).toMatchObject({ outcome: "refused" });
  expect(masala.disk.read(DOMAINS)).toBe(desk("first"));
});

test("a rotated log proves nothing, until the next load", async () => {
  const { masala, ship, run } = await deployed();
  masala.lines = [];
  expect(await run("status")).toMatchObject({ state: "unverified" });
  expect(await ship({ [DOMAINS]: desk("second") })).toMatchObject(VERIFIED);
});

test("new settings are proven by a start that follows their writing", async () => {
  const { masala, ship, run } = await deployed(({ restart }) => ({ restart }));
  expect(await ship({ [DOMAINS]: desk("second"), [SETTINGS]: days(2) })).toMatchObject(VERIFIED);
  expect(await ship({ [SETTINGS]: days(3) })).toMatchObject(VERIFIED);
  expect(masala.settings).toBe(days(3));
  expect(await run("status")).toMatchObject({ state: "live" });
});

test.each([true, false])(
  "a restart that does nothing leaves new settings unverified, later too (watched: %s)",
  async (isWatched) => {
    const { masala, ship, run } = await deployed(({ restart }) => ({ restart }));
    masala.start = () => {};
    // It watches the settings only if they were there as it started.
    masala.print = () => masala.lines.filter((line) => isWatched || !line.includes("change detected")).join("\n");
    expect(await ship({ [DOMAINS]: desk("second") })).toMatchObject(VERIFIED);
    // It did once start with this domains file.
    expect(await ship({ [DOMAINS]: desk("first"), [SETTINGS]: days(2) })).toMatchObject({
      outcome: "deployed",
      verified: false,
    });
    expect(await ship({ [DOMAINS]: desk("third") })).toMatchObject({ outcome: "deployed", verified: false });
    expect(await run("status")).toMatchObject({ state: "unverified" });
  },
);

test("a file that fails to load is never restarted with", async () => {
  const { masala, ship } = await deployed(({ restart }) => ({ restart }));
  const started = [];
  const { start } = masala;
  masala.start = () => started.push(masala.disk.read(DOMAINS)) && start();
  expect(await ship({ [DOMAINS]: desk("unloadable"), [SETTINGS]: days(2) })).toMatchObject({ outcome: "restored" });
  expect(started).not.toContain(desk("unloadable"));
});

test("with reloading off, a change goes live by the restart", async () => {
  const { masala, ship } = await deployed(({ restart }) => ({ restart }));
  const off = "{config_reload_enabled: false}";
  expect(await ship({ [DOMAINS]: desk("first", off) })).toMatchObject(VERIFIED);
  expect(await ship({ [DOMAINS]: desk("second", off) })).toMatchObject(VERIFIED);
  expect(masala.running).toBe(desk("second", off));
});

test.each([
  ["an old load", "restored"],
  ["no load", "failed"],
])("with a replica that has %s in the log, a deploy is %s", async (has, outcome) => {
  const { masala, ship } = await deployed();
  const stuck = (has === "no load" ? ["GET /health"] : masala.lines).map((line) => `masala-2  | ${line}`);
  masala.print = () => ["db-1  | ready", ...stuck, ...masala.lines.map((line) => `masala-1  | ${line}`)].join("\n");
  expect(await ship({ [DOMAINS]: desk("second") })).toMatchObject({
    outcome,
    reason: expect.stringContaining("masala-2"),
  });
});

test("without `verify` it publishes, and claims nothing", async () => {
  const { masala, first } = await deployed(() => ({ verify: undefined }));
  masala.flush();
  expect([first.outcome, first.verified, masala.running]).toEqual(["deployed", false, desk("first")]);
});

test.each([
  (hash) => `{"LogLevel":"Information","Message":"Loaded domain configuration version ${hash} with 2 domains"}`,
  (hash) =>
    `[pod/masala-7c/web] \u001b[32minfo\u001b[0m: Loaded domain configuration version "${hash}" with 2 domains\r`,
])("the hash is found in other forms of the log", (lineOf) => {
  expect(instancesIn(`${lineOf(sha256("a"))}\n${lineOf(sha256("b"))}\n`)).toMatchObject([{ hash: sha256("b") }]);
});
