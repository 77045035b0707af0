import type { Address, Change, Plan } from "../../plan/result.ts";
import { uniqueBy } from "../../util/collections.ts";
import { groupByMatrix } from "../matrix-groups.ts";
import { type Diagram, type DiagramNode, renderMermaid } from "../mermaid.ts";
import { readsText } from "../review-wording.ts";
import { foldedIfLong, groupTitle, heading, type MarkdownOptions, placeLink } from "./headings-and-links.ts";
import { fence, prose } from "./inline.ts";
import { entryOf, type Section } from "./layout.ts";

const GRAPH_LIMITS = { mostBoxes: 16, mostArrows: 30 };

export function impactSections(plan: Plan, options: MarkdownOptions): Section[] {
  const entries = groupByMatrix(plan.impact).map((group) => {
    const item = `- ${groupTitle(group)} ${prose(readsText(group.members))} · ${placeLink(group.first, options)}`;
    return entryOf(item, group.members.length);
  });
  const list = { noun: "downstream component", head: heading("Downstream", plan.impact.length), entries };
  // One arrow says no more than one line.
  const graph = entries.length > 1 ? [renderMermaid(diagramOf(plan), GRAPH_LIMITS).trimEnd()] : [];
  return [
    foldedIfLong(list),
    { noun: "graph", entries: graph.map((text) => entryOf(fence("mermaid", text.split("\n")))) },
  ];
}

/** Each component comes right after the one that it reads, so a graph that is cut short still has its arrows. */
function diagramOf({ changes, impact }: Plan): Diagram {
  const marks = new Map<string, Change["action"]>();
  for (const change of changes) {
    for (const name of [change.from ?? change.name, change.name]) marks.set(idOf({ ...change, name }), change.action);
  }
  const nodeOf = (address: Address): DiagramNode => ({ ...address, id: idOf(address), mark: marks.get(idOf(address)) });
  const nodes = impact.flatMap((reader) => [nodeOf(reader.via), nodeOf(reader)]);
  const edges = impact.map((reader) => ({ from: idOf(reader.via), to: idOf(reader) }));
  return { nodes: uniqueBy(nodes, ({ id }) => id), edges };
}

function idOf({ target, file, type, name }: Address): string {
  return JSON.stringify([target, file, type, name]);
}
