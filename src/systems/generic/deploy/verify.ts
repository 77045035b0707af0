// Holds what a node reports against a release, for the runtimes whose protocol the user describes.

import type { Release } from "../../../model/release.ts";
import type { Proof } from "../../../model/runtime.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { decode } from "../../../syntax/decode.ts";
import type { Dialect } from "../../../syntax/dialect.ts";
import { child, entriesOf, type Node, scalar, textOf } from "../../../syntax/node.ts";
import { parse } from "../../../syntax/parse.ts";
import { PathPattern } from "../../../syntax/path.ts";
import { compactText } from "../../../syntax/print.ts";
import type { ValuesOf } from "../../../syntax/shape.ts";
import { sha256 } from "../../../util/hash.ts";
import { code } from "../../../util/words.ts";
import { contentDifference } from "./verify-content.ts";
import type { probeFields } from "./verify-settings.ts";

type Probe = ValuesOf<typeof probeFields>;

const JSON_REPLY: Dialect = { format: "json", duplicates: "warning" };

export async function judge(reply: Buffer, probe: Probe, release: Release, gone: readonly Release[]): Promise<Proof> {
  const [json] = (await parse(decode("reply", reply), JSON_REPLY)).roots;
  const whole =
    json && (json.type === "map" || json.type === "list" || json.type === "string") ? json : scalar(reply.toString());
  const value = probe.field === undefined ? whole : new PathPattern(probe.field).select(whole)[0]?.node;
  if (!value) throw new Rejected(`The reply has no field ${code(probe.field ?? "")}. Check \`verify.field\`.`);
  const isTheFileItself =
    probe.field === undefined && release.files.size === 1 && [...release.files.values()][0]?.equals(reply);
  const detail =
    probe.equals === "commit"
      ? commitDifference(value, release)
      : isTheFileItself
        ? undefined
        : await filesDifference(value, probe, release, gone);
  return { live: detail === undefined, detail, seen: sha256(compactText(value)) };
}

function commitDifference(value: Node, { commit, sameIn, content }: Release): string | undefined {
  const reported = textOf(value)?.trim().toLowerCase() ?? "";
  if (reported.length >= 7 && [commit, content.commit, ...sameIn].some((sha) => sha.startsWith(reported)))
    return undefined;
  return /^[\da-f]{7,64}$/.test(reported) ? `It runs commit ${code(reported.slice(0, 7))}.` : "It reports no commit.";
}

async function filesDifference(
  value: Node,
  probe: Probe,
  release: Release,
  gone: readonly Release[],
): Promise<string | undefined> {
  const names = [...release.files.keys()];
  const isByPath = names.length !== 1 || child(value, names[0] as string) !== undefined;
  const removed = gone
    .flatMap((earlier) => [...earlier.files.keys()])
    .find((name) => !release.files.has(name) && entriesOf(value).has(name));
  if (removed !== undefined) return `It still has ${code(removed)}.`;
  if (isByPath && value.type !== "map")
    return "The target has several files, so `verify` needs a map from each path to its value.";
  for (const [name, bytes] of release.files) {
    const reported = isByPath ? child(value, name) : value;
    if (!reported) return `It does not have ${code(name)}.`;
    const difference =
      probe.equals === "content"
        ? await contentDifference(reported, name, release, probe.ignore)
        : hashDifference(reported, name, bytes);
    if (difference) return difference;
  }
  return undefined;
}

/** Takes `sha256:<hash>` and the output of `sha256sum` too. */
function hashDifference(value: Node, name: string, bytes: Buffer): string | undefined {
  const reported = /^(?:sha256[:-])?([\da-f]{64})\b/.exec(textOf(value)?.trim().toLowerCase() ?? "")?.[1];
  const wanted = sha256(bytes);
  if (reported === wanted) return undefined;
  return reported
    ? `Its ${code(name)} has the hash ${reported.slice(0, 12)}, not ${wanted.slice(0, 12)}.`
    : `It reports no SHA-256 for ${code(name)}.`;
}
