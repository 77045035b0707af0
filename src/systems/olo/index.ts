import type { System } from "../../model/system.ts";
import { kind } from "./review/index.ts";

export const system: System = {
  kind,
  deployHint: [
    "runtime: command",
    "reload: { command: [./scripts/write-config-to-redis] }",
    "restart: { command: [./scripts/restart-workers] }",
  ],
};
