// Writes a registry in pipegate's own format. The same offers give the same bytes, in whichever order they came.
import type { Offer, Parameter, Section } from "../../model/registry.ts";
import { formatOf } from "../../syntax/dialect.ts";
import { compareText, isPlainMap } from "../../util/collections.ts";
import { doubleQuoted } from "../../util/words.ts";

type Table = Record<string, unknown>;

const HEADER = "# Written by `pipegate registry`, from the runtime's own list.";

export function printRegistry(sections: readonly Section[], file: string): string {
  const document = documentOf(sections);
  const format = formatOf(file) ?? "yaml";
  if (format === "json" || format === "jsonc") return `${JSON.stringify(document, null, 2)}\n`;
  return `${[HEADER, ...(format === "toml" ? tomlLines(document) : yamlLines(document))].join("\n")}\n`;
}

function documentOf(sections: readonly Section[]): Table {
  const tableOf = ({ offers }: Section): Table =>
    Object.fromEntries(offers.toSorted((a, b) => compareText(a.id, b.id)).map((offer) => [offer.id, entryOf(offer)]));
  const [plugins, features] = (["plugin", "feature"] as const).map((sort) => {
    const section = sections.find((one) => one.sort === sort && one.role === undefined);
    return section && tableOf(section);
  });
  const roles = sections.flatMap((section) => (section.role ? [[section.role, tableOf(section)] as const] : []));
  return given({
    partial: plugins && features ? undefined : true,
    plugins,
    features,
    roles: roles.length > 0 ? Object.fromEntries(roles.sort(([a], [b]) => compareText(a, b))) : undefined,
  });
}

function entryOf({ versions = [], type, aliases, parameters, outputs, returns }: Offer): Table | string {
  const listed = (all?: readonly Parameter[]): Table[] | undefined =>
    all?.map(({ name, type, required }) => given({ name, type, required: required || undefined }));
  const rest = given({ type, aliases, parameters: listed(parameters), outputs: listed(outputs), returns });
  const [version, ...further] = versions;
  if (further.length > 0) return { versions, ...rest };
  return version !== undefined && Object.keys(rest).length === 0 ? version : given({ version, ...rest });
}

function given(table: Table): Table {
  return Object.fromEntries(Object.entries(table).filter(([, value]) => value !== undefined));
}

/** A parameter has a line of its own, so that an upgrade is a small diff. */
function yamlLines(table: Table): string[] {
  return Object.entries(table).flatMap(([key, value]) => {
    const isRows = Array.isArray(value) && value.some(isPlainMap);
    const block = isRows ? value.map((row) => `- ${inline(row, ":")}`) : isPlainMap(value) ? yamlLines(value) : [];
    if (block.length === 0) return `${keyText(key)}: ${inline(value, ":")}`;
    return [`${keyText(key)}:`, ...block.map((line) => `  ${line}`)];
  });
}

function tomlLines({ partial, roles = {}, ...sorts }: Table): string[] {
  const tables = [
    ...Object.entries(sorts),
    ...Object.entries(roles as Table).map(([role, table]) => [`roles.${keyText(role)}`, table] as const),
  ];
  const lines = tables.flatMap(([name, table]) => ["", `[${name}]`, ...pairsOf(table as Table, " =")]);
  return [...pairsOf(given({ partial }), " ="), ...lines];
}

function pairsOf(table: Table, separator: string): string[] {
  return Object.entries(table).map(([key, value]) => `${keyText(key)}${separator} ${inline(value, separator)}`);
}

function inline(value: unknown, separator: string): string {
  if (Array.isArray(value)) return `[${value.map((item) => inline(item, separator)).join(", ")}]`;
  if (typeof value === "string") return doubleQuoted(value);
  if (!isPlainMap(value)) return JSON.stringify(value);
  const pairs = pairsOf(value, separator);
  return pairs.length > 0 ? `{ ${pairs.join(", ")} }` : "{}";
}

function keyText(key: string): string {
  return /^(?!(null|true|false|yes|no|on|off|y|n)$)[a-z_][\w-]*$/i.test(key) ? key : inline(key, "");
}
