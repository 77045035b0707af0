import { entriesOf, isScalar, itemsOf, keyOf, mapNode, type Node } from "../../../syntax/node.ts";
import { cached } from "../../../util/collections.ts";
import { isWithin } from "../../../util/paths.ts";
import { code } from "../../../util/words.ts";
import { isDvcIgnored } from "./ignored.ts";
import { type ResolvedPath, resolvePath } from "./paths.ts";
import { isStageFile } from "./project.ts";
import type { FileReading } from "./reading.ts";

export interface Output extends ResolvedPath {
  at: number | undefined;
  options: ReadonlyMap<string, Node>;
}

const DEFAULTS = new Map([
  ["cache", true],
  ["push", true],
  ["header", true],
  ["persist", false],
  ["checkpoint", false],
]);
const DESCRIPTIONS = ["desc", "meta", "labels", "type"];

/** The entries of `outs`, `metrics` or `plots`. Those of one path merge. */
export function outputsOf(entries: Node | undefined, wdir: string): Output[] {
  const outputs = new Map<string, Output & { options: Map<string, Node> }>();
  const add = (written: string, at: number | undefined) =>
    cached(outputs, written, () => ({ ...resolvePath(wdir, written), at, options: new Map() }));
  for (const entry of itemsOf(entries)) {
    if (isScalar(entry)) add(entry.text, entry.at);
    for (const [written, given] of entriesOf(entry)) {
      const { options } = add(written, keyOf(given));
      for (const [name, value] of entriesOf(given)) options.set(name, value);
    }
  }
  return [...outputs.values()];
}

/** Without descriptions and spelled-out defaults. */
export function effectiveOptions({ options }: Output): [string, Node][] {
  const isDefault = (name: string, value: Node): boolean => isScalar(value) && DEFAULTS.get(name) === value.value;
  return [...options].filter(
    ([name, value]) => name !== "path" && !DESCRIPTIONS.includes(name) && !isDefault(name, value),
  );
}

/** By path, and apart from the list of outputs, so that a new option does not read as an output replaced. */
export function optionsValue(outputs: readonly Output[]): Node {
  return mapNode(
    outputs.map((output) => {
      const options = effectiveOptions(output);
      return [output.path, options.length > 0 ? mapNode(options) : undefined];
    }),
  );
}

/** `runs` is for an output that `dvc repro` writes. */
export async function checkOutput(reading: FileReading, output: Output, runs: boolean): Promise<void> {
  const { path, inside, at, options } = output;
  const { file } = reading.log.source;
  const cache = options.get("cache");
  const isCached = !(isScalar(cache) && cache.value === false);
  if (isStageFile(path)) {
    reading.error(
      "dvc/output",
      at,
      `${code(path)} is one of DVC's own files, so it cannot be an output. Write to another name.`,
    );
  } else if (inside && isWithin(path, file)) {
    reading.error(
      "dvc/output",
      at,
      `The output ${code(path)} contains ${code(file)}, which DVC refuses. Write to a folder of its own.`,
    );
  } else if (inside && (await isDvcIgnored(reading.files, reading.projectRoot, path))) {
    reading.error(
      "dvc/output",
      at,
      `${code(".dvcignore")} excludes the output ${code(path)}, which DVC refuses. Change one of the two.`,
    );
  } else if (!inside && isCached) {
    const message = `${code(path)} lies outside the repository, where DVC 3 cannot cache an output. Give it ${code("cache: false")}.`;
    reading.report("warning", "dvc/external-output", at, message);
  } else if (isCached && reading.files.isTracked(path) && (await reading.config()).usesGit) {
    const message = `Git tracks the output ${code(path)}, so DVC refuses to cache a new version of it. Take it out of git with ${code("git rm -r --cached")}, or give it ${code("cache: false")}.`;
    reading.report(runs ? "error" : "warning", "dvc/tracked-output", at, message);
  }
}
