import type { Change } from "../../plan/result.ts";
import { groupBy, unique } from "../../util/collections.ts";
import { listOf, plural } from "../../util/words.ts";
import { type ChangeGroup, namesOf, partName } from "../change-groups.ts";
import { groupDiffLines } from "../group-diff.ts";
import type { Style } from "./style.ts";

const SIGNS = { added: "+", removed: "-", modified: "~", renamed: ">" };
const COLOURS: Record<string, keyof Style> = { "+": "green", "-": "red", "~": "yellow", ">": "yellow", "@": "cyan" };
/** Of a component that is added or removed whole, and of a matrix. */
const MOST_BULK_LINES = 20;
const MOST_NAMES = 4;

export function groupHeading({ first, members, parts }: ChangeGroup, style: Style): string {
  const { file, line, type, action, breaking, accepted, effect } = first;
  const paint = style[COLOURS[SIGNS[action]] ?? "plain"];
  const ids = members.map(({ id }) => id);
  const state = accepted === undefined ? "" : accepted ? ", accepted" : ", not accepted";
  const marks = [
    breaking && style.red(`breaking, ${ids.length > 1 ? "ids" : "id"} ${listOf(ids, "and", 4)}${state}`),
    effect === "restart" && style.yellow("needs a restart"),
    effect === "manual" && style.yellow("needs a manual step"),
  ];
  const names = listOf(namesOf(parts), "and", MOST_NAMES);
  const title = `${members.length > 1 ? plural(members.length, type) : type}${parts.length > 1 ? ":" : ""} ${names}`;
  const files = unique(members.map((member) => member.file)).length;
  // The line of a removal is in the base, which is not what an editor would open.
  const place = files > 1 ? plural(files, "file") : action === "removed" ? file : `${file}:${line}`;
  return [paint(`${SIGNS[action]} ${title}`), style.dim(place), ...marks.filter(Boolean)].join("  ");
}

export function groupLines(group: ChangeGroup, style: Style): string[] {
  const { first, members, parts } = group;
  const isMatrix = members.length > parts.length;
  const remarks = (textsOf: (change: Change) => string[], paint: Style["plain"]): string[] => {
    const lines = unique(members.flatMap(textsOf)).map((text) => paint(`! ${text}`));
    return isMatrix ? shortened(lines, style) : lines;
  };
  const diff = groupDiffLines(group, MOST_NAMES).map((line) => style[COLOURS[line.charAt(0)] ?? "dim"](line));
  const details = [
    ...remarks((change) => change.breaks, style.red),
    ...remarks((change) => change.notes, style.yellow),
    ...((isMatrix && parts.length === 1) || first.content !== undefined ? shortened(diff, style) : diff),
    ...shortened(memberLines(group).map(style.dim), style),
  ];
  return [groupHeading(group, style), ...details.map((line) => `    ${line}`)];
}

/** A line for each file, where the heading cannot say it all. */
function memberLines({ first, parts }: ChangeGroup): string[] {
  const files = groupBy(parts, (part) => part.first.file);
  if (files.size === 1 && parts.length <= MOST_NAMES) return [];
  return Array.from(files, ([file, own]) => {
    const idOf = ({ members }: (typeof own)[number]): string =>
      first.breaking && members.length === 1 ? ` (id ${members[0]?.id})` : "";
    return `in ${file}: ${own.map((part) => partName(part) + idOf(part)).join(", ")}`;
  });
}

function shortened(lines: string[], style: Style): string[] {
  const left = lines.length - MOST_BULK_LINES;
  return left > 1 ? [...lines.slice(0, MOST_BULK_LINES), style.dim(`… and ${plural(left, "more line")}`)] : lines;
}
