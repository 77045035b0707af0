import { r as check$1 } from "./chunks/check-DeunsrdD.js";
import { d as plan$1 } from "./chunks/core-BWbf9iyb.js";
import { s as inWorkspace, xt as UsageError } from "./chunks/start-mcSXSKXY.js";

// src/index.ts
function check({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => check$1(workspace, options));
}
function plan({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => plan$1(workspace, options));
}

export { UsageError, check, plan };