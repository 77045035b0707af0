import fs from "node:fs";
import path from "node:path";
import { type DetectedTarget, detectInstances } from "../config/detect.ts";
import { loadConfig } from "../config/load.ts";
import { NO_CONFIG, type Selection } from "../config/resolve.ts";
import { loadSystem } from "../config/systems.ts";
import { CONFIG_NAMES } from "../config/workspace.ts";
import { adviceOnConfig, adviceOnWorkflows } from "../scaffold/advice.ts";
import { configText } from "../scaffold/config.ts";
import { guessTargets } from "../scaffold/guess-targets.ts";
import { branchesOf, variablesOf } from "../scaffold/workflow-settings.ts";
import { WORKFLOW_FOLDER, workflowsFor } from "../scaffold/workflows.ts";
import type { Files } from "../snapshot/files.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { unique } from "../util/collections.ts";
import { codeOf, UsageError } from "../util/errors.ts";
import { foldersAbove, relativeTo } from "../util/paths.ts";
import { code } from "../util/words.ts";

export interface InitResult {
  schemaVersion: 1;
  command: "init";
  ok: true;
  /** The targets of the config, new or kept. */
  targets: { name: string; kind: string; files: readonly string[] }[];
  /** Paths start at the repository's root. */
  files: { path: string; action: "written" | "kept"; purpose: string }[];
  /** The repository secrets that the workflows read. */
  secrets: string[];
  /** What is left for the user to do. */
  notices: string[];
}

const CONFIG_PURPOSE = "Says which files to check, and how to deploy them.";

/** Writes whichever of the config and the workflows are missing. */
export async function init(workspace: Workspace, selection: Selection = {}): Promise<InitResult> {
  const files = await workspace.workingTree();
  const named = namedConfig(workspace, selection);
  const existing = named && !files.has(named) ? undefined : await loadConfig(workspace, files, selection.config);
  const config = existing ?? NO_CONFIG;
  const instances = existing ? [] : await findInstances(files);
  const configPath = existing?.file ?? named ?? (CONFIG_NAMES[0] as string);
  const secrets = variablesOf(config);
  const workflows = workflowsFor({
    branches: branchesOf(config, await defaultBranch(workspace)),
    variables: secrets,
    home: config.home,
    config: named && relativeTo(config.home, named),
  }).map((workflow) => ({ ...workflow, path: spellingOf(workflow.path, files) }));

  const wanted = [{ path: configPath, purpose: CONFIG_PURPOSE, text: await newConfig(instances) }, ...workflows];
  const present = await workflowTexts(files);
  for (const file of wanted) requireRealFolders(workspace.root, file.path);
  return {
    schemaVersion: 1,
    command: "init",
    ok: true,
    targets: [
      ...instances.map(({ name, kind, files }) => ({ name, kind, files })),
      ...config.targets.map(({ name, kindName, files }) => ({ name, kind: kindName, files })),
    ],
    notices: [...adviceOnConfig(config, instances, secrets), ...adviceOnWorkflows(workflows, secrets, present)],
    secrets,
    files: wanted.map(({ path: file, purpose, text }) => {
      const written = !files.has(file) && create(path.join(workspace.root, file), text);
      return { path: file, action: written ? "written" : "kept", purpose };
    }),
  };
}

function namedConfig(workspace: Workspace, { config }: Selection): string | undefined {
  const file = config === undefined ? undefined : workspace.relative(config);
  if (config === undefined || file !== undefined) return file;
  throw new UsageError(
    `${code(config)} lies outside the repository, where no workflow can read it. Name a path inside.`,
  );
}

async function findInstances(files: Files): Promise<DetectedTarget[]> {
  const detected = await detectInstances([files]);
  const instances = detected.length > 0 ? detected : guessTargets(files.paths);
  if (instances.length > 0) return instances;
  throw new UsageError(
    "Nothing was written: there is no file of a kind that pipegate recognises, and no YAML, JSON or TOML that looks " +
      "like a service's config. Add your pipeline files first, or write a pipegate.yml that names them.",
  );
}

async function newConfig(instances: readonly DetectedTarget[]): Promise<string> {
  const names = unique(instances.map(({ kind }) => kind));
  return configText(
    instances,
    new Map(await Promise.all(names.map(async (name) => [name, await loadSystem(name)] as const))),
  );
}

/** The remote's word, else a usual name, else the branch that is checked out. */
async function defaultBranch(workspace: Workspace): Promise<string> {
  const questions = [
    ["for-each-ref", "--format=%(symref:lstrip=3)", "refs/remotes/origin/HEAD"],
    ["for-each-ref", "--format=%(refname:lstrip=-1)", "refs/heads/main", "refs/heads/master", "refs/heads/trunk"],
    ["branch", "--show-current"],
  ];
  try {
    for (const args of questions) {
      const [name] = (await workspace.git.run(...args)).split("\n");
      if (name) return name;
    }
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
  }
  return "main";
}

async function workflowTexts(files: Files): Promise<Map<string, string>> {
  const decoded = await Promise.all(files.under(WORKFLOW_FOLDER).map((file) => files.text(file)));
  return new Map(decoded.map(({ source }) => [source.file, source.text]));
}

/** GitHub runs a workflow under either extension, so one that exists as `.yaml` is the same workflow. */
function spellingOf(workflow: string, files: Files): string {
  const longer = workflow.replace(/\.yml$/, ".yaml");
  return files.has(longer) ? longer : workflow;
}

/** A link could lead the write out of the repository, and GitHub would not follow it. */
function requireRealFolders(root: string, file: string): void {
  for (const folder of [...foldersAbove(file)].reverse()) {
    if (fs.lstatSync(path.join(root, folder), { throwIfNoEntry: false })?.isDirectory() !== false) continue;
    throw new UsageError(`Nothing was written: ${code(folder)} is a file or a link. Make it a folder.`);
  }
}

/** False when something is there already, even if git ignores it. */
function create(file: string, text: string): boolean {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    fs.writeFileSync(file, text, { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}
