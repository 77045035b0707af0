import { code, codeList, listOf } from "../../../../util/words.ts";
import type { Arm, Expression, Pattern } from "../syntax/tree.ts";
import type { Scope } from "./scope.ts";
import { alternativesOf, commonType, differ, type Type, UNKNOWN } from "./type.ts";
import { shown } from "./type-text.ts";

/** Checks that each arm of a `match` can be taken, and that one always is. */
export function checkMatch(
  { at, arms }: { at: number; arms: readonly Arm<Pattern>[] },
  subject: Type,
  scope: Scope,
  typeOf: (result: Expression) => Type,
): Type {
  const alternatives = alternativesOf(subject);
  const uncovered = new Set(alternatives);
  const results = arms.map(({ test, result }) => {
    scope.spend(alternatives.length, test.at);
    const matched = matching(test, alternatives, scope);
    if (matched.length === 0) {
      const message = `This pattern never matches, because the subject is ${shown(subject)}${lackOf(test)}. Remove the arm, or correct it.`;
      scope.log.error("constellation/match", test.at, message);
    }
    // A faulty pattern may have been meant for any of them.
    for (const type of matched.length > 0 ? matched : alternatives) uncovered.delete(type);
    const names = test.kind === "fields" ? test.names : [];
    return scope.within(new Map(names.map(({ text }) => [text, fieldType(text, matched)])), () => typeOf(result));
  });
  if (uncovered.size > 0) {
    const message = `No arm matches ${listOf([...uncovered].map(shown), "or")}. Add one, or end with ${code("_ -> …")}.`;
    scope.log.error("constellation/match", at, message);
  }
  return scope.admit(commonType(results), at);
}

function matching(pattern: Pattern, alternatives: readonly Type[], scope: Scope): readonly Type[] {
  if (pattern.kind === "anything") return alternatives;
  if (pattern.kind === "is") {
    const wanted = scope.lookUp("type", pattern.type);
    scope.tested.set(pattern.at, wanted);
    return alternatives.filter((type) => !differ(type, wanted));
  }
  return alternatives.filter(
    (type) => type === UNKNOWN || (type.kind === "record" && pattern.names.every(({ text }) => type.fields.has(text))),
  );
}

function lackOf(pattern: Pattern): string {
  if (pattern.kind !== "fields") return "";
  return `, never a record with ${codeList(pattern.names.map(({ text }) => text))}`;
}

/** Where several records match, the compiler takes the field's type from any one of them. */
function fieldType(name: string, records: readonly Type[]): Type {
  const [first = UNKNOWN, ...others] = records.map(
    (type) => (type.kind === "record" && type.fields.get(name)) || UNKNOWN,
  );
  return others.every(({ key }) => key === first.key) ? first : UNKNOWN;
}
