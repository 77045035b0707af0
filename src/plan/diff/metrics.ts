// The results of a batch pipeline that differ between two revisions.
import type { Metric } from "../../model/component.ts";
import type { Policy } from "../../model/config.ts";
import type { Reading } from "../../model/reading.ts";
import { listNode, mapNode, type Node, type Scalar, textOf } from "../../syntax/node.ts";
import { Source } from "../../syntax/source.ts";
import { compareText, groupBy, unique } from "../../util/collections.ts";
import { isWithin } from "../../util/paths.ts";
import { codeList } from "../../util/words.ts";
import type { Graph } from "../graph/graph.ts";
import { Secrets } from "../masking.ts";
import type { MetricChange } from "../result.ts";
import type { Sides } from "./changes.ts";

/** By file, and then in the order in which they are written. */
export function metricChanges({ before, after }: Sides, policy: Policy): MetricChange[] {
  const [olds, news] = [metricsOf(before), metricsOf(after)];
  // What cannot be read now has not been removed.
  const unread = unreadIn(after);
  const broken = new Set(after.models.filter((model) => !model.readable).map(({ source }) => source.file));
  const unknown = new Set(
    before.models.flatMap(({ source, metrics = [] }) => (broken.has(source.file) ? metrics : [])),
  );
  const differing = unique([...news.keys(), ...olds.keys()]).flatMap((key) => {
    const [old, now] = [olds.get(key), news.get(key)];
    const metric = (now ?? old) as Metric;
    const isLeftOut = old && now ? isSame(old.value, now.value) : unread.has(metric.file) || unknown.has(metric);
    return isLeftOut ? [] : [{ metric, old, now }];
  });
  if (differing.length === 0) return [];
  const files = new Set(differing.map(({ metric }) => metric.file));
  const own = [before, after].flatMap(({ models }) => models.map(({ source }) => source.file));
  const readings = [withDocuments(before, olds, files), withDocuments(after, news, files)];
  const secrets = new Secrets(readings, new Set([...files, ...own]), policy);
  const shown = (side: Metric | undefined) => side && textOf(secrets.mask(side.value));
  return differing
    .map(({ metric: { file, name }, old, now }) => {
      return { target: after.target.name, file, name: secrets.maskName(name), before: shown(old), after: shown(now) };
    })
    .sort((a, b) => compareText(a.file, b.file));
}

function metricsOf({ models }: Reading): Map<string, Metric> {
  return new Map(models.flatMap((model) => model.metrics ?? []).map((one) => [`${one.file}\0${one.name}`, one]));
}

/** `1` is `1.0`, and a value that stays NaN has not changed. */
function isSame(a: Scalar, b: Scalar): boolean {
  const isHuge = a.type === "integer" && b.type === "integer" && !Number.isSafeInteger(a.value);
  return isHuge ? a.text === b.text : a.value === b.value || Object.is(a.value, b.value);
}

/** A secret is known by the keys above it, so each file's metrics become a document again. */
function withDocuments(reading: Reading, metrics: ReadonlyMap<string, Metric>, files: ReadonlySet<string>): Reading {
  const byFile = [...groupBy(metrics.values(), ({ file }) => file)].filter(([file]) => files.has(file));
  const models = byFile.map(([file, inFile]) => {
    const root = nested(inFile.map(({ name, value }) => ({ steps: name.split(".", MOST_STEPS), value })));
    return { source: new Source(file, ""), readable: true, findings: [], components: [], roots: [root] };
  });
  return { ...reading, models: [...reading.models, ...models] };
}

const MOST_STEPS = 200;

function nested(leaves: readonly { steps: string[]; value: Scalar }[], depth = 0): Node {
  const groups = groupBy(leaves, ({ steps }) => steps[depth]);
  const ended: Node[] = (groups.get(undefined) ?? []).map(({ value }) => value);
  groups.delete(undefined);
  const below = mapNode(Array.from(groups, ([key, inner]) => [key as string, nested(inner, depth + 1)]));
  // The keys `a` and `a.b` may stand side by side.
  const parts = groups.size > 0 ? [...ended, below] : ended;
  return parts.length === 1 ? (parts[0] as Node) : listNode(parts);
}

/** Says which files of metrics changed, or may have, without showing in the table. */
export async function metricNotices({ after }: Sides, earlier: Graph, later: Graph): Promise<string[]> {
  const [unreadable, cached, enclosed]: [string[], string[], string[]] = [[], [], []];
  const problems = unreadIn(after);
  for (const [file, problem] of problems) {
    const [old, now] = [recordedHash(earlier, file), recordedHash(later, file)];
    if (problem !== undefined) {
      if ((await later.files.digest(file)) !== (await earlier.files.digest(file))) unreadable.push(file);
    } else if (now && now.value !== old?.value) (now.path === file ? cached : enclosed).push(file);
  }
  const notice = (files: string[], rest: string): string[] =>
    files.length > 0 ? [`The metrics in ${codeList(files, "and", 4)} ${rest}`] : [];
  const cause = `${unreadable.length > 1 ? "The first: " : ""}${problems.get(unreadable[0] ?? "")}`;
  const remedy = "so they are not shown. To compare them, commit them with `cache: false`.";
  return [
    ...notice(unreadable, `changed, but cannot be read, so they are not shown. ${cause}`),
    ...notice(cached, `changed, but git has only their hash, as for any file in the cache, ${remedy}`),
    ...notice(enclosed, `lie in an output that changed, and are not in git, ${remedy}`),
  ];
}

function unreadIn({ models }: Reading): Map<string, string | undefined> {
  return new Map(models.flatMap((model) => model.unreadMetrics ?? []).map(({ file, problem }) => [file, problem]));
}

/** That of the output which is the file, or holds it. */
function recordedHash(graph: Graph, file: string): { path: string; value: string } | undefined {
  const outputs = graph.outputs.producersOf(file).flatMap(({ component }) => [...(component.lastRun?.outputs ?? [])]);
  const found = outputs.find(([path]) => isWithin(path, file));
  return found && { path: found[0], value: found[1].value };
}
