import type { Component } from "../../model/component.ts";
import { componentsOf, fileOf, type Reading } from "../../model/reading.ts";
import { fingerprint } from "../../syntax/equality.ts";
import type { Node } from "../../syntax/node.ts";
import { isUnnamed } from "../read/unnamed.ts";
import { nameOf } from "./match-items.ts";
import { pairUnnamed } from "./match-unnamed.ts";
import { Pairing } from "./pairing.ts";
import { traitsOf } from "./similarity.ts";

type KeyOf = (component: Component) => string | undefined;

/** Which component of the base is which of the head: in its own place first, then elsewhere, then under another name. */
export function matchComponents(
  before: Reading,
  after: Reading,
  contentOf: (component: Component) => Node,
): Pairing<Component> {
  // What a file holds that no longer parses is unknown, not removed.
  const unknown = new Set(after.models.filter((model) => !model.readable).map((model) => model.source.file));
  const [olds, news] = [componentsOf(before).filter((old) => !unknown.has(fileOf(old))), componentsOf(after)];

  const homeOf = (component: Component): string => {
    const { document } = component;
    const label = document ? `\0${nameOf(document.root, after.target.keys) ?? document.index}` : "";
    return fileOf(component) + label;
  };
  const [oldHomes, newHomes] = [new Set(olds.map(homeOf)), new Set(news.map(homeOf))];
  const content = (component: Component): string => fingerprint(contentOf(component));
  const named: KeyOf = (one) => `${one.type}\0${isUnnamed(one) ? content(one) : one.name}`;
  // A section is a setting of its document: it moves along with that, but not from one to another.
  const travelling: KeyOf = (component) =>
    component.type === "section" && oldHomes.has(homeOf(component)) && newHomes.has(homeOf(component))
      ? undefined
      : named(component);
  const partners = pairUnnamed(olds, news, (component) => `${homeOf(component)}\0${component.type}`, content);

  return new Pairing(olds, news)
    .by((component) => partners.get(component))
    .by(allOf(({ document }) => document && fingerprint(document.root), fileOf, named))
    .byUnique(allOf(homeOf, named))
    .byBoth(allOf(homeOf, named), content)
    .by(allOf(homeOf, named))
    .byUnique(allOf(travelling, fileOf))
    .byUnique(travelling)
    .byBoth(travelling, content)
    .bySimilarity(renameTraits);
}

/** A key made of several; none when a part is missing. */
function allOf(...parts: KeyOf[]): KeyOf {
  return (component) => {
    let key = "";
    for (const partOf of parts) {
      const part = partOf(component);
      if (part === undefined) return undefined;
      key += `${part}\0`;
    }
    return key;
  };
}

/** A section is its key, so it is never renamed. */
function renameTraits({ type, name, value }: Component): Set<string> {
  return type === "section" ? new Set() : traitsOf(value, type, name);
}
