import type { System } from "../../model/system.ts";
import { kind } from "./review/index.ts";

export const system: System = {
  kind,
  deployHint: ["runtime: command", 'publish: { directory: "${CONFIG_DIR}", in-place: true }'],
};
