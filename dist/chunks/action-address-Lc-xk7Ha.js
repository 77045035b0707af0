import { St as UsageError, dt as code } from "./start-BN6mBizf.js";

// src/scaffold/action-address.ts
const PLACEHOLDER = "OWNER.invalid/pipegate@REF";
const NOT_OURS = "pipegate/pipegate";
const ADDRESS = /^[a-z\d][\w-]*\/(?!\.+@)[\w.-]+@(?!.*\.\.)\w[\w.+-]*(\/\w[\w.+-]*)*$/i;
const GITHUB_URL = /^(?:[a-z+]+:\/\/(?:[^@/]+@)?github\.com\/|git@github\.com:)([^/]+\/[^/]+?)(?:\.git)?\/?$/i;
function repositoryOf(action) {
	return action.replace(/@.*/s, "").toLowerCase();
}
function namedAction(action) {
	if (!ADDRESS.test(action)) throw new UsageError(`${code(action)} is not an Action's address. Write it as \`OWNER/REPO@REF\`.`);
	if (repositoryOf(action) !== "pipegate/pipegate") return action;
	throw new UsageError(`${code(NOT_OURS)} is not this project's, and must not get your secrets. Name the repository that you took pipegate from.`);
}
function actionAt({ url, commit }) {
	const action = `${GITHUB_URL.exec(url)?.[1] ?? ""}@${commit}`;
	return ADDRESS.test(action) && repositoryOf(action) !== "pipegate/pipegate" ? action : void 0;
}
function manualPage(action, topic, server = "https://github.com") {
	const page = `docs/${topic}.md`;
	return action === "OWNER.invalid/pipegate@REF" ? `pipegate's ${page}` : `${server}/${action.replace("@", "/blob/")}/${page}`;
}

export { namedAction as a, manualPage as i, PLACEHOLDER as n, repositoryOf as o, actionAt as r, NOT_OURS as t };