import { r as check$1 } from "./chunks/check-C9-DAc6D.js";
import { d as plan$1 } from "./chunks/core-B0BVY_zj.js";
import { s as inWorkspace, vt as UsageError } from "./chunks/start-GIcxugDe.js";

// src/index.ts
function check({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => check$1(workspace, options));
}
function plan({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => plan$1(workspace, options));
}

export { UsageError, check, plan };