import { t as rollback } from "./rollback-CYu22AiN.js";
import { t as rollOut } from "./rollout-GxgYH3I5.js";

// src/cli/handlers/rollback.ts
const handle = (invocation) => rollOut(invocation, "rollback", rollback);

export { handle };