// What the kinds of batch pipelines share.

import { isPointer, pointersTo } from "../../model/footprint.ts";
import type { Assessment, Comparison, Component, Surroundings } from "../../model/kind.ts";
import type { Files } from "../../snapshot/files.ts";
import { child, itemsOf, mapNode, type Node, scalar, textOf } from "../../syntax/node.ts";
import { cached, unique } from "../../util/collections.ts";
import { sha256 } from "../../util/hash.ts";
import { code, codeList } from "../../util/words.ts";

const DIGEST_LENGTH = 12;
/** Files that describe stages or record their runs. Inside a folder that a stage reads, they are not its data. */
const BOOKKEEPING = /(^|\/)(dvc\.(yaml|lock)|(pivot|pipegate)\.ya?ml|\.gitignore)$|(^|\/)\.(dvc|pivot)\//;

const digests = new WeakMap<Files, Map<string, Promise<string | undefined>>>();

/**
 * A short digest for each of `paths` that git tracks: as a file, as a folder, or through a `.dvc` or `.pvt` file named
 * after it. In a stage's value, this makes an edited script or a new version of the data modify the stage.
 */
export async function trackedInputs(files: Files, paths: readonly string[]): Promise<Node> {
  const known = digests.get(files) ?? new Map<string, Promise<string | undefined>>();
  digests.set(files, known);
  const sorted = unique(paths).sort();
  const found = await Promise.all(sorted.map((path) => cached(known, path, () => digestOf(files, path))));
  return mapNode(sorted.map((path, index) => [path, found[index] === undefined ? undefined : scalar(found[index])]));
}

async function digestOf(files: Files, path: string): Promise<string | undefined> {
  if (files.has(path)) return (await files.digest(path))?.slice(0, DIGEST_LENGTH);
  const pointer = pointersTo(path).find((candidate) => files.has(candidate));
  if (pointer) return (await versionIn(files, pointer))?.slice(0, DIGEST_LENGTH);
  const inside = files.under(path).filter((file) => !BOOKKEEPING.test(file));
  if (inside.length === 0) return undefined;
  const lines: string[] = [];
  // One at a time, as a folder may hold more files than a process can have open.
  for (const file of inside)
    lines.push(file, String(await (isPointer(file) ? versionIn(files, file) : files.digest(file))));
  return sha256(lines.join("\0")).slice(0, DIGEST_LENGTH);
}

/** The hash that a pointer records, so that its comments and descriptions do not count. */
async function versionIn(files: Files, pointer: string): Promise<string | undefined> {
  const [root] = (await files.parse(pointer)).roots;
  const [output = root, ...others] = itemsOf(child(root, "outs"));
  // DVC's own `hash` names the algorithm.
  const hash = textOf(child(output, output === root ? "hash" : "md5"));
  return hash !== undefined && others.length === 0 ? hash : files.digest(pointer);
}

const outputs = new WeakMap<readonly Component[], Set<string>>();

/** Removing or renaming a stage breaks its callers, and so does dropping an output that no other stage takes over. */
export function assessStage(
  { action, before, after }: Comparison,
  surroundings: Pick<Surroundings, "after">,
): Pick<Assessment, "breaks" | "notes"> {
  const produced =
    outputs.get(surroundings.after) ?? new Set(surroundings.after.flatMap((stage) => stage.provides ?? []));
  outputs.set(surroundings.after, produced);
  const lost = after?.incomplete ? [] : (before?.provides ?? []).filter((path) => !produced.has(path));
  const breaks: string[] = [];
  if (before?.type === "stage" && action !== "modified") {
    breaks.push(`Whatever runs ${code(before.name)} by name will not find it.`);
  }
  if (lost.length > 0) breaks.push(`Nothing here produces ${codeList(lost, "or")} any more.`);
  const staysIdle = after?.type === "stage" && after.frozen;
  return { breaks, notes: staysIdle ? ["It is frozen, so it does not run until it is unfrozen."] : [] };
}
