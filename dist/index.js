import { n as check$1 } from "./chunks/check-CShyop46.js";
import { d as plan$1 } from "./chunks/core-BTnzvC_1.js";
import { gt as UsageError, s as inWorkspace } from "./chunks/start-Csio9ESP.js";

// src/index.ts
function check({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => check$1(workspace, options));
}
function plan({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => plan$1(workspace, options));
}

export { UsageError, check, plan };