import { describe, expect, test } from "vitest";
import { kind } from "../../../src/systems/masala/review/index.ts";
import { Project } from "../../support/project.js";
import { checkFiles, checksOf, configOf, findingsOf } from "../../support/review.js";

const FILE = "masala_domains.yaml";
const FIELDS = "custom_fields: [{name: vip, type: boolean}, {name: cost, type: number}, {name: zip}]";

const domain = (body) => `domains:\n  IT:\n    ${FIELDS}\n    ${body}\n`;
const ranking = (multiplier) => domain(`ai_strategies: {ranking: {multipliers: [${multiplier}]}}`);
const multiplier = (condition) => ranking(`{value: 2, conditions: [{${condition}}]}`);
const workflow = (body) => domain(`workflow: {${body}}`);
const rule = (body) => workflow(`transitions: {Pending: [Assigned]}, transition_rules: [{${body}}]`);
const transition = (condition) => rule(`from: pending, to: assigned, conditions: [{${condition}}]`);

async function verdict(content, file = FILE) {
  const { findings } = await checkFiles({ [file]: content });
  return findings.map(({ severity, rule }) => `${severity} ${rule}`);
}

const field = (text) => `domains: {IT: {custom_fields: [${text}]}}`;

const FAULTS = [
  ["error masala/ignored-operator", multiplier('field: vip, operator: "!=", value: true')],
  ["error masala/ignored-operator", multiplier('field: vip, operator: "!=", value: "False"')],
  ["error masala/ignored-operator", multiplier("field: zip, operator: contains, value: AB")],
  ["error masala/ignored-operator", multiplier('field: zip, operator: ">", value: AB')],
  ["error masala/ignored-operator", multiplier('field: cost, operator: ">= ", value: 5')],
  ["error masala/ignored-operator", multiplier("field: age_days, operator: is_empty, value: 5")],
  ["error masala/ignored-operator", transition("field: zip, operator: in, value: [a, b]")],
  ["error masala/condition-value", multiplier('field: age_days, operator: ">", value: 3d')],
  ["error masala/condition-value", transition("field: days_until_breach, operator: is_not_empty")],
  ["error masala/condition-value", multiplier("field: zip, value: [a, b]")],
  ["error masala/missing-field", multiplier("value: 3")],
  ["error masala/missing-field", transition('role: Admin, operator: ">", value: 3')],
  ["error masala/role-in-multiplier", multiplier("role: Admin")],
  ["error masala/missing-multiplier", ranking("{conditions: [{field: vip, value: true}]}")],
  ["error masala/misspelled-rule", multiplier('field: cost, operater: ">", value: 3')],
  ["error masala/misspelled-rule", ranking("{value: 2, condition: [{field: vip, value: true}]}")],
  ["error masala/misspelled-rule", multiplier('field: cost, op: ">", value: 3')],
  ["error masala/misspelled-rule", ranking("{value: 2, when: [{field: vip, value: true}]}")],
  ["error masala/misspelled-rule", rule("from: Pending, to: Assigned, required_role: Admin")],
  ["error masala/empty-value", domain("ai_strategies:")],
  ["error masala/empty-value", field("{name: a, type: Select, options: }")],
  ["error masala/empty-value", field("{name: a, type: multi_select, options: ~}")],
  ["error masala/empty-value", field("{name: a, type: }")],
  ["error masala/empty-value", field("{name: , type: text}")],
  ["error masala/empty-value", field("{name: a, required_for_types: }")],
  ["error masala/empty-value", domain("work_item_types: [~]")],
  ["error masala/empty-value", domain("ai_models: {dispatching: {features: }}")],
  ["error masala/empty-value", "domains:\n  IT:\n"],
  ["error masala/empty-value", workflow("transitions: {Completed: }")],
  ["error masala/unsupported-yaml", `${domain("")}---\nglobal: {}\n`],
  ["error masala/unsupported-yaml", domain("description: !env NAME")],
  ["error masala/unsupported-yaml", "domains:\n  IT: &base {description: a}\n  HR:\n    <<: *base\n"],
  ["error schema/type", domain("ai_strategies: {ranking: WSJF}")],
  ["error schema/type", domain("work_item_types: [{code: A, default_sla_days: 1.5}]")],
  ["error schema/value", domain("work_item_types: [{code: A, default_sla_days: 3000000000}]")],
  ["warning masala/unknown-key", domain("displayName: Help")],
  ["warning masala/unknown-key", multiplier("field: vip, value: true, comment: why")],
  ["warning masala/unknown-key", ranking("{value: 2, tags: [role, field]}")],
  ["warning masala/empty-config", "# nothing yet\n"],
  ["warning masala/default-domain", "domains: {HR: {}}"],
  ["warning masala/dead-transition", workflow("transitions: {NEW: [OPEN, DONE], pending: [Assigned]}")],
  ["warning masala/dead-rule", rule("from: Assigned, to: Completed")],
  [
    "warning masala/dead-rule",
    domain("ai_strategies: {ranking: {strategy_name: seasonalpriority, multipliers: [{value: 2}]}}"),
  ],
  ["warning masala/undeclared-state", workflow("states: [{code: Pending}], transitions: {Pending: [Assigned]}")],
  ["warning masala/undeclared-field", multiplier("field: VIP, value: true")],
  ["warning masala/undeclared-field", domain("ai_models: {dispatching: {features: [{source_field: size}]}}")],
  ["warning masala/fragile-condition", multiplier('field: zip, operator: "!=", value: ""')],
  ["warning masala/fragile-condition", multiplier('field: zip, value: "1000"')],
  ["warning masala/fragile-condition", multiplier('field: zip, operator: "=", value: AB')],
  ["warning masala/fragile-condition", transition('field: cost, operator: ">", value: 1.5')],
  ["warning syntax/duplicate-key", domain("description: a\n    description: b")],
  ["warning contract/plugin-missing", domain("ai_strategies: {dispatching: WSJF}")],
];

describe("masala_domains.yaml", () => {
  test.each(FAULTS)("%s: %j", async (expected, content) => {
    expect(await verdict(content)).toEqual([expected]);
  });

  test("each rule has a case", () => {
    const covered = FAULTS.map(([expected]) => expected.split(" ")[1]);
    expect(covered).toEqual(expect.arrayContaining(Object.keys(kind.rules)));
  });

  test.each([
    multiplier("field: vip, value: TRUE"),
    multiplier('field: cost, operator: "!=", value: "1.5"'),
    multiplier('field: zip, operator: "!=", value: AB'),
    multiplier("field: zip, operator: IS_EMPTY, value: [ignored]"),
    multiplier('field: age_days, operator: "<=", value: -0.5'),
    multiplier("field: vip, operator: , value: true"),
    ranking('{value: "0"}'),
    transition("role: Admin"),
    field("{name: a, type: text, options: , label: }"),
    field("{name: a, required: yes, required_for_types: }"),
    transition('role: Admin, field: cost, operator: "<", value: 100'),
    workflow("states: [{code: Pending}, {code: Completed}], transitions: {Pending: [COMPLETED], Closed: }"),
    domain('work_item_types: [{code: 404, default_sla_days: "3"}]\n    ai_prompts:\n    description:'),
    domain("ai_strategies: {ranking: {strategy_name: weightedShortestJobFirstStrategy}, dispatching: zonebased}"),
    "domains:\n  IT: &base {description: a}\n  HR: *base\nglobal: {default_domain: HR, allow_domain_switching: yes}",
  ])("accepts %j", async (content) => {
    expect(await verdict(content)).toEqual([]);
  });

  test.each([
    [">", "Put a `>` in quotes"],
    ["!=", "Put it in quotes"],
  ])("an unquoted %s is explained at its line", async (operator, advice) => {
    const body = `ai_strategies:\n      ranking:\n        multipliers:\n        - value: 2\n          conditions:\n          - field: cost\n            operator: ${operator}\n            value: 3`;
    const { findings } = await checkFiles({ [FILE]: domain(body) });
    expect(findings).toMatchObject([{ severity: "error", line: 10, message: expect.stringContaining(advice) }]);
  });

  test("a dropped key gets its real spelling", async () => {
    const { findings } = await checkFiles({ [FILE]: domain("entityLabels: {}") });
    expect(findings).toMatchObject([{ line: 4, column: 5, message: expect.stringContaining("`entity_labels`") }]);
  });

  test("dead transitions are counted once for their domain", async () => {
    const content = workflow("transitions: {Pending: [Assigned, IN_PROGRESS], IN_PROGRESS: [Completed]}");
    const { findings } = await checkFiles({ [FILE]: content });
    expect(findings[0].message).toMatch(/^2 of 3 transitions in `IT`.*For `IN_PROGRESS`, write `InProgress`\.$/);
  });

  test("strategies are held against a registry, in any case and by type", async () => {
    const report = await checkFiles({
      ...configOf({ kind: "masala", files: [FILE], contracts: { registry: ["r.yml"] } }),
      "r.yml": "plugins: {Nearest: {type: dispatching}, WSJF: {type: ranking}}",
      [FILE]:
        "domains:\n  IT:\n    ai_strategies:\n      dispatching: NEAREST\n      estimating: wsjf\n      ranking: {strategy_name: Mine}",
    });
    expect(findingsOf(report)).toEqual([
      `error contract/plugin-type ${FILE}:5`,
      `error contract/plugin-missing ${FILE}:6`,
    ]);
  });
});

test.each([
  ['{"appinstancename": null, "gerdaAI": {"ranking": {"slaWeight": 5}}, "Queues": null}', []],
  ['{"GerdaAI": {"Ranking": {"SlaWeight": "5"}}}', ["error schema/type"]],
  ['{"GerdaAI": {"Ranking": {"SlaWeight": 5.0}}}', ["error schema/type"]],
  ['{"Gerda": {}}', ["warning masala/unknown-key"]],
  ['{"Queues": [],}', ["error syntax/invalid"]],
])("masala_config.json: %s", async (content, expected) => {
  expect(await verdict(content, "masala_config.json")).toEqual(expected);
});

test("masala_gerda.yaml is plain YAML", async () => {
  expect(await verdict("anything: [goes]", "masala_gerda.yaml")).toEqual([]);
  expect(await verdict("anything: [goes", "masala_gerda.yaml")).toEqual(["error syntax/invalid"]);
});

test("each tenant's folder is a target", async () => {
  const report = await checkFiles({ [`a/${FILE}`]: domain(""), "a/masala_config.json": {}, [`b/${FILE}`]: domain("") });
  expect(report.targets).toMatchObject([
    { name: "masala-a", files: 2 },
    { name: "masala-b", files: 1 },
  ]);
});

test("the example passes", async () => {
  const report = await Project.fromExample("masala").report(["check"]);
  expect([report.status, report.findings]).toEqual([0, []]);
  expect(checksOf(report)).toMatchObject({ masala: "passed", plugins: "passed" });
});
