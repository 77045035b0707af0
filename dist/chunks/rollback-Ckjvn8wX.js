import { t as rollback } from "./rollback-Cr3Hmaao.js";
import { t as rollOut } from "./rollout-B8iw1VER.js";

// src/cli/handlers/rollback.ts
const handle = (invocation) => rollOut(invocation, "rollback", rollback);

export { handle };