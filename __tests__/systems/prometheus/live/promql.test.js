// The verdicts on expressions, patterns and templates that the unit tests expect are those of Prometheus itself.
import { spawnSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { Project } from "../../../support/project.js";
import { debianPackage } from "../../../support/tools.js";
import * as promql from "../promql-cases.js";
import * as template from "../template-cases.js";

let env;
beforeAll(() => {
  env = debianPackage("prometheus");
});

const texts = (cases) => cases.map(([text]) => text);
const withExpression = (expr) => ({ alert: "A", expr });
const withPattern = (pattern) => withExpression(`a{b=~${JSON.stringify(pattern)}}`);
const withTemplate = (summary) => ({ alert: "A", expr: "vector(1)", annotations: { summary } });

/** All that promtool prints. The test in `test.yml` fails whatever the rule, and so shows what its evaluation gave. */
function promtool(rule, ...args) {
  const tests = [{ interval: "1m", alert_rule_test: [{ eval_time: "0m", alertname: "A" }] }];
  const { root } = new Project({
    "rules.yml": JSON.stringify({ groups: [{ name: "g", rules: [rule] }] }),
    "test.yml": JSON.stringify({ rule_files: ["rules.yml"], tests }),
  });
  const { stdout, stderr } = spawnSync("promtool", args, { cwd: root, env, encoding: "utf8" });
  return stdout + stderr;
}
const load = (rule) => promtool(rule, "check", "rules", "rules.yml");
const evaluate = (rule) => promtool(rule, "test", "rules", "test.yml");

test.each([...promql.VALID.map(withExpression), ...promql.VALID_PATTERNS.map(withPattern)])(
  "promtool loads %j",
  (rule) => {
    expect(load(rule)).toContain("SUCCESS");
  },
);

test.each([...texts(promql.INVALID).map(withExpression), ...texts(promql.INVALID_PATTERNS).map(withPattern)])(
  "promtool refuses %j",
  (rule) => {
    expect(load(rule)).toContain("could not parse expression");
  },
);

test.each(texts(promql.FAILING))("promtool loads %j, and fails to evaluate it", (text) => {
  expect(load(withExpression(text))).toContain("SUCCESS");
  expect(evaluate(withExpression(text))).toMatch(/rule: .*err: /);
});

test.each(texts(template.INVALID))("promtool refuses the template %j", (text) => {
  expect(load(withTemplate(text))).toContain('annotation "summary"');
});

test.each(template.VALID)("promtool expands %j", (text) => {
  const output = evaluate(withTemplate(text));
  expect(output).toContain("Annotations:{summary=");
  expect(output).not.toContain("error expanding template");
});

test.each(texts(template.FAILING))("promtool loads %j, and fails to expand it", (text) => {
  const rule = { ...withTemplate(text), expr: 'label_replace(vector(1), "a", "b", "", "")' };
  expect(evaluate(rule)).toContain("error expanding template");
});
