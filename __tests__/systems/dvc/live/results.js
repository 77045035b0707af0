// What a plan says of locks and metrics is what DVC says with the data at hand.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
import { afterAll, beforeAll, expect, test } from "vitest";
import { differenceOf } from "../../../../src/report/results-wording.ts";
import { CLEAN_ENV, Project, ROOT } from "../../../support/project.js";
import { pythonPackage } from "../../../support/tools.js";

const PIPELINE = `stages:
  clean:
    cmd: sh src/clean.sh \${mode}
    deps: [src, ./raw.csv, sets/]
    outs: [clean]
  fit:
    foreach: [a, b]
    do:
      cmd: sh fit.sh \${item} \${login.password}
      deps: [fit.sh, clean]
      params: [rate, net, {more.toml: [t.x]}, {all.json: null}, {p.py: [SHAPE]}]
      outs: ["models/\${item}.bin"]
  score:
    matrix: {n: [1, 2]}
    wdir: eval
    cmd: [cat ../models/a.bin > /dev/null, "cp given.json s\${item.n}.json"]
    deps: [../models, given.json]
    metrics: [{"s\${item.n}.json": {cache: false}}]
`;
const PARAMS =
  "mode: fast\nrate: 1.0e-3\nnet: {depth: 2, on: true, by: {3: [x]}, day: '2024-01-01'}\nlogin: {password: hunter-two}\nspare: 1\n";
const FILES = {
  "dvc.yaml": PIPELINE,
  "params.yaml": PARAMS,
  "more.toml": "t.x = 1\nt.y = 1\n",
  "all.json": '{"a": 1}',
  "p.py": "SHAPE = (1, 2)\n",
  "src/clean.sh": "mkdir -p clean; cat raw.csv sets/* > clean/all; echo $1 >> clean/all\n",
  "src/é 😀.txt": "a\r\nb\r\n",
  "src/a/b": "",
  "src/a.b": Buffer.from([0, 13, 10, 255]),
  "src/notes.tmp": "",
  ".dvcignore": "*.tmp\n",
  "fit.sh": "mkdir -p models; cat clean/all params.yaml > models/$1.bin #\r\n",
  "eval/given.json": '{"auc": 0.5}',
  "raw.csv": "1\n",
  "sets/one": "1\n",
};

let dvc;
let server;
let ran;

beforeAll(async () => {
  // DVC_TEST also turns off the check for updates.
  const env = { ...CLEAN_ENV, DVC_NO_ANALYTICS: "1", DVC_TEST: "true", DVC_SITE_CACHE_DIR: new Project().root };
  const python = path.join(pythonPackage("dvc==3.67.1"), "python");
  server = spawn(python, [path.join(ROOT, "__tests__/systems/dvc/live/commands.py")], {
    env,
    stdio: ["pipe", "pipe", "ignore"],
  });
  const answers = readline.createInterface(server.stdout)[Symbol.asyncIterator]();
  dvc = async ({ root }, ...args) => {
    server.stdin.write(`${JSON.stringify([root, ...args])}\n`);
    const { status, stdout, stderr } = JSON.parse((await answers.next()).value);
    if (status !== 0) throw new Error(`dvc ${args[0]} failed: ${stderr}`);
    return stdout;
  };
  ran = await started(FILES);
  await dvc(ran, "add", "raw.csv", "sets");
  await dvc(ran, "repro");
  ran.commit();
});

afterAll(() => server?.stdin.end());

async function started(files) {
  const project = new Project();
  project.commit();
  await dvc(project, "init");
  return project.write(files);
}

function copyOf({ root }) {
  const project = new Project();
  fs.cpSync(root, project.root, { recursive: true });
  return project;
}

/** Commits, and holds the plan against `dvc status`, which knows nothing of waiting. Returns each stage's state. */
async function agreed(project, base) {
  const plan = await project.report(["plan", "--base", base, "--head", project.commit()]);
  const runs = plan.runs ?? [];
  const stale = runs.filter(({ lock }) => lock === "stale").map(({ name }) => name);
  expect(plan.findings).toEqual([]);
  expect(stale.sort()).toEqual(Object.keys(JSON.parse(await dvc(project, "status", "--json"))).sort());
  return runs.map(({ lock }) => lock);
}

const edit = (file, from, to) => (project) => project.write({ [file]: project.read(file).replace(from, to) });
const add = (file, name) => (project) => dvc(project.write({ [file]: "2\n" }), "add", name);

test.each([
  ["a command", edit("dvc.yaml", "sh fit.sh", "sh  fit.sh")],
  ["a list of commands", edit("dvc.yaml", "a.bin >", "b.bin >")],
  ["a variable", edit("params.yaml", "fast", "slow")],
  ["a secret in a command", edit("params.yaml", "hunter-two", "hunter-three")],
  ["a parameter", edit("params.yaml", "1.0e-3", "0.002")],
  ["a parameter below a listed one", edit("params.yaml", "[x]", "[y]")],
  ["a parameter in TOML", edit("more.toml", "x = 1", "x = 2")],
  ["a parameter in Python", edit("p.py", "2", "3")],
  ["a new key in a file that is read whole", edit("all.json", "1", '1, "b": 2')],
  ["a newly listed parameter", edit("dvc.yaml", "rate,", "rate, spare,")],
  ["a new dep", edit("dvc.yaml", "[fit.sh,", "[fit.sh, raw.csv,")],
  ["a new value of a loop", edit("dvc.yaml", "[1, 2]", "[1, 2, 3]")],
  ["a script", edit("fit.sh", "mkdir", ": ; mkdir")],
  ["a file in a folder", edit("src/é 😀.txt", "a", "c")],
  ["a new file in a folder", (project) => project.write({ "src/new": "" })],
  ["a file gone from a folder", (project) => project.write({ "src/a/b": null })],
  ["a file that .dvcignore no longer hides", edit(".dvcignore", "*.tmp", "*.bak")],
  ["a dep below wdir", edit("eval/given.json", "0.5", "0.6")],
  ["new data", add("raw.csv", "raw.csv")],
  ["new data in a folder", add("sets/two", "sets")],
])("%s makes stages stale, and a rerun makes them current", async (_, change) => {
  const project = copyOf(ran);
  const base = project.idOf("HEAD");
  await change(project);
  expect(await agreed(project, base)).toContain("stale");
  await dvc(project, "repro");
  expect(new Set(await agreed(project, base))).toEqual(new Set(["current"]));
});

test.each([
  ["another spelling of a number", edit("params.yaml", "depth: 2", "depth: 2.0")],
  ["a dropped dep", edit("dvc.yaml", "[fit.sh, clean]", "[clean]")],
  ["a dropped parameter", edit("dvc.yaml", "rate, ", "")],
])("%s leaves them current", async (_, change) => {
  const project = copyOf(ran);
  expect(new Set(await agreed(await change(project), ran.idOf("HEAD")))).toEqual(new Set(["current"]));
});

test("a file in .dvcignore touches no stage", async () => {
  const project = copyOf(ran);
  expect(await agreed(await edit("src/notes.tmp", "", "a")(project), ran.idOf("HEAD"))).toEqual([]);
});

test("a rerun of the first stage alone, and a result edited by hand", async () => {
  const project = edit("params.yaml", "fast", "slow")(copyOf(ran));
  await dvc(project, "repro", "clean");
  expect(await agreed(project, ran.idOf("HEAD"))).toEqual(["current", "stale", "stale", "waiting", "waiting"]);
  await dvc(project, "repro");
  expect(await agreed(project.write({ "eval/s1.json": '{"auc": 1}' }), ran.idOf("HEAD"))).toContain("stale");
});

test.each([
  ["text", "a\r\nb\r\n", "a\nb\n", "current"],
  ["text", "a\r\nb\r\n", "a\r\nb\r\n", "stale"],
  ["bytes", "\0\r\n", "\0\r\n", "current"],
  ["bytes", "\0\r\n", "\0\n", "stale"],
  ["mostly not ASCII", "ééé\r\n", "ééé\r\n", "current"],
])("a lock of DVC 2 with %s, %j hashed as %j, is %s", async (_, content, hashed, state) => {
  const project = await started({ in: "old", "dvc.yaml": "stages: {s: {cmd: run, deps: [in]}}" });
  const base = project.commit();
  const md5 = createHash("md5").update(hashed).digest("hex");
  project.write({ in: content, "dvc.lock": `schema: '2.0'\nstages: {s: {cmd: run, deps: [{path: in, md5: ${md5}}]}}` });
  expect(await agreed(project, base)).toEqual([state]);
});

test("a frozen stage is not stale, and one that always runs is never current", async () => {
  const stages = "stages: {f: {cmd: 'true', deps: [in]}, a: {cmd: 'true', deps: [in], always_changed: true}}";
  const project = await started({ in: "1", "dvc.yaml": stages });
  await dvc(project, "repro");
  await dvc(project, "freeze", "f");
  const base = project.commit();
  await dvc(project.write({ in: "2" }), "repro");
  const { runs } = await project.report(["plan", "--base", base]);
  expect(runs.map(({ name, lock }) => `${name} ${lock}`)).toEqual(["f frozen", "a unknown"]);
  expect(JSON.parse(await dvc(project, "status", "--json"))).toEqual({ a: ["always changed"] });
});

test("the table is that of `dvc metrics diff`", async () => {
  const results = (n) => ({
    "m.json": `{"a": {"b": ${n / 8}, "same": 1${n > 1 ? ".0" : ""}}, "list": [${n}], "k${n}": 1, "none": null, "odd": ${n > 1 ? "NaN" : 1}}`,
    "live/metrics.yaml": `step: ${n}\nname: run${n}\nloss: {val: ${n}e-3}`,
    "live/more/m.toml": `[t]\nx = ${n * -2.5}`,
    "one.txt": `${n}`,
  });
  const stages = "stages: {s: {cmd: run, metrics: [{m.json: {cache: false}}, {one.txt: {cache: false}}]}}";
  const project = await started({ "dvc.yaml": stages, "live/dvc.yaml": "metrics: [metrics.yaml, more]" });
  const [base, head] = [project.commit(results(1)), project.commit(results(2))];
  const printed = await dvc(project, "metrics", "diff", base, head, "--json");
  const theirs = Object.entries(JSON.parse(printed.replaceAll("NaN", '"NaN"'))).flatMap(([file, names]) =>
    Object.entries(names).map(([name, one]) => [
      file,
      name,
      one.old,
      one.new,
      one.diff === "NaN" ? null : (one.diff ?? null),
    ]),
  );
  const { metrics } = await project.report(["plan", "--base", base, "--head", head]);
  const value = (text) => (!text ? null : Number.isNaN(Number(text)) ? text : Number(text));
  const ours = metrics.map((one) => [one.file, one.name, ...[one.before, one.after, differenceOf(one)].map(value)]);
  expect(ours.sort()).toEqual(theirs.sort());
  expect(ours).toHaveLength(9);
});

test.each([
  ["script", "fit.sh"],
  ["file of parameters", "more.toml"],
  ["file of variables", "params.yaml"],
])("DVC fails without the %s, and so does the plan", async (_, file) => {
  const project = copyOf(ran).write({ [file]: null });
  await expect(dvc(project, "repro")).rejects.toThrow("dvc repro failed");
  const { findings } = await project.report(["plan", "--base", "HEAD"]);
  expect(findings.map(({ severity }) => severity)).toEqual(["error"]);
});

test("with Hydra, DVC runs a stage whose parameter params.yaml lacks", async () => {
  const project = await started({
    "conf/config.yaml": "width: 8\n",
    "params.yaml": "old: 1\n",
    "dvc.yaml": "stages: {s: {cmd: 'echo ${width} > out', params: [width], outs: [out]}}",
  });
  await dvc(project, "config", "hydra.enabled", "true");
  project.commit();
  project.git("config", "user.name", "Test");
  project.git("config", "user.email", "test@example.com");
  expect(await project.report(["check"])).toMatchObject({ ok: true, findings: [] });
  await dvc(project, "exp", "run");
  expect(project.read("out")).toBe("8\n");
});
