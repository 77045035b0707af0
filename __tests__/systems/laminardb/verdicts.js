// Files with the findings that they must get. The live test boots a real server on each one, and it must refuse exactly
// those with an error, unless the file has one of the marks below.
import { generator, lookup, pipeline, script, sink, source } from "./files.js";

/** It has an error, but the server boots and runs something else. */
export const SILENT = "silent";
/** It only has a warning, as pipegate cannot be sure, but this server refuses it. */
export const REFUSED = "refused";
/** It needs the network, variables or files, so no server is booted. */
export const OFFLINE = "offline";

const UNREAD = "warning contract/plugin-arguments";
const [MISSING, STRAY] = ["error laminardb/missing-property", "warning laminardb/unknown-key"];
const orders = source("orders");
const query = (sql) => orders + source("refunds") + lookup("labels") + pipeline("p", sql);
const server = (lines) => `[server]\n${lines}\n`;
const typed = (type) => source("s", { c: type });
const timed = (type, lines = 'column = "ts"') => `${source("s", { ts: type })}[source.watermark]\n${lines}\n`;
const kafka = (lines, fields = "") =>
  `[[source]]\nname = "k"\nconnector = "kafka"\n${fields}\nschema = [{ name = "id", type = "INT" }]\n[source.properties]\n${lines}\n`;
const KAFKA = 'brokers = "b:9092"\ngroup_id = "g"\n"topic.pattern" = "t.*"';
const CLUSTER = `node_id = "a"\n${server('mode = "cluster"')}[coordination]\n[discovery]\nstrategy = "static"\nseeds = ["127.0.0.1:1"]\n`;
const REMOTE =
  '[ai.providers.p]\napi_key_env = "KEY"\n[models.m]\nkind = "remote"\nprovider = "p"\nmodel = "x"\ntask = "gen"\n';
const LOCAL_STATE = '[state]\nbackend = "local"\npath = "./state"\n';
const windowed = (name, input) =>
  pipeline(name, `SELECT id, COUNT(*) AS n FROM ${input} GROUP BY id, TUMBLE(ts, INTERVAL '1' MINUTE)`);
const SCRIPTED = "CREATE SOURCE raw (id BIGINT, ts TIMESTAMP, WATERMARK FOR ts AS ts - INTERVAL '1' SECOND);";

/** Valid on the sources `orders` and `refunds` and the lookup `labels`. */
export const QUERIES = [
  "-- FROM nothing\nSELECT id, 'FROM nowhere' AS s /* JOIN none */ FROM orders;",
  "WITH a AS (SELECT 1 AS id), b (n) AS (SELECT id FROM a) SELECT id FROM orders WHERE id IN (SELECT n FROM b)",
  "WITH orders AS (SELECT id FROM orders) SELECT id FROM orders",
  "SELECT EXTRACT(HOUR FROM ts) AS h, SUBSTRING('abc' FROM 2) AS s, TRIM(BOTH 'x' FROM 'xa') AS t FROM orders",
  "SELECT id IS DISTINCT FROM 1 AS odd, CAST(id AS DOUBLE PRECISION) d, DATE '2020-01-01' AS day FROM orders",
  "SELECT CASE WHEN id IS NOT NULL AND NOT id IN (1, 2) THEN id ELSE NULL END AS c FROM orders o WHERE o.id > 1",
  "SELECT id FROM orders UNION ALL SELECT id FROM (SELECT id FROM refunds) AS r",
  "SELECT o.id, l.label FROM orders o LEFT JOIN labels l ON o.id = l.id",
  "SELECT o.id FROM orders o JOIN refunds r ON o.id = r.id AND r.ts BETWEEN o.ts AND o.ts + INTERVAL '2' SECOND",
  "SELECT o.id FROM orders o ASOF JOIN refunds r MATCH_CONDITION(o.ts >= r.ts) ON o.id = r.id",
  "SELECT id, COUNT(*) AS n FROM orders GROUP BY id, TUMBLE(ts, INTERVAL '1' MINUTE) ORDER BY n EMIT ON WINDOW CLOSE",
  "SELECT id FROM orders ORDER BY id LIMIT 3",
  "SELECT SUM(id) OVER (ORDER BY ts ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) AS s FROM orders",
  "SELECT id FROM orders EMIT CHANGES WITH ('retain_history' = '1mb')",
];

export const VERDICTS = [
  ["an empty file", "", []],
  ["a byte-order mark and CRLF", `\ufeff${query("SELECT id FROM orders")}`.replaceAll("\n", "\r\n"), []],
  ["TOML 1.1", "checkpoint = {\n  max_retained = 3,\n}\n", []],
  ["a number in quotes", '[checkpoint]\nmax_retained = "3"', ["error schema/type"]],
  ["a negative number", "[checkpoint]\nmax_retained = -1", ["error schema/value"]],
  ["a limit of zero", "[checkpoint]\nmax_staged_bytes = 0", ["error schema/value"]],
  ["a table for a list", '[pipeline]\nname = "p"\nsql = "SELECT 1"', ["error schema/type"]],
  ["a pipeline without SQL", '[[pipeline]]\nname = "p"', ["error schema/required"]],
  ...["1h 30m", "4.2s", "90 seconds", "2min30s", "1.5h"].map((span) => [
    `the duration ${span}`,
    `checkpoint.interval = "${span}"`,
    [],
  ]),
  ...["10", "1.s", "5S", "-1s", "", "0.0001h"].map((span) => [
    `no duration "${span}"`,
    `checkpoint.interval = "${span}"`,
    ["error schema/value"],
  ]),

  ["an unknown key", server("workers = 4"), ["warning laminardb/unknown-key"]],
  ["a key of another backend", '[state]\nbackend = "in_process"\npath = "x"', ["warning laminardb/unknown-key"]],
  ["a misspelled mode", server('mode = "clustre"'), ["warning laminardb/unknown-value"]],
  ["[[pipelines]]", '[[pipelines]]\nname = "p"\nsql = "SELECT 1"', ["error laminardb/ignored-definitions"], SILENT],
  ["sql below a header", server(script(SCRIPTED)), ["error laminardb/ignored-definitions"], SILENT],

  ["fallbacks, quoted and not", '[checkpoint]\nmax_retained = ${KEEP:-3}\ninterval = "${EVERY:-5s}"', []],
  ["a fallback of the wrong type", '[checkpoint]\nmax_retained = ${KEEP:-"3"}', ["error schema/type"]],
  ["a fallback that is no TOML", "[checkpoint]\nmax_retained = ${KEEP:-three}", ["error syntax/invalid"]],
  [
    "variables of any type",
    `${server('bind = "${BIND}"\nconsole_token = "${TOKEN:-}"\npgwire_allow_remote = ${OPEN}\nconsole_cors_allowed_origins = ${ORIGINS}')}[checkpoint]\nmax_retained = 1\${ZEROS}\ninterval = "\${EVERY}"\n\${MORE}`,
    [],
    OFFLINE,
  ],
  ["variables in SQL", query("SELECT ${COLUMNS} FROM ${TABLE} WHERE id > ${LEAST}"), [], OFFLINE],
  ["a variable in a comment", "# needs ${SOME_UNSET_NAME}", ["warning laminardb/variable-in-comment"], REFUSED],
  ["a fallback in a comment, and $NAME", "# ${A:-b} $NAME ${1}", []],
  [
    "a shell's form of variable",
    generator("g", { "event.time.column": "${NAME-x}" }),
    ["error laminardb/variable-form"],
  ],

  ["a host name", server('bind = "localhost:8080"'), ["error laminardb/address"]],
  ["a port out of range", server('pgwire_bind = "127.0.0.1:70000"'), ["error laminardb/address"]],
  ["IPv6", server('bind = "[::1]:8080"'), []],
  ["open pgwire", server('pgwire_bind = "0.0.0.0:5432"'), ["error laminardb/address"], OFFLINE],
  [
    "guarded pgwire",
    server('pgwire_bind = "0.0.0.0:5432"\npgwire_allow_remote = true\npgwire_users.a = "twelve-chars"'),
    [],
    OFFLINE,
  ],
  ["a short token", server('console_token = "1234567"'), ["error laminardb/credentials"]],
  ["a short password", server('pgwire_users.a = "eleven-char"'), ["error laminardb/credentials"]],
  ["half a hash", server('pgwire_users.a = "md5-is-how-it-starts"'), ["error laminardb/credentials"]],
  ["a nameless user", server('pgwire_users."" = "twelve-chars"'), ["error laminardb/credentials"]],
  ["good credentials", server(`console_token = "12345678"\npgwire_users.a = "md5${"0".repeat(32)}"`), []],
  ["a line break in an origin", server('console_cors_allowed_origins = ["a\\nb"]'), ["error schema/value"]],
  ["a certificate without its key", server('pgwire_tls_cert = "c.pem"'), ["error laminardb/tls"]],
  ["an old TLS version", server('pgwire_tls_min_version = "1.1"'), ["error schema/value"]],
  ["a certificate with its key", server('pgwire_tls_cert = "c.pem"\npgwire_tls_key = "k.pem"'), [], OFFLINE],
  [
    "part of the cluster's TLS",
    '[discovery]\nstrategy = "static"\ncluster_tls_cert = "c.pem"',
    ["error laminardb/tls"],
  ],
  ["a blank server name", '[discovery]\nstrategy = "static"\ncluster_tls_server_name = " "', []],

  ["a cluster", CLUSTER, [], OFFLINE],
  ["a bare cluster", server('mode = "cluster"'), Array(3).fill("error laminardb/cluster")],
  ["a hasty cluster", `${CLUSTER}[checkpoint]\ninterval = "99ms"`, ["error laminardb/cluster"], OFFLINE],
  ["a cluster without seeds", CLUSTER.replace(/seeds.*/, ""), ["error laminardb/cluster"], OFFLINE],
  ["local state", LOCAL_STATE, []],
  ["an unknown backend", '[state]\nbackend = "rocksdb"\npath = "x"', ["error schema/value"]],
  ["an older server's backend", '[state]\nbackend = "mmap"\npath = "x"', ["warning laminardb/storage"], REFUSED],
  ["local state without a path", '[state]\nbackend = "local"', ["error schema/required"]],
  [
    "an embedded object store",
    '[state]\nbackend = "object_store"\nurl = "file://./s"\ninstance_id = "a"',
    ["error laminardb/storage"],
  ],
  ["a path for a URL", 'checkpoint.url = "./checkpoints"', ["error laminardb/storage"]],
  ["a tier with nothing under it", server('state_tier_dir = "t"'), Array(2).fill("error laminardb/storage")],
  ["a tier", server('state_tier_dir = "t"\nstate_memory_budget_bytes = 9') + LOCAL_STATE, [], OFFLINE],

  ["a remote model", `${REMOTE}[ai.defaults]\ngen = "m"`, [], OFFLINE],
  ["an unknown provider", REMOTE.replace('provider = "p"', 'provider = "q"'), ["error laminardb/ai"]],
  ["a provider without its key", "[ai.providers.openai]", ["error laminardb/ai"]],
  ["a local model without a source", '[models.m]\nkind = "local"\ntask = "embed"', ["error laminardb/ai"]],
  ["an unknown default", '[ai.defaults]\ngen = "m"', ["error laminardb/ai"]],
  ["an unknown task", REMOTE.replace('"gen"', '["gen", "chat"]'), ["error schema/value"], OFFLINE],
  [
    "two local providers",
    `${REMOTE}[ai.providers]\nlocal.cache_dir = "a"\nb = { kind = "local", cache_dir = "b" }`,
    ["error laminardb/ai"],
    OFFLINE,
  ],

  ["a hyphen in a name", orders + pipeline("big-orders", "SELECT id FROM orders"), ["error laminardb/name"]],
  ["a space in a column", source("s", { "order id": "INT" }), ["error laminardb/name"]],
  ["a hyphen in a property", generator("g", { "a-b": 1 }), ["error laminardb/name", UNREAD]],
  ["a reserved name", orders + pipeline("laminar.p", "SELECT id FROM orders"), ["error laminardb/name"]],
  [
    "a quoted column, and a name beyond ASCII",
    source("größen", { '"order id"': "INT" }) + pipeline("p", 'SELECT "order id" FROM größen'),
    [],
  ],
  ["capitals in a source's name", source("Orders") + pipeline("p", "SELECT id FROM Orders"), ["error laminardb/name"]],
  [
    "capitals in a pipeline's name",
    orders + pipeline("Big", "SELECT id FROM orders") + pipeline("p", "SELECT id FROM Big"),
    ["error laminardb/name"],
  ],
  [
    "capitals in a name that no query reads",
    orders + pipeline("Big", "SELECT id FROM orders") + sink("Out", "Big"),
    [],
  ],
  ["capitals in quotes", script('CREATE SOURCE "Raw" (id INT); CREATE STREAM p AS SELECT id FROM "Raw"'), []],
  ["quotes on one side", query('SELECT id FROM "orders"'), ["warning laminardb/unfed-query"]],
  ["an input in a CTE", query("WITH c AS (SELECT id FROM orders) SELECT id FROM c"), ["warning laminardb/unfed-query"]],
  ...[
    "SELECT id FROM TUMBLE(orders, ts, INTERVAL '1' MINUTE)",
    "SELECT o.id FROM orders o JOIN labels FOR SYSTEM_TIME AS OF o.ts ON o.id = labels.id",
    "SELECT o.id FROM orders o TEMPORAL PROBE JOIN refunds r ON (id) TIMESTAMPS (ts, ts) RANGE FROM 0s TO 5s STEP 1s AS p",
  ].map((sql) => [sql, query(sql), ["warning laminardb/unplannable-query"], REFUSED]),
  ["a name in another case", query("SELECT id FROM ORDERS"), ["error graph/unknown-reference"]],
  [
    "a name in lower case",
    source("Orders") + pipeline("p", "SELECT id FROM orders"),
    ["error graph/unknown-reference"],
    SILENT,
  ],
  ["two sources of one name", orders + orders, ["error laminardb/duplicate-name"]],
  [
    "a pipeline named as a source",
    query("SELECT id FROM orders") + pipeline("refunds", "SELECT id FROM orders"),
    ["error laminardb/duplicate-name"],
    SILENT,
  ],
  ["a sink named as its pipeline", query("SELECT id FROM orders") + sink("p", "p"), []],
  ["a sink on a source", orders + sink("out", "orders"), ["error laminardb/sink-input"]],
  ["a sink on nothing", orders + sink("out", "nothing"), ["error graph/unknown-reference"]],

  ["Kafka, by aliases", kafka(KAFKA), [], OFFLINE],
  [
    "Kafka without a group",
    kafka(KAFKA.replace("group_id", "group")),
    ["error laminardb/missing-property", UNREAD],
    OFFLINE,
  ],
  [
    "Kafka with an option that is gone",
    kafka(`${KAFKA}\n"broker.commit.interval.ms" = 5`),
    ["error laminardb/refused-property"],
    OFFLINE,
  ],
  ["Kafka with a file's format", kafka(KAFKA, 'format = "parquet"'), ["error schema/value"], OFFLINE],
  [
    "Kafka with a schema registry",
    kafka(`${KAFKA}\n"schema.registry.url" = "http://r"`, 'format = "avro"').replace(/schema =.*/, ""),
    [],
    OFFLINE,
  ],
  ["Kafka without columns", kafka(KAFKA).replace(/schema.*/, ""), ["error laminardb/columns"], OFFLINE],
  [
    "a file sink without a format",
    (query("SELECT id FROM orders") + sink("out", "p")).replace(/"format".*/, ""),
    ["error laminardb/missing-property"],
  ],
  ["a file source without a path", orders.replace("path", "dir"), ["error laminardb/missing-property", UNREAD]],
  ["a connector in capitals", generator("g").replace("generator", "GENERATOR"), []],
  ["an unknown connector", generator("g").replace("generator", "pulsar"), ["warning contract/plugin-missing"], REFUSED],
  ["a dotted key without quotes", `${generator("g")}max.rows = 5`, ["error laminardb/nested-property"], SILENT],
  [
    "a delivery guarantee",
    (query("SELECT id FROM orders") + sink("out", "p")).replace("[sink.p", 'delivery = "exactly_once"\n[sink.p'),
    ["warning laminardb/delivery"],
  ],

  ...[
    "decimal(10, 2)",
    "DOUBLE PRECISION",
    "CHARACTER VARYING(9)",
    "TIMESTAMP WITH TIME ZONE",
    "TIMESTAMPTZ",
    "ARRAY<INT>",
    "UUID",
  ].map((type) => [`the type ${type}`, typed(type), []]),
  ...["INT64", "FLOAT8", "DATETIME", "LONG", "INT UNSIGNED", "INT[]", "ARRAY", "ARRAY<LONG>", "MAP<INT, INT>"].map(
    (type) => [`no type ${type}`, typed(type), ["error laminardb/column-type"]],
  ),
  [
    "a column twice",
    orders + orders.slice(orders.indexOf("[[source.schema]]")).split(/(?=\[\[)/)[0],
    ["error laminardb/duplicate-name"],
    SILENT,
  ],
  ["a watermark", timed("TIMESTAMP"), []],
  ["a watermark on nothing", timed("TIMESTAMP", 'column = "at"'), ["error laminardb/watermark"]],
  ["a watermark on text", timed("VARCHAR"), ["error laminardb/watermark"]],
  ["a watermark on an integer", timed("BIGINT"), ["warning laminardb/watermark"]],
  [
    "half a second's delay",
    timed("TIMESTAMP", 'column = "ts"\nmax_out_of_orderness = "500ms"'),
    ["warning laminardb/whole-seconds"],
  ],
  ["a lookup without columns", lookup("l", undefined, {}), ["error laminardb/columns"]],
  ["a lookup without a key", lookup("l", {}), ["error laminardb/primary-key"]],
  ["a lookup with two keys", lookup("l", { primary_key: ["id", "label"] }), ["error laminardb/primary-key"]],
  ["a lookup with another's key", lookup("l", { primary_key: ["code"] }), ["error laminardb/primary-key"]],
  ["an unknown strategy", lookup("l", { primary_key: ["id"], strategy: "eager" }), ["error schema/value"]],

  ...QUERIES.map((sql) => [sql, query(sql), []]),
  ...[
    "",
    "SELEC id FROM orders",
    "CREATE STREAM p AS SELECT id FROM orders",
    "SELECT 'id FROM orders",
    "SELECT (id FROM orders",
    "SELECT id) FROM orders",
    "SELECT id FROM orders /* soon",
    "SELECT id, FROM orders",
    "SELECT id FROM orders WHERE",
    "SELECT id FROM orders EMIT SOMETIMES",
    "SELECT id FROM orders; DORP STREAM p",
  ].map((sql) => [`no query "${sql}"`, query(sql), ["error laminardb/sql-syntax"]]),
  ...[
    "SELECT o.id FROM orders o JOIN refunds r ON o.id = r.id",
    "SELECT id FROM orders ORDER BY id",
    "SELECT o.id FROM orders o CROSS JOIN labels",
    "SELECT o.id FROM orders o JOIN (SELECT id FROM labels) l ON o.id = l.id",
    "SELECT SUM(id) OVER (ORDER BY ts ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS s FROM orders",
  ].map((sql) => [sql, query(sql), ["error laminardb/unbounded-query"]]),
  ...[
    "WITH c AS (SELECT id FROM nothing) SELECT id FROM c",
    "SELECT id FROM orders WHERE id IN (SELECT id FROM nothing)",
    "SELECT orders.id FROM orders, nothing",
  ].map((sql) => [sql, query(sql), ["error graph/unknown-reference"]]),
  ...["SELECT idd FROM orders", "SELECT SUM(o.total) AS t FROM orders o", "SELECT id FROM orders WHERE ID > 1"].map(
    (sql) => [sql, query(sql), ["warning laminardb/unknown-column"], REFUSED],
  ),
  ["an unknown stream option", query("SELECT id FROM orders WITH (retain = '1mb')"), ["error schema/value"]],
  [
    "a join of windows",
    orders +
      windowed("a", "orders") +
      windowed("b", "orders") +
      pipeline("p", "SELECT a.n FROM a JOIN b ON a.id = b.id"),
    [],
  ],
  [
    "a join of later windows",
    orders +
      pipeline("p", "SELECT a.n FROM a JOIN b ON a.id = b.id") +
      windowed("a", "orders") +
      windowed("b", "orders"),
    ["error laminardb/unbounded-query"],
  ],
  ["a forward reference", pipeline("top", "SELECT id FROM p") + query("SELECT id FROM orders"), []],
  ["a circle", orders + pipeline("a", "SELECT id FROM b") + pipeline("b", "SELECT id FROM a"), ["error graph/cycle"]],

  [
    "a pipeline between two statements",
    script(`${SCRIPTED}\nCREATE STREAM top AS SELECT id FROM p`) + pipeline("p", "SELECT id FROM raw"),
    [],
  ],
  [
    "a circle through a statement",
    script("CREATE STREAM a AS SELECT id FROM b") + pipeline("b", "SELECT id FROM a"),
    ["error graph/cycle"],
  ],
  ["a statement on nothing", script("CREATE STREAM a AS SELECT id FROM nothing"), ["error graph/unknown-reference"]],
  [
    "a scripted sink",
    script(`${SCRIPTED} CREATE SINK o FROM raw WHERE id > 1 INTO FILES (path = './o') FORMAT JSON`),
    [],
  ],
  [
    "a scripted source with options",
    script("CREATE SOURCE f FROM FILES (path = './in') FORMAT JSON SCHEMA (id INT NOT NULL)"),
    [],
  ],
  ...[
    ["INTO FILES (path = './o') FORMAT PARQUET", ["error schema/value"]],
    ["WITH ('connector' = 'files', 'path' = './o', 'format' = 'parquet')", ["error schema/value"]],
    ["INTO FILES (path = './o', format = 'Parquet')", []],
    ["INTO FILES (format = 'json') WITH ('path' = './o')", [MISSING, STRAY]],
    ["INTO FILES FORMAT JSON WITH ('path' = './o')", [MISSING, STRAY]],
    ["INTO FILES (path = './o', format = 'json') WITH ('mode' = 'upsert')", [STRAY]],
    ["WITH (CONNECTOR = 'filez', path = './o')", ["warning contract/plugin-missing"], REFUSED],
    ["WITH ('connector' = 'files', 'path' = './o', 'FORMAT' = 'json', 'BUFFER_SIZE' = '1024')", []],
    ["INTO FILES (path = './o', format = 'json', mode = 'Append')", ["error schema/value"]],
    ["INTO FILES (path = './o', format = '')", ["error schema/value"]],
  ].map(([rest, ...verdict]) => [`a sink ${rest}`, script(`${SCRIPTED} CREATE SINK o FROM raw ${rest}`), ...verdict]),
  ...[
    [") FORMAT AVRO WITH ('schema.registry.url' = 'http://127.0.0.1:1')", [MISSING]],
    [", format = '${FORMAT:-avro}')", ["warning laminardb/missing-property"], REFUSED],
  ].map(([rest, ...verdict]) => [
    `a Kafka source that ends in ${rest}`,
    script(`CREATE SOURCE k (id INT) FROM KAFKA (brokers = '127.0.0.1:1', topic = 't', group_id = 'g'${rest}`),
    ...verdict,
  ]),
  ...[
    ["missing-property", kafka(KAFKA, 'format = "${FORMAT:-avro}"')],
    ["storage", '[state]\nbackend = "${BACKEND:-object_store}"\nurl = "file:///state"\ninstance_id = "a"'],
    ["cluster", CLUSTER.replace('"cluster"', '"${MODE:-cluster}"').replace("[coordination]", "")],
    ["address", server('pgwire_bind = "${HOST:-0.0.0.0}:5433"')],
  ].map(([rule, text]) => [`${rule} by a fallback`, text, [`warning laminardb/${rule}`], OFFLINE]),
  ["a scripted column type", script("CREATE SOURCE f (id LONG)"), ["error laminardb/column-type"]],
  [
    "a missing semicolon",
    script(`${SCRIPTED.slice(0, -1)}\nCREATE STREAM a AS SELECT id FROM raw`),
    ["error laminardb/sql-syntax"],
    SILENT,
  ],
  ["a misspelled sort", script("CREATE STRAEM a AS SELECT 1"), ["error laminardb/sql-syntax"]],
  ["a statement twice", script(SCRIPTED + SCRIPTED), ["error laminardb/duplicate-name"]],
  ["a statement replaced", script(SCRIPTED + SCRIPTED.replace("CREATE", "CREATE OR REPLACE")), []],
];
