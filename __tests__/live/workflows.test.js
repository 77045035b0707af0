import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { PLACEHOLDER } from "../../src/scaffold/action-address.ts";
import { workflowsFor } from "../../src/scaffold/workflows.ts";
import { ACTION, CONFIGS, initialised } from "../support/init.js";
import { Project, ROOT } from "../support/project.js";
import { workflowsOnPage } from "../support/runner-workflows.js";
import { goProgram } from "../support/tools.js";
import { loadWorkflowParser } from "./workflow-parser.js";

// This actionlint is older than GitHub's `concurrency.queue`, which GitHub's parser knows.
const UNKNOWN_QUEUE = '^unexpected key "queue" for "concurrency" section';

let actionlint;
let parserProblems;
beforeAll(async () => {
  parserProblems = await loadWorkflowParser();
  actionlint = goProgram("actionlint", "github.com/rhysd/actionlint/cmd/actionlint@v1.7.12");
});

/** What GitHub's parser and actionlint find in workflows, given as text by name. */
async function problemsIn(workflows) {
  const project = new Project({
    "action.yml": fs.readFileSync(path.join(ROOT, "action.yml")),
    "dist/action.js": "",
    "dist/post.js": "",
  });
  const problems = [];
  expect(Object.keys(workflows)).not.toEqual([]);
  for (const [name, text] of Object.entries(workflows)) {
    problems.push(...(await parserProblems(name, text)).map((problem) => `parser: ${problem}`));
    // The Action is this checkout's, so that its inputs are checked too.
    const local = text.replaceAll(ACTION, "./").replaceAll(PLACEHOLDER, "./");
    project.write({ [`.github/workflows/${name.replaceAll(/[\\/]/g, "-")}`]: local });
  }
  project.commit();
  const options = { cwd: project.root, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(actionlint, ["-oneline", "-ignore", UNKNOWN_QUEUE], options);
  expect(status, stderr).toBe(stdout ? 1 : 0);
  return [
    ...problems,
    ...stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => `actionlint: ${line}`),
  ];
}

function generated(settings) {
  const workflows = workflowsFor({
    action: PLACEHOLDER,
    branches: ["main"],
    variables: [],
    environments: [],
    home: ".",
    ...settings,
  });
  return Object.fromEntries(workflows.map((workflow) => [path.basename(workflow.path), workflow.text]));
}

function workflowsBelow(folder, root = ROOT) {
  const names = fs.readdirSync(path.join(root, folder), { recursive: true }).filter((name) => /\.ya?ml$/.test(name));
  const texts = names.map((name) => [path.join(folder, name), fs.readFileSync(path.join(root, folder, name), "utf8")]);
  return Object.fromEntries(texts.filter(([, text]) => /^jobs:/m.test(text) && /^"?on"?:/m.test(text)));
}

test.each(Object.keys(CONFIGS))("the workflows that init writes pass, for a second config too: %s", async (name) => {
  const { project } = await initialised(CONFIGS[name], { "2nd one/pipegate.yml": CONFIGS[name] });
  await project.run(["init", "--action", ACTION, "--config", "2nd one/pipegate.yml"]);
  const workflows = workflowsBelow(".github", project.root);
  expect([Object.keys(workflows).length, await problemsIn(workflows)]).toEqual([10, []]);
});

test("they pass with the placeholder and odd names too", async () => {
  const odd = { branches: ["c++/1.0", "1.10"], variables: ["URL", "NO"], home: "a: ${{ b }} #c", config: "ü 'x'.yml" };
  expect(await problemsIn(generated(odd))).toEqual([]);
});

test("the project's own workflows and those of its examples pass", async () => {
  expect(await problemsIn({ ...workflowsBelow(".github"), ...workflowsBelow("examples") })).toEqual([]);
});

test.each(["action.md", "large-repositories.md"])("the workflows in %s pass", async (page) => {
  const workflows = Object.values(workflowsOnPage(page)).map((text, index) => [`${index}.yml`, text]);
  expect(await problemsIn(Object.fromEntries(workflows))).toEqual([]);
});

test.each([
  ["an unknown input of the Action", "only:", "just:", /^actionlint: .*input "just" is not defined/],
  ["an unknown field of the form", "inputs.commit", "inputs.sha", /^actionlint: .*"sha" is not defined/],
  ["an unknown key beside the queue", "queue: max", "queued: max", /^parser: .*queued/],
  ["a wrong queue", "queue: max", "queue: all", /^parser: .*'all'/],
  ["an unknown context", "inputs.commit", "input.commit", /^parser: .*'input'/],
  ["a need that is no job", "runs-on:", "needs: nothing\n    runs-on:", /^parser: /],
])("%s is noticed", async (_, right, wrong, complaint) => {
  const broken = generated()["pipegate-rollback.yml"].replace(right, wrong);
  expect(await problemsIn({ "rollback.yml": broken })).toContainEqual(expect.stringMatching(complaint));
});
