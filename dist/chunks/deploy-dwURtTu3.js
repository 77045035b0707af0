import { m as sourceOf, p as releaseOf } from "./fleet-A7SGCIlB.js";
import { n as ifOvertaken } from "./order-COD7DW0y.js";
import { n as rollOut } from "./signals-7XEEx4A2.js";
import { t as openContext } from "./deploy-context-D0m1l4zh.js";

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