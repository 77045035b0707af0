import { isSecretName } from "../../../../secrets/names.ts";
import { compareText, unique } from "../../../../util/collections.ts";
import type { Checked } from "../check/declarations.ts";
import { UNKNOWN } from "../check/type.ts";
import { typeText } from "../check/type-text.ts";
import { withEscapes } from "../syntax/literals.ts";
import {
  byName,
  type Expression,
  type ExpressionOf,
  type Field,
  LEVELS,
  type Level,
  type Name,
  type Pattern,
  type Selector,
} from "../syntax/tree.ts";
import { type Code, joined, piecesOf, type Step } from "./steps.ts";

interface Printed {
  code: Code;
  level: Level;
}

/** A longer value becomes a step. Besides reading better, that keeps `b = a + a` from doubling the text at each line. */
const LONGEST_INLINED = 80;
const USUAL_STEP_NAME = 12;
const DEFAULT_OPTIONS = ["lazy: false", "on_error: propagate"];

/** Prints expressions in one spelling, with each variable replaced by its value and each call lifted out as a step. */
export class Printer {
  readonly steps: Step[] = [];
  readonly #variables = new Map<string, Printed>();
  readonly #unused = new Map<Printed, string>();
  /** What enclosing lambdas and patterns bind, innermost last. */
  readonly #locals: Map<string, string>[] = [];

  constructor(private readonly checked: Checked) {}

  input(name: string): void {
    this.#variables.set(name, atom(name));
  }

  assign(name: string, expression: Expression): void {
    if (expression.kind === "variable") {
      this.#variables.set(name, this.#variables.get(expression.name) ?? atom(expression.name));
      return;
    }
    let value = this.#print(expression);
    const pieces = piecesOf(value.code);
    const length = pieces.reduce((sum, piece) => sum + (typeof piece === "string" ? piece.length : USUAL_STEP_NAME), 0);
    const isStep = pieces.length === 1 && typeof pieces[0] !== "string";
    // Secrets are found by their names, and this one is about to be dropped.
    if (expression.kind === "string" && isSecretName(name)) value = this.#step("hidden", "secret", value.code);
    else if (length > LONGEST_INLINED) value = this.#step(labelOf(expression), "from", value.code);
    else if (!isStep) this.#unused.set(value, labelOf(expression));
    this.#variables.set(name, value);
  }

  variable(name: string): Code {
    return this.#variable(name).code;
  }

  /** The runtime also works out the values that nothing uses. */
  addUnused(): void {
    for (const [{ code }, label] of this.#unused) this.#step(label, "from", code);
  }

  /** For an expression that never runs, so that its calls are no steps. */
  inline(expression: Expression): Code {
    return this.#binding(new Map(), expression);
  }

  #variable(name: string): Printed {
    const local = this.#locals.findLast((names) => names.has(name))?.get(name);
    const value = local === undefined ? (this.#variables.get(name) ?? atom(name)) : atom(local);
    this.#unused.delete(value);
    return value;
  }

  #print(expression: Expression): Printed {
    const code = (inner: Expression): Code => this.#print(inner).code;
    switch (expression.kind) {
      case "variable":
        return this.#variable(expression.name);
      case "literal":
        return atom(expression.text);
      case "string": {
        const parts = expression.parts.map((part) =>
          typeof part === "string" ? withEscapes(part) : ["${", code(part), "}"],
        );
        return atom(['"', parts, '"']);
      }
      case "list":
        return atom(["[", joined(expression.items.map(code)), "]"]);
      case "record": {
        const fields = sorted(expression.fields).map(({ name, value }) => [name.text, ": ", code(value)]);
        return atom(fields.length > 0 ? ["{ ", joined(fields), " }"] : "{}");
      }
      case "call":
        return this.#call(expression);
      case "path":
        return {
          level: "path",
          code: [this.#operand(expression.subject, "path"), expression.selectors.map(selectorText)],
        };
      case "not":
        return { level: "not", code: ["not ", this.#operand(expression.operand, "not")] };
      case "chain":
        return this.#chain(expression);
      case "if": {
        const arms = expression.arms.map(({ test, result }) => ["if (", code(test), ") ", code(result)]);
        return { level: "open", code: [arms, " else ", code(expression.otherwise)] };
      }
      case "branch": {
        const arms = expression.arms.map(({ test, result }) => [code(test), " -> ", code(result), ", "]);
        return atom(["branch { ", arms, "otherwise -> ", code(expression.otherwise), " }"]);
      }
      case "match": {
        const subject = this.#operand(expression.subject, "atom");
        const arms = expression.arms.map(({ test, result }) => this.#arm(test, result));
        return atom(["match ", subject, " { ", joined(arms), " }"]);
      }
      case "lambda":
        return this.#lambda(expression);
    }
  }

  #operand(expression: Expression, loosest: Level): Code {
    const { code, level } = this.#print(expression);
    return LEVELS.indexOf(level) < LEVELS.indexOf(loosest) ? ["(", code, ")"] : code;
  }

  #chain({ level, first, rest }: ExpressionOf<"chain">): Printed {
    const tighter = LEVELS[LEVELS.indexOf(level) + 1] ?? level;
    const groupsLeft = !["coalesce", "guard", "compare"].includes(level);
    const start = this.#operand(first, groupsLeft ? level : tighter);
    const others = rest.map(({ operator, operand }, index) => {
      const groupsRight = level === "coalesce" && index === rest.length - 1;
      return [` ${operator.text} `, this.#operand(operand, groupsRight ? level : tighter)];
    });
    return { level, code: [start, others] };
  }

  #call(call: ExpressionOf<"call">): Printed {
    const name = this.checked.imports.callees.get(call.at) ?? call.name;
    const code = [name, "(", joined(call.arguments.map((argument) => this.#print(argument).code)), ")"];
    const options = sorted(call.options)
      .filter(({ name: option, value }) => !DEFAULT_OPTIONS.includes(`${option.text}: ${value}`))
      .map(
        ({ name: option, value }) =>
          [option.text, typeof value === "string" ? value : this.#print(value).code] as const,
      );
    if (this.#locals.length === 0) return this.#step(name, "call", code, options);
    if (options.length === 0) return atom(code);
    return atom(["(", code, " with ", joined(options.map(([option, value]) => [option, ": ", value])), ")"]);
  }

  /** A `$` marks what a pattern or a lambda binds, which may have the name of an input. */
  #arm(pattern: Pattern, result: Expression): Code {
    if (pattern.kind === "fields") {
      const names = sortedNames(pattern.names);
      return [`{ ${names.join(", ")} } -> `, this.#binding(new Map(names.map((name) => [name, `$${name}`])), result)];
    }
    const test = pattern.kind === "is" ? `is ${typeText(this.checked.tested.get(pattern.at) ?? UNKNOWN)}` : "_";
    return [test, " -> ", this.#print(result).code];
  }

  /** The parameters' types are left out: the function that takes the lambda decides them. */
  #lambda({ parameters, body }: ExpressionOf<"lambda">): Printed {
    const outer = this.#locals.reduce((sum, names) => sum + names.size, 0);
    const bound = parameters.map(({ name }, index) => [name.text, `$${outer + index + 1}`] as const);
    const head = `(${bound.map(([, local]) => local).join(", ")}) => `;
    return { level: "open", code: [head, this.#binding(new Map(bound), body)] };
  }

  #binding(names: Map<string, string>, body: Expression): Code {
    this.#locals.push(names);
    const { code } = this.#print(body);
    this.#locals.pop();
    return code;
  }

  #step(label: string, sort: Step["sort"], code: Code, options: Step["options"] = []): Printed {
    const step = { label, sort, code, options };
    this.steps.push(step);
    return atom(step);
  }
}

function atom(code: Code): Printed {
  return { code, level: "atom" };
}

function labelOf(expression: Expression): string {
  return ["if", "branch", "match", "record", "list", "string"].includes(expression.kind) ? expression.kind : "value";
}

function sorted<Value>(fields: readonly Field<Value>[]): Field<Value>[] {
  return [...byName(fields).values()].sort((a, b) => compareText(a.name.text, b.name.text));
}

function sortedNames(names: readonly Name[]): string[] {
  return unique(names.map(({ text }) => text)).sort();
}

function selectorText(selector: Selector): string {
  return selector.kind === "field" ? `.${selector.name.text}` : `[${sortedNames(selector.names).join(", ")}]`;
}
