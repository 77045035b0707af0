import { a as Unsettled, n as PartlyQueued, r as Rejected, t as Busy } from "./runtime-errors-DtKizM1n.js";
import { J as formatOf, ft as codeList } from "./start-BN6mBizf.js";
import { t as verifier } from "./verify-COoi7WOC.js";

// src/systems/generic/deploy/http-driver.ts
const CONTENT_TYPES = {
	json: "application/json",
	jsonc: "application/json",
	yaml: "application/yaml",
	toml: "application/toml"
};
function connect({ http, deploy, settings, note }) {
	const { reload, verify } = settings;
	const sendsFiles = reload.body === "file";
	const hasType = Object.keys(deploy.headers).some((name) => name.toLowerCase() === "content-type");
	async function request(path, options) {
		const answer = await http.request(reload.method, path, options);
		if (answer.status === 409) throw new Busy(answer.toString());
		return answer.expect(reload.expect).status === 202 ? "queued" : "accepted";
	}
	async function sendFiles({ from, to, everything }) {
		const replies = [];
		for (const [name, body] of to.files) {
			if (!everything && from?.files.get(name)?.equals(body)) continue;
			const format = formatOf(name);
			const type = reload["content-type"] ?? (format ? CONTENT_TYPES[format] : "application/octet-stream");
			const path = reload.path.replaceAll("{file}", name.split("/").map(encodeURIComponent).join("/"));
			try {
				replies.push(await request(path, {
					body,
					headers: hasType ? {} : { "content-type": type }
				}));
			} catch (error) {
				if (replies.includes("queued") && error instanceof Rejected) throw new PartlyQueued(error.message);
				throw replies.length > 0 && error instanceof Unsettled ? new Unsettled(error.message) : error;
			}
		}
		const removed = [...from?.files.keys() ?? []].filter((name) => !to.files.has(name));
		if (removed.length > 0) note(`No request removes a file, so the runtime may still have ${codeList(removed)}. Remove it there.`);
		return replies.includes("queued") ? "queued" : "accepted";
	}
	return {
		async preflight({ to }) {
			if (sendsFiles && to.files.size > 1 && !reload.path.includes("{file}")) throw new Rejected("The target has several files, and each would replace the one before. Put `{file}` in `reload.path`.");
			const answer = verify && await http.get(verify.path);
			if (answer?.status === 401 || answer?.status === 403) answer.orThrow();
		},
		reload: (transition) => sendsFiles ? sendFiles(transition) : request(reload.path),
		keepsRemoved: sendsFiles && reload.path.includes("{file}"),
		...verify && verifier(verify, async () => (await http.get(verify.path)).orThrow().bytes)
	};
}

export { connect };