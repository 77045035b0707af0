// Holds the hashes or the contents that a node reports against a release.

import type { Release } from "../../../model/release.ts";
import type { Observation } from "../../../model/runtime.ts";
import { decode } from "../../../syntax/decode.ts";
import type { Node } from "../../../syntax/node.ts";
import { child, entriesOf, scalar, textOf } from "../../../syntax/node.ts";
import { unique } from "../../../util/collections.ts";
import { sha256 } from "../../../util/hash.ts";
import { code, codeList } from "../../../util/words.ts";
import { contentDifference } from "./verify-content.ts";
import type { VerifySettings } from "./verify-settings.ts";

interface Report {
  value: Node;
  /** The whole reply, which may be the file itself. */
  raw?: Buffer;
}

/** The value is that of the target's only file, or a map from each published path to its value. */
export async function observeFiles(
  { value, raw }: Report,
  settings: VerifySettings,
  release: Release,
  outgoing: readonly Release[],
): Promise<Observation> {
  const own = ownFiles(release);
  const known = new Set([release, ...outgoing].flatMap(({ files }) => [...files.keys()]));
  const listed = [...entriesOf(value).keys()];
  const isByPath = own.length !== 1 || listed.some((name) => known.has(name));
  if (isByPath && value.type !== "map") {
    return { difference: "The target has several files, so `verify` needs a map from each path to its value." };
  }
  const seen = isByPath
    ? {
        retained: listed.filter((name) => known.has(name) && !release.files.has(name)),
        foreign: listed.filter((name) => !known.has(name)),
      }
    : {};

  async function differenceFrom(other: Release, name: string, reported: Node): Promise<string | undefined> {
    const bytes = other.files.get(name) as Buffer;
    if (raw?.equals(bytes)) return undefined;
    if (settings.equals === "content") return contentDifference(reported, name, other, settings.ignore);
    return hashDifference(reported, name, bytes);
  }

  /** Whether `old` had the file with another meaning, which the node's report would fit as well. */
  async function fitsToo(old: Release, name: string, reported: Node): Promise<boolean> {
    const [oldName, second] = isByPath ? [name] : ownFiles(old);
    const bytes = oldName !== undefined && second === undefined ? old.files.get(oldName) : undefined;
    if (settings.equals !== "content" || !bytes || bytes.equals(release.files.get(name) as Buffer)) return false;
    if (await differenceFrom(old, oldName as string, reported)) return false;
    return (await contentDifference(scalar(decode(name, bytes).source.text), name, release, [])) !== undefined;
  }

  const unseen: string[] = [];
  for (const name of isByPath ? release.files.keys() : own) {
    const reported = isByPath ? child(value, name) : value;
    if (!reported && !own.includes(name)) continue;
    if (!reported) return { ...seen, difference: `It does not have ${code(name)}.` };
    const difference = await differenceFrom(release, name, reported);
    if (difference) return { ...seen, difference };
    for (const old of outgoing) if (await fitsToo(old, name, reported)) unseen.push(name);
  }
  if (unseen.length === 0) return { ...seen, isPartial: settings.equals === "content" && settings.ignore.length > 0 };
  return { ...seen, indistinct: `What changed in ${codeList(unique(unseen), "and", 4)} lies under \`verify.ignore\`.` };
}

/** Before a first deploy all files are foreign, and then a node should have them. */
function ownFiles({ files, foreign }: Release): string[] {
  const own = [...files.keys()].filter((name) => !foreign?.has(name));
  return own.length > 0 ? own : [...files.keys()];
}

/** Takes `sha256:<hash>` and the output of `sha256sum` too. It quotes none: a value that was filled in could be guessed from it. */
function hashDifference(value: Node, name: string, bytes: Buffer): string | undefined {
  const reported = /^(?:sha256[:-])?([\da-f]{64})\b/.exec(textOf(value)?.trim().toLowerCase() ?? "")?.[1];
  if (reported === sha256(bytes)) return undefined;
  if (!reported) return `It reports no SHA-256 for ${code(name)}.`;
  return `Its ${code(name)} has another hash.`;
}
