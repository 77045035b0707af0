import { n as check$1 } from "./chunks/check-rswym4I1.js";
import { d as plan$1 } from "./chunks/core-B-Ea7jLA.js";
import { s as inWorkspace, ut as UsageError } from "./chunks/start-D5nZVYs1.js";

// src/index.ts
function check({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => check$1(workspace, options));
}
function plan({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => plan$1(workspace, options));
}

export { UsageError, check, plan };