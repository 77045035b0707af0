// The worker resolves plugins from its registry and never holds a tree against `scope`, so these are all warnings.
import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, itemsOf, type Node } from "../../../../syntax/node.ts";
import { uniqueBy } from "../../../../util/collections.ts";
import { closest, code, codeList, didYouMean } from "../../../../util/words.ts";
import { isRequired } from "../interface.ts";
import { callsOwnPlugin, wordAt } from "../node-types.ts";
import { byName, hasStep, labelOf, mentionAt, mentionsIn, type Pipeline } from "../tree.ts";
import { pluginsInTree } from "../uses.ts";
import { checkTypesAgree } from "./interface.ts";

/** What `scope.plugins` says of one plugin. */
interface Signature {
  id: string;
  input: ReadonlyMap<string, Node>;
  output: ReadonlyMap<string, Node>;
  required: readonly string[];
}

/** The parameters of one node that already have a finding. */
export type Reported = Record<"input" | "output", ReadonlySet<string>>;

/** Holds each node against what `scope.plugins` declares. */
export function checkDeclaredCalls(
  { value, steps }: Pick<Pipeline, "value" | "steps">,
  reported: ReadonlyMap<Node, Reported>,
  log: FindingLog,
): void {
  const declared = byName(child(value, "scope", "plugins"), "id");
  const signatures = new Map(Array.from(declared, ([id, entry]) => [id, signatureOf(id, entry)]));
  const variables = byName(child(value, "variableRegistry"));
  for (const { node } of steps) {
    const signature = callsOwnPlugin(node) ? signatures.get(wordAt(node, "pluginRef") ?? "") : undefined;
    if (!signature) continue;
    checkRequiredInputs(node, signature, reported.get(node), log);
    for (const side of ["input", "output"] as const)
      checkMappings(node, side, signature, { variables, reported: reported.get(node) }, log);
  }
}

export function checkPlugins({ value, steps }: Pipeline, log: FindingLog): void {
  const declared = mentionsIn(child(value, "scope", "plugins"), "id");
  const called = uniqueBy(pluginsInTree(steps), ({ name }) => name);
  const declaredIds = new Set(declared.map(({ name }) => name));
  const calledIds = new Set(called.map(({ name }) => name));
  for (const { name, where } of called) {
    if (declaredIds.has(name)) continue;
    const advice = didYouMean(name, declaredIds) || " Declare it there.";
    const message = `The plugin ${code(name)} is not in \`scope.plugins\`, so no contract pins its version.${advice}`;
    log.warning("olo/undeclared-plugin", where, message);
  }
  // A planner picks its plugins during the run.
  if (hasStep(steps, "PLANNER")) return;
  for (const { name, where } of declared) {
    if (calledIds.has(name)) continue;
    log.warning(
      "olo/unused-plugin",
      where,
      `No node calls the plugin ${code(name)}. Remove it from \`scope.plugins\`.`,
    );
  }
}

function signatureOf(id: string, entry: Node): Signature {
  // A reducer's inputs are free labels.
  const input = byName(wordAt(entry, "contractType") === "REDUCER" ? undefined : child(entry, "inputParameters"));
  const required = [...input.keys()].filter((name) => isRequired(input.get(name)));
  return { id, input, output: byName(child(entry, "outputParameters")), required };
}

function checkRequiredInputs(
  node: Node,
  { id, input, required }: Signature,
  reported: Reported | undefined,
  log: FindingLog,
): void {
  const mapped = byName(child(node, "inputMappings"), "pluginParameter");
  // A misspelt one is reported where it stands.
  const strays = [...mapped.keys()].filter((name) => !input.has(name));
  const missing = required.find(
    (name) => !mapped.has(name) && !reported?.input.has(name) && closest(name, strays) === undefined,
  );
  if (missing === undefined) return;
  const message = `The ${labelOf(node)} passes no ${code(missing)}, which ${code(id)} requires. Add it to \`inputMappings\`.`;
  log.warning("olo/plugin-parameter", node, message);
}

function checkMappings(
  node: Node,
  side: "input" | "output",
  { id, [side]: parameters }: Signature,
  { variables, reported }: { variables: ReadonlyMap<string, Node>; reported?: Reported },
  log: FindingLog,
): void {
  if (parameters.size === 0) return;
  for (const mapping of itemsOf(child(node, `${side}Mappings`))) {
    for (const { name, where } of mentionAt(mapping, "pluginParameter")) {
      if (reported?.[side].has(name)) continue;
      const parameter = parameters.get(name);
      if (parameter) checkTypesAgree(variables.get(wordAt(mapping, "variable") ?? ""), parameter, where, log);
      else {
        const advice = didYouMean(name, parameters.keys()) || ` It declares ${codeList([...parameters.keys()])}.`;
        log.warning(
          "olo/plugin-parameter",
          where,
          `The plugin ${code(id)} declares no ${side} ${code(name)}.${advice}`,
        );
      }
    }
  }
}
