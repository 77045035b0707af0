// Holds nodes against the registry's signatures. The worker holds them against nothing: a plugin gets what is mapped, and
// an output that it does not give becomes empty text.
import type { FileModel } from "../../../../model/component.ts";
import type { Offer, Parameter, Registry } from "../../../../model/registry.ts";
import { type Finding, FindingLog } from "../../../../syntax/finding.ts";
import { child, itemsOf, type Node } from "../../../../syntax/node.ts";
import { closest, code, codeList, didYouMean } from "../../../../util/words.ts";
import { typeOfEntry } from "../interface.ts";
import { callsOwnPlugin, typeOf, wordAt } from "../node-types.ts";
import { byName, labelOf, type Mention, mentionAt, paramMentions, stepsOf } from "../tree.ts";
import { checkDeclaredCalls, type Reported } from "./plugins.ts";

const RULE = "contract/plugin-arguments";
/** The stock models give these too, and their annotations leave them out. */
const USAGE_OUTPUTS = ["promptTokens", "completionTokens", "modelId"];

/** A plugin's parameter as a node names it. */
interface Argument extends Mention {
  variable?: string;
}

interface Call {
  node: Node;
  plugin: string;
  inputs: readonly Argument[];
  outputs: readonly Argument[];
}

/** What the registry leaves unsaid is held against `scope.plugins`, so that each cause is reported once. */
export function checkCalls({ source, components }: FileModel, registry: Registry): Finding[] {
  const log = new FindingLog(source);
  for (const { value } of components.filter(({ type }) => type === "pipeline")) {
    const variables = byName(child(value, "variableRegistry"));
    const [steps, reported] = [stepsOf(value), new Map<Node, Reported>()];
    for (const call of steps.flatMap(({ node }) => callOf(node))) {
      const offer = registry.find({ sort: "plugin", id: call.plugin });
      if (!offer) continue;
      // A reducer's inputs are free labels.
      const parameters = offer.type === "REDUCER" ? undefined : offer.parameters;
      const inputs = parameters ? checkInputs(call, parameters, log) : [];
      const outputs = offer.outputs ? checkOutputs(call, offer, log) : [];
      reported.set(call.node, {
        input: new Set([...inputs, ...checkTypes(call.inputs, parameters, variables, log)]),
        output: new Set([...outputs, ...checkTypes(call.outputs, offer.outputs, variables, log)]),
      });
    }
    checkDeclaredCalls({ value, steps }, reported, log);
  }
  return log.findings;
}

function callOf(node: Node): Call[] {
  const mapped = (key: string): Argument[] =>
    itemsOf(child(node, key)).flatMap((mapping) =>
      mentionAt(mapping, "pluginParameter").map((one) => ({ ...one, variable: wordAt(mapping, "variable") })),
    );
  if (callsOwnPlugin(node)) {
    const [inputs, outputs] = [mapped("inputMappings"), mapped("outputMappings")];
    return mentionAt(node, "pluginRef").map(({ name }) => ({ node, plugin: name, inputs, outputs }));
  }
  const [input, output] = typeOf(node)?.calls ?? [];
  if (!input || !output) return [];
  return paramMentions(node, "plugin").map(({ name, where }) => ({
    node,
    plugin: name,
    inputs: [{ name: input, where }],
    outputs: [{ name: output, where }],
  }));
}

/** This and the next two return the names that they report. */
function checkInputs({ node, plugin, inputs }: Call, parameters: readonly Parameter[], log: FindingLog): string[] {
  const [names, passed] = [parameters, inputs].map((some) => new Set(some.map(({ name }) => name))) as [
    Set<string>,
    Set<string>,
  ];
  const strays = inputs.filter(({ name }) => !names.has(name));
  const missing = parameters.filter(({ name, required }) => required && !passed.has(name)).map(({ name }) => name);
  if (missing.length > 0) {
    const instead =
      strays.length > 0 ? ` It passes ${codeList(strays.map(({ name }) => name))}, which that does not take.` : "";
    const message = `The ${labelOf(node)} passes no ${codeList(missing, "or")}, which ${code(plugin)} requires.${instead}`;
    log.error(RULE, strays[0]?.where ?? node, message);
    return [...missing, ...strays.map(({ name }) => name)];
  }
  for (const { name, where } of strays)
    log.warning(
      RULE,
      where,
      `The registry lists no input ${code(name)} for ${code(plugin)}.${adviceOn(name, [...names])}`,
    );
  return strays.map(({ name }) => name);
}

/** A list may be incomplete, so it is an error only where a listed output that the node leaves unused must be meant. */
function checkOutputs({ plugin, outputs }: Call, { type, outputs: listed = [] }: Offer, log: FindingLog): string[] {
  const names = listed.map(({ name }) => name);
  const known = new Set([...names, ...(type === "MODEL_EXECUTOR" ? USAGE_OUTPUTS : [])]);
  const taken = new Set(outputs.map(({ name }) => name));
  const unused = names.filter((name) => !taken.has(name));
  const strays = outputs.filter(({ name }) => !known.has(name));
  for (const { name, where } of strays) {
    const isSure = unused.length === names.length || closest(name, unused) !== undefined;
    const harm = `so its variable ${isSure ? "stays" : "may stay"} empty`;
    const message = `The registry lists no output ${code(name)} for ${code(plugin)}, ${harm}.${adviceOn(name, names)}`;
    log.add(isSure ? "error" : "warning", RULE, where, message);
  }
  return strays.map(({ name }) => name);
}

function checkTypes(
  passed: readonly Argument[],
  parameters: readonly Parameter[] = [],
  variables: ReadonlyMap<string, Node>,
  log: FindingLog,
): string[] {
  const reported: string[] = [];
  const types = new Map(parameters.map(({ name, type }) => [name, type?.toUpperCase()]));
  for (const { name, where, variable = "" } of passed) {
    const [held, wanted] = [typeOfEntry(variables.get(variable)), types.get(name)];
    if (!held || !wanted || held === wanted) continue;
    const message = `The variable ${code(variable)} is ${code(held)}, but the registry has ${code(name)} as ${code(wanted)}, and the worker converts nothing.`;
    log.warning(RULE, where, message);
    reported.push(name);
  }
  return reported;
}

function adviceOn(name: string, names: readonly string[]): string {
  return didYouMean(name, names) || (names.length > 0 ? ` It has ${codeList(names)}.` : "");
}
