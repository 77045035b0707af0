import { Tt as described, wt as boolean, zt as withDefault } from "./core-Cv597jHQ.js";

// src/deploy/runtimes/laminardb/index.ts
const settings = {
	"allow-pause": described("Whether a deploy may stop and start every pipeline, as a change to a source, sink or lookup needs.", withDefault(boolean, false)),
	checkpoint: described("Whether a checkpoint must succeed before anything changes.", withDefault(boolean, true))
};
const runtime = {
	settings,
	kind: "laminardb",
	needsUrls: () => true,
	readsOwnFiles: () => true,
	connect: async (link) => new (await (import("./driver-DZKrS789.js"))).LaminarDriver(link)
};

export { runtime };