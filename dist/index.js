import { S as check$1, l as plan$1 } from "./chunks/core-Cv597jHQ.js";
import { U as UsageError, i as inWorkspace } from "./chunks/start-DHjg1DnX.js";

// src/index.ts
function check({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => check$1(workspace, options));
}
function plan({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => plan$1(workspace, options));
}

export { UsageError, check, plan };