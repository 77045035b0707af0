import type { Detection, Instance } from "../../../model/kind.ts";
import { child, entriesOf } from "../../../syntax/node.ts";
import { escapeGlob, folderOf } from "../../../util/paths.ts";
import { JACKSON } from "./jackson.ts";

/** Each file is one queue's config, and so a target of its own. */
export async function detect(detection: Detection): Promise<Instance[]> {
  const verdicts = await Promise.all(detection.candidates.map((path) => isWorkerConfig(path, detection)));
  return detection.candidates
    .filter((_, index) => verdicts[index])
    .map((path) => ({ anchor: path, files: [escapeGlob(path)], root: folderOf(path) }));
}

/** OLO's other formats have no `pipelines.*.executionTree`. A file that looks right but does not parse counts. */
async function isWorkerConfig(path: string, { files, sniff }: Detection): Promise<boolean> {
  const text = await sniff(path);
  if (!text?.includes('"executionTree"') || !text.includes('"pipelines"')) return false;
  const { readable, roots } = await files.parse(path, JACKSON);
  const pipelines = [...entriesOf(child(roots[0], "pipelines")).values()];
  return !readable || pipelines.some((pipeline) => child(pipeline, "executionTree"));
}
