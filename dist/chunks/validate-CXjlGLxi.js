import os from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { t as inParallel } from "./parallel-D2yGUTtz.js";
import { D as Snapshot, P as groupBy, ct as resolveInside, dt as code, it as foldersAbove, ot as nameOf } from "./start-BN6mBizf.js";
import { t as concealSecrets } from "./conceal-QkhG13Ew.js";
import { t as Command } from "./commands-Bpp5C0wv.js";
import fs from "node:fs";
import { r as writeUnread, t as isRead } from "./staging-D4dWOI5d.js";
import { Dt as includes, Et as fixedFolderOf, H as maskEmbedded, kt as select } from "./core-BY6_hiwC.js";

// src/deploy/validate/complaint.ts
const AFTER_A_NAME = /^["']?(?::(\d+)(?::(\d+))?|: (\d+):(\d+):|\((\d+),(\d+)\))/;
const IN_WORDS = /\bline:? (\d+)(?:,? col(?:umn)?:? (\d+))?/i;
const OF_ANOTHER_FILE = /(File "[^"]*",|\w\.\w+["']?[,:]) line \d/;
const NO_FAULT = /\b(warn(ing)?|notice|info)[\]:"\t]/i;
const CONTINUES_A_NAME = /[\w.-]/;
function complaintIn(lines, files) {
	const byName = groupBy(files, nameOf);
	const fault = firstPlaceIn(lines.map((text) => NO_FAULT.test(text) ? "" : text), byName);
	return fault.index === void 0 ? firstPlaceIn(lines, byName) : fault;
}
function firstPlaceIn(lines, byName) {
	let last = {};
	let first;
	for (const [index, text] of lines.entries()) {
		const mentions = mentionsIn(text, byName);
		for (const { file, end } of mentions) {
			const [line, column] = AFTER_A_NAME.exec(text.slice(end))?.slice(1).filter(Boolean).map(Number) ?? [];
			if (line) return {
				file,
				line,
				column,
				index
			};
		}
		const file = mentions.at(-1)?.file;
		if (file) last = {
			file,
			index
		};
		if (file) first ??= last;
		if (!file && OF_ANOTHER_FILE.test(text)) continue;
		const [line, column] = IN_WORDS.exec(text)?.slice(1).filter(Boolean).map(Number) ?? [];
		if (line) return {
			index,
			...last,
			line,
			column
		};
	}
	return first ?? {};
}
function mentionsIn(text, byName) {
	return [...byName].flatMap(([name, namesakes]) => {
		const found = [];
		for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
			const end = at + name.length;
			if (CONTINUES_A_NAME.test(text[at - 1] ?? "") || /^\.?[\w-]/.test(text.slice(end, end + 2))) continue;
			const upTo = text.slice(0, end);
			const written = /[^\s"'`(=:]*$/.exec(upTo.slice(0, at))?.[0].replace(/^\.\//, "") + name;
			const [whole] = namesakes.filter((file) => upTo.endsWith(file) && written.length <= file.length).sort((a, b) => b.length - a.length);
			const tails = namesakes.filter((file) => file.endsWith(`/${written}`));
			const file = whole ?? (tails.length === 1 ? tails[0] : void 0);
			if (file) found.push({
				file,
				end
			});
		}
		return found;
	}).sort((a, b) => a.end - b.end);
}

// src/deploy/validate/on-disk.ts
const NEVER_A_TARGETS = /(^|\/)(\.git|node_modules)$/;
function selectOnDisk(root, globs) {
	const below = (folder, depth) => entriesIn(root, folder).flatMap(({ file, isFolder }) => !isFolder ? file : depth > 1 && !NEVER_A_TARGETS.test(file) ? below(file, depth - 1) : []);
	const candidates = includes(globs).flatMap((glob) => {
		const folder = fixedFolderOf(glob);
		const literal = glob.replace(/\\(.)/g, "$1");
		const depth = glob.includes("**") ? 1e400 : path.posix.relative(folder, glob).split("/").length;
		return [...below(folder, depth), ...below(literal, 1e400)];
	});
	return select(Snapshot.of(candidates.map((file) => [file, Buffer.alloc(0)])), globs);
}
function entriesIn(root, folder) {
	try {
		return fs.readdirSync(path.join(root, folder), { withFileTypes: true }).map((entry) => ({
			file: path.posix.join(folder, entry.name),
			isFolder: entry.isDirectory()
		}));
	} catch {
		return [];
	}
}

// src/deploy/validate/mirror.ts
const LARGEST_SCRIPT = 2 ** 20;
function mirror(release, argv, { host, home, config }) {
	const { files, executables, content } = release;
	const staged = host.stage({
		executables,
		files: new Map([...files].filter(([name]) => !name.startsWith("../")))
	});
	try {
		const from = path.resolve(home, path.posix.relative(`/${config.home}`, "/"));
		const root = path.join(fs.realpathSync(staged.holder), "repository");
		const own = new Map(Array.from(files.keys(), (name) => [resolveInside(content.root, name), name]));
		const scripts = argv.flatMap((argument) => resolveInside(config.home, argument) ?? []).filter((file) => isScript(path.join(from, file)));
		const isInTheWay = (file) => [...foldersAbove(file)].some((folder) => own.has(folder));
		const replaced = selectOnDisk(from, release.reading.target.files).filter((file) => !isInTheWay(file));
		const folders = /* @__PURE__ */ new Set([".", ...[
			...own.keys(),
			...replaced,
			...scripts,
			`${config.home}/.`
		].flatMap((file) => [...foldersAbove(file)])]);
		for (const folder of folders) fs.mkdirSync(path.join(root, folder), { recursive: true });
		for (const [file, name] of own) writeUnread(path.join(root, file), files.get(name), executables.has(name) ? 493 : 420);
		const beside = [...folders].flatMap((folder) => entriesIn(from, folder).map(({ file }) => file));
		const hidden = /* @__PURE__ */ new Set([
			".git",
			...folders,
			...own.keys(),
			...replaced
		]);
		for (const file of beside.filter((one) => !hidden.has(one))) (scripts.includes(file) ? fs.copyFileSync : link)(path.join(from, file), path.join(root, file));
		const published = content.root === "." ? "" : `${content.root}/`;
		return {
			staged,
			root,
			home: path.join(root, config.home),
			wasRead: () => staged.wasRead() || [...own.keys()].some((file) => isRead(path.join(root, file))),
			withOwnPaths: (text) => text.replaceAll(root + path.sep, "").replaceAll(staged.folder + path.sep, () => published)
		};
	} catch (error) {
		staged.remove();
		throw error;
	}
}
function isScript(file) {
	try {
		const stat = fs.lstatSync(file);
		return stat.isFile() && stat.size < LARGEST_SCRIPT;
	} catch {
		return false;
	}
}
function link(target, file) {
	if (process.platform === "win32" && fs.statSync(target, { throwIfNoEntry: false })?.isFile()) fs.copyFileSync(target, file);
	else fs.symlinkSync(target, file, "junction");
}

// src/deploy/validate/quote.ts
const LONGEST_QUOTE = 700;
const SHORTEST_WORD = 4;
function quote(text, index, { written }, variables) {
	const shown = variables.redactPieces(excerptOf(maskEmbedded(variables.redact(text)), index));
	return (written?.content.variables ?? []).flatMap((name) => variables.secretValue(name)?.split(/[^\p{L}\p{N}]+/u) ?? []).filter(({ length }) => length >= SHORTEST_WORD).reduce((rest, word) => rest.replaceAll(word, "***"), shown);
}
function excerptOf(text, index) {
	const folded = (lines) => lines.replace(/\s+/g, " ").trim();
	const whole = folded(text);
	if (whole.length <= LONGEST_QUOTE) return whole;
	if (index === void 0) return `…${whole.slice(-700)}`;
	const lines = text.split("\n");
	const rest = folded([(lines[index - 1] ?? "").slice(-175), ...lines.slice(index)].join(" "));
	return rest.length > LONGEST_QUOTE ? `${rest.slice(0, LONGEST_QUOTE)}…` : rest;
}

// src/deploy/validate/validate.ts
const FILE = "{file}";
const SAFE_IN_A_SCRIPT = /^[\p{L}\p{N}_@%+=:,./-]*$/u;
const UNQUOTABLE = "A shell would misread this file's name where `{file}` stands in a script. Pass it as an argument of its own: `[sh, -c, 'check \"$1\"', sh, \"{file}\"]`.";
async function validate(release, argv, files, context, limits) {
	const command = new Command(argv, release.reading.target, context, limits);
	const withFile = argv.filter((argument) => argument.includes(FILE));
	concealSecrets(release, context);
	const copy = mirror(release, argv, context);
	let isBroken = false;
	async function check(file) {
		if (isBroken) return [];
		if (file && withFile.some((argument) => /\s/.test(argument)) && !SAFE_IN_A_SCRIPT.test(file)) return [{
			finding: failureAt(file, {}, UNQUOTABLE),
			suspects: []
		}];
		const absolute = path.join(copy.root, file ?? "");
		const result = await command.runOn(copy.staged, release.commit, copy.home, (argument) => argument.replaceAll(FILE, () => absolute));
		limits.signal?.throwIfAborted();
		if (!result.failure || isBroken) return [];
		isBroken = !result.hasEnded;
		const printed = printedBy(result, copy);
		const { paths } = release.reading.context;
		const complaint = complaintIn(printed.split("\n"), paths);
		const words = quote(printed, complaint.index, release, context.variables);
		const message = `${command.describe(result.failure)}${words && `: ${code(words)}`}.`;
		const named = complaint.file ?? file;
		return [{
			finding: failureAt(named ?? paths[0] ?? "", release.written ? { line: complaint.line } : complaint, message),
			suspects: isBroken ? [] : complaint.line ? void 0 : named ? [named] : paths
		}];
	}
	try {
		const failures = withFile.length > 0 ? (await inParallel(files, check, os.availableParallelism())).flat() : await check();
		const skipped = failures.length > 0 || copy.wasRead() ? void 0 : "the command read none of the files";
		return {
			name: "validate",
			findings: failures.map(({ finding }) => finding),
			failures,
			skipped
		};
	} finally {
		copy.staged.remove();
	}
}
function failureAt(file, { line = 1, column = 1 }, message) {
	return {
		rule: "validate/failed",
		severity: "error",
		message,
		file,
		line,
		column
	};
}
function printedBy({ stdout, stderr }, copy) {
	return copy.withOwnPaths(stripVTControlCharacters(`${stderr.trim()}\n${stdout.toString().trim()}`).trim());
}

export { validate as t };