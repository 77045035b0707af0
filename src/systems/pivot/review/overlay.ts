// What a stage of `pivot.yaml` lays over its function, for one combination of its matrix.
import { child, entriesOf, isScalar, itemsOf, keyOf, mapNode, type Node, textOf } from "../../../syntax/node.ts";
import { code } from "../../../util/words.ts";
import type { Variant } from "./matrix.ts";
import { list, type Value } from "./python/values.ts";
import type { Override, Registration } from "./registration.ts";
import { type Expansion, Interpolator } from "./variables.ts";

const OUTPUT_SECTIONS = { outs: undefined, metrics: "Metric", plots: "Plot" } as const;

export type Overlay = Pick<Registration, "deps" | "outs" | "params" | "mutex">;

export function overlayOf(stage: Node, variant: Variant | undefined, expansion: Expansion): Overlay {
  const { vars, log, findings } = expansion;
  const layers = [stage, ...(variant?.overrides ?? [])];
  const merged = (section: string): Map<string, Node> =>
    new Map(layers.flatMap((layer) => [...entriesOf(child(layer, section))]));
  const inPaths = new Interpolator([variant?.values ?? new Map(), vars], expansion);
  const pathOf = (node: Node): Value =>
    isScalar(node) ? (inPaths.text(node) ?? node.text) : list(itemsOf(node).map(pathOf));
  const overrideOf = (node: Node, sort?: Override["sort"]): Override => {
    const cache = child(node, "cache");
    return {
      path: pathOf(child(node, "path") ?? node),
      cache: isScalar(cache) ? cache.value : undefined,
      location: log.location(keyOf(node)),
      sort,
    };
  };

  const outs = new Map<string, Override>();
  for (const [section, sort] of Object.entries(OUTPUT_SECTIONS)) {
    for (const [name, node] of merged(section)) {
      const message = `The output ${code(name)} is set under ${code(section)} and in another section too. Keep one.`;
      if (outs.has(name)) findings.error("pivot/invalid-override", log.location(keyOf(node)), message);
      else outs.set(name, overrideOf(node, sort));
    }
  }
  const inParams = variant && new Interpolator([variant.values], expansion);
  const values = mapNode(Array.from(merged("params"), ([name, node]) => [name, inParams?.value(node) ?? node]));
  const mutex = layers.map((layer) => child(layer, "mutex")).findLast((node) => node?.type === "list");
  return {
    deps: new Map(Array.from(merged("deps"), ([name, node]) => [name, overrideOf(node)])),
    outs,
    params: { values: { ...values, keyAt: keyOf(child(stage, "params")) } },
    mutex: itemsOf(mutex).flatMap((group) => textOf(group) ?? []),
  };
}
