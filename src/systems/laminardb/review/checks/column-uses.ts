// A reload accepts a query on a column that does not exist, and the server then fails at its next start. Without the
// engine's planner this can only be told of flat queries on tables whose columns are spelled out, so it only warns.
import type { FindingLog } from "../../../../syntax/finding.ts";
import { code, didYouMean } from "../../../../util/words.ts";
import type { Definition, Query } from "../definition.ts";
import { AFTER_FROM } from "../sql/references.ts";
import { type Clauses, joinsOf, outputsOf } from "../sql/select.ts";
import { hasVariable, isName, mentions, splitAt, type Term } from "../sql/terms.ts";
import { isUnknown } from "../toml/variables.ts";

const BEFORE_A_COLUMN = /^(SELECT|DISTINCT|WHERE|AND|OR|BY|HAVING|CASE|WHEN|THEN|ELSE|[-+*/%,=<>]|[<>!]=|<>|\|\|)$/;
const NO_COLUMN =
  /^(NOT|NULL|TRUE|FALSE|CASE|WHEN|INTERVAL|DISTINCT|ALL|TOP|GROUPING|PARTITION|ORDER|ROWS|RANGE|GROUPS|WHERE|UNBOUNDED|CURRENT|LEADING|TRAILING|BOTH|FROM|EXCLUDE|ILIKE|STRUCT|ARRAY|LOCALTIME(STAMP)?|CURRENT_\w+|WINDOW_(START|END)|[_@#].*)$/;

type Columns = ReadonlySet<string>;

export function checkColumnUses(definitions: readonly Definition[], log: FindingLog): void {
  const tables = new Map(
    definitions.filter(({ sort }) => sort !== "sink").map((table) => [table.name.text, columnsOf(table)]),
  );
  for (const { query } of definitions) {
    const inputs = query?.clauses && isFlat(query) ? inputsOf(query.clauses, tables) : undefined;
    if (!query?.clauses || !inputs) continue;
    const visible = [...new Set(inputs.values()), aliasesOf(query.clauses)];
    for (const [keyword, terms] of query.clauses) {
      for (const { table, column } of usesIn(terms)) {
        const named = table && inputs.get(table.text);
        const candidates = named ? [named] : visible;
        if ((!named && (table || keyword === "FROM")) || candidates.some((columns) => columns.has(column.text)))
          continue;
        const message = `The query's input has no column ${code(column.text)}, so the server would fail at its next start.${didYouMean(column.text, candidates[0] ?? [])}`;
        log.warning("laminardb/unknown-column", column.at, message);
      }
    }
  }
}

function columnsOf({ sort, columns, query }: Definition): Columns | undefined {
  const names = query ? outputsOf(query.clauses) : columns?.map(({ name }) => name.text);
  return sort !== "table" && names?.length && !names.some(isUnknown) ? new Set(names) : undefined;
}

function isFlat({ terms }: Query): boolean {
  return (
    terms[0]?.key === "SELECT" &&
    !mentions(terms.slice(1), "SELECT") &&
    !mentions(terms, "PROBE") &&
    !hasVariable(terms)
  );
}

/** Each table's columns by the name that the query calls it; undefined unless all are known. */
function inputsOf(
  clauses: Clauses,
  tables: ReadonlyMap<string, Columns | undefined>,
): Map<string, Columns> | undefined {
  const inputs = new Map<string, Columns>();
  for (const { table = "", alias = table } of joinsOf(clauses).flat()) {
    const columns = tables.get(table);
    if (!columns) return undefined;
    inputs.set(alias, columns);
  }
  return inputs.size > 0 ? inputs : undefined;
}

/** The names that the select list gives, with or without `AS`. */
function aliasesOf(clauses: Clauses): Columns {
  const items = splitAt(clauses.get("SELECT")?.slice(1) ?? [], ",");
  const named = items.filter(
    (item) => item.length > 1 && !BEFORE_A_COLUMN.test(item.at(-2)?.key ?? "") && item.at(-2)?.key !== ".",
  );
  return new Set(named.map((item) => item.at(-1)?.text ?? ""));
}

function* usesIn(terms: readonly Term[]): Generator<{ table?: Term; column: Term }> {
  for (const [index, term] of terms.entries()) {
    const [previous, next, member] = [terms[index - 1], terms[index + 1], terms[index + 2]];
    // What follows the `AS` of a cast is a type.
    if (term.key === "AS" && terms[0]?.key !== "SELECT" && terms[0]?.key !== "FROM") return;
    if (term.type === "group" && previous?.key !== "OVER") yield* usesIn(term.terms);
    if (!isName(term) || NO_COLUMN.test(term.key) || previous?.key === ".") continue;
    if (next?.key === ".") {
      if (isName(member) && !NO_COLUMN.test(member.text.toUpperCase())) yield { table: term, column: member };
    } else if (
      (previous ? BEFORE_A_COLUMN.test(previous.key) : !BEFORE_A_COLUMN.test(term.key)) &&
      !isLabel(term, previous, next)
    ) {
      yield { column: term };
    }
  }
}

/** A clause's keyword, a function, the type of a literal, an argument's name, or the field of an `EXTRACT`. */
function isLabel(term: Term, previous: Term | undefined, next: Term | undefined): boolean {
  if (!previous && (AFTER_FROM.has(term.key) || next?.key === "FROM")) return true;
  return next?.text === "(" || next?.type === "string" || next?.key === "=>";
}
