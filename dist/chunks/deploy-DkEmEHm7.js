import { m as sourceOf, p as releaseOf } from "./fleet-DWqN35by.js";
import { n as ifOvertaken } from "./order-B0nBaoLr.js";
import { n as rollOut } from "./signals-CNjEovMP.js";
import { t as openContext } from "./deploy-context-DJ8eGrbX.js";

// src/commands/deploy.ts
async function deploy(workspace, options, caller) {
	const context = await openContext(workspace, options, caller);
	const choose = async (fleets) => new Map(await Promise.all(fleets.map(async (fleet) => [fleet, await releaseFor(fleet, options)])));
	return rollOut(context, "deploy", choose, options);
}
async function releaseFor(fleet, { force = false }) {
	const { target, context } = fleet;
	const overtaken = await ifOvertaken(fleet, force);
	return overtaken ? {
		...overtaken,
		to: context.head
	} : releaseOf(target, sourceOf(target, context.head), context.files);
}

export { deploy as t };