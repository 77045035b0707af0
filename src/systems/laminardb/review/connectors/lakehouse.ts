import { type Connectors, type Demand, EXACTLY_ONCE, GUARANTEES } from "./connector.ts";

const DELTA =
  "table.path catalog.type catalog.database catalog.name catalog.schema catalog.workspace_url catalog.access_token";
const CATALOGS = { "catalog.type": "none glue unity" };
const UNITY = { "catalog.type": "unity" };
const DELTA_DEMANDS: Demand[] = [
  { needs: "table.path" },
  { when: { "catalog.type": "glue" }, needs: "catalog.database" },
  { when: UNITY, needs: "catalog.workspace_url catalog.access_token" },
];
const ICEBERG = "catalog.uri warehouse namespace table.name";
const iceberg = {
  unlisted: "storage.type catalog.property.*",
  choices: { "catalog.type": "rest" },
  demands: [{ needs: ICEBERG }],
};

export const sources: Connectors = {
  "delta-lake": {
    listed: `${DELTA} starting.version poll.interval.ms read.mode partition.filter schema.evolution.action cdf.enabled`,
    unlisted: "storage.*",
    choices: { ...CATALOGS, "read.mode": "snapshot batch incremental streaming stream" },
    demands: [...DELTA_DEMANDS, { when: UNITY, needs: "catalog.name catalog.schema" }],
  },
  iceberg: { ...iceberg, listed: `${ICEBERG} catalog.type poll.interval.ms snapshot.id select.columns` },
};

export const sinks: Connectors = {
  "delta-lake": {
    listed: `${DELTA} partition.columns target.file.size max.buffer.records max.buffer.duration.ms checkpoint.interval
      schema.evolution write.mode merge.key.columns delivery.guarantee compaction.enabled compaction.z-order.columns
      compaction.target-file-size compaction.min-files compaction.check-interval.ms vacuum.retention.hours writer.id
      catalog.storage.location max.commit.retries`,
    unlisted: `storage.* write.timeout.ms parquet.compression parquet.compression.level parquet.compaction.compression.level
      parquet.dictionary.enabled parquet.statistics parquet.bloom.filter.columns parquet.bloom.filter.fpp
      parquet.bloom.filter.ndv parquet.max.row.group.size`,
    choices: { ...CATALOGS, "write.mode": "append overwrite upsert merge", "delivery.guarantee": GUARANTEES },
    demands: [
      ...DELTA_DEMANDS,
      { when: { "write.mode": "upsert merge" }, needs: "merge.key.columns" },
      { when: EXACTLY_ONCE, needs: "writer.id" },
      { when: { ...UNITY, "catalog.storage.location": "*" }, needs: "catalog.name catalog.schema" },
    ],
  },
  iceberg: { ...iceberg, listed: `${ICEBERG} catalog.type compression auto.create writer.id` },
};
