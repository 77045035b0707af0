import { isName, type Name, nameAt, spells, type Term } from "./terms.ts";

export interface Reference extends Name {
  /** The server's own scan sees it, and so feeds the query from it. That scan skips CTEs and expressions. */
  scanned: boolean;
}

export const WINDOW_FUNCTIONS: ReadonlySet<string> = new Set(["TUMBLE", "HOP", "SESSION", "SLIDE", "CUMULATE"]);
const SET_OPERATORS: ReadonlySet<string> = new Set(["UNION", "INTERSECT", "EXCEPT"]);
export const AFTER_FROM: ReadonlySet<string> = new Set([
  "WHERE",
  "GROUP",
  "HAVING",
  "WINDOW",
  "QUALIFY",
  "ORDER",
  "LIMIT",
  "OFFSET",
  "FETCH",
]);

/** The names of the CTEs in force. */
interface Scope {
  names: ReadonlySet<string>;
  outer?: Scope;
}

/** Where the reader stands: before a query, in an expression of one or outside any, before a table, or after one. */
type Position = "query" | "select" | "expression" | "table" | "from";

/** Every table that a query reads, in the order written. */
export function referencesOf(query: readonly Term[]): Reference[] {
  const found: Reference[] = [];

  function read(terms: readonly Term[], start: Position, outer: Scope | undefined, scanned: boolean): void {
    const names = new Set<string>();
    const scope = { names, outer };
    let position = start;
    for (let index = readCtes(terms, scope); index < terms.length; index++) {
      const term = terms[index] as Term;
      if (term.key === "SELECT") position = "select";
      else if (term.key === "VALUES" && terms[index + 1]?.type === "group") position = "expression";
      else if (isSetOperator(terms, index)) position = "query";
      else if (position === "table" && term.key !== "LATERAL") {
        index = readTable(terms, index, scope, scanned) - 1;
        position = "from";
      } else if (term.type === "group") {
        read(term.terms, position === "query" ? "query" : "expression", scope, scanned && position === "query");
      } else if (position === "from") {
        if (term.key === "," || term.key === "JOIN") position = "table";
        else if (AFTER_FROM.has(term.key)) position = "expression";
      } else if (position !== "expression" && isFromClause(terms, index)) position = "table";
    }
  }

  /** Returns the index after the `WITH` list, if there is one. */
  function readCtes(terms: readonly Term[], scope: Scope & { names: Set<string> }): number {
    const { ctes, recursive, next } = ctesOf(terms);
    for (const { name, body } of ctes) {
      if (recursive) scope.names.add(name);
      read(body, "query", scope, false);
      scope.names.add(name);
    }
    return next;
  }

  function readTable(terms: readonly Term[], index: number, scope: Scope, scanned: boolean): number {
    const name = nameAt(terms, index);
    if (!name) {
      read(terms[index]?.terms ?? [], "table", scope, scanned);
      return index + 1;
    }
    const call = terms[name.next]?.text === "(" ? terms[name.next]?.terms : undefined;
    if (!call) note(name, scope, scanned);
    else if (terms[index]?.key === "TABLE") read(call, "table", scope, false);
    else if (WINDOW_FUNCTIONS.has(name.text.toUpperCase()))
      note(nameAt(call, call[0]?.key === "TABLE" ? 1 : 0), scope, scanned);
    return name.next;
  }

  function note(name: Name | undefined, scope: Scope, scanned: boolean): void {
    if (name && !isInScope(name.text, scope)) found.push({ ...name, scanned });
  }

  read(query, "query", undefined, true);
  return found;
}

/** The `WITH` list that a query starts with, and the index after it. */
export function ctesOf(terms: readonly Term[]): {
  ctes: { name: string; body: Term[] }[];
  recursive: boolean;
  next: number;
} {
  const ctes: { name: string; body: Term[] }[] = [];
  const recursive = spells(terms, 0, "WITH RECURSIVE");
  if (terms[0]?.key !== "WITH") return { ctes, recursive, next: 0 };
  let next = recursive ? 2 : 1;
  for (let name = terms[next]; isName(name); name = terms[++next]) {
    next += terms[next + 1]?.type === "group" ? 2 : 1;
    while (["AS", "NOT", "MATERIALIZED"].includes(terms[next]?.key ?? "")) next++;
    ctes.push({ name: name.text, body: terms[next++]?.terms ?? [] });
    if (terms[next]?.key !== ",") break;
  }
  return { ctes, recursive, next };
}

/** Not the `FROM` of `IS DISTINCT FROM`. */
export function isFromClause(terms: readonly Term[], index: number): boolean {
  return terms[index]?.key === "FROM" && terms[index - 1]?.key !== "DISTINCT";
}

/** Not the `EXCEPT` of `* EXCEPT (column)`. */
export function isSetOperator(terms: readonly Term[], index: number): boolean {
  return SET_OPERATORS.has(terms[index]?.key ?? "") && terms[index - 1]?.key !== "*";
}

function isInScope(name: string, scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.names.has(name) || isInScope(name, scope.outer));
}
