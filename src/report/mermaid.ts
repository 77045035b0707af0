import { groupBy } from "../util/collections.ts";
import { plural, visible } from "../util/words.ts";

export interface Diagram {
  /** The most important first: when the diagram is too large, the last are left out. */
  nodes: readonly DiagramNode[];
  /** By the nodes' ids. An edge to an unknown id is ignored. */
  edges: readonly { from: string; to: string }[];
}

export interface DiagramNode {
  id: string;
  name: string;
  type: string;
  file: string;
  /** Colours the node. */
  mark?: keyof typeof MARKS;
}

export interface DiagramLimits {
  mostBoxes?: number;
  mostArrows?: number;
}

/** Outlines only, so that they suit a light and a dark page. */
const MARKS = {
  added: "stroke:#2da44e,stroke-width:3px",
  removed: "stroke:#cf222e,stroke-width:3px,stroke-dasharray:4",
  modified: "stroke:#bf8700,stroke-width:3px",
  renamed: "stroke:#bf8700,stroke-width:3px",
};

/** A matrix of more stages than this is drawn as one box. */
const MOST_VARIANTS = 4;
const LONGEST_LABEL = 80;

interface Box {
  key: string;
  label: string;
  members: [DiagramNode, ...DiagramNode[]];
}

/** A Mermaid flowchart, without a fence. It holds no backtick, so three of them always fence it. */
export function renderMermaid({ nodes, edges }: Diagram, limits: DiagramLimits = {}): string {
  const boxes = boxesOf(nodes).slice(0, limits.mostBoxes);
  const arrows = arrowsBetween(boxes, edges);
  const shownArrows = arrows.slice(0, limits.mostArrows);
  const hiddenNodes = nodes.length - boxes.reduce((sum, box) => sum + box.members.length, 0);
  const hidden = [
    hiddenNodes > 0 && plural(hiddenNodes, "more component"),
    arrows.length > shownArrows.length && plural(arrows.length - shownArrows.length, "more edge"),
  ].filter(Boolean);
  const lines = [
    ...boxLines(boxes),
    ...(hidden.length > 0 ? [`more["Not shown: ${hidden.join(" and ")}"]`] : []),
    ...shownArrows,
    ...markLines(boxes),
  ];
  return `${["flowchart LR", ...lines].join("\n  ")}\n`;
}

/** The name that the stages of one matrix share: `train` for `train@a`. Undefined for any other name. */
export function matrixOf({ type, name }: Pick<DiagramNode, "type" | "name">): string | undefined {
  return type === "stage" && name.indexOf("@") > 0 ? name.slice(0, name.indexOf("@")) : undefined;
}

function boxesOf(nodes: readonly DiagramNode[]): Box[] {
  const groups = groupBy(nodes, (node) => {
    const matrix = matrixOf(node);
    return matrix === undefined ? node : JSON.stringify([node.file, matrix, node.mark]);
  });
  return ([...groups.values()] as Box["members"][])
    .flatMap((members): Omit<Box, "key">[] =>
      members.length > MOST_VARIANTS
        ? [{ label: `${matrixOf(members[0])}@… × ${members.length}`, members }]
        : members.map((node) => ({ label: node.name, members: [node] })),
    )
    .map((box, index) => ({ ...box, key: `n${index}` }));
}

function boxLines(boxes: readonly Box[]): string[] {
  const isData = (box: Box): boolean => box.members[0].type === "data";
  // Each piece of data has a file of its own, and a frame round each would be clutter.
  const byFile = groupBy(
    boxes.filter((box) => !isData(box)),
    (box) => box.members[0].file,
  );
  const framed = [...byFile].flatMap(([file, inFile], index) =>
    byFile.size === 1
      ? inFile.map(boxLine)
      : [`subgraph f${index}[${quoted(file)}]`, ...inFile.map((box) => `  ${boxLine(box)}`), "end"],
  );
  return [...boxes.filter(isData).map(({ key, label }) => `${key}[(${quoted(label)})]`), ...framed];
}

function boxLine({ key, label, members }: Box): string {
  return members.length > 1 ? `${key}[[${quoted(label)}]]` : `${key}[${quoted(label)}]`;
}

function arrowsBetween(boxes: readonly Box[], edges: Diagram["edges"]): string[] {
  const keys = new Map(boxes.flatMap(({ key, members }) => members.map(({ id }) => [id, key] as const)));
  const arrows = new Set<string>();
  for (const edge of edges) {
    const [from, to] = [keys.get(edge.from), keys.get(edge.to)];
    // An edge between two stages of one box is no loop.
    if (from && to && (from !== to || edge.from === edge.to)) arrows.add(`${from} --> ${to}`);
  }
  return [...arrows];
}

function markLines(boxes: readonly Box[]): string[] {
  return [...groupBy(boxes, (box) => box.members[0].mark)].flatMap(([mark, marked]) =>
    mark ? [`classDef ${mark} ${MARKS[mark]}`, `class ${marked.map((box) => box.key).join(",")} ${mark}`] : [],
  );
}

/**
 * Mermaid reads a label as Markdown and as HTML, so all but plain characters become entities. So do an underscore at
 * a word's edge (emphasis), a leading hyphen or `1.` (a list), and a dot in what may pass for an address (a link).
 */
function quoted(text: string): string {
  const characters = [...visible(text).trim()];
  const label =
    characters.length > LONGEST_LABEL ? `…${characters.slice(1 - LONGEST_LABEL).join("")}` : characters.join("");
  const special = /[^\p{L}\p{N}\p{M} _./@×…-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^-|\.(?= |$)|(?<=@.*|www)\./giu;
  return `"${label.replace(special, (character) => `#${character.codePointAt(0)};`) || " "}"`;
}
