import { type Finding, findingAt } from "../../syntax/finding.ts";
import { code } from "../../util/words.ts";
import type { Graph, Vertex } from "./graph.ts";

/** Readers of a name that the change takes away. It only warns, as the name may now come from outside the target. */
export function* readersLeftBehind(graph: Graph, earlier: Graph | undefined): Generator<[Vertex, Finding]> {
  if (!earlier) return;
  const [providers, formerProviders] = [providersIn(graph), providersIn(earlier)];
  for (const vertex of readersIn(graph)) {
    if (graph.partlyRead.has(vertex.target)) continue;
    for (const { name, location } of vertex.component.needs ?? []) {
      const former = formerProviders.get(keyOf(vertex, name))?.component;
      if (!former || providers.has(keyOf(vertex, name))) continue;
      const cause = `This reads ${code(name)}, which the ${former.type} ${code(former.name)} no longer provides.`;
      yield [
        vertex,
        findingAt(location, "warning", "graph/unknown-reference", `${cause} Restore that, or change this.`),
      ];
    }
  }
}

function readersIn({ vertices }: Graph): Vertex[] {
  return [...vertices.values()].filter(({ target }) => target.kind.links === "readers");
}

function providersIn(graph: Graph): Map<string, Vertex> {
  return new Map(
    readersIn(graph).flatMap((vertex) =>
      (vertex.component.provides ?? []).map((name) => [keyOf(vertex, name), vertex]),
    ),
  );
}

function keyOf({ target }: Vertex, name: string): string {
  return `${target.name}\0${name}`;
}
