import { cached, compareText, uniqueBy } from "../../../../util/collections.ts";
import { sha256 } from "../../../../util/hash.ts";

interface Measures {
  /** Equal for types that the compiler takes as one. */
  key: string;
  /** With every alias written out. */
  size: number;
  depth: number;
  /** Some part of it is unknown. */
  vague: boolean;
}

export type Type = Measures &
  (
    | { kind: "named"; name: string; parts: readonly Type[] }
    | { kind: "record"; fields: ReadonlyMap<string, Type>; parts: readonly Type[] }
    | { kind: "union"; parts: readonly Type[] }
  );

/** Releases differ on which of these are the same type. All are JSON arrays to a caller, so none is told from another. */
export const LISTS: readonly string[] = ["List", "Seq", "Candidates"];
export const PARAMETER_COUNTS: ReadonlyMap<string, number> = new Map([
  ...LISTS.map((name) => [name, 1] as const),
  ["Optional", 1],
  ["Map", 2],
]);
export const LAMBDA = "=>";
const LONGEST_KEY = 100;
const MOST_ALTERNATIVES = 64;

/** The result of a call with no known signature, or of something faulty. Nothing is ever reported about it. */
export const UNKNOWN: Type = { ...named("?"), vague: true };
/** The element of an empty list. */
export const NOTHING = named("Nothing");
export const STRING = named("String");
export const INT = named("Int");
export const FLOAT = named("Float");
export const BOOLEAN = named("Boolean");
export const PRIMITIVES: ReadonlyMap<string, Type> = new Map(
  [STRING, INT, FLOAT, BOOLEAN].map((type) => [familyOf(type), type]),
);

export function named(name: string, ...parts: Type[]): Type {
  return { kind: "named", name, parts, ...measure(LISTS.includes(name) ? "List" : name, parts) };
}

/** Its parts are its parameters, and last its result. Only a signature can ask for one. */
export function lambdaType(parameters: readonly Type[], result: Type): Type {
  return named(LAMBDA, ...parameters, result);
}

/** A later field replaces an earlier one of its name. */
export function record(entries: Iterable<readonly [string, Type]>): Type {
  const fields = new Map([...new Map(entries)].sort(([a], [b]) => compareText(a, b)));
  const parts = [...fields.values()];
  return { kind: "record", fields, parts, ...measure(`{${[...fields.keys()].join()}}`, parts) };
}

export function union(members: readonly Type[]): Type {
  if (members.some((member) => member.vague)) return UNKNOWN;
  const parts = uniqueBy(members.flatMap(alternativesOf), ({ key }) => key).sort((a, b) => compareText(a.key, b.key));
  return parts.length > 1 ? { kind: "union", parts, ...measure("|", parts) } : (parts[0] ?? NOTHING);
}

function measure(head: string, parts: readonly Type[]): Measures {
  const key = `${head}(${parts.map((part) => part.key).join()})`;
  return {
    key: key.length > LONGEST_KEY ? sha256(key) : key,
    size: parts.reduce((sum, part) => sum + part.size, 1),
    depth: parts.reduce((most, part) => Math.max(most, part.depth + 1), 0),
    vague: parts.some((part) => part.vague),
  };
}

export function alternativesOf(type: Type): readonly Type[] {
  return type.kind === "union" ? type.parts : [type];
}

export function familyOf(type: Type): string {
  if (type.kind !== "named") return type.kind;
  return LISTS.includes(type.name) ? "List" : type.name;
}

/** `T` of `List<T>` or `Optional<T>`. */
export function inside(family: "List" | "Optional", type: Type): Type | undefined {
  return familyOf(type) === family ? type.parts[0] : undefined;
}

export function differ(a: Type, b: Type): boolean {
  if (a === UNKNOWN || b === UNKNOWN) return false;
  return a.vague || b.vague ? familyOf(a) !== familyOf(b) : a.key !== b.key;
}

const verdicts = new WeakMap<Type, Map<string, boolean>>();

/** Whether a value may stand where `wanted` is expected. Aliases share parts, so each pair is judged once. */
export function fits(actual: Type, wanted: Type): boolean {
  if (actual.key === wanted.key || actual === NOTHING || actual === UNKNOWN || wanted === UNKNOWN) return true;
  const known = verdicts.get(actual) ?? new Map<string, boolean>();
  // The primitives outlive every file, so nothing is kept on them.
  if (actual.parts.length > 0) verdicts.set(actual, known);
  return cached(known, wanted.key, () => partsFit(actual, wanted));
}

function partsFit(actual: Type, wanted: Type): boolean {
  if (wanted.kind === "union") return wanted.parts.some((member) => fits(actual, member));
  if (actual.kind === "union") return actual.parts.every((member) => fits(member, wanted));
  if (actual.kind === "record" && wanted.kind === "record") {
    return [...wanted.fields].every(([name, type]) => {
      const field = actual.fields.get(name);
      return field !== undefined && fits(field, type);
    });
  }
  return (
    familyOf(actual) === familyOf(wanted) &&
    actual.parts.length === wanted.parts.length &&
    actual.parts.every((part, index) => {
      const other = wanted.parts[index] as Type;
      if (familyOf(actual) === LAMBDA && index < actual.parts.length - 1) return fits(other, part);
      return familyOf(actual) === "Map" && index === 0 ? !differ(part, other) : fits(part, other);
    })
  );
}

/** The type of a value that is one of several. */
export function commonType(types: readonly Type[]): Type {
  return types.reduce((a, b) => {
    if (a.vague || b.vague) return a.key === b.key ? a : UNKNOWN;
    if (alternativesOf(a).length + alternativesOf(b).length > MOST_ALTERNATIVES) return a.key === b.key ? a : UNKNOWN;
    return fits(a, b) ? b : fits(b, a) ? a : union([a, b]);
  }, types[0] ?? NOTHING);
}

/** `a + b` of records or lists of them, where the right side wins; undefined when they do not merge. */
export function merged(a: Type, b: Type): Type | undefined {
  if (a === UNKNOWN || b === UNKNOWN) return UNKNOWN;
  if (a.kind === "record" && b.kind === "record") return record([...a.fields, ...b.fields]);
  const [left, right] = [inside("List", a), inside("List", b)];
  const element = (left ?? right) && merged(left ?? a, right ?? b);
  return element && relisted(left ? a : b, element);
}

/** A list of the same spelling, with another element. */
export function relisted(list: Type, element: Type): Type {
  return named(list.kind === "named" ? list.name : "List", element);
}
