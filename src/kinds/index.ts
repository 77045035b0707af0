import type { Kind } from "./kind.ts";

interface KindEntry {
  /** Paths that make the kind worth loading when there is no `pipegate.yml`. */
  clue?: RegExp;
  load(): Promise<{ kind: Kind }>;
}

/** A run loads only the kinds that it meets. */
export const KINDS: Readonly<Record<string, KindEntry>> = {
  olo: { clue: /\.json$/i, load: () => import("./olo/index.ts") },
  constellation: { clue: /\.cst$/i, load: () => import("./constellation/index.ts") },
  laminardb: { clue: /\.toml$/i, load: () => import("./laminardb/index.ts") },
  masala: {
    clue: /(^|\/)masala_(domains\.ya?ml|gerda\.ya?ml|config\.json)$/i,
    load: () => import("./masala/index.ts"),
  },
  // A project may have thousands of `dvc.yaml`, and each would be opened for nothing.
  prometheus: { clue: /(?<!(^|\/)dvc)\.ya?ml$/i, load: () => import("./prometheus/index.ts") },
  dvc: { clue: /(^|\/)dvc\.yaml$|\.dvc$/i, load: () => import("./dvc/index.ts") },
  pivot: { clue: /(^|\/)(pivot\.ya?ml|pipeline\.py)$/i, load: () => import("./pivot/index.ts") },
  generic: { load: () => import("./generic/index.ts") },
};

export async function loadKind(name: string): Promise<Kind | undefined> {
  return Object.hasOwn(KINDS, name) ? (await KINDS[name]?.load())?.kind : undefined;
}
