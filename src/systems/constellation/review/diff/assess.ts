import type { Assessment, Comparison, FieldEdit } from "../../../../model/comparison.ts";
import { code, listOf } from "../../../../util/words.ts";
import type { Signature } from "../check/declarations.ts";
import { differ, familyOf, type Type } from "../check/type.ts";
import { shown } from "../check/type-text.ts";

export interface Pipeline extends Signature {
  /** What callers name it by; none under `hash-only`. */
  alias: string | undefined;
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

function signatureBreaks(old: Signature, now: Signature): string[] {
  return [
    ...missingFrom(old.inputs, now.inputs).map((name) => `Callers must now send the input ${code(name)}.`),
    ...missingFrom(now.outputs, old.outputs).map((name) => `The output ${code(name)} is gone.`),
    ...retyped("input", old.inputs, now.inputs),
    ...retyped("output", old.outputs, now.outputs),
  ];
}

function signatureNotes(old: Signature, now: Signature, fields: readonly FieldEdit[]): string[] {
  const rewired = fields.flatMap(({ path: [list, item, key] }) =>
    list === "outputs" && key === "from" && typeof item === "object" ? [item.item] : [],
  );
  const uncertain = rewired.filter((name) => old.outputs.get(name)?.vague || now.outputs.get(name)?.vague);
  return [
    ...missingFrom(now.inputs, old.inputs).map(
      (name) => `The input ${code(name)} is ignored if callers still send it.`,
    ),
    ...uncertain.map(
      (name) => `The type of the output ${code(name)} depends on a module, so it was not compared in full.`,
    ),
  ];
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
