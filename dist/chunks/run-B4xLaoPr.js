import { a as context } from "./errors-Dmd-fht-.js";
import { i as manualPage, r as actionAt } from "./action-address-Lc-xk7Ha.js";

// src/github/action/run.ts
function readRun() {
	const { eventName: event, ref = "", sha, runId: id, job, actor, serverUrl, apiUrl } = context;
	const repository = process.env.GITHUB_REPOSITORY ?? "";
	const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
	const url = `${serverUrl}/${repository}/actions/runs/${id}`;
	return {
		event,
		payload: context.payload,
		branch,
		sha,
		id,
		attempt: Number(process.env.GITHUB_RUN_ATTEMPT) || 1,
		job,
		actor,
		repository,
		serverUrl,
		apiUrl,
		url,
		manual: manualOn(serverUrl)
	};
}
function manualOn(serverUrl) {
	const { GITHUB_ACTION_REPOSITORY: repository = "", GITHUB_ACTION_REF: commit = "" } = process.env;
	const action = actionAt({
		url: `https://github.com/${repository}`,
		commit
	});
	return action ? (topic) => manualPage(action, topic, serverUrl) : void 0;
}
async function defaultBranch({ payload }, api) {
	return payload.repository?.default_branch ?? (await api.rest.repos.get(api.repo)).data.default_branch;
}
function lineUrl({ serverUrl, repository }, sha, file, line) {
	const encode = (part) => encodeURIComponent(part).replaceAll("(", "%28").replaceAll(")", "%29");
	return `${serverUrl}/${repository}/blob/${sha}/${file.split("/").map(encode).join("/")}#L${line}`;
}

export { lineUrl as n, readRun as r, defaultBranch as t };