import { a as renderJson, i as styleOf } from "./start-BN6mBizf.js";
import { i as statusText, n as historyText, r as rolloutText, t as freezingText } from "./deploy-DlY5JZIm.js";

// src/report/deploy.ts
const markdown = () => import("./deploy-CnCfNh-n.js");
async function renderRollout(rollout, format, colour, manual) {
	if (format === "json") return renderJson(rollout);
	if (format === "sarif") return (await import("./sarif-C0s9Fr2e.js")).reviewSarif(rollout, manual);
	return format === "markdown" ? (await markdown()).rolloutMarkdown(rollout, { manual }) : rolloutText(rollout, styleOf(colour));
}
async function renderStatus(status, format, colour) {
	if (format === "json") return renderJson(status);
	return format === "markdown" ? (await markdown()).statusMarkdown(status) : statusText(status, styleOf(colour));
}
async function renderHistory(history, format, colour) {
	if (format === "json") return renderJson(history);
	return format === "markdown" ? (await markdown()).historyMarkdown(history) : historyText(history, styleOf(colour));
}
async function renderFreezing(freezing, format, colour) {
	if (format === "json") return renderJson(freezing);
	return format === "markdown" ? (await markdown()).freezingMarkdown(freezing) : freezingText(freezing, styleOf(colour));
}

export { renderStatus as i, renderHistory as n, renderRollout as r, renderFreezing as t };