import type { Comparison } from "../../model/comparison.ts";
import type { Impact } from "../result.ts";
import { addressOf, type Edge, type Graph, type Vertex } from "./graph.ts";

/** The unchanged components downstream of the changes, nearest first. */
export function impactOf(changes: readonly Comparison[], before: Graph, after: Graph): Impact[] {
  const current = new Map([...after.vertices.values()].map((vertex) => [vertex.id, vertex]));
  const reached = new Set<Vertex | undefined>(
    changes.map((change) => change.after && after.vertices.get(change.after)),
  );
  const frontier: Edge[] = changes.flatMap(({ before: old, after: now }) => {
    // A frozen stage does not run, whereas frozen data that changed is new data.
    if (now?.frozen && now.type === "stage") return [];
    // Those who read it before are affected too, though the change may have cut the link.
    return [...after.readersOf(now && after.vertices.get(now)), ...before.readersOf(old && before.vertices.get(old))];
  });
  const impact: Impact[] = [];
  for (const { from, to, need } of frontier) {
    const reader = current.get(to.id);
    if (!reader || reached.has(reader) || reader.component.frozen) continue;
    reached.add(reader);
    const { source, at } = reader.component.location;
    const via = { ...addressOf(from.target, from.component), link: need.name };
    impact.push({ ...addressOf(reader.target, reader.component), line: source.position(at).line, via });
    for (const edge of after.readersOf(reader)) frontier.push(edge);
  }
  return impact;
}
