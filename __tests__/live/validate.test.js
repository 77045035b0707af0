// `validate` with the runtimes' real checkers, on faults that pipegate's own rules cannot see.
import { expect, test } from "vitest";
import { configOf, Project } from "../support/project.js";
import { checksOf } from "../support/review.js";
import { debianPackage } from "../support/tools.js";
import { mainConfig } from "../systems/generic/live/nginx.js";

const rules = (expression) => `groups:\n  - name: g\n    rules:\n      - record: a:b\n        expr: ${expression}\n`;
const site = (directive) => `{\n\tadmin off\n}\nhttp://127.0.0.1:1 {\n\t${directive} "hello"\n}\n`;
const caddyJson = (handler) => ({
  admin: { disabled: true },
  apps: { http: { servers: { site: { listen: ["127.0.0.1:1"], routes: [{ handle: [{ handler }] }] } } } },
});

test.each([
  {
    name: "promtool check rules, for each file",
    tool: "prometheus",
    command: ["promtool", "check", "rules", "{file}"],
    good: { "conf/a.yml": rules("up"), "conf/b.yml": rules("up") },
    bad: { "conf/b.yml": rules("rate(up)") },
    finding: { file: "conf/b.yml", line: 5, message: expect.stringContaining("expected type range vector") },
  },
  {
    name: "promtool check config, which follows the rule files",
    tool: "prometheus",
    command: ["promtool", "check", "config", "conf/prometheus.yml"],
    good: {
      "conf/prometheus.yml": "rule_files: [rules/*.yml]\n",
      "conf/rules/a.yml": rules("up"),
      "conf/rules/b.yml": rules("up"),
    },
    bad: { "conf/rules/b.yml": `${rules("up")}        lables: {}\n` },
    finding: { file: "conf/rules/b.yml", line: 6, message: expect.stringContaining("lables") },
  },
  {
    name: "caddy validate, of a Caddyfile",
    tool: "caddy",
    command: ["caddy", "validate", "--adapter", "caddyfile", "--config", "{file}"],
    good: { "conf/Caddyfile": site("respond") },
    bad: { "conf/Caddyfile": site("repsond") },
    finding: { file: "conf/Caddyfile", line: 5, message: expect.stringContaining("repsond") },
  },
  {
    name: "caddy validate, of JSON, which names no line",
    tool: "caddy",
    command: ["caddy", "validate", "--config", "conf/caddy.json"],
    good: { "conf/caddy.json": caddyJson("static_response") },
    bad: { "conf/caddy.json": caddyJson("no_such_handler") },
    finding: { file: "conf/caddy.json", line: 1, message: expect.stringContaining("no_such_handler") },
  },
  {
    name: "nginx -t, which follows includes",
    tool: "nginx",
    command: ["nginx", "-t", "-e", "stderr", "-p", "conf", "-c", "nginx.conf"],
    good: { "conf/nginx.conf": mainConfig("include sites/*.conf;"), "conf/sites/a.conf": "# A site\ngzip on;\n" },
    bad: { "conf/sites/a.conf": "# A site\ngzpi on;\n" },
    finding: { file: "conf/sites/a.conf", line: 2, message: expect.stringContaining("gzpi") },
  },
])("$name", async ({ tool, command, good, bad, finding }) => {
  const env = { ...debianPackage(tool), HOME: new Project().root };
  const disk = new Project();
  const deploy = { runtime: "command", publish: { directory: disk.root } };
  const project = new Project(configOf({ kind: "generic", files: ["conf/**"], validate: { command }, deploy }));
  project.commit(good);
  for (const args of [["check", "--validate"], ["deploy"]]) {
    const report = await project.report(args, { env });
    expect([report.status, report.findings, checksOf(report).validate]).toEqual([0, [], "passed"]);
  }

  project.commit(bad);
  for (const args of [["plan", "--base", "HEAD~1", "--validate"], ["deploy"]]) {
    const report = await project.report(args, { env });
    expect(report).toMatchObject({ status: 1, findings: [{ rule: "validate/failed", ...finding }] });
    expect(report.findings[0].message).not.toContain("pipegate-");
  }
  expect(disk.read(finding.file)).not.toBe(project.read(finding.file));
  expect(project.git("status", "--porcelain")).toBe("");
});
