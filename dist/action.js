import { r as __toESM } from "./chunks/rolldown-runtime-C3_H_H2D.js";
import { t as failureOf } from "./chunks/reports-C-UqYkSS.js";
import { C as GitProgram, Ct as codeOf, S as GitMissing, St as UsageError, a as renderJson, b as FETCH, c as openWorkspace, dt as code, ft as codeList, mt as didYouMean, r as printable, s as inWorkspace, vt as plural, wt as explainFailure, x as saysMissing, xt as Unavailable, y as isCommitId } from "./chunks/start-BN6mBizf.js";
import { t as failureMarkdown } from "./chunks/review-BN2JwObx.js";
import { n as GitHubApi } from "./chunks/api-CcEfXBzU.js";
import { t as remembered } from "./chunks/remembered-5tq3_bNt.js";
import { c as require_tunnel, r as ifAnswered, s as require_undici, t as GitHubError } from "./chunks/errors-Dmd-fht-.js";
import { n as deployingTargets, t as branchRule } from "./chunks/permission-CeDSgm0w.js";
import { r as readRun, t as defaultBranch } from "./chunks/run-B4xLaoPr.js";
import path$1 from "node:path";
import * as os from "os";
import os$1, { EOL } from "os";
import * as fs from "fs";
import { constants, promises } from "fs";
import { setTimeout as setTimeout$1 } from "timers";
import * as events from "events";
import * as crypto from "crypto";
import * as path from "path";
import * as child from "child_process";
import { t as commentOnReview } from "./chunks/review-comment-DdfQctWg.js";
import fs$1 from "node:fs";
import os$2 from "node:os";
import { Lt as causesOf, Qt as countOf, qt as ACTIONS } from "./chunks/core-BY6_hiwC.js";
import { t as recordMainProcess } from "./chunks/main-process-DPZ-Nf9j.js";

// src/github/clone.ts
var Clone = class {
	git;
	api;
	#commits = /* @__PURE__ */ new Map();
	#mergeBases = /* @__PURE__ */ new Map();
	#histories = /* @__PURE__ */ new Map();
	constructor(git, api) {
		this.git = git;
		this.api = api;
	}
	async find(sha) {
		if (!isCommitId(sha)) return void 0;
		return remembered(this.#commits, sha, async () => await this.git.presentCommit(sha) ?? this.#fetchCommit(sha));
	}
	async commit(sha) {
		const commit = await this.find(sha);
		if (commit) return commit;
		throw new UsageError(`The commit ${code(sha)} cannot be fetched, as the repository does not have it. After a force push, start a new run.`);
	}
	async tipOf(...refs) {
		const names = refs.flatMap((ref) => [`${ref}^{}`, ref]);
		const args = [
			"ls-remote",
			"--",
			"origin",
			...names
		];
		const { stdout } = await this.git.remote.ask(`The tip of ${code(refs[0] ?? "")}`, { args });
		const tips = new Map(stdout.split("\n").map((row) => row.split("	").reverse()));
		return names.map((name) => tips.get(name)).find(Boolean);
	}
	async resolve(revision) {
		if (isCommitId(revision)) return this.find(revision);
		const present = await this.git.presentCommit(revision);
		if (present) return present;
		const name = revision.replace(/^origin\//, "");
		const tip = await this.tipOf(name, `refs/tags/${name}`, `refs/heads/${name}`);
		if (tip) return this.commit(tip);
		if (await this.git.isShallow()) await this.#fetchHistory();
		return this.git.presentCommit(revision);
	}
	async mergeBase(one, other) {
		if (one === other) return one;
		return remembered(this.#mergeBases, [one, other].sort().join(), () => this.#findMergeBase(one, other));
	}
	async isAncestor(ancestor, descendant) {
		return await this.mergeBase(ancestor, descendant) === ancestor;
	}
	async #findMergeBase(one, other) {
		if ((await this.git.presentCommit(other))?.parents.includes(one)) return one;
		if ((await this.git.presentCommit(one))?.parents.includes(other)) return other;
		if (await this.git.isShallow()) {
			const request = {
				...this.api.repo,
				basehead: `${one}...${other}`,
				per_page: 1
			};
			const sha = (await ifAnswered(() => this.api.rest.repos.compareCommitsWithBasehead(request)))?.data.merge_base_commit?.sha;
			if (sha && isCommitId(sha)) return sha;
			await this.#fetchHistory();
		}
		await this.commit(one);
		await this.commit(other);
		const base = await this.git.mergeBase(one, other);
		if (base === one || base === other) return base;
		if (!await this.git.isCutOff(one, other) && !await this.git.isCutOff(other, one)) return base;
		throw new Unavailable(`The remote gave too little history to compare ${code(one)} with ${code(other)}. Check out with \`fetch-depth: 0\`.`);
	}
	async #fetchCommit(sha) {
		if (givesOnlyRefs(await this.git.remote.ask(`The commit ${code(sha)}`, {
			args: () => this.#fetchArguments(sha, "--depth=1"),
			isAnswer: (failure) => saysMissing(failure, sha) || givesOnlyRefs(failure)
		}))) await this.#fetchHistory("+refs/heads/*:refs/remotes/origin/*");
		return this.git.presentCommit(sha);
	}
	#fetchHistory(refs = "HEAD") {
		return remembered(this.#histories, refs, async () => {
			await this.git.remote.ask("The history", { args: () => this.#fetchArguments(refs, "--unshallow") });
			this.git.close();
		});
	}
	async #fetchArguments(revision, depthIfShallow) {
		return [
			...FETCH,
			...await this.git.isShallow() ? [depthIfShallow] : [],
			"--",
			"origin",
			revision
		];
	}
};
function givesOnlyRefs({ stderr }) {
	return stderr.includes("does not allow request for unadvertised object");
}

// src/github/action/choose-command.ts
const COMMANDS = {
	plan: async () => (await import("./chunks/review-Dk-hZxzP.js")).planCommand,
	check: async () => (await import("./chunks/review-Dk-hZxzP.js")).checkCommand,
	graph: async () => (await import("./chunks/graph-CuNrOrh8.js")).graphCommand,
	deploy: async () => (await import("./chunks/alert-BNRBr4UJ.js")).alerting("deploy", (await import("./chunks/rollout-CO8xFMRW.js")).deployCommand),
	rollback: async () => (await import("./chunks/alert-BNRBr4UJ.js")).alerting("rollback", (await import("./chunks/rollout-CO8xFMRW.js")).rollbackCommand),
	freeze: async () => (await import("./chunks/freeze-DmFcw0yM.js")).freezeCommand("freeze"),
	unfreeze: async () => (await import("./chunks/freeze-DmFcw0yM.js")).freezeCommand("unfreeze"),
	status: async () => (await import("./chunks/status-and-history-D8eNG4Iu.js")).statusCommand,
	history: async () => (await import("./chunks/status-and-history-D8eNG4Iu.js")).historyCommand,
	registry: async () => (await import("./chunks/registry-B00md86a.js")).registryCommand
};
const CHOICES = codeList(Object.keys(COMMANDS), "or");
function isReview(command = "plan") {
	return command === "plan" || command === "check" || !Object.hasOwn(COMMANDS, command);
}
async function chooseCommand(step) {
	const { event, payload } = step.run;
	if (event === "push" && payload.deleted) return idle("The push deleted a branch or a tag, so there is nothing to check or deploy.");
	if (step.inputs.command) return commandNamed(step.inputs.command);
	if ([
		"pull_request",
		"pull_request_target",
		"merge_group"
	].includes(event)) return commandNamed("plan");
	if (event === "push") return commandNamed(await deploysOnPush(step) ? "deploy" : "plan");
	if (event === "schedule") return (await deployingTargets(step)).length > 0 ? commandNamed("status") : idle("No target has a `deploy` section, so there is no drift to look for.");
	throw new UsageError(`pipegate does not guess what to do on ${code(event)}. Set the input \`command\` to ${CHOICES}.`);
}
function commandNamed(name) {
	const load = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : void 0;
	if (load) return load();
	const advice = didYouMean(name, Object.keys(COMMANDS)) || ` Use ${CHOICES}.`;
	throw new UsageError(`There is no command ${code(name)}.${advice}`);
}
async function deploysOnPush(step) {
	const { targets: named } = step.inputs;
	const targets = await deployingTargets(step).catch(async (error) => {
		if (step.run.branch !== await defaultBranch(step.run, step.api)) throw error;
	});
	if (!targets) return true;
	const chosen = targets.filter(({ name }) => named.length === 0 || named.includes(name));
	if (chosen.length === 0) return false;
	const forbids = await branchRule(step);
	return chosen.some((target) => forbids(target) === void 0);
}
function idle(notice) {
	return async ({ inputs: { command }, runner }) => {
		runner.annotate("notice", notice);
		return {
			report: {
				schemaVersion: 1,
				command,
				ok: true,
				findings: [],
				notices: [notice]
			},
			log: "",
			markdown: () => notice
		};
	};
}

// src/github/action/git-environment.ts
const GIVING_UP = ["http.lowSpeedLimit=1", "http.lowSpeedTime=120"];
async function gitEnvironment(root, { serverUrl, token }, runner) {
	const settings = [...GIVING_UP, `safe.directory=${root.replaceAll(path$1.sep, "/")}`];
	const server = `${new URL(serverUrl).origin}/`;
	if (token && !await hasCredentials(new GitProgram(root, variablesFor(root, settings)), server)) {
		const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
		runner.mask(basic);
		settings.push(`http.${server}.extraheader=AUTHORIZATION: basic ${basic}`);
	}
	return variablesFor(root, settings);
}
async function hasCredentials(git, server) {
	try {
		const { stdout } = await git.attempt([
			"config",
			"--get-all",
			`http.${server}.extraheader`
		]);
		return /^authorization:/im.test(stdout);
	} catch (error) {
		if (error instanceof GitMissing) return false;
		throw error;
	}
}
function variablesFor(root, settings) {
	const quoted = settings.map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
	return {
		GIT_DIR: process.env.GIT_DIR || path$1.join(root, ".git"),
		GIT_CONFIG_PARAMETERS: [process.env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(" ")
	};
}

// node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
	if (input === null || input === void 0) return "";
	else if (typeof input === "string" || input instanceof String) return input;
	return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
	if (!Object.keys(annotationProperties).length) return {};
	return {
		title: annotationProperties.title,
		file: annotationProperties.file,
		line: annotationProperties.startLine,
		endLine: annotationProperties.endLine,
		col: annotationProperties.startColumn,
		endColumn: annotationProperties.endColumn
	};
}

// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
	const cmd = new Command(command, properties, message);
	process.stdout.write(cmd.toString() + os.EOL);
}
const CMD_STRING = "::";
var Command = class {
	constructor(command, properties, message) {
		if (!command) command = "missing.command";
		this.command = command;
		this.properties = properties;
		this.message = message;
	}
	toString() {
		let cmdStr = CMD_STRING + this.command;
		if (this.properties && Object.keys(this.properties).length > 0) {
			cmdStr += " ";
			let first = true;
			for (const key in this.properties) if (this.properties.hasOwnProperty(key)) {
				const val = this.properties[key];
				if (val) {
					if (first) first = false;
					else cmdStr += ",";
					cmdStr += `${key}=${escapeProperty(val)}`;
				}
			}
		}
		cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
		return cmdStr;
	}
};
function escapeData(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}

// node_modules/@actions/core/lib/file-command.js
function issueFileCommand(command, message) {
	const filePath = process.env[`GITHUB_${command}`];
	if (!filePath) throw new Error(`Unable to find environment variable for file command ${command}`);
	if (!fs.existsSync(filePath)) throw new Error(`Missing file at path: ${filePath}`);
	fs.appendFileSync(filePath, `${toCommandValue(message)}${os.EOL}`, { encoding: "utf8" });
}
function prepareKeyValueMessage(key, value) {
	const delimiter = `ghadelimiter_${crypto.randomUUID()}`;
	const convertedValue = toCommandValue(value);
	if (key.includes(delimiter)) throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
	if (convertedValue.includes(delimiter)) throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
	return `${key}<<${delimiter}${os.EOL}${convertedValue}${os.EOL}${delimiter}`;
}

// node_modules/@actions/http-client/lib/index.js
var import_tunnel = /* @__PURE__ */ __toESM(require_tunnel(), 1);
var import_undici = require_undici();
var __awaiter$9 = void 0 && (void 0).__awaiter || function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
};
var HttpCodes;
(function(HttpCodes) {
	HttpCodes[HttpCodes["OK"] = 200] = "OK";
	HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
	HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
	HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
	HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
	HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
	HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
	HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
	HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
	HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
	HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
	HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
	HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
	HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
	HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
	HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
	HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
	HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
	HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
	HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
	HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
	HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
	HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
	HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
	HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
	HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
	HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function(Headers) {
	Headers["Accept"] = "accept";
	Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function(MediaTypes) {
	MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
const HttpRedirectCodes = [
	HttpCodes.MovedPermanently,
	HttpCodes.ResourceMoved,
	HttpCodes.SeeOther,
	HttpCodes.TemporaryRedirect,
	HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
	HttpCodes.BadGateway,
	HttpCodes.ServiceUnavailable,
	HttpCodes.GatewayTimeout
];

// node_modules/@actions/http-client/lib/auth.js
var __awaiter$8 = void 0 && (void 0).__awaiter || function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
};

// node_modules/@actions/core/lib/oidc-utils.js
var __awaiter$7 = void 0 && (void 0).__awaiter || function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
};

// node_modules/@actions/core/lib/summary.js
var __awaiter$6 = void 0 && (void 0).__awaiter || function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
};
const { access, appendFile, writeFile } = promises;
const SUMMARY_ENV_VAR = "GITHUB_STEP_SUMMARY";
var Summary = class {
	constructor() {
		this._buffer = "";
	}
	filePath() {
		return __awaiter$6(this, void 0, void 0, function* () {
			if (this._filePath) return this._filePath;
			const pathFromEnv = process.env[SUMMARY_ENV_VAR];
			if (!pathFromEnv) throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
			try {
				yield access(pathFromEnv, constants.R_OK | constants.W_OK);
			} catch (_a) {
				throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
			}
			this._filePath = pathFromEnv;
			return this._filePath;
		});
	}
	wrap(tag, content, attrs = {}) {
		const htmlAttrs = Object.entries(attrs).map(([key, value]) => ` ${key}="${value}"`).join("");
		if (!content) return `<${tag}${htmlAttrs}>`;
		return `<${tag}${htmlAttrs}>${content}</${tag}>`;
	}
	write(options) {
		return __awaiter$6(this, void 0, void 0, function* () {
			const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
			const filePath = yield this.filePath();
			yield (overwrite ? writeFile : appendFile)(filePath, this._buffer, { encoding: "utf8" });
			return this.emptyBuffer();
		});
	}
	clear() {
		return __awaiter$6(this, void 0, void 0, function* () {
			return this.emptyBuffer().write({ overwrite: true });
		});
	}
	stringify() {
		return this._buffer;
	}
	isEmptyBuffer() {
		return this._buffer.length === 0;
	}
	emptyBuffer() {
		this._buffer = "";
		return this;
	}
	addRaw(text, addEOL = false) {
		this._buffer += text;
		return addEOL ? this.addEOL() : this;
	}
	addEOL() {
		return this.addRaw(EOL);
	}
	addCodeBlock(code, lang) {
		const attrs = Object.assign({}, lang && { lang });
		const element = this.wrap("pre", this.wrap("code", code), attrs);
		return this.addRaw(element).addEOL();
	}
	addList(items, ordered = false) {
		const tag = ordered ? "ol" : "ul";
		const listItems = items.map((item) => this.wrap("li", item)).join("");
		const element = this.wrap(tag, listItems);
		return this.addRaw(element).addEOL();
	}
	addTable(rows) {
		const tableBody = rows.map((row) => {
			const cells = row.map((cell) => {
				if (typeof cell === "string") return this.wrap("td", cell);
				const { header, data, colspan, rowspan } = cell;
				const tag = header ? "th" : "td";
				const attrs = Object.assign(Object.assign({}, colspan && { colspan }), rowspan && { rowspan });
				return this.wrap(tag, data, attrs);
			}).join("");
			return this.wrap("tr", cells);
		}).join("");
		const element = this.wrap("table", tableBody);
		return this.addRaw(element).addEOL();
	}
	addDetails(label, content) {
		const element = this.wrap("details", this.wrap("summary", label) + content);
		return this.addRaw(element).addEOL();
	}
	addImage(src, alt, options) {
		const { width, height } = options || {};
		const attrs = Object.assign(Object.assign({}, width && { width }), height && { height });
		const element = this.wrap("img", null, Object.assign({
			src,
			alt
		}, attrs));
		return this.addRaw(element).addEOL();
	}
	addHeading(text, level) {
		const tag = `h${level}`;
		const allowedTag = [
			"h1",
			"h2",
			"h3",
			"h4",
			"h5",
			"h6"
		].includes(tag) ? tag : "h1";
		const element = this.wrap(allowedTag, text);
		return this.addRaw(element).addEOL();
	}
	addSeparator() {
		const element = this.wrap("hr", null);
		return this.addRaw(element).addEOL();
	}
	addBreak() {
		const element = this.wrap("br", null);
		return this.addRaw(element).addEOL();
	}
	addQuote(text, cite) {
		const attrs = Object.assign({}, cite && { cite });
		const element = this.wrap("blockquote", text, attrs);
		return this.addRaw(element).addEOL();
	}
	addLink(text, href) {
		const element = this.wrap("a", text, { href });
		return this.addRaw(element).addEOL();
	}
};
const _summary = new Summary();

// node_modules/@actions/io/lib/io-util.js
var __awaiter$5 = void 0 && (void 0).__awaiter || function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
};
const { chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink } = fs.promises;
const IS_WINDOWS$1 = process.platform === "win32";
const READONLY = fs.constants.O_RDONLY;
function exists(fsPath) {
	return __awaiter$5(this, void 0, void 0, function* () {
		try {
			yield stat(fsPath);
		} catch (err) {
			if (err.code === "ENOENT") return false;
			throw err;
		}
		return true;
	});
}
function isRooted(p) {
	p = normalizeSeparators(p);
	if (!p) throw new Error("isRooted() parameter \"p\" cannot be empty");
	if (IS_WINDOWS$1) return p.startsWith("\\") || /^[A-Z]:/i.test(p);
	return p.startsWith("/");
}
function tryGetExecutablePath(filePath, extensions) {
	return __awaiter$5(this, void 0, void 0, function* () {
		let stats = void 0;
		try {
			stats = yield stat(filePath);
		} catch (err) {
			if (err.code !== "ENOENT") console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
		}
		if (stats && stats.isFile()) {
			if (IS_WINDOWS$1) {
				const upperExt = path.extname(filePath).toUpperCase();
				if (extensions.some((validExt) => validExt.toUpperCase() === upperExt)) return filePath;
			} else if (isUnixExecutable(stats)) return filePath;
		}
		const originalFilePath = filePath;
		for (const extension of extensions) {
			filePath = originalFilePath + extension;
			stats = void 0;
			try {
				stats = yield stat(filePath);
			} catch (err) {
				if (err.code !== "ENOENT") console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
			}
			if (stats && stats.isFile()) {
				if (IS_WINDOWS$1) {
					try {
						const directory = path.dirname(filePath);
						const upperName = path.basename(filePath).toUpperCase();
						for (const actualName of yield readdir(directory)) if (upperName === actualName.toUpperCase()) {
							filePath = path.join(directory, actualName);
							break;
						}
					} catch (err) {
						console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
					}
					return filePath;
				} else if (isUnixExecutable(stats)) return filePath;
			}
		}
		return "";
	});
}
function normalizeSeparators(p) {
	p = p || "";
	if (IS_WINDOWS$1) {
		p = p.replace(/\//g, "\\");
		return p.replace(/\\\\+/g, "\\");
	}
	return p.replace(/\/\/+/g, "/");
}
function isUnixExecutable(stats) {
	return (stats.mode & 1) > 0 || (stats.mode & 8) > 0 && process.getgid !== void 0 && stats.gid === process.getgid() || (stats.mode & 64) > 0 && process.getuid !== void 0 && stats.uid === process.getuid();
}

// node_modules/@actions/io/lib/io.js
var __awaiter$4 = void 0 && (void 0).__awaiter || function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
};
function which(tool, check) {
	return __awaiter$4(this, void 0, void 0, function* () {
		if (!tool) throw new Error("parameter 'tool' is required");
		if (check) {
			const result = yield which(tool, false);
			if (!result) {
				if (IS_WINDOWS$1) throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
				else throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
			}
			return result;
		}
		const matches = yield findInPath(tool);
		if (matches && matches.length > 0) return matches[0];
		return "";
	});
}
function findInPath(tool) {
	return __awaiter$4(this, void 0, void 0, function* () {
		if (!tool) throw new Error("parameter 'tool' is required");
		const extensions = [];
		if (IS_WINDOWS$1 && process.env["PATHEXT"]) {
			for (const extension of process.env["PATHEXT"].split(path.delimiter)) if (extension) extensions.push(extension);
		}
		if (isRooted(tool)) {
			const filePath = yield tryGetExecutablePath(tool, extensions);
			if (filePath) return [filePath];
			return [];
		}
		if (tool.includes(path.sep)) return [];
		const directories = [];
		if (process.env.PATH) {
			for (const p of process.env.PATH.split(path.delimiter)) if (p) directories.push(p);
		}
		const matches = [];
		for (const directory of directories) {
			const filePath = yield tryGetExecutablePath(path.join(directory, tool), extensions);
			if (filePath) matches.push(filePath);
		}
		return matches;
	});
}

// node_modules/@actions/exec/lib/toolrunner.js
var __awaiter$3 = void 0 && (void 0).__awaiter || function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
};
const IS_WINDOWS = process.platform === "win32";
var ToolRunner = class extends events.EventEmitter {
	constructor(toolPath, args, options) {
		super();
		if (!toolPath) throw new Error("Parameter 'toolPath' cannot be null or empty.");
		this.toolPath = toolPath;
		this.args = args || [];
		this.options = options || {};
	}
	_debug(message) {
		if (this.options.listeners && this.options.listeners.debug) this.options.listeners.debug(message);
	}
	_getCommandString(options, noPrefix) {
		const toolPath = this._getSpawnFileName();
		const args = this._getSpawnArgs(options);
		let cmd = noPrefix ? "" : "[command]";
		if (IS_WINDOWS) {
			if (this._isCmdFile()) {
				cmd += toolPath;
				for (const a of args) cmd += ` ${a}`;
			} else if (options.windowsVerbatimArguments) {
				cmd += `"${toolPath}"`;
				for (const a of args) cmd += ` ${a}`;
			} else {
				cmd += this._windowsQuoteCmdArg(toolPath);
				for (const a of args) cmd += ` ${this._windowsQuoteCmdArg(a)}`;
			}
		} else {
			cmd += toolPath;
			for (const a of args) cmd += ` ${a}`;
		}
		return cmd;
	}
	_processLineBuffer(data, strBuffer, onLine) {
		try {
			let s = strBuffer + data.toString();
			let n = s.indexOf(os.EOL);
			while (n > -1) {
				onLine(s.substring(0, n));
				s = s.substring(n + os.EOL.length);
				n = s.indexOf(os.EOL);
			}
			return s;
		} catch (err) {
			this._debug(`error processing line. Failed with error ${err}`);
			return "";
		}
	}
	_getSpawnFileName() {
		if (IS_WINDOWS) {
			if (this._isCmdFile()) return process.env["COMSPEC"] || "cmd.exe";
		}
		return this.toolPath;
	}
	_getSpawnArgs(options) {
		if (IS_WINDOWS) {
			if (this._isCmdFile()) {
				let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
				for (const a of this.args) {
					argline += " ";
					argline += options.windowsVerbatimArguments ? a : this._windowsQuoteCmdArg(a);
				}
				argline += "\"";
				return [argline];
			}
		}
		return this.args;
	}
	_endsWith(str, end) {
		return str.endsWith(end);
	}
	_isCmdFile() {
		const upperToolPath = this.toolPath.toUpperCase();
		return this._endsWith(upperToolPath, ".CMD") || this._endsWith(upperToolPath, ".BAT");
	}
	_windowsQuoteCmdArg(arg) {
		if (!this._isCmdFile()) return this._uvQuoteCmdArg(arg);
		if (!arg) return "\"\"";
		const cmdSpecialChars = [
			" ",
			"	",
			"&",
			"(",
			")",
			"[",
			"]",
			"{",
			"}",
			"^",
			"=",
			";",
			"!",
			"'",
			"+",
			",",
			"`",
			"~",
			"|",
			"<",
			">",
			"\""
		];
		let needsQuotes = false;
		for (const char of arg) if (cmdSpecialChars.some((x) => x === char)) {
			needsQuotes = true;
			break;
		}
		if (!needsQuotes) return arg;
		let reverse = "\"";
		let quoteHit = true;
		for (let i = arg.length; i > 0; i--) {
			reverse += arg[i - 1];
			if (quoteHit && arg[i - 1] === "\\") reverse += "\\";
			else if (arg[i - 1] === "\"") {
				quoteHit = true;
				reverse += "\"";
			} else quoteHit = false;
		}
		reverse += "\"";
		return reverse.split("").reverse().join("");
	}
	_uvQuoteCmdArg(arg) {
		if (!arg) return "\"\"";
		if (!arg.includes(" ") && !arg.includes("	") && !arg.includes("\"")) return arg;
		if (!arg.includes("\"") && !arg.includes("\\")) return `"${arg}"`;
		let reverse = "\"";
		let quoteHit = true;
		for (let i = arg.length; i > 0; i--) {
			reverse += arg[i - 1];
			if (quoteHit && arg[i - 1] === "\\") reverse += "\\";
			else if (arg[i - 1] === "\"") {
				quoteHit = true;
				reverse += "\\";
			} else quoteHit = false;
		}
		reverse += "\"";
		return reverse.split("").reverse().join("");
	}
	_cloneExecOptions(options) {
		options = options || {};
		const result = {
			cwd: options.cwd || process.cwd(),
			env: options.env || process.env,
			silent: options.silent || false,
			windowsVerbatimArguments: options.windowsVerbatimArguments || false,
			failOnStdErr: options.failOnStdErr || false,
			ignoreReturnCode: options.ignoreReturnCode || false,
			delay: options.delay || 1e4
		};
		result.outStream = options.outStream || process.stdout;
		result.errStream = options.errStream || process.stderr;
		return result;
	}
	_getSpawnOptions(options, toolPath) {
		options = options || {};
		const result = {};
		result.cwd = options.cwd;
		result.env = options.env;
		result["windowsVerbatimArguments"] = options.windowsVerbatimArguments || this._isCmdFile();
		if (options.windowsVerbatimArguments) result.argv0 = `"${toolPath}"`;
		return result;
	}
	exec() {
		return __awaiter$3(this, void 0, void 0, function* () {
			if (!isRooted(this.toolPath) && (this.toolPath.includes("/") || IS_WINDOWS && this.toolPath.includes("\\"))) this.toolPath = path.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
			this.toolPath = yield which(this.toolPath, true);
			return new Promise((resolve, reject) => __awaiter$3(this, void 0, void 0, function* () {
				this._debug(`exec tool: ${this.toolPath}`);
				this._debug("arguments:");
				for (const arg of this.args) this._debug(`   ${arg}`);
				const optionsNonNull = this._cloneExecOptions(this.options);
				if (!optionsNonNull.silent && optionsNonNull.outStream) optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + os.EOL);
				const state = new ExecState(optionsNonNull, this.toolPath);
				state.on("debug", (message) => {
					this._debug(message);
				});
				if (this.options.cwd && !(yield exists(this.options.cwd))) return reject(/* @__PURE__ */ new Error(`The cwd: ${this.options.cwd} does not exist!`));
				const fileName = this._getSpawnFileName();
				const cp = child.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
				let stdbuffer = "";
				if (cp.stdout) cp.stdout.on("data", (data) => {
					if (this.options.listeners && this.options.listeners.stdout) this.options.listeners.stdout(data);
					if (!optionsNonNull.silent && optionsNonNull.outStream) optionsNonNull.outStream.write(data);
					stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
						if (this.options.listeners && this.options.listeners.stdline) this.options.listeners.stdline(line);
					});
				});
				let errbuffer = "";
				if (cp.stderr) cp.stderr.on("data", (data) => {
					state.processStderr = true;
					if (this.options.listeners && this.options.listeners.stderr) this.options.listeners.stderr(data);
					if (!optionsNonNull.silent && optionsNonNull.errStream && optionsNonNull.outStream) (optionsNonNull.failOnStdErr ? optionsNonNull.errStream : optionsNonNull.outStream).write(data);
					errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
						if (this.options.listeners && this.options.listeners.errline) this.options.listeners.errline(line);
					});
				});
				cp.on("error", (err) => {
					state.processError = err.message;
					state.processExited = true;
					state.processClosed = true;
					state.CheckComplete();
				});
				cp.on("exit", (code) => {
					state.processExitCode = code;
					state.processExited = true;
					this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
					state.CheckComplete();
				});
				cp.on("close", (code) => {
					state.processExitCode = code;
					state.processExited = true;
					state.processClosed = true;
					this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
					state.CheckComplete();
				});
				state.on("done", (error, exitCode) => {
					if (stdbuffer.length > 0) this.emit("stdline", stdbuffer);
					if (errbuffer.length > 0) this.emit("errline", errbuffer);
					cp.removeAllListeners();
					if (error) reject(error);
					else resolve(exitCode);
				});
				if (this.options.input) {
					if (!cp.stdin) throw new Error("child process missing stdin");
					cp.stdin.end(this.options.input);
				}
			}));
		});
	}
};
var ExecState = class ExecState extends events.EventEmitter {
	constructor(options, toolPath) {
		super();
		this.processClosed = false;
		this.processError = "";
		this.processExitCode = 0;
		this.processExited = false;
		this.processStderr = false;
		this.delay = 1e4;
		this.done = false;
		this.timeout = null;
		if (!toolPath) throw new Error("toolPath must not be empty");
		this.options = options;
		this.toolPath = toolPath;
		if (options.delay) this.delay = options.delay;
	}
	CheckComplete() {
		if (this.done) return;
		if (this.processClosed) this._setResult();
		else if (this.processExited) this.timeout = setTimeout$1(ExecState.HandleTimeout, this.delay, this);
	}
	_debug(message) {
		this.emit("debug", message);
	}
	_setResult() {
		let error;
		if (this.processExited) {
			if (this.processError) error = /* @__PURE__ */ new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
			else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) error = /* @__PURE__ */ new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
			else if (this.processStderr && this.options.failOnStdErr) error = /* @__PURE__ */ new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
		}
		if (this.timeout) {
			clearTimeout(this.timeout);
			this.timeout = null;
		}
		this.done = true;
		this.emit("done", error, this.processExitCode);
	}
	static HandleTimeout(state) {
		if (state.done) return;
		if (!state.processClosed && state.processExited) {
			const message = `The STDIO streams did not close within ${state.delay / 1e3} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
			state._debug(message);
		}
		state._setResult();
	}
};

// node_modules/@actions/exec/lib/exec.js
var __awaiter$2 = void 0 && (void 0).__awaiter || function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
};

// node_modules/@actions/core/lib/platform.js
var __awaiter$1 = void 0 && (void 0).__awaiter || function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
};
const platform = os$1.platform();
const arch = os$1.arch();

// node_modules/@actions/core/lib/core.js
var __awaiter = void 0 && (void 0).__awaiter || function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
};
var ExitCode;
(function(ExitCode) {
	ExitCode[ExitCode["Success"] = 0] = "Success";
	ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function setSecret(secret) {
	issueCommand("add-mask", {}, secret);
}
function getInput(name, options) {
	const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
	if (options && options.required && !val) throw new Error(`Input required and not supplied: ${name}`);
	if (options && options.trimWhitespace === false) return val;
	return val.trim();
}
function setOutput(name, value) {
	if (process.env["GITHUB_OUTPUT"] || "") return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
	process.stdout.write(os.EOL);
	issueCommand("set-output", { name }, toCommandValue(value));
}
function error(message, properties = {}) {
	issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
	issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function notice(message, properties = {}) {
	issueCommand("notice", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
	process.stdout.write(message + os.EOL);
}

// src/github/action/inputs.ts
function readInputs() {
	const mistakes = [];
	const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
	const cwd = path$1.resolve(workspace, text("working-directory") ?? ".");
	const sarifFile = text("sarif-file");
	return {
		command: text("command"),
		config: text("config"),
		targets: list("target", mistakes),
		environment: text("environment"),
		base: text("base"),
		to: text("to"),
		only: list("only", mistakes),
		dryRun: toggle("dry-run", mistakes) ?? false,
		force: toggle("force", mistakes) ?? false,
		revert: toggle("revert", mistakes) ?? false,
		check: toggle("check", mistakes) ?? false,
		validate: toggle("validate", mistakes) ?? false,
		reason: text("reason"),
		comment: toggle("comment", mistakes) ?? true,
		sarifFile: sarifFile && path$1.resolve(cwd, sarifFile),
		folder: path$1.relative(workspace, cwd).replaceAll(path$1.sep, "/") || ".",
		cwd,
		token: text("github-token") ?? process.env.GITHUB_TOKEN,
		mistake: mistakes.length > 0 ? new UsageError(mistakes.join("\n")) : void 0
	};
}
function text(name) {
	return getInput(name) || void 0;
}
function toggle(name, mistakes) {
	const value = text(name);
	if (value === void 0) return void 0;
	if (/^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
	mistakes.push(`The input ${code(name)} is ${code(value)}. Use \`true\` or \`false\`.`);
}
function list(name, mistakes) {
	const value = text(name) ?? "";
	const names = (value.startsWith("[") ? jsonList(value) : value.split(/[,\n]/).map((item) => item.trim()))?.filter(Boolean) ?? [];
	if (value && names.length === 0) mistakes.push(`The input ${code(name)} is ${code(value)}, which names nothing. List names, or leave it empty for all.`);
	return names;
}
function jsonList(value) {
	try {
		const items = JSON.parse(value);
		return items.every((item) => typeof item === "string") ? items : void 0;
	} catch {
		return;
	}
}

// src/github/action/runner.ts
const ANNOTATE = {
	error,
	warning,
	notice
};
const MOST_ANNOTATIONS = 10;
const MOST_OF_A_CAUSE = 3;
const LONGEST_ANNOTATION = 4e3;
const MOST_SUMMARY_BYTES = 1e6;
const MOST_BYTES_PER_UNIT = 3;
var Runner = class {
	#room = {
		error: MOST_ANNOTATIONS,
		warning: MOST_ANNOTATIONS,
		notice: MOST_ANNOTATIONS
	};
	mask(secret) {
		setSecret(secret);
	}
	log(text) {
		info(printable(text.trimEnd()));
	}
	annotate(level, message, place = { title: "pipegate" }) {
		if (this.#room[level]-- > 0) ANNOTATE[level](printable(message).slice(0, LONGEST_ANNOTATION), place);
		else this.log(message);
	}
	annotateFindings(findings) {
		const newFirst = findings.toSorted((a, b) => Number(a.new === false) - Number(b.new === false));
		for (const level of ["error", "warning"]) {
			const all = newFirst.filter(({ severity }) => severity === level);
			const wanted = causesOf(all).flatMap(({ first, others }) => [first, ...others].slice(0, MOST_OF_A_CAUSE).map((finding, turn) => ({
				finding,
				turn
			}))).sort((a, b) => a.turn - b.turn);
			const shown = wanted.length === all.length && all.length <= this.#room[level] ? wanted : wanted.slice(0, Math.max(0, this.#room[level] - 1));
			for (const { message, rule, file, line, column } of shown.map(({ finding }) => finding)) this.annotate(level, message, {
				title: rule,
				file,
				startLine: line,
				startColumn: column
			});
			const rest = all.length - shown.length;
			if (rest > 0) this.annotate(level, `The job summary has ${plural(rest, `more ${level}`)}.`);
		}
	}
	summarise(render) {
		const file = process.env.GITHUB_STEP_SUMMARY;
		if (!file) return;
		const fitting = (markdown) => Buffer.byteLength(markdown) <= MOST_SUMMARY_BYTES ? markdown : void 0;
		const summary = fitting(render(MOST_SUMMARY_BYTES)) ?? fitting(render(Math.floor(MOST_SUMMARY_BYTES / MOST_BYTES_PER_UNIT))) ?? "The report is too long for a job summary. It is in the step's log.";
		fs$1.appendFileSync(file, `${summary}\n`);
	}
	setOutputs(outputs) {
		for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
	}
	saveTemporary(name, content) {
		const file = path$1.join(fs$1.mkdtempSync(path$1.join(process.env.RUNNER_TEMP ?? os$2.tmpdir(), "pipegate-")), name);
		fs$1.writeFileSync(file, content);
		return file;
	}
};

// src/github/action/show-result.ts
async function showResult(context, result) {
	const { runner } = context;
	const { report, changes = [], changed = changes.length > 0, targets = [], outcome = "" } = result;
	if (result.log) runner.log(result.log);
	const ok = writeSarif(context, result) && report.ok;
	runner.setOutputs({
		ok,
		changed,
		breaking: changes.some((change) => change.breaking),
		...Object.fromEntries(ACTIONS.map((action) => [action, countOf(changes, action)])),
		targets,
		outcome,
		"report-file": runner.saveTemporary("report.json", renderJson(report))
	});
	runner.summarise((budget) => result.markdown({ budget }));
	for (const message of result.errors ?? []) runner.annotate("error", message);
	for (const message of result.warnings ?? []) runner.annotate("warning", message);
	runner.annotateFindings(result.findings ?? []);
	await comment(context, result);
	return ok;
}
function writeSarif({ inputs: { sarifFile }, runner }, { sarif }) {
	if (!sarifFile || !sarif) return true;
	const content = sarif();
	try {
		fs$1.mkdirSync(path$1.dirname(sarifFile), { recursive: true });
		fs$1.writeFileSync(sarifFile, content);
		return true;
	} catch (error) {
		runner.annotate("error", `${code(sarifFile)} cannot be written (${codeOf(error)}). Name another \`sarif-file\`.`);
		return false;
	}
}
async function comment({ inputs, runner }, result) {
	try {
		if (inputs.comment) await result.comment?.();
	} catch (error) {
		if (!(error instanceof GitHubError)) throw error;
		const message = `The pull request's comment was not written; the report is in the job summary. ${error.message}`;
		if (error.problem !== "denied") return runner.annotate("warning", message);
		runner.annotate("notice", `${message} Commenting takes \`pull-requests: write\`, which a fork's run never has.`);
	}
}

// src/github/action/main.ts
const FETCH_REMEDY = "Run the job again. If this lasts, give it `contents: read`, or check out with `fetch-depth: 0`.";
async function main(controls) {
	const runner = new Runner();
	try {
		const context = contextOf(runner, controls);
		const result = await perform(context).catch((error) => failure(context, error));
		return await showResult(context, result) ? 0 : 1;
	} catch (error) {
		runner.annotate("error", explainFailure(error));
		return 1;
	}
}
function contextOf(runner, controls) {
	const [inputs, run] = [readInputs(), readRun()];
	const host = controls?.host;
	return {
		inputs,
		run,
		runner,
		api: new GitHubApi({
			token: inputs.token,
			repository: run.repository,
			url: run.apiUrl,
			progress: (text) => runner.log(text),
			wait: host && ((seconds) => host.sleep(seconds * 1e3))
		}),
		controls
	};
}
async function perform(context) {
	const { inputs, run, api, runner } = context;
	if (inputs.mistake) throw inputs.mistake;
	const { root } = openWorkspace(inputs.cwd);
	const gitEnv = await gitEnvironment(root, {
		serverUrl: run.serverUrl,
		token: inputs.token
	}, runner);
	const work = async (workspace) => {
		workspace.configureRemote({
			pause: (seconds) => api.pause(seconds),
			remedy: FETCH_REMEDY
		});
		let clone;
		const step = {
			...context,
			workspace,
			clone: () => clone ??= new Clone(workspace.git, api)
		};
		return (await chooseCommand(step))(step);
	};
	return inWorkspace(inputs.cwd, work, gitEnv);
}
function failure(context, error) {
	const { command } = context.inputs;
	const report = failureOf(command, error);
	const { error: message, findings } = report;
	const markdown = (options) => failureMarkdown(message, options);
	return {
		report,
		log: findings.length > 0 ? message : "",
		markdown,
		errors: findings.length > 0 ? [] : [message],
		findings,
		comment: isReview(command) ? () => commentOnReview(context, {
			markdown,
			targets: [],
			isNews: true
		}) : void 0
	};
}

// src/action.ts
recordMainProcess(process.env);
process.exitCode = await main();

export {  };