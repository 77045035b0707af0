import fs from "node:fs";
import path from "node:path";
import type { DetectedTarget } from "../config/detect.ts";
import { loadSystem } from "../config/systems.ts";
import { actionAt, namedAction, PLACEHOLDER } from "../scaffold/action-address.ts";
import { adviceOnConfig, adviceOnSecrets } from "../scaffold/advice.ts";
import { configText } from "../scaffold/config.ts";
import { configFoundFrom, keptWorkflows, labelFor } from "../scaffold/kept-workflows.ts";
import { adviceOnAction, adviceOnWorkflows } from "../scaffold/workflow-advice.ts";
import { deploySettingsOf } from "../scaffold/workflow-settings.ts";
import { workflowsFor } from "../scaffold/workflows.ts";
import type { Files } from "../snapshot/files.ts";
import { installedFrom } from "../snapshot/installation.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { unique } from "../util/collections.ts";
import { codeOf, UsageError } from "../util/errors.ts";
import { foldersAbove, relativeTo } from "../util/paths.ts";
import { code } from "../util/words.ts";
import { chooseConfig } from "./init-config.ts";

export interface InitOptions {
  config?: string;
  /** As `OWNER/REPO@REF`. */
  action?: string;
}

export interface InitResult {
  schemaVersion: 1;
  command: "init";
  ok: true;
  /** The targets of the config, new or kept. */
  targets: { name: string; kind: string; files: readonly string[] }[];
  /** Paths start at the repository's root. */
  files: { path: string; action: "written" | "kept"; purpose: string }[];
  /** The secrets that the workflows read: the repository's, unless there are `environments`. */
  secrets: string[];
  /** The GitHub environments that the workflows use, each with the secrets that it must have. */
  environments: { name: string; secrets: string[] }[];
  /** What is left for the user to do. */
  notices: string[];
}

const CONFIG_PURPOSE = "Says which files to check, and how to deploy them.";

/** Writes whichever of the config and the workflows are missing. */
export async function init(workspace: Workspace, options: InitOptions = {}): Promise<InitResult> {
  const action = options.action === undefined ? await defaultAction() : namedAction(options.action);
  const files = await workspace.workingTree();
  const { file: configPath, config, instances } = await chooseConfig(workspace, files, options.config);
  const exists = (file: string): boolean => file === configPath || files.has(file);
  const kept = await keptWorkflows(files, exists);
  const settings = {
    ...deploySettingsOf(config, await defaultBranch(workspace)),
    action,
    label: labelFor(configPath, kept),
    home: config.home,
    config: configFoundFrom(config.home, exists) === configPath ? undefined : relativeTo(config.home, configPath),
  };
  const workflows = workflowsFor(settings).map((workflow) => ({ ...workflow, path: spellingOf(workflow.path, files) }));

  const wanted = [
    { path: configPath, purpose: CONFIG_PURPOSE, text: await newConfig(instances, action) },
    ...workflows,
  ];
  const actions = new Map<string, readonly string[]>([
    ...workflows.map(({ path }) => [path, [action]] as const),
    ...kept.map(({ path, steps }) => [path, steps.map((step) => step.action)] as const),
  ]);
  for (const file of wanted) requireRealFolders(workspace.root, file.path);
  return {
    schemaVersion: 1,
    command: "init",
    ok: true,
    targets: [
      ...instances.map(({ name, kind, files }) => ({ name, kind, files })),
      ...config.targets.map(({ name, kindName, files }) => ({ name, kind: kindName, files })),
    ],
    notices: [
      ...adviceOnConfig(config, instances, workspace.relative(".") ?? "."),
      ...adviceOnAction(action, actions),
      ...adviceOnSecrets(settings),
      ...adviceOnWorkflows(kept, workflows, settings, configPath),
    ],
    secrets: [...settings.variables],
    environments: settings.environments.map(({ name, variables }) => ({ name, secrets: [...variables] })),
    files: wanted.map(({ path: file, purpose, text }) => {
      const written = !files.has(file) && create(path.join(workspace.root, file), text);
      return { path: file, action: written ? "written" : "kept", purpose };
    }),
  };
}

async function defaultAction(): Promise<string> {
  const origin = await installedFrom();
  return (origin && actionAt(origin)) ?? PLACEHOLDER;
}

async function newConfig(instances: readonly DetectedTarget[], action: string): Promise<string> {
  const names = unique(instances.map(({ kind }) => kind));
  const systems = await Promise.all(names.map(async (name) => [name, await loadSystem(name)] as const));
  return configText(instances, new Map(systems), action);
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
