import { posix } from "node:path";
import { or as DEFAULT_ENVIRONMENT } from "./core-BY6_hiwC.js";
import { k as sha256, xt as Unavailable } from "./start-BN6mBizf.js";
import { r as ifAnswered, t as GitHubError } from "./errors-Dmd-fht-.js";

// src/github/comment/body.ts
const LONGEST_BODY = 65536;
const LONGEST_MARKER = 2e3;
const RESULT_BUDGET = 4e3;
const REVIEW_BUDGET = 63536 - 2 * RESULT_BUDGET - 200;
const MARKER = /^<!-- pipegate key=(\w+) project=(\w+) head=(\w*) run=(\w+) targets=(\S*) -->\n/;
const RESULT = /^<!-- pipegate result=(\w+) -->$/m;
function bodyOf({ marker, review, results }) {
	const start = `${markerLine(marker)}\n${inert(review)}`;
	const kept = [];
	let length = start.length;
	for (const [key, markdown] of [...results].reverse()) {
		const section = `\n\n<!-- pipegate result=${key} -->\n${inert(markdown)}`;
		length += section.length;
		if (length > LONGEST_BODY) break;
		kept.unshift(section);
	}
	return start + kept.join("");
}
function contentOf(body) {
	const text = `${body.replaceAll("\r\n", "\n")}\n`;
	const [line, key = "", project = "", head = "", run, targets = ""] = MARKER.exec(text) ?? [];
	if (!line) return void 0;
	const [review = "", ...rest] = text.slice(line.length).split(RESULT).map((part) => part.trim());
	const results = /* @__PURE__ */ new Map();
	for (let at = 0; at < rest.length; at += 2) results.set(rest[at], rest[at + 1]);
	return {
		marker: {
			key,
			project,
			head,
			run: Number(run),
			targets: new URLSearchParams(targets).getAll("")
		},
		review,
		results
	};
}
function readsAlike(one, other) {
	return bodyOf({
		...one,
		marker: other.marker
	}) === bodyOf(other);
}
function markerLine({ key, project, head, run, targets }) {
	const line = (names) => {
		return `<!-- pipegate key=${key} project=${project} head=${head} run=${run} targets=${new URLSearchParams(names.map((name) => ["", name]))} -->`;
	};
	return line(targets).length <= LONGEST_MARKER ? line(targets) : line([]);
}
function inert(markdown) {
	return markdown.trim().replace(/^<!-- pipegate /gm, "<!--_pipegate ");
}

// src/github/comment/thread.ts
var Thread = class {
	api;
	pull;
	constructor(api, pull) {
		this.api = api;
		this.pull = pull;
	}
	async ours() {
		const { octokit, rest, repo } = this.api;
		const marked = (await octokit.paginate(rest.issues.listComments, {
			...repo,
			issue_number: this.pull,
			per_page: 100
		})).flatMap(({ id, body, user }) => {
			const content = contentOf(body ?? "");
			return content ? [{
				id,
				content,
				author: user?.login
			}] : [];
		});
		const login = marked.length > 0 ? await this.api.login() : void 0;
		return marked.filter(({ author }) => author === login);
	}
	async add(content) {
		const request = {
			...this.api.repo,
			issue_number: this.pull,
			body: bodyOf(content)
		};
		await this.api.createOnce(() => this.api.rest.issues.createComment(request), async () => (await this.ours()).find((comment) => comment.content.marker.key === content.marker.key));
	}
	async edit({ id, content: shown }, content) {
		if (readsAlike(shown, content)) return false;
		try {
			await this.api.rest.issues.updateComment({
				...this.api.repo,
				comment_id: id,
				body: bodyOf(content)
			});
		} catch (error) {
			if (!(error instanceof GitHubError && error.problem === "missing")) throw error;
			await this.add(content);
		}
		return true;
	}
};

// src/github/action/accepted-breaks.ts
const ACCEPTANCE = /^\s*(?:[-*+] +(?:\[x\] +)?)?`?pipegate: *accept +(.*)/i;
function acceptedIn(description) {
	return description.replace(/<!--[\s\S]*?(-->|$)/g, "").split(/\r?\n/).flatMap((line) => {
		const words = ACCEPTANCE.exec(line)?.[1]?.match(/\w+/g) ?? [];
		const reasonAt = words.findIndex((word) => !/^[\da-f]+$/i.test(word));
		return reasonAt < 0 ? words : words.slice(0, reasonAt);
	});
}

// src/github/action/review-comment.ts
async function commentOnReview(context, { markdown, targets, isNews }) {
	const { run, inputs, api, runner } = context;
	const pull = run.payload.pull_request;
	if (!pull) return;
	const marker = {
		key: keyOf(context),
		project: projectOf(inputs),
		targets,
		head: pull.head.sha,
		run: run.id
	};
	const thread = new Thread(api, pull.number);
	const existing = (await thread.ours()).filter(({ content }) => content.marker.key === marker.key);
	if (existing.length === 0 && !isNews) return;
	if (existing.some(({ content }) => content.results.size > 0 && content.marker.head === marker.head)) return;
	if (await isOutdated(context, pull, existing[0]?.content.marker)) return runner.log("The pull request has a newer commit, so its comment is left to the run for that one.");
	const review = markdown({
		budget: REVIEW_BUDGET,
		fullReportUrl: run.url
	});
	if (existing.length === 0) await thread.add({
		marker,
		review,
		results: /* @__PURE__ */ new Map()
	});
	for (const comment of existing) await thread.edit(comment, {
		...comment.content,
		marker,
		review
	});
}
async function livePull(context, pull) {
	try {
		return await readPull(context, pull);
	} catch (error) {
		if (!(error instanceof GitHubError)) throw error;
		if (!error.isPassing && context.run.attempt === 1 || acceptedIn(pull.body ?? "").length === 0) return void 0;
		const remedy = error.isPassing ? "Run the job again later." : "Give the job `pull-requests: read`.";
		throw new Unavailable(`pipegate cannot tell whether the description still accepts its breaking changes. ${error.message} ${remedy}`);
	}
}
async function readPull({ api }, { number }) {
	return (await api.rest.pulls.get({
		...api.repo,
		pull_number: number
	})).data;
}
function projectOf({ folder, config = "pipegate.yml" }) {
	return digest(posix.join(folder, config));
}
function keyOf({ run, inputs }) {
	const { command, targets, environment = DEFAULT_ENVIRONMENT, base } = inputs;
	return digest([
		run.job,
		command === "check",
		projectOf(inputs),
		targets.toSorted(),
		environment,
		base
	]);
}
function digest(value) {
	return sha256(JSON.stringify(value)).slice(0, 12);
}
async function isOutdated(context, pull, shown) {
	const { id, payload } = context.run;
	const newest = (await ifAnswered(() => readPull(context, pull)))?.head.sha;
	if (newest !== void 0 && newest !== payload.before) return newest !== pull.head.sha;
	return shown !== void 0 && shown.head !== pull.head.sha && shown.run > id;
}

export { acceptedIn as a, projectOf as i, digest as n, Thread as o, livePull as r, RESULT_BUDGET as s, commentOnReview as t };