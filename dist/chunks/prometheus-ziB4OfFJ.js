// src/deploy/runtimes/prometheus/index.ts
const runtime = {
	settings: {},
	kind: "prometheus",
	needsUrls: () => true,
	readsOwnFiles: () => true,
	connect: async (link) => (await import("./driver-BmjCAxXo.js")).connect(link)
};

export { runtime };