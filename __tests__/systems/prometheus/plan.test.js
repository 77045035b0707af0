import { describe, expect, test } from "vitest";
import { changesOf, configOf, fieldsOf, findingsOf, planEdits } from "../../support/review.js";

const CONFIG = "prom/prometheus.yml";
const RULES = "prom/rules/a.yml";
const config = (job = "", rest = "") =>
  `rule_files: [rules/a*.yml]\nscrape_configs: [{job_name: api, ${job}}]\n${rest}`;
const group = (rules, name = "health") => `groups: [{name: ${name}, rules: [${rules}]}]`;
const ALERT = "{alert: Down, expr: up == 0, for: 90s}";
const RECORD = "{record: total, expr: sum(up)}";
const FILES = { [CONFIG]: config(), [RULES]: group(`${ALERT}, ${RECORD}`) };

describe.each([
  ["detected", {}],
  ["configured", configOf({ kind: "prometheus", files: ["prom/**"], root: "prom" })],
])("a %s target", (_, setup) => {
  const plan = (edits, files) => planEdits({ ...setup, ...FILES, ...files }, edits);

  test("defaults and another spelling of a duration are no change", async () => {
    const report = await plan({
      [CONFIG]: config("scheme: http, honor_labels: no", "global: {scrape_interval: 60s}"),
      [RULES]: group(`{alert: Down, expr: "up == 0\\n", for: 1m30s, labels: {}}, ${RECORD}`),
    });
    expect([changesOf(report), report.unchanged]).toEqual([[], 4]);
  });

  test("a key without a value is empty, not its default", async () => {
    const step = (rest) => ({ [CONFIG]: config(`relabel_configs: [{target_label: a, ${rest}}]`) });
    expect(fieldsOf(await plan(step("replacement: "), step("")))).toEqual([
      expect.stringMatching(/replacement: \$1 ->/),
    ]);
  });

  test("a rule's edit is named by its alert", async () => {
    const report = await plan({ [RULES]: group(`${ALERT.replace("90s", "5m")}, ${RECORD}`) });
    expect(fieldsOf(report)).toEqual(["modified rules[Down].for: 1m30s -> 5m"]);
    expect([report.changes[0].breaking, report.targets[0].files]).toEqual([false, 1]);
  });

  test("deleting the last rule file fails the config that names it", async () => {
    const report = await plan({ [RULES]: null });
    expect(findingsOf(report)).toEqual([`error prometheus/missing-file ${CONFIG}:1`]);
    expect(changesOf(report)).toEqual(["removed rule-group health"]);
  });

  test("so does renaming it out of the pattern", async () => {
    const report = await plan({ [RULES]: null, "prom/rules/b.yml": FILES[RULES] });
    expect(findingsOf(report)).toContain(`error prometheus/missing-file ${CONFIG}:1`);
  });

  test("renaming it within the pattern changes nothing", async () => {
    const report = await plan({ [RULES]: null, "prom/rules/a2.yml": FILES[RULES] });
    expect([findingsOf(report), changesOf(report)]).toEqual([[], []]);
  });

  test("a broken list of targets is not passed over", async () => {
    const files = { [CONFIG]: config("file_sd_configs: [{files: [../sd/*.json]}]") };
    const { findings } = await plan({ "sd/a.json": '[{"targets": "a:1"}]' }, files);
    expect(findings.map(({ rule }) => rule)).toEqual([
      setup["pipegate.yml"] ? "prometheus/unchecked-file" : "schema/type",
    ]);
  });

  test("emptying the config fails", async () => {
    const report = await plan({ [CONFIG]: "" });
    expect(findingsOf(report)).toEqual([`error prometheus/empty-config ${CONFIG}:1`]);
    expect(changesOf(report)).toContain("removed job api");
  });

  test("a lost metric is breaking, and a renamed group is not", async () => {
    expect((await plan({ [RULES]: group(ALERT) })).changes).toMatchObject([{ breaking: true }]);
    const renamed = await plan({ [RULES]: group(`${ALERT}, ${RECORD}`, "uptime") });
    expect(renamed.changes).toMatchObject([{ action: "renamed", from: "health", breaking: false }]);
  });

  test("a renamed job is breaking", async () => {
    const report = await plan({ [CONFIG]: config().replace("api", "web") });
    expect(report.changes).toMatchObject([{ action: "renamed", name: "web", breaking: true }]);
  });

  test("a global interval names what inherits it", async () => {
    const report = await plan({ [CONFIG]: config("", "global: {scrape_interval: 15s}") });
    expect(report.changes).toMatchObject([{ name: "global", notes: ["`scrape_interval` applies to 1 job: `api`."] }]);
  });

  test("a key of a newer version is compared, and a secret is masked", async () => {
    const report = await plan({ [CONFIG]: config("setting_of_the_future: 1, tls_config: {key: hunter2hunter2}") });
    expect(fieldsOf(report)).toContain("added setting_of_the_future:  -> 1");
    expect(JSON.stringify(report)).not.toContain("hunter2");
  });

  test("an edit to a file of jobs is held against the config's jobs", async () => {
    const files = { [CONFIG]: config("", "scrape_config_files: [z.yml]"), "prom/z.yml": "scrape_configs: []" };
    const report = await plan({ "prom/z.yml": "scrape_configs: [{job_name: api}]" }, files);
    expect(findingsOf(report)).toEqual(["error prometheus/duplicate-name prom/z.yml:1"]);
  });
});

test("an alert with a template that gives way to another is no reference that became a secret", async () => {
  const rules = (name) =>
    group(`{alert: ${name}, expr: up, annotations: {a: "{{ $labels.${name} }}", routing_key: shop-team}}`);
  expect(findingsOf(await planEdits({ "a.yml": rules("Old") }, { "a.yml": rules("New") }))).toEqual([]);
});
