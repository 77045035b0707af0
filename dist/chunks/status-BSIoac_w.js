import { a as jobOf, c as pastDeployment, d as Fleet, i as openSession, l as standingOf, s as RESTART_AWAITED } from "./deploy-BvIIspbI.js";
import { n as lookAtAll } from "./look-Ctjm-yUU.js";
import { rt as code } from "./start-D5nZVYs1.js";

// src/commands/status.ts
const WORST_FIRST = [
	"drifted",
	"unknown",
	"unverified"
];
async function status(workspace, selection, operator) {
	const session = await openSession(workspace, selection, operator);
	const targets = [];
	for (const target of session.targets) targets.push(await statusOf(target, session));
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
async function statusOf(target, session) {
	const scope = {
		target: target.name,
		environment: session.environment
	};
	const fleet = await Fleet.of(target, session, { publishes: false });
	const { standing, live: release } = await jobOf(fleet, await standingOf(await session.ledger.read(scope)));
	const nodes = (release ? await lookAtAll(fleet, release) : []).map(({ state, detail }, index) => ({
		url: fleet.nodes[index]?.label ?? "",
		state,
		detail
	}));
	const known = {
		...scope,
		live: standing.live ? await pastDeployment(standing.live, standing) : null,
		nodes
	};
	const [unsettled] = standing.unsettled;
	if (unsettled) {
		const { action, commit } = unsettled.start;
		return {
			...known,
			state: "unfinished",
			reason: `The ${action} of ${code(commit.slice(0, 7))} is still running, was cut off, or failed half-way. Unless it is running, deploy or roll back.`
		};
	}
	if (!standing.live) return {
		...known,
		state: "never-deployed"
	};
	if (!release) return {
		...known,
		state: "unknown",
		reason: fleet.notes.join(" ")
	};
	const worst = WORST_FIRST.find((state) => nodes.some((node) => node.state === state));
	if (standing.live.start.awaitsRestart) return {
		...known,
		state: worst ?? "unverified",
		reason: RESTART_AWAITED
	};
	return {
		...known,
		state: worst ?? "live"
	};
}

export { status as t };