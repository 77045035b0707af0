import { expect, test } from "vitest";
import { changesOf, fieldsOf, planEdits } from "../../support/review.js";

const FILE = "config/masala_domains.yaml";
const plan = (before, after, file = FILE) => planEdits({ [file]: before }, { [file]: after });
const domain = (body, rest = "") => `domains:\n  IT: {${body}}\n${rest}`;
const ranking = (condition) =>
  domain(`ai_strategies: {ranking: {multipliers: [{value: 2, conditions: [{${condition}}]}]}}`);

test.each([
  ["a spelled-out default", domain(""), domain("ui: {icon: bi-grid}", "global: {config_reload_enabled: yes}")],
  ["a dropped key", domain("displayName: A"), domain("displayName: B")],
  ["a strategy's other name", domain(""), domain("ai_strategies: {estimating: CategoryBasedEstimatingStrategy}")],
  ["quoting a value", ranking("field: age_days, value: 3"), ranking('field: age_days, operator: "==", value: "3"')],
])("%s is no change", async (_, before, after) => {
  expect(changesOf(await plan(before, after))).toEqual([]);
});

test("correcting a key's spelling is a change", async () => {
  const report = await plan(domain("ui: {cssClass: dark}"), domain("ui: {css_class: dark}"));
  expect(fieldsOf(report)).toEqual(["modified ui.css_class: theme-default -> dark"]);
});

test.each([
  ["custom_fields: [{name: a}]", "", true],
  ["custom_fields: [{name: a}]", "custom_fields: [{name: a, type: number}]", true],
  ["", "custom_fields: [{name: a, required: true}]", true],
  ["custom_fields: [{name: a}]", "custom_fields: [{name: a, required_for_types: [A]}]", true],
  ["", "custom_fields: [{name: a, required_for_types: [A]}]", true],
  [
    "custom_fields: [{name: a, required_for_types: [A]}]",
    "custom_fields: [{name: a, required_for_types: [A, B]}]",
    true,
  ],
  [
    "custom_fields: [{name: a, required_for_types: [A, B]}]",
    "custom_fields: [{name: a, required_for_types: [a]}]",
    false,
  ],
  ["custom_fields: [{name: a, required: true}]", "custom_fields: [{name: a, required_for_types: [A]}]", false],
  ["", "custom_fields: [{name: a, required_for_types: [A]}], work_item_types: [{code: A}]", false],
  ["work_item_types: [{code: A}]", "work_item_types: [{code: B}]", true],
  ["", "custom_fields: [{name: a}], work_item_types: [{code: A}]", false],
  ["custom_fields: [{name: a, required: true}]", "custom_fields: [{name: a, required: true, label: A}]", false],
])("from {%s} to {%s}, breaking is %s", async (before, after, breaking) => {
  expect((await plan(domain(before), domain(after))).changes).toMatchObject([{ breaking, effect: "reload" }]);
});

test.each(["False", "OFF", "false"])("config_reload_enabled: %s is breaking", async (word) => {
  const { changes } = await plan(domain(""), `${domain("")}\nglobal: {config_reload_enabled: ${word}}`);
  expect(changes).toMatchObject([{ breaking: true }]);
});

test("removing a domain is breaking", async () => {
  const report = await plan("domains: {IT: {}, HR: {}}", domain(""));
  expect(report.changes).toMatchObject([{ action: "removed", name: "HR", breaking: true }]);
});

test.each(["false", ""])("config_reload_enabled: %s is breaking", async (value) => {
  const report = await plan(domain(""), domain("", `global:\n  config_reload_enabled: ${value}`));
  expect(report.changes).toMatchObject([{ name: "global", breaking: true, effect: "reload" }]);
});

test("once reloading is off, every change needs a restart", async () => {
  const report = await plan(domain("", "global: {config_reload_enabled: false}"), domain("description: new"));
  expect(report.changes).toMatchObject([
    { breaking: false, effect: "restart" },
    { breaking: false, effect: "restart" },
  ]);
});

test("a workflow change says that pinned tickets keep theirs", async () => {
  const report = await plan(domain(""), domain("workflow: {transitions: {Pending: [Assigned]}}"));
  expect(report.changes[0].notes).toEqual([expect.stringContaining("pinned")]);
});

test("masala_config.json needs a restart", async () => {
  const report = await plan({}, { gerdaai: { Ranking: { SlaWeight: 50 } } }, "masala_config.json");
  expect(report.changes).toMatchObject([{ type: "section", name: "GerdaAI", effect: "restart" }]);
  expect(fieldsOf(report)).toEqual(["modified Ranking.SlaWeight: 100 -> 50"]);
});

test("a webhook's URL is masked", async () => {
  const hook = (id) => domain(`integrations: {outbound: [{type: webhook, url: "https://example.com/${id}"}]}`);
  const report = await plan(hook("first-hook"), hook("second-hook"));
  expect(changesOf(report)).toEqual(["modified domain IT"]);
  expect(JSON.stringify(report)).not.toContain("-hook");
});
