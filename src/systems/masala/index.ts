import type { System } from "../../model/system.ts";
import { kind } from "./review/index.ts";

export const system: System = {
  kind,
  runtimes: { masala: () => import("./deploy/index.ts") },
  deployHint: [
    "runtime: masala",
    'publish: { directory: "${CONFIG_DIR}" }',
    "verify: { command: [docker, compose, logs, masala] }",
  ],
};
