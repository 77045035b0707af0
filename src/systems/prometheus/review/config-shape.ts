import { boolean, type Fields, list, map, required, type Shape, text, withDefault } from "../../../syntax/shape.ts";
import { client, opaque } from "./client.ts";
import { discovery } from "./discovery-shape.ts";
import { duration } from "./duration.ts";
import { checkStaticTargets, inherited, job } from "./job-shape.ts";
import { block, count, each, labels, nonEmpty, string } from "./loader.ts";
import { relabeling } from "./relabel.ts";

const global = block({
  ...inherited,
  ...each("scrape_interval evaluation_interval", withDefault(duration, "1m")),
  rule_query_offset: duration,
  query_log_file: string,
  external_labels: labels,
});

const alertmanager = client(
  {
    scheme: withDefault(string, "http"),
    timeout: withDefault(duration, "10s"),
    ...each("path_prefix api_version", string),
    ...each("relabel_configs alert_relabel_configs", relabeling),
    sigv4: opaque,
    ...discovery,
  },
  checkStaticTargets,
);

const endpoint = { url: required(nonEmpty), name: string, headers: map(string) };

const remoteWrite = client({
  ...endpoint,
  remote_timeout: withDefault(duration, "30s"),
  write_relabel_configs: relabeling,
  protobuf_message: string,
  ...each("send_exemplars send_native_histograms round_robin_dns failed_request_logging", boolean),
  ...each("sigv4 azuread google_iam", opaque),
  queue_config: block({
    ...each("capacity max_shards min_shards max_samples_per_send", count),
    ...each("batch_send_deadline min_backoff max_backoff sample_age_limit", duration),
    retry_on_http_429: boolean,
  }),
  metadata_config: block({ send: boolean, send_interval: duration, max_samples_per_send: count }),
});

const remoteRead = client({
  ...endpoint,
  remote_timeout: withDefault(duration, "1m"),
  chunked_read_limit: count,
  required_matchers: map(string),
  ...each("read_recent filter_external_labels", boolean),
});

const glob = text({ verbatim: true, pattern: /^[^*]*(\*[^/]*)?$/, expected: "a path with * in its last part only" });

export const CONFIG_FIELDS: Fields = {
  global: withDefault(global, {}),
  ...each("rule_files scrape_config_files", list(glob, { unordered: true })),
  scrape_configs: list(job),
  alerting: block({ alert_relabel_configs: relabeling, alertmanagers: list(alertmanager) }),
  remote_write: list(remoteWrite),
  remote_read: list(remoteRead),
  ...each("storage tracing runtime otlp", opaque),
};

export const configShape: Shape = block(CONFIG_FIELDS);

/** A file that `scrape_config_files` names. */
export const jobsShape: Shape = block({ scrape_configs: list(job) });
