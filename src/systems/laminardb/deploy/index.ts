import type { Runtime } from "../../../model/runtime.ts";
import { boolean, described, type ValuesOf, withDefault } from "../../../syntax/shape.ts";

const settings = {
  "allow-pause": described(
    "Whether a deploy may stop and start every pipeline, as a change to a source, sink or lookup needs.",
    withDefault(boolean, false),
  ),
  checkpoint: described("Whether a checkpoint must succeed before anything changes.", withDefault(boolean, true)),
};
export type Settings = ValuesOf<typeof settings>;

export const runtime: Runtime<Settings> = {
  settings,
  kind: "laminardb",
  needsUrls: () => true,
  readsOwnFiles: () => true,
  connect: async (link) => new (await import("./driver.ts")).LaminarDriver(link),
};
