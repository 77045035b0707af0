import type { SystemEntry } from "../model/system.ts";
import { footprint as dvc } from "./dvc/footprint.ts";
import { footprint as pivot } from "./pivot/footprint.ts";

const MASALA_FILE = /(^|\/)masala_(domains\.ya?ml|gerda\.ya?ml|config\.json)$/i;
/** A project may have thousands of `dvc.yaml`, and each would be opened for nothing. */
const PROMETHEUS_FILE = /(?<!(^|\/)dvc)\.(ya?ml|json|rules?|alerts?)$/i;
const PIVOT_FILE = /(^|\/)(pivot\.ya?ml|pipeline\.py)$/i;

/** By the name that a target's `kind` takes. A run loads only the systems that it meets. */
export const SYSTEMS: Readonly<Record<string, SystemEntry>> = {
  olo: {
    clue: /\.json$/i,
    runtimes: ["olo"],
    registry: () => import("./olo/registry.ts"),
    load: () => import("./olo/index.ts"),
  },
  constellation: {
    clue: /\.cst$/i,
    runtimes: ["constellation"],
    registry: () => import("./constellation/registry.ts"),
    load: () => import("./constellation/index.ts"),
  },
  laminardb: {
    clue: /\.toml$/i,
    runtimes: ["laminardb"],
    registry: () => import("./laminardb/registry.ts"),
    load: () => import("./laminardb/index.ts"),
  },
  masala: { clue: MASALA_FILE, runtimes: ["masala"], load: () => import("./masala/index.ts") },
  prometheus: { clue: PROMETHEUS_FILE, runtimes: ["prometheus"], load: () => import("./prometheus/index.ts") },
  dvc: { clue: /(^|\/)dvc\.yaml$|\.dvc$/i, footprint: dvc, load: () => import("./dvc/index.ts") },
  pivot: { clue: PIVOT_FILE, footprint: pivot, load: () => import("./pivot/index.ts") },
  generic: { runtimes: ["http", "command"], load: () => import("./generic/index.ts") },
};

/** The kind of a file that no other kind claims. */
export const FALLBACK = "generic";
