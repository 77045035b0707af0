import { a as pastDeployment, r as historyOf, s as readRecords, t as Fleet } from "./fleet-BsRLKx4u.js";
import { r as namesIn } from "./choose-targets-Dwg8XI0H.js";
import { Et as messageOf, dt as code } from "./start-BN6mBizf.js";
import { t as openContext } from "./deploy-context-BXWniYPb.js";

// src/commands/history.ts
async function history(workspace, options, caller) {
	const context = await openContext(workspace, options, caller);
	const result = {
		schemaVersion: 1,
		command: "history",
		ok: true,
		deployments: [],
		versions: [],
		notices: []
	};
	for (const target of context.targets) {
		const records = await readRecords(context.ledger, {
			target: target.name,
			environment: context.environment
		});
		const past = await historyOf(records.filter(({ doubt }) => doubt === void 0));
		const doubt = records.find((record) => record.doubt)?.doubt;
		if (doubt) result.notices.push(`The list of ${code(target.name)} is incomplete. ${doubt}`);
		for (const record of past.records.slice(0, options.limit ?? 20)) result.deployments.push(await pastDeployment(record, past));
		try {
			for await (const version of versionsOf(target, context)) result.versions.push(version);
		} catch (error) {
			result.notices.push(context.variables.redact(`The runtime of ${code(target.name)} was not asked for its own versions. ${messageOf(error)}`));
		}
	}
	return result;
}
async function* versionsOf(target, context) {
	const fleet = await Fleet.connect(target, context, { isReadOnly: true });
	const driver = fleet.nodes[0]?.driver;
	if (!driver?.versions) return;
	for (const name of namesIn((await fleet.readHistory()).live)) for (const { version, active, time } of await driver.versions(name)) yield {
		target: target.name,
		name,
		version,
		active,
		time
	};
}

export { history as t };