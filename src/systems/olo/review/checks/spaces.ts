// The worker trims plugins' ids and the names in `params`, and takes other names as they are. The other rules trim all
// of them, so that a stray space is reported once.
import type { FindingLog, Severity } from "../../../../syntax/finding.ts";
import { child, itemsOf, textOf } from "../../../../syntax/node.ts";
import { code } from "../../../../util/words.ts";
import { callsOwnPlugin, wordAt } from "../node-types.ts";
import { type Mention, mentionAt, mentionsIn, type Pipeline } from "../tree.ts";
import { featuresInTree } from "../uses.ts";
import { accessesIn, linkedAmong } from "./variables.ts";

export function checkSpaces(pipelines: readonly Pipeline[], log: FindingLog): void {
  const linked = linkedAmong(pipelines);
  checkVariableNames([...linked], log);
  for (const pipeline of pipelines) {
    const { value, steps } = pipeline;
    if (!linked.has(pipeline)) checkVariableNames([pipeline], log);
    // Only the check at the start does not trim these, and it passes over a feature without a version.
    const versioned = itemsOf(child(value, "scope", "features")).filter((entry) => wordAt(entry, "contractVersion"));
    report(
      versioned.flatMap((entry) => mentionAt(entry, "id")),
      "error",
      "does not find the feature, and does not start",
      log,
    );
    report(featuresInTree(steps), "error", "ignores this feature", log);
    for (const { node } of steps.filter(({ node }) => callsOwnPlugin(node))) {
      // A JOIN's inputs are free labels.
      const sides = wordAt(node, "type") === "JOIN" ? ["outputMappings"] : ["inputMappings", "outputMappings"];
      const parameters = sides.flatMap((side) => mentionsIn(child(node, side), "pluginParameter"));
      report(parameters, "error", "takes it for another parameter", log);
    }
  }
}

/** A space does harm where it parts a variable's readers from its writers. */
function checkVariableNames(pipelines: readonly Pipeline[], log: FindingLog): void {
  const all = (mentionsOf: (pipeline: Pipeline) => Mention[]): Mention[] => pipelines.flatMap(mentionsOf);
  const declared = (isInput: boolean): Mention[] =>
    all(({ value }) =>
      itemsOf(child(value, "variableRegistry"))
        .filter((entry) => (wordAt(entry, "scope") === "IN") === isInput)
        .flatMap((entry) => mentionAt(entry, "name")),
    );
  const results = all(({ value }) => mentionsIn(child(value, "resultMapping"), "variable").slice(0, 1));
  const inputs = all(({ value }) => mentionsIn(child(value, "inputContract", "parameters"), "name"));
  const writes = [...declared(true), ...all((pipeline) => accessesIn(pipeline, "write"))];
  const reads = [...all((pipeline) => accessesIn(pipeline, "read")), ...results];
  const parted = new Set([...unmet(reads, writes), ...unmet(inputs, declared(true))]);

  const used = [...writes, ...reads, ...inputs];
  report(
    used.filter(({ name }) => parted.has(name)),
    "error",
    "takes it for another variable",
    log,
  );
  const others = [...used.filter(({ name }) => !parted.has(name)), ...declared(false)];
  report(others, "warning", "keeps it as a part of the variable's name", log);
}

/** The names that are wanted in one spelling, and given only in others. */
function unmet(wanted: readonly Mention[], given: readonly Mention[]): string[] {
  const [names, spellings] = [new Set(given.map(({ name }) => name)), new Set(given.map(spellingOf))];
  return wanted.filter((one) => names.has(one.name) && !spellings.has(spellingOf(one))).map(({ name }) => name);
}

/** A default has no text of its own. */
function spellingOf({ name, where }: Mention): string {
  return textOf(where) ?? name;
}

function report(mentions: readonly Mention[], severity: Severity, harm: string, log: FindingLog): void {
  for (const mention of mentions.filter((one) => spellingOf(one) !== one.name)) {
    const message = `There is space around ${code(mention.name)}, so the worker ${harm}. Remove it.`;
    log.add(severity, "olo/stray-space", mention.where, message);
  }
}
