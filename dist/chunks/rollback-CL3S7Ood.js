import { t as rollback } from "./rollback-S-8P2cFX.js";
import { t as rollOut } from "./rollout-BpLOqVzK.js";

// src/cli/handlers/rollback.ts
const handle = (invocation) => rollOut(invocation, "rollback", rollback);

export { handle };