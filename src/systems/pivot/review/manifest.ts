// `pivot.yaml`.
import { posix } from "node:path";
import type { FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { conform } from "../../../syntax/conform.ts";
import { FindingLog, isError } from "../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, type Node, scalar, textOf } from "../../../syntax/node.ts";
import { folderOf, nameOf } from "../../../util/paths.ts";
import { code } from "../../../util/words.ts";
import type { Findings } from "./findings.ts";
import { makerOf, readFunctions, type StageFunction } from "./functions.ts";
import { Pivot } from "./library.ts";
import { Allowance, checkStageCount } from "./limits.ts";
import { countOf, dimensionsOf, variantsOf } from "./matrix.ts";
import { modelOfPipeline } from "./model.ts";
import { checkPipelineName, checkStageName, reportDuplicate } from "./names.ts";
import { overlayOf } from "./overlay.ts";
import { importFoldersOf, projectOf, type Settings } from "./project.ts";
import { absolute } from "./python/paths.ts";
import { evaluateProgram } from "./python/program.ts";
import type { Registration } from "./registration.ts";
import { MANIFEST, PYDANTIC } from "./schema.ts";
import { type Expansion, readVars } from "./variables.ts";
import { parseSingle } from "./yaml.ts";

export async function readManifest(file: string, context: Context<Settings>): Promise<FileModel> {
  const { files } = context;
  const parsed = await parseSingle(file, files);
  const { source, roots } = parsed;
  if (!parsed.readable) return { ...parsed, components: [] };
  const log = new FindingLog(source);
  const manifest = conform(roots[0] ?? scalar(null), MANIFEST, log, PYDANTIC);
  const vars = await readVars(itemsOf(child(manifest, "vars")), files, log);
  const isSound = !log.findings.some(isError);
  const isShadowed = checkNeighbours(files, log);
  if (!isSound || !vars.values || isShadowed) {
    const findings = [...parsed.findings, ...log.findings];
    return { source, roots, readable: isSound, findings, components: [], inputs: vars.inputs };
  }

  const stages = entriesOf(child(manifest, "stages"));
  const project = projectOf(file, context);
  const { result, ...program } = await evaluateProgram(
    files,
    importFoldersOf(file, context),
    () => new Pivot(project.root),
    (run) => readFunctions([...stages.values()], log, run),
  );
  const { functions, findings } = result;
  checkName(child(manifest, "pipeline"), log, findings);
  const expansion = { vars: vars.values, log, findings, allowance: new Allowance(), reported: new Set<Node>() };
  const registrations = expand(stages, functions, expansion);
  const model = await modelOfPipeline({ source, project, registrations, program, findings }, context);
  return {
    ...model,
    roots,
    // What a faulty matrix would generate is unknown, not removed.
    readable: model.readable && !log.findings.some(({ rule }) => rule === "pivot/invalid-matrix"),
    findings: [...parsed.findings, ...log.findings, ...model.findings],
    inputs: [...vars.inputs, ...(model.inputs ?? [])],
  };
}

/** Returns whether Pivot reads another file in place of this one. */
function checkNeighbours(files: Files, log: FindingLog): boolean {
  const { file } = log.source;
  const isBeside = (name: string): boolean => files.has(posix.join(folderOf(file), name));
  const isShadowed = nameOf(file) === "pivot.yml" && isBeside("pivot.yaml");
  if (isShadowed) {
    log.warning(
      "pivot/ambiguous-config",
      0,
      `Pivot reads ${code("pivot.yaml")} and ignores this file. Remove one of them.`,
    );
  } else if (isBeside("pipeline.py")) {
    const message = `Pivot refuses a folder that has both ${code(nameOf(file))} and ${code("pipeline.py")}. Remove or rename one of them.`;
    log.error("pivot/ambiguous-config", 0, message);
  }
  return isShadowed;
}

function checkName(written: Node | undefined, log: FindingLog, findings: Findings): void {
  const [name, folder] = [textOf(written), folderOf(log.source.file)];
  const fix = `It comes from the folder; set another with the key ${code("pipeline")}.`;
  if (name) checkPipelineName(name, log.location(written), findings);
  else if (folder !== ".") checkPipelineName(nameOf(folder), log.location(0), findings, fix);
}

function expand(
  stages: ReadonlyMap<string, Node>,
  functions: ReadonlyMap<Node, StageFunction>,
  expansion: Expansion,
): Registration[] {
  const { log, findings } = expansion;
  const registrations = new Map<string, Registration>();
  const root = absolute(folderOf(log.source.file));
  for (const [key, stage] of stages) {
    const location = log.location(keyOf(stage));
    const common = { ...(functions.get(stage) as StageFunction), location, root, gaps: [], isTentative: false };
    const [matrix, maker] = [child(stage, "matrix"), makerOf(stage)];
    if (maker) {
      const name = `${key}@*`;
      const gaps = [
        { location: log.location(maker), cause: `only running ${code(textOf(maker) ?? "")} would tell its variants` },
      ];
      const unknown = { deps: undefined, outs: undefined, params: undefined, mutex: [] };
      checkStageName(key, location, findings);
      registrations.set(name, { ...common, ...unknown, name, gaps, isTentative: true });
      continue;
    }
    const dimensions = matrix?.type === "map" ? dimensionsOf(matrix, log) : undefined;
    checkStageCount(registrations.size + (dimensions ? countOf(dimensions) : 1), location.at);
    for (const variant of dimensions ? variantsOf(key, stage, dimensions, log) : [undefined]) {
      const name = variant?.name ?? key;
      checkStageName(name, location, findings);
      if (registrations.has(name)) reportDuplicate(name, location, findings);
      else registrations.set(name, { ...common, ...overlayOf(stage, variant, expansion), name });
    }
  }
  return [...registrations.values()];
}
