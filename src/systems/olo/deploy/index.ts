import type { Runtime } from "../../../model/runtime.ts";
import { layoutOf, problemWith, type Settings, settings } from "./settings.ts";

export const runtime: Runtime<Settings> = {
  kind: "olo",
  settings,
  problemWith,
  needsUrls: () => false,
  delivery: () => "sent",

  store(written, expand) {
    const { key, queues, workers } = layoutOf(written, expand);
    const parts = queues.map((queue) => key.replaceAll("<queue>", () => queue));
    return { url: expand(written.redis), scope: [key, ...queues].join("\0"), parts, readers: workers };
  },

  async connect(connection) {
    return new (await import("./driver.ts")).WorkerDriver(connection);
  },
};
