import { Dn as withDefault, fn as boolean, pn as described } from "./core-BWbf9iyb.js";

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
	delivery: () => "disk",
	connect: async (connection) => new (await (import("./driver-DAifpA9X.js"))).LaminarDriver(connection)
};

export { runtime };