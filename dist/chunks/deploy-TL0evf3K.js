import { n as problemWith, r as settings, t as layoutOf } from "./settings-B3L_AHZ_.js";

// src/systems/olo/deploy/index.ts
const runtime = {
	kind: "olo",
	settings,
	problemWith,
	needsUrls: () => false,
	delivery: () => "sent",
	store(written, expand) {
		const { key, queues, workers } = layoutOf(written, expand);
		const parts = queues.map((queue) => key.replaceAll("<queue>", () => queue));
		return {
			url: expand(written.redis),
			scope: [key, ...queues].join("\0"),
			parts,
			readers: workers
		};
	},
	async connect(connection) {
		return new (await (import("./driver-CS-BMgzK.js"))).WorkerDriver(connection);
	}
};

export { runtime };