// What only a real process shows: signals, closed pipes, and what outlives it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { eventually } from "../support/loopback.js";
import { NO_SHELL } from "../support/platform.js";
import { shell, startFleet } from "../support/service.js";

/** Starts a deploy of `n: 2`, and returns it once the last node is being asked to reload. */
async function atLastNode({ project, nodes, env }) {
  project.commit({ "conf/app.yml": "n: 2\n" });
  const running = project.run(["deploy"], { env, asProcess: true });
  const resume = await new Promise((reached) => {
    const last = nodes.at(-1);
    last.intercept = ({ path }) => {
      if (path !== "/reload") return undefined;
      last.intercept = undefined;
      return new Promise(reached);
    };
  });
  return { running, resume };
}

async function killAtLastNode(fleet) {
  const { running } = await atLastNode(fleet);
  running.child.kill("SIGKILL");
  await running;
}

describe.skipIf(NO_SHELL)("a run", () => {
  test("whose terminal closes puts a dozen nodes back, and Node has nothing to warn of", async () => {
    const fleet = await startFleet({ size: 12, deploy: { batch: 11 } });
    await fleet.ship("n: 1\n");
    const { running } = await atLastNode(fleet);
    running.child.stdout.destroy();
    running.child.kill("SIGHUP");
    const { status, stderr } = await running;
    expect([status, fleet.live()]).toEqual([1, Array(12).fill("n: 1\n")]);
    expect(stderr).not.toContain("Warning");
  });

  test("whose stderr is closed goes on to its end", async () => {
    const fleet = await startFleet({ size: 2 });
    await fleet.ship("n: 1\n");
    const { running, resume } = await atLastNode(fleet);
    running.child.stderr.destroy();
    resume([500, "no"]);
    expect([(await running).stdout, fleet.live()]).toEqual([expect.stringContaining("restored"), ["n: 1\n", "n: 1\n"]]);
  });

  test("that was killed in a first deploy leaves nothing that the next one takes for the previous content", async () => {
    const fleet = await startFleet({ size: 2 });
    const { folder, nodes, ship, live } = fleet;
    folder.write({ "app.yml": "by: hand\n" });
    for (const node of nodes) node.reload();
    await killAtLastNode(fleet);
    nodes[0].rejects = "n: 3";
    expect((await ship("n: 3\n")).outcome).toBe("restored");
    expect([folder.read("app.yml"), ...live()]).toEqual(Array(3).fill("by: hand\n"));
  });

  test("for an older commit is not green over the nodes that a killed one left mixed", async () => {
    const fleet = await startFleet({ size: 2 });
    const older = fleet.project.commit({ "conf/app.yml": "n: 0\n" });
    await fleet.ship("n: 1\n");
    await killAtLastNode(fleet);
    fleet.project.git("checkout", "--quiet", older);
    expect(await fleet.run("deploy")).toMatchObject({ status: 1, reason: expect.stringContaining("did not finish") });
  });
});

describe.skipIf(NO_SHELL)("a command", () => {
  async function withReload(script) {
    const deploy = {
      runtime: "command",
      urls: undefined,
      publish: undefined,
      verify: undefined,
      reload: shell(script),
    };
    return startFleet({ deploy });
  }

  test("ends with a run that is killed, with what it started, and its files go", async () => {
    // More than a pipe holds, so the run is past starting the command once this is read.
    const { project, folder, env } = await withReload(
      'head -c 2000000 /dev/zero; (sleep 100; touch "$APP_DIR/late") & echo "$! $PIPEGATE_DIR" > "$APP_DIR/draft"; mv "$APP_DIR/draft" "$APP_DIR/started"; wait',
    );
    project.commit({ "conf/app.yml": "n: 1\n" });
    const running = project.run(["deploy"], { env, asProcess: true });
    const [, pid, files] = /(\d+) (.*)/.exec(await eventually(() => folder.read("started")));
    running.child.kill("SIGKILL");
    await running;
    // Where nothing reaps an orphan, it stays listed as a zombie.
    const isGone = () => !/^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid]).stdout.toString().trim());
    expect(await eventually(() => isGone() && !fs.existsSync(files), 60)).toBe(true);
  });

  test("may start a server that goes on logging after the run", async () => {
    const { project, folder, env } = await withReload(
      'cd "$APP_DIR"; (until test -e go -o ! -d "$APP_DIR"; do sleep 0.05; done; echo out && echo err >&2 && echo yes > alive) &',
    );
    project.commit({ "conf/app.yml": "n: 1\n" });
    expect((await project.run(["deploy"], { env, asProcess: true })).status).toBe(0);
    folder.write({ go: "" });
    expect(await eventually(() => folder.read("alive"), 60)).toBe("yes\n");
  });
});

test("a search of the ledger for a component ends when the run is cancelled", async () => {
  const { project, env, ship } = await startFleet();
  await ship("n: 1\n");
  const { status, stdout } = await project.run(["rollback", "--only", "typo"], { env, signal: AbortSignal.abort() });
  expect([status, stdout]).toEqual([1, expect.stringContaining("cancelled")]);
});
