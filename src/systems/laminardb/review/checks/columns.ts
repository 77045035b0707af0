import type { FindingLog } from "../../../../syntax/finding.ts";
import { code, didYouMean } from "../../../../util/words.ts";
import { canonicalId } from "../connectors/stock.ts";
import type { Column, Definition } from "../definition.ts";
import type { Phrase } from "../toml/values.ts";
import { isUnknown } from "../toml/variables.ts";
import { given } from "./premises.ts";

const TYPES =
  `TINYINT SMALLINT INT INTEGER BIGINT FLOAT REAL DOUBLE DECIMAL NUMERIC CHAR CHARACTER VARCHAR TEXT STRING JSON
  JSONB UUID BINARY VARBINARY BLOB BYTEA BOOL BOOLEAN DATE TIME TIMESTAMP TIMESTAMPTZ TIMETZ INTERVAL`.split(/\s+/);
const TOLERATED_FOR_WATERMARKS = ["DATE", "INT", "INTEGER", "BIGINT"];

/** A source's or a lookup's columns, and what refers to them. */
export function checkColumns(definition: Definition, log: FindingLog): void {
  const { sort, name, connector, options, columns, primaryKey, watermark } = definition;
  if (!columns || (sort !== "source" && sort !== "lookup")) return;
  const seen = new Set<string>();
  for (const column of columns) {
    checkType(column, log);
    if (seen.has(column.name.text)) {
      log.error(
        "laminardb/duplicate-name",
        column.name.at,
        `Another column is named ${code(column.name.text)} too. Keep one.`,
      );
    }
    seen.add(column.name.text);
  }
  if (columns.length === 0 && needsColumns(definition)) {
    const message = `The ${sort} ${code(name.text)} has no columns, and the server cannot discover them. Declare its schema.`;
    const format = options?.has("schema.registry.url") ? options.get("format") : undefined;
    given(log, ...(sort === "source" ? [connector, format] : [])).error("laminardb/columns", name.at, message);
  }
  if (sort === "lookup" && primaryKey && primaryKey.length !== 1) {
    const message = `The lookup ${code(name.text)} needs a primary key of exactly one column.`;
    log.error("laminardb/primary-key", primaryKey[1]?.at ?? name.at, message);
  }
  for (const key of primaryKey ?? []) columnFor(key, columns, "laminardb/primary-key", log);
  const timed = watermark && columnFor(watermark, columns, "laminardb/watermark", log);
  if (timed) checkEventTime(timed, watermark, log);
}

function needsColumns({ sort, connector, options }: Definition): boolean {
  if (sort === "lookup") return true;
  if (!options || canonicalId(connector?.text ?? "") !== "kafka") return false;
  const format = options.get("format")?.text ?? "";
  return !(options.has("schema.registry.url") && (/avro/i.test(format) || isUnknown(format)));
}

/** The word that decides a type, which for an array is its element's. */
function baseOf({ type }: Column): string {
  return /^\s*(?:ARRAY\s*[<(]\s*)*(\w*)/.exec(type.text.toUpperCase())?.[1] ?? "";
}

function checkType(column: Column, log: FindingLog): void {
  const base = baseOf(column);
  const isVariant = /^\w+(\(\d+\))? UNSIGNED\b|^CHAR VARYING\b|\[/i.test(column.type.text);
  if (isUnknown(column.type.text) || (TYPES.includes(base) && !isVariant)) return;
  const advice = didYouMean(base, TYPES) || " Use one such as `BIGINT`, `DOUBLE`, `VARCHAR` or `ARRAY<INT>`.";
  log.error(
    "laminardb/column-type",
    column.type.at,
    `The server has no column type ${code(column.type.text)}.${advice}`,
  );
}

function columnFor(
  { text, at }: Phrase,
  columns: readonly Column[],
  rule: string,
  log: FindingLog,
): Column | undefined {
  const names = columns.map(({ name }) => name.text);
  const column = columns[names.indexOf(text)];
  if (!column && names.length > 0 && ![text, ...names].some(isUnknown)) {
    log.error(rule, at, `The schema has no column ${code(text)}.${didYouMean(text, names) || " Declare it."}`);
  }
  return column;
}

function checkEventTime(column: Column, { text, at }: Phrase, log: FindingLog): void {
  const base = baseOf(column);
  if (base.startsWith("TIMESTAMP") || !TYPES.includes(base)) return;
  const isTolerated = TOLERATED_FOR_WATERMARKS.includes(base);
  const outcome = isTolerated
    ? "accepts it as a watermark but reads no event time from it"
    : "refuses it as a watermark";
  const message = `The column ${code(text)} is ${code(base)}, so the server ${outcome}. Make it a \`TIMESTAMP\`.`;
  log.add(isTolerated ? "warning" : "error", "laminardb/watermark", at, message);
}
