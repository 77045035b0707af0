import type { Runtime } from "../../../model/runtime.ts";
import { type Settings, settings } from "./http-settings.ts";
import { problemWithVerify } from "./verify-settings.ts";

export const runtime: Runtime<Settings> = {
  settings,
  needsUrls: () => true,
  delivery: ({ reload }) => (reload.body === "none" ? "disk" : "sent"),
  problemWith: ({ verify }, deploy) => problemWithVerify(verify, deploy),
  connect: async (connection) => (await import("./http-driver.ts")).connect(connection),
};
