import type { Use } from "../../../../model/component.ts";
import type { FindingLog } from "../../../../syntax/finding.ts";
import { code, codeList } from "../../../../util/words.ts";
import type { Definition, Sort } from "../definition.ts";
import type { Phrase } from "../toml/values.ts";
import { isUnknown } from "../toml/variables.ts";
import { checkChoice } from "./choice.ts";

const ICEBERG = ["catalog.uri", "warehouse", "namespace", "table.name"];
const MONGODB = ["connection.uri", "database", "collection"];

/** The connectors of the default build, each with the options that it does not start without; `|` parts alternatives. */
const STOCK: Partial<Record<Sort, Record<string, readonly string[]>>> = {
  source: {
    kafka: ["bootstrap.servers|brokers", "group.id|group_id", "topic|topic.pattern"],
    nats: ["servers"],
    websocket: [],
    files: ["path"],
    "delta-lake": ["table.path"],
    iceberg: ICEBERG,
    generator: [],
    otel: [],
    "postgres-cdc": ["host", "database", "slot.name", "publication"],
    "mysql-cdc": ["host", "username"],
    "mongodb-cdc": MONGODB,
  },
  sink: {
    kafka: ["bootstrap.servers|brokers", "topic"],
    nats: ["servers"],
    websocket: [],
    files: ["path", "format"],
    "delta-lake": ["table.path"],
    iceberg: ICEBERG,
    "postgres-sink": ["hostname", "database", "username", "table.name"],
    "mongodb-sink": MONGODB,
  },
};

/** Lookups have connectors of their own, under several spellings. */
const LOOKUP_STOCK =
  "postgres postgresql postgres-cdc mysql mysql-cdc mongodb delta deltalake delta-lake iceberg static memory".split(
    " ",
  );
const STRATEGIES = "replicated full poll snapshot cdc partitioned sharded on-demand on_demand lazy manual".split(" ");
const FORMATS = new Map([
  ["kafka", "json csv raw bytes avro confluent-avro debezium debezium-json".split(" ")],
  ["files", "json jsonl ndjson json_lines csv tsv text txt plain parquet parq arrow ipc arrow_ipc".split(" ")],
]);

export function canonicalId(connector: string): string {
  return connector.toLowerCase().replaceAll("_", "-");
}

export function usesOf({ sort, connector }: Definition, log: FindingLog): Use[] {
  if (!connector || isUnknown(connector.text)) return [];
  const stock = sort === "lookup" ? LOOKUP_STOCK : STOCK[sort] && Object.keys(STOCK[sort]);
  return [{ sort: "plugin", id: connector.text, location: log.location(connector.at), stock }];
}

export function checkConnector({ sort, name, connector, options }: Definition, log: FindingLog): void {
  if (!connector || !options) return;
  if (sort === "lookup") checkChoice(lowered(options.get("strategy")), "lookup strategy", STRATEGIES, log);
  const [id, stock] = [canonicalId(connector.text), STOCK[sort]];
  if (!stock) return;
  for (const [key, value] of options) checkSecondExpansion(key, value, log);
  if (!Object.hasOwn(stock, id) || [...options.keys()].some(isUnknown)) return;
  const formats = FORMATS.get(id);
  if (formats) checkChoice(lowered(options.get("format")), `${id} format`, formats, log);
  const missing = (stock[id] ?? [])
    .map((keys) => keys.split("|"))
    .filter((keys) => !keys.some((key) => options.has(key)));
  if (missing.length > 0) {
    const keys = codeList(missing.map(([key = ""]) => key));
    const message = `The ${id} ${sort} ${code(name.text)} does not start without ${keys}. Add ${missing.length > 1 ? "them" : "it"} to its properties.`;
    log.error("laminardb/missing-property", connector.at, message);
  }
}

/** Options are expanded once more, and this time whatever stands in the braces is a variable's name. */
function checkSecondExpansion(key: string, { text, at }: Phrase, log: FindingLog): void {
  const names = Array.from(text.matchAll(/\$\{([^}]{0,200})\}/g), ([, inner = ""]) => inner);
  if (names.every((inner) => /^[\w.]+$|:-/.test(inner))) return;
  const message = `The server cannot resolve the variable in ${code(key)}. It knows only the forms \`\${NAME}\` and \`\${NAME:-fallback}\`.`;
  log.error("laminardb/variable-form", at, message);
}

function lowered(value: Phrase | undefined): Phrase | undefined {
  return value && { text: value.text.toLowerCase(), at: value.at };
}
