// src/systems/prometheus/deploy/index.ts
const runtime = {
	settings: {},
	kind: "prometheus",
	needsUrls: () => true,
	delivery: () => "disk",
	connect: async (connection) => (await import("./driver-bFMl1Kv5.js")).connect(connection)
};

export { runtime };