import { isDeepStrictEqual } from "node:util";
import { n as bytesOf, t as asWritten } from "./release-3Q7X4iWz.js";
import { D as Snapshot, Et as messageOf, F as isPlainMap, L as unique, N as fieldOf, P as groupBy, St as UsageError, T as modeOf, _t as listOf, at as isWithin, dt as code, ft as codeList, it as foldersAbove, j as cached, k as sha256, st as relativeTo, tt as followLinks, wt as explainFailure } from "./start-BN6mBizf.js";
import { s as successes } from "./ledger-DOXA5MQk.js";
import { createHash } from "node:crypto";
import { Dt as includes, Ot as matching, S as compareReadings, _t as fileOf, gt as componentsOf, kt as select, rr as toPlain } from "./core-BY6_hiwC.js";
import { posix } from "node:path";
import { a as Unsettled, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { r as ifStale } from "./order-D6nwlWvG.js";
import { d as refused, f as revertInGit } from "./outcome-BDEm39Tf.js";
import { a as releaseOf, n as linesOf, o as sourceOf, r as loadRelease } from "./release-CbtQ0J_0.js";
import { i as unknownComponent, n as latestChanged, r as namesIn, t as interruptedOrRepeated } from "./choose-targets-Dwg8XI0H.js";
import { n as rollOut } from "./signals-Dos8DX3c.js";
import { t as openContext } from "./deploy-context-BXWniYPb.js";

// src/deploy/revert/git-tree.ts
const GIT_MODES = {
	file: "100644",
	executable: "100755",
	link: "120000",
	submodule: "160000"
};
const MOST_HOPS = 16;
async function treeAt(git, commit) {
	const tree = /* @__PURE__ */ new Map();
	for (const row of (await git.run("ls-tree", "-r", "-z", "--full-tree", commit)).split("\0")) {
		const [, mode, id = "", stored = ""] = /^(\d+) \w+ (\w+)\t(.+)$/s.exec(row) ?? [];
		if (!mode) continue;
		const link = mode === GIT_MODES.link ? String(await git.blob(id, stored)) : void 0;
		tree.set(stored, {
			stored,
			id,
			mode: modeOf(mode),
			commit,
			link
		});
	}
	return tree;
}
async function listingOf(tree) {
	const entries = await followLinks(new Map(tree), async ({ stored }) => tree.get(stored)?.link ?? "");
	return new Snapshot(entries, { load: async () => Buffer.alloc(0) });
}
function trailOf(tree, path) {
	const [trail, reached, ahead] = [
		[],
		[],
		path.split("/").reverse()
	];
	for (let step = ahead.pop(); step !== void 0 && trail.length <= MOST_HOPS; step = ahead.pop()) {
		const here = [...reached, step].join("/");
		const link = tree.get(here)?.link;
		if (link !== void 0) {
			trail.push(here);
			ahead.push(...link.split("/").reverse());
		} else if (step === "..") reached.pop();
		else if (step !== "" && step !== ".") reached.push(step);
	}
	return [...trail, reached.join("/")];
}
function fileAt(tree, path) {
	return tree.get(trailOf(tree, path).at(-1));
}
function put(tree, file) {
	if (!tree.has(file.stored)) {
		for (const path of tree.keys()) if (path.startsWith(`${file.stored}/`)) tree.delete(path);
		for (const folder of foldersAbove(file.stored)) tree.delete(folder);
	}
	tree.set(file.stored, file);
}
function isSameFile(one, other) {
	return one?.id === other?.id && one?.mode === other?.mode;
}
function editsBetween(before, after) {
	const deleted = [...before.keys()].filter((path) => !after.has(path));
	const written = [...after.values()].filter((file) => !isSameFile(file, before.get(file.stored)));
	return [...deleted.map((path) => ({ path })), ...written.map((file) => ({
		path: file.stored,
		file
	}))];
}
function blobId(bytes, commit) {
	return createHash(commit.length === 40 ? "sha1" : "sha256").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

// src/deploy/revert/commands.ts
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]|##\[/u;
function commandsFor(revert) {
	const { edits } = revert;
	const folders = new Set(edits.flatMap(({ path, file }) => file ? [...foldersAbove(path)] : []));
	const commands = [true, false].map((isInTheWay) => edits.filter(({ path }) => folders.has(path) === isInTheWay)).flatMap((batch) => batch.length > 0 ? committing(batch, titleOf([revert])) : []);
	return commands.length > 0 ? [...commands, "git push"] : [];
}
function committing(edits, title) {
	const deleted = edits.filter(({ file }) => !file).map(({ path }) => path);
	const written = groupBy(edits.flatMap(({ file }) => file ?? []), ({ commit }) => commit);
	const paths = new Set(edits.map(({ path }) => path));
	const outermost = [...paths].filter((path) => ![...foldersAbove(path)].some((folder) => paths.has(folder)));
	return [
		...deleted.length > 0 ? [`git rm --quiet --force -- ${pathspecs(deleted)}`] : [],
		...[...written].flatMap(([commit, files]) => {
			const names = pathspecs(files.map(({ stored }) => stored));
			return commit ? `git restore --source=${commit} --staged --worktree -- ${names}` : [...files.map(staging), `git restore -- ${names}`];
		}),
		`git commit -m ${quoted(title)} -- ${pathspecs(outermost)}`
	];
}
function titleOf(reverts) {
	const parts = reverts.map(({ target, release: { content } }) => content.patched ? `part of ${target}` : `${target} to ${content.commit.slice(0, 7)}`);
	return `Revert ${listOf(parts, "and", 3)}`;
}
function staging({ stored, mode, id, spliced }) {
	const runs = spliced?.lines.map(([blob, start, end]) => `git cat-file blob ${blob} | LC_ALL=C sed -n ${start + 1},${end}p;`);
	const blob = runs ? `"$({ ${runs.join(" ") || "true;"} } | git hash-object -w --stdin)"` : id;
	return `git update-index --add --cacheinfo ${GIT_MODES[mode]} ${blob} ${quoted(stored)}`;
}
function pathspecs(paths) {
	return paths.map((path) => quoted(/^\w[\w./-]*$/.test(path) ? `:/${path}` : `:(top,literal)${path}`)).join(" ");
}
function quoted(text) {
	if (/^[\w:./-]+$/.test(text)) return text;
	if (!UNPRINTABLE.test(text)) return `'${text.replaceAll("'", "'\\''")}'`;
	const octal = (character) => Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
	return `"$(printf '${text.replace(/[^\w:(),./]/gu, octal)}')"`;
}

// src/deploy/revert/restore-files.ts
async function sourceFor(release, treeAt) {
	const { commit, root, patched = {} } = release.content;
	const tree = new Map(await treeAt(commit));
	for (const [path, pieces] of Object.entries(patched)) {
		const name = relativeTo(root, path);
		const bytes = release.files.get(name);
		if (!pieces || !bytes) continue;
		const stored = trailOf(tree, path).at(-1);
		const file = {
			stored,
			id: blobId(bytes, commit),
			mode: release.executables.has(name) ? "executable" : "file"
		};
		const lines = [];
		for (const [from, start, end] of pieces) {
			const other = await treeAt(from);
			if (isSameFile(other.get(stored), file)) file.commit = from;
			lines.push([
				fileAt(other, path)?.id,
				start,
				end
			]);
		}
		put(tree, file.commit ? file : {
			...file,
			spliced: {
				bytes,
				lines
			}
		});
	}
	return {
		release,
		tree
	};
}
async function restored(base, source, layout, mayDelete) {
	const tree = new Map(base);
	const { root } = source.release.content;
	const paths = pathsOf(source, layout);
	for (const [path, former] of [...paths, ...paths]) {
		if (isSameFile(fileAt(tree, path), fileAt(source.tree, former))) continue;
		for (const step of trailOf(source.tree, former)) {
			const file = source.tree.get(step);
			const stored = isWithin(root, step) ? posix.join(layout.root, relativeTo(root, step)) : step;
			put(tree, stored === step ? file : {
				...file,
				stored,
				commit: void 0
			});
		}
	}
	const needed = new Set([...paths.keys()].flatMap((path) => trailOf(tree, path)));
	const unneeded = select(await listingOf(tree), layout.files).filter((path) => !paths.has(path) && mayDelete(path)).flatMap((path) => trailOf(tree, path).find((step) => !needed.has(step)) ?? []);
	for (const path of unneeded) tree.delete(path);
	return tree;
}
async function givesRelease(tree, source, layout) {
	const listing = await listingOf(tree);
	const paths = pathsOf(source, layout);
	const selected = select(listing, layout.files);
	const isRight = (path) => paths.has(path) && isSameFile(listing.entries.get(path), fileAt(source.tree, paths.get(path)));
	return selected.length === paths.size && selected.every(isRight) && includes(layout.files).every((glob) => matching(listing, glob).length > 0);
}
function pathsOf({ release: { files, content } }, { root }) {
	return new Map(Array.from(files.keys(), (name) => [posix.join(root, name), posix.join(content.root, name)]));
}

// src/deploy/revert/planner.ts
var RevertPlanner = class {
	git;
	context;
	targets;
	#trees = /* @__PURE__ */ new Map();
	constructor(git, context, targets) {
		this.git = git;
		this.context = context;
		this.targets = targets;
	}
	async plan(base) {
		let tree = await this.#treeAt(base);
		const written = await this.#configAt(base);
		let config = written ?? this.context.config;
		const reverts = [];
		for (const [index, rolledBack] of this.targets.entries()) {
			const waiting = this.targets.slice(index);
			const step = await this.#revert(tree, config, waiting);
			const broken = written || index > 0 ? [] : ["Git's `pipegate.yml` cannot be used. Mend that too."];
			reverts.push({
				...rolledBack,
				edits: editsBetween(tree, step.tree),
				gaps: [...broken, ...step.gaps]
			});
			({tree, config} = step);
		}
		return reverts;
	}
	async changedLater({ edits, lastDeployed }, base) {
		const commit = await lastDeployed();
		if (!commit || !await this.context.commits.find(commit)) return [];
		const [then, now] = [await this.#treeAt(commit), await this.#treeAt(base)];
		return edits.map(({ path }) => path).filter((path) => !isSameFile(then.get(path), now.get(path)));
	}
	async #revert(before, config, waiting) {
		const { target: name, release } = waiting[0];
		const target = config.targets.find((candidate) => candidate.name === name);
		if (!target) return {
			tree: before,
			config,
			gaps: [`The config no longer has ${code(name)}. Revert it by hand.`]
		};
		const source = await sourceFor(release, (commit) => this.#treeAt(commit));
		const { tree, layout } = await inFittingLayout(before, source, target);
		const gaps = [];
		const earlier = layout === target ? void 0 : await this.#configAt(release.content.commit);
		const file = earlier?.file && differsOnlyInLayout(config, earlier, waiting) && fileAt(source.tree, earlier.file);
		if (file) put(tree, file);
		else if (layout !== target) gaps.push(`The \`files\` or \`root\` of ${code(name)} have changed since. Set them back in the config: from the repository's root, they were ${codeList(layout.files, "and", 20)} below ${code(layout.root)}.`);
		const others = config.targets.filter((other) => other.deploy && !waiting.some((one) => one.target === other.name));
		for (const [other, paths] of await leaveAlone(others, before, tree)) gaps.push(`${codeList(paths)} stayed as in git, since the target ${code(other)} would change too.`);
		undo(editsBetween(before, tree).flatMap(({ path }) => path.includes("�") ? path : []), before, tree);
		if (gaps.length === 0 && !await givesRelease(tree, source, layout)) gaps.push(`Git will still differ from what is live for ${code(name)}. Check its \`files\` and their links.`);
		return {
			tree,
			config: file && earlier || config,
			gaps
		};
	}
	#treeAt(commit) {
		return cached(this.#trees, commit, () => treeAt(this.git, commit));
	}
	async #configAt(commit) {
		return this.context.configOf(await this.context.commits.at(commit));
	}
};
async function inFittingLayout(base, source, target) {
	const { content } = source.release;
	if (isSameLayout(target, content)) return {
		tree: await restored(base, source, target, () => true),
		layout: target
	};
	const former = await listingOf(source.tree);
	const owned = new Set(select(former, content.files));
	const tree = await restored(base, source, target, (path) => !former.has(path) || owned.has(path));
	if (await givesRelease(tree, source, target)) return {
		tree,
		layout: target
	};
	const own = new Set(select(await listingOf(base), target.files));
	return {
		tree: await restored(base, source, content, (path) => own.has(path)),
		layout: content
	};
}
function isSameLayout(one, other) {
	return one.root === other.root && isDeepStrictEqual(one.files, other.files);
}
function differsOnlyInLayout(config, earlier, waiting) {
	const returning = waiting.filter(({ target, release }) => earlier.targets.some((one) => one.name === target && isSameLayout(one, release.content)));
	const restOf = ({ written }) => {
		const plain = JSON.parse(JSON.stringify(written ? toPlain(written) : null));
		for (const { target } of returning) {
			const settings = fieldOf(fieldOf(plain, "targets"), target);
			if (isPlainMap(settings)) Object.assign(settings, {
				files: null,
				root: null
			});
		}
		return plain;
	};
	return returning[0] === waiting[0] && config.file === earlier.file && isDeepStrictEqual(restOf(config), restOf(earlier));
}
async function leaveAlone(targets, before, tree) {
	const kept = /* @__PURE__ */ new Map();
	if (targets.length === 0) return kept;
	const [then, now] = [await listingOf(before), await listingOf(tree)];
	for (const { name, files } of targets) {
		const steps = unique([...select(then, files), ...select(now, files)]).filter((path) => !isSameFile(then.entries.get(path), now.entries.get(path))).flatMap((path) => [...trailOf(before, path), ...trailOf(tree, path)]);
		const edited = unique(steps).filter((path) => !isSameFile(before.get(path), tree.get(path)));
		if (edited.length > 0) kept.set(name, edited);
		undo(edited, before, tree);
	}
	return kept;
}
function undo(paths, before, tree) {
	for (const path of paths) {
		const file = before.get(path);
		if (file) put(tree, file);
		else tree.delete(path);
	}
}

// src/deploy/revert/follow.ts
const NOTHING_TO_REVERT = "HEAD has no file of this target left to revert.";
async function addRevertCommands(parts, workspace, context, { force, onRevert }) {
	const chosen = /* @__PURE__ */ new Map();
	try {
		const targets = [];
		for (const { fleet, release: meant, result, deployment } of parts) {
			const release = result.onlyByGit ?? (meant && wentBack(deployment, meant, fleet, force) ? meant : void 0);
			if (!release) continue;
			chosen.set(deployment.target, deployment);
			targets.push({
				target: deployment.target,
				release: asWritten(release),
				lastDeployed: () => lastDeployed(fleet)
			});
		}
		if (targets.length === 0) return;
		const planner = new RevertPlanner(workspace.git, context, targets);
		onRevert?.(planner);
		for (const revert of await planner.plan(context.head)) {
			const deployment = chosen.get(revert.target);
			deployment.notes.push(...revert.gaps, ...await uncommitted(revert, workspace.git));
			if (revert.edits.length > 0) deployment.commands = commandsFor(revert);
			else if (revert.gaps.length === 0 && deployment.outcome === "refused") deployment.notes.push(NOTHING_TO_REVERT);
		}
	} catch (error) {
		const note = context.variables.redact(`The git commands that revert this are unknown. ${explainFailure(error)}`);
		for (const { notes } of chosen.values()) notes.push(note);
	}
}
function wentBack({ outcome }, release, { history, live }, force) {
	if (outcome !== "deployed" && outcome !== "unchanged" && !(outcome === "failed" && force)) return false;
	return history.unsettled.length > 0 || history.live?.start.action === "rollback" && history.live.start.replaced !== void 0 || live?.content.digest !== release.content.digest || !isDeepStrictEqual(live.executables, release.executables);
}
async function lastDeployed({ history }) {
	const { value } = await successes(history.records.filter(({ start }) => start.action === "deploy")).next();
	return value?.start.commit;
}
async function uncommitted({ edits }, git) {
	if (edits.length === 0) return [];
	const rows = await git.run("status", "--porcelain", "-z", "--no-renames", "--untracked-files=all");
	const changed = new Set(rows.split("\0").map((row) => row.slice(3)));
	const paths = edits.map(({ path }) => path).filter((path) => changed.has(path));
	return paths.length > 0 ? [`The git commands overwrite what is not committed in ${codeList(paths)}.`] : [];
}

// src/deploy/rollback/candidates.ts
async function* earlierReleases(fleet) {
	const passed = new Set(fleet.history.unsettled.length > 0 ? [] : [fleet.history.live?.start.content.digest]);
	for await (const { start } of successes(fleet.history.records)) {
		const isCandidate = !passed.has(start.content.digest);
		passed.add(start.content.digest).add(start.replaced?.digest);
		if (!isCandidate) continue;
		const release = await fleet.recall(start.content);
		if (!release) throw new Rejected(`The earlier deployment's commit ${code(start.content.commit)} is not in this clone. Fetch it, or name another with \`--to\`.`);
		yield release;
	}
}
async function releaseAt(revision, fleet) {
	const { target, context } = fleet;
	const { commits, head } = context;
	const abbreviates = (sha) => /^[\da-f]{7,}$/i.test(revision) && sha.startsWith(revision.toLowerCase());
	const commit = await commits.find(fleet.history.records.find(({ start }) => abbreviates(start.commit))?.start.commit ?? revision);
	if (!commit) throw new UsageError(`Unknown revision ${code(revision)}. pipegate history lists the commits that were deployed.`);
	const { value: deployed } = await successes(fleet.history.records.filter(({ start }) => start.commit === commit && !start.content.patched)).next();
	const known = deployed && await fleet.recall(deployed.start.content);
	if (known) return {
		...known,
		commit
	};
	if (commit !== head && !await commits.isAncestor(commit, head)) throw new Rejected(`${code(revision)} was never deployed, and is not in the history of HEAD. Merge it, and deploy.`);
	const snapshot = await commits.at(commit);
	const config = await context.configOf(snapshot);
	const names = [target.name, ...fleet.history.records.map(({ start }) => start.target)];
	const [asItWas = target] = unique(names).flatMap((name) => config?.targets.find((other) => other.name === name) ?? []);
	const release = await releaseOf(target, sourceOf(asItWas, commit), snapshot);
	if (release.files.size === 0) throw new Rejected(`The target has no files at ${code(revision)}.`);
	return release;
}
async function releaseWithVersion(name, version, fleet) {
	const wanted = (await fleet.nodes[0]?.driver.versions?.(name))?.find((candidate) => candidate.version === version);
	if (!wanted) throw new Rejected(`The runtime has no version ${version} of ${code(name)}; a restart makes it forget. Name a commit instead.`);
	for await (const record of successes(fleet.history.records)) {
		fleet.signal?.throwIfAborted();
		const isRecorded = (await record.ending())?.versions?.[name]?.id === wanted.id;
		const release = isRecorded || wanted.sha256 ? await fleet.recall(record.start.content) : void 0;
		const component = release && componentsOf(release.reading).find((candidate) => candidate.name === name);
		if (component && (wanted.sha256 ? wanted.sha256 === sha256(bytesOf(release, fileOf(component)) ?? "") : isRecorded)) return release;
	}
	throw new Rejected(`Version ${version} of ${code(name)} comes from no deployment in the ledger, so it cannot be checked. Name a commit instead.`);
}

// src/deploy/rollback/splice.ts
async function splice(live, earlier, names, { target, context }) {
	const isNamed = (change) => sidesOf(change).some(({ name }) => names.includes(name));
	const { comparisons } = compareReadings(live.reading, earlier.reading);
	const unnamedFiles = new Set(comparisons.filter((change) => !isNamed(change)).flatMap(sidesOf).map(fileOf));
	const touches = comparisons.filter(isNamed).flatMap((change) => [...new Set(sidesOf(change).map(fileOf))].map((file) => ({
		file,
		change
	})));
	const patched = { ...live.content.patched };
	for (const [file, inFile] of groupBy(touches, (touch) => touch.file)) {
		const lines = unnamedFiles.has(file) ? mix(file, live, earlier, inFile.map(({ change }) => change)) : linesIn(earlier, file);
		patched[file] = lines ? piecesOf(lines) : null;
	}
	const result = await loadRelease(target, {
		...live.content,
		patched
	}, context.commits);
	if (!result?.reading.models.every((model) => model.readable)) return void 0;
	return compareReadings(live.reading, result.reading).comparisons.every(isNamed) && !compareReadings(result.reading, earlier.reading).comparisons.some(isNamed) ? result : void 0;
}
function sidesOf({ before, after }) {
	return [before, after].filter((side) => side !== void 0);
}
function mix(file, live, earlier, changes) {
	const [now, then] = [linesIn(live, file) ?? [], linesIn(earlier, file) ?? []];
	const [current, former] = [spansIn(live, file, now.length), spansIn(earlier, file, then.length)];
	return changes.map(({ before, after }) => {
		const [from, to] = (after && former.get(after)) ?? [0, 0];
		const [start, end] = (before && current.get(before)) ?? gapFor(after, current, former) ?? [now.length, now.length];
		return {
			start,
			end,
			lines: then.slice(from, to)
		};
	}).sort((a, b) => b.start - a.start).reduce((lines, edit) => [
		...lines.slice(0, edit.start),
		...edit.lines,
		...lines.slice(edit.end)
	], now);
}
function spansIn({ reading }, file, lineCount) {
	const starts = (reading.models.find((model) => model.source.file === file)?.components ?? []).map((component) => ({
		component,
		line: component.location.source.position(component.location.at).line - 1
	})).sort((a, b) => a.line - b.line);
	return new Map(starts.map(({ component, line }, index) => [component, [line, starts[index + 1]?.line ?? lineCount]]));
}
function gapFor(returning, current, former) {
	const order = [...former.keys()].filter(({ type }) => type === returning?.type);
	const present = new Map([...current].filter(([{ type }]) => type === returning?.type).map(([{ name }, span]) => [name, span]));
	const next = order.slice(order.indexOf(returning)).find(({ name }) => present.has(name));
	const line = next ? present.get(next.name)?.[0] : [...present.values()].at(-1)?.[1];
	return line === void 0 ? void 0 : [line, line];
}
function linesIn(release, file) {
	const bytes = bytesOf(release, file);
	return (bytes && (release.content.patched?.[file] ?? [[
		release.content.commit,
		0,
		linesOf(bytes).length
	]]))?.flatMap(([commit, start, end]) => Array.from({ length: end - start }, (_, offset) => [commit, start + offset]));
}
function piecesOf(lines) {
	const pieces = [];
	for (const [commit, index] of lines) {
		const last = pieces.at(-1);
		if (last?.[0] === commit && last[2] === index) last[2]++;
		else pieces.push([
			commit,
			index,
			index + 1
		]);
	}
	return pieces;
}

// src/deploy/rollback/choose-release.ts
async function chooseRollback(fleets, request) {
	const { to, only = [], targets = [] } = request;
	const owned = await ownedNames(fleets, only);
	const chosen = only.length > 0 ? fleets.filter((fleet) => owned.get(fleet)?.length) : to || targets.length > 0 ? fleets : await latestChanged(fleets);
	const choices = /* @__PURE__ */ new Map();
	for (const fleet of chosen.toReversed()) try {
		const choice = await releaseFor(fleet, {
			...request,
			only: owned.get(fleet)
		});
		choices.set(fleet, "outcome" in choice || fleet.mayDeliver ? choice : revertInGit(choice));
	} catch (error) {
		if (!(error instanceof Rejected || error instanceof Unsettled)) throw error;
		choices.set(fleet, refused(messageOf(error)));
	}
	return choices;
}
async function ownedNames(fleets, names) {
	const known = new Map(fleets.map((fleet) => [fleet, new Set(names.length > 0 ? namesIn(fleet.live) : [])]));
	const missing = () => names.find((name) => ![...known.values()].some((set) => set.has(name)));
	for (const [fleet, set] of known) {
		const seen = /* @__PURE__ */ new Set();
		const records = missing() === void 0 ? [] : fleet.history.records;
		for await (const { start } of successes(records)) {
			if (seen.size === seen.add(start.content.digest).size) continue;
			fleet.signal?.throwIfAborted();
			for (const name of namesIn(await fleet.recall(start.content))) set.add(name);
			if (missing() === void 0) break;
		}
	}
	const stray = missing();
	if (stray !== void 0) throw unknownComponent(stray, [...known.values()].flatMap((set) => [...set]));
	return new Map(Array.from(known, ([fleet, set]) => [fleet, names.filter((name) => set.has(name))]));
}
async function releaseFor(fleet, { to, only = [] }) {
	const repeated = interruptedOrRepeated(fleet);
	const isRerun = repeated?.run !== void 0 && repeated.run === fleet.context.run;
	if (repeated && (isRerun || !to && only.length === 0)) {
		const { records, live } = fleet.history;
		if (live && !live.start.resumed && records.indexOf(live) < records.findIndex(({ start }) => start === repeated)) return {
			outcome: "superseded",
			to: repeated.commit,
			reason: "This run has rolled back before, and a later deployment is live."
		};
		const release = await fleet.recall(repeated.content);
		if (release) return {
			...release,
			commit: repeated.commit,
			only: repeated.only
		};
	}
	const stale = await ifStale(fleet);
	if (stale) return stale;
	const version = fleet.nodes[0]?.driver.versions ? /^v(\d+)$/.exec(to ?? "")?.[1] : void 0;
	if (version !== void 0) {
		const [name, second] = only.length > 0 ? only : namesIn(fleet.live);
		if (name === void 0 || second !== void 0) throw new UsageError(`${code(`v${version}`)} is a version of one component. Name it with --only.`);
		return {
			...await partial(fleet, await releaseWithVersion(name, Number(version), fleet), [name]),
			pinned: {
				name,
				version: Number(version)
			}
		};
	}
	if (to) return partial(fleet, await releaseAt(to, fleet), only);
	for await (const release of earlierReleases(fleet)) {
		fleet.signal?.throwIfAborted();
		if (only.length === 0 || differsIn(fleet.live, release, only)) return partial(fleet, release, only);
	}
	throw new Rejected(`The ledger has no earlier deployment${only.length > 0 ? ` in which ${codeList(only)} differs` : ""} to return to. Name a commit with \`--to\`.`);
}
function differsIn(live, earlier, names) {
	return (live ? compareReadings(live.reading, earlier.reading).comparisons : []).some(({ before, after }) => [before, after].some((side) => side && names.includes(side.name)));
}
async function partial(fleet, earlier, only) {
	if (only.length === 0) return earlier;
	const { live } = fleet;
	const release = live && await splice(live, earlier, only, fleet);
	if (release) return {
		...release,
		only
	};
	throw new Rejected(`${codeList(only)} cannot be taken back without other changes in the same file. Name those too, or roll back the whole target.`);
}

// src/commands/rollback.ts
async function rollback(workspace, options, caller) {
	const context = await openContext(workspace, options, caller, { survivesBrokenConfig: options.force });
	return rollOut(context, "rollback", (fleets) => chooseRollback(fleets, options), {
		...options,
		afterwards: (parts) => addRevertCommands(parts, workspace, context, options)
	});
}

export { titleOf as n, GIT_MODES as r, rollback as t };