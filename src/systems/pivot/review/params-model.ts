// A `StageParams` class: its fields, their types and their defaults.
import { listNode, mapNode, type Node, scalar } from "../../../syntax/node.ts";
import { declared, descendsFrom, fieldsOf, hasHooks } from "./python/classes.ts";
import { resolveHint } from "./python/functions.ts";
import { inRepository } from "./python/paths.ts";
import type { Run } from "./python/run.ts";
import { stringOf } from "./python/strings.ts";
import { type Class, firstUnknown, is, isPrimitive, settled, type Value } from "./python/values.ts";

export interface ParamsModel {
  name: string;
  lineage: Class["lineage"];
  fields: Map<string, Field>;
  /** It has validators, aliases or settings that change what it accepts. */
  isCustom: boolean;
}

interface Field {
  /** `int`, `float`, `str` or `bool`, when it is just that. */
  type?: string;
  fallback?: Node;
  isRequired: boolean;
}

export function modelOf(type: Class, run: Run): ParamsModel {
  const fields = new Map<string, Field>();
  let isCustom =
    hasHooks(type) ||
    type.foreign.length > 1 ||
    ["model_config", "Config", "__init__"].some((name) => declared(type, name) !== undefined);
  for (const [name, written] of fieldsOf(type)) {
    const [hint, given] = [resolveHint(written, run), declared(type, name)];
    if (name.startsWith("_") || (is("external", hint) && hint.name === "typing.ClassVar")) continue;
    const metadata = is("annotated", hint) ? hint.metadata : [];
    isCustom ||= firstUnknown([hint, given ?? null, ...metadata]) !== undefined;
    const hasNoDefault = (value: Value): boolean => is("external", value) && value.name === "builtins.Ellipsis";
    fields.set(name, {
      type: is("external", hint) ? /^builtins\.(int|float|str|bool)$/.exec(hint.name)?.[1] : undefined,
      fallback: given === undefined || is("external", given) ? undefined : nodeOf(given, run),
      isRequired: (given === undefined || hasNoDefault(given)) && metadata.every(hasNoDefault),
    });
  }
  return { name: type.name, lineage: type.lineage, fields, isCustom };
}

/** Undefined when part of the value is not plain data. */
export function nodeOf(written: Value, run: Run): Node | undefined {
  const value = settled(written);
  if (typeof value === "bigint") return { ...scalar(Number(value)), text: String(value) };
  if (isPrimitive(value)) return scalar(value);
  if (is("path", value)) return scalar(inRepository(value.text) ?? value.text);
  if (is("external", value)) return scalar(value.name);
  if (run.isDeep) return undefined;
  run.allocate();
  const inner = (item: Value): Node | undefined => run.nested(() => nodeOf(item, run));
  if (is("list", value)) {
    const items = value.items.map(inner);
    return items.every((item) => item !== undefined) ? listNode(items, { unordered: value.sort === "set" }) : undefined;
  }
  if (is("instance", value) && descendsFrom(value.of, /^enum\./)) return inner(value.fields.get("value") ?? null);
  const entries = is("dict", value) ? value.entries : is("instance", value) ? value.fields : undefined;
  const node = entries && mapNode([...entries].map(([key, item]) => [stringOf(key) ?? "", inner(item)]));
  return node?.entries.size === entries?.size ? node : undefined;
}
