import type { Assessment, Comparison, Surroundings } from "../../../model/comparison.ts";
import type { Component } from "../../../model/component.ts";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import { code, codeList } from "../../../util/words.ts";
import { isTrue } from "./loader.ts";
import { roleOf } from "./roles.ts";

export function assess(change: Comparison, surroundings: Surroundings): Partial<Assessment> {
  const { file } = ((change.after ?? change.before) as Component).location.source;
  const role = roleOf(file);
  if (role === "settings") return { effect: "restart", notes: ["Masala reads this file only when it starts."] };
  if (role !== "domains") return { notes: ["Masala does not load this file on a reload."] };

  const isFrozen = surroundings.before.some((other) => other.location.source.file === file && disablesReload(other));
  const notes = isFrozen
    ? ["`config_reload_enabled` is off in the running config, so only a restart applies this."]
    : [];
  if (change.fields.some(({ path }) => path[0] === "workflow" && path[1] !== "states")) {
    notes.push("Tickets that are pinned to an earlier config keep its transitions and rules.");
  }
  return { effect: isFrozen ? "restart" : "reload", notes, breaks: breaksOf(change) };
}

function disablesReload(component: Component | undefined): boolean {
  return component?.type === "section" && !isTrue(textOf(child(component.value, "config_reload_enabled")) ?? "true");
}

function breaksOf({ action, before, after }: Comparison): string[] | undefined {
  if (disablesReload(after) && !disablesReload(before)) {
    return ["With `config_reload_enabled` off, nothing reloads until a restart, not even a rollback."];
  }
  if (action !== "modified" || !before || after?.type !== "domain") return undefined;
  const lost = typesOnlyIn(before.value, after.value).map((name) => `The work item type ${code(name)} is removed.`);
  return [...lost, ...fieldBreaks(before.value, after.value)];
}

function byKey(domain: Node, list: string, key: string): Map<string, Node> {
  return new Map(itemsOf(child(domain, list)).map((item) => [textOf(child(item, key)) ?? "", item]));
}

/** Masala matches a type's code in any case. */
function typesOnlyIn(domain: Node, other: Node): string[] {
  const codesOf = (node: Node): string[] => [...byKey(node, "work_item_types", "code").keys()];
  const others = new Set(codesOf(other).map((name) => name.toLowerCase()));
  return codesOf(domain).filter((name) => !others.has(name.toLowerCase()));
}

function fieldBreaks(before: Node, after: Node): string[] {
  const [olds, news] = [byKey(before, "custom_fields", "name"), byKey(after, "custom_fields", "name")];
  // Nobody makes tickets of a type that comes with this change.
  const newTypes = typesOnlyIn(after, before);
  const setting = (field: Node | undefined, key: string): string | undefined =>
    textOf(child(field, key))?.toLowerCase();
  return [...new Set([...olds.keys(), ...news.keys()])].flatMap((name) => {
    const [old, now] = [olds.get(name), news.get(name)];
    const field = `The custom field ${code(name)}`;
    if (!now) return `${field} is removed.`;
    if (old && setting(old, "type") !== setting(now, "type")) return `${field} changes its type.`;
    if (setting(old, "required") === "true") return [];
    if (setting(now, "required") === "true") return `${field} is now required.`;
    const excused = new Set([...typesRequiring(old), ...newTypes].map((type) => type.toLowerCase()));
    const types = typesRequiring(now).filter((type) => !excused.has(type.toLowerCase()));
    return types.length > 0 ? `${field} is now required for ${codeList(types)}.` : [];
  });
}

function typesRequiring(field: Node | undefined): string[] {
  return itemsOf(child(field, "required_for_types")).flatMap((type) => textOf(type) ?? []);
}
