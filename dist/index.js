import { n as check$1 } from "./chunks/check-f0Cnr0TK.js";
import { d as plan$1 } from "./chunks/core-AjEM3oKB.js";
import { gt as UsageError, s as inWorkspace } from "./chunks/start-CffCBVuZ.js";

// src/index.ts
function check({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => check$1(workspace, options));
}
function plan({ cwd = ".", ...options } = {}) {
	return inWorkspace(cwd, (workspace) => plan$1(workspace, options));
}

export { UsageError, check, plan };