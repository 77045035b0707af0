// The shape of `pivot.yaml`.
import type { Leniency } from "../../../syntax/conform.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { entriesOf, isScalar, keyOf, type Node, scalar } from "../../../syntax/node.ts";
import {
  anything,
  boolean,
  either,
  list,
  map,
  nothing,
  object,
  refined,
  required,
  type Shape,
  text,
} from "../../../syntax/shape.ts";
import { code } from "../../../util/words.ts";

function named(item: Shape): Shape {
  return refined(map(item), (node, log) => {
    for (const [key, value] of entriesOf(node)) {
      if (value.keyType) log.error("schema/type", keyOf(value), `The key ${code(key)} must be text. Put it in quotes.`);
    }
    return undefined;
  });
}

function checkMatrixValue(node: Node, log: FindingLog): undefined {
  if (node.tag === "datetime") log.error("schema/type", node, "A matrix value cannot be a date. Put it in quotes.");
  else if (!isScalar(node) || node.type === "null") {
    log.error(
      "schema/type",
      node,
      "A matrix value must be text, a number, or true or false. For more, make the dimension a map.",
    );
  }
  return undefined;
}

const paths = either(text(), list(text()));
const outputs = named(
  either(
    text(),
    list(text()),
    object({ path: required(paths), cache: boolean, x: text(), y: text(), template: text() }),
  ),
);
const overridable = {
  deps: named(paths),
  outs: outputs,
  metrics: outputs,
  plots: outputs,
  params: named(anything),
  mutex: list(text()),
};
const overrides = object(
  Object.fromEntries(Object.entries(overridable).map(([key, shape]) => [key, either(shape, nothing)])),
);
const dimension = either(list(refined(anything, checkMatrixValue)), named(either(overrides, nothing)));
const importPath = text({ pattern: /^[^.\s]+(\.[^.\s]+)+$/, expected: "a function as `module.function`" });

export const MANIFEST = object({
  pipeline: either(text(), nothing),
  vars: list(text()),
  stages: required(
    named(
      object({
        python: required(importPath),
        ...overridable,
        matrix: either(named(dimension), nothing),
        variants: either(importPath, nothing),
      }),
    ),
  ),
});

export const PYDANTIC: Leniency = { coerce: (node, wanted) => (wanted === "boolean" ? asBoolean(node) : undefined) };

export function asBoolean(node: Node): Node | undefined {
  const text = isScalar(node) ? String(node.value) : "";
  if (/^(1|true|t|yes|y|on)$/i.test(text)) return scalar(true);
  return /^(0|false|f|no|n|off)$/i.test(text) ? scalar(false) : undefined;
}
