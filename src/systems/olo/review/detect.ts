import type { Detection, Instance, Resemblance } from "../../../model/kind.ts";
import { entriesOf, type Node } from "../../../syntax/node.ts";
import { Source } from "../../../syntax/source.ts";
import { groupBy } from "../../../util/collections.ts";
import { escapeGlob, folderOf, nameOf } from "../../../util/paths.ts";
import { closest } from "../../../util/words.ts";
import { JACKSON } from "./jackson.ts";
import { FALLBACK_FILE } from "./queues.ts";

/** A worker reads one folder, in which `default.json` stands in for any queue that has no file. */
export async function detect(detection: Detection): Promise<Instance[]> {
  const verdicts = await Promise.all(detection.candidates.map((path) => isWorkerConfig(path, detection)));
  const configs = detection.candidates.filter((_, index) => verdicts[index]);
  const folders = groupBy(configs, folderOf);
  // A fallback often has no tree to give it away.
  for (const path of detection.candidates.filter((one, index) => !verdicts[index] && nameOf(one) === FALLBACK_FILE)) {
    const beside = folders.get(folderOf(path));
    if (beside && (await detection.sniff(path))?.includes('"pipelines"')) beside.push(path);
  }
  return Array.from(folders, ([root, paths]) => ({
    anchor: root,
    files: paths.map(escapeGlob),
    root,
    grows: "flat",
    formerAnchors: paths,
  }));
}

/** The two keys are there, even if one is misspelt. */
export function resembles({ text }: Source): Resemblance | undefined {
  const [pipelines, tree] = ["pipelines", "executionTree"].map((key) => text.includes(`"${key}"`));
  if (!pipelines && !tree) return undefined;
  const other = pipelines ? "executionTree" : "pipelines";
  const isNear = (key: string): boolean => closest(key, [other], 2) !== undefined;
  return (pipelines && tree) || (text.match(/(?<=")[\w-]{7,15}(?="\s*:)/g) ?? []).some(isNear) ? {} : undefined;
}

/** OLO's other formats have no `pipelines.*.executionTree`. A file that looks right but does not parse counts. */
async function isWorkerConfig(path: string, { files, sniff }: Detection): Promise<boolean> {
  if (!resembles(new Source(path, (await sniff(path)) ?? ""))) return false;
  const { readable, roots } = await files.parse(path, JACKSON);
  const under = (node: Node | undefined, name: string): Node[] =>
    [...entriesOf(node)].flatMap(([key, value]) => (key === name || closest(key, [name], 2) ? value : []));
  const pipelines = under(roots[0], "pipelines").flatMap((map) => [...entriesOf(map).values()]);
  return !readable || pipelines.some((pipeline) => under(pipeline, "executionTree").length > 0);
}
