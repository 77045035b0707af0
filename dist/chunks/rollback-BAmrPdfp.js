import { t as rollback } from "./rollback-ZcG01PMA.js";
import { t as rollOut } from "./rollout-CB3xkJgB.js";

// src/cli/handlers/rollback.ts
const handle = (invocation) => rollOut(invocation, "rollback", rollback);

export { handle };