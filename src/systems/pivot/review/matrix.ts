import type { FindingLog } from "../../../syntax/finding.ts";
import { entriesOf, isScalar, itemsOf, keyOf, type Node, type Scalar, scalar } from "../../../syntax/node.ts";
import { pythonText } from "../../../syntax/python/text.ts";
import { code, codeList } from "../../../util/words.ts";

/** One value of a dimension. */
interface Choice {
  value: Scalar;
  overrides?: Node;
}

export type Dimensions = Map<string, Choice[]>;

export interface Variant {
  name: string;
  values: Map<string, Scalar>;
  /** In the order in which they apply. */
  overrides: Node[];
}

export function dimensionsOf(matrix: Node, log: FindingLog): Dimensions {
  const dimensions: Dimensions = new Map();
  for (const [name, written] of entriesOf(matrix)) {
    const choices = new Map<string, Choice>();
    for (const value of itemsOf(written).filter(isScalar)) choices.set(pythonText(value), { value });
    for (const [key, overrides] of entriesOf(written)) choices.set(key, { value: scalar(key), overrides });
    if (choices.size === 0) {
      log.error(
        "pivot/invalid-matrix",
        keyOf(written),
        `The dimension ${code(name)} is empty. Give it a value, or remove it.`,
      );
    }
    dimensions.set(name, [...choices.values()]);
  }
  return dimensions;
}

export function countOf(dimensions: Dimensions): number {
  return [...dimensions.values()].reduce((count, choices) => count * choices.length, 1) || 0;
}

/** Every combination, the last dimension varying fastest. `key` is the stage's, and may hold a name template. */
export function variantsOf(key: string, stage: Node, dimensions: Dimensions, log: FindingLog): Variant[] {
  const [base, template] = key.split(/@(.*)/s);
  const problem = template === undefined ? undefined : problemIn(key, template, [...dimensions.keys()]);
  if (problem) log.error("pivot/invalid-matrix", keyOf(stage), problem);
  const count = problem ? 0 : countOf(dimensions);
  return Array.from({ length: count }, (_, index) => {
    const variant: Omit<Variant, "name"> = { values: new Map(), overrides: [] };
    let stride = count;
    for (const [name, choices] of dimensions) {
      stride /= choices.length;
      const { value, overrides } = choices[Math.floor(index / stride) % choices.length] as Choice;
      variant.values.set(name, value);
      if (overrides) variant.overrides.push(overrides);
    }
    const suffix =
      template?.replace(FIELD, (_, name: string) => pythonText(variant.values.get(name) as Scalar)) ??
      Array.from(variant.values.values(), pythonText).join("_");
    return { ...variant, name: `${base}@${suffix}` };
  });
}

const FIELD = /\{(\w+)\}/g;

function problemIn(key: string, template: string, names: readonly string[]): string | undefined {
  if (!key.includes("@{"))
    return `${code(key)} has a matrix, so its ${code("@")} must start a template such as ${code("@{model}")}. Add one, or drop the suffix.`;
  const used = new Set(Array.from(template.matchAll(FIELD), ([, name]) => name as string));
  const missing = names.filter((name) => !used.delete(name));
  if (missing.length > 0) return `The name ${code(key)} leaves out ${codeList(missing)}. Use every dimension in it.`;
  return used.size > 0
    ? `The name ${code(key)} uses ${codeList([...used])}, which the matrix lacks. Use only its dimensions.`
    : undefined;
}
