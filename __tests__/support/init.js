// Configs for `init`, and the workflows that it writes for them.
import { parse } from "yaml";
import { Project } from "./project.js";

export const ACTION = "acme/pipegate@v1";
export const JOBS = ["plan", "deploy", "rollback", "drift", "freeze"];

export const pathOf = (job) => `.github/workflows/pipegate-${job}.yml`;
export const workflowOf = (project, job) => parse(project.read(pathOf(job)));
export const actionStep = ({ jobs }) => Object.values(jobs)[0].steps.at(-1);
export const actionsOf = ({ files }) => files.map(({ action, path }) => `${action} ${path}`);

export function deploying(more) {
  const deploy = { runtime: "http", urls: ["${URL}"], reload: { path: "/reload", body: "file" } };
  return { kind: "generic", files: ["app.yml"], deploy, ...more };
}

/** Environments of which each comes after the one before. */
export function chain(...names) {
  return Object.fromEntries(names.map((name, index) => [name, index > 0 ? { after: names[index - 1] } : {}]));
}

const onBranches = (branches) =>
  Object.fromEntries(Object.entries(branches).map(([name, branch]) => [name, { deploy: { branch } }]));

export const CONFIGS = {
  "no deploy": { environments: chain("staging", "production"), targets: { app: deploying({ deploy: undefined }) } },
  "no environments": { targets: { app: deploying() } },
  two: { environments: chain("staging", "production"), targets: { app: deploying() } },
  three: { environments: chain("dev", "staging", "production"), targets: { app: deploying() } },
  "odd names": {
    environments: chain(
      "EU west",
      "eu.west",
      "eu/west",
      "eu-west-2",
      "0",
      "1.10",
      "null",
      "日本",
      "本番",
      "x".repeat(100),
    ),
    targets: { app: deploying() },
  },
  branches: {
    environments: chain("dev", "staging", "production"),
    targets: {
      app: deploying({ environments: onBranches({ dev: "it's/${{x}}#1", staging: "main", production: "main" }) }),
      web: deploying({ files: ["web.yml"], environments: onBranches({ production: "release" }) }),
    },
  },
};

/** A project in which init has run for this config. */
export async function initialised(config, files) {
  const project = new Project({ "app.yml": "n: 0", "web.yml": "n: 0", "pipegate.yml": config, ...files });
  return { project, report: await project.report(["init", "--action", ACTION]) };
}
