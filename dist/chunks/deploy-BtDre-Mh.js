import { t as deploy } from "./deploy-CLxXevlL.js";
import { t as rollOut } from "./rollout-RgZ_CdKf.js";

// src/cli/handlers/deploy.ts
const handle = (invocation) => rollOut(invocation, "deploy", deploy);

export { handle };