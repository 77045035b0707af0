import { t as deploy } from "./deploy-DkEmEHm7.js";
import { t as rollOut } from "./rollout-GxgYH3I5.js";

// src/cli/handlers/deploy.ts
const handle = (invocation) => rollOut(invocation, "deploy", deploy);

export { handle };