import { t as withForecast } from "./forecast-BR04hT5U.js";
import { dt as code } from "./start-D7C9ak0v.js";
import { t as callerOf } from "./caller-DA0FpL7D.js";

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