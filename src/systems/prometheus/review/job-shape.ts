import type { FindingLog } from "../../../syntax/finding.ts";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import {
  boolean,
  type Fields,
  list,
  map,
  number,
  object,
  required,
  type Shape,
  text,
  withDefault,
} from "../../../syntax/shape.ts";
import { client } from "./client.ts";
import { duration } from "./duration.ts";
import { block, count, each, labels, nonEmpty, string } from "./loader.ts";
import { relabeling } from "./relabel.ts";

const MECHANISMS = `aws azure consul digitalocean dns docker dockerswarm ec2 eureka gce hetzner http ionos kubernetes kuma
  lightsail linode marathon nerve nomad oci openstack outscale ovhcloud puppetdb scaleway serverset stackit triton uyuni
  vultr`;

const targetFile = text({
  verbatim: true,
  pattern: /^(?=[^*]*(\*[^/]*)?$).*\.(json|yml|yaml|JSON|YML|YAML)$/,
  expected: "a path that ends in .json, .yml or .yaml, with * in its last part only",
});

/** The ways in which a job or an Alertmanager finds its targets. */
export const discovery: Fields = {
  static_configs: list(block({ targets: list(string, { unordered: true }), labels })),
  file_sd_configs: list(block({ files: required(list(targetFile, { least: 1 })), refresh_interval: duration })),
  ...each(MECHANISMS.replace(/\w+/g, "$&_sd_configs"), list(object({ refresh_interval: duration }, { open: true }))),
};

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
