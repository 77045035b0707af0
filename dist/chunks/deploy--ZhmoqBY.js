import { En as described, Pn as object, Rn as required, wn as argv } from "./core-BY6_hiwC.js";

// src/systems/masala/deploy/index.ts
const settings = { verify: described("How to prove what a node runs.", object({ command: described("Prints Masala's log, which has the hash of each config that it loads.", required(argv)) })) };
const runtime = {
	settings,
	kind: "masala",
	publishesInPlace: true,
	needsUrls: () => false,
	delivery: () => "disk",
	problemWith: ({ verify }, { publish }) => verify || publish ? void 0 : "This would do nothing. Add `publish` or `verify`.",
	async connect(connection) {
		const { verify } = connection.settings;
		if (!verify) return { reload: async () => "accepted" };
		return (await import("./driver-Boc_K-nl.js")).driverOf(connection, connection.command(verify.command));
	}
};

export { runtime };