import type { Target } from "../../config/config.ts";
import type { FileModel } from "../../kinds/kind.ts";
import { type Finding, findingAt, isError } from "../../syntax/finding.ts";
import { append } from "../../util/collections.ts";
import { findCycles } from "../../util/cycles.ts";
import { code, didYouMean } from "../../util/words.ts";
import { fileOf } from "../reading.ts";
import type { Gap, Graph, Vertex } from "./graph.ts";

const MOST_STEPS_SHOWN = 12;

/** Cycles, clashing outputs and unmet needs, by the target that each is reported in. */
export function graphFindings(graph: Graph, earlier?: Graph): Map<Target, Finding[]> {
  const findings = new Map<Target, Finding[]>();
  for (const [{ target }, finding] of [...cycles(graph), ...clashes(graph), ...gaps(graph, earlier)])
    append(findings, target, finding);
  return findings;
}

/** True when neither the files nor their graph have an error, whatever the policy. */
export function isSound(models: readonly FileModel[], graph: Graph): boolean {
  const findings = [...models.flatMap((model) => model.findings), ...[...graphFindings(graph).values()].flat()];
  return graph.knowsAllOutputs && !findings.some(isError);
}

type Found = Generator<[Vertex, Finding]>;

/** Once in each file that takes part, so that a plan which counts only one of them still fails. */
function* cycles(graph: Graph): Found {
  for (const cycle of findCycles(graph.vertices.values(), (vertex) => graph.readersOf(vertex).map((edge) => edge.to))) {
    const reported = new Set<string>();
    for (const [index, vertex] of cycle.entries()) {
      if (reported.has(fileOf(vertex.component))) continue;
      reported.add(fileOf(vertex.component));
      const shown = Math.min(cycle.length, MOST_STEPS_SHOWN);
      const steps = Array.from({ length: shown }, (_, step) =>
        nameOf(cycle[(index + step) % cycle.length] as Vertex, vertex),
      );
      const circle = [...steps, ...(shown < cycle.length ? ["…"] : []), steps[0]].join(" → ");
      const closing = graph.readersOf(cycle.at(index - 1)).find((edge) => edge.to === vertex);
      const message = `These feed each other in a circle: ${circle}. Remove one of the dependencies.`;
      yield [vertex, findingAt(closing?.need.spot ?? vertex.component.spot, "error", "graph/cycle", message)];
    }
  }
}

function* clashes(graph: Graph): Found {
  for (const [inner, outer] of graph.outputs.clashes()) {
    const oneFile = fileOf(inner.owner.component) === fileOf(outer.owner.component);
    for (const [mine, other] of oneFile
      ? [[inner, outer] as const]
      : ([
          [inner, outer],
          [outer, inner],
        ] as const)) {
      const relation =
        mine.path === other.path ? "is also" : `${mine === inner ? "lies inside" : "contains"} ${code(other.path)},`;
      const message = `The output ${code(mine.path)} of ${code(mine.owner.component.name)} ${relation} an output of ${nameOf(other.owner, mine.owner)}. Give each path one producer.`;
      yield [mine.owner, findingAt(mine.owner.component.spot, "error", "graph/duplicate-output", message)];
    }
  }
}

function* gaps(graph: Graph, earlier: Graph | undefined): Found {
  const incomplete = new Set(
    [...graph.vertices.values()].filter((vertex) => vertex.component.incomplete).map(({ id }) => id),
  );
  for (const gap of graph.gaps) {
    const { vertex, need, known } = gap;
    const reader = `The ${vertex.component.type} ${code(vertex.component.name)} reads ${code(need.name)}`;
    if (known) {
      const message = `${reader}, which nothing in this file defines.${didYouMean(need.name, known)}`;
      yield [vertex, findingAt(need.spot, "error", "graph/unknown-reference", message)];
    } else if (graph.knowsAllOutputs && !isInRepository(gap, graph)) {
      const former = earlier?.outputs.producersOf(need.name).find(({ id }) => !incomplete.has(id));
      const message = former
        ? `${reader}, which ${nameOf(former, vertex)} no longer produces. Restore that output, or change this input.`
        : `${reader}, which nothing produces and git does not have.`;
      yield [vertex, findingAt(need.spot, former ? "error" : "warning", "graph/missing-input", message)];
    }
  }
}

function isInRepository({ need }: Gap, { files }: Graph): boolean {
  return files.has(need.name) || files.under(need.name).length > 0;
}

function nameOf({ component }: Vertex, seenFrom: Vertex): string {
  const file = fileOf(component);
  return code(file === fileOf(seenFrom.component) ? component.name : `${file}:${component.name}`);
}
