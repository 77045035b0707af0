import type { System } from "../../model/system.ts";
import { kind } from "./review/index.ts";

export const system: System = {
  kind,
  runtimes: { http: () => import("./deploy/http.ts"), command: () => import("./deploy/command.ts") },
  deployHint: [
    "runtime: http",
    'urls: ["${RUNTIME_URL}"]',
    'publish: { directory: "${CONFIG_DIR}" }',
    "reload: { method: POST, path: /reload }",
  ],
};
