import type { Detected, Survey } from "../../../model/kind.ts";
import { child, entriesOf } from "../../../syntax/node.ts";
import { escapeGlob, folderOf } from "../../../util/paths.ts";
import { JACKSON } from "./jackson.ts";

/** Each file is one queue's config, and so a target of its own. */
export async function detect(survey: Survey): Promise<Detected[]> {
  const verdicts = await Promise.all(survey.candidates.map((path) => isWorkerConfig(path, survey)));
  return survey.candidates
    .filter((_, index) => verdicts[index])
    .map((path) => ({ anchor: path, files: [escapeGlob(path)], root: folderOf(path) }));
}

/** OLO's other formats have no `pipelines.*.executionTree`. A file that looks right but does not parse counts. */
async function isWorkerConfig(path: string, { files, sniff }: Survey): Promise<boolean> {
  const text = await sniff(path);
  if (!text?.includes('"executionTree"') || !text.includes('"pipelines"')) return false;
  const { readable, roots } = await files.parse(path, JACKSON);
  const pipelines = [...entriesOf(child(roots[0], "pipelines")).values()];
  return !readable || pipelines.some((pipeline) => child(pipeline, "executionTree"));
}
