import type { Change } from "../../plan/result.ts";
import { unique } from "../../util/collections.ts";
import { listOf, plural } from "../../util/words.ts";
import { groupDiffLines, type MatrixGroup } from "../matrix-groups.ts";
import type { Style } from "./style.ts";

const SIGNS = { added: "+", removed: "-", modified: "~", renamed: ">" };
const COLOURS: Record<string, keyof Style> = { "+": "green", "-": "red", "~": "yellow", ">": "yellow", "@": "cyan" };
/** Of a component that is added or removed whole, and of a matrix. */
const MOST_BULK_LINES = 20;

export function groupHeading({ name, first, members }: MatrixGroup<Change>, style: Style): string {
  const { file, line, type, from, action, breaking, accepted, effect } = first;
  const paint = style[COLOURS[SIGNS[action]] ?? "plain"];
  const ids = members.map(({ id }) => id);
  const state = accepted === undefined ? "" : accepted ? ", accepted" : ", not accepted";
  const marks = [
    breaking && style.red(`breaking, ${ids.length > 1 ? "ids" : "id"} ${listOf(ids, "and", 4)}${state}`),
    effect === "restart" && style.yellow("needs a restart"),
    effect === "manual" && style.yellow("needs a manual step"),
  ];
  const single = `${type} ${from === undefined ? name : `${from} → ${name}`}`;
  const title = members.length > 1 ? `${plural(members.length, type)} ${name}` : single;
  // The line of a removal is in the base, which is not what an editor would open.
  const place = action === "removed" ? file : `${file}:${line}`;
  return [paint(`${SIGNS[action]} ${title}`), style.dim(place), ...marks.filter(Boolean)].join("  ");
}

export function groupLines(group: MatrixGroup<Change>, style: Style): string[] {
  const { first, members } = group;
  const isMatrix = members.length > 1;
  const remarks = (textsOf: (change: Change) => string[], paint: Style["plain"]): string[] => {
    const lines = unique(members.flatMap(textsOf)).map((text) => paint(`! ${text}`));
    return isMatrix ? shortened(lines, style) : lines;
  };
  const diff = groupDiffLines(group).map((line) => style[COLOURS[line.charAt(0)] ?? "dim"](line));
  const details = [
    ...remarks((change) => change.breaks, style.red),
    ...remarks((change) => change.notes, style.yellow),
    ...(isMatrix || first.content !== undefined ? shortened(diff, style) : diff),
  ];
  return [groupHeading(group, style), ...details.map((line) => `    ${line}`)];
}

function shortened(lines: string[], style: Style): string[] {
  const left = lines.length - MOST_BULK_LINES;
  return left > 1 ? [...lines.slice(0, MOST_BULK_LINES), style.dim(`… and ${plural(left, "more line")}`)] : lines;
}
