import { r as __toESM, t as __commonJSMin } from "./rolldown-runtime-C3_H_H2D.js";
import { n as trackedInputs, t as assessStage } from "./stages-DlS-MYON.js";
import { $ as escapeGlob, A as cached, F as unique, H as MOST_STAGES, J as Source, N as groupBy, V as MOST_NODES, W as tooManyNodes, Y as FindingLog, Z as isError, at as resolveInside, ct as code, et as folderOf, it as relativeTo, lt as codeList, nt as isWithin, ot as startingWith, tt as foldersAbove, ut as didYouMean, z as LimitExceeded } from "./start-CffCBVuZ.js";
import { Bt as anything, C as yaml11, Gt as integer, Ht as boolean, Jt as map, K as holdsSecrets, Wt as either, Yt as nothing, Zt as object, _n as mapNode, dn as entriesOf, en as refined, gn as listNode, hn as keyOf, in as conform, mn as itemsOf, nn as text, pn as isScalar, q as isSecretName, qt as list, st as require_posix, tn as required, un as child, vn as scalar, w as yaml12, x as compactText, xn as typeName, yn as textOf } from "./core-AjEM3oKB.js";
import { n as pythonText } from "./text-cTrX2oPA.js";
import { posix } from "node:path";

// node_modules/ignore/index.js
var require_ignore = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	function makeArray(subject) {
		return Array.isArray(subject) ? subject : [subject];
	}
	const UNDEFINED = void 0;
	const EMPTY = "";
	const SPACE = " ";
	const ESCAPE = "\\";
	const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/;
	const BOM = "﻿";
	const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/;
	const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/;
	const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/;
	const REGEX_SPLITALL_CRLF = /\r?\n/g;
	const DOUBLE_SLASH = "//";
	const SLASH_CODE = 47;
	const DOT_CODE = 46;
	const SLASH = "/";
	let TMP_KEY_IGNORE = "node-ignore";
	/* istanbul ignore else */
	if (typeof Symbol !== "undefined") TMP_KEY_IGNORE = Symbol.for("node-ignore");
	const KEY_IGNORE = TMP_KEY_IGNORE;
	const define = (object, key, value) => {
		Object.defineProperty(object, key, { value });
		return value;
	};
	const RETURN_FALSE = () => false;
	const POSIX_CLASSES = {
		alnum: "0-9A-Za-z",
		alpha: "A-Za-z",
		blank: " \\t",
		cntrl: "\\x00-\\x1f\\x7f",
		digit: "0-9",
		graph: "!-.0-~",
		lower: "a-z",
		print: " -.0-~",
		punct: "!-.:-@\\[-`{-~",
		space: " \\t\\n\\r",
		upper: "A-Z",
		xdigit: "0-9A-Fa-f"
	};
	const CLASS_MEMBERS_TO_ESCAPE = "\\]^-[";
	const escapeMember = (char) => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0 ? char : ESCAPE + char;
	const NON_SLASH = "(?!\\/)";
	const classSource = (negated, body) => {
		if (negated) return `[^\\/${body}]`;
		const source = `[${body}]`;
		return new RegExp(source).test("/") ? NON_SLASH + source : source;
	};
	const scanBracket = (pattern, start) => {
		const { length } = pattern;
		let index = start + 1;
		let negated = EMPTY;
		const lead = pattern[index];
		if (lead === "!" || lead === "^") {
			negated = "^";
			index++;
		}
		let body = EMPTY;
		let prev = EMPTY;
		for (;;) {
			const char = pattern[index];
			if (char === UNDEFINED) return null;
			if (char === ESCAPE) {
				const escaped = pattern[++index];
				body += escapeMember(escaped);
				prev = escaped;
			} else if (char === "-" && prev && index + 1 < length && pattern[index + 1] !== "]") {
				index++;
				let to = pattern[index];
				if (to === ESCAPE) to = pattern[index += 1];
				if (prev <= to) body += `-${escapeMember(to)}`;
				prev = EMPTY;
			} else if (char === "[" && pattern[index + 1] === ":") {
				const nameStart = index + 2;
				let end = nameStart;
				while (end < length && pattern[end] !== "]") end++;
				if (end === length) return null;
				if (end > nameStart && pattern[end - 1] === ":") {
					const name = pattern.slice(nameStart, end - 1);
					if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) return null;
					body += POSIX_CLASSES[name];
					prev = EMPTY;
					index = end;
				} else {
					body += escapeMember("[");
					prev = "[";
					index = nameStart - 2;
				}
			} else {
				body += escapeMember(char);
				prev = char;
			}
			index++;
			if (pattern[index] === "]") return {
				end: index,
				source: classSource(negated, body)
			};
		}
	};
	const NEVER_MATCH = "[]";
	const PLACEHOLDER = "\0";
	const REGEX_RESTORE_PLACEHOLDER = new RegExp(`${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, "g");
	const TRAILING_WILDCARD = "";
	const TRAILING_DOUBLESTAR = "";
	const isReserved = (char) => char === PLACEHOLDER || char === TRAILING_WILDCARD || char === TRAILING_DOUBLESTAR;
	const extractBrackets = (pattern) => {
		const sources = [];
		const hold = (source) => `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`;
		const { length } = pattern;
		let out = EMPTY;
		let index = 0;
		while (index < length) {
			const char = pattern[index];
			if (char === ESCAPE) {
				const escaped = pattern[index + 1];
				if (escaped === SLASH && index + 2 === length) out += hold(NEVER_MATCH);
				else if (escaped === "*" || escaped === "[" || escaped === SPACE) out += pattern.slice(index, index + 2);
				else out += hold(REGEX_LITERAL_SPECIAL.test(escaped) ? ESCAPE + escaped : isReserved(escaped) ? `[${escaped}]` : escaped);
				index += 2;
			} else if (isReserved(char)) {
				out += hold(`[${char}]`);
				index++;
			} else if (char === "[") {
				const scanned = scanBracket(pattern, index);
				if (scanned === null) {
					out += hold(NEVER_MATCH);
					index = length;
				} else {
					out += hold(scanned.source);
					index = scanned.end + 1;
				}
			} else {
				out += char;
				index++;
			}
		}
		return {
			source: out,
			sources
		};
	};
	const DIRECT = null;
	const REGEX_INNER_SLASH = /\/(?!$)/;
	const WILDCARD = "[^\\/]*";
	const REPLACERS = [
		[
			/(\\+)( ?)/g,
			(_, run, space) => space ? run.slice(0, run.length - run.length % 2) + SPACE : run,
			"\\ "
		],
		[
			/(^|\/)\*{3,}(?=\/|$)/g,
			(_, start) => `${start}**`,
			"*"
		],
		[/[\\$.|*+(){^]/g, (match) => `\\${match}`],
		[
			/(?!\\)\?/g,
			() => "[^/]",
			"?"
		],
		[
			/^\//,
			() => "^",
			SLASH
		],
		[
			/\//g,
			() => "\\/",
			SLASH
		],
		[
			/^\^*(?:\\\*\\\*\\\/)+/,
			() => "(?:^|\\/)",
			"*"
		],
		[DIRECT, (source, pattern) => {
			if (!source || source[0] === "^" || source[0] === "(") return source;
			return (!REGEX_INNER_SLASH.test(pattern) ? "(?:^|\\/)" : "^") + source;
		}],
		[
			/\\\/\\\*\\\*(?=\\\/|$)/g,
			(_, index, str) => index + 6 < str.length ? str.slice(index + 6) === "\\/" ? "(?:\\/[^\\/]+)+" : "(?:\\/[^\\/]+)*" : `\\/${TRAILING_DOUBLESTAR}`,
			"*"
		],
		[
			/(^|[^\\])(?:\\\*)+(?!$)/g,
			(_, p1) => p1 + WILDCARD,
			"*"
		],
		[
			/(^|[^\\])((?:\\\\)*)\\\*$/,
			(match, p1, p2) => p2 === EMPTY ? p1 + TRAILING_WILDCARD : match,
			"*"
		],
		[
			/\\\\\\(?=[$.|*+(){^])/g,
			() => ESCAPE,
			"\\\\"
		],
		[
			/\\\\/g,
			() => ESCAPE,
			"\\\\"
		],
		[
			/\\\[([^\]/]*?)($|\])/g,
			(match, range, close) => `\\[${range}${close}`,
			"["
		],
		[DIRECT, (source) => {
			const last = source[source.length - 1];
			if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) return source;
			return last === SLASH ? `${source}$` : `${source}(?=$|\\/$)`;
		}]
	];
	const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/;
	const MODE_IGNORE = "regex";
	const MODE_CHECK_IGNORE = "checkRegex";
	const replaceTrailingWildcard = (_, p1) => {
		return `${p1 ? `${p1}[^/]+` : "[^/]*"}(?=$|\\/$)`;
	};
	const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/;
	const replaceTrailingDoublestar = () => "[\\s\\S]";
	const separatorAfter = (run, at) => {
		let separator = EMPTY;
		for (let index = at + 1; index < run.length && !run[index].wildcard; index++) separator += run[index].single;
		return separator;
	};
	const pinWildcards = (source) => {
		if (source.indexOf(WILDCARD) < 0) return source;
		const tokens = [];
		const { length } = source;
		let index = 0;
		while (index < length) {
			const char = source[index];
			if (source.startsWith(WILDCARD, index)) {
				tokens.push({ wildcard: true });
				index += 6;
			} else if (char === "[") {
				let end = index + 1;
				if (source[end] === "^") end++;
				if (source[end] === "]") end++;
				while (end < length && source[end] !== "]") end += source[end] === ESCAPE ? 2 : 1;
				end++;
				tokens.push({ single: source.slice(index, end) });
				index = end;
			} else if (char === ESCAPE) {
				tokens.push({ single: source.slice(index, index + 2) });
				index += 2;
			} else if (char === "(") {
				let depth = 0;
				let end = index;
				do {
					if (source[end] === ESCAPE) end++;
					else if (source[end] === "(") depth++;
					else if (source[end] === ")") depth--;
					end++;
				} while (end < length && depth > 0);
				if ("*+?".indexOf(source[end]) >= 0) end++;
				tokens.push({ boundary: source.slice(index, end) });
				index = end;
			} else if (char === "^" || char === "$") {
				tokens.push({ boundary: char });
				index++;
			} else {
				tokens.push({ single: char });
				index++;
			}
		}
		let out = EMPTY;
		let run = [];
		const flush = () => {
			let lastWildcard;
			run.forEach((token, at) => {
				if (token.wildcard) lastWildcard = at;
			});
			run.forEach((token, at) => {
				if (!token.wildcard) {
					out += token.single;
					return;
				}
				out += at === lastWildcard ? WILDCARD : `(?:(?!${separatorAfter(run, at)})[^\\/])*`;
			});
			run = [];
		};
		tokens.forEach((token) => {
			if (token.boundary === void 0) {
				run.push(token);
				return;
			}
			flush();
			out += token.boundary;
		});
		flush();
		return out;
	};
	const makeRegexPrefix = (pattern) => {
		if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) pattern = "**";
		const { source, sources } = extractBrackets(pattern);
		const replaced = REPLACERS.reduce((prev, [matcher, replacer, required]) => {
			if (matcher === DIRECT) return replacer(prev, pattern);
			if (required !== UNDEFINED && prev.indexOf(required) < 0) return prev;
			return matcher.test(prev) ? prev.replace(matcher, replacer.bind(pattern)) : prev;
		}, source);
		return sources.length ? replaced.replace(REGEX_RESTORE_PLACEHOLDER, (match, index) => sources[index]) : replaced;
	};
	const checkSourceOf = (body, prefix) => {
		if (body[body.length - 1] === SLASH) prefix = makeRegexPrefix(body.slice(0, -1));
		const head = prefix.slice(0, -1);
		const last = prefix[prefix.length - 1];
		return last === TRAILING_WILDCARD ? `${head}$` : last === TRAILING_DOUBLESTAR ? head : NEVER_MATCH;
	};
	const matchesBasename = (body) => {
		const index = body.indexOf(SLASH);
		return index < 0 || index === body.length - 1;
	};
	const basenameOf = (path) => {
		const end = path.length - 1;
		const index = path.lastIndexOf(SLASH, path[end] === SLASH ? end - 1 : end);
		return index < 0 ? path : path.slice(index + 1);
	};
	const parentOf = (path) => {
		if (path.charCodeAt(0) === SLASH_CODE || path.indexOf(DOUBLE_SLASH) >= 0) {
			const slices = path.split(SLASH).filter(Boolean);
			slices.pop();
			return slices.length ? slices.join(SLASH) + SLASH : EMPTY;
		}
		const end = path.length - 1;
		const cut = path.lastIndexOf(SLASH, path.charCodeAt(end) === SLASH_CODE ? end - 1 : end);
		return cut < 0 ? EMPTY : path.slice(0, cut + 1);
	};
	const isString = (subject) => typeof subject === "string";
	const checkPattern = (pattern) => pattern && isString(pattern);
	const splitPattern = (pattern) => (pattern[pattern.length - 1] === "\r" ? pattern.slice(0, -1) : pattern).split(REGEX_SPLITALL_CRLF).filter(Boolean);
	var IgnoreRule = class {
		constructor(pattern, mark, body, ignoreCase, negative, prefix) {
			this.pattern = pattern;
			this.mark = mark;
			this.negative = negative;
			define(this, "body", body);
			define(this, "ignoreCase", ignoreCase);
			define(this, "regexPrefix", prefix);
		}
		get _basenameOnly() {
			return define(this, "_basenameOnly", matchesBasename(this.body));
		}
		get regex() {
			const key = "_regex";
			if (this[key]) return this[key];
			return this._make(MODE_IGNORE, key);
		}
		get checkRegex() {
			const key = "_checkRegex";
			if (this[key]) return this[key];
			return this._make(MODE_CHECK_IGNORE, key);
		}
		_make(mode, key) {
			const str = pinWildcards(mode === MODE_IGNORE ? this.regexPrefix.replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard).replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar) : checkSourceOf(this.body, this.regexPrefix));
			const regex = this.ignoreCase ? new RegExp(str, "i") : new RegExp(str);
			return define(this, key, regex);
		}
	};
	const hasTrailingBackslash = (str) => {
		let count = 0;
		while (str[str.length - count - 1] === ESCAPE) count++;
		return count % 2 === 1;
	};
	const trimEnd = (body, stripLineEnd) => {
		let lineEnd = body.length;
		let end;
		for (;;) {
			if (stripLineEnd && body[lineEnd - 1] === "\r") lineEnd--;
			end = lineEnd;
			while (body[end - 1] === SPACE) end--;
			if (!stripLineEnd || body[end - 1] !== "\n") break;
			lineEnd = end - 1;
		}
		if (end === lineEnd) return body.slice(0, lineEnd);
		let backslashes = 0;
		while (body[end - backslashes - 1] === ESCAPE) backslashes++;
		return backslashes % 2 ? body.slice(0, end - 1) + SPACE : body.slice(0, end);
	};
	const createRule = (pattern, mark, ignoreCase, stripLineEnd, stripBOM) => {
		let body = stripBOM && pattern[0] === BOM ? pattern.slice(1) : pattern;
		if (body[0] === "#") return;
		let negative = false;
		if (body[0] === "!") {
			negative = true;
			body = body.slice(1);
		}
		const last = body[body.length - 1];
		if (last === SPACE || stripLineEnd && (last === "\r" || last === "\n")) body = trimEnd(body, stripLineEnd);
		if (!body || hasTrailingBackslash(body)) return;
		body = body.replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, "!").replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, "#");
		const regexPrefix = makeRegexPrefix(body);
		return new IgnoreRule(pattern, mark, body, ignoreCase, negative, regexPrefix);
	};
	var RuleManager = class {
		constructor(ignoreCase) {
			this._ignoreCase = ignoreCase;
			this._rules = [];
			this._basenameCount = 0;
		}
		_add(pattern, index) {
			if (pattern && pattern[KEY_IGNORE]) {
				this._rules = this._rules.concat(pattern._rules._rules);
				this._basenameCount += pattern._rules._basenameCount;
				this._added = true;
				return;
			}
			const isStr = isString(pattern);
			const raw = isStr ? pattern : pattern.pattern;
			const rule = checkPattern(raw) && createRule(raw, isStr ? UNDEFINED : pattern.mark, this._ignoreCase, !this._split, this._stripBOM && !index);
			if (rule) {
				this._added = true;
				this._rules.push(rule);
				if (matchesBasename(rule.body)) this._basenameCount++;
			}
		}
		add(pattern) {
			this._added = false;
			this._split = isString(pattern);
			this._stripBOM = !this._split || pattern[0] === BOM;
			makeArray(this._split ? splitPattern(pattern) : pattern).forEach(this._add, this);
			if (this._added) this._literalRules = UNDEFINED;
			return this._added;
		}
		testLiteral(path) {
			const rules = this._literalRules || (this._literalRules = this._rules.filter(({ body }) => body[body.length - (body[body.length - 1] === SLASH ? 2 : 1)] === "*"));
			let ignored = false;
			let unignored = false;
			let matchedRule;
			for (let index = rules.length - 1; index >= 0; index--) {
				const rule = rules[index];
				if (rule.checkRegex.test(path)) {
					ignored = !rule.negative;
					unignored = rule.negative;
					matchedRule = rule.negative ? UNDEFINED : rule;
					break;
				}
			}
			const ret = {
				ignored,
				unignored
			};
			if (matchedRule) ret.rule = matchedRule;
			return ret;
		}
		test(path, mode) {
			const rules = this._rules;
			const { length } = rules;
			const shortcut = this._basenameCount * 2 >= length;
			const basename = shortcut ? basenameOf(path) : path;
			for (let index = length - 1; index >= 0; index--) {
				const rule = rules[index];
				if (rule[mode].test(shortcut && rule._basenameOnly ? basename : path)) {
					const { negative } = rule;
					const ret = {
						ignored: !negative,
						unignored: negative
					};
					if (!negative) ret.rule = rule;
					return ret;
				}
			}
			return {
				ignored: false,
				unignored: false
			};
		}
	};
	const throwError = (message, Ctor) => {
		throw new Ctor(message);
	};
	const checkPath = (path, originalPath, doThrow) => {
		if (!isString(path)) return doThrow(`path must be a string, but got \`${originalPath}\``, TypeError);
		if (!path) return doThrow(`path must not be empty`, TypeError);
		if (checkPath.isNotRelative(path)) return doThrow(`path should be a \`path.relative()\`d string, but got "${originalPath}"`, RangeError);
		return true;
	};
	const isNotRelative = (path) => {
		const first = path.charCodeAt(0);
		if (first === SLASH_CODE) return true;
		if (first !== DOT_CODE) return false;
		if (path.length === 1) return true;
		const second = path.charCodeAt(1);
		if (second === SLASH_CODE) return true;
		if (second !== DOT_CODE) return false;
		return path.length === 2 || path.charCodeAt(2) === SLASH_CODE;
	};
	checkPath.isNotRelative = isNotRelative;
	/* istanbul ignore next */
	checkPath.convert = (p) => p;
	const convertPath = (target) => isString(target) && checkPath.convert(target);
	var Ignore = class {
		constructor({ ignorecase = true, ignoreCase = ignorecase, allowRelativePaths = false } = {}) {
			define(this, KEY_IGNORE, true);
			this._rules = new RuleManager(ignoreCase);
			this._strictPathCheck = !allowRelativePaths;
			this._initCache();
		}
		_initCache() {
			this._ignoreCache = Object.create(null);
			this._testCache = Object.create(null);
		}
		add(pattern) {
			if (this._rules.add(pattern)) this._initCache();
			return this;
		}
		addPattern(pattern) {
			return this.add(pattern);
		}
		_test(originalPath, cache, path) {
			checkPath(path, originalPath, this._strictPathCheck ? throwError : RETURN_FALSE);
			return path ? this._t(path, cache) : {
				ignored: false,
				unignored: false
			};
		}
		checkIgnore(target) {
			const path = convertPath(target);
			if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) return this._test(target, this._testCache, path);
			const dir = this._t(path, this._testCache);
			if (dir.ignored) return dir;
			const literal = this._rules.testLiteral(path);
			return literal.ignored || literal.unignored ? literal : dir;
		}
		_t(path, cache) {
			const cached = cache[path];
			if (cached) return cached;
			const parentPath = parentOf(path);
			const parent = parentPath ? this._t(parentPath, cache) : UNDEFINED;
			return cache[path] = parent && parent.ignored ? parent : this._rules.test(path, MODE_IGNORE);
		}
		ignores(path) {
			return this._test(path, this._ignoreCache, convertPath(path)).ignored;
		}
		createFilter() {
			return (path) => !this.ignores(path);
		}
		filter(paths) {
			return makeArray(paths).filter(this.createFilter());
		}
		test(path) {
			return this._test(path, this._testCache, convertPath(path));
		}
	};
	const factory = (options) => new Ignore(options);
	const isPathValid = (path) => checkPath(convertPath(path), path, RETURN_FALSE);
	/* istanbul ignore next */
	const setupWindows = () => {
		const makePosix = (str) => /^\\\\\?\\/.test(str) || /["<>|\u0000-\u001F]+/u.test(str) ? str : str.replace(/\\/g, "/");
		checkPath.convert = makePosix;
		const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i;
		checkPath.isNotRelative = (path) => REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path) || isNotRelative(path);
	};
	/* istanbul ignore next */
	if (typeof process !== "undefined" && process.platform === "win32") setupWindows();
	module.exports = factory;
	factory.default = factory;
	module.exports.isPathValid = isPathValid;
	define(module.exports, Symbol.for("setupWindows"), setupWindows);
}));

// src/systems/dvc/review/ignored.ts
var import_ignore = /* @__PURE__ */ __toESM(require_ignore(), 1);
const rulesByFiles = /* @__PURE__ */ new WeakMap();
function ignoreFilesFor(root, path) {
	return [...foldersAbove(path), "."].filter((folder) => isWithin(root, folder)).map((folder) => folder === "." ? ".dvcignore" : `${folder}/.dvcignore`);
}
async function isIgnored(files, root, path) {
	const known = rulesByFiles.get(files) ?? /* @__PURE__ */ new Map();
	rulesByFiles.set(files, known);
	for (const file of ignoreFilesFor(root, path).filter((candidate) => files.has(candidate))) {
		const { ignored, unignored } = (await cached(known, file, async () => (0, import_ignore.default)({
			ignorecase: false,
			allowRelativePaths: true
		}).add((await files.text(file)).source.text))).test(relativeTo(folderOf(file), path));
		if (ignored || unignored) return ignored;
	}
	return false;
}

// src/systems/dvc/review/flags.ts
function flagStyleOf(config) {
	const section = config.split(/^[ \t]*\[/m).find((part) => /^['"]?parsing['"]?\]/i.test(part)) ?? "";
	return {
		negates: /^[ \t]*bool[ \t]*=[ \t'"]*boolean_optional/im.test(section),
		repeats: /^[ \t]*list[ \t]*=[ \t'"]*append/im.test(section)
	};
}
function flagsOf(values, style, prefix = "") {
	const flags = Array.from(values.entries, ([key, value]) => flagOf(prefix + key, value, style));
	return flags.includes(void 0) ? void 0 : flags.filter(Boolean).join(" ");
}
function flagOf(name, value, style) {
	if (value.type === "map") return flagsOf(value, style, `${name}.`);
	if (value.type === "boolean") return value.value ? `--${name}` : style.negates ? `--no-${name}` : "";
	const items = value.type === "list" ? value.items : [value];
	if (!items.every(isScalar)) return void 0;
	return items.map((item, index) => (index === 0 || style.repeats ? `--${name} ` : "") + shellWord(item)).join(" ");
}
function shellWord(node) {
	const text = pythonText(node);
	return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`;
}

// src/systems/dvc/review/scalars.ts
const DATE = /^\d{4}-(\d\d-\d\d|\d\d?-\d\d?([Tt]|[ \t]+)\d\d?:\d\d:\d\d(\.\d*)?([ \t]*(Z|[-+]\d\d?(:\d\d)?))?)$/;
const YAML = {
	format: "yaml",
	plain: typed,
	refusesUtf16: true
};
const JSON_DIALECT = {
	format: "json",
	duplicates: "warning",
	refusesBom: true,
	refusesUtf16: true
};
const TOML = {
	format: "toml",
	refusesUtf16: true
};
function typed(text, version) {
	if (DATE.test(text)) return {
		...scalar(text),
		tag: "datetime"
	};
	if (version === "1.1") return yaml11(text);
	if (!/^[-+.]?\d/.test(text)) return yaml12(text);
	const [, sign, digits] = /^([-+]?)(0b[01]+|0o[0-7]+|0x[\da-fA-F]+)$/.exec(text.replaceAll("_", "")) ?? [];
	if (digits) return {
		type: "integer",
		value: (sign === "-" ? -1 : 1) * Number(digits),
		text
	};
	const number = yaml12(text.replaceAll("_", ""));
	return number.type === "string" ? scalar(text) : {
		...number,
		text
	};
}
function isSet(flag) {
	return flag?.type === "boolean" && flag.value === true;
}
function interpolatedText(node) {
	return node.type === "boolean" ? String(node.value) : pythonText(node);
}
function keyText(key, type) {
	return type === void 0 ? key : interpolatedText(typed(key));
}

// src/systems/dvc/review/template.ts
const OPENING = /(?<!\\)\$\{([^}\n]*)(\}?)/g;
function splitTemplate(text) {
	const parts = [];
	let copied = 0;
	for (const { 0: whole, 1: inner = "", 2: closed, index } of text.matchAll(OPENING)) {
		if (!closed) continue;
		parts.push(text.slice(copied, index), {
			text: whole,
			steps: stepsOf(inner)
		});
		copied = index + whole.length;
	}
	return [...parts, text.slice(copied)].filter((part) => part !== "");
}
function stepsOf(inner) {
	const steps = inner.replace(/\[([^.[\]]+)\]\s*(?=[.[]|$)/g, ".$1").split(".");
	return steps.every((step) => /^[^[\]]+$/.test(step)) ? steps.map((step) => step.trim()) : void 0;
}
function hasExpression(node) {
	const isTemplate = (text) => splitTemplate(text).some((part) => typeof part !== "string");
	if (node.type === "list") return node.items.some(hasExpression);
	if (node.type !== "map") return isTemplate(node.text);
	return [...node.entries].some(([key, value]) => isTemplate(key) || hasExpression(value));
}

// src/systems/dvc/review/interpolate.ts
const CHARACTERS_PER_VALUE = 128;
var Interpolator = class {
	reading;
	style;
	#templates = /* @__PURE__ */ new Map();
	#reported = /* @__PURE__ */ new Set();
	#failures = 0;
	#size = 0;
	constructor(reading, style) {
		this.reading = reading;
		this.style = style;
	}
	attempt(node, scope) {
		const failures = this.#failures;
		const resolved = this.#resolve(node, scope);
		return this.#failures === failures ? resolved : void 0;
	}
	#resolve(node, scope) {
		if (node.type === "list") return {
			...node,
			items: node.items.map((item) => this.#resolve(item, scope))
		};
		if (node.type !== "map") return this.#scalar(node, scope);
		const entries = /* @__PURE__ */ new Map();
		for (const [key, value] of node.entries) {
			const name = this.#scalar(scalar(key, value.keyAt), scope);
			entries.set(isScalar(name) ? interpolatedText(name) : key, this.#resolve(value, scope));
		}
		return {
			...node,
			entries
		};
	}
	#scalar(node, scope) {
		this.#count(1, node.text, node.at);
		if (!node.text.includes("${")) return node;
		const parts = cached(this.#templates, node.text, () => splitTemplate(node.text));
		const values = parts.map((part) => typeof part === "string" ? scalar(part) : this.#valueOf(part, scope, node.at));
		const position = {
			at: node.at,
			keyAt: node.keyAt,
			keyType: node.keyType
		};
		if (parts.length === 1 && typeof parts[0] !== "string") return {
			...values[0],
			...position
		};
		const texts = values.map((value) => isScalar(value) ? interpolatedText(value) : compactText(value));
		return {
			...scalar(texts.join("").replaceAll("\\${", "${")),
			...position
		};
	}
	#valueOf(expression, scope, at) {
		const found = this.#usable(lookUp(expression, scope), scope);
		if (typeof found === "function") {
			const place = `${at} ${expression.text}`;
			if (!this.#reported.has(place)) this.reading.log.error("dvc/interpolation", at, `${code(expression.text)} ${found()}`);
			this.#reported.add(place);
			this.#failures++;
			return scalar(expression.text);
		}
		this.#count(0, isScalar(found) ? found.text : compactText(found), at);
		const { steps = [] } = expression;
		if (!scope.secrets || found.type !== "string" || !(isSecretName(steps.at(-1) ?? "") || steps.some(holdsSecrets))) return found;
		scope.secrets.set(steps.join("."), found);
		return scalar(expression.text);
	}
	#usable(found, { allows }) {
		if (typeof found === "function" || isScalar(found) || allows === "anything") return found;
		if (found.type === "list" || allows === "scalars") return () => `is ${typeName(found.type)}, which DVC cannot put here. Refer to one value in it, or loop over it with \`foreach\`.`;
		const flags = flagsOf(found, this.style);
		return flags === void 0 ? () => "has a list of lists or of maps, which DVC cannot turn into flags. Flatten it." : scalar(flags);
	}
	#count(values, text, at) {
		this.#size += values + text.length / CHARACTERS_PER_VALUE;
		if (this.#size > 1e6) throw tooManyNodes(at);
	}
};
function lookUp({ steps }, { values, bindings }) {
	if (!steps) return () => "is not a valid expression. Write names with dots between them, and indexes in brackets.";
	let node = values;
	for (const [depth, step] of steps.entries()) {
		const parent = node;
		const next = (depth === 0 ? bindings?.get(step) : void 0) ?? stepInto(parent, step);
		if (next) node = next;
		else if (depth > 0) return () => `is not defined: ${code(steps.slice(0, depth).join("."))} has no ${code(step)}.${didYouMean(step, entriesOf(parent).keys())}`;
		else {
			const usual = " Define it in `params.yaml` or under `vars`, or write `\\${` to leave it to the shell.";
			return () => `is not defined.${didYouMean(step, [...bindings?.keys() ?? [], ...values.entries.keys()]) || usual}`;
		}
	}
	return node;
}
function stepInto(node, step) {
	if (node.type === "list") return /^[-+]?\d+$/.test(step) ? node.items.at(Number(step)) : void 0;
	return entriesOf(node).get(step);
}

// src/systems/dvc/review/paths.ts
function resolvePath(folder, written) {
	if (/^([a-z][a-z\d+.-]*:\/\/|[/\\]|[a-z]:[/\\])/i.test(written)) return {
		path: withoutSlash(written),
		inside: false
	};
	const path = withoutSlash(posix.join(folder, written));
	return {
		path,
		inside: resolveInside(".", path) !== void 0
	};
}
function withoutSlash(path) {
	return path.length > 1 && path.endsWith("/") ? path.slice(0, -1) : path;
}

// src/systems/dvc/review/variables.ts
const DEFAULT_PARAMS = "params.yaml";
const NONE = {
	values: mapNode([]),
	imports: /* @__PURE__ */ new Map()
};
async function fileVariables(reading, folder, vars) {
	const defaults = reading.consult(resolvePath(folder, "params.yaml").path) ? await withFile(reading, NONE, folder, DEFAULT_PARAMS, void 0) : NONE;
	return defaults && withVars(reading, defaults, folder, vars);
}
async function withVars(reading, outer, folder, vars) {
	let [variables, failed] = [outer, false];
	for (const entry of itemsOf(vars)) {
		const next = await withEntry(reading, variables, folder, entry);
		failed ||= next === void 0;
		variables = next ?? variables;
	}
	return failed ? void 0 : variables;
}
async function withEntry(reading, outer, folder, entry) {
	if (hasExpression(entry)) return reading.error("dvc/vars", entry, "DVC does not interpolate inside `vars`. Write the value out.");
	if (isScalar(entry)) return withFile(reading, outer, folder, entry.text, entry);
	const values = merged(reading, outer.values, entry, "This entry", entry);
	return values && {
		...outer,
		values
	};
}
async function withFile(reading, outer, folder, written, where) {
	const [name = "", ...rest] = written.split(":");
	const keys = rest.join(":").split(",").filter(Boolean);
	const { path, inside } = resolvePath(folder, name);
	const fail = (problem) => reading.error("dvc/vars", where, `${code(path)} ${problem}`);
	const earlier = outer.imports.get(path);
	if (earlier?.length === 0 && keys.length === 0) return outer;
	if (earlier && (earlier.length === 0 || keys.length === 0 || keys.some((key) => earlier.includes(key)))) return fail(`is already loaded${earlier.length > 0 ? ` for ${codeList(earlier)}` : " whole"}. Load each key once.`);
	if (!inside) return fail("lies outside the repository, so its values are unknown. Move it inside.");
	if (!reading.consult(path)) return fail("does not exist, or git ignores it. Commit it, or correct the path.");
	const document = await reading.document(path);
	if (!document) return void 0;
	if (document.type !== "map") return fail("must hold a map of names to values.");
	const missing = keys.find((key) => !document.entries.has(key));
	if (missing) return fail(`has no top-level key ${code(missing)}.${didYouMean(missing, document.entries.keys())}`);
	const taken = keys.length > 0 ? mapNode(keys.map((key) => [key, document.entries.get(key)])) : document;
	const values = merged(reading, outer.values, taken, code(path), where);
	return values && {
		values,
		imports: new Map(outer.imports).set(path, [...earlier ?? [], ...keys])
	};
}
function merged(reading, into, added, origin, where) {
	const problems = [];
	const merge = (old, now, path) => {
		if (!old) return now;
		if (old.type !== "map" || now.type !== "map") {
			problems.push(path.join("."));
			return old;
		}
		const entries = new Map(old.entries);
		for (const [key, value] of now.entries) entries.set(key, merge(entries.get(key), value, [...path, key]));
		return {
			...old,
			entries
		};
	};
	const { value, unsupported } = asVariable(added);
	if (unsupported !== void 0) {
		const message = `${origin} has a date, a tuple or a set at ${code(unsupported)}, on which DVC fails. Write it as quoted text or a list.`;
		return reading.error("dvc/vars", where, message);
	}
	const values = merge(into, value, []);
	if (problems.length === 0) return values;
	return reading.error("dvc/vars", where, `${origin} defines ${codeList(problems)} again, which DVC refuses. Keep one definition.`);
}
const converted = /* @__PURE__ */ new WeakMap();
function asVariable(written) {
	let unsupported;
	const convert = (node, path) => {
		if (/^(datetime|tuple|set)$/.test(node.tag ?? "")) unsupported ??= path.slice(1);
		if (node.type === "list") return {
			...node,
			items: node.items.map((item, index) => convert(item, `${path}.${index}`))
		};
		if (node.type !== "map") return node;
		const named = [...node.entries].filter(([, value]) => value.keyType === void 0);
		return {
			...node,
			entries: new Map(named.map(([key, value]) => [key, convert(value, `${path}.${key}`)]))
		};
	};
	const variable = converted.get(written) ?? {
		value: convert(written, ""),
		unsupported
	};
	converted.set(written, variable);
	return variable;
}

// src/systems/dvc/review/loops.ts
var Loops = class {
	reading;
	resolve;
	#count = 0;
	constructor(reading, resolve) {
		this.reading = reading;
		this.resolve = resolve;
	}
	variantsOf(name, definition) {
		const [foreach, matrix, ignored] = [
			child(definition, "foreach"),
			child(definition, "matrix"),
			child(definition, "do", "matrix")
		];
		if (ignored) this.reading.report("warning", "dvc/loop-mistake", keyOf(ignored), "DVC ignores a `matrix` inside `do`. Make the `foreach` one more dimension of it.");
		const iterations = foreach ? this.#foreach(foreach) : matrix && this.#matrix(matrix);
		if (!iterations) {
			this.#reserve(1, definition);
			if (name.includes("@")) this.reading.error("dvc/stage-name", keyOf(definition), `DVC cannot load ${code(name)}, as it takes ${code("@")} for the mark of a generated stage. Rename it.`);
			return [{ name }];
		}
		const variants = /* @__PURE__ */ new Map();
		for (const [suffix, bindings] of iterations) {
			const variant = {
				name: `${name}@${suffix}`,
				bindings
			};
			if (suffix === "" || suffix.includes("@")) this.reading.error("dvc/stage-name", foreach ?? matrix, `DVC cannot load ${code(variant.name)}: what follows the stage's name may not be empty or hold an ${code("@")}. Loop over a map with plain keys.`);
			else if (variants.has(suffix)) this.reading.report("warning", "dvc/loop-mistake", foreach ?? matrix, `Several values give the name ${code(variant.name)}, and only the last becomes a stage. Make them differ.`);
			variants.set(suffix, variant);
		}
		return [...variants.values()];
	}
	#foreach(written) {
		const values = this.#values(written);
		if (!values) return [];
		if (isScalar(values)) {
			this.reading.error("dvc/loop", written, `\`foreach\` takes a list or a map, not ${typeName(values.type)}.`);
			return [];
		}
		this.#reserve(values.type === "map" ? values.entries.size : values.items.length, written);
		if (values.type === "map") return Array.from(values.entries, ([key, item]) => {
			const suffix = keyText(key, item.keyType);
			return [suffix, /* @__PURE__ */ new Map([["item", asVariable(item).value], ["key", scalar(suffix)]])];
		});
		const byValue = values.items.every(isScalar);
		return values.items.map((item, index) => [byValue && isScalar(item) ? labelOf(item, written, index) : String(index), /* @__PURE__ */ new Map([["item", asVariable(item).value]])]);
	}
	#matrix(matrix) {
		const dimensions = Array.from(entriesOf(matrix), ([name, written]) => ({
			name,
			choices: this.#choices(name, written)
		}));
		const total = dimensions.reduce((product, { choices }) => choices.length === 0 ? 0 : product * choices.length, 1);
		this.#reserve(total, matrix);
		return Array.from({ length: total }, (_, index) => {
			let weight = total;
			const picked = dimensions.map(({ name, choices }) => {
				weight /= choices.length;
				return {
					name,
					choice: choices[Math.floor(index / weight) % choices.length]
				};
			});
			const suffix = picked.map(({ choice }) => choice[0]).join("-");
			const item = mapNode(picked.map(({ name, choice }) => [name, choice[1]]));
			return [suffix, /* @__PURE__ */ new Map([["item", item], ["key", scalar(suffix)]])];
		});
	}
	#choices(name, written) {
		const values = this.#values(written);
		if (!values) return [];
		if (values.type === "map") return Array.from(values.entries.keys(), (key) => [key, scalar(key)]);
		if (values.type === "list") return values.items.map((item, index) => [isScalar(item) ? labelOf(item, written, index) : name + index, asVariable(item).value]);
		if (isReference(written)) {
			this.reading.error("dvc/loop", written, `The dimension ${code(name)} must be a list, not ${typeName(values.type)}. Put it in brackets.`);
			return [];
		}
		this.reading.report("warning", "dvc/loop-mistake", written, `The dimension ${code(name)} is text, so DVC makes a stage of each character. Put it in brackets.`);
		return Array.from(values.text, (character) => [character, scalar(character)]);
	}
	#values(written) {
		if (asVariable(written).unsupported === void 0) return this.resolve(written);
		return this.reading.error("dvc/loop", written, "This has a date, on which DVC fails. Write it as text in quotes.");
	}
	#reserve(stages, where) {
		this.#count += stages;
		if (this.#count <= 1e5) return;
		throw new LimitExceeded("limit/stages", "The file generates more than 100,000 stages. Loop over fewer values.", keyOf(where));
	}
};
function labelOf(item, list, index) {
	return isReference(itemsOf(list)[index] ?? list) ? pythonText(item) : interpolatedText(item);
}
function isReference(node) {
	const [part, other] = isScalar(node) ? splitTemplate(node.text) : [];
	return typeof part === "object" && other === void 0;
}

// src/systems/dvc/review/shapes.ts
const texts = list(text());
const anyList = list(anything);
const anyMap = map(anything);
const annotations = {
	desc: text(),
	type: text(),
	labels: texts,
	meta: anything
};
const storage = {
	cache: boolean,
	persist: boolean,
	remote: text(),
	push: boolean
};
const outputOptions = {
	...annotations,
	...storage,
	checkpoint: boolean
};
const plotLabels = {
	template: text(),
	x_label: text(),
	y_label: text(),
	title: text()
};
const vars = list(either(text(), anyMap));
function named(item) {
	return refined(map(item), (node, log) => {
		for (const [name, value] of entriesOf(node)) if (value.keyType) log.error("schema/type", keyOf(value), `The name ${code(name)} must be text. Put it in quotes.`);
		return node;
	});
}
function outputs(options) {
	return list(either(text(), map(options)));
}
const stage = object({
	cmd: required(either(text(), anyList)),
	wdir: text(),
	deps: texts,
	params: list(either(text(), map(either(anyList, nothing, object({}))))),
	outs: outputs(object(outputOptions)),
	metrics: outputs(object(outputOptions)),
	plots: outputs(object({
		...outputOptions,
		...plotLabels,
		x: text(),
		y: text(),
		header: boolean
	})),
	vars,
	matrix: named(either(text(), anyList)),
	frozen: boolean,
	always_changed: boolean,
	desc: text(),
	meta: anything
});
const loop = object({
	foreach: required(either(anyMap, anyList, text())),
	do: required(stage)
});
const plot = object({
	...plotLabels,
	x: either(text(), map(text())),
	y: either(text(), texts, map(either(text(), texts)))
});
const pipelineFile = object({
	stages: named(anything),
	vars,
	params: texts,
	metrics: texts,
	plots: list(either(text(), map(either(plot, nothing)))),
	artifacts: map(object({
		path: required(text()),
		...annotations
	})),
	datasets: anything
});
const checksum = either(text({ verbatim: true }), nothing);
const tracked = {
	md5: checksum,
	etag: checksum,
	checksum,
	hash: text(),
	size: integer(),
	nfiles: integer(),
	isexec: boolean,
	version_id: text(),
	persist: boolean,
	cloud: anyMap,
	files: list(anyMap, {
		key: "relpath",
		unordered: true
	}),
	fs_config: anyMap
};
const dataFile = object({
	outs: either(list(object({
		path: required(text()),
		...tracked,
		...annotations,
		...storage
	})), nothing),
	deps: either(list(object({
		path: text(),
		...tracked,
		repo: anyMap,
		db: anyMap
	})), nothing),
	md5: checksum,
	wdir: either(text(), nothing),
	frozen: boolean,
	locked: boolean,
	always_changed: boolean,
	desc: text(),
	meta: anything
});
function conformPipeline(root, log) {
	const file = conform(root, pipelineFile, log);
	const stages = Array.from(entriesOf(child(file, "stages")), ([name, written]) => {
		const shape = child(written, "foreach") || child(written, "do") ? loop : stage;
		return [name, conform(written, shape, log, {}, ["stages", name])];
	});
	return mapNode([...entriesOf(file), ["stages", mapNode(stages)]]);
}
function conformData(root, log) {
	return conform(root, dataFile, log);
}

// src/systems/dvc/review/project.ts
const STAGE_FILES = "**/{dvc.yaml,*.dvc}";
const rootsByFiles = /* @__PURE__ */ new WeakMap();
function isStageFile(path) {
	return path.endsWith(".dvc") || path === "dvc.yaml" || path.endsWith("/dvc.yaml");
}
function projectRootOf(files, file) {
	const roots = rootsByFiles.get(files) ?? innerRoots(files);
	rootsByFiles.set(files, roots);
	return roots.size > 0 && [...foldersAbove(file)].find((folder) => roots.has(folder)) || ".";
}
function innerRoots({ paths }) {
	return new Set(paths.filter((path) => path.includes("/.dvc/")).map((path) => path.slice(0, path.indexOf("/.dvc/"))));
}
function detectProjects({ files, candidates }) {
	const roots = [...groupBy(candidates.filter(isStageFile), (file) => projectRootOf(files, file)).keys()].sort();
	const vendored = files.paths.some((path) => path.includes("node_modules/")) ? ["!**/node_modules/**"] : [];
	return roots.map((root) => {
		const prefix = root === "." ? "" : `${root}/`;
		const excluded = startingWith(roots, prefix).filter((other) => other !== root).map((other) => `!${escapeGlob(other)}/**`);
		return {
			anchor: root,
			root,
			files: [
				escapeGlob(prefix) + STAGE_FILES,
				...excluded,
				...vendored
			]
		};
	});
}

// src/systems/dvc/review/outputs.ts
const DEFAULTS = /* @__PURE__ */ new Map([
	["cache", true],
	["push", true],
	["header", true],
	["persist", false],
	["checkpoint", false]
]);
const DESCRIPTIONS = [
	"desc",
	"meta",
	"labels",
	"type"
];
function outputsOf(entries, wdir) {
	const outputs = /* @__PURE__ */ new Map();
	const add = (written, at) => cached(outputs, written, () => ({
		...resolvePath(wdir, written),
		at,
		options: /* @__PURE__ */ new Map()
	}));
	for (const entry of itemsOf(entries)) {
		if (isScalar(entry)) add(entry.text, entry.at);
		for (const [written, given] of entriesOf(entry)) {
			const { options } = add(written, keyOf(given));
			for (const [name, value] of entriesOf(given)) options.set(name, value);
		}
	}
	return [...outputs.values()];
}
function effectiveOptions({ options }) {
	const isDefault = (name, value) => isScalar(value) && DEFAULTS.get(name) === value.value;
	return [...options].filter(([name, value]) => name !== "path" && !DESCRIPTIONS.includes(name) && !isDefault(name, value));
}
function optionsValue(outputs) {
	return mapNode(outputs.map((output) => {
		const options = effectiveOptions(output);
		return [output.path, options.length > 0 ? mapNode(options) : void 0];
	}));
}
async function checkOutput(reading, { path, inside, at, options }) {
	const { file } = reading.log.source;
	const cache = options.get("cache");
	if (isStageFile(path)) reading.error("dvc/output", at, `${code(path)} is one of DVC's own files, so it cannot be an output. Write to another name.`);
	else if (inside && isWithin(path, file)) reading.error("dvc/output", at, `The output ${code(path)} contains ${code(file)}, which DVC refuses. Write to a folder of its own.`);
	else if (inside && await isIgnored(reading.files, reading.projectRoot, path)) reading.error("dvc/output", at, `${code(".dvcignore")} excludes the output ${code(path)}, which DVC refuses. Change one of the two.`);
	else if (!inside && !(isScalar(cache) && cache.value === false)) {
		const message = `${code(path)} lies outside the repository, where DVC 3 cannot cache an output. Give it ${code("cache: false")}.`;
		reading.report("warning", "dvc/external-output", at, message);
	}
}

// src/systems/dvc/review/parameters.ts
var import_posix = /* @__PURE__ */ __toESM(require_posix(), 1);
function parameterFiles(params, wdir) {
	const files = /* @__PURE__ */ new Map();
	const add = (name, keys, at) => {
		const resolved = resolvePath(wdir, name);
		const file = cached(files, resolved.path, () => ({
			...resolved,
			at,
			keys: []
		}));
		if (keys.length === 0) file.keys = void 0;
		for (const key of keys) file.keys?.push(key);
	};
	for (const entry of itemsOf(params)) {
		if (isScalar(entry)) add(DEFAULT_PARAMS, [entry], entry.at);
		for (const [name, keys] of entriesOf(entry)) add(name, itemsOf(keys), keyOf(keys));
	}
	return [...files.values()];
}
async function parameterValues(reading, { path, inside, keys }, runs) {
	const written = keys?.filter(isScalar);
	if (!inside || !reading.consult(path)) return mapNode((written ?? []).map(({ text }) => [text, scalar(null)]));
	const document = await reading.document(path);
	if (!document || !written) return document && asLoaded(document);
	return mapNode(written.flatMap((key) => {
		const found = select(document, key.text);
		if (found.length === 0 && runs) {
			const advice = didYouMean(key.text, siblingsOf(document, key.text)) || " Add it there, or remove it here.";
			reading.error("dvc/missing-param", key, `${code(path)} has no parameter ${code(key.text)}, so the stage fails when it runs.${advice}`);
		}
		return found.map(([name, value]) => [name, asLoaded(value)]);
	}));
}
function select(document, key) {
	let matches = [["", document]];
	for (const step of key.split(".")) {
		const found = matches.flatMap(step === "**" ? withDescendants : (match) => childrenMatching(match, step));
		matches = [...new Map(found)];
	}
	return matches;
}
function childrenMatching(match, step) {
	const [name, node] = match;
	if (/[*?[]/.test(step)) {
		const glob = import_posix.default.makeRe(step, {
			bash: true,
			dot: true,
			nobrace: true,
			noext: true,
			nonegate: true
		});
		return childrenOf(node).flatMap(([key, value]) => glob.test(key) ? [[below(name, key), value]] : []);
	}
	const value = node.type === "list" ? node.items.at(/^-?\d+$/.test(step) ? Number(step) : 1e400) : entriesOf(node).get(step);
	return value ? [[below(name, step), value]] : [];
}
function withDescendants(match) {
	const found = [match];
	for (const [name, node] of found) for (const [key, value] of childrenOf(node)) found.push([below(name, key), value]);
	return found;
}
function childrenOf(node) {
	return node.type === "list" ? node.items.map((item, index) => [String(index), item]) : [...entriesOf(node)];
}
function below(name, key) {
	return name === "" ? key : `${name}.${key}`;
}
function* siblingsOf(document, key) {
	for (const [name] of select(document, key.replace(/(?<=^|\.)[^.]*$/, "*"))) yield name;
}
const loaded = /* @__PURE__ */ new WeakMap();
function asLoaded(node) {
	if (isScalar(node)) return node.type === "float" || node.type === "integer" ? {
		...node,
		text: pythonText(node)
	} : node;
	const value = loaded.get(node) ?? (node.type === "list" ? {
		...node,
		items: node.items.map(asLoaded)
	} : mapNode(Array.from(node.entries, ([key, item]) => [key, asLoaded(item)])));
	loaded.set(node, value);
	return value;
}

// src/systems/dvc/review/stage.ts
const OUTPUT_FIELDS = [
	"outs",
	"metrics",
	"plots"
];
const FLAGS = ["frozen", "always_changed"];
async function stageComponent(reading, stage) {
	const { wdir, fields } = stage;
	checkNames(reading, fields);
	const flags = FLAGS.filter((flag) => isSet(child(fields, flag)));
	const frozen = flags.includes("frozen");
	const deps = itemsOf(child(fields, "deps")).filter(isScalar).map((dep) => ({
		...resolvePath(wdir, dep.text),
		at: dep.at
	}));
	const outputs = OUTPUT_FIELDS.map((field) => [field, outputsOf(child(fields, field), wdir)]);
	const everyOutput = outputs.flatMap(([, listed]) => listed);
	for (const output of everyOutput) await checkOutput(reading, output);
	const sources = parameterFiles(child(fields, "params"), wdir);
	const params = await Promise.all(sources.map(async (file) => [file.path, await parameterValues(reading, file, !frozen)]));
	if (params.some(([, values]) => values === void 0)) return void 0;
	const value = mapNode([
		["cmd", child(fields, "cmd")],
		["secrets", unlessEmpty(mapNode(stage.secrets))],
		["wdir", wdir === "." ? void 0 : scalar(wdir)],
		["deps", pathsValue(deps)],
		["params", reading.compares ? unlessEmpty(mapNode(params)) : void 0],
		...outputs.map(([field, listed]) => [field, pathsValue(listed)]),
		["options", unlessEmpty(optionsValue(everyOutput))],
		...flags.map((flag) => [flag, scalar(true)]),
		["tracked", reading.compares ? unlessEmpty(await digestsOf(reading.context, deps, sources)) : void 0]
	]);
	const { log } = reading;
	const needs = [...deps, ...sources].map(({ path, inside, at }) => ({
		name: path,
		location: log.location(at),
		optional: !inside
	}));
	const provides = everyOutput.map(({ path }) => path);
	return {
		type: "stage",
		name: stage.name,
		location: log.location(stage.at),
		value,
		needs,
		provides,
		frozen
	};
}
function digestsOf(context, deps, parameters) {
	const data = [...deps, ...parameters.filter(({ path }) => !context.files.has(path))];
	return trackedInputs(context, data.flatMap(({ path, inside }) => inside ? [path] : []));
}
function checkNames(reading, fields) {
	for (const field of [
		"deps",
		"params",
		...OUTPUT_FIELDS
	]) for (const entry of itemsOf(child(fields, field)).filter(isScalar)) {
		if (entry.type === "string" && entry.text !== "") continue;
		const found = entry.type === "string" ? "empty text" : typeName(entry.type);
		reading.error("schema/value", entry, `An entry of ${code(field)} must be a name, but this one comes to ${found}.`);
	}
}
function pathsValue(entries) {
	const paths = unique(entries.map(({ path }) => path)).map((path) => scalar(path));
	return unlessEmpty(listNode(paths, { unordered: true }));
}
function unlessEmpty(node) {
	return itemsOf(node).length + entriesOf(node).size > 0 ? node : void 0;
}

// src/systems/dvc/review/pipeline.ts
const LISTINGS = [
	"params",
	"metrics",
	"plots",
	"artifacts",
	"datasets"
];
async function readStages(reading) {
	const { file, text } = reading.log.source;
	const document = conformPipeline(reading.content, reading.log);
	await reading.checkLock();
	const variables = await fileVariables(reading, folderOf(file), child(document, "vars"));
	if (!variables) return void 0;
	const config = resolvePath(reading.projectRoot, ".dvc/config").path;
	const settings = text.includes("${") && reading.consult(config) ? (await reading.files.text(config)).source.text : "";
	const interpolator = new Interpolator(reading, flagStyleOf(settings));
	const resolveWhole = (node) => interpolator.attempt(node, {
		values: variables.values,
		allows: "anything"
	});
	for (const listing of LISTINGS) resolveWhole(child(document, listing) ?? scalar(null));
	const loops = new Loops(reading, resolveWhole);
	const stages = [];
	for (const [name, definition] of entriesOf(child(document, "stages"))) {
		const template = new Template(reading, interpolator, variables, definition);
		for (const variant of loops.variantsOf(name, definition)) {
			const resolved = await template.resolve(variant);
			stages.push(resolved && await stageComponent(reading, resolved));
		}
	}
	return stages.every((stage) => stage !== void 0) ? stages : void 0;
}
var Template = class {
	reading;
	interpolator;
	outer;
	definition;
	#body;
	#variablesByWdir = /* @__PURE__ */ new Map();
	constructor(reading, interpolator, outer, definition) {
		this.reading = reading;
		this.interpolator = interpolator;
		this.outer = outer;
		this.definition = definition;
		this.#body = child(definition, "do") ?? definition;
	}
	async resolve({ name, bindings }) {
		const written = child(this.#body, "wdir") ?? scalar(".");
		const folder = this.interpolator.attempt(written, {
			values: this.outer.values,
			bindings,
			allows: "scalars"
		});
		if (!folder) return void 0;
		if (folder.type !== "string") return this.reading.error("schema/value", folder, `\`wdir\` must be text, but it comes to ${typeName(folder.type)}.`);
		const wdir = resolvePath(folderOf(this.reading.log.source.file), folder.text).path;
		const vars = child(this.#body, "vars");
		const variables = await cached(this.#variablesByWdir, wdir, () => withVars(this.reading, this.outer, wdir, vars));
		if (!variables) return void 0;
		const { values } = variables;
		const reserved = [...bindings?.keys() ?? []].find((key) => child(values, key) !== child(this.outer.values, key));
		if (reserved) return this.reading.error("dvc/vars", vars, `The loop sets ${code(reserved)}, so ${code("vars")} may not. Rename it.`);
		const secrets = /* @__PURE__ */ new Map();
		const fields = [...entriesOf(this.#body)].filter(([field]) => ![
			"wdir",
			"vars",
			"matrix"
		].includes(field)).map(([field, value]) => {
			const use = field === "cmd" ? {
				allows: "flags",
				secrets
			} : { allows: "scalars" };
			return [field, this.interpolator.attempt(value, {
				values,
				bindings,
				...use
			})];
		});
		if (fields.some(([, value]) => value === void 0)) return void 0;
		return {
			name,
			at: keyOf(this.definition),
			wdir,
			fields: mapNode(fields),
			secrets
		};
	}
};

// src/systems/dvc/review/pointer.ts
async function readData(reading) {
	const { log } = reading;
	const document = conformData(reading.content, log);
	const wdir = resolvePath(folderOf(log.source.file), textOf(child(document, "wdir")) ?? ".").path;
	const origins = itemsOf(child(document, "deps"));
	const needs = origins.flatMap((origin) => {
		const path = textOf(child(origin, "path"));
		if (path === void 0 || child(origin, "repo")) return [];
		return [{
			name: resolvePath(wdir, path).path,
			location: log.location(origin),
			optional: true
		}];
	});
	const from = origins.length > 0 ? listNode([...origins], { key: "path" }) : void 0;
	const frozen = origins.length > 0 && isSet(child(document, "frozen") ?? child(document, "locked"));
	const outputs = itemsOf(child(document, "outs")).flatMap((entry) => {
		const written = textOf(child(entry, "path"));
		return written === void 0 ? [] : [{
			...resolvePath(wdir, written),
			at: entry.at,
			options: entriesOf(entry)
		}];
	});
	for (const output of outputs) await checkOutput(reading, output);
	return outputs.map((output) => ({
		type: "data",
		name: output.path,
		location: log.location(output.at),
		value: mapNode([...effectiveOptions(output), ["from", from]]),
		needs,
		provides: [output.path],
		frozen
	}));
}

// src/systems/dvc/review/reading.ts
const LEAVES_STAGES_KNOWN = /^(schema\/unknown-key|syntax\/(duplicate-key|encoding)|dvc\/(output|missing-param))$/;
var FileReading = class {
	context;
	projectRoot;
	parsed;
	files;
	compares;
	log;
	content;
	#inputs = /* @__PURE__ */ new Set();
	#documents = /* @__PURE__ */ new Map();
	#elsewhere = [];
	#reported = /* @__PURE__ */ new Set();
	constructor(context, projectRoot, parsed) {
		this.context = context;
		this.projectRoot = projectRoot;
		this.parsed = parsed;
		this.files = context.files;
		this.compares = context.compares === true;
		this.log = new FindingLog(parsed.source, parsed.findings);
		this.content = onlyDocument(parsed, this.log);
	}
	consult(path) {
		this.#inputs.add(path);
		return this.files.has(path);
	}
	document(path) {
		return cached(this.#documents, path, async () => {
			const parsed = await parseParameters(this.files, path);
			const log = this.#logOf(parsed.source, parsed.findings);
			return parsed.readable ? onlyDocument(parsed, log) : void 0;
		});
	}
	async checkLock() {
		const lock = this.log.source.file.replace(/\.yaml$/, ".lock");
		if (!this.files.has(lock)) return;
		const { source } = await this.files.text(lock);
		const at = source.text.search(/^(<{7}|>{7}) /m);
		if (at < 0) return;
		this.consult(lock);
		this.#logOf(source).error("dvc/lock-conflict", at, "DVC cannot load a lock with a merge conflict in it. Resolve the conflict.");
	}
	#logOf(source, findings) {
		const log = new FindingLog(source, findings);
		this.#elsewhere.push(log.findings);
		return log;
	}
	report(severity, rule, where, message) {
		const place = `${rule} ${this.log.location(where).at}`;
		if (!this.#reported.has(place)) this.log.add(severity, rule, where, message);
		this.#reported.add(place);
	}
	error(rule, where, message) {
		return this.report("error", rule, where, message);
	}
	model(components) {
		const isFatal = (finding) => isError(finding) && !LEAVES_STAGES_KNOWN.test(finding.rule);
		const readable = components !== void 0 && this.parsed.readable && !this.log.findings.some(isFatal);
		return {
			source: this.parsed.source,
			roots: this.parsed.roots,
			readable,
			findings: [...this.log.findings, ...this.#elsewhere.flat()],
			components: readable ? components : [],
			inputs: [...this.#inputs]
		};
	}
};
async function parseParameters(files, path) {
	if (/\.py$/i.test(path)) return (await import("./python-BFTextDk.js")).parsePython(await files.text(path));
	return files.parse(path, /\.json$/i.test(path) ? JSON_DIALECT : /\.toml$/i.test(path) ? TOML : YAML);
}
function onlyDocument({ roots: [root, second] }, log) {
	if (second) log.error("syntax/invalid", second, "DVC reads one YAML document from a file. Merge this one into the first.");
	if (root && log.source.text.includes("!")) refuseTags(root, log);
	return root ?? mapNode([]);
}
function refuseTags(node, log) {
	if (/^!([^!]|!python)/.test(node.tag ?? "")) log.error("syntax/invalid", node, `DVC cannot load the tag ${code(node.tag ?? "")}. Write a plain value.`);
	for (const inner of node.type === "map" ? node.entries.values() : itemsOf(node)) refuseTags(inner, log);
}

// src/systems/dvc/review/index.ts
const kind = {
	rules: {
		"dvc/vars": "An entry of `vars`, or `params.yaml`, cannot be loaded, or defines a value twice.",
		"dvc/interpolation": "An expression is malformed, is not defined, or stands for a list or a map where DVC takes none.",
		"dvc/loop": "A `foreach` or a `matrix` has a value that DVC cannot loop over.",
		"dvc/loop-mistake": "A loop loads, but makes other stages than it seems to.",
		"dvc/stage-name": "A stage has a name that DVC cannot load.",
		"dvc/missing-param": "A stage lists a parameter that its file does not have.",
		"dvc/output": "An output is one of DVC's own files, is in `.dvcignore`, or contains the file that declares it.",
		"dvc/lock-conflict": "A `dvc.lock` still has the markers of a merge conflict.",
		"dvc/external-output": "A cached output lies outside the repository."
	},
	checks: ["schema"],
	links: "paths",
	effect: "rerun",
	detect: async (detection) => detectProjects(detection),
	assess: assessStage,
	async read(file, context) {
		const { files } = context;
		const root = projectRootOf(files, file);
		const ignoreFiles = ignoreFilesFor(root, file);
		if (await isIgnored(files, root, file)) return {
			source: new Source(file, ""),
			readable: true,
			findings: [],
			components: [],
			inputs: ignoreFiles
		};
		const reading = new FileReading(context, root, await files.parse(file, YAML));
		for (const ignoreFile of ignoreFiles) reading.consult(ignoreFile);
		return reading.model(await (file.endsWith(".dvc") ? readData(reading) : readStages(reading)));
	}
};

// src/systems/dvc/index.ts
const system = { kind };

export { system };