import { t as rollback } from "./rollback-BQr_fPAb.js";
import { t as rollOut } from "./rollout-9m5qLAV7.js";

// src/cli/handlers/rollback.ts
const handle = (invocation) => rollOut(invocation, "rollback", rollback);

export { handle };