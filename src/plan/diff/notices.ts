// Edits that are no change to the content as pipegate reads it, but may be one to a runtime that it does not know.
import type { Component, FileModel } from "../../model/component.ts";
import { fileOf } from "../../model/reading.ts";
import { child, isScalar, type Node } from "../../syntax/node.ts";
import { formatPath, stepText } from "../../syntax/path.ts";
import { append, unique } from "../../util/collections.ts";
import { code, listOf } from "../../util/words.ts";
import { isUnnamed } from "../read/unnamed.ts";
import type { Sides } from "./changes.ts";
import type { Differences } from "./compare.ts";
import { byList } from "./match-unnamed.ts";

export function hiddenChangeNotices(scope: Sides & Differences): string[] {
  return scope.after.target.kind.open ? [...orderNotices(scope), ...quoteNotices(scope)] : [];
}

function orderNotices({ after, pairs }: Sides & Differences): string[] {
  const roots = new Map(after.models.map(({ source, roots }) => [source.file, roots?.[0]]));
  const notices = byList(pairs, after.target.unordered).flatMap((members) => {
    const [, first] = members[0] as [Component, Component];
    const path = first.path?.slice(0, -1) ?? [];
    const holder = child(first.document?.root ?? roots.get(fileOf(first)), ...path.map(stepText));
    // Among those without a name, a move is a change.
    if (holder?.type !== "list" || members.every(([, now]) => isUnnamed(now))) return [];
    const offsets = members.map(([, now]) => now.location.at ?? 0);
    if (offsets.every((offset, index) => offset >= (offsets[index - 1] ?? 0))) return [];
    const list = path.length > 0 ? code(formatPath(path)) : "the list";
    return `The order of ${list} in ${code(fileOf(first))} changed. If the runtime ignores it, add the path to \`unordered\`.`;
  });
  return unique(notices);
}

function quoteNotices({ before, after }: Sides): string[] {
  const earlier = new Map(before.models.map((model) => [model.source.file, model]));
  return after.models.flatMap((model) => {
    const old = earlier.get(model.source.file);
    if (!old || old.source.text === model.source.text) return [];
    const texts = new Set([old, model].flatMap((side) => spellingsIn(side).map(({ text }) => text)));
    if (texts.size === 0) return [];
    const [olds, news] = [placesIn(old, texts), placesIn(model, texts)];
    return [true, false].flatMap((isBare) => {
      const turned = [...news].flatMap(([place, now]) => turnedTo(isBare, olds.get(place) ?? [], now));
      if (turned.length === 0) return [];
      const values = turned.map(({ text, at }) => `${code(text)} on line ${model.source.position(at).line}`);
      const what = `In ${code(model.source.file)}, quotes were ${isBare ? "taken from" : "put around"} ${listOf(values, "and", 4)}.`;
      return `${what} Without them, a YAML 1.1 loader such as PyYAML reads a boolean, a number or a date.`;
    });
  });
}

/** A text as a value or as a key. */
interface Spelling {
  /** The key that it stands under. */
  key: string;
  text: string;
  at: number | undefined;
  isBare: boolean;
}

/** The texts that only YAML 1.2 takes for text, and with `wanted`, the same ones in quotes. */
function spellingsIn({ roots = [] }: FileModel, wanted?: ReadonlySet<string>): Spelling[] {
  const found: Spelling[] = [];
  function collect(node: Node, key: string): void {
    if (isScalar(node)) {
      const { text, at, isTypedIn11: isBare = false } = node;
      if (isBare || (node.type === "string" && wanted?.has(text))) found.push({ key, text, at, isBare });
    } else if (node.type === "list") for (const item of node.items) collect(item, key);
    else
      node.entries.forEach((value, name) => {
        const isBare = value.isKeyTypedIn11 === true;
        if (isBare || wanted?.has(name)) found.push({ key: `${key}:`, text: name, at: value.keyAt, isBare });
        collect(value, name);
      });
  }
  for (const root of roots) collect(root, "");
  return found;
}

function placesIn(model: FileModel, texts: ReadonlySet<string>): Map<string, Spelling[]> {
  const places = new Map<string, Spelling[]>();
  for (const spelling of spellingsIn(model, texts)) append(places, `${spelling.key}\0${spelling.text}`, spelling);
  return places;
}

/** Those that took this spelling: one by one where none came or went, and otherwise by the count of each spelling. */
function turnedTo(isBare: boolean, olds: readonly Spelling[], news: readonly Spelling[]): Spelling[] {
  const spelt = (all: readonly Spelling[], bare: boolean): Spelling[] => all.filter((one) => one.isBare === bare);
  const gained = spelt(news, isBare).length - spelt(olds, isBare).length;
  const count = Math.min(gained, spelt(olds, !isBare).length - spelt(news, !isBare).length);
  if (count <= 0) return [];
  return news.filter((now, index) => now.isBare === isBare && olds[index]?.isBare !== isBare).slice(0, count);
}
