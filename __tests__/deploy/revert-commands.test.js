// The git commands that follow a rollback, run as they are printed, by a real shell.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { NO_SHELL } from "../support/platform.js";
import { CLEAN_ENV } from "../support/project.js";
import { outcomesOf, startFleet } from "../support/service.js";

const [GOOD, BAD] = ["n: 1\n", "n: 2\n"];

/** Runs all but the push, and returns what the next deploy says. */
async function follow({ project, run }, commands, cwd = ".") {
  expect(commands.at(-1)).toBe("git push");
  const script = commands.filter((command) => command !== "git push").join("\n");
  execFileSync("sh", ["-ec", script], { cwd: project.path(cwd), env: CLEAN_ENV, stdio: "pipe" });
  return outcomesOf(await run("deploy")).join();
}

function link({ project }, name, target) {
  project.write({ [`${name}.keep`]: "" }).write({ [`${name}.keep`]: null });
  fs.rmSync(project.path(name), { force: true, recursive: true });
  if (target) fs.symlinkSync(target, project.path(name));
}

describe.skipIf(NO_SHELL)("the commands after a rollback", () => {
  test("undo edits, additions, deletions and modes under odd names, from a subfolder, and commit nothing else", async () => {
    const fleet = await startFleet();
    const { project, ship, run, env } = fleet;
    const odd = ["it's $(a) `b`", "*", "-x [é]", "line\nbreak%s\\", "##[x]"].map((name) => `conf/${name}.yml`);
    const all = (text) => Object.fromEntries(odd.map((name) => [name, text]));
    await ship({ ...all(GOOD), "conf/gone.yml": GOOD, "conf/mode.yml": GOOD, "docs/a.md": "" });
    const good = project.idOf("HEAD");
    fs.chmodSync(project.path("conf/mode.yml"), 0o755);
    await ship({ ...all(BAD), "conf/gone.yml": null, "conf/new/added.yml": BAD });
    project.write({ "staged.txt": "", "conf/mode.yml": "n: 3\n" }).git("add", "staged.txt");
    const { stdout } = await project.run(["rollback"], { env });
    expect(stdout).toContain("overwrite what is not committed in `conf/mode.yml`");
    const printed = stdout.match(/(?<=^ {4})git .*/gm);
    expect(await follow(fleet, printed, "docs")).toBe("app unchanged");
    expect([project.git("diff", good, "HEAD"), project.git("status", "--porcelain")]).toEqual(["", "A  staged.txt"]);
    expect((await run("rollback", "--to", good)).commands).toBeUndefined();
  });

  test("put a partial rollback's file together without showing it", async () => {
    const fleet = await startFleet({ target: { components: { job: "jobs" } } });
    const jobs = (a, b) => `jobs:\n  - name: a\n    n: ${a}\n  - name: b\n    word: hunter${b}`;
    await fleet.ship(jobs(1, 1));
    await fleet.ship(jobs(2, 2));
    const { commands } = await fleet.run("rollback", "--only", "a");
    expect(commands.join()).not.toContain("hunter");
    expect(await follow(fleet, commands, "conf")).toBe("app unchanged");
    expect([fleet.project.read("conf/app.yml"), fleet.project.git("status", "-s")]).toEqual([jobs(1, 2), ""]);
  });

  test("keep links as links", async () => {
    const fleet = await startFleet();
    const { project, ship, run } = fleet;
    const links = { "conf/same.yml": "../lib/a.yml", "conf/moved.yml": "../lib/v1.yml", "conf/dir": "../lib/dir" };
    for (const [name, target] of Object.entries(links)) link(fleet, name, target);
    link(fleet, "conf/copied.yml", "../lib/v1.yml");
    await ship({ "lib/a.yml": GOOD, "lib/v1.yml": GOOD, "lib/v2.yml": BAD, "lib/dir/a.yml": GOOD });
    const good = project.idOf("HEAD");
    link(fleet, "conf/moved.yml", "../lib/v2.yml");
    link(fleet, "conf/added.yml", "../lib/v2.yml");
    link(fleet, "conf/copied.yml");
    await ship({ "lib/a.yml": BAD, "lib/dir/b.yml": BAD, "conf/copied.yml": BAD });
    expect(await follow(fleet, (await run("rollback")).commands)).toBe("app unchanged");
    expect(project.git("diff", good, "HEAD")).toBe("");
  });

  test.each([
    ["a link that became a folder", ["../lib", undefined]],
    ["a folder that became a link", [undefined, "../lib"]],
  ])("bring back %s", async (_, targets) => {
    const fleet = await startFleet();
    const commits = [];
    for (const target of targets) {
      link(fleet, "conf/dir", target);
      await fleet.ship({ "lib/a.yml": GOOD, "lib/b.yml": GOOD, ...(!target && { "conf/dir/a.yml": BAD }) });
      commits.push(fleet.project.idOf("HEAD"));
    }
    expect(await follow(fleet, (await fleet.run("rollback")).commands)).toBe("app unchanged");
    expect([fleet.project.git("diff", commits[0], "HEAD"), fleet.project.git("status", "-s")]).toEqual(["", ""]);
  });

  test("write to today's root", async () => {
    const fleet = await startFleet();
    await fleet.ship(GOOD);
    const moved = fleet.configWith({ app: { files: ["etc/**"], root: "etc" } });
    await fleet.ship({ ...moved, "conf/app.yml": null, "etc/app.yml": BAD });
    expect(await follow(fleet, (await fleet.run("rollback")).commands, "etc")).toBe("app unchanged");
    expect(fleet.project.git("ls-files", "conf", "etc")).toBe("etc/app.yml");
  });

  test.each([
    ["put `files` back when nothing else in the config has changed", {}, "app unchanged", 0],
    ["say that `files` has to go back when more has", { interval: "20ms" }, "app held", 1],
  ])("%s", async (_, deploy, next, gaps) => {
    const fleet = await startFleet({ target: { files: ["conf/app.yml"] } });
    await fleet.ship({ "conf/app.yml": GOOD, "conf/old.yml": GOOD });
    await fleet.ship({ ...fleet.configWith({ app: { files: ["conf/*.yml"], deploy } }), "conf/app.yml": BAD });
    const { commands, notes } = await fleet.run("rollback");
    expect(notes.filter((note) => note.includes("Set them back"))).toHaveLength(gaps);
    expect([await follow(fleet, commands), fleet.project.read("conf/old.yml")]).toEqual([next, GOOD]);
  });

  test("leave a file that another target deploys, and the undeployed change of a target that stood by", async () => {
    const fleet = await startFleet();
    const { project, ship, run, configWith } = fleet;
    const config = configWith({
      app: { files: ["conf/app.yml", "conf/both.yml"] },
      other: { files: ["conf/other.yml", "conf/both.yml"] },
    });
    await ship({ ...config, "conf/app.yml": GOOD, "conf/both.yml": GOOD, "conf/other.yml": GOOD });
    const good = project.idOf("HEAD");
    await ship({ "conf/app.yml": BAD });
    project.commit({ "conf/other.yml": BAD, "conf/both.yml": BAD });
    const { deployments } = await run("rollback", "--to", good);
    const [app, other] = ["app", "other"].map((name) => deployments.find(({ target }) => target === name));
    expect([app.commands[0], app.notes, other.commands]).toEqual([
      expect.stringMatching(/-- :\/conf\/app\.yml$/),
      expect.arrayContaining([expect.stringContaining("`conf/both.yml` stayed")]),
      undefined,
    ]);
  });

  test("follow a forced one that left a node behind, but no dry run and no refusal", async () => {
    const { nodes, ship, run } = await startFleet({ size: 2, deploy: { interval: "10s" } });
    await ship(GOOD);
    await ship(BAD);
    const results = [await run("rollback", "--dry-run")];
    nodes[0].stop();
    results.push(await run("rollback"), await run("rollback", "--force"));
    expect(results.map(({ outcome, commands }) => [outcome, commands?.length])).toEqual([
      ["planned", undefined],
      ["refused", undefined],
      ["failed", 3],
    ]);
  });
});
