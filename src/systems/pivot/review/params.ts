// A stage's parameters: its class's defaults, then what the pipeline passes, then the project's `params.yaml`.

import { child, entriesOf, isScalar, keyOf, type MapNode, mapNode, type Node, scalar } from "../../../syntax/node.ts";
import type { Location, Source } from "../../../syntax/source.ts";
import { code, codeList, didYouMean } from "../../../util/words.ts";
import type { Findings } from "./findings.ts";
import { fits } from "./names.ts";
import type { ParamsModel } from "./params-model.ts";
import type { Registration } from "./registration.ts";
import { asBoolean } from "./schema.ts";

/** The project's `params.yaml`. */
export interface ParamsFile {
  source: Source;
  root: Node | undefined;
}

export function paramsOf(stage: Registration, file: ParamsFile | undefined, findings: Findings): Node | undefined {
  const { name, signature, params, location } = stage;
  const model = params?.model ?? signature.params;
  const refuse = (message: string): void =>
    findings.error("pivot/invalid-params", { ...location, at: params?.values.keyAt ?? location.at }, message);
  if (!signature.params && !signature.inputGap) {
    const message = `${code(signature.name)} has no ${code("StageParams")} parameter, so it cannot take ${code("params")}. Add one, or remove them.`;
    if (params?.model || params?.values.entries.size) refuse(message);
    return undefined;
  }
  if (model && signature.params?.lineage.some((ancestor) => !model.lineage.includes(ancestor))) {
    refuse(`${code(signature.name)} takes ${code(signature.params.name)}, not ${code(model.name)}. Pass that class.`);
  }
  if (model && params) checkRequired(model, params.values, location, findings);
  const defaults = Array.from(model?.fields ?? [], ([key, field]): [string, Node | undefined] => [key, field.fallback]);
  let merged = mapNode([...defaults, ...accepted(params?.values, model, location, findings).entries]);
  for (const key of new Set([name.split("@")[0] ?? name, name])) {
    const overrides = file && accepted(child(file.root, key), model, { source: file.source, at: 0 }, findings);
    if (overrides) merged = mergeMaps(merged, overrides);
  }
  if (name.includes("*")) {
    // Any of these may be for a stage that the name stands for.
    for (const [key, values] of entriesOf(file?.root)) if (fits(key, name)) merged.entries.set(key, values);
  }
  return merged.entries.size > 0 ? merged : undefined;
}

function checkRequired(model: ParamsModel, values: MapNode, location: Location, findings: Findings): void {
  const missing = [...model.fields].filter(([key, { isRequired }]) => isRequired && !values.entries.has(key));
  if (missing.length === 0 || model.isCustom) return;
  const message = `${code(model.name)} has no default for ${codeList(missing.map(([key]) => key))}. Give it one, or set it where the stage is defined; ${code("params.yaml")} is applied too late.`;
  findings.error("pivot/invalid-params", location, message);
}

/** The values that the class reads, as it would hold them. */
function accepted(
  values: Node | undefined,
  model: ParamsModel | undefined,
  location: Location,
  findings: Findings,
): MapNode {
  if (!model || model.isCustom) return mapNode(entriesOf(values));
  return mapNode(
    Array.from(entriesOf(values), ([key, value]) => {
      const field = model.fields.get(key);
      const held = field?.type ? coerce(value, field.type) : value;
      if (!field) {
        const message = `${code(model.name)} has no field ${code(key)}, so Pivot ignores it.${didYouMean(key, model.fields.keys())}`;
        findings.warning("pivot/unused-setting", { ...location, at: keyOf(value) ?? location.at }, message);
      } else if (!held) {
        const message = `${code(`${model.name}.${key}`)} must be of type ${code(field.type ?? "")}. Change the value, or the field's type.`;
        findings.error("pivot/invalid-params", { ...location, at: value.at ?? location.at }, message);
      }
      return [key, field && held];
    }),
  );
}

/** As pydantic converts a value; undefined when it would refuse. */
function coerce(node: Node, type: string): Node | undefined {
  if (!isScalar(node) || node.type === "null") return undefined;
  if (type === "str") return node.type === "string" && !node.tag ? node : undefined;
  const text = String(node.value).trim();
  if (type === "bool") return asBoolean(node);
  if (node.type === "integer" && !Number.isSafeInteger(node.value)) return node;
  if (type === "float" && /^[-+]?(inf|infinity|nan)$/i.test(text)) return node;
  const number = node.type === "string" ? Number(text.replaceAll("_", "") || Number.NaN) : Number(node.value);
  return (type === "int" ? Number.isInteger(number) : !Number.isNaN(number)) ? scalar(number, node.at) : undefined;
}

/** Maps merge; anything else is replaced. */
function mergeMaps(base: MapNode, over: MapNode): MapNode {
  const merged = mapNode(base.entries);
  for (const [key, value] of over.entries) {
    const old = merged.entries.get(key);
    merged.entries.set(key, old?.type === "map" && value.type === "map" ? mergeMaps(old, value) : value);
  }
  return merged;
}
