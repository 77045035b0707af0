import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { complaintIn } from "../../src/deploy/validate/complaint.ts";
import { configOf, Project } from "../support/project.js";
import { checksOf, findingsOf } from "../support/review.js";
import { Hosted } from "../support/runner.js";
import { shell, startFleet } from "../support/service.js";

const EACH = { command: ["sh", "-c", '! grep -Hn typo "$1"', "sh", "{file}"] };
const targetWith = (validate, more) =>
  configOf({ kind: "generic", files: ["conf/**"], root: "conf", validate, ...more });
const checked = (validate, files, ...args) =>
  new Project({ ...targetWith(validate), ...files }).report(["check", "--validate", ...args]);

describe.skipIf(process.platform === "win32")("validate", () => {
  test("runs in a review only when asked, for each file or for those that are named", async () => {
    const project = new Project({
      ...targetWith(EACH),
      "conf/a.yml": "a: 1\nb: typo\n",
      "conf/b c.yml": "typo: 1\n",
      "conf/c.yml": "",
    });
    const quiet = await project.report(["check"]);
    expect([quiet.status, checksOf(quiet).validate]).toEqual([0, "skipped: it runs only with `--validate`"]);
    const report = await project.report(["check", "--validate"]);
    expect(findingsOf(report)).toEqual(["error validate/failed conf/a.yml:2", "error validate/failed conf/b c.yml:1"]);
    expect(report.findings[0].message).toBe("The command `sh` exited with 1: `conf/a.yml:2:b: typo`.");
    expect(checksOf(await project.report(["check", "--validate", "conf/c.yml"])).validate).toBe("passed");
  });

  test("in a plan reads the head and not the working tree, and only of a target that is affected", async () => {
    const project = new Project(targetWith(shell("! cat conf/* | grep typo")));
    const base = project.commit({ "conf/a.yml": "a: 1\n" });
    const bad = project.commit({ "conf/a.yml": "a: typo\n" });
    const mended = project.commit({ "conf/a.yml": "a: 2\n" });
    const other = project.commit({ "notes.txt": "" });
    project.write({ "conf/a.yml": "a: 3\n", "conf/stray.yml": "typo: 1\n" });
    const planned = async (from, to) =>
      checksOf(await project.report(["plan", "--validate", "--base", from, "--head", to])).validate;
    expect([await planned(base, bad), await planned(bad, mended), await planned(mended, other)]).toEqual([
      "failed",
      "passed",
      undefined,
    ]);
  });

  test("finds the repository's scripts and the files beside the target, from a config in a folder", async () => {
    const project = new Project({
      "etl/pipegate.yml": targetWith({ command: ["sh", "tools/check.sh"] })["pipegate.yml"],
      "etl/tools/check.sh": 'grep -Hnf ../words.txt conf/a.yml "$PIPEGATE_DIR/a.yml" && exit 1',
      "etl/conf/a.yml": "a: 1\nb: typo\n",
      "words.txt": "typo\n",
    });
    project.commit();
    expect(findingsOf(await project.report(["check", "--validate"], { cwd: "etl" }))).toEqual([
      "error validate/failed etl/conf/a.yml:2",
    ]);
    expect(project.git("status", "--porcelain")).toBe("");
  });

  test("gives a script that finds the files from its own place the commit's, not the working tree's", async () => {
    const project = new Project({
      ...targetWith({ command: ["./tools/check"] }),
      "tools/check": '#!/bin/sh\n! grep typo "$(dirname "$0")/../conf/a.yml"',
    });
    fs.chmodSync(project.path("tools/check"), 0o755);
    const [base, head] = [project.commit({ "conf/a.yml": "a: 1\n" }), project.commit({ "conf/a.yml": "a: typo\n" })];
    project.write({ "conf/a.yml": "a: 1\n" });
    const { findings } = await project.report(["plan", "--validate", "--base", base, "--head", head]);
    expect(findings).toMatchObject([{ message: expect.stringContaining("a: typo") }]);
  });

  test("that reads none of the files has checked nothing", async () => {
    expect(checksOf(await checked(shell("true"), { "conf/a.yml": "a: typo" })).validate).toBe(
      "skipped: the command read none of the files",
    );
  });

  test("sees none of the target's files that the commit lacks, in any folder, and does see those that it excludes", async () => {
    const files = ["conf/**/*.yml", "!conf/local/**"];
    const project = new Project({
      ...targetWith(shell("cat conf/a.yml; find -L conf -type f | sort; exit 1"), { files }),
      ".gitignore": "ignored\n",
    });
    project.commit({
      "conf/a.yml": "",
      "conf/local/b.yml": "",
      "conf/ignored/deep/c.yml": "",
      "conf/ignored/key.pem": "",
    });
    const { findings } = await project.report(["check", "--validate"]);
    expect(findings[0].message).toContain("`conf/a.yml conf/ignored/key.pem conf/local/b.yml`");
  });

  test("that cannot start fails, once", async () => {
    const { findings } = await checked(
      { command: ["no-such-checker", "{file}"] },
      { "conf/a.yml": "", "conf/b.yml": "", "conf/c.yml": "" },
    );
    expect(findings).toMatchObject([{ rule: "validate/failed", message: expect.stringContaining("ENOENT") }]);
  });

  test("takes a file's name as text, and never puts an odd one into a script", async () => {
    const marks = new Project();
    const files = { "conf/$(touch $MARKS)${HOME}$&.yml": "a: 1\n" };
    const run = (validate) =>
      new Project({ ...targetWith(validate), ...files }).report(["check", "--validate"], {
        env: { MARKS: marks.path("ran") },
      });
    expect(checksOf(await run({ command: ["cat", "{file}"] })).validate).toBe("passed");
    expect((await run(shell("cat {file}"))).findings[0].message).toContain("A shell would misread");
    expect(fs.readdirSync(marks.root)).toEqual([]);
  });

  test("shows no secret that the tool quotes", async () => {
    const report = await checked(shell("cut -d' ' -f2 conf/a.yml; exit 1"), { "conf/a.yml": "password: hunter2\n" });
    expect(report.findings[0].message).toBe("The command `sh` exited with 1: `***`.");
    const cut = await checked(shell("echo near $(tail -c 9 conf/a.yml); exit 1"), {
      "conf/a.yml": "password: Zq81xK2mPw7Lr\n",
    });
    expect(cut.findings[0].message).toBe("The command `sh` exited with 1: `near ***`.");
  });

  test("in a deploy gets the filled files before anything is touched, and shows no piece of a value", async () => {
    const validate = shell("! grep -Hno 'typo[a-z]*' conf/app.yml");
    const { folder, env, ship, run } = await startFleet({ target: { validate }, deploy: { variables: ["KEY"] } });
    env.KEY = "first typography";
    const result = await ship("a: 1\nb: ${KEY}\n");
    expect([result.outcome, findingsOf(result), fs.readdirSync(folder.root)]).toEqual([
      "refused",
      ["error validate/failed conf/app.yml:2"],
      [],
    ]);
    expect(result.stdout).not.toContain("typography");
    expect((await run("deploy", "--force")).outcome).toBe("refused");
    env.KEY = "second";
    const mended = await run("deploy");
    expect([mended.outcome, checksOf(mended).validate]).toEqual(["deployed", "passed"]);
  });

  test("in a review does not judge a placeholder, but does judge the lines beside it", async () => {
    const validate = shell("! grep -Hnv ': [0-9]' conf/app.yml");
    const { project, run } = await startFleet({ target: { validate }, deploy: { variables: ["PORT"] } });
    for (const text of ["port: ${PORT}\n", "port: |\n  1 +\n  ${PORT}\n"]) {
      project.write({ "conf/app.yml": text });
      const report = await run("check", "--validate");
      expect(checksOf(report).validate).toBe("skipped: a value is filled in when deploying");
      expect(findingsOf(report)).toEqual(["warning validate/failed conf/app.yml:1"]);
    }
    project.write({ "conf/app.yml": "workers: many\nport: ${PORT}\n" });
    expect(checksOf(await run("check", "--validate")).validate).toBe("failed");
  });

  test("reads what a rollback returns to, and does not stop a forced one", async () => {
    const { app, project, ship, run } = await startFleet();
    await ship("a: typo\n");
    project.write(configOf({ ...app, validate: shell("! grep -Hn typo conf/app.yml") }));
    expect((await ship("a: 1\n")).outcome).toBe("deployed");
    expect((await run("rollback")).outcome).toBe("refused");
    const forced = await run("rollback", "--force");
    expect([forced.outcome, checksOf(forced).validate]).toEqual(["deployed", "skipped: a forced rollback"]);
  });

  test("in the Action gets no token, and is refused where a fork would get secrets", async () => {
    const marks = new Project();
    const hosted = await Hosted.with({
      ...targetWith(shell(`env > ${marks.path("env")}; cat conf/*`)),
      "conf/a.yml": "a: 1\n",
    });
    const pull = hosted.pullRequest({ "conf/a.yml": "a: 2\n" });
    const privileged = [
      { ...pull, name: "pull_request_target" },
      hosted.event("workflow_run", { workflow_run: { event: "pull_request" } }),
    ];
    for (const event of privileged)
      expect((await hosted.run(event, { command: "check", validate: "true" })).status).toBe(1);
    expect(fs.readdirSync(marks.root)).toEqual([]);
    expect(checksOf((await hosted.run(pull, { validate: "true" })).report).validate).toBe("passed");
    expect(marks.read("env")).not.toContain("INPUT_");
  });
});

test.each([
  ["conf/a.yml:3:7: no", { file: "conf/a.yml", line: 3, column: 7 }],
  ["FAILED:\nconf/a.yml: 5:11: group", { file: "conf/a.yml", line: 5, column: 11 }],
  ["Checking conf/b.yml\nyaml: unmarshal errors:\n  line 4: field x not found", { file: "conf/b.yml", line: 4 }],
  ['File "./conf/a.yml", line 9, column 2', { file: "conf/a.yml", line: 9, column: 2 }],
  ["nginx: [warn] old in conf/a.yml:1\nnginx: [emerg] bad in conf/sub/b.yml:2", { file: "conf/sub/b.yml", line: 2 }],
  ["sub/b.yml(6,2): bad", { file: "conf/sub/b.yml", line: 6, column: 2 }],
  ["bad at a.yml:8.", { file: "conf/a.yml", line: 8 }],
  ["conf/a.yml:2:severity: warning: x", { file: "conf/a.yml", line: 2 }],
  ["/etc/other/a.yml:8 and conf/data.yml:1 and conf/a.yml.bak:3", {}],
  ['Traceback:\n  File "check.py", line 2, in <module>\nValueError: no', {}],
  ["b.yml:3: which one?", {}],
  ["conf/a.yml: 404 is no port", { file: "conf/a.yml" }],
])("the place in %j", (text, place) => {
  const { index, ...found } = complaintIn(text.split("\n"), ["conf/a.yml", "conf/b.yml", "conf/sub/b.yml"]);
  expect(found).toEqual(place);
});
