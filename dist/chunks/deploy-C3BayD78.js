// src/systems/prometheus/deploy/index.ts
const runtime = {
	settings: {},
	kind: "prometheus",
	needsUrls: () => true,
	delivery: () => "disk",
	connect: async (connection) => (await import("./driver-DyES-1Vd.js")).connect(connection)
};

export { runtime };