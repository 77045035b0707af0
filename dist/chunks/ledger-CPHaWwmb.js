import { ut as UsageError } from "./start-D8HaSjyI.js";
import { t as OUTCOMES } from "./result-CCFe5xiA.js";

// src/deploy/ledger/ledger.ts
const RECORD_FORMAT = 1;
var LedgerBusy = class extends Error {};
const COMMIT = /^([\da-f]{40}|[\da-f]{64})$/;
function readStart(stored) {
	const start = stored;
	if (typeof start?.formatVersion === "number" && start.formatVersion > 1) throw new UsageError(`The ledger has a record of format ${start.formatVersion}. Upgrade pipegate to read it.`);
	return start?.formatVersion === 1 && areTexts([
		start.target,
		start.environment,
		start.actor,
		start.time,
		start.run ?? "",
		start.formerly ?? ""
	]) && (start.action === "deploy" || start.action === "rollback") && isCommit(start.commit) && areTexts(start.nodes) && areTexts(start.only ?? []) && isContent(start.content) && (start.replaced === void 0 || isContent(start.replaced)) ? start : void 0;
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
	return typeof value === "string" && COMMIT.test(value);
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

export { readStart as a, readEnding as i, isIdle as n, successes as o, isUnsettled as r, wentLive as s, LedgerBusy as t };