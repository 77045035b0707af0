import { t as deploy } from "./deploy-pyw2QTJc.js";
import { t as rollOut } from "./rollout-B8iw1VER.js";

// src/cli/handlers/deploy.ts
const handle = (invocation) => rollOut(invocation, "deploy", deploy);

export { handle };