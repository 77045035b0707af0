import type { Change } from "../../plan/result.ts";
import { plural } from "../../util/words.ts";
import { diffLines } from "../summary.ts";
import type { Style } from "./style.ts";

const SIGNS = { added: "+", removed: "-", modified: "~", renamed: ">" };
const COLOURS: Record<string, keyof Style> = { "+": "green", "-": "red", "~": "yellow", ">": "yellow", "@": "cyan" };
/** Of a component that is added or removed whole. */
const MOST_CONTENT_LINES = 20;

export function changeHeading(change: Change, style: Style): string {
  const { id, file, type, name, from, action, breaking, accepted, effect } = change;
  const paint = style[COLOURS[SIGNS[action]] ?? "plain"];
  const marks = [
    breaking && style.red(`breaking, id ${id}${accepted ? ", accepted" : ""}`),
    effect === "restart" && style.yellow("needs a restart"),
    effect === "manual" && style.yellow("needs a manual step"),
  ];
  const title = paint(`${SIGNS[action]} ${type} ${from === undefined ? name : `${from} → ${name}`}`);
  return [title, style.dim(file), ...marks.filter(Boolean)].join("  ");
}

export function changeLines(change: Change, style: Style): string[] {
  const lines = diffLines(change);
  const shown = change.content === undefined ? lines : lines.slice(0, MOST_CONTENT_LINES);
  const details = [
    ...change.breaks.map((text) => style.red(`! ${text}`)),
    ...change.notes.map((text) => style.yellow(`! ${text}`)),
    ...shown.map((line) => style[COLOURS[line.charAt(0)] ?? "dim"](line)),
    ...(shown.length < lines.length ? [style.dim(`… and ${plural(lines.length - shown.length, "more line")}`)] : []),
  ];
  return [changeHeading(change, style), ...details.map((line) => `    ${line}`)];
}
