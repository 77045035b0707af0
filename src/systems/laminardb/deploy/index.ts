import type { Runtime } from "../../../model/runtime.ts";
import { type Settings, settings } from "./settings.ts";

export const runtime: Runtime<Settings> = {
  settings,
  kind: "laminardb",
  needsUrls: () => true,
  delivery: () => "disk",
  connect: async (connection) => new (await import("./driver.ts")).LaminarDriver(connection),
};
