import { expect, test } from "vitest";
import { checkFiles, findingsOf, planEdits } from "../../support/review.js";

const BAD = "groups:\n- name: a\n  rules:\n  - {alert: A, expr: up, for: soon}\n";
const GOOD = BAD.replace("soon", "1m");
const service = (body, image = "image: prom/prometheus:v3") => `services:\n  p: {${image}, ${body}}\n`;
const CONFIG = "./conf/prometheus.yml:/etc/prometheus/prometheus.yml:ro";
const FILES = { "conf/prometheus.yml": "rule_files: [rules/*.yml]\n", "alerts/a.yml": GOOD };
const MISSING = "error prometheus/missing-file conf/prometheus.yml:1";

test.each([
  ["a folder", service(`volumes: ["${CONFIG}", ./alerts/:/etc/prometheus/rules/]`), []],
  [
    "a file under another name",
    service(`volumes: ["${CONFIG}", "\${PWD}/alerts/a.yml:/etc/prometheus/rules/b.yml"]`),
    [],
  ],
  ["the long form", service(`volumes: ["${CONFIG}", {type: bind, source: alerts, target: /etc/prometheus/rules}]`), []],
  [
    "a config elsewhere",
    service("command: [--config.file=/c/p.yml], volumes: [./conf/prometheus.yml:/c/p.yml, ./alerts:/c/rules]"),
    [],
  ],
  [
    "Swarm's configs",
    `${service(`volumes: ["${CONFIG}"], configs: [{source: r, target: /etc/prometheus/rules/a.yml}]`)}configs: {r: {file: alerts/a.yml}}`,
    [],
  ],
  [
    "a volume",
    service(`volumes: ["${CONFIG}", made:/etc/prometheus/rules]`),
    ["warning prometheus/unchecked-file conf/prometheus.yml:1"],
  ],
  ["another place", service(`volumes: ["${CONFIG}", ./alerts:/etc/alerts]`), [MISSING]],
  ["another program", service(`volumes: ["${CONFIG}", ./alerts:/etc/prometheus/rules]`, "image: nginx"), [MISSING]],
])("mounts: %s", async (_, compose, expected) => {
  expect(findingsOf(await checkFiles({ ...FILES, "compose.yml": compose }))).toEqual(expected);
});

test("an override adds its mounts, and a mounted file's fault fails the plan", async () => {
  const files = {
    ...FILES,
    "compose.yml": service(`volumes: ["${CONFIG}"]`),
    "compose.override.yml": "services: {p: {volumes: [./alerts:/etc/prometheus/rules]}}",
  };
  expect(findingsOf(await planEdits(files, { "alerts/a.yml": BAD }))).toEqual([
    "error prometheus/duration alerts/a.yml:4",
  ]);
  expect(findingsOf(await planEdits(files, { "compose.yml": `${files["compose.yml"]}# note` }))).toEqual([]);
  expect(findingsOf(await planEdits(files, { "compose.override.yml": "services: {}" }))).toContain(MISSING);
  expect(findingsOf(await planEdits(files, { "compose.override.yml": null }))).toContain(MISSING);
});

test("an image that is built here may have the files that it does not mount", async () => {
  const files = { "conf/prometheus.yml": FILES["conf/prometheus.yml"], "conf/rules/a.yml": GOOD };
  const verdict = async (image) =>
    findingsOf(await checkFiles({ ...files, "compose.yml": service(`volumes: ["${CONFIG}"]`, image) }));
  expect(await verdict("build: .")).toEqual([]);
  expect(await verdict()).toEqual(["warning prometheus/unmounted-file conf/prometheus.yml:1"]);
});

test("a volume that goes is noticed for an absolute entry too", async () => {
  const files = { "p/prometheus.yml": "rule_files: [/etc/prometheus/rules/*.yml]", "p/rules/a.yml": GOOD };
  const compose = (more) => ({
    "compose.yml": service(`volumes: [./p/prometheus.yml:/etc/prometheus/prometheus.yml${more}]`),
  });
  const report = await planEdits({ ...files, ...compose(", ./p/rules:/etc/prometheus/rules") }, compose(""));
  expect(findingsOf(report)).toEqual(["warning prometheus/unchecked-file p/prometheus.yml:1"]);
});
