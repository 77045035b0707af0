import type { FindingLog } from "../../../../syntax/finding.ts";
import { code, didYouMean } from "../../../../util/words.ts";
import type { Column, Definition, Query, Sort } from "../definition.ts";
import type { Phrase } from "../toml/values.ts";
import { isUnknown } from "../toml/variables.ts";
import { connectionOf, optionsIn } from "./options.ts";
import { referencesOf } from "./references.ts";
import { clausesOf } from "./select.ts";
import { isName, type Name, nameAt, spells, splitAt, type Term } from "./terms.ts";

const SORTS: readonly (readonly [string, Sort])[] = [
  ["SOURCE", "source"],
  ["SINK", "sink"],
  ["STREAM", "stream"],
  ["CONTINUOUS QUERY", "stream"],
  ["MATERIALIZED VIEW", "view"],
  ["LOOKUP TABLE", "lookup"],
  ["TABLE", "table"],
  ["EXTERNAL TABLE", "table"],
  ["VIEW", "table"],
];
const VERBS = "CREATE DROP ALTER INSERT SET SELECT WITH VALUES SHOW DESCRIBE EXPLAIN CHECKPOINT RESTORE".split(" ");

export interface Statement {
  /** The whole script, in which the terms' offsets count. */
  sql: string;
  terms: readonly Term[];
}

/** What a statement creates, if anything. */
export function readStatement({ sql, terms }: Statement, log: FindingLog): Definition | undefined {
  const [verb] = terms;
  const second = terms.findIndex((_, index) => index > 0 && headAt(terms, index));
  if (second > 0) log.error("laminardb/sql-syntax", terms[second]?.at, "The statement before this one needs a `;`.");
  const head = headAt(terms, 0);
  if (!head) {
    const typo =
      verb?.key === "CREATE"
        ? didYouMean(
            terms[1]?.key ?? "",
            SORTS.map(([words]) => words.split(" ")[0] ?? ""),
          )
        : "";
    const isKnown = verb?.type !== "word" || isUnknown(verb.text) || VERBS.includes(verb.key);
    if (typo) log.error("laminardb/sql-syntax", terms[1]?.at, `The server cannot create this.${typo}`);
    else if (!isKnown) {
      log.error(
        "laminardb/sql-syntax",
        verb.at,
        `No statement starts with ${code(verb.text)}.${didYouMean(verb.key, VERBS)}`,
      );
    }
    return undefined;
  }
  const rest = terms.slice(head.next, second > 0 ? second : undefined);
  const named = { sort: head.sort, name: head.name, scripted: true, repeatable: head.repeatable };
  if (rest[0]?.key === "AS") return { ...named, ...readQuery({ sql, terms: rest.slice(1) }) };
  if (head.sort !== "stream" && head.sort !== "view") return { ...named, ...readConnected(head.sort, rest, sql) };
  log.error(
    "laminardb/sql-syntax",
    head.name.at,
    `The name ${code(head.name.text)} must be followed by \`AS\` and a query.`,
  );
  return { ...named, reads: [] };
}

/** What follows `CREATE STREAM name AS`. */
export function readQuery({ sql, terms: all }: Statement): Pick<Definition, "reads"> & { query: Query } {
  const trailer = all.findLastIndex((term, index) => term.key === "WITH" && all[index + 1]?.text === "(");
  const head = trailer < 0 ? all : all.slice(0, trailer);
  const emit = head.findIndex((term) => term.key === "EMIT");
  const terms = emit < 0 ? head : head.slice(0, emit);
  const options = optionsIn(trailer < 0 ? [] : [all[trailer + 1]]);
  const textOf = (run: readonly Term[]): string => sql.slice(run[0]?.start ?? 0, run.at(-1)?.end ?? 0);
  const query = { sql: textOf(all), body: textOf(terms), terms, emit: head.slice(terms.length), options };
  return { query: { ...query, clauses: clausesOf(terms) }, reads: referencesOf(terms) };
}

function headAt(
  terms: readonly Term[],
  start: number,
): { sort: Sort; name: Name; repeatable: boolean; next: number } | undefined {
  if (terms[start]?.key !== "CREATE") return undefined;
  const replaces = spells(terms, start + 1, "OR REPLACE");
  const index = start + (replaces ? 3 : 1);
  const [words, sort] = SORTS.find(([keywords]) => spells(terms, index, keywords)) ?? [];
  const after = index + (words?.split(" ").length ?? 0);
  const yields = spells(terms, after, "IF NOT EXISTS");
  const name = nameAt(terms, after + (yields ? 3 : 0));
  return sort && name && { sort, name, repeatable: replaces || yields, next: name.next };
}

/** A source, sink or table: columns, a connector and options, in any of the orders that the server takes. */
function readConnected(
  sort: Sort,
  terms: readonly Term[],
  sql: string,
): Omit<Definition, "sort" | "name" | "scripted"> {
  const connected = connectionOf(sort, terms);
  if (sort === "sink")
    return {
      ...connected,
      reads: referencesOf(terms.slice(0, terms[1]?.type === "group" ? 2 : nameAt(terms, 1)?.next)),
    };
  const isOptions = (index: number): boolean => terms[index - 1]?.key === "WITH" || terms[index - 2]?.key === "FROM";
  const body = terms.find((term, index) => term.type === "group" && !isOptions(index));
  return { ...connected, ...readColumns(body?.terms ?? [], sql), reads: [] };
}

function readColumns(terms: readonly Term[], sql: string): Pick<Definition, "columns" | "primaryKey" | "watermark"> {
  const columns: Column[] = [];
  let [primaryKey, watermark, isOpen]: [Phrase[], Phrase | undefined, boolean] = [[], undefined, false];
  for (const item of splitAt(terms, ",")) {
    const [name, type] = item;
    if (spells(item, 0, "WATERMARK FOR")) watermark = item[2];
    else if (spells(item, 0, "PRIMARY KEY")) primaryKey = item[2]?.terms.filter(isName) ?? [];
    else if (!isName(name) || !type) isOpen = true;
    else columns.push({ name, type: { text: sql.slice(type.start, item.at(-1)?.end), at: type.at } });
  }
  return { columns: isOpen ? undefined : columns, primaryKey, watermark };
}
