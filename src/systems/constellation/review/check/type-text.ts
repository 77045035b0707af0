import { code } from "../../../../util/words.ts";
import { LAMBDA, type Type } from "./type.ts";

const LONGEST_LINE = 60;
const MOST_INDENT = 8;
/** A message spells out a type of up to this many parts. */
const MOST_PARTS_SHOWN = 12;

/** A type as it could be written. Given an indent, a long record takes a line for each field, which diffs well. */
export function typeText(type: Type, indent?: string): string {
  const deeper = indent !== undefined && indent.length < MOST_INDENT ? `${indent}  ` : undefined;
  const parts = type.parts.map((part) => typeText(part, type.kind === "record" ? deeper : indent));
  if (type.kind === "union") return parts.join(" | ");
  if (type.kind === "named" && type.name === LAMBDA) return `(${parts.slice(0, -1).join(", ")}) => ${parts.at(-1)}`;
  if (type.kind === "named") return parts.length > 0 ? `${type.name}<${parts.join(", ")}>` : type.name;
  const fields = Array.from(type.fields.keys(), (name, index) => `${name}: ${parts[index]}`);
  const line = fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
  if (deeper === undefined || line.length <= LONGEST_LINE) return line;
  return `{\n${deeper}${fields.join(`,\n${deeper}`)}\n${indent}}`;
}

/** The first field that one record needs to stand for another. */
export function lackingField(actual: Type, wanted: Type): string | undefined {
  if (actual.kind !== "record" || wanted.kind !== "record") return undefined;
  return [...wanted.fields.keys()].find((name) => !actual.fields.has(name));
}

/** For a message. */
export function shown(type: Type): string {
  if (type.size <= MOST_PARTS_SHOWN) return code(typeText(type));
  if (type.kind === "named" && type.name === LAMBDA) return "a lambda";
  return type.kind === "named" ? code(`${type.name}<…>`) : `a ${type.kind}`;
}
