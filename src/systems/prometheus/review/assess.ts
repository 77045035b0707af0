import type { Assessment, Comparison, Surroundings } from "../../../model/comparison.ts";
import type { Component } from "../../../model/component.ts";
import { child, itemsOf, textOf } from "../../../syntax/node.ts";
import { code, codeList, plural } from "../../../util/words.ts";

const remainingNames = new WeakMap<Surroundings, Set<string>>();

export function assess(change: Comparison, surroundings: Surroundings): Partial<Assessment> {
  const { type, name } = (change.after ?? change.before) as Component;
  if (type === "rule-group") return assessGroup(change, surroundings);
  if (type === "job") return assessJob(change);
  if (type !== "section") return { breaks: [] };
  if (name === "global") return { notes: inheritanceNotes(change, surroundings.after) };
  const dropsFiles = change.action === "removed" || change.fields.some(({ action }) => action === "removed");
  if (!dropsFiles || !/^(rule|scrape_config)_files$/.test(name)) return {};
  return { notes: ["Prometheus unloads the files that no remaining entry matches."] };
}

function assessJob({ action, before }: Comparison): Partial<Assessment> {
  if (!before || action === "modified") return {};
  return { breaks: [`Queries and alerts that select the job ${code(before.name)} will get no new samples.`] };
}

function namesIn(group: Component | undefined, key: "record" | "alert"): string[] {
  return itemsOf(child(group?.value, "rules")).flatMap((rule) => textOf(child(rule, key)) || []);
}

/** Nothing refers to a group by name, so what breaks is a metric or an alert that no group has any longer. */
function assessGroup({ action, before }: Comparison, surroundings: Surroundings): Partial<Assessment> {
  const kept =
    remainingNames.get(surroundings) ??
    new Set(surroundings.after.flatMap((group) => [...namesIn(group, "record"), ...namesIn(group, "alert")]));
  remainingNames.set(surroundings, kept);
  const lost = (key: "record" | "alert"): string[] =>
    [...new Set(namesIn(before, key))].filter((name) => !kept.has(name));
  const [metrics, alerts] = [lost("record"), lost("alert")];
  const restarts = action === "renamed" && namesIn(before, "alert").length > 0;
  return {
    breaks: [
      ...(metrics.length > 0 ? [`${codeList(metrics)} will no longer be recorded.`] : []),
      ...(alerts.length > 0 ? [`${codeList(alerts)} will no longer fire.`] : []),
    ],
    notes: restarts ? ["The group's pending and firing alerts start afresh."] : [],
  };
}

function inheritanceNotes({ fields }: Comparison, components: readonly Component[]): string[] {
  const heirs = [
    { global: "scrape_interval", type: "job", own: "scrape_interval" },
    { global: "evaluation_interval", type: "rule-group", own: "interval" },
  ];
  return heirs.flatMap(({ global, type, own }) => {
    if (!fields.some(({ path }) => path[0] === global)) return [];
    const names = components.filter((other) => other.type === type && !child(other.value, own)).map(({ name }) => name);
    const heading = `${code(global)} applies to ${plural(names.length, type.replace("-", " "))}`;
    return names.length > 0 ? [`${heading}: ${codeList(names)}.`] : [];
  });
}
