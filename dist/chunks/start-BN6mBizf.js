import fs from "node:fs";
import path, { dirname, posix } from "node:path";
import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { spawn } from "node:child_process";
import { setImmediate, setTimeout } from "node:timers/promises";

// src/util/errors.ts
var UsageError = class extends Error {};
var Unavailable = class extends UsageError {};
function isLasting(error) {
	return error instanceof UsageError && !(error instanceof Unavailable);
}
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
	return typeof error === "object" && error !== null && "code" in error ? String(error.code) : void 0;
}
function explainFailure(error) {
	if (error instanceof UsageError || codeOf(error)?.match(/^E[A-Z]+$/)) return messageOf(error);
	if (process.env.PIPEGATE_DEBUG && error instanceof Error) return error.stack ?? error.message;
	return `Unexpected failure: ${messageOf(error)}. This is a bug in pipegate; set PIPEGATE_DEBUG=1 for details to report.`;
}

// src/util/words.ts
function grouped(count) {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function plural(count, noun, many = `${noun}s`) {
	return `${grouped(count)} ${count === 1 ? noun : many}`;
}
function listOf(items, joiner = "and", most = 8) {
	const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
	return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${joiner} ${shown.at(-1)}`;
}
function code(text) {
	return `\`${text.replaceAll("`", "'")}\``;
}
function codeList(items, joiner = "and", most = 8) {
	return listOf(items.map(code), joiner, most);
}
function didYouMean(word, candidates) {
	const match = closest(word, candidates);
	return match === void 0 ? "" : ` Did you mean ${code(match)}?`;
}
const MOST_CANDIDATES = 2e3;
const LONGEST_WORD = 120;
function closest(word, candidates, mostEdits = 3) {
	if (word.length > LONGEST_WORD) return void 0;
	const wanted = fold(word);
	let bound = Math.min(mostEdits, Math.max(1, Math.floor(wanted.length / 3)), wanted.length - 1) + 1;
	let best;
	let tried = 0;
	for (const candidate of candidates) {
		if (++tried > MOST_CANDIDATES) break;
		const other = fold(candidate);
		if (candidate === word || Math.abs(other.length - wanted.length) >= bound) continue;
		const distance = editDistance(wanted, other);
		if (distance < bound) [best, bound] = [candidate, distance];
	}
	return best;
}
function fold(word) {
	return word.toLowerCase().replace(/[-_\s]/g, "");
}
function editDistance(a, b) {
	let older = [];
	let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
	for (let row = 1; row <= a.length; row++) {
		const current = [row];
		for (let column = 1; column <= b.length; column++) {
			const swapped = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
			current[column] = Math.min((previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1, (previous[column - 1] ?? 0) + Number(a[row - 1] !== b[column - 1]), swapped ? (older[column - 2] ?? 1e400) + 1 : 1e400);
		}
		[older, previous] = [previous, current];
	}
	return previous[b.length] ?? 0;
}
function unicodeEscape(unit) {
	return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function doubleQuoted(value) {
	return JSON.stringify(value).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, unicodeEscape);
}
function codePointName(point) {
	return `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
}
const UNSEEN = /(?![\t ])[\p{Cc}\p{Z}\p{Default_Ignorable_Code_Point}\u2800\ufff9-\ufffb]/gu;
const SHAPING = /(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}]\ufe0f?)(?:\ufe0f|\u200d(?=\p{Extended_Pictographic}))|\ufe0f\u20e3|(?<=[\u0600-\u0dff])[\u200c\u200d](?=[\u0600-\u0dff])/uy;
function visible(text) {
	return text.replace(UNSEEN, (character, at) => {
		SHAPING.lastIndex = at;
		if (SHAPING.test(text)) return character;
		const short = JSON.stringify(character).slice(1, -1);
		const point = character.codePointAt(0).toString(16).padStart(4, "0");
		return short.startsWith("\\") ? short : point.length > 4 ? `\\u{${point}}` : `\\u${point}`;
	});
}

// src/util/paths.ts
function resolveInside(folder, path) {
	if (/^(\/|\\(?![*?[\]{}()!+@|])|[a-z]:[/\\])/i.test(path)) return void 0;
	const resolved = posix.join(folder, path).replace(/\/+$/, "");
	return resolved === ".." || resolved.startsWith("../") ? void 0 : resolved;
}
function folderOf(path) {
	return posix.dirname(path);
}
function nameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function isWithin(folder, path) {
	return folder === "." || path === folder || path.startsWith(`${folder}/`);
}
function relativeTo(folder, path) {
	if (folder === ".") return path;
	return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : posix.relative(`/${folder}`, `/${path}`);
}
function* foldersAbove(path) {
	for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) yield path.slice(0, end);
}
function startingWith(sorted, prefix) {
	let low = 0;
	for (let high = sorted.length; low < high;) {
		const middle = low + high >>> 1;
		if (sorted[middle] < prefix) low = middle + 1;
		else high = middle;
	}
	let end = low;
	while (sorted[end]?.startsWith(prefix)) end++;
	return sorted.slice(low, end);
}
function escapeGlob(path) {
	return path.replace(/[\\*?[\]{}()!+@|]/g, "\\$&");
}

// src/snapshot/links.ts
const MOST_HOPS = 16;
const LONGEST_TARGET = 4096;
const ABSOLUTE = /^([/\\]|[a-z]:)/i;
const MOST_LINKED_FILES = 2e5;
async function followLinks(entries, readLink) {
	const links = [];
	for (const entry of entries.values()) if (entry.mode === "link") links.push(entry);
	else if (entry.mode === "submodule") entry.problem = "This is a submodule. Run pipegate in its own repository.";
	if (links.length === 0) return entries;
	const targets = new Map(await Promise.all(links.map(async (link) => [link.stored, await readLink(link)])));
	const sorted = [...entries.keys()].sort();
	const followed = new Map(entries);
	function mount(path, link, visited) {
		const target = resolve(link.stored, targets);
		const file = target === void 0 ? void 0 : entries.get(target);
		const inside = target === void 0 || visited.includes(target) ? [] : startingWith(sorted, `${target}/`);
		if (file) followed.set(path, file);
		else if (target === void 0 || inside.length === 0 || followed.size - entries.size > MOST_LINKED_FILES) followed.set(path, {
			...link,
			problem: "This symbolic link leads to no file inside the repository."
		});
		else {
			followed.delete(path);
			for (const stored of inside) {
				const entry = entries.get(stored);
				const alias = path + stored.slice(target.length);
				if (entry.mode === "link") mount(alias, entry, [...visited, target]);
				else followed.set(alias, entry);
			}
		}
	}
	for (const link of links) mount(link.stored, link, []);
	return followed;
}
function resolve(link, targets) {
	const reached = [];
	const ahead = link.split("/").reverse();
	let hops = 0;
	for (let step = ahead.pop(); step !== void 0; step = ahead.pop()) if (step === "..") {
		if (reached.pop() === void 0) return void 0;
	} else if (step !== "" && step !== ".") {
		const target = targets.get([...reached, step].join("/"));
		if (target === void 0) reached.push(step);
		else if (++hops > MOST_HOPS || target.length > LONGEST_TARGET || ABSOLUTE.test(target)) return void 0;
		else ahead.push(...target.split("/").reverse());
	}
	return reached.join("/");
}

// src/syntax/finding.ts
function findingAt({ source, at }, severity, rule, message) {
	return {
		rule,
		severity,
		message,
		...source.position(at)
	};
}
function isError(finding) {
	return finding.severity === "error";
}
var FindingLog = class {
	source;
	findings;
	constructor(source, earlier = []) {
		this.source = source;
		this.findings = [...earlier];
	}
	location(where) {
		return {
			source: this.source,
			at: typeof where === "object" ? where.at ?? where.keyAt : where
		};
	}
	add(severity, rule, where, message) {
		this.findings.push(findingAt(this.location(where), severity, rule, message));
	}
	error(rule, where, message) {
		this.add("error", rule, where, message);
	}
	warning(rule, where, message) {
		this.add("warning", rule, where, message);
	}
};

// src/syntax/source.ts
var Source = class {
	file;
	text;
	saved;
	#lineStarts;
	constructor(file, text, saved = {
		encoding: "utf-8",
		bom: false
	}) {
		this.file = file;
		this.text = text;
		this.saved = saved;
	}
	position(offset = 0) {
		this.#lineStarts ??= lineStarts(this.text);
		const starts = this.#lineStarts;
		let line = 0;
		for (let high = starts.length; high - line > 1;) {
			const middle = line + high >>> 1;
			if (starts[middle] <= offset) line = middle;
			else high = middle;
		}
		return {
			file: this.file,
			line: line + 1,
			column: offset - starts[line] + 1
		};
	}
};
function lineStarts(text) {
	const starts = [0];
	for (const end = /\r\n?|\n/g; end.test(text);) starts.push(end.lastIndex);
	return starts;
}

// src/syntax/decode.ts
function unreadable(file, rule, message) {
	const source = new Source(file, "");
	return {
		source,
		problem: findingAt({
			source,
			at: 0
		}, "error", rule, message)
	};
}
function decode(file, bytes) {
	if (/^(fffe0000|0000feff)/.test(bytes.toString("hex", 0, 4))) return unreadable(file, "syntax/encoding", "The file's encoding is UTF-32. Save it as UTF-8.");
	const encoding = encodingOf(bytes);
	if (encoding !== "utf-8" && bytes.length % 2 === 1) return unreadable(file, "syntax/encoding", "The file's encoding is UTF-16, but it is cut short. Save it as UTF-8.");
	const text = (encoding === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString(encoding === "utf-8" ? "utf8" : "utf16le");
	const bom = text.startsWith("﻿");
	const source = new Source(file, bom ? text.slice(1) : text, {
		encoding,
		bom
	});
	if (encoding !== "utf-8" || isUtf8(bytes)) return { source };
	return {
		source,
		problem: findingAt({
			source,
			at: source.text.indexOf("�")
		}, "error", "syntax/encoding", "This is not valid UTF-8; the file may use a legacy encoding such as Windows-1252. Save it as UTF-8.")
	};
}
function encodingOf([first, second]) {
	if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
	if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
	return "utf-8";
}

// src/util/once.ts
function once(load) {
	let loading;
	return () => loading ??= load();
}

// src/syntax/dialect.ts
const FORMATS = [
	"yaml",
	"json",
	"jsonc",
	"toml"
];
const EXTENSIONS = {
	yml: "yaml",
	yaml: "yaml",
	json: "json",
	jsonc: "jsonc",
	toml: "toml"
};
function formatOf(file) {
	const extension = /\.(ya?ml|jsonc?|toml)$/i.exec(file)?.[1];
	return extension ? EXTENSIONS[extension.toLowerCase()] : void 0;
}

// src/syntax/error-causes.ts
const COMMON_CAUSES = [
	[/^<{7} /m, "This is a merge conflict's marker. Resolve the conflict."],
	[/^```/, "The file starts with a Markdown code fence. Remove the fences."],
	[/\0/, "The file has a zero byte, so it is binary or damaged. Save it as UTF-8 text."]
];
const LOOKALIKES = /[\u00a0\u2000-\u200f\u2018\u2019\u201c\u201d\u202f\u2060\u3000\ufeff]/;
function nameTheCause(log) {
	const { source, findings } = log;
	const first = findings.find(({ rule }) => rule === "syntax/invalid");
	if (!first) return;
	for (const [pattern, message] of COMMON_CAUSES) {
		const at = source.text.search(pattern);
		if (at < 0) continue;
		findings.length = 0;
		log.error("syntax/invalid", at, message);
		return;
	}
	const line = source.text.split(/\r\n?|\n/, first.line).at(-1) ?? "";
	const lookalike = LOOKALIKES.exec(line)?.[0];
	if (!lookalike) return;
	first.message += ` This line has ${codePointName(lookalike.charCodeAt(0))}, a typographic quote or an invisible character. Type it again in plain text.`;
}

// src/syntax/limits.ts
const MOST_BYTES = 0xa00000;
const MOST_DEPTH = 200;
const MOST_NODES = 1e6;
const MOST_STAGES = 1e5;
var LimitExceeded = class extends Error {
	rule;
	at;
	constructor(rule, message, at) {
		super(message);
		this.rule = rule;
		this.at = at;
	}
};
function tooDeep(at) {
	return new LimitExceeded("limit/depth", `This nests deeper than ${200} levels. Flatten it.`, at);
}
function tooManyNodes(at) {
	return new LimitExceeded("limit/nodes", "The file expands to more than a million values. Split it.", at);
}

// src/syntax/limits-prescan.ts
const LONGEST_UNCOUNTED = {
	json: 2 * MOST_NODES,
	yaml: 2 * MOST_NODES,
	toml: 5e4
};
const DOUBLE_QUOTED = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?/.source;
const SINGLE_QUOTED = /'[^']*'?/.source;
const BLOCK_SCALAR = /[|>][-+\d]{0,2}[ \t]*(?:#.*)?[\r\n]+(?<indent> +).*(?:\s*\n\k<indent>.*)*/.source;
const TOKENS = {
	json: `${DOUBLE_QUOTED}|//.*|/\\*[^]*?(?:\\*/|(?![^]))|[[\\]{},]`,
	toml: `"""[^]*?(?:"{3,5}|(?![^]))|'''[^]*?(?:'{3,5}|(?![^]))|${DOUBLE_QUOTED}|${SINGLE_QUOTED}|#.*|[[\\]{},]|(?<entry>=)|(?<deep>(?:\\.[\\w-]+){${200 + 1}})`,
	yaml: `(?<![^\\s[{,])(?:${DOUBLE_QUOTED}|${SINGLE_QUOTED}|#.*|${BLOCK_SCALAR})|[[\\]{},]|(?<entry>^ *-(?=\\s)|:(?=\\s)|^---)`
};
function refuseIfPastLimits(text, syntax) {
	if (text.length <= LONGEST_UNCOUNTED[syntax]) return;
	const closes = /\s*[\]}]/y;
	let values = 0;
	let depth = 0;
	for (const { 0: token, index, groups } of text.matchAll(new RegExp(TOKENS[syntax], "gm"))) {
		if (token === "[" || token === "{") depth++;
		else if (token === "]" || token === "}") depth = Math.max(0, depth - 1);
		closes.lastIndex = index + 1;
		if (depth === 0 ? groups?.entry : "[{,".includes(token) && !closes.test(text)) values++;
		if (values > 1e6) throw tooManyNodes(index);
		if (groups?.deep || depth > 200 + 1 && syntax !== "yaml") throw tooDeep(index);
	}
}

// src/syntax/tree-builder.ts
const MOST_FINDINGS = 100;
var TreeBuilder = class {
	log;
	dialect;
	size = 0;
	#reported = /* @__PURE__ */ new Map();
	constructor(log, dialect) {
		this.log = log;
		this.dialect = dialect;
	}
	count(values, depth, at) {
		this.size += values;
		if (depth > 200) throw tooDeep(at);
		if (this.size > 1e6) throw tooManyNodes(at);
	}
	report(rule, at, message, severity = "error") {
		const count = (this.#reported.get(rule) ?? 0) + 1;
		this.#reported.set(rule, count);
		if (count <= MOST_FINDINGS) this.log.add(severity, rule, at, message);
	}
	set(map, key, value) {
		const earlier = map.entries.get(key);
		if (earlier) {
			const { line, column } = this.log.source.position(earlier.keyAt);
			const message = `The key ${code(key)} is repeated; it is first set at line ${line}, column ${column}. Keep one.`;
			this.report("syntax/duplicate-key", value.keyAt, message, this.dialect.duplicates);
		}
		map.entries.set(key, value);
	}
};

// src/syntax/parse.ts
const loadJson = once(() => import("./json-Bmi4y3xB.js"));
const loadToml = once(() => import("./toml-DLCGIb0I.js"));
const loadYaml = once(() => import("./yaml-BMIlvCoK.js"));
const PARSERS = {
	json: async (builder) => (await loadJson()).parseJson(builder, false),
	jsonc: async (builder) => (await loadJson()).parseJson(builder, true),
	toml: async (builder) => (await loadToml()).parseToml(builder),
	yaml: async (builder) => (await loadYaml()).parseYaml(builder)
};
async function parse({ source, problem }, dialect = {}) {
	if (problem) return {
		source,
		roots: [],
		findings: [problem],
		readable: false
	};
	const log = new FindingLog(source);
	let roots = [];
	const format = dialect.format ?? formatOf(source.file) ?? "yaml";
	try {
		refuseIfPastLimits(source.text, format === "jsonc" ? "json" : format);
		roots = await PARSERS[format](new TreeBuilder(log, dialect));
	} catch (error) {
		const exceeded = error instanceof RangeError ? tooDeep(0) : error;
		if (!(exceeded instanceof LimitExceeded)) throw error;
		log.error(exceeded.rule, exceeded.at, exceeded.message);
	}
	const readable = !log.findings.some((found) => isError(found) && !(roots[0] && found.rule === "syntax/duplicate-key"));
	if (!readable) nameTheCause(log);
	checkSavedAs(log, dialect);
	return {
		source,
		format,
		roots: readable ? roots : [],
		findings: log.findings,
		readable
	};
}
function checkSavedAs(log, dialect) {
	const { encoding, bom } = log.source.saved;
	if (encoding !== "utf-8" && dialect.refusesUtf16) log.error("syntax/encoding", 0, "The file's encoding is UTF-16, which the runtime cannot read. Save it as UTF-8.");
	else if (bom && dialect.refusesBom) log.error("syntax/encoding", 0, "The runtime refuses a byte-order mark. Save the file as UTF-8 without one.");
}

// src/util/collections.ts
function append(groups, key, item) {
	const group = groups.get(key);
	if (group) group.push(item);
	else groups.set(key, [item]);
}
function groupBy(items, keyOf) {
	const groups = /* @__PURE__ */ new Map();
	for (const item of items) append(groups, keyOf(item), item);
	return groups;
}
function unique(items) {
	return [...new Set(items)];
}
function uniqueBy(items, keyOf) {
	const seen = /* @__PURE__ */ new Set();
	return [...items].filter((item) => seen.size < seen.add(keyOf(item)).size);
}
function cached(cache, key, compute) {
	if (!cache.has(key)) cache.set(key, compute());
	return cache.get(key);
}
function compareText(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}
function isPlainMap(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function fieldOf(value, key) {
	return typeof value === "object" && value !== null ? Reflect.get(value, key) : void 0;
}
async function someOf(items, test) {
	for (const item of items) if (await test(item)) return true;
	return false;
}

// src/util/hash.ts
function sha256(content) {
	return createHash("sha256").update(content).digest("hex");
}

// src/snapshot/snapshot.ts
const TOO_LARGE = {
	rule: "limit/size",
	message: "The file is larger than 10 MB. Split it."
};
const IN_LFS = {
	rule: "file/unreadable",
	message: "This is a Git LFS pointer, not the file's content. Store the file in git itself, or exclude it."
};
function isLfsPointer(bytes) {
	return bytes.length < 1024 && bytes.toString("latin1", 0, 40) === "version https://git-lfs.github.com/spec/";
}
var Snapshot = class Snapshot {
	entries;
	storage;
	sharedCache;
	paths;
	#ownCache = /* @__PURE__ */ new Map();
	constructor(entries, storage, sharedCache) {
		this.entries = entries;
		this.storage = storage;
		this.sharedCache = sharedCache;
		this.paths = [...entries.keys()].sort();
	}
	static of(contents) {
		const stored = new Map(contents);
		const entries = new Map(Array.from(stored.keys(), (path) => [path, {
			stored: path,
			mode: "file"
		}]));
		return new Snapshot(entries, { load: async (entry) => stored.get(entry.stored) });
	}
	with(contents) {
		if (contents.length === 0) return this;
		const entries = new Map(this.entries);
		const replaced = /* @__PURE__ */ new Map();
		for (const [path, bytes] of contents) {
			const entry = {
				stored: path,
				mode: entries.get(path)?.mode === "executable" ? "executable" : "file"
			};
			if (bytes) replaced.set(entry, bytes);
			if (bytes) entries.set(path, entry);
			else entries.delete(path);
		}
		return new Snapshot(entries, { load: async (entry) => replaced.get(entry) ?? this.storage.load(entry) });
	}
	has(path) {
		return this.entries.has(path);
	}
	under(folder) {
		return folder === "." ? this.paths : startingWith(this.paths, `${folder}/`);
	}
	isTracked(path) {
		return (this.has(path) ? [path] : this.under(path)).some((file) => {
			const { stored, untracked } = this.entries.get(file);
			return stored === file && !untracked;
		});
	}
	submoduleOf(path) {
		return [path, ...foldersAbove(path)].find((folder) => this.entries.get(folder)?.mode === "submodule");
	}
	async digest(path) {
		const entry = this.entries.get(path);
		if (!entry) return void 0;
		if (entry.problem) return entry.id ?? entry.problem;
		entry.id ??= await (this.storage.identify?.(entry) ?? this.#identifyByBytes(entry));
		return entry.id;
	}
	async bytes(path) {
		const entry = this.entries.get(path);
		if (!entry || entry.problem) return {
			rule: "file/unreadable",
			message: entry?.problem ?? "The file does not exist, or git ignores it."
		};
		const bytes = await this.storage.load(entry);
		return "rule" in bytes || !isLfsPointer(bytes) ? bytes : IN_LFS;
	}
	async text(path) {
		const bytes = await this.bytes(path);
		return "rule" in bytes ? unreadable(path, bytes.rule, bytes.message) : decode(path, bytes);
	}
	parse(path, dialect) {
		const id = this.entries.get(path)?.id;
		const parsed = cached(id && this.sharedCache || this.#ownCache, dialect, () => /* @__PURE__ */ new Map());
		return cached(parsed, `${id}:${path}`, async () => parse(await this.text(path), dialect));
	}
	async #identifyByBytes(entry) {
		const bytes = await this.storage.load(entry);
		return "rule" in bytes ? bytes.message : sha256(bytes);
	}
};
const NO_FILES = Snapshot.of([]);
function changedPaths(before, after) {
	const changed = new Set(before.paths.filter((path) => !after.has(path)));
	for (const [path, { id }] of after.entries) if (id === void 0 || id !== before.entries.get(path)?.id) changed.add(path);
	return changed;
}

// src/snapshot/commit.ts
const MODES = {
	100755: "executable",
	12e4: "link",
	16e4: "submodule"
};
function modeOf(gitMode) {
	return MODES[gitMode] ?? "file";
}
async function commitSnapshot(git, sha, cache) {
	const entries = /* @__PURE__ */ new Map();
	const args = [
		"ls-tree",
		"-r",
		"-z",
		"--full-tree",
		sha
	];
	const listing = git.partial ? (await git.remote.ask(`The tree of ${sha}`, { args })).stdout : await git.run(...args);
	for (const row of listing.split("\0")) {
		const tab = row.indexOf("	");
		if (tab < 0) continue;
		const stored = row.slice(tab + 1);
		entries.set(stored, {
			stored,
			id: row.slice(tab - sha.length, tab),
			mode: modeOf(row.slice(0, 6))
		});
	}
	await git.partial?.survey(sha, entries.values());
	const load = async ({ id, stored }) => await git.blob(id, stored) ?? TOO_LARGE;
	return new Snapshot(await followLinks(entries, async (link) => String(await load(link))), { load }, cache);
}

// src/snapshot/disk.ts
const NEVER_READ = /(^|\/)(\.git|\.pipegate|node_modules|\.venv|__pycache__)$/;
const MISNAMED = "The file's name is not valid UTF-8. Rename it.";
function isMisnamed(stored) {
	return stored.includes("�");
}
function folderSnapshot(root, toolFolders = []) {
	const caches = toolFolders.flatMap((folder) => [`/${folder}/cache`, `/${folder}/tmp`]);
	const entries = /* @__PURE__ */ new Map();
	const folders = [""];
	for (const folder of folders) for (const item of fs.readdirSync(path.join(root, folder), { withFileTypes: true })) {
		const stored = folder + item.name;
		if (NEVER_READ.test(stored) || caches.some((cache) => `/${stored}`.endsWith(cache))) continue;
		if (item.isDirectory()) folders.push(`${stored}/`);
		else if (item.isFile() || item.isSymbolicLink()) entries.set(stored, {
			stored,
			mode: item.isFile() ? "file" : "link",
			untracked: true
		});
	}
	return diskSnapshot(root, entries, "sha1");
}
async function workingTreeSnapshot(git, cache) {
	const listing = await git.run("ls-files", "-z", "-t", "--stage", "--modified", "--others", "--exclude-standard");
	const entries = /* @__PURE__ */ new Map();
	const unseen = [];
	const notCheckedOut = /* @__PURE__ */ new Set();
	let algorithm = "sha1";
	for (const row of listing.split("\0")) {
		const tab = row.indexOf("	");
		const stored = row.slice(row[0] === "?" ? 2 : tab + 1);
		if (row[0] === "H" || row[0] === "S") {
			const id = row.slice(9, tab - 2);
			entries.set(stored, {
				stored,
				id,
				mode: modeOf(row.slice(2, 8))
			});
			if (row[0] === "S" && !fs.existsSync(path.join(git.root, stored))) notCheckedOut.add(stored);
			if (id.length > 40) algorithm = "sha256";
		} else if (row && !/(^|\/)\.pipegate\//.test(stored)) unseen.push(stored);
	}
	for (const stored of unseen) {
		const stat = statInside(git.root, stored);
		const untracked = !entries.has(stored) || entries.get(stored)?.untracked;
		if (typeof stat === "string") entries.set(stored, {
			stored,
			mode: "file",
			untracked,
			problem: stat
		});
		else if (stat?.isFile() || stat?.isSymbolicLink()) entries.set(stored, {
			stored,
			mode: stat.isFile() ? "file" : "link",
			untracked
		});
		else if (!stat && isMisnamed(stored)) entries.set(stored, {
			stored,
			mode: "file",
			untracked,
			problem: MISNAMED
		});
		else if (entries.get(stored)?.mode !== "submodule") entries.delete(stored);
	}
	if (notCheckedOut.size > 0) await git.partial?.survey("HEAD", entries.values());
	async function fromIndex({ id, stored, mode }) {
		if (!id || mode !== "link" && !notCheckedOut.has(stored)) return void 0;
		return await git.blob(id, stored) ?? TOO_LARGE;
	}
	return diskSnapshot(git.root, entries, algorithm, cache, fromIndex);
}
async function diskSnapshot(root, entries, algorithm, cache, fromIndex) {
	const onDisk = (entry) => path.join(root, entry.stored);
	const readLink = async (link) => String(await fromIndex?.(link) ?? fs.readlinkSync(onDisk(link)).replaceAll(path.sep, "/"));
	return new Snapshot(await followLinks(entries, readLink), {
		load: async (entry) => await fromIndex?.(entry) ?? readBounded(onDisk(entry)),
		identify: (entry) => blobId(onDisk(entry), algorithm)
	}, cache);
}
function statInside(root, stored) {
	try {
		const folder = path.dirname(path.join(root, stored));
		return fs.realpathSync.native(folder) === folder ? fs.lstatSync(path.join(root, stored)) : void 0;
	} catch (error) {
		return [
			"ENOENT",
			"ENOTDIR",
			"ELOOP"
		].includes(codeOf(error) ?? "") ? void 0 : cannotRead(error);
	}
}
function readBounded(file) {
	try {
		return fs.statSync(file).size > 0xa00000 ? TOO_LARGE : fs.readFileSync(file);
	} catch (error) {
		return {
			rule: "file/unreadable",
			message: cannotRead(error)
		};
	}
}
function cannotRead(error) {
	return `The file cannot be read (${codeOf(error)}).`;
}
async function blobId(file, algorithm) {
	const { size } = fs.statSync(file);
	const hash = createHash(algorithm).update(`blob ${size}\0`);
	if (size <= 0xa00000) hash.update(fs.readFileSync(file));
	else for await (const chunk of fs.createReadStream(file)) hash.update(chunk);
	return hash.digest("hex");
}

// src/snapshot/git-program.ts
var GitMissing = class extends Unavailable {};
var GitProgram = class {
	root;
	env;
	constructor(root, env = {}) {
		this.root = root;
		this.env = env;
	}
	attempt(args, input = "") {
		return new Promise((resolve, reject) => {
			const child = this.spawn(args);
			const result = {
				stdout: "",
				stderr: ""
			};
			child.stdin.on("error", () => {}).end(input);
			child.stdout.setEncoding("utf8").on("data", (text) => result.stdout += text);
			child.stderr.setEncoding("utf8").on("data", (text) => result.stderr += text);
			child.on("error", (error) => reject(explainSpawn(error)));
			child.on("close", (status) => resolve({
				...result,
				status
			}));
		});
	}
	async run(...args) {
		const { status, stdout, stderr } = await this.attempt(args);
		if (status !== 0) throw new Unavailable(`git ${args[0]} failed: ${stderr.trim()}`);
		return stdout;
	}
	spawn(args) {
		const env = {
			...process.env,
			LC_ALL: "C",
			GIT_TERMINAL_PROMPT: "0",
			GIT_OPTIONAL_LOCKS: "0",
			...this.env
		};
		return spawn("git", [
			"-C",
			this.root,
			...args
		], {
			cwd: dirname(process.execPath),
			env,
			windowsHide: true
		});
	}
};
function explainSpawn(error) {
	return codeOf(error) === "ENOENT" ? new GitMissing("git is not on the PATH. Install it.") : error;
}

// src/snapshot/object-reader.ts
var ObjectReader = class {
	#child;
	#requests = [];
	#answered = 0;
	#header = "";
	#body;
	#failure;
	constructor(child, explain) {
		this.#child = child;
		let complaint = "";
		child.stdout.on("data", (chunk) => this.#receive(chunk));
		child.stderr.on("data", (chunk) => complaint += chunk);
		child.stdin.on("error", () => {});
		child.on("error", (error) => this.#fail(explain(error)));
		child.on("close", () => this.#fail(new Unavailable(`git cat-file failed: ${complaint.trim()}`)));
	}
	read(name) {
		if (this.#failure) return Promise.reject(this.#failure);
		const { stdin } = this.#child;
		if (!stdin.writableCorked) {
			stdin.cork();
			process.nextTick(() => stdin.uncork());
		}
		stdin.write(`${name}\n`);
		return new Promise((resolve, reject) => this.#requests.push({
			resolve,
			reject
		}));
	}
	close() {
		this.#child.stdin.end();
	}
	#receive(chunk) {
		for (let rest = chunk; rest.length > 0;) rest = this.#body ? this.#receiveBody(this.#body, rest) : this.#receiveHeader(rest);
	}
	#receiveHeader(chunk) {
		const end = chunk.indexOf("\n");
		this.#header += chunk.toString("latin1", 0, end < 0 ? chunk.length : end);
		if (end < 0) return chunk.subarray(chunk.length);
		const [, id, size] = /^([\da-f]+) \w+ (\d+)$/.exec(this.#header) ?? [];
		this.#header = "";
		if (id) this.#body = {
			id,
			size: Number(size),
			missing: Number(size) + 1,
			parts: []
		};
		else this.#answer(void 0);
		return chunk.subarray(end + 1);
	}
	#receiveBody(body, chunk) {
		const part = chunk.subarray(0, body.missing);
		const kept = body.size <= MOST_BYTES;
		if (kept) body.parts.push(part);
		body.missing -= part.length;
		if (body.missing === 0) {
			this.#body = void 0;
			this.#answer({
				id: body.id,
				content: kept ? Buffer.concat(body.parts, body.size) : void 0
			});
		}
		return chunk.subarray(part.length);
	}
	#answer(object) {
		this.#requests[this.#answered++]?.resolve(object);
		if (this.#answered === this.#requests.length) this.#requests.length = this.#answered = 0;
	}
	#fail(error) {
		this.#failure ??= error;
		for (const request of this.#requests.splice(this.#answered)) request.reject(this.#failure);
	}
};

// src/snapshot/remote.ts
const FETCH = [
	"fetch",
	"--quiet",
	"--no-tags",
	"--no-recurse-submodules"
];
const MOST_TRIES = 3;
var Remote = class {
	git;
	options = {
		pause: (seconds) => setTimeout(seconds * 1e3),
		remedy: "Check the connection and git's credentials, and try again."
	};
	#last = Promise.resolve();
	constructor(git) {
		this.git = git;
	}
	ask(subject, request) {
		const result = this.#last.then(() => this.#repeat(subject, request));
		this.#last = result.catch(() => {});
		return result;
	}
	async #repeat(subject, { args, input, isAnswer }) {
		for (let tries = 1;; tries++) {
			const result = await this.git.attempt(typeof args === "function" ? await args() : args, input);
			if (result.status === 0 || isAnswer?.(result)) return result;
			if (tries === MOST_TRIES) throw new Unavailable(`${subject} cannot be fetched (${causeOf(result)}). ${this.options.remedy}`);
			await this.options.pause(tries);
		}
	}
};
function saysMissing({ stderr }, id) {
	return new RegExp(`(not our ref|no such remote ref|couldn't find remote ref) ${id}`, "i").test(stderr);
}
function causeOf({ stderr }) {
	return stderr.trim().split(/\r?\n/).find((line) => !/^(warning|hint):/i.test(line)) || "git was stopped";
}

// src/snapshot/partial-clone.ts
const EXACT_BATCHES = 2;
const FIRST_READ_AHEAD = 32;
const MOST_READ_AHEAD = 512;
const USAGE_STATUS = 129;
function isPartialClone(root) {
	try {
		let folder = path.join(root, ".git");
		const named = (file) => fs.readFileSync(file, "utf8").replace(/^gitdir: |\r?\n$/g, "");
		if (fs.statSync(folder).isFile()) folder = path.resolve(root, named(folder));
		if (fs.existsSync(path.join(folder, "commondir"))) folder = path.resolve(folder, named(path.join(folder, "commondir")));
		return fs.readdirSync(path.join(folder, "objects/pack")).some((name) => name.endsWith(".promisor"));
	} catch {
		return false;
	}
}
var PartialClone = class {
	git;
	remote;
	#missing = /* @__PURE__ */ new Map();
	#present = /* @__PURE__ */ new Set();
	#next;
	#last = Promise.resolve();
	#batches = 0;
	#sources;
	constructor(git, remote) {
		this.git = git;
		this.remote = remote;
	}
	async hasCommit(sha) {
		if (this.#present.has(sha)) return true;
		if (await this.git.run("rev-list", "--missing=allow-any", "--ignore-missing", "--no-walk", sha, "--")) this.#present.add(sha);
		return this.#present.has(sha);
	}
	async fetchCommit(sha) {
		for (const source of await this.#promisors()) {
			const { status } = await this.remote.ask(`The commit ${code(sha)}`, {
				args: [
					...FETCH,
					"--",
					source,
					sha
				],
				isAnswer: (result) => saysMissing(result, sha)
			});
			if (status === 0) return;
		}
	}
	async survey(revision, files) {
		const listing = await this.git.run(...[
			"rev-list",
			"--objects",
			"--missing=print",
			"--ignore-missing",
			"--no-walk",
			revision,
			"--"
		]);
		const absent = new Set(listing.match(/(?<=^\?)[\da-f]+$/gm));
		for (const { id, stored } of files) if (id && absent.has(id)) this.#missing.set(id, stored);
	}
	async fetchBlob(id) {
		if (!this.#missing.has(id)) return;
		if (!this.#next) {
			const ids = /* @__PURE__ */ new Set();
			const fetched = Promise.all([this.#last, this.#promisors()]).then(async ([, sources]) => {
				await setImmediate();
				this.#next = void 0;
				if (sources.length === 1) await this.#fetchBatch(sources[0], [...ids]);
			});
			this.#next = {
				ids,
				fetched
			};
			this.#last = fetched.catch(() => {});
		}
		this.#next.ids.add(id);
		return this.#next.fetched;
	}
	async #fetchBatch(source, asked) {
		const wanted = asked.filter((id) => this.#missing.has(id));
		if (wanted.length === 0) return;
		const ids = [...wanted, ...this.#readAhead(wanted)];
		const options = [
			"--no-write-fetch-head",
			"--filter=blob:none",
			"--stdin"
		];
		await this.remote.ask(`The content of ${plural(wanted.length, "file")} that this partial clone lacks`, {
			args: [
				"-c",
				"fetch.negotiationAlgorithm=noop",
				...FETCH,
				...options,
				"--",
				source
			],
			input: `${ids.join("\n")}\n`,
			isAnswer: ({ status }) => status === USAGE_STATUS
		});
		for (const id of ids) this.#missing.delete(id);
	}
	#readAhead(wanted) {
		const round = this.#batches++ - EXACT_BATCHES;
		if (round < 0) return [];
		const paths = wanted.map((id) => this.#missing.get(id));
		const [types, taken] = [new Set(paths.map((file) => path.extname(file))), new Set(wanted)];
		const folders = paths[0].split("/").slice(0, -1);
		const sharedFolders = (file) => file.split("/").findIndex((name, depth) => name !== folders[depth]);
		const isRelated = (file) => round > 0 || sharedFolders(file) > 0 || path.basename(file) === path.basename(paths[0]);
		return Array.from(this.#missing, ([id, file]) => ({
			id,
			file,
			nearness: sharedFolders(file)
		})).filter(({ id, file }) => !taken.has(id) && types.has(path.extname(file)) && isRelated(file)).sort((a, b) => b.nearness - a.nearness || compareText(a.file, b.file)).slice(0, Math.min(MOST_READ_AHEAD, FIRST_READ_AHEAD * 4 ** round)).map(({ id }) => id);
	}
	#promisors() {
		this.#sources ??= this.git.run("config", "--list", "-z").then((settings) => {
			const rows = settings.matchAll(/(?<=^|\0)(?:remote\.([^\0\n]+)\.promisor\ntrue|extensions\.partialclone\n([^\0]+))/g);
			return [...new Set(Array.from(rows, ([, name, older]) => name ?? older))];
		});
		return this.#sources;
	}
};

// src/snapshot/git.ts
function isCommitId(text) {
	return /^(?!0+$)([\da-f]{40}|[\da-f]{64})$/.test(text);
}
var Git = class extends GitProgram {
	remote = new Remote(this);
	partial = isPartialClone(this.root) ? new PartialClone(this, this.remote) : void 0;
	#objects;
	async blob(id, path) {
		if (this.partial) await this.partial.fetchBlob(id);
		const object = await this.#object(id);
		if (object) return object.content;
		throw new Unavailable(`This clone lacks the content of ${code(path)} (${id}). Fetch its commit in full.`);
	}
	async findCommit(revision) {
		const present = await this.presentCommit(revision);
		if (present || !this.partial || !isCommitId(revision)) return present;
		await this.partial.fetchCommit(revision);
		return this.presentCommit(revision);
	}
	async presentCommit(revision) {
		if (this.partial && isCommitId(revision) && !await this.partial.hasCommit(revision)) return void 0;
		const object = /^\P{Cc}+$/u.test(revision) ? await this.#object(`${revision}^{commit}`) : void 0;
		if (!object) return void 0;
		const [header = "", message = ""] = (object.content?.toString() ?? "").split("\n\n");
		const parents = Array.from(header.matchAll(/^parent (\w+)$/gm), (line) => line[1]);
		return {
			sha: object.id,
			parents,
			subject: message.split("\n")[0] ?? ""
		};
	}
	async commit(revision) {
		const commit = await this.findCommit(revision);
		if (commit) return commit;
		throw new UsageError(`Unknown revision ${code(revision)}. Check its spelling, or fetch it first.`);
	}
	async mergeBase(one, other) {
		if (one === other) return one;
		const { status, stdout, stderr } = await this.attempt([
			"merge-base",
			one,
			other
		]);
		if ((status === 0 || status === 1) && !/^error:/m.test(stderr)) return stdout.trim() || void 0;
		throw new Unavailable(`git merge-base failed: ${stderr.trim()}`);
	}
	async isCutOff(tip, base) {
		const ends = (await this.run("rev-list", "--max-parents=0", tip, `^${base}`, "--")).match(/\w+/g) ?? [];
		return (await Promise.all(ends.map((sha) => this.commit(sha)))).some(({ parents }) => parents.length > 0);
	}
	async isShallow() {
		return (await this.run("rev-parse", "--is-shallow-repository")).trim() === "true";
	}
	close() {
		this.#objects?.close();
		this.#objects = void 0;
	}
	#object(name) {
		this.#objects ??= new ObjectReader(this.spawn(["cat-file", "--batch"]), explainSpawn);
		return this.#objects.read(name);
	}
};

// src/snapshot/workspace.ts
const KEPT_COMMITS = 16;
var Workspace = class {
	root;
	cwd;
	#git;
	#cache = /* @__PURE__ */ new Map();
	#commits = /* @__PURE__ */ new Map();
	#toolFolders;
	#workingTree;
	constructor(cwd, { rootMarkers, toolFolders, gitEnv }) {
		if (!fs.statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`The folder ${code(cwd)} does not exist.`);
		this.cwd = fs.realpathSync.native(cwd);
		const repository = nearestWith(this.cwd, [".git"]);
		this.root = repository ?? nearestWith(this.cwd, rootMarkers) ?? this.cwd;
		this.#toolFolders = toolFolders;
		this.#git = repository === void 0 ? void 0 : new Git(repository, gitEnv);
	}
	get git() {
		if (this.#git) return this.#git;
		throw new UsageError(`${code(this.cwd)} is not in a git repository. Without git, use check, diff or graph.`);
	}
	configureRemote(options) {
		if (this.#git) this.#git.remote.options = options;
	}
	absolute(typed) {
		return path.resolve(this.cwd, typed.replaceAll("\\", "/"));
	}
	relative(typed) {
		const absolute = this.absolute(typed);
		return this.#inside(absolute) ?? (fs.existsSync(absolute) ? this.#inside(fs.realpathSync.native(absolute)) : void 0);
	}
	workingTree() {
		this.#workingTree ??= this.#list();
		return this.#workingTree;
	}
	async #list() {
		try {
			if (this.#git) return await workingTreeSnapshot(this.#git, this.#cache);
		} catch (error) {
			if (!(error instanceof GitMissing)) throw error;
		}
		return this.folder(this.root);
	}
	folder(absolute) {
		return folderSnapshot(absolute, this.#toolFolders);
	}
	at(sha) {
		const snapshot = this.#commits.get(sha) ?? commitSnapshot(this.git, sha, this.#cache);
		this.#commits.delete(sha);
		this.#commits.set(sha, snapshot);
		if (this.#commits.size > KEPT_COMMITS) this.#commits.delete(this.#commits.keys().next().value);
		return snapshot;
	}
	close() {
		this.#git?.close();
	}
	#inside(absolute) {
		const relative = path.relative(this.root, absolute).replaceAll(path.sep, "/");
		return relative === ".." || relative.startsWith("../") || path.isAbsolute(relative) ? void 0 : relative || ".";
	}
};
function nearestWith(start, names) {
	for (let folder = start;; folder = path.dirname(folder)) {
		if (names.some((name) => fs.existsSync(path.join(folder, name)))) return folder;
		if (folder === path.dirname(folder)) return void 0;
	}
}

// src/systems/dvc/footprint.ts
const footprint$1 = {
	folder: ".dvc",
	manifests: ["dvc.yaml", "dvc.lock"],
	pointer: ".dvc",
	hashAt: "outs.*.md5"
};

// src/systems/pivot/footprint.ts
const footprint = {
	folder: ".pivot",
	manifests: ["pivot.yaml", "pivot.yml"],
	pointer: ".pvt",
	hashAt: "hash"
};

// src/systems/index.ts
const MASALA_FILE = /(^|\/)masala_(domains\.ya?ml|gerda\.ya?ml|config\.json)$/i;
const PROMETHEUS_FILE = /(?<!(^|\/)dvc)\.(ya?ml|json|rules?|alerts?)$/i;
const PIVOT_FILE = /(^|\/)(pivot\.ya?ml|pipeline\.py)$/i;
const SYSTEMS = {
	olo: {
		clue: /\.json$/i,
		runtimes: ["olo"],
		registry: () => import("./registry-BgVLnxzy.js"),
		load: () => import("./olo-0ki2r6Ku.js")
	},
	constellation: {
		clue: /\.cst$/i,
		runtimes: ["constellation"],
		registry: () => import("./registry-CAQ-ACqz.js"),
		load: () => import("./constellation-DEEd3IVt.js")
	},
	laminardb: {
		clue: /\.toml$/i,
		runtimes: ["laminardb"],
		registry: () => import("./registry-OPnJQy_3.js"),
		load: () => import("./laminardb-Bm7i5Oos.js")
	},
	masala: {
		clue: MASALA_FILE,
		runtimes: ["masala"],
		load: () => import("./masala-BfZrrbLn.js")
	},
	prometheus: {
		clue: PROMETHEUS_FILE,
		runtimes: ["prometheus"],
		load: () => import("./prometheus-DvZcxcIF.js")
	},
	dvc: {
		clue: /(^|\/)dvc\.yaml$|\.dvc$/i,
		footprint: footprint$1,
		load: () => import("./dvc-C6E7u42B.js")
	},
	pivot: {
		clue: PIVOT_FILE,
		footprint,
		load: () => import("./pivot-DiDqaxbg.js")
	},
	generic: {
		runtimes: ["http", "command"],
		load: () => import("./generic-Cdh6jjyw.js")
	}
};
const FALLBACK = "generic";

// src/config/systems.ts
const ENTRIES = Object.values(SYSTEMS);
const KIND_NAMES = Object.keys(SYSTEMS);
const FALLBACK_KIND = FALLBACK;
const RUNTIME_NAMES = ENTRIES.flatMap(({ runtimes = [] }) => runtimes);
const FOOTPRINTS = ENTRIES.flatMap(({ footprint }) => footprint ?? []);
function clueOf(kind) {
	return SYSTEMS[kind]?.clue;
}
async function loadSystem(name) {
	return Object.hasOwn(SYSTEMS, name) ? (await SYSTEMS[name]?.load())?.system : void 0;
}
async function loadKind(name) {
	return (await loadSystem(name))?.kind;
}
async function loadRuntime(name) {
	return (await (await ENTRIES.find(({ runtimes }) => runtimes?.includes(name))?.load())?.system.runtimes?.[name]?.())?.runtime;
}
async function loadRegistryFormats() {
	return (await Promise.all(ENTRIES.flatMap(({ registry }) => registry?.() ?? []))).map(({ readListing }) => readListing);
}

// src/config/workspace.ts
const CONFIG_NAMES = [
	"pipegate.yml",
	"pipegate.yaml",
	".github/pipegate.yml",
	".github/pipegate.yaml"
];
async function inWorkspace(cwd, work, gitEnv) {
	const workspace = openWorkspace(cwd, gitEnv);
	try {
		return await work(workspace);
	} finally {
		workspace.close();
	}
}
function openWorkspace(cwd, gitEnv) {
	const toolFolders = FOOTPRINTS.map(({ folder }) => folder);
	return new Workspace(cwd, {
		rootMarkers: [...CONFIG_NAMES, ...toolFolders],
		toolFolders,
		gitEnv
	});
}

// src/report/json.ts
function renderJson(report) {
	return `${JSON.stringify(report, null, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g, unicodeEscape)}\n`;
}

// src/report/text/style.ts
const CODES = {
	bold: 1,
	dim: 2,
	red: 31,
	green: 32,
	yellow: 33,
	cyan: 36
};
function styleOf(colour) {
	const plain = (text) => printable(visible(text));
	const paint = (number) => (text) => colour ? `\x1b[${number}m${plain(text)}\x1b[0m` : plain(text);
	return {
		plain,
		...Object.fromEntries(Object.entries(CODES).map(([name, number]) => [name, paint(number)]))
	};
}
function printable(text) {
	return text.split("\n").map((line) => visible(line).replace(/^(\s*):(?=:)/, "$1\\x3a").replaceAll("##[", "#\\x23[")).join("\n");
}
function page(...blocks) {
	return `${blocks.filter((block) => block.length > 0).map((block) => block.join("\n")).join("\n\n")}\n`;
}

// package.json
var version = "0.1.0";

// src/util/version.ts
const VERSION = version;

export { findingAt as $, append as A, parse as B, GitProgram as C, codeOf as Ct, Snapshot as D, NO_FILES as E, messageOf as Et, isPlainMap as F, tooDeep as G, MOST_BYTES as H, someOf as I, formatOf as J, tooManyNodes as K, unique as L, compareText as M, fieldOf as N, changedPaths as O, groupBy as P, FindingLog as Q, uniqueBy as R, GitMissing as S, UsageError as St, modeOf as T, isLasting as Tt, MOST_NODES as U, LimitExceeded as V, MOST_STAGES as W, decode as X, once as Y, Source as Z, loadSystem as _, listOf as _t, renderJson as a, isWithin as at, FETCH as b, visible as bt, openWorkspace as c, resolveInside as ct, KIND_NAMES as d, code as dt, isError as et, RUNTIME_NAMES as f, codeList as ft, loadRuntime as g, grouped as gt, loadRegistryFormats as h, doubleQuoted as ht, styleOf as i, foldersAbove as it, cached as j, sha256 as k, FALLBACK_KIND as l, startingWith as lt, loadKind as m, didYouMean as mt, page as n, escapeGlob as nt, CONFIG_NAMES as o, nameOf as ot, clueOf as p, codePointName as pt, FORMATS as q, printable as r, folderOf as rt, inWorkspace as s, relativeTo as st, VERSION as t, followLinks as tt, FOOTPRINTS as u, closest as ut, footprint$1 as v, plural as vt, readBounded as w, explainFailure as wt, saysMissing as x, Unavailable as xt, isCommitId as y, unicodeEscape as yt, checkSavedAs as z };