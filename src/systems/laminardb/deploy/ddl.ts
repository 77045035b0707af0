// The statement that the server makes of each table in its file. Variables stay as they are written.
import type { Component } from "../../../model/component.ts";
import { child, entriesOf, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { nanosecondsOf, SECOND } from "../review/toml/duration.ts";

const DEFAULT_CACHE = { bytes: "104857600", seconds: "300" };

export function statementOf({ type, name, value }: Component): string {
  const field = (...keys: string[]): string => textOf(child(value, ...keys)) ?? "";
  const properties = Array.from(
    entriesOf(child(value, "properties")),
    ([key, item]): Option => [key, optionText(item)],
  );
  const connector = field("connector").replaceAll("-", "_").toUpperCase();
  const columns = itemsOf(child(value, "schema")).map(columnOf);
  if (type === "pipeline") return `CREATE STREAM ${name} AS ${field("sql").trim()}`;
  if (type === "source") {
    const [column, delay] = [field("watermark", "column"), secondsOf(field("watermark", "max_out_of_orderness"))];
    if (column) columns.push(`WATERMARK FOR ${column} AS ${column} - INTERVAL '${delay}' SECOND`);
    return `CREATE SOURCE ${name}${listed(columns)} FROM ${connector}${optionsOf([["format", field("format")], ...properties])}`;
  }
  if (type === "sink") {
    if (field("delivery") !== "at_least_once") properties.push(["delivery", field("delivery")]);
    return `CREATE SINK ${name} FROM ${field("pipeline")} INTO ${connector}${optionsOf(properties)}`;
  }
  const [bytes, seconds] = [field("cache", "size_bytes"), secondsOf(field("cache", "ttl"))];
  const options: Option[] = [
    ["connector", field("connector")],
    ["strategy", field("strategy")],
  ];
  if (bytes !== DEFAULT_CACHE.bytes) options.push(["cache.memory", bytes]);
  if (seconds !== DEFAULT_CACHE.seconds) options.push(["cache.ttl", seconds]);
  const key = `PRIMARY KEY (${optionText(child(value, "primary_key"))})`;
  return `CREATE LOOKUP TABLE ${name}${listed([...columns, key])} WITH${optionsOf([...options, ...properties])}`;
}

type Option = readonly [key: string, value: string];

function listed(items: readonly string[]): string {
  return items.length > 0 ? ` (${items.join(", ")})` : "";
}

function optionsOf(options: readonly Option[]): string {
  return listed(options.map((option) => option.map((text) => `'${text.replaceAll("'", "''")}'`).join(" = ")));
}

function columnOf(column: Node): string {
  const [name, type, nullable] = ["name", "type", "nullable"].map((key) => textOf(child(column, key)));
  const constraint = nullable === "false" ? "NOT NULL" : nullable;
  return `${name} ${type}${nullable === "true" ? "" : ` ${constraint}`}`;
}

function optionText(value: Node | undefined): string {
  if (value?.type === "list") return value.items.map(optionText).join(",");
  const isExact = value?.type === "float" || (value?.type === "integer" && Number.isSafeInteger(value.value));
  return isExact ? String(value.value) : (textOf(value) ?? "");
}

function secondsOf(duration: string): string {
  const nanoseconds = nanosecondsOf(duration);
  return nanoseconds === undefined ? duration : String(nanoseconds / SECOND);
}
