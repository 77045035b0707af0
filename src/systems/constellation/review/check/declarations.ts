import type { FindingLog } from "../../../../syntax/finding.ts";
import { code } from "../../../../util/words.ts";
import type { Annotation, Declaration } from "../syntax/tree.ts";
import { typeOf } from "./expressions.ts";
import type { Known } from "./imports.ts";
import { resolveType } from "./resolve-type.ts";
import { Scope } from "./scope.ts";
import { fits, PRIMITIVES, type Type, UNKNOWN } from "./type.ts";
import { lackingField, shown } from "./type-text.ts";

export interface Checked extends Pick<Scope, "imports" | "tested"> {
  inputs: ReadonlyMap<string, Type>;
  outputs: ReadonlyMap<string, Type>;
}

/** The types of a pipeline's outputs under one registry. */
export interface Outputs {
  types: ReadonlyMap<string, Type>;
  /** Those that have that registry, unless all do. */
  environments?: readonly string[];
}

/** Unlike the compiler, this carries on past a faulty declaration. */
export function checkDeclarations(declarations: readonly Declaration[], log: FindingLog, known?: Known): Checked {
  const scope = new Scope(log, declarations, known);
  const inputs = new Map<string, Type>();
  for (const declaration of declarations) {
    const type = check(declaration, scope);
    if (declaration.kind === "in") inputs.set(declaration.name.text, type);
  }

  const published = declarations.flatMap((declaration) => (declaration.kind === "out" ? [declaration.name] : []));
  scope.warnOfRepeats("output", published);
  if (published.length === 0 && !declarations.some(({ kind }) => kind === "damaged")) {
    const message = "The pipeline has no output. Add a line such as `out result` below the variable's declaration.";
    log.error("constellation/no-output", declarations.length > 0 ? log.source.text.trimEnd().length : 0, message);
  }
  // An output is its variable's last value, wherever the `out` stands.
  const outputs = new Map(published.map(({ text }) => [text, scope.names.variable.get(text) ?? UNKNOWN]));
  // The diff writes these types out in full.
  for (const type of [...inputs.values(), ...outputs.values(), ...scope.tested.values()]) scope.spend(type.size, 0);
  return { inputs, outputs, imports: scope.imports, tested: scope.tested };
}

/** Returns the type of what is declared. */
function check(declaration: Declaration, scope: Scope): Type {
  if (declaration.kind === "damaged") {
    for (const word of declaration.words) {
      scope.names.variable.set(word, UNKNOWN);
      if (!PRIMITIVES.has(word)) scope.names.type.set(word, UNKNOWN);
    }
    return UNKNOWN;
  }
  const { kind, name } = declaration;
  scope.current = name;
  if (kind === "use") {
    scope.imports.add(name, declaration.alias);
    return UNKNOWN;
  }
  const type =
    kind === "out"
      ? scope.lookUp("variable", name)
      : kind === "assignment"
        ? typeOf(declaration.value, scope)
        : resolveType(declaration.type, scope);
  if ("annotations" in declaration) for (const each of declaration.annotations) checkAnnotation(each, type, scope);
  if (kind !== "out") scope.define(kind === "type" ? "type" : "variable", name, type);
  return type;
}

/** The compiler never looks at a connector's properties. */
function checkAnnotation(annotation: Annotation, wanted: Type, scope: Scope): void {
  if (annotation.kind !== "example") {
    scope.warnOfNewerSyntax({ text: `@${annotation.kind}`, at: annotation.at });
    return;
  }
  const actual = typeOf(annotation.value, scope);
  if (fits(actual, wanted)) return;
  const lacking = lackingField(actual, wanted);
  const message = lacking
    ? `The example lacks the field ${code(lacking)}. Add it.`
    : `The example is ${shown(actual)}, but the input is ${shown(wanted)}. Correct or remove it.`;
  scope.mismatch(annotation.value.at, message);
}
