import { type Connectors, GUARANTEES, together } from "./connector.ts";

const CDC = `host port database username password ssl.mode snapshot.mode table.include table.exclude poll.timeout.ms
  max.poll.records`;
const BUFFERING = "max.buffered.events backpressure.high.watermark";
const POSTGRES_SSL = "disable off prefer require verify-ca verify-full";
const MONGODB = "connection.uri database collection";

export const sources: Connectors = {
  "postgres-cdc": {
    listed: `${CDC} slot.name publication keepalive.interval.ms start.lsn ssl.ca.cert.path ssl.client.cert.path
      ssl.client.key.path ssl.sni.hostname`,
    unlisted: BUFFERING,
    choices: { "ssl.mode": POSTGRES_SSL, "snapshot.mode": "initial never always" },
    defaults: { "ssl.mode": "prefer" },
    unfinished: { "ssl.mode": "prefer require verify-ca verify-full" },
    demands: [
      { needs: "host database slot.name publication" },
      { when: { "ssl.mode": "verify-ca verify-full" }, needs: "ssl.ca.cert.path" },
      ...together("ssl.client.cert.path", "ssl.client.key.path"),
    ],
  },
  "mysql-cdc": {
    listed: `${CDC} server.id use.gtid gtid.set binlog.filename binlog.position database.filter heartbeat.interval.ms
      connect.timeout.ms read.timeout.ms`,
    unlisted: BUFFERING,
    spare: "password server.id",
    choices: { "snapshot.mode": "initial never always schema_only" },
    demands: [
      { needs: "host username" },
      { when: { "use.gtid": "false", "binlog.position": "*" }, needs: "binlog.filename" },
    ],
  },
  "mongodb-cdc": {
    listed: `${MONGODB} full.document.mode split.large.events max.await.time.ms batch.size max.poll.records
      max.buffered.events`,
    demands: [{ needs: MONGODB }],
    unfinished: {},
  },
};

export const sinks: Connectors = {
  "postgres-sink": {
    listed: `hostname port database username password schema.name table.name write.mode primary.key batch.size
      flush.interval.ms pool.size connect.timeout.ms ssl.mode auto.create.table changelog.mode delivery.guarantee sink.id`,
    unlisted: "statement.timeout.ms",
    choices: { "write.mode": "append copy upsert insert", "ssl.mode": POSTGRES_SSL, "delivery.guarantee": GUARANTEES },
    defaults: { "write.mode": "append" },
    demands: [
      { needs: "hostname database username table.name" },
      { when: { "write.mode": "upsert insert" }, needs: "primary.key" },
      { when: { "write.mode": "append copy" }, refuses: "changelog.mode=true" },
    ],
  },
  "mongodb-sink": {
    listed: `${MONGODB} batch.size flush.interval.ms ordered write.mode write.mode.key_fields write.mode.upsert_on_missing
      write_concern.journal write_concern.timeout_ms timeseries.time_field timeseries.meta_field timeseries.granularity
      timeseries.bucket_max_span_seconds timeseries.bucket_rounding_seconds timeseries.expire_after_seconds`,
    choices: { "write.mode": "insert upsert replace cdc_replay" },
    demands: [
      { needs: MONGODB },
      { when: { "write.mode": "upsert" }, needs: "write.mode.key_fields" },
      { when: { "write.mode": "upsert replace cdc_replay" }, refuses: "timeseries.time_field" },
      {
        when: { "timeseries.time_field": "*", "timeseries.granularity": "custom" },
        needs: "timeseries.bucket_max_span_seconds timeseries.bucket_rounding_seconds",
      },
    ],
  },
};
