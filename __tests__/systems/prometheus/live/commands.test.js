// Prometheus driven by the user's own commands: a signal to reload, and a restart.
import { expect, onTestFinished, test } from "vitest";
import { eventually } from "../../../support/loopback.js";
import { Project } from "../../../support/project.js";
import { CONFIG, config, LOADS_RULES, RULES, repositoryFor, rules } from "./repository.js";
import { startPrometheus } from "./server.js";

test("without the lifecycle API it refuses, and SIGHUP through the command runtime works", async () => {
  const server = await startPrometheus({ lifecycle: false });
  const files = { [CONFIG]: config(server), [RULES]: rules() };
  const refusal = await repositoryFor(server).deploy(files);
  expect(refusal).toMatchObject({ outcome: "refused", reason: expect.stringContaining("--web.enable-lifecycle") });

  const script = `promtool check config "$0" && kill -HUP ${server.pid}`;
  const reload = { command: ["sh", "-c", script, server.disk.path(CONFIG)] };
  const repository = repositoryFor(server, { runtime: "command", reload });
  expect(await repository.deploy(files)).toMatchObject({ outcome: "deployed", verified: false });
  await eventually(async () => (await server.rules()).length > 0);
  expect(await server.rules()).toEqual(["Down: up == 0"]);

  const broken = await repository.deploy({ [RULES]: rules("rate(up)") });
  expect(broken).toMatchObject({ outcome: "restored", reason: expect.stringContaining("expected type range vector") });
  expect(server.disk.read(RULES)).toBe(rules());
});

test("a metric that stands still exposes a signal that loaded nothing, and one that rises proves no content", async () => {
  const server = await startPrometheus({ files: LOADS_RULES });
  const repository = repositoryFor(server, {
    runtime: "command",
    reload: { command: ["sh", "-c", `kill -HUP ${server.pid}`] },
    verify: { path: "/metrics", metric: "prometheus_config_last_reload_success_timestamp_seconds", equals: "rises" },
    timeout: "5s",
  });
  expect(await repository.deploy({ [RULES]: rules() })).toMatchObject({ outcome: "deployed", verified: false });
  expect(await server.rules()).toEqual(["Down: up == 0"]);

  const broken = await repository.deploy({ [RULES]: rules("rate(up)") });
  expect(broken).toMatchObject({
    outcome: "restored",
    verified: false,
    reason: expect.stringContaining("stands still"),
  });
  expect([await server.rules(), server.disk.read(RULES)]).toEqual([["Down: up == 0"], rules()]);
});

/** A `restart` that starts the server in the background, where it logs to the pipes that it inherits. */
function restartOf({ flags }) {
  const state = new Project({ pids: "" });
  onTestFinished(() => {
    for (const pid of state.read("pids").match(/\d+/g) ?? []) process.kill(Number(pid), "SIGKILL");
  });
  const script = 'prometheus "$@" & echo $! >> "$0"';
  return { command: ["sh", "-c", script, state.path("pids"), ...flags] };
}

test("a server that dies during the hold is restarted with the previous content, and outlives pipegate", async () => {
  const server = await startPrometheus({ files: { ...LOADS_RULES, [RULES]: rules() } });
  const health = { path: "/-/ready", hold: "5m" };
  const repository = repositoryFor(server, { restart: restartOf(server), health, timeout: "20s" });

  const deploying = repository.deploy({ [RULES]: rules("up<1") });
  await eventually(async () => (await server.rules()).includes("Down: up < 1"));
  // As the kernel does to a server that a rule has run out of memory.
  await server.stop();
  expect(await deploying).toMatchObject({ outcome: "restored" });

  // A reload writes to the log, which is the end of a server whose pipes nobody reads.
  expect(await server.tamper({})).toBe(200);
  expect([await server.rules(), server.disk.read(RULES)]).toEqual([["Down: up == 0"], rules()]);
});

test("a forced rollback restarts a server that has died since the deploy", async () => {
  const server = await startPrometheus({ files: LOADS_RULES });
  const repository = repositoryFor(server, { restart: restartOf(server) });
  await repository.deploy({ [RULES]: rules() });
  await repository.deploy({ [RULES]: rules("up<1") });
  await server.stop();

  expect(await repository.run("rollback", "--force")).toMatchObject({ outcome: "deployed", verified: true });
  expect(await server.rules()).toEqual(["Down: up == 0"]);
});
