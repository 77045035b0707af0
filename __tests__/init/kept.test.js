// Running init where there are workflows already: an earlier init's, or another config's.
import { describe, expect, test } from "vitest";
import {
  ACTION,
  actionStep,
  actionsOf,
  CONFIGS,
  deploying,
  initialised,
  JOBS,
  pathOf,
  workflowOf,
} from "../support/init.js";
import { Project } from "../support/project.js";

const init = (project, args = [], cwd = ".") => project.report(["init", "--action", ACTION, ...args], { cwd });
const onWorkflows = ({ notices }) => notices.filter((notice) => notice.includes(".github/workflows"));
const written = (report) => actionsOf(report).filter((line) => line.startsWith("written"));
const withStep = (step, job, rest) => ({ jobs: { one: { ...job, steps: [{ uses: ACTION, ...step }] } }, ...rest });

describe("a kept workflow", () => {
  test.each(Object.keys(CONFIGS))("draws no notice when init wrote it for this config: %s", async (name) => {
    const report = await init((await initialised(CONFIGS[name])).project);
    expect([written(report), onWorkflows(report)]).toEqual([[], []]);
  });

  test.each([
    ["no environments", "two", "`staging` or `production`"],
    ["two", "three", "`dev`"],
  ])("from a config with %s lacks jobs for one with %s", async (before, after, lacking) => {
    const { project } = await initialised(CONFIGS[before]);
    const noJob = (job) =>
      `\`${pathOf(job)}\` has no job with the GitHub environment ${lacking}. Add one, or delete it and run init again.`;
    expect(onWorkflows(await init(project.write({ "pipegate.yml": CONFIGS[after] })))).toEqual([
      noJob("deploy"),
      noJob("drift"),
      expect.stringMatching(/freeze.yml` does not offer/),
      noJob("rollback"),
    ]);
  });

  test("lacks a variable that only another environment's job has", async () => {
    const config = (staging) => ({
      targets: { app: deploying({ environments: { staging, production: { deploy: { "token-env": "KEY" } } } }) },
    });
    const { project } = await initialised(config({}));
    const report = await init(project.write({ "pipegate.yml": config({ deploy: { "token-env": "KEY" } }) }));
    expect(onWorkflows(report)).toEqual(Array(3).fill(expect.stringContaining("does not pass on `KEY`")));
  });

  const environment = "${{ inputs.environment }}";
  test.each([
    ["is typed", {}, {}, 1],
    ["is typed, and names the secrets too", {}, { environment: { name: environment } }, 1],
    ["is chosen, but does not name the secrets", { options: ["a"] }, {}, 1],
    ["is chosen, and names the secrets", { options: ["a"] }, { environment }, 0],
  ])("whose environment %s", async (_, field, job, count) => {
    const on = { workflow_dispatch: { inputs: { environment: field } } };
    const rollback = withStep({ with: { environment }, env: { URL: "x" } }, job, { on });
    const { report } = await initialised(CONFIGS["no environments"], { [pathOf("rollback")]: rollback });
    expect(onWorkflows(report)).toEqual(Array(count).fill(expect.stringMatching(/overwrite production. Delete it/)));
  });

  test("is told when its plan cannot read the ledger, and when its Action is a stranger's", async () => {
    const plan = withStep({ uses: "pipegate/pipegate@v0" }, {}, { permissions: { contents: "read" } });
    expect(onWorkflows((await initialised(CONFIGS.two, { [pathOf("plan")]: plan })).report)).toEqual([
      expect.stringMatching(
        /^`pipegate\/pipegate` is not this project's.*plan.yml`, replace it with `acme\/pipegate@v1`/,
      ),
      expect.stringContaining("Add `deployments: read`"),
    ]);
  });

  test("may be broken", async () => {
    const { report } = await initialised(CONFIGS["no deploy"], { [pathOf("plan")]: "jobs: [", [pathOf("drift")]: "" });
    expect(written(report)).toEqual(["deploy", "rollback", "freeze"].map((job) => `written ${pathOf(job)}`));
  });
});

describe("a second config", () => {
  const inFolder = (folder, name = "pipegate.yml") => ({
    [`${folder}/${name}`]: CONFIGS.two,
    [`${folder}/app.yml`]: "n: 0",
  });
  const labelled = (label) => JOBS.map((job) => `written ${pathOf(`${label}-${job}`)}`);

  async function withFirst(files) {
    const { project } = await initialised(CONFIGS.two);
    project.commit(files);
    return project;
  }

  /** The files that a run checks, given a workflow's inputs. */
  async function checkedBy(project, job) {
    const { config, "working-directory": cwd } = actionStep(workflowOf(project, job)).with ?? {};
    project.write({ "app.yml": "[", "two/app.yml": "[" });
    const { findings } = await project.report(["check", ...(config ? ["--config", config] : [])], { cwd });
    return findings.map(({ file }) => file);
  }

  test.each([
    ["named", "pipegate.yml", ["--config", "two/pipegate.yml"], "."],
    ["named in its .github", ".github/pipegate.yaml", ["--config", "two/.github/pipegate.yaml"], "."],
    ["found from its folder", "pipegate.yml", [], "two"],
  ])("%s gets workflows of its own, once", async (_, name, args, cwd) => {
    const project = await withFirst(inFolder("two", name));
    const report = await init(project, args, cwd);
    expect([written(report), onWorkflows(report)]).toEqual([labelled("two"), []]);
    for (const again of [[], [[], "two"], [["--config", `two/${name}`]], [["--config", "../pipegate.yml"], "two"]]) {
      const rerun = await init(project, ...again);
      expect([written(rerun), onWorkflows(rerun)]).toEqual([[], []]);
    }
    expect(await checkedBy(project, "two-plan")).toEqual(["two/app.yml"]);
    expect(await checkedBy(project, "plan")).toEqual(["app.yml"]);
  });

  test("does not lend its folder to the root's config, when that is named from there", async () => {
    const project = new Project();
    project.commit({ ...inFolder("two"), ...inFolder(".") });
    await init(project, ["--config", "../pipegate.yml"], "two");
    expect(await checkedBy(project, "plan")).toEqual(["app.yml"]);
  });

  test("shares no workflow's name, queue or required check with the first", async () => {
    const project = await withFirst(inFolder("two"));
    await init(project, [], "two");
    const names = JOBS.flatMap((job) => [job, `two-${job}`]).flatMap((job) =>
      project.read(pathOf(job)).match(/^name: .*|group: .*|^ {2}plan.*:$/gm),
    );
    expect(new Set(names).size).toBe(18);
  });

  test("gets a free label, and keeps it when the first config's workflows go", async () => {
    const project = await withFirst({ ...inFolder("a/b"), ...inFolder("A b") });
    expect(written(await init(project, [], "a/b"))).toEqual(labelled("a-b"));
    expect(written(await init(project, [], "A b"))).toEqual(labelled("a-b-2"));
    project.write(Object.fromEntries(JOBS.map((job) => [pathOf(job), null])));
    expect(written(await init(project, [], "A b"))).toEqual([]);
  });

  test("may be the root's, and the Action may have any name", async () => {
    const project = new Project();
    project.commit({ ...inFolder("two"), ...inFolder(".") });
    await project.run(["init", "--action", "acme/gate@v1"], { cwd: "two" });
    expect(written(await init(project))).toEqual(labelled("root"));
  });

  test.each([
    ["ci/gate.yml", "ci-gate"],
    ["ci/pipegate.yml", "ci"],
  ])("%s, whose patterns start at the root, runs there", async (file, label) => {
    const project = await withFirst({
      [file]: { targets: { x: deploying({ files: ["two/app.yml"] }) } },
      "two/app.yml": "n: 0",
    });
    expect(written(await init(project, ["--config", file]))).toEqual(labelled(label));
    expect(await checkedBy(project, `${label}-plan`)).toEqual(["two/app.yml"]);
  });

  test("stays with the folder that its workflows run in, unless it matches nothing there", async () => {
    const project = await withFirst({
      ...inFolder("two"),
      [pathOf("two-plan")]: withStep({ with: { config: "two/pipegate.yml" } }),
    });
    expect(onWorkflows(await init(project, ["--config", "two/pipegate.yml"]))).toEqual([]);
    expect(actionStep(workflowOf(project, "two-freeze")).with).not.toHaveProperty("working-directory");
    const { notices } = await init(project.write({ "app.yml": null }), ["--config", "two/pipegate.yml"]);
    expect(notices).toContainEqual(expect.stringContaining("two-plan.yml` does not run in `two`"));
  });

  test("that is new covers its own folder", async () => {
    const project = await withFirst({ "two/app.yml": "n: 0" });
    const report = await init(project, ["--config", "two/pipegate.yml"]);
    expect(written(report)).toEqual(["written two/pipegate.yml", ...labelled("two")]);
    expect(report.notices[0]).toMatch(/a guess/);
    expect(report.notices[1]).toMatch(/paths start in `two`/);
    expect(await checkedBy(project, "two-plan")).toEqual(["two/app.yml"]);
  });
});
