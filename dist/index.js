import { i as check$1 } from "./chunks/check-BGQifdQ8.js";
import { d as plan$1 } from "./chunks/core-DBelfgLu.js";
import { s as inWorkspace, xt as UsageError } from "./chunks/start-D7C9ak0v.js";

// src/index.ts
function check({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => check$1(workspace, options));
}
function plan({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => plan$1(workspace, options));
}

export { UsageError, check, plan };