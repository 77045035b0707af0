import { Jn as entriesOf, hn as parseConfig, mn as loadEarlierConfig, nr as textOf, or as DEFAULT_ENVIRONMENT, qn as child } from "./core-BY6_hiwC.js";
import { t as localCommits } from "./commits-BsQGpmq8.js";
import { n as REAL_HOST, t as Variables } from "./variables-BoqLyAmB.js";
import { t as alertOnError } from "./alert-CMbLlsQ7.js";

// src/commands/alert.ts
const MOST_COMMITS = 10;
async function alertingOnError(workspace, command, { config, targets = [], environment = DEFAULT_ENVIRONMENT, dryRun }, caller, work) {
	async function alert(error) {
		const commits = caller.commits ?? localCommits(workspace);
		const written = await alertingConfig(workspace, commits, config);
		const subject = {
			target: (targets.length > 0 ? targets : [...entriesOf(child(written, "targets")).keys()]).join(", "),
			environment,
			to: await commits.find("HEAD") ?? null
		};
		return alertOnError(error, command, subject, {
			...caller,
			config: { alerts: { webhookEnv: textOf(child(written, "alerts", "webhook-env")) } },
			variables: new Variables(caller.env, caller.onSecret),
			host: caller.host ?? REAL_HOST
		});
	}
	try {
		return await work();
	} catch (error) {
		for (const notice of dryRun ? [] : await alert(error).catch(() => [])) caller.progress?.(notice);
		throw error;
	}
}
async function alertingConfig(workspace, commits, typed) {
	for (let back = 0; back < MOST_COMMITS; back++) {
		const commit = await commits.find(`HEAD~${back}`);
		if (!commit) break;
		const files = await commits.at(commit);
		const written = (await parseConfig(workspace, files, typed).catch(() => void 0))?.parsed.roots[0];
		if (child(written, "alerts", "webhook-env") || await loadEarlierConfig(workspace, files, typed)) return written;
	}
}

export { alertingOnError as t };