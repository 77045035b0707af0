// The functions that a `pivot.yaml` names.
import type { FindingLog } from "../../../syntax/finding.ts";
import { child, type MapNode, type Node, textOf } from "../../../syntax/node.ts";
import { cached } from "../../../util/collections.ts";
import { CodeReader } from "./code.ts";
import { Findings } from "./findings.ts";
import { importDotted, importOf } from "./python/imports.ts";
import type { Run } from "./python/run.ts";
import { is, type Unknown, type Value } from "./python/values.ts";
import { type Signature, signatureOf } from "./signature.ts";

export interface StageFunction {
  signature: Signature;
  code: MapNode;
}

/** Each stage's function, by the stage's node. */
export function readFunctions(
  stages: readonly Node[],
  log: FindingLog,
  run: Run,
): { functions: Map<Node, StageFunction>; findings: Findings } {
  const findings = new Findings();
  const reader = new CodeReader(run);
  const signatures = new Map<Value, Signature>();
  const functions = new Map<Node, StageFunction>();
  for (const stage of stages) {
    const [python, variants] = [child(stage, "python"), makerOf(stage)];
    const [func = null, maker] = [python, variants].map((node) => node && importFunction(node, log, run));
    if (is("unknown", maker) && maker.failure)
      findings.error("pivot/undefined-name", log.location(variants), maker.failure);
    const signature = cached(signatures, func, () => signatureOf(func, log.location(python), run, findings));
    const roots = [python, variants].flatMap((node) => textOf(node) ?? []);
    functions.set(stage, { signature, code: reader.read(roots) });
  }
  return { functions, findings };
}

/** A stage's `variants`, unless a matrix takes its place. */
export function makerOf(stage: Node): Node | undefined {
  const variants = child(stage, "variants");
  return variants?.type === "string" && child(stage, "matrix")?.type !== "map" ? variants : undefined;
}

function importFunction(node: Node, log: FindingLog, run: Run): Value {
  const text = textOf(node) ?? "";
  const unknown: Unknown = { is: "unknown", text, location: log.location(node) };
  return run.attempt(() => importDotted(importOf(text), log.source.file, unknown, run)) ?? unknown;
}
