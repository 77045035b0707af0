// How Masala's deserializers, YamlDotNet and System.Text.Json, differ from a strict reading of a shape.
import { type Leniency, unknownKeyMessage } from "../../../syntax/conform.ts";
import type { Dialect } from "../../../syntax/dialect.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { entriesOf, fromPlain, isScalar, itemsOf, keyOf, type Node, scalar, textOf } from "../../../syntax/node.ts";
import { PathPattern } from "../../../syntax/path.ts";
import { integer } from "../../../syntax/shape.ts";
import { yaml11 } from "../../../syntax/yaml-scalar.ts";
import { closest, code } from "../../../util/words.ts";

export const YAML_DIALECT: Dialect = { format: "yaml", duplicates: "warning", ignoresMergeKeys: true };
export const JSON_DIALECT: Dialect = { format: "json", duplicates: "warning" };

export const int32 = integer({ min: -(2 ** 31), max: 2 ** 31 - 1 });

const EVERY_VALUE = new PathPattern("**");
const RULE_LISTS = ["multipliers", "transition_rules"];
const ZERO_VALUES: Partial<Record<Node["type"], unknown>> = { map: {}, list: [], integer: 0, float: 0, boolean: false };

export function yamlLeniency(log: FindingLog): Leniency {
  const dropped = droppedKey(log);
  return {
    coerce,
    unknownKey(key, value, known, path) {
      if (key === "<<") return;
      const isInRule = typeof path.at(-1) === "number" && RULE_LISTS.some((name) => path.includes(name, 2));
      const wasMeantToApply = isInRule && (closest(key, known) !== undefined || holdsLogic(key, value));
      if (!wasMeantToApply) return dropped(key, value, known, path);
      const message = `Masala would run this rule without one of its keys. ${unknownKeyMessage(key, known, path)}`;
      log.error("masala/misspelled-rule", keyOf(value), message);
    },
  };
}

/** Tells a made-up or misplaced part of a condition, such as `op` or `when`, from a remark such as `description`. */
function holdsLogic(key: string, value: Node): boolean {
  const isConditionKey = (name: string): boolean => /(^|_)(roles?|field|operator)$/i.test(name);
  const innerKeys = [value, ...itemsOf(value)].flatMap((node) => [...entriesOf(node).keys()]);
  return [key, ...innerKeys].some(isConditionKey) || /^([<>]=?|!=|is_(not_)?empty)$/.test(textOf(value) ?? "");
}

export function jsonLeniency(log: FindingLog): Leniency {
  return {
    ignoreCase: true,
    unknownKey: droppedKey(log),
    coerce: (node, wanted) => (node.type === "null" && wanted === "string" ? node : undefined),
  };
}

/** Reports the parts of YAML that Masala's deserializer is not set up for. */
export function checkYamlForms([root, second]: readonly Node[], log: FindingLog): void {
  const report = (where: Node | number | undefined, message: string): void =>
    log.error("masala/unsupported-yaml", where, message);
  if (second) report(second, "Masala refuses a file with several documents. Merge them into one.");
  for (const { path, node } of root ? EVERY_VALUE.select(root) : []) {
    if (path.at(-1) === "<<") report(keyOf(node), "Masala does not apply merge keys. Write the values out here.");
    if (node.tag && !node.tag.startsWith("!!")) {
      report(
        keyOf(node),
        `YAML reads ${code(node.tag)} as a tag, which Masala refuses. Put it in quotes, or remove it.`,
      );
    }
  }
}

function droppedKey(log: FindingLog): NonNullable<Leniency["unknownKey"]> {
  return (key, value, known, path) =>
    log.warning(
      "masala/unknown-key",
      keyOf(value),
      `Masala drops this setting. ${unknownKeyMessage(key, known, path)}`,
    );
}

export function isTrue(text = ""): boolean {
  return /^(true|y|yes|on)$/i.test(text);
}

/** YamlDotNet converts a scalar's text to the wanted type, quoted or not, and a null to the type's zero. */
function coerce(node: Node, wanted: Node["type"]): Node | undefined {
  if (!isScalar(node)) return undefined;
  if (node.type === "null") return wanted === "string" ? node : fromPlain(ZERO_VALUES[wanted]);
  if (wanted === "string") return scalar(node.text);
  if (wanted === "boolean") {
    return isTrue(node.text) || /^(false|n|no|off)$/i.test(node.text) ? scalar(isTrue(node.text)) : undefined;
  }
  const number = yaml11(node.text);
  const fits = number.type === wanted || (number.type === "integer" && wanted === "float");
  return fits && (wanted === "integer" || wanted === "float") ? number : undefined;
}
