import type { System } from "../../model/system.ts";
import { kind } from "./review/index.ts";

export const system: System = {
  kind,
  runtimes: { olo: () => import("./deploy/index.ts") },
  deployHint: [
    "runtime: olo",
    'redis: "${REDIS_URL}"',
    'queues: ["${OLO_QUEUE}"]',
    "restart: { command: [./scripts/restart-workers] }",
  ],
};
