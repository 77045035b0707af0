import { t as withForecast } from "./forecast-Bn1sUSj5.js";
import { dt as code } from "./start-BN6mBizf.js";
import { t as callerOf } from "./caller-DhiU0fCp.js";

// src/github/action/forecast.ts
function forecast(step, plan) {
	const { pull_request: pull, repository } = step.run.payload;
	function leavesOut({ deploy }) {
		const branch = deploy?.branch ?? repository?.default_branch;
		if (!pull || !branch || branch === pull.base.ref) return void 0;
		return `It deploys from ${code(branch)}, and this merges into ${code(pull.base.ref)}.`;
	}
	return withForecast(step.workspace, plan, {
		...step.inputs,
		leavesOut
	}, () => callerOf(step));
}

export { forecast };