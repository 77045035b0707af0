import { nn as findingsToList, or as DEFAULT_ENVIRONMENT } from "./core-BY6_hiwC.js";
import { L as unique, P as groupBy, et as isError, ft as codeList } from "./start-BN6mBizf.js";

// src/report/on-merge.ts
const UNDONE = "and undoes the deploy if it fails.";
const UNREAD = "The ledger was not read, so a hold or a freeze may stop it.";
const ON_MERGE = {
	reloaded: (names) => `pipegate deploys ${names} with a reload, ${UNDONE}`,
	restarted: (names) => `pipegate deploys ${names} with a restart, ${UNDONE}`,
	mayReload: (names) => `pipegate tries to deploy ${names} with a reload, ${UNDONE}`,
	mayRestart: (names) => `pipegate tries to deploy ${names} with a restart, ${UNDONE}`,
	held: (names) => `The deploy of ${names} is held, and this change does not go live.`,
	skipped: (names) => `pipegate does not deploy ${names} yet.`,
	unchanged: (names) => `Git then says what is live of ${names}.`,
	refused: (names) => `pipegate refuses to deploy ${names} while there are errors. What is live stays live.`,
	stopped: (names) => `pipegate leaves ${names} untouched, as a reload would not be enough. Set \`deploy.restart.command\`, or force the deploy and restart the runtime yourself.`,
	stale: (names) => `pipegate runs nothing. The next run of ${names} repeats the stages that are out of date.`,
	current: (names) => `pipegate runs nothing. The stages of ${names} that this change touches match their lock.`,
	undeployed: (names) => `pipegate does not deploy ${names}, as no \`deploy\` is configured.`
};
function onMergeTexts(plan) {
	const lines = linesOf(plan);
	const isPlain = plan.findings.every(({ environments }) => !environments) && lines.every(({ environment = "production" }) => environment === "production");
	return alike(alike(lines, ({ target, fate, more }) => [
		target,
		fate,
		more
	]).map((same) => ({
		...same[0],
		where: isPlain ? [] : same.flatMap(({ environment }) => environment ?? [])
	})), ({ fate, more, where }) => [
		fate,
		more,
		where
	]).map((same) => {
		const [{ fate, more, where }, targets] = [same[0], same.map(({ target }) => target)];
		const subject = codeList(targets, "and", 4) + (where.length > 0 ? ` in ${codeList(where)}` : "");
		return [ON_MERGE[fate](subject), ...more].join(" ");
	});
}
function alike(items, keyOf) {
	return [...groupBy(items, (item) => JSON.stringify(keyOf(item))).values()];
}
function linesOf(plan) {
	const changes = groupBy(plan.changes, ({ target }) => target);
	const errors = findingsToList(plan).filter(isError);
	const isRefusedEverywhere = errors.some(({ environments }) => !environments);
	const refusing = isRefusedEverywhere ? [void 0] : unique(errors.flatMap(({ environments = [] }) => environments));
	const forecasts = groupBy(isRefusedEverywhere ? [] : plan.onMerge ?? [], ({ target }) => target);
	const runs = groupBy(plan.runs ?? [], ({ target }) => target);
	const summaries = new Map(plan.targets.map((summary) => [summary.name, summary]));
	return unique([...summaries.keys(), ...forecasts.keys()]).flatMap((target) => {
		const [own, summary] = [changes.get(target) ?? [], summaries.get(target)];
		const refusals = summary?.runtime ? refusing.map((environment) => ({
			target,
			environment,
			fate: "refused",
			more: []
		})) : [];
		const known = forecasts.get(target)?.flatMap((forecast) => refusing.includes(forecast.environment) ? [] : forecastLine(forecast, own, summary));
		return [...refusals, ...known ?? (refusals.length > 0 ? [] : planLine(summary, own, runs.get(target)))];
	});
}
function forecastLine(forecast, changes, summary) {
	const { target, environment, outcome, restarts, reason, notes } = forecast;
	const line = (fate, ...more) => [{
		target,
		environment,
		fate,
		more: [...more, ...notes].filter((text) => text !== void 0)
	}];
	if (outcome === "deployed") return line(restarts ? "restarted" : "reloaded", ...manualSteps(changes));
	if (outcome === "restart-required") return line("stopped");
	if (changes.length === 0 && notes.length === 0 && outcome !== "held") return [];
	if (outcome !== "unknown") return line(outcome, reason);
	return line(fateByFiles(changes, summary?.restarts), ...manualSteps(changes), reason);
}
function planLine({ name: target, runtime, restarts }, changes, runs) {
	if (changes.length === 0) return [];
	if (runtime === void 0 && isRerun(changes, runs)) return [{
		target,
		fate: "current",
		more: []
	}];
	if (runtime === void 0) return [{
		target,
		fate: changes.some(({ effect }) => effect === "rerun") ? "stale" : "undeployed",
		more: []
	}];
	const fate = fateByFiles(changes, restarts);
	return [{
		target,
		fate,
		more: fate === "stopped" ? [] : [...manualSteps(changes), UNREAD]
	}];
}
function isRerun(changes, runs = []) {
	const known = new Set(runs.map(({ file, name }) => `${file}\0${name}`));
	const isKnown = ({ action, file, name }) => action === "removed" || known.has(`${file}\0${name}`);
	return runs.length > 0 && runs.every(({ lock }) => lock === "current") && changes.every(isKnown);
}
function fateByFiles(changes, canRestart = false) {
	if (!changes.some(({ effect }) => effect === "restart")) return "mayReload";
	return canRestart ? "mayRestart" : "stopped";
}
function manualSteps(changes) {
	return changes.some(({ effect }) => effect === "manual") ? ["The manual steps are left to you."] : [];
}

export { onMergeTexts as t };