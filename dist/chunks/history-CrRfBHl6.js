import { a as jobOf, c as pastDeployment, d as Fleet, i as openSession, l as standingOf } from "./deploy-BvIIspbI.js";
import { r as namesIn } from "./choose-BPM5yK8n.js";
import { pt as messageOf, rt as code } from "./start-D5nZVYs1.js";

// src/commands/history.ts
async function history(workspace, options, operator) {
	const session = await openSession(workspace, options, operator);
	const result = {
		schemaVersion: 1,
		command: "history",
		ok: true,
		deployments: [],
		versions: [],
		notices: []
	};
	for (const target of session.targets) {
		const standing = await standingOf(await session.ledger.read({
			target: target.name,
			environment: session.environment
		}));
		for (const record of standing.records.slice(0, options.limit ?? 20)) result.deployments.push(await pastDeployment(record, standing));
		try {
			for await (const version of versionsOf(target, session, standing)) result.versions.push(version);
		} catch (error) {
			result.notices.push(session.variables.redact(`The runtime of ${code(target.name)} was not asked for its own versions. ${messageOf(error)}`));
		}
	}
	return result;
}
async function* versionsOf(target, session, standing) {
	const fleet = await Fleet.of(target, session, { publishes: false });
	const driver = fleet.nodes[0]?.driver;
	if (!driver?.versions) return;
	for (const name of namesIn((await jobOf(fleet, standing)).live)) for (const { version, active, time } of await driver.versions(name)) yield {
		target: target.name,
		name,
		version,
		active,
		time
	};
}

export { history as t };