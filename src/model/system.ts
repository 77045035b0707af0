import type { Footprint } from "./footprint.ts";
import type { Kind } from "./kind.ts";
import type { RegistryFormat } from "./registry.ts";
import type { Runtime } from "./runtime.ts";

/** All that pipegate knows of one product: its file format, and how it is deployed. */
export interface System {
  kind: Kind;
  /** By the name that `deploy.runtime` takes. A review loads one only for a target that has a `deploy`. */
  runtimes?: Readonly<Record<string, () => Promise<{ runtime: Runtime }>>>;
  /** The lines of the usual `deploy` section, which `init` writes as a comment. A batch pipeline has none. */
  deployHint?: readonly string[];
}

/** A system's line in the table: what must be known of it before it is loaded. */
export interface SystemEntry {
  load(): Promise<{ system: System }>;
  /** Paths that make it worth loading when there is no `pipegate.yml`. */
  clue?: RegExp;
  /** The keys of its `runtimes`. */
  runtimes?: readonly string[];
  footprint?: Footprint;
  /** Its own list of what it offers, which a target of any kind may name as a registry. */
  registry?(): Promise<{ readListing: RegistryFormat }>;
}
