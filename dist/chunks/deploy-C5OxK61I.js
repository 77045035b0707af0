import { t as deploy } from "./deploy-dwURtTu3.js";
import { t as rollOut } from "./rollout-CB3xkJgB.js";

// src/cli/handlers/deploy.ts
const handle = (invocation) => rollOut(invocation, "deploy", deploy);

export { handle };