// Turns what was written into what the worker holds, so that two spellings of one config compare equal.

import { unknownKeyMessage } from "../../../syntax/conform.ts";
import { withEntry } from "../../../syntax/edit.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import {
  child,
  entriesOf,
  fromPlain,
  isScalar,
  itemsOf,
  keyOf,
  listNode,
  mapNode,
  type Node,
  scalar,
  typeName,
} from "../../../syntax/node.ts";
import type { Fields } from "../../../syntax/shape.ts";
import { code, didYouMean } from "../../../util/words.ts";
import { coerce, untypedText } from "./jackson.ts";
import { typeOf, wordAt } from "./node-types.ts";
import { hasStep, stepsOf } from "./tree.ts";

const FEATURE_KEYS = ["id", "displayName", "contractVersion"];
const VARIABLE_SCOPES = ["IN", "INTERNAL", "OUT"];

/** An empty list or map is the same as none, and leaving them out keeps a new node short in a report. */
export function withoutEmpty(object: Node): Node {
  const isEmpty = (node: Node): boolean =>
    isScalar(node) ? node.type === "null" : itemsOf(node).length + entriesOf(node).size === 0;
  return mapNode([...entriesOf(object)].filter(([, value]) => !isEmpty(value)));
}

/** Empty text for a number or a Boolean is read as null, and so takes the default. */
export function withoutBlanks(object: Node, fields: Fields): Node {
  const filled = (key: string, value: Node): Node => (value.type === "null" ? fromPlain(fields[key]?.default) : value);
  return mapNode(Array.from(entriesOf(object), ([key, value]) => [key, filled(key, value)]));
}

/** `2` and `2.0` are one. */
export function asDouble(node: Node): Node {
  return isScalar(node) ? scalar(node.value) : node;
}

export function upperCased(node: Node): Node {
  return scalar(wordAt(node)?.toUpperCase() ?? "");
}

/** Jackson trims an enum's name, and takes its position too. */
export function variableScope(node: Node, log: FindingLog): Node | undefined {
  const written = wordAt(node) ?? "";
  const scope = /^\d+$/.test(written)
    ? VARIABLE_SCOPES[Number(written)]
    : VARIABLE_SCOPES.find((name) => name === written);
  if (scope) return scalar(scope);
  const advice = didYouMean(written, VARIABLE_SCOPES);
  log.error("schema/value", node, `A variable's \`scope\` must be \`IN\`, \`INTERNAL\` or \`OUT\`.${advice}`);
  return undefined;
}

/** The one place where the worker drops what it does not understand, instead of refusing the file. */
export function scopeFeatures(written: Node, log: FindingLog): Node {
  if (written.type !== "list") {
    log.warning("olo/ignored-setting", written, "The worker ignores `scope.features` unless it is a list. Write one.");
  }
  return listNode(itemsOf(written).flatMap((item) => scopeFeature(item, log) ?? []));
}

function scopeFeature(item: Node, log: FindingLog): Node | undefined {
  if (item.type === "string" && wordAt(item)) return mapNode([["id", item]]);
  for (const [key, value] of entriesOf(item)) {
    if (FEATURE_KEYS.includes(key)) continue;
    const message = `${unknownKeyMessage(key, FEATURE_KEYS, ["scope", "features"])} The worker ignores it.`;
    log.warning("olo/ignored-setting", keyOf(value), message);
  }
  if (wordAt(item, "id")) return mapNode(FEATURE_KEYS.map((key) => [key, untypedText(child(item, key))]));
  log.warning("olo/ignored-setting", item, "The worker ignores this feature. Write its id, or a map with an `id`.");
  return undefined;
}

export function paramValue(node: Node, log: FindingLog): undefined {
  if (node.type === "null") {
    log.error("schema/type", node, "A null in `params` makes the worker drop the whole file. Remove the key.");
  }
}

/** A tree node with the params of its type trimmed, typed and filled in. */
export function treeNode(node: Node, log: FindingLog): Node {
  const params = new Map(entriesOf(child(node, "params")));
  for (const [key, { names, default: fallback }] of Object.entries(typeOf(node)?.params ?? {})) {
    const written = params.get(key);
    if (names && written && !isScalar(written)) {
      log.error("schema/type", written, `${code(`params.${key}`)} must be one name, not ${typeName(written.type)}.`);
      continue;
    }
    const word = wordAt(untypedText(written));
    const value = typeof fallback === "number" ? numberParam(key, written, log) : word;
    const held = key === "mergeStrategy" ? word?.toUpperCase() : (value ?? fallback);
    if (held !== undefined) params.set(key, { ...scalar(held, written?.at), keyAt: written?.keyAt });
    else if (names) params.delete(key);
  }
  if (wordAt(node, "type") === "PLANNER") {
    // `treeBuilder` is the older name of `parser`, and yields to it.
    if (wordAt(params.get("parser")) || wordAt(params.get("treeBuilder")) === "default") params.delete("treeBuilder");
    if (wordAt(params.get("parser")) === "default") params.delete("parser");
  }
  return withoutEmpty(withEntry(node, "params", mapNode(params)));
}

function numberParam(key: string, written: Node | undefined, log: FindingLog): number | undefined {
  if (!written || written.type === "null") return undefined;
  const wanted = key === "backoffCoefficient" ? "float" : "integer";
  const typed = written.type === "integer" || written.type === wanted ? written : coerce(written, wanted);
  if (isScalar(typed) && typeof typed.value === "number") return typed.value;
  const message = `The worker cannot read ${code(key)} as a number, and takes its default. Write a plain number.`;
  log.warning("olo/ignored-setting", written, message);
  return undefined;
}

/** A pipeline with the `executionType` that it runs under, and without the timeouts that the worker derives anew. */
export function pipeline(node: Node, log: FindingLog): Node {
  const written = child(node, "executionType");
  const asked = wordAt(written);
  const forks = hasStep(stepsOf(node), "FORK");
  const actual = forks || asked === "ASYNC" ? "ASYNC" : "SYNC";
  if (asked && asked !== actual) {
    const cause = forks ? "A pipeline with a FORK always runs as" : `The worker reads ${code(asked)} as`;
    const advice = (!forks && didYouMean(asked, ["SYNC", "ASYNC"])) || " Write that, or leave `executionType` out.";
    log.warning("olo/ignored-setting", written, `${cause} ${code(actual)}.${advice}`);
  }
  return withoutEmpty(withEntry(withEntry(node, "resolvedNodeTimeouts", undefined), "executionType", scalar(actual)));
}
