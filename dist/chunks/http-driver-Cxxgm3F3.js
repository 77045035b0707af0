import { isDeepStrictEqual } from "node:util";
import { r as Unsettled, t as Rejected } from "./runtime-errors-dK8YhzXo.js";
import { A as isPlainMap, H as formatOf, it as codeList, rt as code } from "./start-D5nZVYs1.js";
import { t as judge } from "./verify-DvNv5dhv.js";

// src/systems/generic/deploy/http-driver.ts
const CONTENT_TYPES = {
	json: "application/json",
	jsonc: "application/json",
	yaml: "application/yaml",
	toml: "application/toml"
};
function connect({ http, settings, secret, note }) {
	const { reload, verify } = settings;
	const headers = Object.fromEntries(Object.entries(settings.headers).map(([name, value]) => [name.toLowerCase(), secret(value)]));
	const sendsFiles = reload.body === "file";
	async function request(path, options) {
		const answer = await http.request(reload.method, path, {
			...options,
			headers: {
				...options?.headers,
				...headers
			}
		});
		if (answer.status === 409) throw new Unsettled(answer.toString());
		requireExpected(answer.orThrow(), reload.expect);
	}
	async function sendFiles({ from, to, everything }) {
		for (const [name, body] of to.files) {
			if (!everything && from?.files.get(name)?.equals(body)) continue;
			const format = formatOf(name);
			const type = reload["content-type"] ?? (format ? CONTENT_TYPES[format] : "application/octet-stream");
			await request(reload.path.replaceAll("{file}", name.split("/").map(encodeURIComponent).join("/")), {
				body,
				headers: { "content-type": type }
			});
		}
		const removed = [...from?.files.keys() ?? []].filter((name) => !to.files.has(name));
		if (removed.length > 0) note(`No request removes a file, so the runtime may still have ${codeList(removed)}. Remove it there.`);
	}
	return {
		async preflight({ to }) {
			if (sendsFiles && to.files.size > 1 && !reload.path.includes("{file}")) throw new Rejected("The target has several files, and each would replace the one before. Put `{file}` in `reload.path`.");
			const answer = verify && await http.get(verify.path, { headers });
			if (answer?.status === 401 || answer?.status === 403) answer.orThrow();
		},
		reload: (transition) => sendsFiles ? sendFiles(transition) : request(reload.path),
		verify: verify && (async (release, gone) => judge((await http.get(verify.path, { headers })).orThrow().bytes, verify, release, sendsFiles ? [] : gone))
	};
}
function requireExpected(answer, expected) {
	if (expected === void 0 || includes(answer.json, expected)) return;
	throw new Rejected(`${answer} That is not the expected ${code(JSON.stringify(expected))}.`);
}
function includes(actual, expected) {
	if (!isPlainMap(expected)) return isDeepStrictEqual(actual, expected);
	return isPlainMap(actual) && Object.entries(expected).every(([key, value]) => includes(actual[key], value));
}

export { connect };