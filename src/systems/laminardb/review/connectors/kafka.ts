import { type Connector, type Demand, GUARANTEES, together } from "./connector.ts";

const LISTED = `bootstrap.servers topic format security.protocol sasl.mechanism sasl.username sasl.password ssl.ca.location
  ssl.certificate.location ssl.key.location ssl.key.password schema.registry.url schema.registry.username
  schema.registry.password schema.registry.ssl.ca.location schema.compatibility`;
const FORMATS = "json csv raw bytes avro confluent-avro";
const WITH_PASSWORD = "PLAIN SCRAM-SHA-256 SCRAM-SHA-512";
const CHOICES = {
  "security.protocol": "plaintext ssl sasl_plaintext sasl_ssl",
  "sasl.mechanism": `${WITH_PASSWORD} GSSAPI KERBEROS OAUTHBEARER OAUTH`,
};
const DEMANDS: Demand[] = [
  { when: { format: "avro confluent-avro" }, needs: "schema.registry.url" },
  { when: { "security.protocol": "sasl_plaintext sasl_ssl" }, needs: "sasl.mechanism" },
  { when: { "sasl.mechanism": WITH_PASSWORD }, needs: "sasl.username sasl.password" },
];

export const source: Connector = {
  listed: `${LISTED} group.id topic.pattern startup.mode startup.specific.offsets startup.timestamp.ms auto.offset.reset
    isolation.level max.poll.records partition.assignment.strategy session.timeout.ms heartbeat.interval.ms
    queued.max.messages.kbytes fetch.min.bytes fetch.max.bytes fetch.max.wait.ms max.partition.fetch.bytes
    include.metadata include.headers idle.timeout.ms enable.watermark.tracking backpressure.high.watermark
    backpressure.low.watermark max.deser.error.rate schema.registry.ssl.certificate.location
    schema.registry.ssl.key.location schema.evolution.strategy`,
  unlisted: `kafka.* schema.registry.subject.name.strategy schema.registry.record.name schema.registry.discovery.timeout.ms
    max.poll.interval.ms broker.commit.on.checkpoint broker.commit.interval.ms reader.channel.capacity`,
  choices: {
    ...CHOICES,
    format: `${FORMATS} debezium debezium-json`,
    "isolation.level": "read_committed read_uncommitted",
  },
  demands: [
    { needs: "bootstrap.servers group.id topic|topic.pattern", refuses: "broker.commit.interval.ms" },
    ...DEMANDS,
    ...together("schema.registry.username", "schema.registry.password"),
    {
      when: {
        "schema.registry.subject.name.strategy":
          "record-name topic-record-name RecordNameStrategy TopicRecordNameStrategy",
      },
      needs: "schema.registry.record.name",
    },
  ],
};

export const sink: Connector = {
  listed: `${LISTED} delivery.guarantee transactional.id transaction.timeout.ms acks max.in.flight.requests
    delivery.timeout.ms key.column partitioner linger.ms batch.size batch.num.messages compression.type dlq.topic
    flush.batch.size`,
  unlisted: "kafka.*",
  choices: {
    ...CHOICES,
    format: FORMATS,
    "delivery.guarantee": GUARANTEES,
    "compression.type": "none gzip snappy lz4 zstd zstandard",
    partitioner: "key-hash hash round-robin sticky",
  },
  demands: [{ needs: "bootstrap.servers topic" }, ...DEMANDS],
};
