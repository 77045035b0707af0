// src/deploy/runtimes/prometheus/index.ts
const runtime = {
	settings: {},
	kind: "prometheus",
	needsUrls: () => true,
	readsOwnFiles: () => true,
	connect: async (link) => (await import("./driver-CCJFI-Ms.js")).connect(link)
};

export { runtime };