// Rules that span files.

import type { Component, FileModel } from "../../../model/component.ts";
import { fileOf } from "../../../model/reading.ts";
import { fingerprint } from "../../../syntax/equality.ts";
import { type Finding, findingAt } from "../../../syntax/finding.ts";
import { child, entriesOf, mapNode, type Node } from "../../../syntax/node.ts";
import { append, groupBy } from "../../../util/collections.ts";
import { code } from "../../../util/words.ts";
import { duplicates, placeOf } from "./checks.ts";
import { type Detail, GROUP, JOB, linkOf, ruleName, rulesIn } from "./links.ts";

export function crossCheck(models: readonly FileModel<Detail>[]): Finding[] {
  const components = models.flatMap((model) => model.components);
  // A config in a ConfigMap has had its jobs checked.
  const jobs = components.filter(({ type, document }) => type === JOB && !document);
  const groups = components.filter(({ type }) => type === GROUP);
  return [...byServer(jobs).flatMap((some) => duplicates("job", some)), ...byServer(groups).flatMap(repeatedRules)];
}

/** Without a config, only one file's components surely meet: its neighbour may be a copy for another server. */
function byServer(components: readonly Component<Detail>[]): Component<Detail>[][] {
  const together = new Map<string, Component<Detail>[]>();
  for (const component of components) {
    const { loadedBy = [] } = component.detail ?? {};
    for (const server of loadedBy.length > 0 ? loadedBy : [fileOf(component)]) append(together, server, component);
  }
  return [...together.values()];
}

function repeatedRules(groups: readonly Component[]): Finding[] {
  const rules = groups.flatMap((group) =>
    rulesIn(group).map((rule) => ({ rule, group, location: { source: group.location.source, at: rule.at } })),
  );
  const namesakes = [...groupBy(rules, ({ rule }) => linkOf(rule)).values()].filter((some) => some.length > 1);
  const alike = namesakes.flatMap((some) => [...groupBy(some, ({ rule, group }) => identityOf(rule, group)).values()]);
  return alike.flatMap(([first, ...others]) =>
    others.map(({ rule, location }) => {
      const where = placeOf(first?.location ?? location, location);
      const message = `The rule ${code(ruleName(rule))} is also at ${where}, with the same expression and labels. Remove one.`;
      return findingAt(location, "warning", "prometheus/duplicate-rule", message);
    }),
  );
}

function identityOf(rule: Node, group: Component): string {
  const labels = mapNode([...entriesOf(child(group.value, "labels")), ...entriesOf(child(rule, "labels"))]);
  return fingerprint(
    mapNode([
      ["labels", labels],
      ["expr", child(rule, "expr")],
      ["for", child(rule, "for")],
    ]),
  );
}
