import { expect, test } from "vitest";
import { configOf, Project } from "../support/project.js";

const contracts = { registry: ["new.yml"], paths: { plugins: "plugins.*" } };
const files = { "new.yml": "plugins: [csv, avro]", "old.yml": "plugins: [csv]", "conf/a.yml": "plugins: [avro, orc]" };

function projectWith(production, target, rest) {
  const app = { kind: "generic", files: ["conf/*"], contracts, environments: { staging: {}, production }, ...target };
  return new Project({ ...configOf(app, rest), ...files });
}

test("a finding names the environments that fail, unless all do", async () => {
  const { findings } = await projectWith({ contracts: { registry: "old.yml" } }).report(["check"]);
  expect(findings.map(({ message }) => message.split(" is not")[0])).toEqual([
    "In `production`: The plugin `avro`",
    "The plugin `orc`",
  ]);
});

test("a check that one environment cannot make has not passed", async () => {
  const project = projectWith({ contracts: { registry: [] } }).write({ "conf/a.yml": "plugins: [avro]" });
  expect((await project.report(["check"])).checks).toContainEqual({
    target: "app",
    name: "plugins",
    status: "skipped",
    reason: "no registry in `production`",
  });
});

test("a change to one environment's registry is held against files that did not change", async () => {
  const project = projectWith({ contracts: { registry: "old.yml" } });
  const base = project.commit({ "conf/a.yml": "plugins: [csv]" });
  project.commit({ "old.yml": "plugins: [avro]" });
  const { status, findings } = await project.report(["plan", "--base", base]);
  expect([status, findings]).toMatchObject([1, [{ file: "conf/a.yml", new: true }]]);
});

test("a deploy that only its environments complete is valid", async () => {
  const environments = { staging: { deploy: { urls: "http://a" } }, production: { deploy: { urls: "http://b" } } };
  const project = projectWith({}, { environments, deploy: { runtime: "http", reload: { path: "/reload" } } });
  expect((await project.write({ "conf/a.yml": "plugins: [csv]" }).run(["check"])).status).toBe(0);
});

test.each([
  ["a name that is not declared", {}, {}, { environments: { staging: {}, prod: {} } }, "no environment `production`"],
  ["an unknown `after`", {}, {}, { environments: { staging: {}, production: { after: "stagin" } } }, "mean `staging`"],
  [
    "a circle",
    {},
    {},
    { environments: { staging: { after: "production" }, production: { after: "staging" } } },
    "each other",
  ],
  ["names that GitHub takes for one", {}, { environments: { prod: {}, Prod: {} } }, {}, "are one environment"],
  ["an empty list", {}, { environments: {} }, {}, "is empty"],
  ["a key that cannot differ", { files: ["x"] }, {}, {}, "`files`"],
  ["a misspelt key of an entry", { contracts: { registy: [] } }, {}, {}, "mean `registry`"],
  ["a deploy that stays incomplete", { deploy: { runtime: "prometheus" } }, {}, {}, "`deploy`"],
  ["a registry that is missing", { contracts: { registry: "none.yml" } }, {}, {}, "`none.yml`"],
])("the config is refused for %s", async (_, production, target, rest, words) => {
  const { status, stderr } = await projectWith(production, target, rest).run(["check"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
});
