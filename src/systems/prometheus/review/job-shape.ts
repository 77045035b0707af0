import type { FindingLog } from "../../../syntax/finding.ts";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { boolean, type Fields, list, map, number, required, type Shape, withDefault } from "../../../syntax/shape.ts";
import { client } from "./client.ts";
import { discovery } from "./discovery-shape.ts";
import { duration } from "./duration.ts";
import { count, each, nonEmpty, string } from "./loader.ts";
import { relabeling } from "./relabel.ts";

/** What a job takes from `global` unless it sets its own. */
export const inherited: Fields = {
  ...each("scrape_interval scrape_timeout", duration),
  ...each("sample_limit target_limit keep_dropped_targets", count),
  ...each("label_limit label_name_length_limit label_value_length_limit", count),
  ...each("body_size_limit scrape_failure_log_file metric_name_validation_scheme metric_name_escaping_scheme", string),
  ...each("scrape_native_histograms always_scrape_classic_histograms convert_classic_histograms_to_nhcb", boolean),
  extra_scrape_metrics: boolean,
  scrape_protocols: list(string),
};

export const job: Shape = client(
  {
    job_name: required(nonEmpty),
    metrics_path: withDefault(string, "/metrics"),
    scheme: withDefault(string, "http"),
    honor_labels: withDefault(boolean, false),
    ...each("honor_timestamps follow_redirects enable_http2", withDefault(boolean, true)),
    ...each("track_timestamps_staleness enable_compression scrape_classic_histograms", boolean),
    params: map(list(string)),
    fallback_scrape_protocol: string,
    native_histogram_bucket_limit: count,
    native_histogram_min_bucket_factor: number(),
    ...each("relabel_configs metric_relabel_configs", relabeling),
    ...inherited,
    ...discovery,
  },
  checkStaticTargets,
);

/** A URL is fine where relabeling may turn it into a parameter, as it does for the blackbox exporter. */
export function checkStaticTargets(holder: Node, log: FindingLog): void {
  if (itemsOf(child(holder, "relabel_configs")).length > 0) return;
  for (const target of itemsOf(child(holder, "static_configs")).flatMap((group) => itemsOf(child(group, "targets")))) {
    if (!textOf(target)?.includes("/")) continue;
    const message = "A target is a host and a port, without a scheme or a path. Set those in keys of their own.";
    log.error("prometheus/invalid-target", target, message);
  }
}
