import { n as homeAtHead, r as GitHubLedger } from "./from-variables-f6erj_lQ.js";
import { posix } from "node:path";
import { n as labelOf, r as splitUrls } from "./endpoint-9cOxdMjb.js";
import { F as isPlainMap } from "./start-BN6mBizf.js";

// src/github/action/conceal.ts
const SHORTEST_VALUE = 4;
const SENTENCES = /* @__PURE__ */ new Set([
	"url",
	"detail",
	"reason",
	"notes",
	"leftToDo",
	"notices",
	"differences"
]);
var Concealer = class {
	#names = /* @__PURE__ */ new Map();
	learn(name, value) {
		const placeholder = `\${${name}}`;
		const parts = splitUrls(value);
		const spellings = parts.flatMap((part, index) => spellingsOf(part).map((text) => [text, parts.length > 1 ? `${placeholder}[${index + 1}]` : placeholder]));
		for (const [text, shown] of [[value, placeholder], ...spellings]) if (text.length >= SHORTEST_VALUE && !this.#names.has(text.toLowerCase())) this.#names.set(text.toLowerCase(), shown);
	}
	text(text) {
		if (this.#names.size === 0) return text;
		const values = [...this.#names.keys()].sort((a, b) => b.length - a.length).map(wholeWord);
		return text.replace(new RegExp(values.join("|"), "gi"), (value, at) => isOwnWord(text, value, at) ? value : this.#names.get(value.toLowerCase()) ?? "***");
	}
	report(report) {
		const visit = (value, isSentence) => {
			if (Array.isArray(value)) return value.map((item) => visit(item, isSentence));
			if (typeof value === "string") return isSentence ? this.text(value) : value;
			if (!isPlainMap(value)) return value;
			return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, visit(item, SENTENCES.has(key))]));
		};
		return visit(report, false);
	}
};
function spellingsOf(part) {
	const url = /^https?:\/\//i.test(part) && URL.canParse(part) ? new URL(part) : void 0;
	if (url) return [
		part,
		labelOf(url),
		url.origin,
		url.host,
		url.hostname
	];
	const [, user = "", host = ""] = /^(?:([^@/]+)@)?([^@/:]+)(?::|$)/.exec(part) ?? [];
	return [
		part,
		posix.normalize(part).replace(/\/$/, ""),
		user,
		host
	];
}
function isOwnWord(text, value, at) {
	const [before, after] = [text.slice(0, at), text.slice(at + value.length)];
	const isQuoted = before.split("`").length % 2 === 0;
	return /^[a-z]+$/i.test(value) && !isQuoted && /(^|\s)$/.test(before) && /^[.,;]?(\s|$)/.test(after);
}
function wholeWord(text) {
	const escaped = text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
	return `${/^\w/.test(text) ? "\\b" : ""}${escaped}${/\w$/.test(text) ? "\\b" : ""}`;
}

// src/github/action/caller.ts
const PRIVILEGED = /^(INPUT_|ACTIONS_RUNTIME_TOKEN$)/;
const SHORTEST_MASK = 8;
async function callerOf(step) {
	const { run, api, runner, workspace } = step;
	const reach = concealingReachOf(step);
	const warn = (message) => runner.annotate("warning", message);
	const home = await homeAtHead(workspace, step.inputs.config);
	return {
		...reach,
		ledger: new GitHubLedger(api, {
			env: reach.env,
			home,
			runUrl: run.url,
			warn
		})
	};
}
function concealingReachOf(step) {
	const conceal = new Concealer();
	return {
		...reachOf(step),
		conceal,
		progress: (text) => step.runner.log(conceal.text(text)),
		onVariable: (name, value) => conceal.learn(name, value)
	};
}
function reachOf(step) {
	const { run, runner } = step;
	return {
		...step.controls,
		actor: run.actor,
		env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !PRIVILEGED.test(name))),
		commits: commitsOf(step),
		run: String(run.id),
		isRerun: run.attempt > 1,
		runUrl: run.url,
		progress: (text) => runner.log(text),
		onSecret: (value) => value.length >= SHORTEST_MASK && runner.mask(value)
	};
}
function commitsOf({ workspace, clone }) {
	return {
		find: async (revision) => (await clone().resolve(revision))?.sha,
		at: (sha) => workspace.at(sha),
		isAncestor: (older, newer) => clone().isAncestor(older, newer)
	};
}

export { concealingReachOf as n, reachOf as r, callerOf as t };