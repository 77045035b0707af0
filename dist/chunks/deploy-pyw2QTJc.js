import { a as releaseOf, o as sourceOf } from "./release-CbtQ0J_0.js";
import { n as ifOvertaken } from "./order-D6nwlWvG.js";
import { n as rollOut } from "./signals-Dos8DX3c.js";
import { t as openContext } from "./deploy-context-BXWniYPb.js";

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