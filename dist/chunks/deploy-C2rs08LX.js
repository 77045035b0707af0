import { Bn as withDefault, En as described, Tn as boolean } from "./core-BY6_hiwC.js";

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
	async listings(http) {
		const answer = await http.get("/api/v1/connectors");
		return answer.status === 404 ? void 0 : [answer.orThrow().text];
	},
	connect: async (connection) => new (await (import("./driver-DZV5ga5h.js"))).LaminarDriver(connection)
};

export { runtime };