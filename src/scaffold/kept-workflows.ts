// The workflows that a repository has already: which run pipegate, how, and for which config.
import { CONFIG_NAMES } from "../config/workspace.ts";
import type { Files } from "../snapshot/files.ts";
import { child, entriesOf, itemsOf, type Node, textOf, toPlain } from "../syntax/node.ts";
import { foldersAbove, nameOf, resolveInside } from "../util/paths.ts";
import { ESCAPED_EXPRESSION } from "./job.ts";
import { freeName, slugOf } from "./names.ts";
import { WORKFLOW_FOLDER, WORKFLOW_NAMES } from "./workflows.ts";

const OUR_NAME = new RegExp(`^pipegate-(?:([a-z\\d_-]+)-)?(?:${WORKFLOW_NAMES.join("|")})\\.ya?ml$`);

export interface KeptWorkflow {
  path: string;
  root: Node | undefined;
  steps: KeptStep[];
}

/** A step that runs pipegate. */
export interface KeptStep {
  action: string;
  /** The path of the config that it selects. */
  config: string | undefined;
  /** The folder that it runs in, when it names its config. */
  namedFrom: string | undefined;
  /** Its input of that name, as written. */
  environment: string | undefined;
  job: Node;
}

type Exists = (file: string) => boolean;

export function keptWorkflows(files: Files, exists: Exists): Promise<KeptWorkflow[]> {
  const paths = files.under(WORKFLOW_FOLDER).filter((file) => /\.ya?ml$/.test(file));
  return Promise.all(paths.map(async (file) => readWorkflow(file, (await files.parse(file)).roots[0], exists)));
}

function readWorkflow(path: string, root: Node | undefined, exists: Exists): KeptWorkflow {
  const steps = [...entriesOf(child(root, "jobs")).values()].flatMap((job) =>
    pipegateSteps(job, OUR_NAME.test(nameOf(path))).map((step) => {
      const input = (name: string): string | undefined =>
        textOf(child(step, "with", name))?.replaceAll(ESCAPED_EXPRESSION, () => "${{");
      const folder = resolveInside(".", input("working-directory") ?? ".") ?? ".";
      const named = input("config");
      const config = named ? resolveInside(folder, named) : configFoundFrom(folder, exists);
      return { action: usesOf(step), config, namedFrom: named && folder, environment: input("environment"), job };
    }),
  );
  return { path, root, steps };
}

/** A copy of the Action may have any name. In a workflow that init wrote, it is the last that is not GitHub's own. */
function pipegateSteps(job: Node, isFromInit: boolean): Node[] {
  const others = itemsOf(child(job, "steps")).filter((step) => /^(?!actions\/)./.test(usesOf(step)));
  const named = others.filter((step) => /pipegate/i.test(usesOf(step)));
  return named.length === 0 && isFromInit ? others.slice(-1) : named;
}

function usesOf(step: Node): string {
  return textOf(child(step, "uses")) ?? "";
}

/** The config that a run in this folder uses, when none is named. */
export function configFoundFrom(folder: string, exists: Exists): string | undefined {
  return [folder, ...foldersAbove(folder), "."]
    .flatMap((home) => CONFIG_NAMES.map((name) => resolveInside(home, name) as string))
    .find(exists);
}

/** Every word in a part of a workflow, outside its comments. */
export function wordsIn(node: Node | undefined): string[] {
  return (node && JSON.stringify(toPlain(node)).replaceAll("\\n", " ").match(/\w+/g)) ?? [];
}

/** The label that a config's workflows have, or else a free one. None when the plain names are its own, or free. */
export function labelFor(config: string, kept: readonly KeptWorkflow[]): string | undefined {
  const uses = kept.flatMap(({ path, steps }) => {
    const match = OUR_NAME.exec(nameOf(path));
    return match ? steps.map((step) => ({ label: match[1], isOwn: step.config === config })) : [];
  });
  const own = uses.filter(({ isOwn }) => isOwn).map(({ label }) => label);
  if (own.length > 0) return own.includes(undefined) ? undefined : own[0];
  const isFree = (wanted: string | undefined): boolean => uses.every(({ label }) => label !== wanted);
  if (isFree(undefined)) return undefined;
  return freeName(slugOf(config.replace(/(^|\/)(\.github\/)?pipegate\.ya?ml$|\.ya?ml$/, "")) || "root", isFree);
}
