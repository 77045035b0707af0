// The only reader of the table of systems.

import type { Kind } from "../model/kind.ts";
import type { RegistryFormat } from "../model/registry.ts";
import type { Runtime } from "../model/runtime.ts";
import type { System } from "../model/system.ts";
import { FALLBACK, SYSTEMS } from "../systems/index.ts";

const ENTRIES = Object.values(SYSTEMS);

export const KIND_NAMES = Object.keys(SYSTEMS);
export const FALLBACK_KIND = FALLBACK;
export const RUNTIME_NAMES = ENTRIES.flatMap(({ runtimes = [] }) => runtimes);
export const FOOTPRINTS = ENTRIES.flatMap(({ footprint }) => footprint ?? []);

export function clueOf(kind: string): RegExp | undefined {
  return SYSTEMS[kind]?.clue;
}

export async function loadSystem(name: string): Promise<System | undefined> {
  return Object.hasOwn(SYSTEMS, name) ? (await SYSTEMS[name]?.load())?.system : undefined;
}

export async function loadKind(name: string): Promise<Kind | undefined> {
  return (await loadSystem(name))?.kind;
}

export async function loadRuntime(name: string): Promise<Runtime | undefined> {
  const owner = await ENTRIES.find(({ runtimes }) => runtimes?.includes(name))?.load();
  return (await owner?.system.runtimes?.[name]?.())?.runtime;
}

export async function loadRegistryFormats(): Promise<RegistryFormat[]> {
  const modules = await Promise.all(ENTRIES.flatMap(({ registry }) => registry?.() ?? []));
  return modules.map(({ readListing }) => readListing);
}
