import type { Kind } from "../model/kind.ts";

interface KindEntry {
  /** Paths that make the kind worth loading when there is no `pipegate.yml`. */
  clue?: RegExp;
  load(): Promise<{ kind: Kind }>;
}

/** A run loads only the kinds that it meets. */
export const KINDS: Readonly<Record<string, KindEntry>> = {
  olo: { clue: /\.json$/i, load: () => import("./olo/review/index.ts") },
  constellation: { clue: /\.cst$/i, load: () => import("./constellation/review/index.ts") },
  laminardb: { clue: /\.toml$/i, load: () => import("./laminardb/review/index.ts") },
  masala: {
    clue: /(^|\/)masala_(domains\.ya?ml|gerda\.ya?ml|config\.json)$/i,
    load: () => import("./masala/review/index.ts"),
  },
  // A project may have thousands of `dvc.yaml`, and each would be opened for nothing.
  prometheus: { clue: /(?<!(^|\/)dvc)\.ya?ml$/i, load: () => import("./prometheus/review/index.ts") },
  dvc: { clue: /(^|\/)dvc\.yaml$|\.dvc$/i, load: () => import("./dvc/review/index.ts") },
  pivot: { clue: /(^|\/)(pivot\.ya?ml|pipeline\.py)$/i, load: () => import("./pivot/review/index.ts") },
  generic: { load: () => import("./generic/review/index.ts") },
};

export async function loadKind(name: string): Promise<Kind | undefined> {
  return Object.hasOwn(KINDS, name) ? (await KINDS[name]?.load())?.kind : undefined;
}
