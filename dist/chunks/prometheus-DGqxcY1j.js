// src/deploy/runtimes/prometheus/index.ts
const runtime = {
	settings: {},
	kind: "prometheus",
	needsUrls: () => true,
	readsOwnFiles: () => true,
	connect: async (link) => (await import("./driver-BgEN0Npa.js")).connect(link)
};

export { runtime };