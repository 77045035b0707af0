import { a as registry, i as renderRegistry } from "./registry-BF6RszqT.js";
import { n as tell } from "./caller-VQQKVDqA.js";

// src/cli/handlers/registry.ts
const handle = async ({ workspace, selection, flags, format, colour, controls }) => {
	const caller = {
		...controls,
		env: process.env,
		progress: tell
	};
	const result = await registry(workspace, {
		...selection,
		check: flags.check
	}, caller);
	return {
		output: renderRegistry(result, format, colour),
		ok: result.ok
	};
};

export { handle };