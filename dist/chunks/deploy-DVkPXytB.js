// src/systems/prometheus/deploy/index.ts
const runtime = {
	settings: {},
	kind: "prometheus",
	needsUrls: () => true,
	delivery: () => "disk",
	connect: async (connection) => (await import("./driver-2A-G4YZh.js")).connect(connection)
};

export { runtime };