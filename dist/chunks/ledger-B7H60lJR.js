import { ut as UsageError } from "./start-D5nZVYs1.js";
import { t as OUTCOMES } from "./result-CCFe5xiA.js";

// src/deploy/ledger.ts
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
		start.run ?? ""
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
	return isCommit(content?.commit) && areTexts(content?.files) && areTexts([content?.root, content?.digest]) && Object.values(content?.patched ?? {}).every((pieces) => pieces === null || Array.isArray(pieces) && pieces.every(isPiece));
}
function isCommit(value) {
	return typeof value === "string" && COMMIT.test(value);
}
function areTexts(values) {
	return Array.isArray(values) && values.every((value) => typeof value === "string");
}

export { readEnding as n, readStart as r, LedgerBusy as t };