import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { COMMANDS } from "../src/cli/commands.ts";
import { Project, ROOT } from "./support/project.js";

const empty = new Project();
const run = (args) => empty.run(args, { asProcess: true });

test("--version is the package's", async () => {
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json")));
  expect(await run(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("--help lists the commands, and a command's help its own flags", async () => {
  const { stdout } = await run(["--help"]);
  expect(stdout.match(/(?<=^ {2})\w+/gm)).toEqual(Object.keys(COMMANDS));
  const rollback = await run(["rollback", "-h"]);
  expect(rollback.stdout).toContain("--only NAME");
  expect(rollback.stdout).not.toContain("--base");
});

test.each([
  ["", "Name a command."],
  ["pln", "There is no command `pln`. Did you mean `plan`?"],
  ["constructor", "There is no command `constructor`."],
  ["plan --bse main", "plan has no flag `--bse`. Did you mean `--base`?"],
  ["check --force", "check has no flag `--force`."],
  ["plan --base", "--base needs a value, as in --base REV."],
  ["plan --base --head x", "--base needs a value"],
  ["deploy --dry-run=false", "--dry-run takes no value."],
  ["status --format sarif", "status has no format `sarif`."],
  ["diff a", "Usage: pipegate diff A B"],
  ["deploy production", "deploy takes no `production`."],
  ["check", "There is nothing to check"],
  ["plan", "is not in a git repository"],
  ["status --ledger redis", "There is no ledger `redis`."],
])("`pipegate %s` exits with 2 and says why", async (line, message) => {
  const result = await run(line.split(" ").filter(Boolean));
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("a failure to start is a JSON report too, with the config's faults", async () => {
  const report = await new Project({ "pipegate.yml": "version: 1\ntagrets: {}\n" }).report(["check"], {
    asProcess: true,
  });
  expect(report).toMatchObject({ status: 2, ok: false, command: "check", findings: [{ line: 2, column: 1 }] });
});

test("a check loads neither the Actions toolkit nor a parser that it does not need", async () => {
  const hook = `data:text/javascript,${encodeURIComponent(`
    import fs from "node:fs";
    export function load(url, context, next) {
      if (url.startsWith("file:")) fs.writeSync(2, url + "\\n");
      return next(url, context);
    }`)}`;
  const register = `import { register } from "node:module"; register(${JSON.stringify(hook)});`;
  const env = { NODE_OPTIONS: `--no-deprecation --import=data:text/javascript,${encodeURIComponent(register)}` };
  const { status, stderr } = await Project.fromExample("olo").run(["check"], { env, asProcess: true });
  const loaded = stderr.match(/^file:.*/gm).map((url) => fs.readFileSync(new URL(url), "utf8"));
  const packages = new Set(loaded.join("\n").match(/(?<=^\/\/ node_modules\/)(@[^/]+\/)?[^/]+/gm));
  expect(status).toBe(0);
  expect(packages).toContain("js-yaml");
  expect([...packages].filter((name) => /@actions|@octokit|undici|toml|tree-sitter|ajv/.test(name))).toEqual([]);
});
