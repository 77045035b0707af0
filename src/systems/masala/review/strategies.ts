import type { Use } from "../../../model/component.ts";
import { child, type Node, scalar, textOf } from "../../../syntax/node.ts";
import type { Source } from "../../../syntax/source.ts";

const SLOTS = [
  { type: "ranking", keys: ["ranking", "strategy_name"], stock: ["WSJF", "SeasonalPriority"] },
  { type: "dispatching", keys: ["dispatching"], stock: ["MatrixFactorization", "ZoneBased"] },
  { type: "estimating", keys: ["estimating"], stock: ["CategoryLookup", "GardenComplexity"] },
];

/** A strategy also answers to the name of its class, with or without `Strategy` at the end. */
const CLASSES = {
  WSJF: "WeightedShortestJobFirst",
  SeasonalPriority: "SeasonalPriority",
  MatrixFactorization: "MatrixFactorizationDispatching",
  ZoneBased: "ZoneBasedDispatching",
  CategoryLookup: "CategoryBasedEstimating",
  GardenComplexity: "GardenComplexity",
};

const STOCK_NAMES = new Map(
  Object.entries(CLASSES).flatMap(([name, type]) =>
    [name, type, `${type}Strategy`].map((spelling) => [spelling.toLowerCase(), name]),
  ),
);

export function canonicalId(id: string): string {
  return (STOCK_NAMES.get(id.toLowerCase()) ?? id).toLowerCase();
}

export function stockSpelling(node: Node): Node | undefined {
  const name = STOCK_NAMES.get(textOf(node)?.toLowerCase() ?? "");
  return name === undefined ? undefined : scalar(name);
}

/** The strategies that a domain names. The defaults are part of Masala itself. */
export function strategiesOf(domain: Node, source: Source): Use[] {
  return SLOTS.flatMap(({ type, keys, stock }) => {
    const node = child(domain, "ai_strategies", ...keys);
    const id = textOf(node);
    if (id === undefined || node?.at === undefined) return [];
    const location = { source, at: node.at };
    return [{ sort: "plugin", id, location, type: { text: type, location }, stock }];
  });
}
