import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, keyOf, type Node, textOf } from "../../../../syntax/node.ts";
import { code, plural } from "../../../../util/words.ts";
import type { Pipeline } from "../tree.ts";
import { checkInputs, checkResult } from "./interface.ts";
import { checkNodes } from "./nodes.ts";
import { checkPlugins } from "./plugins.ts";
import { checkRestrictions } from "./restrictions.ts";
import { checkSpaces } from "./spaces.ts";
import { checkVariables } from "./variables.ts";

/** The mistakes that the worker does not notice when it loads a file. */
export function checkConfig(config: Node, pipelines: readonly Pipeline[], log: FindingLog): void {
  checkEntry(config, pipelines, log);
  checkRestrictions(config, pipelines, log);
  checkVariables(pipelines, log);
  checkSpaces(pipelines, log);
  for (const pipeline of pipelines) {
    checkIdentity(pipeline, log);
    checkNodes(pipeline, log);
    checkPlugins(pipeline, log);
    checkInputs(pipeline.value, log);
    checkResult(pipeline.value, log);
  }
}

function checkEntry(config: Node, { length }: readonly Pipeline[], log: FindingLog): void {
  const where = keyOf(child(config, "pipelines"));
  if (length === 0) {
    log.warning("olo/nothing-to-run", where, "The file has no pipeline, so its queue runs nothing. Add one.");
  } else if (length > 1) {
    const message =
      `The file has ${plural(length, "pipeline")}, and the worker starts every run at an arbitrary one, which may ` +
      "differ after a restart. Keep one pipeline in each queue's file.";
    log.warning("olo/ambiguous-entry", where, message);
  }
}

function checkIdentity({ name, value, steps }: Pipeline, log: FindingLog): void {
  if (steps.length === 0) {
    const message = `The pipeline ${code(name)} has no \`executionTree\`, so it runs nothing. Add one.`;
    log.warning("olo/nothing-to-run", keyOf(value), message);
    return;
  }
  const written = child(value, "name");
  if (textOf(written) === name) return;
  const has = written ? `is named ${code(textOf(written) ?? "")}` : "has no `name`";
  const message =
    `The pipeline under the key ${code(name)} ${has}, so the worker will not find it again during a run. ` +
    "Make its `name` the same as its key.";
  log.error("olo/pipeline-name", written ?? keyOf(value), message);
}
