// Scalars as DVC types and prints them. They end up in stage names and paths, so every character counts.
import type { Dialect } from "../../../syntax/dialect.ts";
import { isScalar, type MapNode, type Node, type Scalar, scalar } from "../../../syntax/node.ts";
import { pythonText } from "../../../syntax/python/text.ts";
import { yaml11, yaml12 } from "../../../syntax/yaml-scalar.ts";

const DATE = /^\d{4}-(\d\d-\d\d|\d\d?-\d\d?([Tt]|[ \t]+)\d\d?:\d\d:\d\d(\.\d*)?([ \t]*(Z|[-+]\d\d?(:\d\d)?))?)$/;

export const YAML: Dialect = { format: "yaml", plain: typed, refusesUtf16: true };
export const JSON_DIALECT: Dialect = { format: "json", duplicates: "warning", refusesBom: true, refusesUtf16: true };
export const TOML: Dialect = { format: "toml", refusesUtf16: true };

/** ruamel.yaml reads YAML 1.2, and besides dates, binary numbers, and underscores in numbers. */
function typed(text: string, version?: string): Scalar {
  if (DATE.test(text)) return { ...scalar(text), tag: "datetime" };
  if (version === "1.1") return yaml11(text);
  if (!/^[-+.]?\d/.test(text)) return yaml12(text);
  const [, sign, digits] = /^([-+]?)(0b[01]+|0o[0-7]+|0x[\da-fA-F]+)$/.exec(text.replaceAll("_", "")) ?? [];
  if (digits) return { type: "integer", value: (sign === "-" ? -1 : 1) * Number(digits), text };
  const number = yaml12(text.replaceAll("_", ""));
  return number.type === "string" ? scalar(text) : { ...number, text };
}

export function isSet(flag: Node | undefined): boolean {
  return flag?.type === "boolean" && flag.value === true;
}

/** What a scalar becomes inside a string. */
export function interpolatedText(node: Scalar): string {
  return node.type === "boolean" ? String(node.value) : pythonText(node);
}

/** A map's key as DVC prints it: `010` is `10`, and `True` is `true`. */
export function keyText(key: string, type: Scalar["type"] | undefined): string {
  return type === undefined ? key : interpolatedText(typed(key));
}

/** Python's `==`, by which `1`, `1.0` and `true` are one value. */
export function isSameValue(a: Node | undefined, b: Node | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.type === "list" && b.type === "list")
    return a.items.length === b.items.length && a.items.every((item, index) => isSameValue(item, b.items[index]));
  if (a.type === "map" && b.type === "map") {
    const [ours, theirs] = [loadedKeys(a), loadedKeys(b)];
    return ours.size === theirs.size && [...ours].every(([key, value]) => isSameValue(value, theirs.get(key)));
  }
  return isScalar(a) && isScalar(b) && Object.is(comparable(a), comparable(b));
}

function loadedKeys({ entries }: MapNode): Map<string, Node> {
  return new Map(Array.from(entries, ([key, value]) => [keyText(key, value.keyType), value]));
}

function comparable(node: Scalar): unknown {
  if (node.tag === "datetime") return node.text.replace(/[Tt ]+/, " ").replace(/ ?(Z|\+00:00)$/, "");
  if (node.type === "integer" && !Number.isSafeInteger(node.value)) return pythonText(node);
  return typeof node.value === "boolean" || node.value === 0 ? Math.abs(Number(node.value)) : node.value;
}
