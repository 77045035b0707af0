// The package as others get it: packed or cloned, outside this checkout, with no registry at hand.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { CLEAN_ENV, Project, ROOT, runNode } from "./support/project.js";

const OFFLINE = {
  ...CLEAN_ENV,
  npm_config_offline: "true",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
  npm_config_cache: path.join(CLEAN_ENV.HOME, "npm"),
};
const npm = (words, cwd) => execSync(`npm ${words}`, { cwd, env: OFFLINE, encoding: "utf8", stdio: "pipe" });

let upstream;
beforeAll(() => {
  upstream = new Project();
  for (const name of ["package.json", "package-lock.json", "LICENSE", "dist", "schemas"]) {
    fs.cpSync(path.join(ROOT, name), upstream.path(name), { recursive: true });
  }
  upstream.commit();
});

/** A repository with an uncommitted change, and pipegate installed from `source`. */
function consumerOf(source) {
  const project = Project.fromExample("service");
  project.commit({ "package.json": { private: true, type: "module" }, ".gitignore": "node_modules\n" });
  project.write({ "conf/pipelines.json": project.read("conf/pipelines.json").replace("banners", "headlines") });
  npm(`install --save-dev "${source}"`, project.root);
  return project;
}

const tarball = () => upstream.path(npm("pack --silent", upstream.root).trim());
const gitUrl = () => `git+${pathToFileURL(upstream.root)}`;

test.each([
  ["npm pack", tarball],
  ["a git URL", gitUrl],
])("installed from %s, the CLI plans a change and needs no other package", (_, source) => {
  const project = consumerOf(source());
  const report = JSON.parse(npm("exec -- pipegate plan --format json", project.root));
  expect(report.changes).toMatchObject([{ action: "renamed", from: "banners", name: "headlines" }]);
  expect(fs.readdirSync(project.path("node_modules")).filter((name) => !name.startsWith("."))).toEqual(["pipegate"]);
});

test("the library checks and plans, and its types hold without Node's", async () => {
  const program = `
    import { check, plan, UsageError } from "pipegate";
    const { changes } = await plan({ base: "main" });
    const { ok } = await check({ cwd: "conf", paths: ["pipelines.json"] });
    const refusal = await plan({ base: "nowhere" }).catch((error) => error instanceof UsageError);
    console.log(JSON.stringify([changes.map(({ action }) => action), ok, refusal]));
  `;
  const project = consumerOf(tarball()).write({
    "main.js": program,
    "main.ts": `${program}\n// @ts-expect-error\nchanges[0].action = "exploded";\n`,
    "tsconfig.json": {
      compilerOptions: { module: "nodenext", target: "es2023", strict: true, noEmit: true, types: [] },
    },
  });
  expect(await runNode(["main.js"], { cwd: project.root })).toMatchObject({ stdout: '[["renamed"],true,true]\n' });
  const tsc = path.join(ROOT, "node_modules/typescript/bin/tsc");
  expect(await runNode([tsc], { cwd: project.root })).toMatchObject({ status: 0, stdout: "" });
});
