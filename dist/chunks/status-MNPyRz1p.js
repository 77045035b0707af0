import { a as pastDeployment, t as Fleet } from "./fleet-BsRLKx4u.js";
import { t as claimsOn } from "./neighbours-DftHFpx1.js";
import { c as nodeStatusOf, n as registryNotes, r as contentsOf, s as verifyRelease } from "./live-CitYLBEJ.js";
import { h as RESTART_AWAITED } from "./outcome-BDEm39Tf.js";
import { t as inParallel } from "./parallel-D2yGUTtz.js";
import { dt as code } from "./start-BN6mBizf.js";
import { t as openContext } from "./deploy-context-BXWniYPb.js";

// src/commands/status.ts
const WORST_FIRST = [
	"drifted",
	"unknown",
	"unhealthy",
	"unverified"
];
async function status(workspace, selection, caller) {
	const context = await openContext(workspace, selection, caller);
	const targets = [];
	for (const target of context.targets) targets.push(await statusOf(await (await Fleet.connect(target, context, { isReadOnly: true })).readHistory()));
	return {
		schemaVersion: 1,
		command: "status",
		ok: targets.every(({ state }) => [
			"live",
			"unverified",
			"never-deployed"
		].includes(state)),
		targets
	};
}
async function statusOf(fleet) {
	const { target, context, history, live } = fleet;
	const nodes = live ? await nodesOf(fleet, live) : [];
	const freeze = await fleet.freeze();
	const notes = await registryNotes(fleet);
	const known = {
		target: target.name,
		environment: context.environment,
		live: history.live ? await pastDeployment(history.live, history) : null,
		nodes,
		frozen: freeze && {
			actor: freeze.actor,
			time: freeze.time,
			reason: freeze.reason
		},
		notes: notes.length > 0 ? notes : void 0
	};
	const [unsettled] = history.unsettled;
	if (unsettled) {
		const { action, commit } = unsettled.start;
		const what = await unsettled.ending() ? "failed half-way. Deploy or roll back." : "is still running, or was cut off. Unless it is running, deploy or roll back.";
		return {
			...known,
			state: "unfinished",
			reason: `The ${action} of ${code(commit.slice(0, 7))} ${what}`
		};
	}
	if (!history.live) return {
		...known,
		state: "never-deployed"
	};
	if (!live) return {
		...known,
		state: "unknown",
		reason: fleet.notes.join(" ")
	};
	const state = WORST_FIRST.find((worst) => nodes.some((node) => node.state === worst)) ?? "live";
	return {
		...known,
		state,
		reason: history.live.start.awaitsRestart ? RESTART_AWAITED : void 0
	};
}
async function nodesOf(fleet, live) {
	const contents = await contentsOf(fleet, live, await claimsOn(fleet, /* @__PURE__ */ new Map(), false), false);
	const evidence = {
		isOutgoingLost: contents.isOutgoingLost,
		awaitsRestart: fleet.history.live?.start.awaitsRestart
	};
	const unfinished = contents.leftovers.find(({ content }) => content.digest === fleet.history.unsettled[0]?.start.content.digest);
	const isForeign = (name) => contents.isForeign(name) && !(unfinished && contents.leftovers.some(({ files }) => files.has(name)));
	const to = contents.publication?.returning.size && contents.from || contents.to;
	return inParallel(fleet.nodes, async (node) => {
		let { observation } = await verifyRelease(node, {
			...contents,
			to,
			isForeign
		});
		if (observation?.difference && unfinished) {
			const other = await node.observe(unfinished, []);
			if (!other?.error && !other?.difference) observation = { difference: "It has the content of the unfinished run." };
		}
		const { state, detail } = nodeStatusOf({
			...evidence,
			observation
		}, await node.sickness(contents.to));
		return {
			url: node.label,
			state,
			detail: fleet.context.variables.redact(detail) || void 0
		};
	});
}

export { status as t };