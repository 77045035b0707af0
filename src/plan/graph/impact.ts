import type { Comparison } from "../../model/comparison.ts";
import { cached, groupBy } from "../../util/collections.ts";
import type { Impact } from "../result.ts";
import { addressOf, type Edge, type Graph, type Vertex } from "./graph.ts";

/** The unchanged components downstream of the changes, nearest first. */
export function impactOf(changes: readonly Comparison[], before: Graph, after: Graph): Impact[] {
  const current = new Map([...after.vertices.values()].map((vertex) => [vertex.id, vertex]));
  const reached = new Set<Vertex | undefined>(
    changes.map((change) => change.after && after.vertices.get(change.after)),
  );
  const [follow, followFormer] = [followerOf(after), followerOf(before)];
  const frontier: Edge[] = changes.flatMap((change) => {
    // A frozen stage does not run, whereas frozen data that changed is new data.
    if (change.after?.frozen && change.after.type === "stage") return [];
    const now = change.after && after.vertices.get(change.after);
    const old = change.before && before.vertices.get(change.before);
    const names = (now ?? old)?.target.kind.altered?.(change);
    // Those who read it before are affected too, though the change may have cut the link.
    return [...follow(now, names), ...followFormer(old, names)];
  });
  const impact: Impact[] = [];
  for (const { from, to, need } of frontier) {
    const reader = current.get(to.id);
    if (!reader || reader.component.frozen) continue;
    if (!reached.has(reader)) {
      reached.add(reader);
      // Where only a part reads it, that part is the place to look at.
      const { source, at } = need.feeds && reader === to ? need.location : reader.component.location;
      const via = { ...addressOf(from.target, from.component), link: need.name };
      impact.push({ ...addressOf(reader.target, reader.component), line: source.position(at).line, via });
    } else if (!need.feeds) continue;
    for (const edge of follow(reader, need.feeds)) frontier.push(edge);
  }
  return impact;
}

/** Gives the edges to a vertex's readers: all of them, or those of some names, each of which is followed once. */
function followerOf(graph: Graph): (vertex: Vertex | undefined, names?: readonly string[]) => readonly Edge[] {
  const unfollowed = new Map<Vertex | undefined, Map<string, Edge[]>>();
  return (vertex, names) => {
    if (!names) return graph.readersOf(vertex);
    const byName = cached(unfollowed, vertex, () => groupBy(graph.readersOf(vertex), ({ need }) => need.name));
    return names.flatMap((name) => {
      const edges = byName.get(name) ?? [];
      byName.delete(name);
      return edges;
    });
  };
}
