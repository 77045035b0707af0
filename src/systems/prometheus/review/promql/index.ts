// PromQL, as Prometheus's own parser reads it.
import { dropperOf } from "./labels.ts";
import { meaningOf } from "./meaning.ts";
import { memoised } from "./memoised.ts";
import { Parser } from "./parser.ts";
import { type Problem, problemOf } from "./problem.ts";
import { Scanner } from "./scanner.ts";
import type { Selector, Tree } from "./tree.ts";

export { isLogQL } from "./logql.ts";
export type { Problem, Selector };

export interface Expression {
  problems: Problem[];
  /** Equal for two spellings of one expression, and not meant to be shown. Undefined when it does not parse. */
  meaning?: string;
  selectors: Selector[];
  /** What drops this label for certain from every result, such as "sum by (shelf)". */
  dropperOf(label: string): string | undefined;
}

class Reading implements Expression {
  readonly problems: Problem[];
  readonly selectors: Selector[] = [];
  readonly #tree: Tree | undefined;
  #meaning: string | undefined;

  constructor(text: string) {
    const scanner = new Scanner(text);
    const parser = new Parser(scanner);
    try {
      this.#tree = parser.parse();
      this.problems = scanner.problems.sort((a, b) => a.at - b.at);
      this.selectors = parser.selectors;
    } catch (thrown) {
      this.problems = [problemOf(thrown, "prometheus/promql")];
    }
  }

  get meaning(): string | undefined {
    this.#meaning ??= this.#tree && meaningOf(this.#tree);
    return this.#meaning;
  }

  dropperOf(label: string): string | undefined {
    return this.#tree && dropperOf(this.#tree, label);
  }
}

export const readExpression = memoised((text): Expression => new Reading(text));
