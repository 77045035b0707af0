import type { Comparison } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import { fileOf } from "../../model/reading.ts";
import type { Content, Piece } from "../../model/release.ts";
import { bytesOf, type Release } from "../../model/release.ts";
import { compareReadings } from "../../plan/diff/compare.ts";
import { groupBy } from "../../util/collections.ts";
import type { Fleet } from "../fleet.ts";
import { linesOf, loadRelease } from "../release.ts";

/** A line of a file, by the commit that it comes from. */
type Line = readonly [commit: string, index: number];

/**
 * The live release with the named components as `earlier` had them: whole files where nothing else in them differs, and
 * otherwise the components' lines. Undefined unless reading the result back shows exactly that.
 */
export async function splice(
  live: Release,
  earlier: Release,
  names: readonly string[],
  { target, context }: Fleet,
): Promise<Release | undefined> {
  const isNamed = (change: Comparison): boolean => sidesOf(change).some(({ name }) => names.includes(name));
  const { comparisons } = compareReadings(live.reading, earlier.reading);
  const unnamedFiles = new Set(
    comparisons
      .filter((change) => !isNamed(change))
      .flatMap(sidesOf)
      .map(fileOf),
  );
  const touches = comparisons
    .filter(isNamed)
    .flatMap((change) => [...new Set(sidesOf(change).map(fileOf))].map((file) => ({ file, change })));
  const patched: Content["patched"] = { ...live.content.patched };
  for (const [file, inFile] of groupBy(touches, (touch) => touch.file)) {
    const lines = unnamedFiles.has(file)
      ? mix(
          file,
          live,
          earlier,
          inFile.map(({ change }) => change),
        )
      : linesIn(earlier, file);
    patched[file] = lines ? piecesOf(lines) : null;
  }

  const result = await loadRelease(target, { ...live.content, patched }, context.commits);
  if (!result?.reading.models.every((model) => model.readable)) return undefined;
  const isExact =
    compareReadings(live.reading, result.reading).comparisons.every(isNamed) &&
    !compareReadings(result.reading, earlier.reading).comparisons.some(isNamed);
  return isExact ? result : undefined;
}

function sidesOf({ before, after }: Comparison): Component[] {
  return [before, after].filter((side) => side !== undefined);
}

function mix(file: string, live: Release, earlier: Release, changes: readonly Comparison[]): Line[] {
  const [now, then] = [linesIn(live, file) ?? [], linesIn(earlier, file) ?? []];
  const [current, former] = [spansIn(live, file, now.length), spansIn(earlier, file, then.length)];
  const edits = changes.map(({ before, after }) => {
    const [from, to] = (after && former.get(after)) ?? [0, 0];
    const [start, end] = (before && current.get(before)) ?? gapFor(after, current, former) ?? [now.length, now.length];
    return { start, end, lines: then.slice(from, to) };
  });
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((lines, edit) => [...lines.slice(0, edit.start), ...edit.lines, ...lines.slice(edit.end)], now);
}

type Spans = Map<Component, readonly [number, number]>;

/** A component's lines run from its own up to the next component's. */
function spansIn({ reading }: Release, file: string, lineCount: number): Spans {
  const components = reading.models.find((model) => model.source.file === file)?.components ?? [];
  const starts = components
    .map((component) => ({ component, line: component.location.source.position(component.location.at).line - 1 }))
    .sort((a, b) => a.line - b.line);
  return new Map(starts.map(({ component, line }, index) => [component, [line, starts[index + 1]?.line ?? lineCount]]));
}

/** A component that comes back goes before the first one of its type that followed it and is still there. */
function gapFor(returning: Component | undefined, current: Spans, former: Spans): [number, number] | undefined {
  const order = [...former.keys()].filter(({ type }) => type === returning?.type);
  const present = new Map(
    [...current].filter(([{ type }]) => type === returning?.type).map(([{ name }, span]) => [name, span]),
  );
  const next = order.slice(order.indexOf(returning as Component)).find(({ name }) => present.has(name));
  const line = next ? present.get(next.name)?.[0] : [...present.values()].at(-1)?.[1];
  return line === undefined ? undefined : [line, line];
}

function linesIn(release: Release, file: string): Line[] | undefined {
  const bytes = bytesOf(release, file);
  const pieces: Piece[] | undefined =
    bytes && (release.content.patched?.[file] ?? [[release.content.commit, 0, linesOf(bytes).length]]);
  return pieces?.flatMap(([commit, start, end]) =>
    Array.from({ length: end - start }, (_, offset): Line => [commit, start + offset]),
  );
}

function piecesOf(lines: readonly Line[]): Piece[] {
  const pieces: Piece[] = [];
  for (const [commit, index] of lines) {
    const last = pieces.at(-1);
    if (last?.[0] === commit && last[2] === index) last[2]++;
    else pieces.push([commit, index, index + 1]);
  }
  return pieces;
}
