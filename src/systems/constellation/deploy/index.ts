import type { Runtime } from "../../../model/runtime.ts";
import { type Settings, settings } from "./settings.ts";

export const runtime: Runtime<Settings> = {
  settings,
  kind: "constellation",
  needsUrls: () => true,
  delivery: () => "sent",
  problemWith({ canary }) {
    const shares = canary ? [0, canary["initial-weight"], ...canary.steps] : [];
    const rises = shares.every((share, index) => share > (shares[index - 1] ?? -1));
    return rises ? undefined : "The canary's `initial-weight` must be above 0, and each of its `steps` above the last.";
  },
  listings: async (http) => new (await import("./server.ts")).Server(http).listings(),
  connect: async (connection) => (await import("./driver.ts")).connect(connection),
};
