import { dt as code } from "./start-BN6mBizf.js";
import { n as isIdle, s as successes } from "./ledger-DOXA5MQk.js";
import { o as ifOutdated } from "./guards-pzTeM2Cl.js";
import { d as refused } from "./outcome-BDEm39Tf.js";

// src/deploy/rollout/order.ts
async function ifOvertaken(fleet, force) {
	const { context, history } = fleet;
	if (!force) return ifOlder(fleet);
	const first = history.records.findLast(({ start }) => context.run !== void 0 && start.run === context.run);
	if (!first) return context.isRerun ? await ifOlder(fleet) ?? await ifStale(fleet) : void 0;
	const other = history.records.slice(0, history.records.indexOf(first)).find((record) => record.start.run !== context.run && isNews(record, history, first.start));
	if (!other) return void 0;
	const { action, actor } = other.start;
	const reason = `This run has been forced before, and a ${action} by ${code(actor)} came after it. To force it again, start a new run.`;
	return history.unsettled.length > 0 ? refused(reason) : {
		outcome: "superseded",
		reason
	};
}
async function ifStale({ context, history }) {
	const later = history.records.filter((record) => cameAfterRun(record.start, context) && !isIdle(record));
	const { value } = await successes(later).next();
	if (!value) return void 0;
	const { action, actor } = value.start;
	return refused(`This is a re-run, and a ${action} by ${code(actor)} came after its first attempt. Start a new run.`);
}
function cameAfterRun(record, { run, isRerun }) {
	return isRerun === true && Number(record.run) > Number(run);
}
function isNews(record, { live, unsettled }, first) {
	const { action, commit } = record.start;
	return (record === live || unsettled.includes(record)) && (action === "rollback" || commit !== first.commit);
}
async function ifOlder({ context: { head, commits }, history }) {
	const live = history.live?.start.commit;
	if (live === void 0 || live === head) return void 0;
	const candidates = /* @__PURE__ */ new Set([live]);
	for await (const { start } of successes(history.records.filter((record) => record.start.action === "deploy"))) {
		candidates.add(start.commit);
		if (!start.keepsHolds) break;
	}
	for (const newest of candidates) {
		if (newest === head) continue;
		const position = !await commits.find(newest) ? "missing" : await commits.isAncestor(head, newest) ? "newer" : "older";
		const outdated = ifOutdated({
			newest,
			isLive: newest === live,
			position,
			unsettled: history.unsettled[0]?.start
		});
		if (outdated) return outdated;
	}
}

export { ifOvertaken as n, ifStale as r, cameAfterRun as t };