import { gt as componentsOf } from "./core-BY6_hiwC.js";
import { M as compareText, St as UsageError, dt as code, mt as didYouMean } from "./start-BN6mBizf.js";
import { n as isIdle, s as successes } from "./ledger-DOXA5MQk.js";

// src/deploy/rollback/choose-targets.ts
async function latestChanged(fleets) {
	const changes = /* @__PURE__ */ new Map();
	for (const fleet of fleets) changes.set(fleet, await lastChangeOf(fleet));
	const repeated = fleets.map(interruptedOrRepeated).find(Boolean);
	const [latest] = [...changes.values()].flatMap((change) => change?.start ?? []).sort((a, b) => compareText(b.time, a.time));
	const commit = repeated?.replaced?.commit ?? latest?.content.commit;
	const chosen = fleets.filter((fleet) => interruptedOrRepeated(fleet) ?? (commit !== void 0 && changes.get(fleet)?.start.content.commit === commit));
	return [chosen.filter((fleet) => !changes.get(fleet)?.isFirst), chosen].find(({ length }) => length > 0) ?? [...fleets];
}
async function lastChangeOf({ history: { records, live, unsettled } }) {
	if (unsettled[0]) return {
		start: unsettled[0].start,
		isFirst: !live
	};
	const { digest, commit, patched } = live?.start.content ?? {};
	let [brought, oldest] = [];
	for await (const { start } of successes(records.filter((record) => !isIdle(record)))) {
		oldest = start;
		if (start.content.digest === digest || patched !== void 0 && start.content.commit === commit) brought = start;
		else if (brought?.action === "deploy") return {
			start: brought,
			isFirst: false
		};
	}
	return brought && {
		start: brought,
		isFirst: brought === oldest
	};
}
function interruptedOrRepeated({ context: { run }, history: { records, live, unsettled } }) {
	const repeated = records.find(({ start }) => start.action === "rollback" && run !== void 0 && start.run === run);
	const last = unsettled[0] ?? (live?.start.resumed ? live : void 0);
	return (repeated ?? (last?.start.action === "rollback" ? last : void 0))?.start;
}
function namesIn(release) {
	return release ? componentsOf(release.reading).map(({ name }) => name) : [];
}
function unknownComponent(name, known) {
	return new UsageError(`No deployment has a component ${code(name)}.${didYouMean(name, known)}`);
}

export { unknownComponent as i, latestChanged as n, namesIn as r, interruptedOrRepeated as t };