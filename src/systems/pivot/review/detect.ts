import type { Detection, Instance } from "../../../model/kind.ts";
import { groupBy, unique } from "../../../util/collections.ts";
import { escapeGlob, isWithin } from "../../../util/paths.ts";
import { isForeign } from "./foreign.ts";
import { IMPORTS_PIVOT, markedRootOf } from "./project.ts";

/** One glob, as each must match a file. */
const PIVOT_FILES = "**/{pivot.yaml,pivot.yml,pipeline.py,*.pvt}";
/** The folders that Pivot's own scan skips. */
const SKIPPED = /(?:^|\/)(\.pivot|\.?venv|__pycache__|node_modules|\.tox|\.nox|\.mypy_cache|\.ruff_cache)\//;

/** One target for each folder with a `.pivot`, and one for the pipelines that have none above them in git. */
export async function detect(detection: Detection): Promise<Instance[]> {
  const pipelines = detection.candidates.filter((path) => !SKIPPED.test(path));
  const projects = groupBy(pipelines, (path) => markedRootOf(path, detection.files));
  const unmarked = projects.get(undefined) ?? [];
  const marked = [...projects.keys()].filter((root) => root !== undefined);
  const detected = marked.map((root) => targetAt(root, [], detection));
  return (await usesPivot(unmarked, detection)) ? [...detected, targetAt(".", marked, detection)] : detected;
}

/** `pipeline.py` is a common name, so it takes an import of Pivot to count. */
async function usesPivot(paths: readonly string[], { files, sniff }: Detection): Promise<boolean> {
  for (const path of paths.filter((one) => !one.endsWith(".py"))) {
    if ((await sniff(path)) === undefined || !(await isForeign(path, files))) return true;
  }
  // Not `sniff`: a plan needs these even when they are unchanged, as any file may be a stage's code or input.
  for (const path of paths) if (IMPORTS_PIVOT.test((await files.text(path)).source.text)) return true;
  return false;
}

function targetAt(root: string, others: readonly string[], detection: Detection): Instance {
  const isOwn = (path: string): boolean => isWithin(root, path) && !others.some((other) => isWithin(other, path));
  const pointers = detection.files.under(root).filter((path) => path.endsWith(".pvt") && isOwn(path));
  const skipped = [...detection.candidates, ...pointers].flatMap(
    (path) => (isOwn(path) && SKIPPED.exec(path)?.[1]) || [],
  );
  const prefix = root === "." ? "" : `${escapeGlob(root)}/`;
  const files = [
    prefix + PIVOT_FILES,
    ...unique(skipped).map((folder) => `!${prefix}**/${folder}/**`),
    ...others.map((other) => `!${escapeGlob(other)}/**`),
  ];
  return { anchor: root, root, files };
}
