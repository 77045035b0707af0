// Options with which a connector does not start, and what mends them. `${PEER}` is an address that the test owns.
import { generator, pipeline } from "./files.js";

export function fileOf(role, connector, options) {
  const pairs = Object.entries(options).filter(([, value]) => value !== undefined);
  const properties = `[${role}.properties]\n${pairs.map(([key, value]) => `"${key}" = "${value}"\n`).join("")}`;
  const head = `[[${role}]]\nname = "it"\nconnector = "${connector}"\n`;
  return role === "source"
    ? `${head}schema = [{ name = "id", type = "BIGINT" }]\n${properties}${pipeline("p", "SELECT id FROM it")}`
    : `${generator("ticks")}${pipeline("p", "SELECT seq FROM ticks")}${head}pipeline = "p"\n${properties}`;
}

const [MISSING, REFUSED, VALUE] = ["laminardb/missing-property", "laminardb/refused-property", "schema/value"];
const EXACTLY_ONCE = { "delivery.guarantee": "exactly_once" };
const DATABASE = { host: "${PEER_HOST}", port: "${PEER_PORT}", database: "d", username: "u" };
const MONGODB = { "connection.uri": "mongodb://${PEER}/?serverSelectionTimeoutMS=200", database: "d", collection: "c" };
const POSTGRES_CDC = { ...DATABASE, "slot.name": "s", publication: "p" };
const UNITY = { "catalog.type": "unity", "catalog.workspace_url": "http://${PEER}" };

const kafka = [
  [MISSING, { format: "avro" }, { "schema.registry.url": "http://${PEER}" }],
  [MISSING, { format: "Confluent-Avro" }, { "schema.registry.url": "http://${PEER}" }],
  [
    MISSING,
    { "security.protocol": "SASL-PLAINTEXT", "sasl.username": "u", "sasl.password": "p" },
    { "sasl.mechanism": "plain" },
  ],
  [MISSING, { "sasl.mechanism": "scram-sha-256", "sasl.username": "u" }, { "sasl.password": "${PEER}" }],
  [VALUE, { "security.protocol": "tls" }, { "security.protocol": "PLAINTEXT" }],
];
const nats = [
  [MISSING, { subject: undefined }, { subject: "s" }],
  [REFUSED, { token: "t" }, { "auth.mode": "token" }],
  [MISSING, { "auth.mode": "user_pass", user: "u" }, { password: "p" }],
  [MISSING, { "auth.mode": "token" }, { token: "t" }],
  [MISSING, { "auth.mode": "creds_file" }, { "creds.file": "./creds" }],
  [MISSING, { "tls.cert.location": "./cert" }, { "tls.key.location": "./key" }],
  [VALUE, { mode: "stream" }, { mode: "Core" }],
  [VALUE, { format: "avro" }, { format: "csv" }],
];
const websocket = [
  [MISSING, { "auth.type": "Bearer" }, { "auth.token": "t" }],
  [MISSING, { "auth.type": "basic", "auth.username": "u" }, { "auth.password": "p" }],
  [MISSING, { "auth.type": "hmac", "auth.secret": "s" }, { "auth.api.key": "k" }],
  [VALUE, { format: "avro" }, { format: "json_lines" }],
];
const delta = [
  [MISSING, { "catalog.type": "glue" }, { "catalog.database": "d" }],
  [MISSING, { ...UNITY, "catalog.name": "n", "catalog.schema": "s" }, { "catalog.access_token": "t" }],
];

/** For each connector: the least that it needs, and rows of a rule, what breaks it and what mends that. */
const CONNECTORS = [
  [
    "source",
    "kafka",
    { brokers: "${PEER}", group_id: "g", topic: "t" },
    [
      ...kafka,
      [MISSING, { topic: undefined }, { "topic.pattern": "t.*" }],
      [MISSING, { "schema.registry.username": "u" }, { "schema.registry.password": "p" }],
      [
        MISSING,
        { "schema.registry.subject.name.strategy": "RecordNameStrategy" },
        { "schema.registry.record.name": "r" },
      ],
      [REFUSED, { "broker.commit.interval.ms": 5 }, { "broker.commit.interval.ms": undefined }],
      [VALUE, { "isolation.level": "committed" }, { "isolation.level": "read-committed" }],
    ],
  ],
  [
    "sink",
    "kafka",
    { "bootstrap.servers": "${PEER}", topic: "t" },
    [
      ...kafka,
      [VALUE, { format: "debezium" }, { format: "json" }],
      [VALUE, { "delivery.guarantee": "once" }, { "delivery.guarantee": "AtLeastOnce" }],
      [VALUE, { "compression.type": "zip" }, { "compression.type": "gzip" }],
      [VALUE, { partitioner: "random" }, { partitioner: "round_robin" }],
    ],
  ],
  [
    "source",
    "nats",
    { servers: "${PEER}", subject: "s", stream: "s", consumer: "c" },
    [
      ...nats,
      [MISSING, { stream: undefined, consumer: undefined }, { mode: "core" }],
      [MISSING, { consumer: undefined }, { consumer: "c" }],
      [MISSING, { subject: undefined, "subject.filters": "a,b", mode: "core" }, { mode: undefined }],
      [MISSING, { "deliver.policy": "by-start-sequence" }, { "start.sequence": 1 }],
      [MISSING, { "deliver.policy": "by_start_time" }, { mode: "core" }],
    ],
  ],
  [
    "sink",
    "nats",
    { servers: "${PEER}", subject: "s" },
    [
      ...nats,
      [REFUSED, { "subject.column": "seq" }, { subject: undefined }],
      [MISSING, { ...EXACTLY_ONCE, stream: "s" }, { "dedup.id.column": "seq" }],
      [MISSING, { ...EXACTLY_ONCE, "dedup.id.column": "seq" }, { stream: "s" }],
      [REFUSED, { ...EXACTLY_ONCE, "dedup.id.column": "seq", stream: "s", mode: "core" }, { mode: "jetstream" }],
    ],
  ],
  [
    "source",
    "websocket",
    { url: "ws://${PEER}" },
    [
      ...websocket,
      [MISSING, { url: undefined, "bind.address": "127.0.0.1:0" }, { url: "ws://${PEER}" }],
      [VALUE, { "on.backpressure": "wait" }, { "on.backpressure": "drop" }],
    ],
  ],
  [
    "sink",
    "websocket",
    { "bind.address": "127.0.0.1:0" },
    [...websocket, [MISSING, { "bind.address": undefined, url: "ws://${PEER}" }, { "bind.address": "127.0.0.1:0" }]],
  ],
  ["sink", "files", { path: "./out", format: "json" }, [[VALUE, { mode: "sideways" }, { mode: "append" }]]],
  [
    "source",
    "postgres-cdc",
    { ...POSTGRES_CDC, "ssl.mode": "disable" },
    [
      [MISSING, { "ssl.mode": "verify_full" }, { "ssl.mode": "off" }],
      [MISSING, { "ssl.client.key.path": "./key" }, { "ssl.client.cert.path": "./cert" }],
    ],
  ],
  [
    "source",
    "mysql-cdc",
    DATABASE,
    [[MISSING, { "use.gtid": false, "binlog.position": 4 }, { "use.gtid": undefined }]],
  ],
  [
    "sink",
    "postgres-sink",
    { ...DATABASE, host: undefined, hostname: DATABASE.host, "table.name": "t" },
    [
      [MISSING, { "write.mode": "upsert" }, { "primary.key": "seq" }],
      [MISSING, { "write.mode": "INSERT" }, { "primary.key": "seq" }],
      [REFUSED, { "changelog.mode": true, "primary.key": "seq" }, { "write.mode": "upsert" }],
    ],
  ],
  [
    "sink",
    "mongodb-sink",
    MONGODB,
    [
      [MISSING, { "write.mode": "upsert" }, { "write.mode.key_fields": "seq" }],
      [REFUSED, { "write.mode": "replace", "timeseries.time_field": "ts" }, { "write.mode": "insert" }],
      [
        MISSING,
        { "timeseries.time_field": "ts", "timeseries.granularity": "custom" },
        { "timeseries.granularity": "hours" },
      ],
    ],
  ],
  [
    "source",
    "delta-lake",
    { "table.path": "./table" },
    [...delta, [MISSING, { ...UNITY, "catalog.access_token": "t" }, { "catalog.name": "n", "catalog.schema": "s" }]],
  ],
  [
    "sink",
    "delta-lake",
    { "table.path": "./table" },
    [
      ...delta,
      [MISSING, { "write.mode": "merge" }, { "merge.key.columns": "seq" }],
      [MISSING, EXACTLY_ONCE, { "writer.id": "w" }],
    ],
  ],
];

export const CASES = CONNECTORS.flatMap(([role, connector, least, rows]) =>
  rows.map(([rule, fault, mend]) => ({
    name: `${connector} ${role} with ${Object.entries(fault).map(([key, value]) => (value === undefined ? `no ${key}` : `${key}=${value}`))}`,
    role,
    connector,
    rule,
    broken: fileOf(role, connector, { ...least, ...fault }),
    mended: fileOf(role, connector, { ...least, ...fault, ...mend }),
  })),
);

/** What the server lists, and does not start with. */
export const UNFINISHED = [
  fileOf("source", "postgres-cdc", POSTGRES_CDC),
  fileOf("source", "mongodb-cdc", MONGODB),
  fileOf("source", "websocket", { mode: "server", "bind.address": "127.0.0.1:0" }),
  fileOf("sink", "websocket", { mode: "client", url: "ws://${PEER}" }),
];
