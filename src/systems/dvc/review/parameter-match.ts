// A stage's parameters against the values that its lock records.
import { entriesOf, isScalar, type Node } from "../../../syntax/node.ts";
import { unique } from "../../../util/collections.ts";
import { DEFAULT_PARAMS } from "./config.ts";
import { type ParameterFile, select } from "./parameters.ts";
import { resolvePath } from "./paths.ts";
import type { FileReading } from "./reading.ts";
import { isSameValue } from "./scalars.ts";

export interface ParameterMatch {
  /** As DVC names them: `key`, or `file:key`. */
  differing: string[];
  /** The files whose values git does not show. */
  unknown: string[];
}

export async function matchParameters(
  reading: FileReading,
  sources: readonly ParameterFile[],
  recorded: Node | undefined,
  wdir: string,
): Promise<ParameterMatch> {
  const byPath = new Map(Array.from(entriesOf(recorded), ([file, values]) => [resolvePath(wdir, file).path, values]));
  const match: ParameterMatch = { differing: [], unknown: [] };
  for (const { path, inside, keys } of sources) {
    const document = inside && reading.files.has(path) ? await reading.document(path) : undefined;
    if (!document) {
      match.unknown.push(path);
      continue;
    }
    const [locked, actual] = [entriesOf(byPath.get(path)), entriesOf(document)];
    const names = unique(keys?.filter(isScalar).map(({ text }) => text) ?? [...actual.keys(), ...locked.keys()]);
    const prefix = path === resolvePath(wdir, DEFAULT_PARAMS).path ? "" : `${path}:`;
    for (const name of names) {
      const value = keys ? select(document, name)[0]?.[1] : actual.get(name);
      if (!value || !isSameValue(value, locked.get(name))) match.differing.push(prefix + name);
    }
  }
  return match;
}
