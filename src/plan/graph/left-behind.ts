import { type Finding, findingAt } from "../../syntax/finding.ts";
import { code } from "../../util/words.ts";
import { type Graph, providersAmong, type Vertex } from "./graph.ts";

/** Readers of a name that the change takes away. It only warns, as the name may now come from outside the target. */
export function* readersLeftBehind(graph: Graph, earlier: Graph | undefined): Generator<[Vertex, Finding]> {
  const unmet = graph.unmet.filter(
    ({ vertex: { target } }) => target.kind.links === "readers" && !graph.partlyRead.has(target),
  );
  if (!earlier || unmet.length === 0) return;
  const providers = providersAmong([...earlier.vertices.values()]);
  for (const { vertex, need } of unmet) {
    const wasRead = ({ target, component }: Vertex): boolean =>
      target.name === vertex.target.name && (need.accepts?.(component) ?? true);
    const former = providers.get(need.name)?.find(wasRead)?.component;
    if (!former) continue;
    const cause = `This reads ${code(need.name)}, which the ${former.type} ${code(former.name)} no longer provides.`;
    yield [
      vertex,
      findingAt(need.location, "warning", "graph/unknown-reference", `${cause} Restore that, or change this.`),
    ];
  }
}
