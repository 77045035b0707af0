// The worker lets a node read and write any variable, and passes on an unset one as empty text.
import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, itemsOf, type Node } from "../../../../syntax/node.ts";
import { uniqueBy } from "../../../../util/collections.ts";
import { code, didYouMean } from "../../../../util/words.ts";
import { interfaceOf } from "../interface.ts";
import { callsOwnPlugin, PLANNER_PREFIX, wordAt } from "../node-types.ts";
import { byName, hasStep, type Mention, mentionAt, mentionsIn, type Pipeline, paramMentions } from "../tree.ts";

/** The variables that some pipelines declare, and those that they set. */
interface Pool {
  declared: ReadonlySet<string>;
  set: ReadonlySet<string>;
  /** A planner sets variables of its own, for as many steps as its plan has. */
  planned: boolean;
}

export function checkVariables(pipelines: readonly Pipeline[], log: FindingLog): void {
  const linked = linkedAmong(pipelines);
  const shared = poolOf([...linked]);
  for (const pipeline of pipelines) {
    const pool = linked.has(pipeline) ? shared : poolOf([pipeline]);
    const unset = checkSet(pipeline, pool, log);
    checkDeclared(pipeline, pool, unset, log);
    if (!linked.has(pipeline)) checkOrder(pipeline, pool, log);
  }
}

/** A sub-pipeline shares its caller's variables, so either may set what the other reads. */
export function linkedAmong(pipelines: readonly Pipeline[]): Set<Pipeline> {
  const called = new Set(pipelines.flatMap(({ calls }) => calls.map(({ name }) => name)));
  return new Set(pipelines.filter(({ name, calls }) => calls.length > 0 || called.has(name)));
}

function accesses(node: Node, access: "read" | "write"): Mention[] {
  const mappings = callsOwnPlugin(node)
    ? child(node, access === "read" ? "inputMappings" : "outputMappings")
    : undefined;
  return [...mentionsIn(mappings, "variable"), ...paramMentions(node, access)];
}

export function accessesIn({ steps }: Pipeline, access: "read" | "write"): Mention[] {
  return steps.flatMap(({ node }) => accesses(node, access));
}

function poolOf(pipelines: readonly Pipeline[]): Pool {
  const declared = pipelines.flatMap(({ value }) => [...byName(child(value, "variableRegistry")).keys()]);
  const received = pipelines.flatMap(({ value }) => [...interfaceOf(value).received.keys()]);
  const written = pipelines.flatMap((pipeline) => accessesIn(pipeline, "write")).map(({ name }) => name);
  return {
    declared: new Set(declared),
    set: new Set([...received, ...written]),
    planned: pipelines.some(({ steps }) => hasStep(steps, "PLANNER")),
  };
}

function firstOfEach(mentions: readonly Mention[]): Mention[] {
  return uniqueBy(mentions, ({ name }) => name);
}

/** Returns the names that it reported. */
function checkSet(pipeline: Pipeline, { set, planned }: Pool, log: FindingLog): Set<string> {
  const [result] = itemsOf(child(pipeline.value, "resultMapping"));
  const promised = itemsOf(child(pipeline.value, "variableRegistry")).filter(
    (entry) => wordAt(entry, "scope") === "OUT",
  );
  const wanted = [
    ...accessesIn(pipeline, "read"),
    ...(result ? mentionAt(result, "variable") : []),
    ...promised.flatMap((entry) => mentionAt(entry, "name")),
  ];
  const unset = firstOfEach(wanted).filter(({ name }) => !set.has(name) && !(planned && isPlanners(name)));
  for (const { name, where } of unset) {
    const advice = didYouMean(name, set) || " Have a node write it, or make it an `IN` variable.";
    log.warning(
      "olo/unset-variable",
      where,
      `Nothing sets the variable ${code(name)}, so it is always empty.${advice}`,
    );
  }
  return new Set(unset.map(({ name }) => name));
}

function checkDeclared(pipeline: Pipeline, { declared }: Pool, reported: ReadonlySet<string>, log: FindingLog): void {
  for (const { name, where } of firstOfEach([...accessesIn(pipeline, "write"), ...accessesIn(pipeline, "read")])) {
    if (declared.has(name) || reported.has(name) || isPlanners(name)) continue;
    const advice = didYouMean(name, declared) || " Declare it there.";
    log.warning(
      "olo/undeclared-variable",
      where,
      `The variable ${code(name)} is not in \`variableRegistry\`.${advice}`,
    );
  }
}

function checkOrder({ value, steps }: Pipeline, { set }: Pool, log: FindingLog): void {
  const settled = new Set(interfaceOf(value).received.keys());
  for (const { node, repeats } of steps) {
    // In a loop, a later node's write reaches the next round.
    for (const { name, where } of repeats ? [] : accesses(node, "read")) {
      if (settled.has(name) || !set.has(name) || isPlanners(name)) continue;
      const message = `The variable ${code(name)} is read here before any node sets it, so it is still empty. Reorder the nodes.`;
      log.warning("olo/unset-variable", where, message);
      settled.add(name);
    }
    for (const { name } of accesses(node, "write")) settled.add(name);
  }
}

function isPlanners(name: string): boolean {
  return name.startsWith(PLANNER_PREFIX);
}
