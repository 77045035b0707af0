// src/systems/prometheus/deploy/index.ts
const runtime = {
	settings: {},
	kind: "prometheus",
	needsUrls: () => true,
	delivery: () => "disk",
	connect: async (connection) => (await import("./driver-Co3fkvGF.js")).connect(connection)
};

export { runtime };