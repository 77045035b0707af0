import { isDeepStrictEqual } from "node:util";
import type { Component } from "../../../model/component.ts";
import { child, entriesOf, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { groupBy } from "../../../util/collections.ts";
import { code } from "../../../util/words.ts";
import { spanOf } from "../review/duration.ts";
import { evaluationInterval } from "./config-proof.ts";
import { type Expectation, endingsOf, type RuleFile } from "./expectation.ts";
import type { LiveGroup, LiveRule, Server } from "./server.ts";

/** Finds the rule file that a path on the server stands for. */
export function locatorOf(files: readonly RuleFile[]): (path: string) => RuleFile | undefined {
  const byPlace = new Map(files.flatMap((file) => (file.places ?? []).map((place) => [place, file])));
  const byEnding = new Map(files.filter(({ places }) => !places).map((file) => [file.name, file]));
  return (path) => byPlace.get(path) ?? endingsOf(path).flatMap((ending) => byEnding.get(ending) ?? [])[0];
}

/** How the live groups of the expected files differ, in a sentence. */
export async function rulesDifference(
  { config, ruleFiles }: Expectation,
  groups: readonly LiveGroup[],
  server: Server,
): Promise<string | undefined> {
  const locate = locatorOf(ruleFiles);
  const liveByFile = groupBy(groups, ({ file }) => locate(file));
  const expressions: { written: string; live: string; subject: string }[] = [];
  for (const file of ruleFiles) {
    const running = new Map(liveByFile.get(file)?.map((group) => [group.name, group]));
    for (const group of file.groups) {
      const live = running.get(group.name);
      const subject = `the group ${code(group.name)} of ${code(file.name)}`;
      // Prometheus 3 does not list a group without rules.
      if (!live && rulesOf(group).length === 0) continue;
      if (!live) return `It lacks ${subject}.`;
      running.delete(group.name);
      const difference = groupDifference(group, live, config && evaluationInterval(config.value));
      if (difference) return `In ${subject}, ${difference}.`;
      for (const [index, { name, query }] of live.rules.entries()) {
        const written = expressionOf(rulesOf(group)[index]);
        if (written !== query)
          expressions.push({ written, live: query, subject: `${subject}, the rule ${code(name)}` });
      }
    }
    const [extra] = running.keys();
    if (extra !== undefined) return `It has a group ${code(extra)} that ${code(file.name)} does not.`;
  }
  // The server prints a long expression on one line here and on several there, so each side may need formatting.
  const ours = await server.format(expressions.map(({ written }) => written));
  const doubtful = expressions.filter(({ written, live }) => !isDeepStrictEqual(ours.get(written), { text: live }));
  const theirs = await server.format(doubtful.map(({ live }) => live));
  const other = doubtful.find(({ written, live }) => !isDeepStrictEqual(ours.get(written), theirs.get(live)));
  return other && `In ${other.subject} has another expression.`;
}

export function rulesOf(group: Component | undefined): readonly Node[] {
  return itemsOf(child(group?.value, "rules"));
}

export function expressionOf(rule: Node | undefined): string {
  return textOf(child(rule, "expr")) ?? "";
}

export function nameOf(rule: Node): string {
  return textOf(child(rule, "alert")) || (textOf(child(rule, "record")) ?? "");
}

function groupDifference(group: Component, live: LiveGroup, usualInterval: number | undefined): string | undefined {
  const interval = spanOf(child(group.value, "interval")) ?? usualInterval;
  if (interval !== undefined && interval !== milliseconds(live.interval)) return "the interval differs";
  if (Number(textOf(child(group.value, "limit")) ?? 0) !== (live.limit ?? 0)) return "the limit differs";
  const rules = rulesOf(group);
  const names = live.rules.map(({ name }) => name);
  if (!isDeepStrictEqual(rules.map(nameOf), names)) return "there are other rules, or another order";
  for (const [index, rule] of rules.entries()) {
    const [wanted, found] = [settingsOf(rule, group.value), settingsOfLive(live.rules[index] as LiveRule)];
    const key = Object.keys(wanted).find((name) => !isDeepStrictEqual(wanted[name], found[name]));
    if (key) return `the rule ${code(nameOf(rule))} differs in ${code(key)}`;
  }
  return undefined;
}

function settingsOf(rule: Node, group: Node): Record<string, unknown> {
  const texts = (...maps: (Node | undefined)[]): Map<string, string> =>
    filled(
      maps.flatMap((node) => Array.from(entriesOf(node), ([name, value]) => [name, textOf(value) ?? ""] as const)),
    );
  return {
    alert: Boolean(textOf(child(rule, "alert"))),
    for: spanOf(child(rule, "for")) ?? 0,
    keep_firing_for: spanOf(child(rule, "keep_firing_for")) ?? 0,
    labels: texts(child(group, "labels"), child(rule, "labels")),
    annotations: texts(child(rule, "annotations")),
  };
}

function settingsOfLive({ type, duration, keepFiringFor, labels, annotations }: LiveRule): Record<string, unknown> {
  return {
    alert: type === "alerting",
    for: milliseconds(duration),
    keep_firing_for: milliseconds(keepFiringFor),
    labels: filled(Object.entries(labels ?? {})),
    annotations: filled(Object.entries(annotations ?? {})),
  };
}

/** A later entry wins, and an empty label is none. */
function filled(entries: Iterable<readonly [string, string]>): Map<string, string> {
  return new Map([...new Map(entries)].filter(([, value]) => value !== ""));
}

function milliseconds(seconds = 0): number {
  return Math.round(seconds * 1000);
}
