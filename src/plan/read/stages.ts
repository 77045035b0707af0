// What the kinds of batch pipelines share.

import type { Assessment, Comparison, Surroundings } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import type { Footprint } from "../../model/footprint.ts";
import { pointerFormatOf, pointersTo } from "../../model/footprint.ts";
import type { Context } from "../../model/kind.ts";
import { mapNode, type Node, scalar, textOf } from "../../syntax/node.ts";
import { PathPattern } from "../../syntax/path.ts";
import { cached, unique } from "../../util/collections.ts";
import { sha256 } from "../../util/hash.ts";
import { nameOf } from "../../util/paths.ts";
import { code, codeList } from "../../util/words.ts";

const DIGEST_LENGTH = 12;
const NEVER_DATA = /^(pipegate\.ya?ml|\.gitignore)$/;

type Tracked = Pick<Context, "files" | "footprints">;

/** Whether the tool passes over a file inside a folder. */
type IsIgnored = (file: string) => Promise<boolean>;

const digests = new WeakMap<Tracked, Map<string, Promise<string | undefined>>>();

/**
 * A short digest for each of `paths` that git tracks: as a file, as a folder, or through a pointer or a submodule.
 * In a stage's value, this makes an edited script or a new version of the data modify the stage.
 */
export async function trackedInputs(context: Tracked, paths: readonly string[], isIgnored?: IsIgnored): Promise<Node> {
  const known = cached(digests, context, () => new Map<string, Promise<string | undefined>>());
  const sorted = unique(paths).sort();
  const found = await Promise.all(sorted.map((path) => cached(known, path, () => digestOf(context, path, isIgnored))));
  return mapNode(sorted.map((path, index) => [path, found[index] === undefined ? undefined : scalar(found[index])]));
}

async function digestOf(context: Tracked, path: string, isIgnored?: IsIgnored): Promise<string | undefined> {
  const { files, footprints } = context;
  const entry = files.has(path) ? path : files.submoduleOf(path);
  if (entry !== undefined) return (await files.digest(entry))?.slice(0, DIGEST_LENGTH);
  const pointer = pointersTo(path, footprints).find((candidate) => files.has(candidate));
  if (pointer) return (await versionOf(context, pointer))?.slice(0, DIGEST_LENGTH);
  const inside = files.under(path).filter((file) => !isBookkeeping(file, footprints));
  if (inside.length === 0) return undefined;
  const lines: string[] = [];
  // One at a time, as a folder may hold more files than a process can have open.
  for (const file of inside) if (!(await isIgnored?.(file))) lines.push(file, String(await versionOf(context, file)));
  return sha256(lines.join("\0")).slice(0, DIGEST_LENGTH);
}

/** Inside a folder that a stage reads, the files that describe stages or record their runs are not its data. */
function isBookkeeping(file: string, footprints: readonly Footprint[]): boolean {
  const name = nameOf(file);
  return (
    NEVER_DATA.test(name) ||
    footprints.some(({ folder, manifests }) => manifests.includes(name) || `/${file}`.includes(`/${folder}/`))
  );
}

/** For a pointer, the hash that it records, so that its comments and descriptions do not count. */
async function versionOf({ files, footprints }: Tracked, file: string): Promise<string | undefined> {
  const format = pointerFormatOf(file, footprints);
  const [root] = format ? (await files.parse(file)).roots : [];
  const [hash, second] = format && root ? new PathPattern(format.hashAt).select(root) : [];
  return (second ? undefined : textOf(hash?.node)) ?? files.digest(file);
}

const outputs = new WeakMap<readonly Component[], Set<string>>();

/** Removing or renaming a stage breaks its callers, and so does dropping an output that no other stage takes over. */
export function assessStage(
  { action, before, after }: Comparison,
  surroundings: Pick<Surroundings, "after">,
): Pick<Assessment, "breaks" | "notes"> {
  const produced = cached(
    outputs,
    surroundings.after,
    () => new Set(surroundings.after.flatMap((stage) => stage.provides ?? [])),
  );
  const lost = after?.incomplete ? [] : (before?.provides ?? []).filter((path) => !produced.has(path));
  const breaks: string[] = [];
  if (before?.type === "stage" && action !== "modified") {
    breaks.push(`Whatever runs ${code(before.name)} by name will not find it.`);
  }
  if (lost.length > 0) breaks.push(`Nothing here produces ${codeList(lost, "or")} any more.`);
  const staysIdle = after?.type === "stage" && after.frozen;
  return { breaks, notes: staysIdle ? ["It is frozen, so it does not run until it is unfrozen."] : [] };
}
