// Clones that lack files or history.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { inWorkspace } from "../../src/config/workspace.ts";
import { localCommits } from "../../src/deploy/commits.ts";
import { Unavailable } from "../../src/util/errors.ts";
import { sparseCheckout, watchOrigin } from "../support/origin.js";
import { NO_SHELL } from "../support/platform.js";
import { CLEAN_ENV, configOf, Project } from "../support/project.js";
import { Hosted } from "../support/runner.js";

const filesOf = (count, name, version = 1) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [name(n), `${name(n)}: ${version}\n`]));
const missingIn = (clone) => clone.git("rev-list", "--objects", "--missing=print", "HEAD").match(/^\?/gm)?.length;

function inClone(clone, work) {
  const open = (workspace) => {
    workspace.configureRemote({ pause: async () => {}, remedy: "" });
    return work(workspace);
  };
  return inWorkspace(clone.root, open, CLEAN_ENV);
}

describe.skipIf(NO_SHELL)("a partial clone", () => {
  test("is planned with a few connections, and without the files of no target", async () => {
    const conf = (version) => filesOf(40, (n) => `conf/${n}.yml`, version);
    const others = filesOf(10, (n) => `data/${n}.yml`);
    const hosted = await Hosted.with({ ...configOf({ kind: "generic", files: ["conf/*"] }), ...conf(1), ...others });
    const event = hosted.push(conf(2));
    const checkout = sparseCheckout(hosted.origin, event.sha);
    const connections = watchOrigin(checkout);
    expect((await hosted.run(event, {}, { checkout })).outputs.modified).toBe("40");
    expect(connections()).toBeLessThanOrEqual(3);
    expect(missingIn(checkout)).toBe(10);
  });

  test("is deployed with a few connections, however many targets it has", async () => {
    const [live, names] = [new Project(), Array.from({ length: 12 }, (_, n) => `t${n}`)];
    const deploy = (name) => ({
      runtime: "command",
      publish: { directory: live.path(name) },
      reload: { command: ["true"] },
    });
    const targets = names.map((name) => [
      name,
      { kind: "generic", files: [`${name}/*`], root: name, deploy: deploy(name) },
    ]);
    const files = (version) => filesOf(24, (n) => `t${n % 12}/${n}.yml`, version);
    const hosted = await Hosted.with({ "pipegate.yml": { version: 1, targets: Object.fromEntries(targets) } });
    await hosted.run(hosted.push(files(1)), { comment: "false" });
    const event = hosted.push(files(2));
    const checkout = sparseCheckout(hosted.origin, event.sha);
    const connections = watchOrigin(checkout);
    const { outputs } = await hosted.run(event, { comment: "false" }, { checkout });
    expect([outputs.outcome, live.read("t11/23.yml")]).toEqual(["deployed", files(2)["t11/23.yml"]]);
    expect(connections()).toBeLessThanOrEqual(6);
  });

  test.each(["commit", "working tree"])(
    "whose %s is read file after file fetches ahead, but no other type",
    async (source) => {
      const [origin, wanted] = [new Project(), filesOf(60, (n) => `apps/${n}/app.yml`)];
      const sha = origin.commit({ ...wanted, ...filesOf(5, (n) => `apps/${n}/model.bin`) });
      const clone = sparseCheckout(origin, sha);
      const connections = watchOrigin(clone);
      await inClone(clone, async (workspace) => {
        const files = await (source === "commit" ? workspace.at(sha) : workspace.workingTree());
        for (const [file, text] of Object.entries(wanted)) expect(String(await files.bytes(file))).toBe(text);
      });
      expect([connections(), missingIn(clone)]).toEqual([4, 5]);
    },
  );

  test.each(["blob:none", "tree:0"])("(%s) tells an outage from a commit or a file that is missing", async (filter) => {
    const origin = new Project();
    const [older, sha] = [origin.commit({ "conf/a.yml": "n: 1" }), origin.commit({ "conf/a.yml": "n: 2" })];
    const clone = sparseCheckout(origin, sha, filter);
    await inClone(clone, async (workspace) => {
      const commits = localCommits(workspace);
      watchOrigin(clone, 1, Infinity);
      await expect(commits.find(older)).rejects.toThrow(Unavailable);
      await expect((await commits.at(sha)).text("conf/a.yml")).rejects.toThrow(Unavailable);
      watchOrigin(clone, 1);
      expect([await commits.find(older), await commits.find("1".repeat(40))]).toEqual([older, undefined]);
      watchOrigin(clone, 1);
      expect(String(await (await commits.at(older)).bytes("conf/a.yml"))).toBe("n: 1");
    });
  });
});

test("a shallow clone does not deny an ancestor that lies beyond its edge", async () => {
  const origin = new Project();
  const [root, older] = [origin.commit(), origin.commit({ a: "1" })];
  for (const n of [2, 3, 4]) origin.commit({ a: String(n) });
  origin.git("checkout", "--quiet", "-b", "side", root);
  const side = origin.commit({ b: "1" });
  origin.git("merge", "--quiet", "--message", "Merge", "main");
  const [newer, clone] = [origin.idOf("HEAD"), new Project()];
  clone.git("clone", "--quiet", "--depth=3", pathToFileURL(origin.root).href, ".");
  clone.git("fetch", "--quiet", "--depth=2", "origin", older);
  await inClone(clone, async (workspace) => {
    const { isAncestor } = localCommits(workspace);
    expect(await workspace.git.mergeBase(older, newer)).toBe(root);
    await expect(isAncestor(older, newer)).rejects.toThrow("too shallow");
    expect([await isAncestor(root, newer), await isAncestor(side, older)]).toEqual([true, false]);
  });
});

test("a history that cannot be read is not taken for one with nothing in common", async () => {
  const project = new Project();
  const [first, lost, , last] = [1, 2, 3, 4].map((n) => project.commit({ a: String(n) }));
  fs.rmSync(project.path(`.git/objects/${lost.slice(0, 2)}/${lost.slice(2)}`), { force: true });
  await expect(inClone(project, ({ git }) => git.mergeBase(first, last))).rejects.toThrow(Unavailable);
});
