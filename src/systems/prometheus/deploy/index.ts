import type { Runtime } from "../../../model/runtime.ts";

export const runtime: Runtime = {
  settings: {},
  kind: "prometheus",
  needsUrls: () => true,
  delivery: () => "disk",
  connect: async (connection) => (await import("./driver.ts")).connect(connection),
};
