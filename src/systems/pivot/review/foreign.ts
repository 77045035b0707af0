import { posix } from "node:path";
import type { Resemblance } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { child } from "../../../syntax/node.ts";
import type { Source } from "../../../syntax/source.ts";
import { folderOf } from "../../../util/paths.ts";
import { IMPORTS_PIVOT, markedRootOf } from "./project.ts";
import { PYYAML } from "./yaml.ts";

const STAGE_KEY = /\b(python|variants)["']?[ \t]*:/;
const POINTER_KEY = /\b(path|hash|size)["']?[ \t]*:/;
const TOP_KEYS = ["stages", "pipeline", "vars"];

export function resembles({ file, text }: Source): Resemblance | undefined {
  if (/(^|\/)pipeline\.py\b/.test(file)) return IMPORTS_PIVOT.test(text) ? {} : undefined;
  return /(^|\/)pivot\.ya?ml\b/.test(file) && STAGE_KEY.test(text) ? {} : undefined;
}

/** Another tool's file with the name of a manifest or a pointer. A `pipeline.py` has to be followed to tell. */
export async function isForeign(path: string, files: Files): Promise<boolean> {
  if (/(^|\/)pivot\.ya?ml$/.test(path)) return isForeignManifest(path, files);
  if (!path.endsWith(".pvt") || markedRootOf(path, files) !== undefined) return false;
  const { text } = (await files.text(path)).source;
  return text.trim() !== "" && !POINTER_KEY.test(text);
}

/** A pivot table's settings have the same name. One sign of Pivot will do, so that a mistake does not hide its file. */
async function isForeignManifest(path: string, files: Files): Promise<boolean> {
  const { source, roots, readable } = await files.parse(path, PYYAML);
  if (STAGE_KEY.test(source.text) || files.under(posix.join(folderOf(path), ".pivot")).length > 0) return false;
  const isInProject = markedRootOf(path, files) !== undefined;
  if (!readable) return !isInProject && source.text !== "" && !/\bstages\b/.test(source.text);
  const [root] = roots;
  if (root?.type !== "map") return root !== undefined && !isInProject;
  const others = [...root.entries.keys()].filter((key) => !TOP_KEYS.includes(key));
  if (others.length === 0 || child(root, "stages")?.type === "map") return false;
  return !isInProject || others.length === root.entries.size;
}
