import type { Kind } from "./kind.ts";

interface KindEntry {
  /** Paths that make the kind worth loading when there is no `pipegate.yml`. */
  clue?: RegExp;
  load(): Promise<{ kind: Kind }>;
}

/** A run loads only the kinds that it meets. */
export const KINDS: Readonly<Record<string, KindEntry>> = {
  generic: { load: () => import("./generic/index.ts") },
};

export async function loadKind(name: string): Promise<Kind | undefined> {
  return Object.hasOwn(KINDS, name) ? (await KINDS[name]?.load())?.kind : undefined;
}
