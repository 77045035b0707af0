import { code, plural } from "../../../../util/words.ts";
import { namesOf, type TypeExpression } from "../syntax/tree.ts";
import type { Scope } from "./scope.ts";
import { merged, named, PARAMETER_COUNTS, record, type Type, union } from "./type.ts";
import { shown } from "./type-text.ts";

export function resolveType(written: TypeExpression, scope: Scope): Type {
  const { at } = written;
  const resolve = (inner: TypeExpression): Type => resolveType(inner, scope);
  switch (written.kind) {
    case "named":
      return resolveName(written.name, written.parameters.map(resolve), at, scope);
    case "record":
      scope.warnOfRepeats("field", namesOf(written.fields));
      return scope.admit(record(written.fields.map(({ name, value }) => [name.text, resolve(value)])), at);
    case "union":
      return scope.admit(union(written.parts.map(resolve)), at);
    case "merge":
      return written.parts.map(resolve).reduce((left, right) => {
        const type = merged(left, right);
        if (type) return scope.admit(type, at);
        return scope.mismatch(at, `\`+\` merges records or lists of them, not ${shown(left)} and ${shown(right)}.`);
      });
  }
}

function resolveName(name: string, parameters: Type[], at: number, scope: Scope): Type {
  const wanted = PARAMETER_COUNTS.get(name);
  if (parameters.length === 0 && (!wanted || scope.names.type.has(name)))
    return scope.lookUp("type", { text: name, at });
  if (parameters.length === wanted) {
    if (name === "Seq") scope.warnOfNewerSyntax({ text: name, at });
    return scope.admit(named(name, ...parameters), at);
  }
  const message = wanted
    ? `${code(name)} takes ${plural(wanted, "type")} in angle brackets, as in ${code(wanted === 1 ? `${name}<Int>` : `${name}<String, Int>`)}.`
    : `There is no type ${code(`${name}<…>`)}.${scope.suggest(name, PARAMETER_COUNTS.keys()) || " Use `List`, `Optional` or `Map`."}`;
  return scope.fault("constellation/undefined-type", at, message);
}
