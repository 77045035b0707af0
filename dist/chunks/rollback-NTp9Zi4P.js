import { t as rollback } from "./rollback-B6wayXet.js";
import { t as rollOut } from "./rollout-RgZ_CdKf.js";

// src/cli/handlers/rollback.ts
const handle = (invocation) => rollOut(invocation, "rollback", rollback);

export { handle };