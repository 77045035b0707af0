import { t as deploy } from "./deploy-Dmmjqec-.js";
import { t as rollOut } from "./rollout-BpLOqVzK.js";

// src/cli/handlers/deploy.ts
const handle = (invocation) => rollOut(invocation, "deploy", deploy);

export { handle };