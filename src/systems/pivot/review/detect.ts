import type { Detection, Instance } from "../../../model/kind.ts";
import { groupBy, unique } from "../../../util/collections.ts";
import { escapeGlob, isWithin, nameOf } from "../../../util/paths.ts";
import { IMPORTS_PIVOT, markedRootOf } from "./project.ts";

/** The folders that Pivot's own scan skips. */
const SKIPPED = /(?:^|\/)(\.pivot|\.?venv|__pycache__|node_modules|\.tox|\.nox|\.mypy_cache|\.ruff_cache)\//;

/** One target for each folder with a `.pivot`, and one for the pipelines that have none above them in git. */
export async function detect(detection: Detection): Promise<Instance[]> {
  const pipelines = detection.candidates.filter((path) => !SKIPPED.test(path));
  const projects = groupBy(pipelines, (path) => markedRootOf(path, detection.files));
  const unmarked = projects.get(undefined) ?? [];
  const marked = [...projects.keys()].filter((root) => root !== undefined);
  const detected = marked.map((root) => targetAt(root, [], projects.get(root) ?? [], detection));
  return (await usesPivot(unmarked, detection)) ? [...detected, targetAt(".", marked, unmarked, detection)] : detected;
}

/** `pipeline.py` is a common name, so it takes an import of Pivot to count. */
async function usesPivot(paths: readonly string[], { files }: Detection): Promise<boolean> {
  if (paths.some((path) => !path.endsWith(".py"))) return true;
  // Not `sniff`: a plan needs these even when they are unchanged, as any file may be a stage's code or input.
  for (const path of paths) if (IMPORTS_PIVOT.test((await files.text(path)).source.text)) return true;
  return false;
}

function targetAt(
  root: string,
  others: readonly string[],
  pipelines: readonly string[],
  detection: Detection,
): Instance {
  const isOwn = (path: string): boolean => isWithin(root, path) && !others.some((other) => isWithin(other, path));
  const pointers = detection.files.under(root).filter((path) => path.endsWith(".pvt") && isOwn(path));
  const names = unique(pipelines.map(nameOf)).sort();
  if (pointers.some((path) => !SKIPPED.test(path))) names.push("*.pvt");
  const skipped = [...detection.candidates, ...pointers].flatMap(
    (path) => (isOwn(path) && SKIPPED.exec(path)?.[1]) || [],
  );
  const prefix = root === "." ? "" : `${escapeGlob(root)}/`;
  const files = [
    ...names.map((name) => `${prefix}**/${name}`),
    ...unique(skipped).map((folder) => `!${prefix}**/${folder}/**`),
    ...others.map((other) => `!${escapeGlob(other)}/**`),
  ];
  return { anchor: root, root, files };
}
