import { En as described, Pn as object, Rn as required, wn as argv } from "./core-BY6_hiwC.js";
import { n as verifyFields, t as problemWithVerify } from "./verify-settings-EVmhZZLs.js";

// src/systems/generic/deploy/command.ts
const settings = {
	reload: described("Runs for each node. Leave it out for a runtime that watches its files.", object({ command: required(argv) })),
	verify: described("How to prove what a node runs.", object({
		...verifyFields,
		command: described("Prints the reply, in place of a path.", argv)
	}))
};
const runtime = {
	settings,
	needsUrls: ({ verify }) => verify?.path !== void 0,
	delivery: ({ reload }) => reload ? "command" : "disk",
	problemWith({ reload, verify }, deploy) {
		if (verify && verify.path === void 0 === (verify.command === void 0)) return "`verify` needs either a `path` or a `command`.";
		return reload || verify || deploy.publish || deploy.restart ? problemWithVerify(verify, deploy) : "This would do nothing. Add `publish`, `reload`, `restart` or `verify`.";
	},
	async connect({ settings: { reload, verify }, command, http }) {
		const { verifier } = await import("./verify-Dx70Oixh.js");
		const signal = reload && command(reload.command);
		const ask = verify?.command ? command(verify.command) : async (_release) => (await http.get(verify?.path ?? "")).orThrow().bytes;
		return {
			async reload({ to }) {
				await signal?.(to);
				return "accepted";
			},
			...verify && verifier(verify, ask)
		};
	}
};

export { runtime };