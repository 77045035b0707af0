// nektos/act's runner in host mode, built without its Docker client.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parse, stringify } from "yaml";
import { PLACEHOLDER } from "../../src/scaffold/action-address.ts";
import { TOKEN } from "../support/github.js";
import { ACTION } from "../support/init.js";
import { CLEAN_ENV, Project, ROOT } from "../support/project.js";
import { installed, runTool } from "../support/tools.js";

const MODULE = "github.com/nektos/act@v0.2.89";

/** Stands in for actions/checkout, which would have to come from the network, and leaves what that leaves. */
const CHECKOUT = {
  inputs: { "persist-credentials": {} },
  runs: {
    using: "composite",
    steps: [
      "git init --quiet",
      'git remote add origin "$ORIGIN"',
      'git fetch --quiet --no-tags --depth=1 origin "$GITHUB_SHA"',
      'git checkout --quiet --detach "$GITHUB_SHA"',
    ].map((run) => ({ run, shell: "bash" })),
  },
};

export function buildAct() {
  const folder = installed(`go-${path.basename(MODULE)}`, (cwd) => {
    runTool("go", ["mod", "init", "act-main"], { cwd });
    runTool("go", ["get", MODULE], { cwd });
  });
  fs.copyFileSync(new URL("act-main.go", import.meta.url), path.join(folder, "main.go"));
  runTool("go", ["build", "-mod=mod", "-tags", "WITHOUT_DOCKER", "-o", "act"], { cwd: folder });
  return path.join(folder, "act");
}

/**
 * Runs a workflow's text for an event of a `Hosted` repository. Gives whether it passed, and its log. `secrets` are the
 * repository's, and `environments` has each environment's own.
 */
export function runWorkflow(act, text, { hosted, event, secrets, environments = {} }) {
  const scoped = scopeSecrets(withoutNewKeys(text), environments);
  const files = new Project({
    "workflow.yml": scoped.workflow,
    "event.json": event.payload,
    "checkout/action.yml": CHECKOUT,
    "pipegate/action.yml": fs.readFileSync(path.join(ROOT, "action.yml")),
  });
  fs.cpSync(path.join(ROOT, "dist"), files.path("pipegate/dist"), { recursive: true });
  const settings = {
    Workflows: files.path("workflow.yml"),
    Actions: {
      [ACTION]: files.path("pipegate"),
      [PLACEHOLDER]: files.path("pipegate"),
      "actions/checkout@v7": files.path("checkout"),
    },
    NoSkipCheckout: true,
    Workdir: files.root,
    ActionCacheDir: files.path("cache"),
    LogOutput: true,
    EventName: event.name,
    EventPath: files.path("event.json"),
    Token: TOKEN,
    Secrets: { ...secrets, ...scoped.secrets },
    Env: {
      ORIGIN: hosted.origin.root,
      SHA_REF: event.sha,
      GITHUB_REF: event.ref,
      GITHUB_RUN_ID: String(event.runId),
      GITHUB_REPOSITORY: "acme/config",
      GITHUB_SERVER_URL: hosted.github.url,
      GITHUB_API_URL: hosted.github.url,
      GITHUB_GRAPHQL_URL: `${hosted.github.url}/graphql`,
    },
  };
  return new Promise((resolve) => {
    execFile(act, [JSON.stringify(settings)], { cwd: files.root, env: CLEAN_ENV }, (error, stdout, stderr) =>
      resolve({ passed: !error, log: stdout + stderr }),
    );
  });
}

/** act has one set of secrets. A job's are renamed to those of the environment that it names, where that has them. */
function scopeSecrets(text, environments) {
  const workflow = parse(text);
  const secrets = {};
  for (const [index, [id, job]] of Object.entries(workflow.jobs).entries()) {
    const own = environments[job.environment?.name ?? job.environment] ?? {};
    for (const [name, value] of Object.entries(own)) secrets[`JOB${index}_${name}`] = value;
    const rename = (whole, name) => (name in own ? `secrets.JOB${index}_${name}` : whole);
    workflow.jobs[id] = JSON.parse(JSON.stringify(job).replace(/\bsecrets\.(\w+)/g, rename));
  }
  return { workflow: stringify(workflow), secrets };
}

/** This act is older than `concurrency.queue` and `environment.deployment`, and refuses a workflow that has them. */
function withoutNewKeys(workflow) {
  return workflow.replace(/^ +queue: max\n|, deployment: false/gm, "");
}
