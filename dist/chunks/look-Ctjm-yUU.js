import { pt as messageOf } from "./start-D5nZVYs1.js";

// src/deploy/rollout/look.ts
async function lookAt({ driver }, fleet, release, gone = []) {
	if (!driver.verify) return { state: "unverified" };
	try {
		const { live, inconclusive, detail, ...proof } = await driver.verify(release, gone);
		return {
			...proof,
			state: live ? inconclusive ? "unverified" : "live" : "drifted",
			detail: live ? void 0 : fleet.session.variables.redact(detail ?? "It runs other content.")
		};
	} catch (error) {
		fleet.signal?.throwIfAborted();
		return {
			state: "unknown",
			detail: fleet.session.variables.redact(messageOf(error))
		};
	}
}
function lookAtAll(fleet, release) {
	return Promise.all(fleet.nodes.map((node) => lookAt(node, fleet, release)));
}

export { lookAtAll as n, lookAt as t };