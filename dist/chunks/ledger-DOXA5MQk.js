import { St as UsageError, y as isCommitId } from "./start-BN6mBizf.js";
import { t as OUTCOMES } from "./result-CCFe5xiA.js";

// src/deploy/ledger/ledger.ts
const RECORD_FORMAT = 1;
var LedgerBusy = class extends Error {};
function readStart(stored) {
	const start = stored;
	return hasFormat(start) && areTexts([
		start.target,
		start.environment,
		start.actor,
		start.time,
		start.run ?? "",
		start.formerly ?? ""
	]) && (start.action === "deploy" || start.action === "rollback") && isCommit(start.commit) && areTexts(start.nodes) && areTexts(start.urls ?? []) && areTexts(start.parts ?? []) && areTexts(start.only ?? []) && isContent(start.content) && (start.replaced === void 0 || isContent(start.replaced)) ? start : void 0;
}
function readFreeze(stored) {
	const freeze = stored;
	return hasFormat(freeze) && (freeze.action === "freeze" || freeze.action === "unfreeze") && areTexts([
		freeze.environment,
		freeze.actor,
		freeze.time,
		freeze.reason ?? ""
	]) && areTexts(freeze.targets) ? freeze : void 0;
}
function hasFormat(stored) {
	const format = stored?.formatVersion;
	if (typeof format === "number" && format > 1) throw new UsageError(`The ledger has a record of format ${format}. Upgrade pipegate to read it.`);
	return format === 1;
}
function readEnding(stored) {
	const { outcome, verified, versions } = stored ?? {};
	return outcome && OUTCOMES.includes(outcome) ? {
		outcome,
		verified: verified === true,
		versions
	} : void 0;
}
function isContent(content) {
	const isPiece = (piece) => Array.isArray(piece) && isCommit(piece[0]) && piece.slice(1).every(Number.isInteger);
	return isCommit(content?.commit) && areTexts(content?.files) && areTexts(content?.variables ?? []) && areTexts([content?.root, content?.digest]) && Object.values(content?.patched ?? {}).every((pieces) => pieces === null || Array.isArray(pieces) && pieces.every(isPiece));
}
function isCommit(value) {
	return typeof value === "string" && isCommitId(value);
}
function areTexts(values) {
	return Array.isArray(values) && values.every((value) => typeof value === "string");
}
function isIdle({ start }) {
	return start.action === "deploy" && start.commit !== start.content.commit;
}
function wentLive(ending) {
	return ending?.outcome === "deployed" || ending?.outcome === "unchanged";
}
function isUnsettled(ending) {
	return !ending || ending.outcome === "failed";
}
async function* successes(records) {
	for (const record of records) if (wentLive(await record.ending())) yield record;
}

export { readFreeze as a, wentLive as c, readEnding as i, isIdle as n, readStart as o, isUnsettled as r, successes as s, LedgerBusy as t };