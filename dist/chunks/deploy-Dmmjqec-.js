import { a as releaseOf, o as sourceOf } from "./release-BVu5U8wg.js";
import { n as ifOvertaken } from "./order-CdHoZWbR.js";
import { n as rollOut } from "./signals-B1okxfga.js";
import { t as openContext } from "./deploy-context-BypcGFTi.js";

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