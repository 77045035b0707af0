import type { Runtime } from "../../../model/runtime.ts";
import { type Settings, settings } from "./http-settings.ts";

export const runtime: Runtime<Settings> = {
  settings,
  needsUrls: () => true,
  readsOwnFiles: ({ reload }) => reload.body === "none",
  connect: async (link) => (await import("./http-driver.ts")).connect(link),
};
