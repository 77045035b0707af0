import { i as check$1 } from "./chunks/check-DlFSj8jx.js";
import { d as plan$1 } from "./chunks/core-BY6_hiwC.js";
import { St as UsageError, s as inWorkspace } from "./chunks/start-BN6mBizf.js";

// src/index.ts
function check({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => check$1(workspace, options));
}
function plan({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => plan$1(workspace, options));
}

export { UsageError, check, plan };