import { t as duration } from "./duration-CL-P65K0.js";
import { An as list, Bn as withDefault, En as described, Fn as oneOf, Nn as number, On as integer, Pn as object, Tn as boolean } from "./core-BY6_hiwC.js";

// src/systems/constellation/deploy/settings.ts
const fraction = number({
	min: 0,
	max: 1
});
const canary = object({
	"initial-weight": described("The share of requests that the new version gets first.", withDefault(fraction, .05)),
	steps: described("The shares that follow.", withDefault(list(fraction), [
		.25,
		.5,
		1
	])),
	window: described("How long each share is watched.", withDefault(duration, "5m")),
	"error-threshold": described("The share of failed requests that ends the canary.", withDefault(fraction, .05)),
	"latency-threshold": described("The 99th percentile of latency that ends the canary.", duration),
	"min-requests": described("The requests needed to judge each share.", withDefault(integer({ min: 1 }), 10)),
	"when-idle": described("What to do when a share has too few requests by the end of its window and the timeout.", withDefault(oneOf("roll-back", "promote"), "roll-back"))
});
const settings = {
	canary: described("Moves a changed pipeline's traffic over in steps.", canary),
	prune: described("Deletes the images that preflights leave. Needs an Admin key.", withDefault(boolean, false))
};

// src/systems/constellation/deploy/index.ts
const runtime = {
	settings,
	kind: "constellation",
	needsUrls: () => true,
	delivery: () => "sent",
	problemWith({ canary }) {
		const shares = canary ? [
			0,
			canary["initial-weight"],
			...canary.steps
		] : [];
		return shares.every((share, index) => share > (shares[index - 1] ?? -1)) ? void 0 : "The canary's `initial-weight` must be above 0, and each of its `steps` above the last.";
	},
	listings: async (http) => new (await (import("./server-BGmsGiJz.js"))).Server(http).listings(),
	connect: async (connection) => (await import("./driver-BiJcBfBP.js")).connect(connection)
};

export { runtime };