// A server reports its config as Go prints it again: defaults filled in, zero values left out, paths made absolute and
// secrets hidden. So the two are compared by meaning, in both directions.

import {
  child,
  entriesOf,
  isScalar,
  itemsOf,
  listNode,
  mapNode,
  type Node,
  scalar,
  textOf,
} from "../../../syntax/node.ts";
import { formatPath, type Path } from "../../../syntax/path.ts";
import { compareText } from "../../../util/collections.ts";
import { folderOf } from "../../../util/paths.ts";
import { code, codeList } from "../../../util/words.ts";
import { DEFAULT_INTERVAL, formatDuration, spanOf } from "../review/duration.ts";
import type { Expectation } from "./expectation.ts";
import { isSameValue, isZero } from "./reprinting.ts";
import type { Live } from "./server.ts";

/** Keys that no version fills in, so the server has them only if its file does. Any other may be a default. */
const NEVER_FILLED = new RegExp(
  `^(${[
    "\\w+_(configs|files?|ref)|files|targets|names|namespaces|selectors|alerting|alertmanagers|remote_(write|read)",
    "(sample|target|label|label_\\w+_length|body_size|native_histogram_bucket)_limit|keep_dropped_targets",
    "(external_)?labels|params|(http_)?headers|required_matchers|name|path_prefix|source_labels|target_label|modulus",
    "basic_auth|authorization|oauth2|sigv4|tls_config|username|password|credentials|proxy_url|no_proxy",
    "send_exemplars|send_native_histograms|read_recent|rule_query_offset|track_timestamps_staleness",
  ].join("|")})$`,
);
/** Neither is anything inside these. */
const EXACT_MAPS = /^((external_)?labels|params|(http_)?headers|required_matchers|tls_config|basic_auth)$/;

const DEFAULT_TIMEOUT = 10_000;

/** How the live config differs from the expected one, in a sentence that quotes no value. */
export function configDifference(expectation: Expectation, { config, configFile }: Live): string | undefined {
  const expected = expectation.config?.value;
  if (!expected) return undefined;
  const namesIn = (root: Node): Set<string> => new Set(itemsOf(child(root, "scrape_configs")).map(jobName));
  const [wanted, running] = [namesIn(expected), namesIn(config)];
  const missing = [...wanted].filter((name) => !running.has(name));
  if (missing.length > 0) return `It lacks the job ${codeList(missing, "and", 4)}.`;
  const extra = [...running].filter((name) => !wanted.has(name));
  if (extra.length > 0) return `It has the job ${codeList(extra, "and", 4)}, which the config does not.`;
  const path = firstDifference(byJobName(withInheritance(expected)), byJobName(config), [], folderOf(configFile));
  return path && `Its config differs at ${code(formatPath(path))}.`;
}

function jobName(job: Node): string {
  return textOf(child(job, "job_name")) ?? "";
}

function byJobName(config: Node): Node {
  const jobs = mapNode(itemsOf(child(config, "scrape_configs")).map((job) => [jobName(job), job]));
  return withEntries(config, { scrape_configs: jobs });
}

function withEntries(node: Node | undefined, entries: Record<string, Node | undefined>): Node {
  return mapNode(new Map([...entriesOf(node), ...Object.entries(entries)]));
}

/** Works out the intervals, timeouts and limits that the server copies into each job. */
function withInheritance(config: Node): Node {
  const span = (node: Node | undefined, key: string): number | undefined => spanOf(child(node, key));
  const timed = (node: Node | undefined, parent?: Node): Node => {
    const interval = span(node, "scrape_interval") ?? span(parent, "scrape_interval") ?? DEFAULT_INTERVAL;
    const timeout =
      span(node, "scrape_timeout") ?? Math.min(interval, span(parent, "scrape_timeout") ?? DEFAULT_TIMEOUT);
    return withEntries(node, { scrape_interval: printed(interval), scrape_timeout: printed(timeout) });
  };
  const written = child(config, "global");
  const global = withEntries(timed(written), { evaluation_interval: printed(evaluationInterval(config)) });
  const shared = [...entriesOf(global)].filter(([key]) => /_limit$|^keep_dropped|^scrape_failure/.test(key));
  const jobs = itemsOf(child(config, "scrape_configs")).map((job) =>
    withEntries(timed(job, global), Object.fromEntries(shared.filter(([key]) => isZero(child(job, key))))),
  );
  return withEntries(config, { global, scrape_configs: listNode(jobs) });
}

export function evaluationInterval(config: Node): number {
  return spanOf(child(config, "global", "evaluation_interval")) ?? DEFAULT_INTERVAL;
}

function printed(milliseconds: number): Node {
  return scalar(formatDuration(milliseconds));
}

/** The server turns the older ways to give a token into `authorization`. */
function modernised(node: Node): Node {
  const [credentials, credentials_file] = ["bearer_token", "bearer_token_file"].map((key) => child(node, key));
  if (isZero(credentials) && isZero(credentials_file)) return node;
  const authorization = withEntries(undefined, { credentials, credentials_file });
  return withEntries(node, { authorization, bearer_token: undefined, bearer_token_file: undefined });
}

function firstDifference(
  wanted: Node | undefined,
  live: Node | undefined,
  path: Path,
  folder: string,
): Path | undefined {
  const key = String(path.at(-1));
  const parent = String(path.at(-2));
  if (!wanted) return !isZero(live) && (NEVER_FILLED.test(key) || EXACT_MAPS.test(parent)) ? path : undefined;
  if (isZero(wanted) && isZero(live)) return undefined;
  if (isScalar(wanted)) return isSameValue(wanted, live, key, parent, folder) ? undefined : path;
  if (wanted.type === "map") {
    const isData = EXACT_MAPS.test(key) || key === "scrape_configs";
    const [ours, theirs] = [wanted, live].map((side) => entriesOf(side && !isData ? modernised(side) : side));
    for (const name of new Set([...(ours?.keys() ?? []), ...(theirs?.keys() ?? [])])) {
      const found = firstDifference(ours?.get(name), theirs?.get(name), [...path, name], folder);
      if (found) return found;
    }
    return undefined;
  }
  if (wanted.items.length !== itemsOf(live).length) return path;
  const [ours = [], theirs = []] = [wanted.items, itemsOf(live)].map((items) =>
    key === "targets" ? items.toSorted((a, b) => compareText(textOf(a) ?? "", textOf(b) ?? "")) : items,
  );
  for (const [index, item] of ours.entries()) {
    const found = firstDifference(item, theirs[index], [...path, index], folder);
    if (found) return found;
  }
  return undefined;
}
