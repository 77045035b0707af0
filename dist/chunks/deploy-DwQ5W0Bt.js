import { Mt as boolean, Nt as described, qt as withDefault } from "./core-B-Ea7jLA.js";

// src/systems/laminardb/deploy/settings.ts
const settings = {
	"allow-pause": described("Whether a deploy may stop and start every pipeline, as a change to a source, sink or lookup needs.", withDefault(boolean, false)),
	checkpoint: described("Whether a checkpoint must succeed before anything changes.", withDefault(boolean, true))
};

// src/systems/laminardb/deploy/index.ts
const runtime = {
	settings,
	kind: "laminardb",
	needsUrls: () => true,
	readsOwnFiles: () => true,
	connect: async (link) => new (await (import("./driver-BeEDFO9a.js"))).LaminarDriver(link)
};

export { runtime };