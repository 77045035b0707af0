// From a pipeline's registrations to its model.
import { posix } from "node:path";
import type { Component, FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import type { Finding } from "../../../syntax/finding.ts";
import type { Source } from "../../../syntax/source.ts";
import { unique } from "../../../util/collections.ts";
import { folderOf } from "../../../util/paths.ts";
import { code } from "../../../util/words.ts";
import { componentOf } from "./component.ts";
import type { Findings } from "./findings.ts";
import { reportGaps } from "./gaps.ts";
import { Allowance } from "./limits.ts";
import { type Lock, readLocks } from "./locks.ts";
import { type ParamsFile, paramsOf } from "./params.ts";
import { landmarksOf, type Project } from "./project.ts";
import { inRepository } from "./python/paths.ts";
import type { Program } from "./python/program.ts";
import type { Registration } from "./registration.ts";
import { type Stage, stageOf } from "./stage.ts";
import { parseSingle } from "./yaml.ts";

export interface PipelineFile {
  source: Source;
  project: Project;
  registrations: readonly Registration[];
  program: Program;
  findings: Findings;
}

export async function modelOfPipeline(pipeline: PipelineFile, context: Context): Promise<FileModel> {
  const { source, project, program, findings } = pipeline;
  const paramsPath = posix.join(project.root, "params.yaml");
  const params = await readParams(paramsPath, context.files, findings);
  const inputs = [...program.inputs, paramsPath, ...landmarksOf(source.file)].filter((file) => file !== source.file);
  const problems = program.scripts.flatMap(({ problem }) => problem ?? []);
  if (problems.length > 0 || params?.readable === false) {
    return { source, readable: false, findings: [...problems, ...(params?.findings ?? [])], components: [], inputs };
  }

  const allowance = new Allowance();
  const stages = pipeline.registrations.map((registration) => stageOf(registration, project, findings, allowance));
  const taken = new Set(stages.map(({ registration }) => registration.name));
  const components: Component[] = [];
  const locked = new Set<Stage>();
  for (const stage of stages) {
    const locks = await locksOf(stage, taken, pipeline, context);
    if (locks.length > 0) locked.add(stage);
    for (const lock of locks.length > 0 ? locks : [undefined]) {
      const registration = { ...stage.registration, name: lock?.name ?? stage.registration.name };
      const values = paramsOf(registration, params, findings);
      components.push(await componentOf({ ...stage, registration }, values, lock, context));
      if (lock) inputs.push(lock.file);
    }
  }
  reportGaps(stages, locked, findings);
  const isIncomplete = stages.some(({ gaps }) => gaps.length > 0);
  const skipped = isIncomplete ? [{ name: "references", reason: `${code(source.file)} is incomplete` }] : [];
  const found = [...findings.all, ...(params?.findings ?? [])];
  return {
    source,
    readable: true,
    findings: found,
    components: withOwnNames(components),
    inputs: unique(inputs),
    skipped,
  };
}

async function readParams(
  path: string,
  files: Files,
  findings: Findings,
): Promise<(ParamsFile & { readable: boolean; findings: readonly Finding[] }) | undefined> {
  if (!files.has(path)) return undefined;
  const parsed = await parseSingle(path, files);
  const [root] = parsed.roots;
  if (parsed.readable && root?.type !== "map") {
    const message = `Pivot needs ${code(path)} to be a map from stage names to parameters. Write ${code("{}")}, or delete the file.`;
    findings.error("pivot/invalid-params", { source: parsed.source, at: root?.at }, message);
  }
  return { ...parsed, root };
}

/** A stage's own lock when its paths are not all known, or those of the stages that a name with `*` may stand for. */
async function locksOf(
  { registration: { name, root }, deps, outs }: Stage,
  taken: Set<string>,
  { source, project }: PipelineFile,
  { files, paths }: Context,
): Promise<Lock[]> {
  const isPattern = name.includes("*");
  const folder = root === undefined ? folderOf(source.file) : inRepository(root);
  if (folder === undefined || !(isPattern || deps.isOpen || outs.isOpen)) return [];
  // Any pipeline may keep its locks at the project's root, and a lock does not say whose it is.
  const hasNeighbours = (): boolean => paths.some((path) => path !== source.file && path.endsWith(".py"));
  if (name.startsWith("*") && folder === project.root && (folder !== folderOf(source.file) || hasNeighbours()))
    return [];
  const locks = await readLocks(name, folder, project.root, files);
  return isPattern ? locks.filter((lock) => taken.size < taken.add(lock.name).size) : locks;
}

/** The branches of a condition may each register one name, and two unknown names may look alike. */
function withOwnNames(components: readonly Component[]): Component[] {
  const counts = new Map<string, number>();
  return components.map((component) => {
    const count = (counts.get(component.name) ?? 0) + 1;
    counts.set(component.name, count);
    return count === 1 ? component : { ...component, name: `${component.name} (${count})` };
  });
}
