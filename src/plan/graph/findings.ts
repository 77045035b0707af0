import type { FileModel } from "../../model/component.ts";
import type { Target } from "../../model/config.ts";
import { fileOf } from "../../model/reading.ts";
import { type Finding, findingAt, isError } from "../../syntax/finding.ts";
import { append, groupBy, unique, uniqueBy } from "../../util/collections.ts";
import { findCycles } from "../../util/cycles.ts";
import { code, codeList, didYouMean, plural } from "../../util/words.ts";
import { asOld } from "../check/new-findings.ts";
import type { Gap, Graph, Vertex } from "./graph.ts";
import { readersLeftBehind } from "./left-behind.ts";
import { filesAt, PLACEHOLDER } from "./lost-inputs.ts";

const MOST_STEPS_SHOWN = 12;

/** Cycles, clashing outputs and unmet needs, by the target that each is reported in. */
export function graphFindings(graph: Graph, earlier?: Graph): Map<Target, Finding[]> {
  const findings = new Map<Target, Finding[]>();
  for (const [{ target }, finding] of [
    ...cycles(graph),
    ...clashes(graph),
    ...readersLeftBehind(graph, earlier),
    ...gaps(graph, earlier),
  ])
    append(findings, target, finding);
  return findings;
}

/** True when neither the files nor their graph have an error, whatever the policy. */
export function isSound(models: readonly FileModel[], graph: Graph): boolean {
  const findings = [...models.flatMap((model) => model.findings), ...[...graphFindings(graph).values()].flat()];
  return graph.unreadable.size === 0 && !findings.some(isError);
}

type Found = Generator<[Vertex, Finding]>;

/** Once in each file that takes part, so that a plan which counts only one of them still fails. */
function* cycles(graph: Graph): Found {
  const ordered = [...graph.vertices.values()].filter(({ target }) => target.kind.links !== "readers");
  for (const cycle of findCycles(ordered, (vertex) => graph.readersOf(vertex).map((edge) => edge.to))) {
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
      yield [vertex, findingAt(closing?.need.location ?? vertex.component.location, "error", "graph/cycle", message)];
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
      yield [mine.owner, findingAt(mine.owner.component.location, "error", "graph/duplicate-output", message)];
    }
  }
}

/** Every stage of a matrix may have the same gap, so it is reported once for each place where it is written. */
function* gaps(graph: Graph, earlier: Graph | undefined): Found {
  const formerProducerOf = formerProducers(graph, earlier);
  const open = graph.gaps.filter(({ need, known }) => known || graph.files.submoduleOf(need.name) === undefined);
  const isSure = earlier && !hidesProducers(graph, earlier);
  const isLost = ({ isLost, vertex }: Gap): boolean => Boolean(isSure && isLost && !vertex.component.frozen);
  yield* losses(open.filter(isLost));
  // The base got no warnings while a file could not be read, and yet these gaps are not the change's.
  const hidden = earlier?.unreadable.size ? earlier.gaps.filter(({ need }) => !filesAt(earlier, need.name).length) : [];
  const old = new Set(hidden.map(({ vertex, need }) => `${vertex.id}\0${need.name}`));
  const distinct = uniqueBy(
    open.filter((gap) => !isLost(gap)),
    ({ need }) => JSON.stringify([need.location.source.file, need.location.at, need.name]),
  );
  for (const { vertex, need, known } of distinct) {
    const reader = `The ${vertex.component.type} ${code(vertex.component.name)} reads ${code(need.name)}`;
    if (known) {
      const message = `${reader}, which nothing in this file defines.${didYouMean(need.name, known)}`;
      yield [vertex, findingAt(need.location, "error", "graph/unknown-reference", message)];
      continue;
    }
    const inGit = filesAt(graph, need.name);
    const former = formerProducerOf(need.name);
    if (former && inGit.every((file) => file !== need.name && PLACEHOLDER.test(file))) {
      const message = `${reader}, which ${nameOf(former, vertex)} no longer produces. Restore that output, or change this input.`;
      yield [vertex, findingAt(need.location, "error", "graph/missing-input", message)];
    } else if (inGit.length === 0 && graph.unreadable.size === 0) {
      const message = `${reader}, which nothing produces and git does not have. Check the path, or track the file.`;
      const warning = findingAt(need.location, "warning", "graph/missing-input", message);
      yield [vertex, old.has(`${vertex.id}\0${need.name}`) ? asOld(warning) : warning];
    }
  }
}

/** A deleted file is one error in each pipeline, however many stages read it. */
function* losses(lost: readonly Gap[]): Found {
  for (const alike of groupBy(lost, ({ vertex, need }) => `${fileOf(vertex.component)}\0${need.name}`).values()) {
    const { vertex, need } = alike[0] as Gap;
    const names = unique(alike.map((gap) => gap.vertex.component.name));
    const readers = names.length > 1 ? `${plural(names.length, "stage")} read it:` : "it is read by the stage";
    const message = `This change removes ${code(need.name)}, but ${readers} ${codeList(names, "and", 4)}. Restore it, or change the input.`;
    yield [vertex, findingAt(need.location, "error", "graph/missing-input", message)];
  }
}

/** A file that the change broke may still hold a producer. One that was broken before did not. */
function breaksFile(graph: Graph, earlier: Graph): boolean {
  return [...graph.unreadable].some((file) => !earlier.unreadable.has(file));
}

function hidesProducers(graph: Graph, earlier: Graph): boolean {
  const wasIncomplete = incompleteOf(earlier);
  return breaksFile(graph, earlier) || [...incompleteOf(graph).keys()].some((id) => !wasIncomplete.has(id));
}

/** Who produced a path in the base, if it is certain that they no longer do. */
function formerProducers(graph: Graph, earlier: Graph | undefined): (path: string) => Vertex | undefined {
  if (!earlier || breaksFile(graph, earlier)) return () => undefined;
  const [incomplete, wasIncomplete] = [incompleteOf(graph), incompleteOf(earlier)];
  // A stage whose name can no longer be worked out may be any of those that its file had.
  const obscured = new Set([...incomplete].flatMap(([id, file]) => (wasIncomplete.has(id) ? [] : [file])));
  return (path) =>
    earlier.outputs
      .producersOf(path)
      .find(({ id, component }) => !incomplete.has(id) && !obscured.has(fileOf(component)));
}

/** The file of each incomplete component, by its id. */
function incompleteOf({ vertices }: Graph): Map<string, string> {
  const incomplete = [...vertices.values()].filter(({ component }) => component.incomplete);
  return new Map(incomplete.map(({ id, component }) => [id, fileOf(component)]));
}

function nameOf({ component }: Vertex, seenFrom: Vertex): string {
  const file = fileOf(component);
  return code(file === fileOf(seenFrom.component) ? component.name : `${file}:${component.name}`);
}
