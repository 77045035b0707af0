import { n as check$1 } from "./chunks/check-BCTTxFiS.js";
import { d as plan$1 } from "./chunks/core-DfvGDcCc.js";
import { s as inWorkspace, ut as UsageError } from "./chunks/start-D8HaSjyI.js";

// src/index.ts
function check({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => check$1(workspace, options));
}
function plan({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => plan$1(workspace, options));
}

export { UsageError, check, plan };