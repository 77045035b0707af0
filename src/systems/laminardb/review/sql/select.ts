// The outermost SELECT of a query, which is all that the server's streaming planner looks at.
import { AFTER_FROM, ctesOf, isFromClause, isSetOperator, WINDOW_FUNCTIONS } from "./references.ts";
import { isName, mentions, nameAt, splitAt, type Term } from "./terms.ts";

/** Each clause's terms by its keyword, which is their first. */
export type Clauses = ReadonlyMap<string, readonly Term[]>;

export interface Joined {
  /** The `JOIN` keyword; absent from the first table. */
  join?: Term;
  /** Absent from a subquery or a function. */
  table?: string;
  alias?: string;
  /** The word before `JOIN`, in upper case. */
  manner?: string;
  /** The join has a time bound, or is of a sort that needs none. */
  bounded: boolean;
}

const AFTER_A_TABLE = /^(ON|USING|INNER|LEFT|RIGHT|FULL|CROSS|NATURAL|ASOF|TEMPORAL|FOR|MATCH_CONDITION)$/;

/** Undefined for a union, or anything else that is no single SELECT. */
export function clausesOf(query: readonly Term[]): Clauses | undefined {
  const terms = query.slice(ctesOf(query).next);
  if (terms[0]?.key !== "SELECT" || terms.some((_, index) => isSetOperator(terms, index))) return undefined;
  const clauses = new Map<string, Term[]>();
  let current: Term[] = [];
  for (const [index, term] of terms.entries()) {
    const opens = index === 0 || (clauses.has("FROM") ? AFTER_FROM.has(term.key) : isFromClause(terms, index));
    if (opens && !clauses.has(term.key)) {
      current = [];
      clauses.set(term.key, current);
    }
    current.push(term);
  }
  return clauses;
}

export function isWindowed(clauses: Clauses | undefined): boolean {
  const terms = clauses?.get("GROUP") ?? [];
  return terms.some((term, index) => WINDOW_FUNCTIONS.has(term.key) && terms[index + 1]?.type === "group");
}

const AGGREGATE =
  /^(COUNT|SUM|AVG|MEAN|MIN|MAX|MEDIAN|CORR|\w+_(AGG|VALUE)|(BIT|BOOL)_(AND|X?OR)|(APPROX|STDDEV|VAR|COVAR|REGR|PERCENTILE)(_\w+)?)$/;

/** Whether the query aggregates or joins, for which the nodes of a cluster send each other rows. */
export function shuffles(terms: readonly Term[]): boolean {
  return terms.some(
    ({ key, terms: inner }, index) =>
      key === "GROUP" ||
      key === "JOIN" ||
      (AGGREGATE.test(key) && terms[index + 1]?.type === "group") ||
      shuffles(inner),
  );
}

/** The tables of the `FROM` clause: a chain of joins for each item between commas. */
export function joinsOf(clauses: Clauses): Joined[][] {
  return splitAt(clauses.get("FROM")?.slice(1) ?? [], ",").map((terms) => {
    const starts = [0, ...terms.flatMap((term, index) => (term.key === "JOIN" ? [index + 1] : []))];
    return starts.map((start, step) => {
      const own = terms.slice(start, (starts[step + 1] ?? terms.length + 1) - 1);
      const name = nameAt(own, 0);
      const next = name?.next ?? 1;
      const alias = own[own[next]?.key === "AS" ? next + 1 : next];
      const manner = terms[start - 2]?.key;
      return {
        join: terms[start - 1],
        manner,
        table: own[next]?.type === "group" ? undefined : name?.text,
        alias: isName(alias) && !AFTER_A_TABLE.test(alias.key) ? alias.text : undefined,
        bounded: manner === "ASOF" || manner === "PROBE" || mentions(own, "SYSTEM_TIME") || mentions(own, "INTERVAL"),
      };
    });
  });
}

/** The names of the result's columns; undefined unless each one is a plain column or has an `AS`. */
export function outputsOf(clauses: Clauses | undefined): string[] | undefined {
  const terms = clauses?.get("SELECT") ?? [];
  const names = splitAt(terms.slice(terms[1]?.key === "DISTINCT" ? 2 : 1), ",").map((item) => {
    const isNamed = item.at(-2)?.key === "AS" || nameAt(item, 0)?.next === item.length;
    return isNamed ? item.at(-1)?.text : undefined;
  });
  return names.length > 0 && names.every((name) => name !== undefined) ? names : undefined;
}
