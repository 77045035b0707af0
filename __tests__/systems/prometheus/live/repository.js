// Repositories whose folder `prom` is deployed to a real Prometheus.
import { configOf, Project } from "../../../support/project.js";
import { debianPackage } from "../../../support/tools.js";

export const CONFIG = "prometheus.yml";
export const RULES = "rules/health.yml";
/** The files of a server that loads whatever rules it is given. */
export const LOADS_RULES = { [CONFIG]: "rule_files: [rules/*.yml]\n" };

export const config = ({ address }, job = "scrape_interval: 90s") =>
  `rule_files: [rules/*.yml]\nscrape_configs:\n- {job_name: self, static_configs: [{targets: ["${address}"]}], ${job}}\n`;
export const rules = (expr = "up==0", rest = "for: 90s") =>
  `groups:\n- name: health\n  rules:\n  - {alert: Down, expr: ${JSON.stringify(expr)}, ${rest}}\n`;

/** So that a broken rule gets past the review, and shows what a deploy does when the server refuses it. */
const LEFT_TO_THE_SERVER = { policy: { rules: { "prometheus/promql": "off", "prometheus/template": "off" } } };

const inRepository = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`prom/${name}`, text]));

export function targetFor(server, deploy = {}, settings = {}) {
  return {
    kind: "prometheus",
    files: ["prom/**"],
    root: "prom",
    ...settings,
    deploy: {
      runtime: "prometheus",
      urls: [server.url],
      publish: { directory: server.disk.root },
      interval: "100ms",
      ...deploy,
    },
  };
}

export function repositoryFor(server, deploy, settings, variables) {
  const project = new Project(configOf(targetFor(server, deploy, settings), LEFT_TO_THE_SERVER));
  const report = (...args) => project.report(args, { env: { ...debianPackage("prometheus"), ...variables } });
  const run = async (...args) => (await report(...args)).deployments[0];
  return {
    project,
    report,
    run,
    status: async () => (await report("status")).targets[0],
    deploy(files, ...flags) {
      project.commit(inRepository(files));
      return run("deploy", ...flags);
    },
  };
}
