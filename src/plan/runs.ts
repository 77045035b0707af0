// Whether the stages that a change touches were run again.
import type { Comparison } from "../model/comparison.ts";
import type { Component, History, LockState } from "../model/component.ts";
import { isEqual } from "../syntax/equality.ts";
import { compareText } from "../util/collections.ts";
import { code } from "../util/words.ts";
import { addressOf, type Graph, idOf, type Vertex } from "./graph/graph.ts";
import { impactOf } from "./graph/impact.ts";
import type { StageRun } from "./result.ts";

/** `chosen` has the names of the targets that the plan is about. */
export async function runsOf(
  changes: readonly Comparison[],
  chosen: ReadonlySet<string>,
  earlier: Graph,
  later: Graph,
): Promise<StageRun[]> {
  const recorded = [...later.vertices.values()].filter(({ component }) => component.lastRun?.compare);
  if (recorded.length === 0) return [];
  const olds = new Map(Array.from(earlier.vertices.values(), ({ id, component }) => [id, component]));
  const changed = new Map(changes.map(({ before, after }) => [after, before]));
  const beforeOf = ({ id, component }: Vertex) => changed.get(component) ?? olds.get(id);
  const reached = new Set(impactOf(changes, earlier, later).map(idOf));
  const rerun = new Set(recorded.filter((one) => chosen.has(one.target.name) && hasNewRecord(beforeOf(one), one)));
  for (const vertex of rerun) {
    if (newResults(beforeOf(vertex), vertex.component).length === 0) continue;
    for (const { to } of later.readersOf(vertex)) reached.add(to.id);
  }
  const touched = recorded.filter((one) => changed.has(one.component) || reached.has(one.id) || rerun.has(one));

  const producersOf: History["producersOf"] = (path, side) =>
    (side === "base" ? earlier : later).outputs.producersOf(path).map(({ component }) => component);
  const runs = new Map<Vertex, StageRun>();
  for (const vertex of touched) {
    const [{ target, component }, before] = [vertex, beforeOf(vertex)];
    const state = (await component.lastRun?.compare?.({ before, producersOf })) as LockState;
    const { line } = component.location.source.position(component.location.at);
    runs.set(vertex, { ...addressOf(target, component), line, ...state, results: newResults(before, component) });
  }
  markWaiting(runs, later);
  return [...runs.values()].sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
}

function hasNewRecord(before: Component | undefined, { component }: Vertex): boolean {
  const [old, now] = [before?.lastRun?.record, component.lastRun?.record];
  return old && now ? !isEqual(old, now) : old !== now;
}

function newResults(before: Component | undefined, { lastRun }: Component): string[] {
  const outputs = [...(lastRun?.outputs ?? [])];
  return outputs
    .filter(([path, { value }]) => before?.lastRun?.outputs.get(path)?.value !== value)
    .map(([path]) => path);
}

/** A stage may match its lock only because what it reads has not been made again yet. */
function markWaiting(runs: ReadonlyMap<Vertex, StageRun>, graph: Graph): void {
  const due = new Map([...runs].filter(([, { lock }]) => lock === "stale").map(([vertex, run]) => [vertex, run.name]));
  for (const [vertex, cause] of due) {
    for (const { to } of graph.readersOf(vertex)) {
      if (due.has(to) || to.component.frozen) continue;
      due.set(to, cause);
      const run = runs.get(to);
      if (run) Object.assign(run, { lock: "waiting", reasons: [`It follows ${code(cause)}, which is out of date.`] });
    }
  }
}
