import type { FileModel } from "../../../model/component.ts";
import type { Context } from "../../../model/kind.ts";
import { FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, mapNode, textOf } from "../../../syntax/node.ts";
import { folderOf, relativeTo, resolveInside } from "../../../util/paths.ts";
import { codeList } from "../../../util/words.ts";
import { parseSingle } from "./yaml.ts";

const REQUIRED = ["path", "hash", "size"];
const OPTIONAL = ["num_files", "manifest"];

/** A `.pvt` file stands for data that `pivot track` keeps outside git. */
export async function readPointer(file: string, context: Context): Promise<FileModel> {
  const parsed = await parseSingle(file, context.files);
  if (!parsed.readable) return { ...parsed, components: [] };
  const [root] = parsed.roots;
  const log = new FindingLog(parsed.source, parsed.findings);
  const keys = [...entriesOf(root).keys()];
  const written = textOf(child(root, "path")) ?? "";
  const path = written.split("/").includes("..") ? undefined : resolveInside(folderOf(file), written || "/");
  const hasKeys =
    REQUIRED.every((key) => keys.includes(key)) && keys.every((key) => [...REQUIRED, ...OPTIONAL].includes(key));
  if (!hasKeys || path === undefined) {
    const message = `Pivot ignores this file unless it has the keys ${codeList(REQUIRED)}, no others but ${codeList(OPTIONAL)}, and a path inside its folder. Track the data again.`;
    log.warning("pivot/invalid-pointer", root, message);
    return { ...parsed, findings: log.findings, components: [] };
  }
  const value = mapNode(["hash", "size"].map((key) => [key, child(root, key)]));
  const data = {
    type: "data",
    name: relativeTo(context.root, path),
    location: log.location(root),
    value,
    provides: [path],
  };
  return { ...parsed, components: [data] };
}
