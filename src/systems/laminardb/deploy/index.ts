import type { Runtime } from "../../../model/runtime.ts";
import { type Settings, settings } from "./settings.ts";

export const runtime: Runtime<Settings> = {
  settings,
  kind: "laminardb",
  needsUrls: () => true,
  delivery: () => "disk",
  async listings(http) {
    const answer = await http.get("/api/v1/connectors");
    return answer.status === 404 ? undefined : [answer.orThrow().text];
  },
  connect: async (connection) => new (await import("./driver.ts")).LaminarDriver(connection),
};
