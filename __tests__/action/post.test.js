// The post step, which stands in for the signal that a container job's process never gets.
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { stopMainProcess } from "../../src/github/action/main-process.ts";
import { Project, ROOT, runNode } from "../support/project.js";
import { hostedService } from "../support/runner-service.js";

const { runs } = parse(fs.readFileSync(path.join(ROOT, "action.yml"), "utf8"));
const post = (state) => runNode([path.join(ROOT, runs.post)], { cwd: ROOT, env: state && { STATE_process: state } });
const SILENT = { status: 0, stdout: "", stderr: "" };

/** A deploy whose node has taken the new content, and does not answer. */
async function stuckDeploy() {
  const setup = await hostedService();
  await setup.ship("n: 1");
  const temp = new Project({ state: "" });
  const running = setup.ship("n: 2", {}, { asProcess: true, env: { GITHUB_STATE: temp.path("state") } });
  onTestFinished(() => running.child.kill("SIGKILL"));
  await new Promise((resolve) => {
    setup.service.onReload = () => {
      setup.service.onReload = undefined;
      resolve();
      return running;
    };
  });
  return { ...setup, running, state: /^process=(.+)\n$/.exec(temp.read("state"))[1] };
}

test("with no process on record it does nothing", async () => {
  expect(await post()).toEqual(SILENT);
});

describe.runIf(process.platform === "linux")("a rollout that outlives its step", () => {
  test("is undone before the post step ends, though nobody reads its output", async () => {
    const { github, service, running, state } = await stuckDeploy();
    for (const stream of [running.child.stdout, running.child.stderr]) stream.destroy();
    const { status, stdout } = await post(state);
    expect([status, service.live, github.deployments[0].statuses[0].state]).toEqual([0, "n: 1", "failure"]);
    expect(stdout).toContain("pipegate has stopped");
    expect(await post(state)).toEqual(SILENT);
  });

  test("is signalled only if all of its identity fits, and is not awaited for ever", async () => {
    const { service, running, state } = await stuckDeploy();
    const lines = [];
    const stop = (recorded) => stopMainProcess({ STATE_process: recorded }, (line) => lines.push(line), 0);
    const parts = state.split(" ");
    for (const index of [1, 2, 3]) await stop(parts.with(index, "0").join(" "));
    await stop(parts[0]);
    expect([lines, service.live]).toEqual([[], "n: 2"]);

    const exited = once(running.child, "exit");
    await stop(state);
    expect(lines[1]).toMatch(/^::warning.*did not stop in time/);
    await exited;
  });
});
