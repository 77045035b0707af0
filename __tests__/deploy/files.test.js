import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { NO_LINKS, NO_SHELL } from "../support/platform.js";
import { Project } from "../support/project.js";
import { filesIn, shell, startFleet } from "../support/service.js";

const [APP, BY_HAND] = [{ "app.yml": "n: 1\n" }, "placed: by hand\n"];
const copiesIn = (project) => Object.values(filesIn(project.path(".pipegate/saved")));

describe("a file that pipegate did not write", () => {
  async function besideOne(options) {
    const fleet = await startFleet(options);
    fleet.folder.write({ "local/site.yml": BY_HAND });
    await fleet.ship("n: 1\n");
    return fleet;
  }
  const ORIGINAL = { ...APP, "local/site.yml": BY_HAND };

  test("comes back when a commit that takes it over fails, and when one is rolled back after further deploys", async () => {
    const { project, folder, node, ship, run } = await besideOne();
    const first = project.idOf("HEAD");
    node.rejects = "poison";
    expect(await ship({ "conf/local/site.yml": "poison: 1\n" })).toMatchObject({ outcome: "restored", verified: true });
    expect(filesIn(folder.root)).toEqual(ORIGINAL);
    expect((await ship({ "conf/local/site.yml": "m: 1\n" })).notes).toEqual([expect.stringContaining("saved that in")]);
    await ship({ "conf/local/site.yml": "m: 2\n" });
    expect(await run("rollback", "--to", first)).toMatchObject({ outcome: "deployed", verified: true });
    expect([filesIn(folder.root), node.files]).toEqual([ORIGINAL, ORIGINAL]);
  });

  test("comes back when a wider glob took it over, though git had the same bytes", async () => {
    const { project, folder, ship, run, configWith } = await besideOne({ target: { files: ["conf/*.yml"] } });
    project.commit({ "conf/local/site.yml": BY_HAND });
    await ship(configWith({ app: { files: ["conf/**"] } }));
    expect([(await run("rollback")).outcome, filesIn(folder.root)]).toEqual(["deployed", ORIGINAL]);
  });

  test("is kept as a copy when git drops it, and comes back with the commit before its takeover", async () => {
    const { project, folder, ship, run } = await besideOne();
    const first = project.idOf("HEAD");
    await ship({ "conf/local/site.yml": "m: 1\n" });
    const { notes } = await ship({ "conf/local/site.yml": null, "conf/app.yml": "n: 2\n" });
    expect([notes, copiesIn(project)]).toEqual([[expect.stringContaining("before pipegate took it over")], [BY_HAND]]);
    await run("rollback", "--to", first);
    expect(filesIn(folder.root)).toEqual(ORIGINAL);
  });

  test("stays when git drops it after it was put back", async () => {
    const { folder, ship } = await besideOne();
    await ship({ "conf/local/site.yml": "m: 1\n" });
    folder.write({ "local/site.yml": BY_HAND });
    const { outcome, verified } = await ship({ "conf/local/site.yml": null, "conf/app.yml": "n: 2\n" });
    expect([outcome, verified, filesIn(folder.root)["local/site.yml"]]).toEqual(["deployed", true, BY_HAND]);
  });

  test("stays when it has the name of one that pipegate once removed", async () => {
    const { folder, node, ship } = await startFleet();
    await ship({ "conf/app.yml": "n: 0\n", "conf/old.yml": "m: 1\n" });
    await ship({ "conf/app.yml": "n: 1\n", "conf/old.yml": null });
    folder.write({ "old.yml": BY_HAND });
    node.rejects = "n: 2";
    expect((await ship("n: 2\n")).outcome).toBe("restored");
    expect(await ship("n: 3\n")).toMatchObject({ outcome: "deployed", verified: true });
    expect(folder.read("old.yml")).toBe(BY_HAND);
  });

  test.each([
    ["a folder where git has a file", { "clash/inner.yml": BY_HAND }, "conf/clash"],
    ["a file where git has a folder", { clash: BY_HAND }, "conf/clash/inner.yml"],
  ])("is not cleared away as %s", async (_, theirs, path) => {
    const { folder, ship } = await startFleet();
    await ship("n: 1\n");
    folder.write(theirs);
    const { outcome } = await ship({ "conf/app.yml": "n: 2\n", [path]: "m: 1\n" });
    expect([outcome, filesIn(folder.root)]).toEqual([expect.stringMatching(/refused|restored/), { ...APP, ...theirs }]);
  });
});

test("an edit by hand to a published file is saved before it is overwritten or removed", async () => {
  const { project, folder, ship } = await startFleet();
  await ship({ "conf/app.yml": "n: 1\n", "conf/old.yml": "m: 1\n" });
  folder.write({ "app.yml": "hotfix: 1\n", "old.yml": "hotfix: 2\n" });
  await ship({ "conf/app.yml": "n: 2\n", "conf/old.yml": null });
  expect(copiesIn(project).sort()).toEqual(["hotfix: 1\n", "hotfix: 2\n"]);
});

test("without its record of the folder, as after an upgrade, it still knows its own files", async () => {
  const { project, folder, ship } = await startFleet();
  folder.write({ "theirs.yml": "mine: true\n" });
  await ship({ "conf/app.yml": "n: 1\n", "conf/old.yml": "n: 1\n" });
  fs.rmSync(project.path(".pipegate/published"), { recursive: true });
  expect(await ship({ "conf/app.yml": "n: 2\n", "conf/old.yml": null })).toMatchObject({ verified: true, notes: [] });
  expect(fs.readdirSync(folder.root).sort()).toEqual(["app.yml", "theirs.yml"]);
});

test("an empty folder that was there stays, and one that pipegate made goes", async () => {
  const { folder, ship, run } = await startFleet();
  fs.mkdirSync(folder.path("spool"));
  await ship("n: 1\n");
  await ship({ "conf/spool/a.yml": "a: 1\n", "conf/made/deep/b.yml": "b: 1\n" });
  await run("rollback");
  expect(fs.readdirSync(folder.root, { recursive: true }).sort()).toEqual(["app.yml", "spool"]);
});

test("a draft that a killed publish left is gone before any node reloads", async () => {
  const { folder, node, ship } = await startFleet();
  await ship("n: 1\n");
  folder.write({ ".pipegate-draft": "n: half" });
  await ship("n: 2\n");
  expect(node.files).toEqual({ "app.yml": "n: 2\n" });
});

describe.skipIf(NO_LINKS)("modes and links", () => {
  const modeOf = (file) => (fs.statSync(file).mode & 0o7777).toString(8);

  test("a file keeps its mode, but for what git says of running it", async () => {
    const { project, folder, ship } = await startFleet();
    fs.chmodSync(folder.write({ "hook.sh": "" }).path("hook.sh"), 0o640);
    await ship({ "conf/hook.sh": "exit 0\n" });
    const modes = [modeOf(folder.path("hook.sh"))];
    for (const mode of [0o755, 0o644]) {
      fs.chmodSync(project.path("conf/hook.sh"), mode);
      await ship({});
      modes.push(modeOf(folder.path("hook.sh")));
    }
    expect(modes).toEqual(["640", "750", "640"]);
  });

  const otherGroup = process.getuid?.() === 0 ? 4242 : process.getgroups?.().find((id) => id !== process.getgid());
  test.runIf(otherGroup)("a file keeps its group and mode, also through a removal that is undone", async () => {
    const { folder, node, ship } = await startFleet();
    await ship({ "conf/app.yml": "n: 1\n", "conf/key.yml": "k: 1\n" });
    for (const name of ["app.yml", "key.yml"]) {
      fs.chownSync(folder.path(name), -1, otherGroup);
      fs.chmodSync(folder.path(name), 0o440);
    }
    node.rejects = "n: 2";
    await ship({ "conf/app.yml": "n: 2\n", "conf/key.yml": null });
    const found = ["app.yml", "key.yml"].map((name) => [fs.statSync(folder.path(name)).gid, modeOf(folder.path(name))]);
    expect(found).toEqual(Array(2).fill([otherGroup, "440"]));
  });

  test("a link is written through, and is as it was after a rollback, even one that led nowhere", async () => {
    const { folder, ship, run } = await startFleet();
    const elsewhere = new Project({ "real.yml": BY_HAND });
    await ship("n: 1\n");
    const links = { "linked.yml": elsewhere.path("real.yml"), "dangling.yml": elsewhere.path("none.yml") };
    for (const [name, end] of Object.entries(links)) fs.symlinkSync(end, folder.path(name));
    expect((await ship({ "conf/linked.yml": "a: 1\n", "conf/dangling.yml": "b: 1\n" })).verified).toBe(true);
    expect(filesIn(elsewhere.root)).toEqual({ "real.yml": "a: 1\n", "none.yml": "b: 1\n" });
    expect((await run("rollback")).outcome).toBe("deployed");
    expect(Object.keys(links).map((name) => fs.readlinkSync(folder.path(name)))).toEqual(Object.values(links));
    expect(filesIn(elsewhere.root)).toEqual({ "real.yml": BY_HAND });
  });

  test.skipIf(NO_SHELL)("a copy of PIPEGATE_DIR with its modes is open to the service", async () => {
    const { project, folder, ship } = await startFleet({
      deploy: { publish: shell('cp -Rp "$PIPEGATE_DIR/." "$APP_DIR"') },
    });
    fs.chmodSync(folder.root, 0o755);
    fs.chmodSync(project.write({ "conf/bin/run.sh": "" }).path("conf/bin/run.sh"), 0o755);
    await ship("n: 1\n");
    const modes = [".", "bin", "bin/run.sh", "app.yml"].map((name) => modeOf(folder.path(name)));
    expect(modes).toEqual(["755", "755", "755", "644"]);
  });
});
