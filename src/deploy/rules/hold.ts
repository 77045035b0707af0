// Whether a release still has a change that a rollback undid. To edit any part of a component's change is to fix it.

import { diffArrays } from "diff";
import type { Comparison, FieldEdit } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import { componentsOf } from "../../model/reading.ts";
import type { Release } from "../../model/release.ts";
import { compareReadings } from "../../plan/diff/compare.ts";
import { diffFields } from "../../plan/diff/fields.ts";
import { isEqual } from "../../syntax/equality.ts";
import type { Node } from "../../syntax/node.ts";
import { child, isScalar, textOf } from "../../syntax/node.ts";
import type { Path } from "../../syntax/path.ts";
import { stepText } from "../../syntax/path.ts";

/** Those of the changes that led to `bad` which `release` has too. `elsewhere` are components that other targets have. */
export function stillIn(
  release: Release,
  undone: readonly Comparison[],
  bad: Release,
  elsewhere: readonly Component[] = [],
): Comparison[] {
  const since = compareReadings(bad.reading, release.reading).comparisons;
  const successors = new Map(since.map((later) => [later.before, later]));
  const arrivals = since.flatMap(({ before, after }) => (before ? [] : (after ?? [])));
  const { keys } = release.reading.target;
  return undone.filter((change) => {
    const { before, after } = change;
    if (!after) return !componentsOf(release.reading).some((present) => isNamesake(present, before));
    const later = successors.get(after);
    if (!later) return true;
    if (later.after) return survives(change, later.after, later.fields, true);
    // A rename along with an edit looks like a removal and an addition.
    const candidates = [
      ...arrivals.filter(({ type }) => type === after.type),
      ...elsewhere.filter((other) => isNamesake(other, after)),
    ];
    return candidates.some((candidate) =>
      survives(change, candidate, diffFields(after.value, candidate.value, keys), false),
    );
  });
}

/** Those of another target's undone changes that come with components of the same names. */
export function arrivingWith(
  arrivals: readonly Component[],
  undone: readonly Comparison[],
  keys: readonly string[],
): Comparison[] {
  return undone.filter((change) => {
    const { after } = change;
    const arrival = after && arrivals.find((component) => isNamesake(component, after));
    return arrival && survives(change, arrival, diffFields(after.value, arrival.value, keys), true);
  });
}

function isNamesake(one: Component, other: Component | undefined): boolean {
  return one.type === other?.type && one.name === other.name;
}

/** Unless the two are known to be the same component, only what the change wrote counts: any other lacks what it removed. */
function survives(
  { before, after, fields }: Comparison,
  now: Component,
  since: readonly FieldEdit[],
  isSame: boolean,
): boolean {
  const isRename =
    (from: Component | undefined, to: Component | undefined) =>
    (edit: FieldEdit): boolean =>
      edit.action === "modified" && textOf(edit.before) === from?.name && textOf(edit.after) === to?.name;
  const later = since.filter((edit) => !isRename(after, now)(edit));
  if (!before) return later.length === 0;
  const edits = fields.filter((edit) => !isRename(before, after)(edit));
  if (edits.length === 0) return isSame && now.name !== before.name;
  if (!isSame && !edits.some((edit) => edit.after)) return false;
  return edits.every((edit) => later.every((other) => !touches(other, edit) || outlasts(edit, other, later, isSame)));
}

/** Both edits have the rolled-back content on one side, so its nodes tell better than paths, which shift in a list. */
function touches(later: FieldEdit, edit: FieldEdit): boolean {
  if (later.action === "moved" || edit.action === "moved")
    return later.action === edit.action && isSamePath(later.path.slice(0, -1), edit.path.slice(0, -1));
  if (later.before && edit.after) {
    const leaves = new Set(leavesOf(edit.after));
    return (
      leavesOf(later.before).some((leaf) => leaves.has(leaf)) ||
      (leaves.size === 0 && startsWith(edit.path, later.path))
    );
  }
  if (edit.after) return later.path.length > edit.path.length && startsWith(later.path, edit.path);
  if (later.before) return later.path.length < edit.path.length && startsWith(edit.path, later.path);
  const isItem = typeof edit.path.at(-1) === "number";
  return isItem ? isEqual(later.after as Node, edit.before as Node) : isSamePath(later.path, edit.path);
}

/** An edit that is touched is still there when other lines of its text changed, or a key above it was renamed. */
function outlasts(edit: FieldEdit, touching: FieldEdit, later: readonly FieldEdit[], isSame: boolean): boolean {
  const [good, bad, now] = [edit.before, edit.after, touching.after].map(textOf);
  if (touching.before === edit.after && good !== undefined && bad?.includes("\n") && now !== undefined)
    return keepsLines(good, bad, now, isSame);
  if (touching.action !== "removed" || !edit.after || !startsWith(edit.path, touching.path)) return false;
  const below = edit.path.slice(touching.path.length).map(stepText);
  return later.some(({ action, after }) => {
    const moved = action === "added" && (below.length > 0 || !isScalar(after)) ? child(after, ...below) : undefined;
    return moved !== undefined && isEqual(moved, edit.after as Node);
  });
}

/** Whether some run of lines that differs between `good` and `bad` is in `now` as `bad` has it. */
function keepsLines(good: string, bad: string, now: string, isSame: boolean): boolean {
  const [undone, later] = [hunksOf(good, bad), hunksOf(now, bad)];
  const written = new Set(later.flatMap(({ otherLines }) => otherLines));
  // A line that was only moved is not gone.
  const gone = new Set(
    later.flatMap(({ start, lines }) => lines.flatMap((line, index) => (written.has(line) ? [] : start + index))),
  );
  return undone.some(({ start, lines, otherLines }) => {
    if (lines.length > 0)
      return (
        !lines.some((_, index) => gone.has(start + index)) &&
        !(otherLines.length > 0 && otherLines.every((line) => written.has(line)))
      );
    const isFilledAgain =
      later.some((hunk) => hunk.start === start && hunk.lines.length === 0) ||
      otherLines.every((line) => written.has(line));
    return isSame && !isFilledAgain;
  });
}

/** Where `text` differs from `other`: its own lines from `start`, and the other's in their place. Layout does not count. */
function hunksOf(other: string, text: string): { start: number; lines: string[]; otherLines: string[] }[] {
  const split = (whole: string): string[] =>
    whole
      .split("\n")
      .map((line) => line.trim().replace(/\s+/g, " "))
      .filter(Boolean);
  const hunks: ReturnType<typeof hunksOf> = [];
  let [start, isOpen] = [0, false];
  for (const { value, added, removed } of diffArrays(split(other), split(text))) {
    if ((added || removed) && !isOpen) hunks.push({ start, lines: [], otherLines: [] });
    isOpen = added || removed;
    const hunk = hunks.at(-1);
    if (isOpen && hunk) hunk[added ? "lines" : "otherLines"] = value;
    if (!removed) start += value.length;
  }
  return hunks;
}

function leavesOf(node: Node): Node[] {
  return isScalar(node) ? [node] : (node.type === "list" ? node.items : [...node.entries.values()]).flatMap(leavesOf);
}

function startsWith(path: Path, start: Path): boolean {
  return start.length <= path.length && start.every((step, index) => stepText(step) === stepText(path[index] ?? ""));
}

function isSamePath(one: Path, other: Path): boolean {
  return one.length === other.length && startsWith(one, other);
}
