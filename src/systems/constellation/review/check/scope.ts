import type { FindingLog } from "../../../../syntax/finding.ts";
import { MOST_DEPTH, MOST_NODES, tooDeep, tooManyNodes } from "../../../../syntax/limits.ts";
import { code } from "../../../../util/words.ts";
import type { Declaration, Name } from "../syntax/tree.ts";
import { Imports, type Known } from "./imports.ts";
import { suggest } from "./suggest.ts";
import { PRIMITIVES, type Type, UNKNOWN } from "./type.ts";

type Sort = "variable" | "type";

/** What is in scope at one point of the compiler's single pass from the top of a file. */
export class Scope {
  readonly imports: Imports;
  readonly names: Record<Sort, Map<string, Type>> = { variable: new Map(), type: new Map(PRIMITIVES) };
  /** The type that each `is` pattern tests for, by the pattern's offset. */
  readonly tested = new Map<number, Type>();
  /** The declaration that is being checked. */
  current: Name | undefined;
  /** Those of the lambda whose body is being checked. */
  parameters: ReadonlyMap<string, Type> | undefined;
  readonly #declared: Record<Sort, Map<string, Name>> = { variable: new Map(), type: new Map() };
  readonly #newerSyntax = new Set<string>();
  #work = 0;

  constructor(
    readonly log: FindingLog,
    declarations: readonly Declaration[],
    known: Known | undefined,
  ) {
    this.imports = new Imports(log, known);
    for (const declaration of declarations.toReversed()) {
      const { kind } = declaration;
      if (kind !== "in" && kind !== "assignment" && kind !== "type") continue;
      this.#declared[kind === "type" ? "type" : "variable"].set(declaration.name.text, declaration.name);
    }
  }

  define(sort: Sort, { text, at }: Name, type: Type): void {
    const first = this.#declared[sort].get(text);
    if (sort === "type" && PRIMITIVES.has(text)) {
      this.log.warning(
        "constellation/redeclared",
        at,
        `${code(text)} always means the built-in type. Rename this one.`,
      );
      return;
    }
    if (first && first.at !== at) {
      const outcome = sort === "variable" ? "later lines, and an `out` anywhere," : "later lines";
      const message = `The ${sort} ${code(text)} is already declared on line ${this.#lineOf(first)}; ${outcome} get this one. Rename one of them.`;
      this.log.warning("constellation/redeclared", at, message);
    }
    this.names[sort].set(text, type);
  }

  lookUp(sort: Sort, { text, at }: Name): Type {
    const type = this.names[sort].get(text);
    if (type) return type;
    const later = this.#declared[sort].get(text);
    const subject = `The ${sort} ${code(text)}`;
    if (later) {
      const message =
        later === this.current
          ? `${subject} is used in its own declaration. Nothing can refer to itself.`
          : `${subject} is used before its declaration on line ${this.#lineOf(later)}. Move that above this line.`;
      return this.fault("constellation/forward-reference", at, message);
    }
    const isDifference = sort === "variable" && this.names.variable.has(text.split("-")[0] ?? "");
    const advice = isDifference
      ? " A hyphen belongs to the name; to subtract, put spaces round it."
      : this.suggest(text, this.names[sort].keys()) || " Declare it above this line.";
    return this.fault(`constellation/undefined-${sort}`, at, `${subject} is not defined.${advice}`);
  }

  /** Checks something with further variables in scope. */
  within(locals: ReadonlyMap<string, Type>, check: () => Type): Type {
    const { variable } = this.names;
    const shadowed = Array.from(locals.keys(), (name) => [name, variable.get(name)] as const);
    for (const [name, type] of locals) variable.set(name, type);
    const result = check();
    for (const [name, type] of shadowed) {
      if (type) variable.set(name, type);
      else variable.delete(name);
    }
    return result;
  }

  /** Reports an error, and gives the type that keeps it from causing others. */
  fault(rule: string, at: number, message: string): Type {
    this.log.error(rule, at, message);
    return UNKNOWN;
  }

  mismatch(at: number, message: string): Type {
    return this.fault("constellation/type-mismatch", at, message);
  }

  suggest(word: string, candidates: Iterable<string>): string {
    return suggest(word, candidates, this.log);
  }

  warnOfRepeats(what: string, names: readonly Name[]): void {
    const seen = new Set<string>();
    for (const { text, at } of names) {
      const message = (): string => `The ${what} ${code(text)} is repeated, and only the last counts. Remove one.`;
      if (seen.has(text)) this.log.warning("constellation/repeated", at, message());
      seen.add(text);
    }
  }

  warnOfNewerSyntax({ text, at }: Name, what = code(text)): void {
    if (this.#newerSyntax.has(what)) return;
    this.#newerSyntax.add(what);
    const message = `Constellation 0.8.1 and earlier refuse ${what}. If your server is newer, turn this rule off.`;
    this.log.warning("constellation/newer-syntax", at, message);
  }

  /** Aliases and variables can build a type far larger than its text, so each new one is held to the limits. */
  admit(type: Type, at: number): Type {
    if (type.depth > MOST_DEPTH) throw tooDeep(at);
    if (type.size > MOST_NODES) throw tooManyNodes(at);
    this.spend(type.parts.length, at);
    return type;
  }

  spend(values: number, at: number): void {
    this.#work += values;
    if (this.#work > MOST_NODES) throw tooManyNodes(at);
  }

  #lineOf({ at }: Name): number {
    return this.log.source.position(at).line;
  }
}
