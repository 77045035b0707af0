// src/systems/prometheus/deploy/index.ts
const runtime = {
	settings: {},
	kind: "prometheus",
	needsUrls: () => true,
	delivery: () => "disk",
	connect: async (connection) => (await import("./driver-BO_8kuFb.js")).connect(connection)
};

export { runtime };