import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { ACTION } from "../../src/scaffold/action-address.ts";
import { workflowsFor } from "../../src/scaffold/workflows.ts";
import { Project, ROOT } from "../support/project.js";
import { workflowsOnPage } from "../support/runner-workflows.js";
import { goProgram } from "../support/tools.js";

// This actionlint is older than GitHub's `concurrency.queue`, so `problemsIn` checks that one key itself.
const UNKNOWN_QUEUE = '^unexpected key "queue" for "concurrency" section';

let actionlint;
beforeAll(() => {
  actionlint = goProgram("actionlint", "github.com/rhysd/actionlint/cmd/actionlint@v1.7.12");
});

/** Lints workflows, given as text by name. The Action is this checkout's, so that its inputs are checked too. */
function problemsIn(workflows) {
  const project = new Project({ "action.yml": fs.readFileSync(path.join(ROOT, "action.yml")), "dist/action.js": "" });
  const problems = [];
  for (const [name, text] of Object.entries(workflows)) {
    project.write({ [`.github/workflows/${name.replaceAll(/[\\/]/g, "-")}`]: text.replaceAll(ACTION, "./") });
    const workflow = parse(text);
    for (const { concurrency } of [workflow, ...Object.values(workflow.jobs)]) {
      if (concurrency?.queue === undefined) continue;
      if (concurrency.queue !== "max" || concurrency["cancel-in-progress"]) problems.push(`${name}: a bad queue`);
    }
  }
  project.commit();
  const options = { cwd: project.root, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(actionlint, ["-oneline", "-ignore", UNKNOWN_QUEUE], options);
  expect(status, stderr).toBe(stdout ? 1 : 0);
  return [...problems, ...stdout.split("\n").filter(Boolean)];
}

function generated(settings) {
  const workflows = workflowsFor({ branches: ["main"], variables: [], home: ".", ...settings });
  return Object.fromEntries(workflows.map((workflow) => [path.basename(workflow.path), workflow.text]));
}

function workflowsBelow(folder) {
  const names = fs.readdirSync(path.join(ROOT, folder), { recursive: true }).filter((name) => /\.ya?ml$/.test(name));
  const texts = names.map((name) => [path.join(folder, name), fs.readFileSync(path.join(ROOT, folder, name), "utf8")]);
  return Object.fromEntries(texts.filter(([, text]) => /^jobs:/m.test(text) && /^"?on"?:/m.test(text)));
}

test("the workflows that init writes pass", () => {
  expect(problemsIn(generated())).toEqual([]);
});

test("the rollback's hint passes when it is taken up", () => {
  const [before, after] = generated()["pipegate-rollback.yml"].split("# environment:");
  expect(problemsIn({ "rollback.yml": `${before}environment:${after}` })).toEqual([]);
});

test("they pass with secrets and odd names too", () => {
  const odd = { branches: ["c++/1.0", "1.10"], variables: ["URL", "NO"], home: "a: ${{ b }} #c", config: "ü 'x'.yml" };
  expect(problemsIn(generated(odd))).toEqual([]);
});

test("the project's own workflows and those of its examples pass", () => {
  const own = workflowsBelow(".github");
  expect(Object.keys(own)).not.toEqual([]);
  expect(problemsIn({ ...own, ...workflowsBelow("examples") })).toEqual([]);
});

test.each(["action.md", "large-repositories.md"])("the workflows in %s pass", (page) => {
  const workflows = Object.values(workflowsOnPage(page)).map((text, index) => [`${index}.yml`, text]);
  expect(workflows).not.toEqual([]);
  expect(problemsIn(Object.fromEntries(workflows))).toEqual([]);
});

test.each([
  ["an unknown input of the Action", "only:", "just:", /input "just" is not defined/],
  ["an unknown field of the form", "inputs.commit", "inputs.sha", /"sha" is not defined/],
  ["another unknown key beside the queue", "queue: max", "queued: max", /unexpected key "queued"/],
  ["a wrong queue", "queue: max", "queue: all", /a bad queue/],
  ["a queue that cancels", "queue: max", "queue: max\n  cancel-in-progress: true", /a bad queue/],
])("%s is noticed", (_, right, wrong, complaint) => {
  const broken = generated()["pipegate-rollback.yml"].replace(right, wrong);
  expect(problemsIn({ "rollback.yml": broken })).toEqual([expect.stringMatching(complaint)]);
});
