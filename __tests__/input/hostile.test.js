// A pull request chooses its file names, keys, values and config. None of them may reach beyond the report.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { NO_LINKS, NO_ODD_NAMES, NO_SHELL } from "../support/platform.js";
import { Project } from "../support/project.js";
import { checkFiles, configOf } from "../support/review.js";

const TARGET = { kind: "generic", files: ["conf/*.yml"] };

describe("nothing outside the repository is read", () => {
  const outside = new Project({ "a.yml": "leaked: 1\nconst: leaked" });
  const relative = `../${path.basename(outside.root)}/a.yml`;

  describe.each(
    [relative, `conf/../${relative}`, outside.path("a.yml"), "C:\\a.yml", "\\\\server\\a.yml"].map((name, index) => [
      index,
      name,
    ]),
  )("path %i", (_, name) => {
    test.each(["files", "root", "schema", "registry"])("as a target's %s", async (key) => {
      const setting = { files: { files: [name] }, registry: { contracts: { registry: [name] } } }[key] ?? {
        [key]: name,
      };
      await expect(checkFiles(configOf({ ...TARGET, ...setting }))).rejects.toThrow("lies outside the repository");
    });
  });

  test.each([
    ["$ref", { ...configOf({ ...TARGET, schema: "s.json" }), "conf/a.yml": "a: 1", "s.json": { $ref: relative } }],
    [
      "$ref with escapes",
      {
        ...configOf({ ...TARGET, schema: "s.json" }),
        "conf/a.yml": "a: 1",
        "s.json": { $ref: relative.replaceAll("/", "%2f") },
      },
    ],
    [
      "file URL",
      {
        ...configOf({ ...TARGET, schema: "s.json" }),
        "conf/a.yml": "a: 1",
        "s.json": { $ref: `file://${outside.path("a.yml")}` },
      },
    ],
    ["DVC's vars", { "dvc.yaml": { vars: [relative], stages: { a: { cmd: `echo \${const}` } } } }],
    ["DVC's params", { "dvc.yaml": { stages: { a: { cmd: "echo", params: [{ [relative]: ["const"] }] } } } }],
    [
      "DVC's wdir",
      { "dvc.yaml": { stages: { a: { cmd: "echo", wdir: path.dirname(relative), params: [{ "a.yml": null }] } } } },
    ],
  ])("through %s", async (_, files) => {
    const project = new Project();
    project.commit();
    const { targets, stdout, stderr } = await project.write(files).report(["plan"]);
    expect(targets).toHaveLength(1);
    expect(stdout + stderr).not.toContain("leaked");
  });

  test.skipIf(NO_LINKS).each(["pipegate.yml", "conf/a.yml", "s.yml", "registry.yml"])(
    "through a link as %s",
    async (name) => {
      const config = configOf({ ...TARGET, schema: "s.yml", contracts: { registry: ["registry.yml"] } });
      const project = new Project({ ...config, "conf/a.yml": "a: 1", "s.yml": "{}", "registry.yml": "plugins: []" });
      fs.symlinkSync(outside.path("a.yml"), project.write({ [name]: null }).path(name));
      const { status, stdout, stderr } = await project.run(["check"]);
      expect([status > 0, stdout + stderr]).toEqual([true, expect.stringContaining("symbolic link")]);
      expect(stdout + stderr).not.toContain("leaked");
    },
  );
});

describe("no output holds a command for a terminal or a runner", () => {
  const PAYLOAD = "x\x1b[2J\x9b2J\x07\u202e\r::error::a\n  ::add-mask::b ##[error]c";

  function expectHarmless({ stdout, stderr }) {
    expect(stdout + stderr).toContain("add-mask");
    expect(stdout + stderr).not.toMatch(/(?![\n\t])\p{Cc}|\u202e|^\s*::|##\[/mu);
  }

  test.each(["text", "json", "sarif", "markdown"])("a plan as %s", async (format) => {
    const names = NO_ODD_NAMES ? ["a", "b"] : [`::error::${PAYLOAD}`, `${PAYLOAD}2`];
    const project = new Project();
    const target = { kind: "generic", files: ["*.json"], components: { job: "jobs" } };
    project.commit({ ...configOf(target), [`${names[0]}.json`]: { jobs: { [PAYLOAD]: { [PAYLOAD]: "a\nb" } } } });
    const key = JSON.stringify(PAYLOAD);
    project.write({
      [`${names[0]}.json`]: { jobs: { [PAYLOAD]: { [PAYLOAD]: PAYLOAD }, "::error::d": PAYLOAD } },
      [`${names[1]}.json`]: `{${key}: 1, ${key}: 2}`,
    });
    expectHarmless(await project.run(["plan", "--format", format]));
  });

  test.each(["text", "json", "mermaid"])("a graph as %s", async (format) => {
    const stages = { a: { cmd: "x", outs: [PAYLOAD] }, b: { cmd: "x", deps: [PAYLOAD, `${PAYLOAD}2`] } };
    const folder = NO_ODD_NAMES ? "add-mask" : PAYLOAD;
    expectHarmless(await new Project({ [`${folder}/dvc.yaml`]: { stages } }).run(["graph", "--format", format]));
  });

  test("an error about the config or a revision", async () => {
    const project = new Project();
    project.commit(configOf({ ...TARGET, [PAYLOAD]: 1 }));
    expectHarmless(await project.run(["check", "--format", "json"]));
    expectHarmless(await project.run(["plan", "--base", PAYLOAD]));
  });
});

describe("git", () => {
  function repository(count) {
    const files = (value) =>
      Object.fromEntries(Array.from({ length: count }, (_, index) => [`conf/${index}.yml`, `a: ${value}`]));
    const project = new Project();
    project.commit({ ...configOf(TARGET), ...files(1) });
    project.commit(files(2));
    return project;
  }

  test.each(["--base", "--head"])("takes no option from %s", async (flag) => {
    const project = repository(1);
    const { status, stderr } = await project.run(["plan", `${flag}=--output=${project.path("written")}`]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Unknown revision")]);
    expect(fs.existsSync(project.path("written"))).toBe(false);
  });

  test("runs as often for 200 files as for one", async () => {
    const processesFor = async (count) => {
      const trace = new Project().path("trace");
      const { changes } = await repository(count).report(["plan", "--base", "HEAD~1"], { env: { GIT_TRACE: trace } });
      expect(changes).toHaveLength(count);
      return fs.readFileSync(trace, "utf8").match(/built-in: git/g).length;
    };
    expect(await processesFor(200)).toBe(await processesFor(1));
  });

  // Windows searches the working folder for a program; a dot on the PATH does the same elsewhere.
  test.skipIf(NO_SHELL)("is never the repository's own file of that name", async () => {
    const project = repository(1);
    fs.writeFileSync(project.path("git"), "#!/bin/sh\nexit 9\n", { mode: 0o755 });
    const { status } = await project.run(["plan"], { env: { PATH: `.:${process.env.PATH}` }, asProcess: true });
    expect(status).toBe(0);
  });
});
