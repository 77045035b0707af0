// src/systems/prometheus/deploy/index.ts
const runtime = {
	settings: {},
	kind: "prometheus",
	needsUrls: () => true,
	readsOwnFiles: () => true,
	connect: async (link) => (await import("./driver-B-cJsZl9.js")).connect(link)
};

export { runtime };