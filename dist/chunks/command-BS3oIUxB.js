import { Gt as required, Nt as described, Vt as object, jt as argv } from "./core-B-Ea7jLA.js";
import { t as probeFields } from "./verify-settings-DW3ezhjM.js";

// src/systems/generic/deploy/command.ts
const settings = {
	reload: described("Runs for each node. Leave it out for a runtime that watches its files.", object({ command: required(argv) })),
	verify: described("How to prove what a node runs.", object({
		...probeFields,
		command: described("Prints the reply, in place of a path.", argv)
	}))
};
const runtime = {
	settings,
	needsUrls: ({ verify }) => verify?.path !== void 0,
	readsOwnFiles: ({ reload }) => reload === void 0,
	problemWith({ reload, verify }, { publish, restart }) {
		if (verify && verify.path === void 0 === (verify.command === void 0)) return "`verify` needs either a `path` or a `command`.";
		return reload || verify || publish || restart ? void 0 : "This would do nothing. Add `publish`, `reload`, `restart` or `verify`.";
	},
	async connect({ settings: { reload, verify }, command, http }) {
		const { judge } = await import("./verify-C88AG9xf.js");
		const signal = reload && command(reload.command);
		const ask = verify?.command ? command(verify.command) : async (_release) => (await http.get(verify?.path ?? "")).orThrow().bytes;
		return {
			async reload({ to }) {
				await signal?.(to);
			},
			verify: verify && (async (release, gone) => judge(await ask(release), verify, release, gone))
		};
	}
};

export { runtime };