// The connectors of the default build.
import type { Sort } from "../definition.ts";
import { type Connector, type Connectors, wordsOf } from "./connector.ts";
import * as databases from "./databases.ts";
import * as kafka from "./kafka.ts";
import * as lakehouse from "./lakehouse.ts";
import * as nats from "./nats.ts";
import * as websocket from "./websocket.ts";

const FILE_FORMATS = "json jsonl ndjson json_lines csv tsv text txt plain parquet parq arrow ipc arrow_ipc";

const STOCK: Partial<Record<Sort, Connectors>> = {
  source: {
    kafka: kafka.source,
    nats: nats.source,
    websocket: websocket.source,
    files: {
      listed: "path format glob_pattern",
      unlisted: `poll_interval stabilisation_delay max_files_per_poll include_metadata allow_overwrites max_file_bytes
        manifest_retention_count manifest_retention_age_days csv.delimiter csv.has_header`,
      choices: { format: FILE_FORMATS },
      spelling: { format: "any-case" },
      demands: [{ needs: "path" }],
    },
    generator: { listed: "rows.per.second batch.max.size max.rows", demands: [] },
    otel: {
      listed: "port bind.address signals batch_size channel_capacity",
      unlisted: "bind_address signal batch.size channel.capacity",
      choices: { signals: "traces trace metrics metric logs log" },
      demands: [],
    },
    ...lakehouse.sources,
    ...databases.sources,
  },
  sink: {
    kafka: kafka.sink,
    nats: nats.sink,
    websocket: websocket.sink,
    files: {
      listed: "path format mode prefix",
      unlisted: "max_file_size compression max_epoch_batches",
      choices: { format: FILE_FORMATS, mode: "rolling append" },
      spelling: { format: "any-case", mode: "exact" },
      demands: [{ needs: "path format" }],
    },
    ...lakehouse.sinks,
    ...databases.sinks,
  },
};

/** Lookups have connectors of their own, under several spellings. */
const LOOKUPS = wordsOf(
  "postgres postgresql postgres-cdc mysql mysql-cdc mongodb delta deltalake delta-lake iceberg static memory",
);

const ALIASES = new Map([
  ["brokers", "bootstrap.servers"],
  ["group_id", "group.id"],
  ["offset_reset", "auto.offset.reset"],
]);

export function canonicalId(connector: string): string {
  return connector.toLowerCase().replaceAll("_", "-");
}

/** The name under which a connector gets an option. */
export function canonicalKey(option: string): string {
  return ALIASES.get(option) ?? option;
}

/** Undefined for a sort whose connectors are not known. */
export function stockIds(sort: Sort): readonly string[] | undefined {
  return sort === "lookup" ? LOOKUPS : STOCK[sort] && Object.keys(STOCK[sort]);
}

export function stockConnector(sort: Sort, id: string): Connector | undefined {
  const connectors = STOCK[sort] ?? {};
  return Object.hasOwn(connectors, id) ? connectors[id] : undefined;
}
