import { code, codeList, didYouMean, listOf, plural } from "../util/words.ts";
import type { FindingLog } from "./finding.ts";
import {
  fromPlain,
  isScalar,
  keyOf,
  type ListNode,
  type MapNode,
  type Node,
  type Scalar,
  scalar,
  typeName,
} from "./node.ts";
import { formatPath, type Path } from "./path.ts";
import type { NumberRules, Shape, TextRules } from "./shape.ts";

/** Where a runtime's loader is more lenient than an exact match of the shape. */
export interface Leniency {
  /** Converts a value of the wrong type as the loader would; undefined when it would refuse. */
  coerce?(node: Node, wanted: Node["type"]): Node | undefined;
  /** Reports a key that the shape lacks, instead of the `schema/unknown-key` error. */
  unknownKey?(key: string, value: Node, known: readonly string[], path: Path): void;
  /** What a key without a value means: that it is absent, or a null that stays. Default: a wrong type. */
  nullField?: "absent" | "kept";
  /** Keys match in any letter case. */
  ignoreCase?: boolean;
}

/**
 * Checks `node` against `shape`, reporting every mismatch. Returns what the runtime would load: defaults filled in,
 * unknown keys and ill-typed values left out, positions kept.
 */
export function conform(
  node: Node,
  shape: Shape,
  log: FindingLog,
  leniency: Leniency = {},
  path: Path = [],
): Node | undefined {
  return new Conformer(log, leniency).value(node, shape, path);
}

class Conformer {
  constructor(
    private readonly log: FindingLog,
    private readonly leniency: Leniency,
  ) {}

  value(written: Node, shape: Shape, path: Path): Node | undefined {
    const node = this.#unrefined(written, shape, path);
    const result = node && (shape.refine?.(node, this.log) ?? node);
    return result && result !== written
      ? { ...result, at: written.at, keyAt: written.keyAt, keyType: written.keyType }
      : result;
  }

  #unrefined(written: Node, shape: Shape, path: Path): Node | undefined {
    if (shape.type === "any") return written;
    if (shape.type === "lazy") return this.value(written, shape.resolve(), path);
    if (shape.type === "either") {
      const option =
        shape.options.find((candidate) => fits(written, candidate)) ??
        shape.options.find((candidate) => this.#typed(written, candidate));
      return option ? this.value(written, option, path) : this.#wrongType(written, shape, path);
    }
    const node = this.#typed(written, shape);
    if (!node) return this.#wrongType(written, shape, path);
    if (shape.type === "string") return this.#text(node as Scalar, shape, path);
    if (shape.type === "integer" || shape.type === "float") return this.#number(node as Scalar, shape, path);
    if (shape.type === "list") return this.#list(node as ListNode, shape, path);
    if (shape.type === "map") return this.#map(node as MapNode, shape.item, path);
    return shape.type === "object" ? this.#object(node as MapNode, shape, path) : node;
  }

  #typed(node: Node, shape: Shape): Node | undefined {
    if (fits(node, shape)) return node;
    if (shape.type === "string" && shape.verbatim && isScalar(node) && node.type !== "null") {
      return scalar(node.text, node.at);
    }
    const [wanted] = typesOf(shape);
    const coerced = wanted && this.leniency.coerce?.(node, wanted);
    return coerced && { ...coerced, at: node.at, keyAt: node.keyAt };
  }

  #wrongType(node: Node, shape: Shape, path: Path): undefined {
    const wanted = typesOf(shape);
    const found = node.type === "null" ? "but it has no value" : `not ${typeName(node.type)}`;
    const advice = wanted.includes("string") && isScalar(node) && node.type !== "null" ? " Put it in quotes." : "";
    const names = listOf([...new Set(wanted.map(typeName))], "or");
    this.log.error("schema/type", node, `${subject(path)} must be ${names}, ${found}.${advice}`);
    return undefined;
  }

  #badValue(node: Node, path: Path, demand: string): undefined {
    this.log.error("schema/value", node, `${subject(path)} must ${demand}`);
    return undefined;
  }

  #text(node: Scalar, { oneOf, pattern, expected }: TextRules, path: Path): Node | undefined {
    if (oneOf && !oneOf.includes(node.text)) {
      return this.#badValue(node, path, `be ${codeList(oneOf, "or", 20)}.${didYouMean(node.text, oneOf)}`);
    }
    if (!pattern || pattern.test(node.text)) return node;
    return this.#badValue(node, path, expected ? `be ${expected}.` : `match ${code(pattern.source)}.`);
  }

  #number(node: Scalar, { min = -Infinity, max = Infinity }: NumberRules, path: Path): Node | undefined {
    const value = node.value as number;
    if (value < min) return this.#badValue(node, path, `be at least ${min}.`);
    if (value > max) return this.#badValue(node, path, `be at most ${max}.`);
    return node.type === "integer" && !Number.isSafeInteger(value) ? node : scalar(value, node.at);
  }

  #list(node: ListNode, { item, least = 0, matching }: Extract<Shape, { type: "list" }>, path: Path): Node | undefined {
    if (node.items.length < least) return this.#badValue(node, path, `have at least ${plural(least, "item")}.`);
    const items = node.items.flatMap((written, index) => this.value(written, item, [...path, index]) ?? []);
    return { ...node, ...matching, items };
  }

  #map(node: MapNode, item: Shape, path: Path): MapNode {
    const entries = new Map<string, Node>();
    for (const [key, written] of node.entries) {
      const value = this.value(written, item, [...path, key]);
      if (value) entries.set(key, value);
    }
    return { ...node, entries };
  }

  #object(node: MapNode, { fields, open }: Extract<Shape, { type: "object" }>, path: Path): MapNode {
    const { nullField, ignoreCase } = this.leniency;
    const known = Object.keys(fields);
    const entries = new Map<string, Node>();
    const given = new Set<string>();
    for (const [spelling, written] of node.entries) {
      const key = (ignoreCase && known.find((name) => name.toLowerCase() === spelling.toLowerCase())) || spelling;
      const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (!field && open) entries.set(key, written);
      else if (!field) this.#unknownKey(key, written, known, path);
      else if (written.type !== "null" || nullField !== "absent") {
        const value = written.type === "null" && nullField ? written : this.value(written, field, [...path, key]);
        if (value) entries.set(key, value);
        given.add(key);
      }
    }
    for (const [key, field] of Object.entries(fields)) {
      if (given.has(key)) continue;
      if (field.required)
        this.log.error("schema/required", keyOf(node), `${subject(path)} needs the key ${code(key)}.`);
      const fallback =
        field.default === undefined ? undefined : this.value(fromPlain(field.default), field, [...path, key]);
      if (fallback) entries.set(key, fallback);
    }
    return { ...node, entries };
  }

  #unknownKey(key: string, value: Node, known: readonly string[], path: Path): void {
    if (this.leniency.unknownKey) this.leniency.unknownKey(key, value, known, path);
    else this.log.error("schema/unknown-key", keyOf(value), unknownKeyMessage(key, known, path));
  }
}

export function unknownKeyMessage(key: string, known: readonly string[], path: Path): string {
  const advice =
    didYouMean(key, known) || (known.length > 0 ? ` The keys here are ${codeList(known, "and", 12)}.` : "");
  return `Unknown key ${code(key)}${path.length > 0 ? ` in ${code(formatPath(path))}` : ""}.${advice}`;
}

/** Starts a sentence about the value at `path`. */
export function subject(path: Path): string {
  return path.length > 0 ? code(formatPath(path)) : "The document";
}

function typesOf(shape: Shape): Node["type"][] {
  if (shape.type === "either") return shape.options.flatMap(typesOf);
  if (shape.type === "lazy") return typesOf(shape.resolve());
  return shape.type === "any" ? [] : [shape.type === "object" ? "map" : shape.type];
}

function fits(node: Node, shape: Shape): boolean {
  const types = typesOf(shape);
  return shape.type === "any" || types.includes(node.type) || (node.type === "integer" && types.includes("float"));
}
