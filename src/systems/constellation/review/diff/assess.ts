import type { Assessment, Comparison, FieldEdit } from "../../../../model/comparison.ts";
import { append, unique } from "../../../../util/collections.ts";
import { code, codeList, listOf } from "../../../../util/words.ts";
import type { Outputs } from "../check/declarations.ts";
import { differ, familyOf, type Type } from "../check/type.ts";
import { shown } from "../check/type-text.ts";
import type { Declaration } from "../syntax/tree.ts";

export interface Pipeline {
  /** What callers name it by; none under `hash-only`. */
  alias: string | undefined;
  inputs: ReadonlyMap<string, Type>;
  /** At least one. All have the same names. */
  outputs: readonly Outputs[];
  declarations: readonly Declaration[];
}

export function assess({ action, before, after, fields }: Comparison<Pipeline>): Partial<Assessment> {
  const [old, now] = [before?.detail, after?.detail];
  if (!old) return {};
  const breaks = now ? signatureBreaks(old, now) : [];
  const notes = now ? signatureNotes(old, now, fields) : [];
  if (old.alias === undefined) {
    if (now)
      return { breaks, notes: [...notes, "Callers run it by its hash, so they get this only with the new one."] };
    const stays = "The server keeps running it by its hash until it restarts, or the image is deleted.";
    return { breaks: ["Callers will not find its hash once the server drops it."], effect: "manual", notes: [stays] };
  }
  if (action === "modified") return { breaks, notes };
  const name = code(old.alias);
  return {
    breaks: [`Callers of ${name} will not find it once the server drops the name.`, ...breaks],
    effect: "manual",
    notes: [
      `Constellation cannot retire a name: ${name} runs its last version until the server restarts without it, and without it in any persistent store.`,
      ...notes,
    ],
  };
}

function signatureBreaks(old: Pipeline, now: Pipeline): string[] {
  const namesOf = ({ outputs }: Pipeline): ReadonlyMap<string, Type> => (outputs[0] as Outputs).types;
  return [
    ...missingFrom(old.inputs, now.inputs).map((name) => `Callers must now send the input ${code(name)}.`),
    ...missingFrom(namesOf(now), namesOf(old)).map((name) => `The output ${code(name)} is gone.`),
    ...retyped("input", old.inputs, now.inputs),
    ...retypedOutputs(old.outputs, now.outputs),
  ];
}

/** Each environment is compared with itself, and is named unless the break is in all of them. */
function retypedOutputs(old: readonly Outputs[], now: readonly Outputs[]): string[] {
  const named = unique([...old, ...now].flatMap(({ environments = [] }) => environments));
  const places = new Map<string, string[]>();
  for (const environment of named.length > 0 ? named : [""]) {
    const [was, is] = [old, now].map((side) =>
      side.find(({ environments }) => environments?.includes(environment) ?? true),
    );
    for (const sentence of was && is ? retyped("output", was.types, is.types) : [])
      append(places, sentence, environment);
  }
  return Array.from(places, ([sentence, some]) =>
    some.length < named.length ? `In ${codeList(some)}: ${sentence}` : sentence,
  );
}

function signatureNotes(old: Pipeline, now: Pipeline, fields: readonly FieldEdit[]): string[] {
  const edited = fields.flatMap(({ path: [list, item, key] }) =>
    list === "outputs" && (key === "from" || isTypeKey(key)) && typeof item === "object" ? [item.item] : [],
  );
  const typings = [...old.outputs, ...now.outputs];
  const uncertain = unique(edited).filter((name) => typings.some(({ types }) => types.get(name)?.vague));
  const isRetypedOnly = fields.length > 0 && fields.every(({ path }) => path[0] === "outputs" && isTypeKey(path[2]));
  return [
    ...(isRetypedOnly ? ["The pipeline does the same as before. Its types follow the registry."] : []),
    ...missingFrom(now.inputs, old.inputs).map(
      (name) => `The input ${code(name)} is ignored if callers still send it.`,
    ),
    ...uncertain.map(
      (name) =>
        `The type of the output ${code(name)} depends on a module with no known signature, so it was not compared in full.`,
    ),
  ];
}

function isTypeKey(key: unknown): boolean {
  return typeof key === "string" && /^type( in |$)/.test(key);
}

function missingFrom(these: ReadonlyMap<string, Type>, those: ReadonlyMap<string, Type>): string[] {
  return [...those.keys()].filter((name) => !these.has(name));
}

function retyped(side: string, old: ReadonlyMap<string, Type>, now: ReadonlyMap<string, Type>): string[] {
  return [...now].flatMap(([name, type]) => {
    const found = differences(name, old.get(name) ?? type, type);
    return found.length > 0 ? [`The ${side} ${code(name)} has another type: ${listOf(found)}.`] : [];
  });
}

function differences(path: string, old: Type, now: Type): string[] {
  if (old.key === now.key) return [];
  if (old.kind === "record" && now.kind === "record") {
    const inner = (name: string): string => `${path}.${name}`;
    return [
      ...missingFrom(now.fields, old.fields).map((name) => `${code(inner(name))} is gone`),
      ...missingFrom(old.fields, now.fields).map((name) => `${code(inner(name))} is new`),
      ...[...now.fields].flatMap(([name, type]) => differences(inner(name), old.fields.get(name) ?? type, type)),
    ];
  }
  const [was, is] = [old.parts[0], now.parts[0]];
  const wrapsMore = familyOf(old) === familyOf(now) && old.parts.length === 1 && old.depth + now.depth > 2;
  if (wrapsMore && was && is) return differences(path, was, is);
  return differ(old, now) ? [`${code(path)} was ${shown(old)} and is ${shown(now)}`] : [];
}
