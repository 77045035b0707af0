// A `.dvc` file: data that is kept outside git, and its hash.

import type { Component } from "../../../model/component.ts";
import { child, entriesOf, itemsOf, listNode, mapNode, textOf } from "../../../syntax/node.ts";
import { folderOf } from "../../../util/paths.ts";
import { hashIn } from "./hashes.ts";
import { checkOutput, effectiveOptions } from "./outputs.ts";
import { resolvePath } from "./paths.ts";
import type { FileReading } from "./reading.ts";
import { isSet } from "./scalars.ts";
import { conformData } from "./shapes.ts";

export async function readData(reading: FileReading): Promise<Component[]> {
  const { log } = reading;
  const document = conformData(reading.content, log);
  const wdir = resolvePath(folderOf(log.source.file), textOf(child(document, "wdir")) ?? ".").path;
  const origins = itemsOf(child(document, "deps"));
  const needs = origins.flatMap((origin) => {
    const path = textOf(child(origin, "path"));
    // With `repo`, the path is one in another repository.
    if (path === undefined || child(origin, "repo")) return [];
    return [{ name: resolvePath(wdir, path).path, location: log.location(origin), optional: true }];
  });
  const from = origins.length > 0 ? listNode([...origins], { key: "path" }) : undefined;
  const frozen = origins.length > 0 && isSet(child(document, "frozen") ?? child(document, "locked"));
  const outputs = itemsOf(child(document, "outs")).flatMap((entry) => {
    const written = textOf(child(entry, "path"));
    return written === undefined
      ? []
      : [{ ...resolvePath(wdir, written), at: entry.at, options: entriesOf(entry), hash: hashIn(entry) }];
  });
  for (const output of outputs) await checkOutput(reading, output, false);
  return outputs.map((output) => ({
    type: "data",
    name: output.path,
    location: log.location(output.at),
    value: mapNode([...effectiveOptions(output), ["from", from]]),
    needs,
    provides: [output.path],
    frozen,
    lastRun: { outputs: new Map(output.hash ? [[output.path, output.hash]] : []) },
  }));
}
