import type { Runtime } from "../../../model/runtime.ts";

export const runtime: Runtime = {
  settings: {},
  kind: "prometheus",
  needsUrls: () => true,
  readsOwnFiles: () => true,
  connect: async (link) => (await import("./driver.ts")).connect(link),
};
