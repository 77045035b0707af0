import type { Reference } from "./sql/references.ts";
import type { Clauses } from "./sql/select.ts";
import type { Name, Term } from "./sql/terms.ts";
import type { Phrase } from "./toml/values.ts";

export type Sort = "source" | "lookup" | "stream" | "view" | "table" | "sink";

/** An object in the server's catalog. A TOML table and a `CREATE` statement both make one, so each rule is written once. */
export interface Definition {
  sort: Sort;
  name: Name;
  /** It comes from a statement, so a reload never creates it. */
  scripted: boolean;
  /** `OR REPLACE` or `IF NOT EXISTS`: the name may be taken already. */
  repeatable?: boolean;
  connector?: Phrase;
  /** Absent when a variable stands for all of them, as are `columns` and `primaryKey`. */
  options?: ReadonlyMap<string, Phrase>;
  /** That of a statement's `FORMAT` or `WITH`, which the engine must know as well as the connector. */
  format?: Phrase;
  /** Options in a group of a statement that the connector does not get. */
  strays?: ReadonlyMap<string, Phrase>;
  columns?: readonly Column[];
  primaryKey?: readonly Phrase[];
  watermark?: Phrase;
  query?: Query;
  reads: readonly Reference[];
}

export interface Column {
  name: Phrase;
  type: Phrase;
}

export interface Query {
  /** All that follows `AS`. */
  sql: string;
  /** What the server lists as the stream's SQL: the text of `terms`. */
  body: string;
  /** Up to `EMIT` and the trailing options. */
  terms: readonly Term[];
  emit: readonly Term[];
  options: ReadonlyMap<string, Phrase>;
  clauses: Clauses | undefined;
}

/** The word that users know a sort by: a stream is a pipeline when a TOML table makes it. */
export function nounOf({ sort, scripted }: Definition): string {
  return sort === "stream" && !scripted ? "pipeline" : sort;
}
