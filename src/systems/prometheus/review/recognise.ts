// What a file is, by its text. The text need not parse, or a mistake would hide its file.

import type { Resemblance } from "../../../model/kind.ts";
import type { Files } from "../../../snapshot/files.ts";
import { formatOf } from "../../../syntax/dialect.ts";
import { type Embedding, looksLikeManifest, resourcesIn } from "../../../syntax/embedded.ts";
import { child, textOf } from "../../../syntax/node.ts";
import type { Source } from "../../../syntax/source.ts";
import { nameOf } from "../../../util/paths.ts";
import { closest } from "../../../util/words.ts";
import { CONFIG_FIELDS } from "./config-shape.ts";
import { DIALECT } from "./loader.ts";
import { neighbourTest } from "./neighbours.ts";

/** The name comes first and the look back second, as that lets a search skip through a large file. */
function key(names: string): RegExp {
  const spelt = `(?:${names})["']?[ \\t]*:`;
  return new RegExp(`${spelt}(?<=(?:^[ \\t-]*|[{,] ?)["']?${spelt})`, "m");
}

const GROUPS = key("groups");
const RULES = key("rules");
const NAMED_RULE = key("alert|record");
const EXPR = key("expr");
const JOB = key("job_name");
const SOURCES = /(scrape|static|_sd)_configs["']?[ \t]*:/;
/** A key that groups without any rule do not have. */
const BEYOND_A_GROUP = /^[ \t-]*(?!(groups|name|interval|rules):)\w+:/m;
const GRAFANA = key("orgId|datasourceUid|noDataState");
const PROMTAIL = key("pipeline_stages|__path__");
const VMALERT =
  /^[ \t-]*(concurrency|eval_(offset|delay|alignment)|notifier_headers|extra_filter_labels|update_entries_limit):|^[ -]{0,4}(type: *["']?(prometheus|graphite|vlogs)\b|tenant:|params:|headers:)/m;
const RESOURCE = /(^kind|"kind"): *["']?PrometheusRule\b/m;
const CONFIG_MAP = /(^kind|"kind"): *["']?ConfigMap\b/m;
const RULE_WORDS = "groups namespace name interval rules alert record expr for labels annotations".split(" ");
export const CONFIG_KEYS = Object.keys(CONFIG_FIELDS);

export const EMBEDDING: Embedding = {
  paths: { "monitoring.coreos.com/PrometheusRule": ["spec"] },
  isWanted: (name, text, resource) =>
    !/vmalert|vmagent/.test(textOf(child(resource, "metadata", "name")) ?? "") &&
    (isConfigText(name, text) || mayBeRuleText(text)),
  dialect: DIALECT,
};

export function hasConfigName(file: string): boolean {
  return /^prometheus\.ya?ml$/i.test(nameOf(file));
}

export function isForVmalert(text: string): boolean {
  return VMALERT.test(text) && rootKeysOf(text).join() === "groups";
}

/** The keys that are not indented, or else indented as the first line is, or the first key of a map in braces. */
function rootKeysOf(text: string): string[] {
  const [, margin = "", first = ""] = /^([ \t]*)(?![\s#%]|---|\{[{%]|<[%<])(.*)/m.exec(text) ?? [];
  if (first.startsWith("{")) return /^[ \t]*\{\s*["']?(\w+)/m.exec(text)?.slice(1) ?? [];
  const indent = /^\w+:/m.test(text) ? "" : margin;
  return Array.from(
    text.matchAll(new RegExp(`^${indent}["']?(\\w[\\w./-]*)["']?[ \\t]*:`, "gm")),
    ([, name]) => name as string,
  );
}

export function mentionsRules(text: string): boolean {
  const count = (...marks: RegExp[]): number => marks.filter((mark) => mark.test(text)).length;
  const own = count(NAMED_RULE, EXPR);
  if (own === 2) return true;
  return count(GROUPS, RULES) === 2 && (own === 1 ? !GRAFANA.test(text) : !BEYOND_A_GROUP.test(text));
}

/** Sure by itself: it has `groups`, with rules, and at most Mimir's `namespace` besides. */
function isRuleText(text: string): boolean {
  const keys = NAMED_RULE.test(text) && mentionsRules(text) ? rootKeysOf(text) : [];
  return keys.includes("groups") && keys.every((name) => /^(groups|namespace)$/.test(name)) && !isForVmalert(text);
}

/** Other programs have an `alerting` or a `remote_write` too, so without the name it takes jobs or rules. */
export function isConfigText(file: string, text: string): boolean {
  const isNamed = hasConfigName(file);
  if (!isNamed && !/scrape_config|rule_files/.test(text)) return false;
  const keys = rootKeysOf(text);
  const known = keys.flatMap((name) => (CONFIG_KEYS.includes(name) ? name : (closest(name, CONFIG_KEYS, 1) ?? [])));
  if (PROMTAIL.test(text) || /^[^#\n]*%\{\w+\}/m.test(text)) return false;
  if (!isNamed) return known.length === keys.length && known.some((name) => /^(scrape_config|rule_files)/.test(name));
  if (known.includes("scrape_configs") || !/^(?![ \t]*(#|---|\r?$))/m.test(text)) return true;
  return (
    known.length > 0 && known.length * 2 >= keys.length && !keys.some((name) => /^(tests|route|server)$/.test(name))
  );
}

const hasRuleFileBeside = neighbourTest(isRuleText);
export const hasVmalertFileBeside = neighbourTest(isForVmalert);

/** It has the words of rules, perhaps misspelt or in another order, and they are not inside something else. */
function mayBeRuleText(text: string): boolean {
  if (!mentionsRules(text) || isForVmalert(text) || looksLikeManifest(text)) return false;
  const keys = rootKeysOf(text);
  const isOurs = (name: string): boolean => RULE_WORDS.includes(name) || closest(name, RULE_WORDS, 2) !== undefined;
  return (keys.includes("groups") && !keys.includes("apiVersion")) || keys.every(isOurs);
}

/** What may be rules is a mistake beside a rule file, and elsewhere a fragment. */
export async function isRuleFile(files: Files, path: string, text: string): Promise<boolean> {
  return isRuleText(text) || (mayBeRuleText(text) && hasRuleFileBeside(files, path));
}

function mayEmbed(text: string): boolean {
  if (!/PrometheusRule|ConfigMap/.test(text) || !looksLikeManifest(text)) return false;
  return (
    text.includes("PrometheusRule") ||
    (text.includes("expr") && text.includes("rules")) ||
    text.includes("scrape_configs")
  );
}

/** Whether it is a Kubernetes manifest that holds rules or a config. */
export async function isManifest(files: Files, path: string, text: string): Promise<boolean> {
  if (!mayEmbed(text)) return false;
  const parsed = await files.parse(path, DIALECT);
  if (!parsed.readable) return (RESOURCE.test(text) || CONFIG_MAP.test(text)) && !PROMTAIL.test(text);
  return (await resourcesIn(parsed, EMBEDDING)).some(({ documents }) => documents.length > 0);
}

export function resembles({ file, text }: Source): Resemblance | undefined {
  // The OpenTelemetry Collector and Promtail borrow the form of a job.
  const hasJobs = JOB.test(text) && SOURCES.test(text) && !PROMTAIL.test(text) && !/^[ \t]*receivers:/m.test(text);
  const isResource = RESOURCE.test(text);
  if (!hasJobs && !isResource && !mentionsRules(text)) return undefined;
  if (isRuleText(text) || isConfigText(file, text) || isResource || CONFIG_MAP.test(text)) return {};
  if (isForVmalert(text)) return { obstacle: "it has keys that only vmalert takes" };
  // Grafana's dashboards have an `alert` and an `expr` too.
  if (formatOf(file) === "json") return undefined;
  return { obstacle: `it is a fragment, whose ${hasJobs ? "jobs" : "rules"} another program puts in place` };
}
