// Holds what a pipeline promises its callers against the variables that carry it.
import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, itemsOf, type Node } from "../../../../syntax/node.ts";
import { code, didYouMean } from "../../../../util/words.ts";
import { interfaceOf, typeOfEntry } from "../interface.ts";
import { wordAt } from "../node-types.ts";
import { byName, mentionAt } from "../tree.ts";

export function checkInputs(pipeline: Node, log: FindingLog): void {
  const { strict, inputs, received } = interfaceOf(pipeline);
  for (const [name, parameter] of inputs) {
    const where = child(parameter, "name");
    if (received.has(name)) {
      checkTypesAgree(received.get(name), parameter, where, log);
      continue;
    }
    const harm = strict ? "under `strict` every run that sends it fails" : "the worker drops it";
    const message = `The input ${code(name)} is no \`IN\` variable, so ${harm}. Declare it as one in \`variableRegistry\`.`;
    log.add(strict ? "error" : "warning", "olo/input-contract", where, message);
  }
  if (inputs.size === 0) return;
  for (const [name, variable] of received) {
    if (inputs.has(name)) continue;
    const message = `The \`IN\` variable ${code(name)} is not in \`inputContract\`, so callers do not know of it. List it there.`;
    log.warning("olo/input-contract", child(variable, "name"), message);
  }
}

export function checkResult(pipeline: Node, log: FindingLog): void {
  const { outputs } = interfaceOf(pipeline);
  const [result, second] = itemsOf(child(pipeline, "resultMapping"));
  if (second) {
    log.warning("olo/result-mapping", second, "The worker returns only the first `resultMapping`. Remove the others.");
  }
  if (!result) {
    const [promised] = outputs.values();
    const message = "The pipeline promises an output but has no `resultMapping`, so it returns empty text. Add one.";
    if (promised) log.warning("olo/result-mapping", promised, message);
    return;
  }
  if (!child(result, "variable")) {
    log.error("olo/result-mapping", result, "This mapping has no `variable`, so every run fails at its end. Name one.");
  }
  for (const { name, where } of outputs.size > 0 ? mentionAt(result, "outputParameter") : []) {
    const variable = byName(child(pipeline, "variableRegistry")).get(wordAt(result, "variable") ?? "");
    const advice = didYouMean(name, outputs.keys()) || " List it there.";
    if (outputs.has(name)) checkTypesAgree(variable, outputs.get(name), where, log);
    else log.warning("olo/result-mapping", where, `The output ${code(name)} is not in \`outputContract\`.${advice}`);
  }
}

export function checkTypesAgree(
  variable: Node | undefined,
  parameter: Node | undefined,
  where: Node | undefined,
  log: FindingLog,
): void {
  const [held, wanted] = [variable, parameter].map(typeOfEntry);
  if (!held || !wanted || held === wanted) return;
  const [variableName, parameterName] = [variable, parameter].map((entry) => code(wordAt(entry, "name") ?? ""));
  const message =
    `The variable ${variableName} is ${code(held)}, but the parameter ${parameterName} is ${code(wanted)}, ` +
    "and the worker converts nothing. Give both one type.";
  log.warning("olo/variable-type", where, message);
}
