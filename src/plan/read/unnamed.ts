import type { Component } from "../../model/component.ts";

/** What a list's item goes by when nothing names it. */
export function nameByPosition(index: number): string {
  return `#${index + 1}`;
}

/** Its name is only its position, which shifts when another comes or goes. */
export function isUnnamed({ name }: Component): boolean {
  return name.startsWith("#") && /^#\d+$/.test(name);
}

export function indexOf({ name }: Component): number {
  return Number(name.slice(1)) - 1;
}
