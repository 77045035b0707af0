import { L as unique, P as groupBy, ft as codeList } from "./start-BN6mBizf.js";

// src/plan/check/environments.ts
async function inEachEnvironment(reading, check) {
	const { target } = reading;
	const results = [];
	for (const [environment, placement] of target.environments ?? []) for (const result of await check({
		...reading,
		target: {
			...target,
			...placement
		}
	})) results.push({
		...result,
		environment
	});
	function ifNotAll(some) {
		const names = unique(some.map(({ environment }) => environment));
		return names.length === target.environments?.size ? void 0 : names;
	}
	return Array.from(groupBy(results, ({ name }) => name), ([name, alike]) => {
		const found = alike.flatMap(({ findings, environment }) => findings.map((finding) => ({
			finding,
			environment
		})));
		return {
			name,
			findings: Array.from(groupBy(found, ({ finding }) => JSON.stringify(finding)).values(), (same) => {
				const [{ finding }, environments] = [same[0], ifNotAll(same)];
				return environments ? {
					...finding,
					environments,
					message: `In ${codeList(environments)}: ${finding.message}`
				} : finding;
			}),
			skipped: [...groupBy(alike, ({ skipped }) => skipped)].flatMap(([reason, same]) => {
				const environments = ifNotAll(same);
				return reason === void 0 ? [] : environments ? `${reason} in ${codeList(environments)}` : reason;
			}).join("; ") || void 0
		};
	});
}

export { inEachEnvironment };