import type { System } from "../../model/system.ts";
import { kind } from "./review/index.ts";

export const system: System = {
  kind,
  runtimes: { prometheus: () => import("./deploy/index.ts") },
  deployHint: ["runtime: prometheus", 'urls: ["${RUNTIME_URL}"]', 'publish: { directory: "${CONFIG_DIR}" }'],
};
