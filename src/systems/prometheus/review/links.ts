// The names by which rules read each other and select jobs.

import type { Comparison } from "../../../model/comparison.ts";
import type { Component } from "../../../model/component.ts";
import { without } from "../../../syntax/edit.ts";
import { fingerprint } from "../../../syntax/equality.ts";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { cached, groupBy, unique } from "../../../util/collections.ts";
import type { Matcher } from "./promql/tree.ts";

export interface Detail {
  /** The configs that load it: none when that is certain, and absent when it cannot be told. */
  loadedBy?: readonly string[];
  /** It is in a manifest, which the target's own runtime does not load. */
  isEmbedded?: boolean;
  /** On a config's list of files: the entries that point to the server. */
  unknownEntries?: readonly string[];
}

export const JOB = "job";
export const GROUP = "rule-group";

/** It is certain that no config loads it. */
export function isIdle(detail: Detail | undefined): boolean {
  return detail?.loadedBy?.length === 0;
}

export function rulesIn(group: Component | undefined): readonly Node[] {
  return itemsOf(child(group?.value, "rules"));
}

export function ruleName(rule: Node): string {
  return textOf(child(rule, "record")) || (textOf(child(rule, "alert")) ?? "");
}

/** A job or an alert goes by the matcher that selects it, which no metric can be called. */
export function linkFor(label: "job" | "alertname", value: string): string {
  return `${label}=${JSON.stringify(value)}`;
}

export function linkOf(rule: Node): string {
  return textOf(child(rule, "record")) || linkFor("alertname", ruleName(rule));
}

const recordings = new WeakMap<Component, Map<string, Node[]>>();

/** Generators record one name for many services, and tell those apart by a label that each rule sets. */
export function mayHaveLabels(provider: Component, metric: string, matchers: readonly Matcher[]): boolean {
  const byName = cached(recordings, provider, () =>
    groupBy(rulesIn(provider), (rule) => textOf(child(rule, "record")) ?? ""),
  );
  const fits = (rule: Node): boolean =>
    matchers.every(
      ({ label, operator, value }) => operator !== "=" || (textOf(child(rule, "labels", label)) ?? value) === value,
    );
  return byName.get(metric)?.some(fits) ?? true;
}

/** A job's samples carry its name, unless it sets the label itself. */
export function jobLabelsOf(name: string, job: Node): string[] {
  const statics = itemsOf(child(job, "static_configs")).map((group) => textOf(child(group, "labels", "job")));
  const relabeled = itemsOf(child(job, "relabel_configs"))
    .filter((step) => textOf(child(step, "target_label")) === "job")
    .map((step) => textOf(child(step, "replacement")));
  return unique([name, ...statics, ...relabeled].flatMap((value) => (value && !value.includes("$") ? value : [])));
}

/** What a file must mention to read this component, or to provide the same. A pattern need not spell a job's name. */
export function wordsFor(component: Component): string[] {
  return component.type === JOB ? ["job", "job_name"] : rulesIn(component).map(ruleName);
}

/** An edit to one rule leaves the readers of the group's others alone, and so does one to an alert's text. */
export function altered({ before, after }: Comparison): string[] {
  const names = unique([...(before?.provides ?? []), ...(after?.provides ?? [])]);
  if ((after ?? before)?.type !== GROUP) return names;
  const [old, now] = [definitionsIn(before), definitionsIn(after)];
  return names.filter((name) => old(name) !== now(name));
}

function definitionsIn(group: Component | undefined): (link: string) => string {
  const [rules, settings] = [groupBy(rulesIn(group), linkOf), group && fingerprint(without(group.value, "rules"))];
  return (link) =>
    String([settings, (rules.get(link) ?? []).map((rule) => fingerprint(without(rule, "annotations"))).sort()]);
}
