import type { Detection, Instance, Resemblance } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { entriesOf } from "../../../syntax/node.ts";
import type { Source } from "../../../syntax/source.ts";
import { withoutTemplateSuffix } from "../../../syntax/templates.ts";
import { groupBy } from "../../../util/collections.ts";
import { escapeGlob, folderOf, startingWith } from "../../../util/paths.ts";
import { DEFAULT_PARAMS } from "./config.ts";
import { resolvePath } from "./paths.ts";
import { isStageFile, lockOf, projectRootOf } from "./project.ts";
import { YAML } from "./scalars.ts";

/** One glob, as each must match a file, and a project may have only one of the two sorts. */
const STAGE_FILES = "**/{dvc.yaml,*.dvc}";
const POINTER_KEY = /\b(outs|deps|md5|nfiles|etag)["']?[ \t]*:/;
const PIPELINE_KEY = /\b(stages?|cmd|deps|outs|foreach|vars|params|metrics|plots|artifacts|datasets)["']?[ \t]*:/;

export async function detectProjects(detection: Detection): Promise<Instance[]> {
  const { files, candidates } = detection;
  const projects = groupBy(candidates.filter(isStageFile), (file) => projectRootOf(files, file));
  if (!(await mayBeProject(projects.get(".") ?? [], detection))) projects.delete(".");
  const roots = [...projects.keys()].sort();
  const vendored = files.paths.some((path) => path.includes("node_modules/")) ? ["!**/node_modules/**"] : [];
  return roots.map((root) => {
    const prefix = root === "." ? "" : `${root}/`;
    const nested = startingWith(roots, prefix).filter((other) => other !== root);
    const excluded = nested.map((other) => `!${escapeGlob(other)}/**`);
    return { anchor: root, root, files: [escapeGlob(prefix) + STAGE_FILES, ...excluded, ...vendored] };
  });
}

export function resembles({ file, text }: Source): Resemblance | undefined {
  const name = withoutTemplateSuffix(file);
  return isStageFile(name) && (name.endsWith(".dvc") ? POINTER_KEY : PIPELINE_KEY).test(text) ? {} : undefined;
}

/** A file that this run does not open counts, as any other may be an input of its stages. */
async function mayBeProject(paths: readonly string[], { files, sniff }: Detection): Promise<boolean> {
  for (const path of paths) if ((await sniff(path)) === undefined || !(await isForeign(files, path))) return true;
  return false;
}

/**
 * Another tool's file with the same name. One sign of DVC will do, so that a mistake does not hide its file. Below a
 * `.dvc` folder there is none, as DVC loads every such file there, and fails on it.
 */
export async function isForeign(files: Files, path: string): Promise<boolean> {
  if (projectRootOf(files, path) !== "." || files.under(".dvc").length > 0 || !isStageFile(path)) return false;
  const { source, roots, readable } = await files.parse(path, YAML);
  if (readable && roots.length === 0) return false;
  if (path.endsWith(".dvc")) return !POINTER_KEY.test(source.text);
  const hasNeighbour = files.has(lockOf(path)) || files.has(resolvePath(folderOf(path), DEFAULT_PARAMS).path);
  return !hasNeighbour && entriesOf(roots[0]).size > 0 && !PIPELINE_KEY.test(source.text);
}
