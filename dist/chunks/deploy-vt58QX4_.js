import { t as deploy } from "./deploy-DgFuiLFr.js";
import { t as rollOut } from "./rollout-9m5qLAV7.js";

// src/cli/handlers/deploy.ts
const handle = (invocation) => rollOut(invocation, "deploy", deploy);

export { handle };