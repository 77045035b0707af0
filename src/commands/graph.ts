import path from "node:path";
import { chooseTargets, resolveConfig, type Selection } from "../config/resolve.ts";
import { type Cache, cacheFolder } from "../discovery/cache-folder.ts";
import { OpenedFiles } from "../discovery/opened-files.ts";
import { OutputIndex } from "../discovery/output-index.ts";
import { Pipelines } from "../discovery/pipelines.ts";
import { readUpstream } from "../discovery/upstream.ts";
import type { Component } from "../model/component.ts";
import type { Config, Target } from "../model/config.ts";
import type { Reading } from "../model/reading.ts";
import { runChecks } from "../plan/check/run-checks.ts";
import { narrowed, verdictOn } from "../plan/check/verdict.ts";
import { Graph } from "../plan/graph/graph.ts";
import { downstreamOf, upstreamOf } from "../plan/graph/reach.ts";
import { describeGraph, type GraphReport } from "../plan/graph/result.ts";
import { linksByPath, readWhole } from "../plan/read/read-files.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { code } from "../util/words.ts";

export interface GraphOptions extends Selection {
  /** A path or a component's name, as typed. With both, the graph has what either reaches. */
  upstream?: string;
  downstream?: string;
  /** Where the output index is kept. Default: below `.pipegate`. */
  cache?: Cache;
}

/** What was read, and the part of it to show; without `shown`, all of it. */
interface View {
  readings: readonly Reading[];
  graph: Graph;
  shown?: ReadonlySet<Component>;
  notices: string[];
}

/** The components of a snapshot of the workspace, and which feeds which. */
export async function graph(
  workspace: Workspace,
  snapshot: Snapshot,
  options: GraphOptions = {},
): Promise<GraphReport> {
  const files = new OpenedFiles(snapshot);
  const { upstream, downstream } = options;
  const sought = upstream !== undefined && downstream === undefined ? workspace.relative(upstream) : undefined;
  // Pipeline files are known by their names, so the lookup of a path needs no file opened for detection.
  let config = await resolveConfig(workspace, [files], options, () => sought === undefined);
  const cache = options.cache ?? cacheFolder(path.join(workspace.root, config.home));
  const linked = config.targets.filter(linksByPath);
  const pipelines = new Pipelines(linked, files, new OutputIndex(cache, snapshot, linked));

  if (sought !== undefined) {
    const chosen = pipelines.targets.length > 0 ? chooseTargets(config, options, [snapshot]) : [];
    const readings = chosen.some(linksByPath) ? await readUpstream(pipelines, sought) : undefined;
    if (readings) return report({ readings, graph: new Graph(readings, files), notices: [] }, chosen, config, files);
    const { targets } = await resolveConfig(workspace, [files], options);
    config = { ...config, targets: [...pipelines.targets, ...targets.filter((target) => !linksByPath(target))] };
  }

  const chosen = chooseTargets(config, options, [snapshot]);
  const readings = [
    ...(await Promise.all(chosen.filter((target) => !linksByPath(target)).map((target) => readWhole(target, files)))),
    ...(chosen.some(linksByPath) ? await pipelines.scan() : []),
  ];
  const whole = new Graph(readings, files);
  return report({ readings, graph: whole, ...partAskedFor(whole, workspace, options) }, chosen, config, files);
}

function partAskedFor(whole: Graph, workspace: Workspace, options: GraphOptions): Pick<View, "shown" | "notices"> {
  const questions = [
    { typed: options.upstream, follow: upstreamOf, verb: "produces" },
    { typed: options.downstream, follow: downstreamOf, verb: "reads" },
  ];
  const answers = questions.flatMap(({ typed, follow, verb }) => {
    if (typed === undefined) return [];
    const components = follow(whole, { typed, path: workspace.relative(typed) });
    return [
      {
        components,
        notices: components.length > 0 ? [] : [`Nothing ${verb} ${code(typed)}, and nothing that links has that name.`],
      },
    ];
  });
  const shown = answers.length > 0 ? new Set(answers.flatMap((answer) => answer.components)) : undefined;
  return { shown, notices: answers.flatMap((answer) => answer.notices) };
}

async function report(
  view: View,
  chosen: readonly Target[],
  { policy }: Config,
  files: OpenedFiles,
): Promise<GraphReport> {
  const isShown = (component: Component): boolean => !component.implicit && (view.shown?.has(component) ?? true);
  const readings = view.readings.filter((reading) => chosen.includes(reading.target));
  // A file that cannot be read may hold part of the answer.
  const relevant = readings
    .flatMap(({ models }) => models)
    .filter((model) => !model.readable || model.components.some(isShown));
  const counted = new Set(relevant.flatMap(({ source, inputs = [] }) => [source.file, ...inputs]));
  const checkedTargets = (await runChecks(readings, view.graph)).map((checked) =>
    view.shown ? narrowed(checked, (finding) => counted.has(finding.file)) : checked,
  );
  const { ok, findings, rules } = verdictOn(checkedTargets, policy);
  return {
    schemaVersion: 1,
    command: "graph",
    ok,
    ...describeGraph(readings, view.graph, isShown, policy),
    findings,
    rules,
    notices: view.notices,
    stats: { filesParsed: files.opened.size },
  };
}
