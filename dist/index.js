import { n as check$1 } from "./chunks/check-DNZR1681.js";
import { d as plan$1 } from "./chunks/core-IiiDvxN0.js";
import { s as inWorkspace, ut as UsageError } from "./chunks/start-CmgyxSyd.js";

// src/index.ts
function check({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => check$1(workspace, options));
}
function plan({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => plan$1(workspace, options));
}

export { UsageError, check, plan };