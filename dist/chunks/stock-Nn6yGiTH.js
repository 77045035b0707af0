// src/systems/laminardb/review/connectors/connector.ts
const GUARANTEES = "at-least-once exactly-once";
const EXACTLY_ONCE = { "delivery.guarantee": "exactly-once" };
function together(one, other) {
	return [{
		when: { [one]: "*" },
		needs: other
	}, {
		when: { [other]: "*" },
		needs: one
	}];
}
function wordsOf(list = "") {
	return list.match(/\S+/g) ?? [];
}

// src/systems/laminardb/review/connectors/databases.ts
const CDC = `host port database username password ssl.mode snapshot.mode table.include table.exclude poll.timeout.ms
  max.poll.records`;
const BUFFERING = "max.buffered.events backpressure.high.watermark";
const POSTGRES_SSL = "disable off prefer require verify-ca verify-full";
const MONGODB = "connection.uri database collection";
const sources$1 = {
	"postgres-cdc": {
		listed: `${CDC} slot.name publication keepalive.interval.ms start.lsn ssl.ca.cert.path ssl.client.cert.path
      ssl.client.key.path ssl.sni.hostname`,
		unlisted: BUFFERING,
		choices: {
			"ssl.mode": POSTGRES_SSL,
			"snapshot.mode": "initial never always"
		},
		defaults: { "ssl.mode": "prefer" },
		unfinished: { "ssl.mode": "prefer require verify-ca verify-full" },
		demands: [
			{ needs: "host database slot.name publication" },
			{
				when: { "ssl.mode": "verify-ca verify-full" },
				needs: "ssl.ca.cert.path"
			},
			...together("ssl.client.cert.path", "ssl.client.key.path")
		]
	},
	"mysql-cdc": {
		listed: `${CDC} server.id use.gtid gtid.set binlog.filename binlog.position database.filter heartbeat.interval.ms
      connect.timeout.ms read.timeout.ms`,
		unlisted: BUFFERING,
		spare: "password server.id",
		choices: { "snapshot.mode": "initial never always schema_only" },
		demands: [{ needs: "host username" }, {
			when: {
				"use.gtid": "false",
				"binlog.position": "*"
			},
			needs: "binlog.filename"
		}]
	},
	"mongodb-cdc": {
		listed: `${MONGODB} full.document.mode split.large.events max.await.time.ms batch.size max.poll.records
      max.buffered.events`,
		demands: [{ needs: MONGODB }],
		unfinished: {}
	}
};
const sinks$1 = {
	"postgres-sink": {
		listed: `hostname port database username password schema.name table.name write.mode primary.key batch.size
      flush.interval.ms pool.size connect.timeout.ms ssl.mode auto.create.table changelog.mode delivery.guarantee sink.id`,
		unlisted: "statement.timeout.ms",
		choices: {
			"write.mode": "append copy upsert insert",
			"ssl.mode": POSTGRES_SSL,
			"delivery.guarantee": GUARANTEES
		},
		defaults: { "write.mode": "append" },
		demands: [
			{ needs: "hostname database username table.name" },
			{
				when: { "write.mode": "upsert insert" },
				needs: "primary.key"
			},
			{
				when: { "write.mode": "append copy" },
				refuses: "changelog.mode=true"
			}
		]
	},
	"mongodb-sink": {
		listed: `${MONGODB} batch.size flush.interval.ms ordered write.mode write.mode.key_fields write.mode.upsert_on_missing
      write_concern.journal write_concern.timeout_ms timeseries.time_field timeseries.meta_field timeseries.granularity
      timeseries.bucket_max_span_seconds timeseries.bucket_rounding_seconds timeseries.expire_after_seconds`,
		choices: { "write.mode": "insert upsert replace cdc_replay" },
		demands: [
			{ needs: MONGODB },
			{
				when: { "write.mode": "upsert" },
				needs: "write.mode.key_fields"
			},
			{
				when: { "write.mode": "upsert replace cdc_replay" },
				refuses: "timeseries.time_field"
			},
			{
				when: {
					"timeseries.time_field": "*",
					"timeseries.granularity": "custom"
				},
				needs: "timeseries.bucket_max_span_seconds timeseries.bucket_rounding_seconds"
			}
		]
	}
};

// src/systems/laminardb/review/connectors/kafka.ts
const LISTED$2 = `bootstrap.servers topic format security.protocol sasl.mechanism sasl.username sasl.password ssl.ca.location
  ssl.certificate.location ssl.key.location ssl.key.password schema.registry.url schema.registry.username
  schema.registry.password schema.registry.ssl.ca.location schema.compatibility`;
const FORMATS = "json csv raw bytes avro confluent-avro";
const WITH_PASSWORD = "PLAIN SCRAM-SHA-256 SCRAM-SHA-512";
const CHOICES$1 = {
	"security.protocol": "plaintext ssl sasl_plaintext sasl_ssl",
	"sasl.mechanism": `${WITH_PASSWORD} GSSAPI KERBEROS OAUTHBEARER OAUTH`
};
const DEMANDS$1 = [
	{
		when: { format: "avro confluent-avro" },
		needs: "schema.registry.url"
	},
	{
		when: { "security.protocol": "sasl_plaintext sasl_ssl" },
		needs: "sasl.mechanism"
	},
	{
		when: { "sasl.mechanism": WITH_PASSWORD },
		needs: "sasl.username sasl.password"
	}
];
const source$2 = {
	listed: `${LISTED$2} group.id topic.pattern startup.mode startup.specific.offsets startup.timestamp.ms auto.offset.reset
    isolation.level max.poll.records partition.assignment.strategy session.timeout.ms heartbeat.interval.ms
    queued.max.messages.kbytes fetch.min.bytes fetch.max.bytes fetch.max.wait.ms max.partition.fetch.bytes
    include.metadata include.headers idle.timeout.ms enable.watermark.tracking backpressure.high.watermark
    backpressure.low.watermark max.deser.error.rate schema.registry.ssl.certificate.location
    schema.registry.ssl.key.location schema.evolution.strategy`,
	unlisted: `kafka.* schema.registry.subject.name.strategy schema.registry.record.name schema.registry.discovery.timeout.ms
    max.poll.interval.ms broker.commit.on.checkpoint broker.commit.interval.ms reader.channel.capacity`,
	choices: {
		...CHOICES$1,
		format: `${FORMATS} debezium debezium-json`,
		"isolation.level": "read_committed read_uncommitted"
	},
	demands: [
		{
			needs: "bootstrap.servers group.id topic|topic.pattern",
			refuses: "broker.commit.interval.ms"
		},
		...DEMANDS$1,
		...together("schema.registry.username", "schema.registry.password"),
		{
			when: { "schema.registry.subject.name.strategy": "record-name topic-record-name RecordNameStrategy TopicRecordNameStrategy" },
			needs: "schema.registry.record.name"
		}
	]
};
const sink$2 = {
	listed: `${LISTED$2} delivery.guarantee transactional.id transaction.timeout.ms acks max.in.flight.requests
    delivery.timeout.ms key.column partitioner linger.ms batch.size batch.num.messages compression.type dlq.topic
    flush.batch.size`,
	unlisted: "kafka.*",
	choices: {
		...CHOICES$1,
		format: FORMATS,
		"delivery.guarantee": GUARANTEES,
		"compression.type": "none gzip snappy lz4 zstd zstandard",
		partitioner: "key-hash hash round-robin sticky"
	},
	demands: [{ needs: "bootstrap.servers topic" }, ...DEMANDS$1]
};

// src/systems/laminardb/review/connectors/lakehouse.ts
const DELTA = "table.path catalog.type catalog.database catalog.name catalog.schema catalog.workspace_url catalog.access_token";
const CATALOGS = { "catalog.type": "none glue unity" };
const UNITY = { "catalog.type": "unity" };
const DELTA_DEMANDS = [
	{ needs: "table.path" },
	{
		when: { "catalog.type": "glue" },
		needs: "catalog.database"
	},
	{
		when: UNITY,
		needs: "catalog.workspace_url catalog.access_token"
	}
];
const ICEBERG = "catalog.uri warehouse namespace table.name";
const iceberg = {
	unlisted: "storage.type catalog.property.*",
	choices: { "catalog.type": "rest" },
	demands: [{ needs: ICEBERG }]
};
const sources = {
	"delta-lake": {
		listed: `${DELTA} starting.version poll.interval.ms read.mode partition.filter schema.evolution.action cdf.enabled`,
		unlisted: "storage.*",
		choices: {
			...CATALOGS,
			"read.mode": "snapshot batch incremental streaming stream"
		},
		demands: [...DELTA_DEMANDS, {
			when: UNITY,
			needs: "catalog.name catalog.schema"
		}]
	},
	iceberg: {
		...iceberg,
		listed: `${ICEBERG} catalog.type poll.interval.ms snapshot.id select.columns`
	}
};
const sinks = {
	"delta-lake": {
		listed: `${DELTA} partition.columns target.file.size max.buffer.records max.buffer.duration.ms checkpoint.interval
      schema.evolution write.mode merge.key.columns delivery.guarantee compaction.enabled compaction.z-order.columns
      compaction.target-file-size compaction.min-files compaction.check-interval.ms vacuum.retention.hours writer.id
      catalog.storage.location max.commit.retries`,
		unlisted: `storage.* write.timeout.ms parquet.compression parquet.compression.level parquet.compaction.compression.level
      parquet.dictionary.enabled parquet.statistics parquet.bloom.filter.columns parquet.bloom.filter.fpp
      parquet.bloom.filter.ndv parquet.max.row.group.size`,
		choices: {
			...CATALOGS,
			"write.mode": "append overwrite upsert merge",
			"delivery.guarantee": GUARANTEES
		},
		demands: [
			...DELTA_DEMANDS,
			{
				when: { "write.mode": "upsert merge" },
				needs: "merge.key.columns"
			},
			{
				when: EXACTLY_ONCE,
				needs: "writer.id"
			},
			{
				when: {
					...UNITY,
					"catalog.storage.location": "*"
				},
				needs: "catalog.name catalog.schema"
			}
		]
	},
	iceberg: {
		...iceberg,
		listed: `${ICEBERG} catalog.type compression auto.create writer.id`
	}
};

// src/systems/laminardb/review/connectors/nats.ts
const LISTED$1 = `servers mode stream subject format auth.mode user password token creds.file tls.enabled tls.ca.location
  tls.cert.location tls.key.location`;
const CHOICES = {
	mode: "jetstream core",
	"auth.mode": "none user_pass token creds_file"
};
const defaults = {
	mode: "jetstream",
	"auth.mode": "none"
};
const DEMANDS = [
	{ needs: "servers" },
	{
		when: { "auth.mode": "none" },
		refuses: "user password token creds.file"
	},
	{
		when: { "auth.mode": "user_pass" },
		needs: "user password"
	},
	{
		when: { "auth.mode": "token" },
		needs: "token"
	},
	{
		when: { "auth.mode": "creds_file" },
		needs: "creds.file"
	},
	...together("tls.cert.location", "tls.key.location")
];
const source$1 = {
	listed: `${LISTED$1} consumer subject.filters deliver.policy start.sequence start.time ack.policy ack.wait.ms max.deliver
    max.ack.pending fetch.batch fetch.max.wait.ms fetch.error.threshold lag.poll.interval.ms queue.group`,
	choices: {
		...CHOICES,
		format: "json csv raw bytes debezium debezium-json",
		"deliver.policy": "all new by_start_sequence by_start_time",
		"ack.policy": "explicit none"
	},
	defaults,
	demands: [
		...DEMANDS,
		{ needs: "subject|subject.filters" },
		{
			when: { mode: "core" },
			needs: "subject"
		},
		{
			when: { mode: "jetstream" },
			needs: "stream consumer"
		},
		{
			when: {
				mode: "jetstream",
				"deliver.policy": "by_start_sequence"
			},
			needs: "start.sequence"
		},
		{
			when: {
				mode: "jetstream",
				"deliver.policy": "by_start_time"
			},
			needs: "start.time"
		}
	]
};
const sink$1 = {
	listed: `${LISTED$1} subject.column expected.stream delivery.guarantee dedup.id.column min.duplicate.window.ms max.pending
    ack.timeout.ms header.columns`,
	choices: {
		...CHOICES,
		format: "json csv raw bytes",
		"delivery.guarantee": GUARANTEES
	},
	defaults,
	demands: [
		...DEMANDS,
		{ needs: "subject|subject.column" },
		{
			when: { subject: "*" },
			refuses: "subject.column"
		},
		{
			when: EXACTLY_ONCE,
			needs: "stream dedup.id.column"
		},
		{
			when: { mode: "core" },
			refuses: "delivery.guarantee=exactly-once"
		}
	]
};

// src/systems/laminardb/review/connectors/websocket.ts
const LISTED = "mode format url bind.address max.connections ping.interval.ms ping.timeout.ms auth.type auth.token";
const UNLISTED = "path auth.username auth.password auth.api.key auth.secret";
const demands = [
	{
		when: { mode: "client" },
		needs: "url"
	},
	{
		when: { mode: "server" },
		needs: "bind.address"
	},
	{
		when: { "auth.type": "bearer" },
		needs: "auth.token"
	},
	{
		when: { "auth.type": "basic" },
		needs: "auth.username auth.password"
	},
	{
		when: { "auth.type": "hmac" },
		needs: "auth.api.key auth.secret"
	}
];
const source = {
	listed: `${LISTED} subscribe.message reconnect.enabled reconnect.initial.delay.ms reconnect.max.delay.ms on.backpressure
    max.message.size event.time.format`,
	unlisted: `${UNLISTED} reconnect.max.retries json.path json.column.* json.explode schema.enforcement nested.as.jsonb`,
	choices: {
		mode: "client server",
		format: "json jsonlines binary csv",
		"auth.type": "bearer basic hmac",
		"on.backpressure": "block drop drop_newest"
	},
	defaults: { mode: "client" },
	demands,
	unfinished: { mode: "server" }
};
const sink = {
	listed: `${LISTED} per.client.buffer slow.client.policy replay.buffer.size`,
	unlisted: `${UNLISTED} slow.client.threshold.pct buffer.on.disconnect batch.max.size batch.interval.ms`,
	choices: {
		mode: "server client",
		format: "json jsonlines arrow_ipc binary"
	},
	defaults: { mode: "server" },
	demands,
	unfinished: { mode: "client" }
};

// src/systems/laminardb/review/connectors/stock.ts
const FILE_FORMATS = "json jsonl ndjson json_lines csv tsv text txt plain parquet parq arrow ipc arrow_ipc";
const STOCK = {
	source: {
		kafka: source$2,
		nats: source$1,
		websocket: source,
		files: {
			listed: "path format glob_pattern",
			unlisted: `poll_interval stabilisation_delay max_files_per_poll include_metadata allow_overwrites max_file_bytes
        manifest_retention_count manifest_retention_age_days csv.delimiter csv.has_header`,
			choices: { format: FILE_FORMATS },
			spelling: { format: "any-case" },
			demands: [{ needs: "path" }]
		},
		generator: {
			listed: "rows.per.second batch.max.size max.rows",
			demands: []
		},
		otel: {
			listed: "port bind.address signals batch_size channel_capacity",
			unlisted: "bind_address signal batch.size channel.capacity",
			choices: { signals: "traces trace metrics metric logs log" },
			demands: []
		},
		...sources,
		...sources$1
	},
	sink: {
		kafka: sink$2,
		nats: sink$1,
		websocket: sink,
		files: {
			listed: "path format mode prefix",
			unlisted: "max_file_size compression max_epoch_batches",
			choices: {
				format: FILE_FORMATS,
				mode: "rolling append"
			},
			spelling: {
				format: "any-case",
				mode: "exact"
			},
			demands: [{ needs: "path format" }]
		},
		...sinks,
		...sinks$1
	}
};
const LOOKUPS = wordsOf("postgres postgresql postgres-cdc mysql mysql-cdc mongodb delta deltalake delta-lake iceberg static memory");
const ALIASES = /* @__PURE__ */ new Map([
	["brokers", "bootstrap.servers"],
	["group_id", "group.id"],
	["offset_reset", "auto.offset.reset"]
]);
function canonicalId(connector) {
	return connector.toLowerCase().replaceAll("_", "-");
}
function canonicalKey(option) {
	return ALIASES.get(option) ?? option;
}
function stockIds(sort) {
	return sort === "lookup" ? LOOKUPS : STOCK[sort] && Object.keys(STOCK[sort]);
}
function stockConnector(sort, id) {
	const connectors = STOCK[sort] ?? {};
	return Object.hasOwn(connectors, id) ? connectors[id] : void 0;
}

export { wordsOf as a, stockIds as i, canonicalKey as n, stockConnector as r, canonicalId as t };