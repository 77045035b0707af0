import {
  child,
  entriesOf,
  isScalar,
  itemsOf,
  listNode,
  mapNode,
  type Node,
  type Scalar,
  scalar,
  typeName,
} from "../../syntax/node.ts";
import { unique } from "../../util/collections.ts";
import { code } from "../../util/words.ts";
import type { Component } from "../kind.ts";
import { trackedInputs } from "../stages.ts";
import { locate } from "./locations.ts";
import { checkOutput, outputsOf, outputsValue } from "./outputs.ts";
import { parameterFiles, parameterValues } from "./parameters.ts";
import type { FileReading } from "./reading.ts";

/** One stage of a loop, or a plain one, with nothing left to interpolate. */
export interface ResolvedStage {
  name: string;
  at: number | undefined;
  /** From the repository's root. */
  wdir: string;
  fields: Node;
  /** The secrets that its command refers to. */
  secrets: ReadonlyMap<string, Node>;
}

const OUTPUT_FIELDS = ["outs", "metrics", "plots"];

/** Undefined when one of its files of parameters cannot be read. */
export async function stageComponent(
  reading: FileReading,
  { name, at, wdir, fields, secrets }: ResolvedStage,
): Promise<Component | undefined> {
  checkNames(reading, fields);
  const isSet = (flag: string): boolean => (child(fields, flag) as Scalar | undefined)?.value === true;
  const deps = itemsOf(child(fields, "deps"))
    .filter(isScalar)
    .map((dep) => ({ ...locate(wdir, dep.text), at: dep.at }));
  const outputs = OUTPUT_FIELDS.map((field) => [field, outputsOf(child(fields, field), wdir)] as const);
  const everyOutput = outputs.flatMap(([, listed]) => listed);
  for (const output of everyOutput) checkOutput(reading, output);

  const sources = parameterFiles(child(fields, "params"), wdir);
  const params = await Promise.all(
    sources.map(async (file) => [file.path, await parameterValues(reading, file, !isSet("frozen"))] as const),
  );
  if (params.some(([, values]) => values === undefined)) return undefined;
  // Parameters that are not in git may be in DVC's cache, and then count as one piece of data.
  const data = [...deps, ...sources.filter(({ path }) => !reading.files.has(path))];
  const tracked = await trackedInputs(
    reading.files,
    data.filter(({ inside }) => inside).map(({ path }) => path),
  );

  const value = mapNode([
    ["cmd", child(fields, "cmd")],
    ["secrets", unlessEmpty(mapNode(secrets))],
    ["wdir", wdir === "." ? undefined : scalar(wdir)],
    [
      "deps",
      unlessEmpty(
        listNode(
          unique(deps.map(({ path }) => path)).map((path) => scalar(path)),
          { unordered: true },
        ),
      ),
    ],
    ["params", unlessEmpty(mapNode(params))],
    ...outputs.map(([field, listed]) => [field, outputsValue(listed)] as const),
    ...["frozen", "always_changed"].filter(isSet).map((flag) => [flag, scalar(true)] as const),
    ["tracked", unlessEmpty(tracked)],
  ]);
  return {
    type: "stage",
    name,
    spot: reading.log.spot(at),
    value,
    needs: [...deps, ...sources].map((dep) => ({
      name: dep.path,
      spot: reading.log.spot(dep.at),
      optional: !dep.inside,
    })),
    provides: everyOutput.map(({ path }) => path),
    frozen: isSet("frozen"),
  };
}

/** The schema cannot see what an expression will stand for. */
function checkNames(reading: FileReading, fields: Node): void {
  for (const field of ["deps", "params", ...OUTPUT_FIELDS]) {
    for (const entry of itemsOf(child(fields, field)).filter(isScalar)) {
      if (entry.type === "string" && entry.text !== "") continue;
      const found = entry.type === "string" ? "empty text" : typeName(entry.type);
      reading.error(
        "schema/value",
        entry,
        `An entry of ${code(field)} must be a name, but this one comes to ${found}.`,
      );
    }
  }
}

function unlessEmpty(node: Node): Node | undefined {
  return itemsOf(node).length + entriesOf(node).size > 0 ? node : undefined;
}
