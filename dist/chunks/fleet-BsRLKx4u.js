import path from "node:path";
import { kt as select, lr as sameRuntimeAs } from "./core-BY6_hiwC.js";
import { L as unique, M as compareText, R as uniqueBy, St as UsageError, dt as code, it as foldersAbove, j as cached, k as sha256, rt as folderOf, st as relativeTo } from "./start-BN6mBizf.js";
import { t as Command } from "./commands-Bpp5C0wv.js";
import { n as freezeOn, r as frozenNames } from "./deploy-context-BXWniYPb.js";
import { c as wentLive, n as isIdle, r as isUnsettled } from "./ledger-DOXA5MQk.js";
import { i as publishedPath } from "./release-3Q7X4iWz.js";
import { t as endpointsOf } from "./endpoint-9cOxdMjb.js";
import { t as FleetNode } from "./node-CMJ49ZtZ.js";
import { r as DRAFT } from "./variables-BoqLyAmB.js";
import { t as STATE_FOLDER } from "./state-folder-thQpYxef.js";
import { i as recallRelease } from "./release-CbtQ0J_0.js";

// src/deploy/ledger/history.ts
const MOST_UNPROVEN_CONTENTS = 10;
const MOST_UNPROVEN_RECORDS = 20;
async function historyOf(records) {
	const unsettled = [];
	let isDoubted = false;
	for (const record of records) {
		const ending = await record.ending();
		if (wentLive(ending)) return {
			records,
			live: record,
			unsettled,
			isProven: !isDoubted && ending?.verified
		};
		if (isUnsettled(ending)) unsettled.push(record);
		isDoubted ||= isUnsettled(ending) || ending?.outcome === "restored" && !ending.verified;
	}
	return {
		records,
		unsettled
	};
}
function presentStarts({ live, unsettled }) {
	return [live ?? [], unsettled].flat().map(({ start }) => start);
}
async function undoneUnproven({ records, live, unsettled }) {
	const starts = [];
	for (const record of records) {
		if (unsettled.includes(record) || isIdle(record) && record !== live) continue;
		const ending = await record.ending();
		if (ending?.verified || wentLive(ending) && record.start.content.digest !== live?.start.content.digest) break;
		if (ending?.outcome === "restored" || isUnsettled(ending)) starts.push(record.start);
	}
	return starts;
}
async function conclusiveHistory(latest, { nodes, canProve }) {
	const { live, unsettled, isProven } = await historyOf(latest);
	if (!live || unsettled.length > 0) return void 0;
	const records = latest.slice(0, latest.indexOf(live) + 1);
	return live.start.action === "deploy" && !live.start.keepsHolds && records.every(({ start }) => start.formerly === void 0) && nodes.every((node) => node.isIn(live.start)) && (!canProve || (await live.ending())?.verified) ? {
		records,
		live,
		unsettled,
		isProven
	} : void 0;
}
async function readRecords(ledger, scope, known = []) {
	const names = [...known, scope.target];
	let records = await ledger.read(scope);
	for (const { start } of records) {
		if (start.formerly === void 0 || names.includes(start.formerly)) continue;
		const earlier = await readRecords(ledger, {
			...scope,
			target: start.formerly
		}, names);
		names.push(start.formerly);
		records = merged(records, earlier.filter((record) => record.start.time <= start.time));
	}
	return records;
}
function merged(...lists) {
	return uniqueBy(lists.flat(), ({ id }) => id).sort((a, b) => compareText(b.start.time, a.start.time));
}
async function unprovenSince({ records, live }, nodes) {
	const starts = [];
	let waiting = nodes.filter((node) => records.some(({ start }) => node.isIn(start)));
	let wasEverProven = false;
	for (const record of records) {
		const { start } = record;
		if (new Set(starts.map(({ content }) => content.digest)).size === MOST_UNPROVEN_CONTENTS || starts.length === MOST_UNPROVEN_RECORDS) return {
			starts,
			wasEverProven: true
		};
		if (wasEverProven && waiting.length === 0) break;
		if (wasEverProven && !waiting.some((node) => node.isIn(start)) || isIdle(record) && record !== live) continue;
		const ending = await record.ending();
		if (ending?.outcome === "refused" || ending?.outcome === "restored" && ending.verified) continue;
		starts.push(start);
		if (!wentLive(ending) || !ending?.verified) continue;
		wasEverProven = true;
		waiting = waiting.filter((node) => !node.isIn(start));
	}
	return {
		starts,
		wasEverProven
	};
}
async function holdingRollbacks(records) {
	const rollbacks = [];
	for (const record of records) {
		const { start } = record;
		if (start.action === "deploy" ? start.keepsHolds : !start.replaced) continue;
		const ending = await record.ending();
		if (start.action === "deploy" && wentLive(ending)) break;
		if (start.action === "rollback" && (wentLive(ending) || isUnsettled(ending))) rollbacks.push(start);
	}
	return rollbacks;
}
async function pastDeployment(record, { live }) {
	const { target, environment, action, commit, only, actor, time } = record.start;
	const { outcome = "unfinished", verified = false } = await record.ending() ?? {};
	return {
		id: record.id,
		target,
		environment,
		action,
		commit,
		only: only && [...only],
		actor,
		time,
		outcome,
		verified,
		live: record === live
	};
}

// src/deploy/ledger/renames.ts
const NO_INHERITANCE = {
	gone: [],
	retired: [],
	releases: [],
	live: [],
	survivors: /* @__PURE__ */ new Map()
};
async function inheritanceOf({ target, history, nodes, recall }, context) {
	const { config, files, ledger, environment } = context;
	const since = history.live?.start.time ?? "";
	const known = new Set(config.targets.map(({ name }) => name));
	const adopted = new Set(history.records.map(({ start }) => `${start.target} ${start.time}`));
	const isCandidate = (start) => !known.has(start.target) && start.time > since && !adopted.has(`${start.target} ${start.time}`) && nodes.some((node) => node.isIn(start));
	const latest = await context.recentRecords();
	const recent = (latest.some(({ start }) => start.time <= since) ? latest : await ledger.search({
		environment,
		since
	})).map(({ start }) => start);
	const wasRenamed = ({ target: name, time }) => recent.some((later) => later.formerly === name && later.time >= time);
	const names = unique(recent.flatMap((start) => isCandidate(start) && !wasRenamed(start) ? start.target : []));
	if (names.length === 0) return NO_INHERITANCE;
	const own = new Set(select(files, target.files));
	const published = new Set([...own].map((file) => relativeTo(target.root, file)));
	const deployed = new Set(config.targets.flatMap((other) => other.deploy ? select(files, other.files) : []));
	const predecessors = [];
	let lost;
	for (const name of names) {
		const history = await historyOf(await readRecords(ledger, {
			target: name,
			environment
		}));
		const { records, live } = history;
		const contents = presentStarts(history).map(({ content }) => content);
		const recalled = await Promise.all(contents.map(recall));
		lost ??= contents.find((_, index) => !recalled[index])?.commit;
		const releases = recalled.filter((release) => release !== void 0);
		const had = releases.flatMap((release) => release.reading.context.paths.map((file) => ({
			file,
			path: publishedPath(release, file)
		})));
		const overlaps = had.some(({ file, path }) => own.has(file) || published.has(path));
		const survivors = had.filter(({ file, path }) => files.has(file) && !own.has(file) && !published.has(path));
		if (!overlaps && had.some(({ file }) => deployed.has(file))) continue;
		if (overlaps || nodes.some((node) => node.hasAddress)) predecessors.push({
			name,
			records,
			releases,
			live: live && recalled[0],
			survivors,
			overlaps
		});
	}
	const [only, second] = predecessors.filter(({ survivors, overlaps }) => survivors.length === 0 && (overlaps || !history.live));
	return {
		gone: names,
		lost,
		retired: predecessors.map(({ name }) => name),
		releases: predecessors.flatMap(({ releases }) => releases),
		live: predecessors.flatMap(({ live }) => live ?? []),
		survivors: new Map(predecessors.flatMap(({ name, survivors }) => survivors.map(({ path }) => [path, name]))),
		renamed: only && !second && !ranBeside(history, only.records) ? {
			from: only.name,
			history: await historyOf(merged(history.records, only.records))
		} : void 0
	};
}
function ranBeside({ live }, records) {
	return live !== void 0 && !records.some(({ id }) => id === live.id);
}

// src/deploy/publish/manifest.ts
const FORMAT = 1;
var Store = class {
	#name;
	#places;
	#disk;
	constructor(folder, { home, keepsHome, env, host }) {
		const state = env.XDG_STATE_HOME ?? (env.HOME && path.join(env.HOME, ".local", "state"));
		const beside = path.join(path.dirname(folder), `.${path.basename(folder)}${STATE_FOLDER}`);
		this.#places = keepsHome ? [path.join(home, STATE_FOLDER)] : [beside, ...state ? [path.join(state, "pipegate")] : []];
		this.#name = path.join("published", `${sha256(folder).slice(0, 16)}.json`);
		this.#disk = host.disk;
	}
	get path() {
		return this.#places.find((place) => this.#disk.isFolder(path.join(place, "published"))) ?? this.#places[0];
	}
	read() {
		const file = path.join(this.path, this.#name);
		const bytes = this.#disk.read(file)?.bytes;
		if (!bytes) return {
			files: /* @__PURE__ */ new Map(),
			folders: /* @__PURE__ */ new Set()
		};
		const stored = parseJson(bytes.toString());
		if (stored?.formatVersion === FORMAT && Array.isArray(stored.files) && Array.isArray(stored.folders)) return {
			files: new Map(stored.files),
			folders: new Set(stored.folders)
		};
		throw new UsageError(`${code(file)} says whose each published file is, and is damaged or of a later format. Mend it, or upgrade pipegate.`);
	}
	update(change) {
		const manifest = this.read();
		const before = textOf(manifest);
		change(manifest);
		if (textOf(manifest) !== before) this.#disk.write(path.join(this.open(), this.#name), { bytes: Buffer.from(textOf(manifest)) });
	}
	save(copy, bytes) {
		const file = path.join(this.open(), copy);
		this.#disk.makeFolder(path.dirname(file), 448);
		this.#disk.write(file, {
			bytes,
			mode: 384
		}, { inPlace: true });
	}
	load({ copy, link, mode, uid, gid }) {
		const bytes = copy === void 0 ? void 0 : this.#disk.read(path.join(this.path, copy))?.bytes;
		return copy === void 0 || bytes ? {
			bytes,
			link,
			mode,
			uid,
			gid
		} : void 0;
	}
	open() {
		if (this.#disk.isFolder(path.join(this.path, "published"))) return this.path;
		let failure;
		for (const place of this.#places) try {
			this.#disk.makeFolder(path.join(place, "published"));
			this.#disk.write(path.join(place, ".gitignore"), { bytes: Buffer.from("*\n") }, { inPlace: true });
			return place;
		} catch (error) {
			failure ??= error;
		}
		throw failure;
	}
};
function textOf({ files, folders }) {
	return JSON.stringify({
		formatVersion: FORMAT,
		files: [...files],
		folders: [...folders]
	});
}
function parseJson(text) {
	try {
		return JSON.parse(text);
	} catch {
		return;
	}
}

// src/deploy/publish/folder.ts
var Folder = class {
	path;
	inPlace;
	store;
	#disk;
	constructor(path, inPlace, context) {
		this.path = path;
		this.inPlace = inPlace;
		this.store = new Store(path, context);
		this.#disk = context.host.disk;
	}
	read(name) {
		return this.#disk.read(this.#pathOf(name));
	}
	claim(steps) {
		const folders = steps.flatMap(({ name, file }) => file ? [...foldersAbove(name)] : []);
		this.store.update((manifest) => {
			for (const { name, entry } of steps) if (entry?.owner !== void 0) manifest.files.set(name, entry);
			for (const folder of unique(folders)) if (!this.#disk.isFolder(this.#pathOf(folder))) manifest.folders.add(folder);
		});
	}
	apply(steps, again) {
		this.claim(steps);
		const written = steps.flatMap(({ name, file }) => file ? [{
			name,
			file
		}] : []);
		const removed = steps.flatMap(({ name, file }) => file === null ? name : []);
		const [files, folders] = [new Set(written.map(({ name }) => name)), new Set(written.flatMap(({ name }) => [...foldersAbove(name)]))];
		for (const folder of unique(steps.map(({ name }) => folderOf(name)))) this.#disk.remove(this.#pathOf(`${folder}/${DRAFT}`));
		const isInTheWay = (name) => [name, ...foldersAbove(name)].some((above) => files.has(above));
		for (const name of removed.filter((old) => folders.has(old) || isInTheWay(old))) this.#remove(name, isInTheWay);
		for (const { name, file } of written) {
			if (!(again && this.inPlace) && isAlready(this.read(name), file)) continue;
			this.#disk.makeFolder(path.dirname(this.#pathOf(name)));
			this.#disk.write(this.#pathOf(name), file, {
				inPlace: this.inPlace,
				scratch: this.store.open()
			});
		}
		this.store.update((manifest) => {
			for (const name of removed) this.#remove(name, (folder) => manifest.folders.has(folder));
			for (const folder of manifest.folders) if (!this.#disk.isFolder(this.#pathOf(folder))) manifest.folders.delete(folder);
			record(manifest, steps);
		});
	}
	abandon(undo) {
		this.store.update((manifest) => record(manifest, undo));
	}
	#remove(name, mayGo) {
		this.#disk.remove(this.#pathOf(name));
		for (const folder of foldersAbove(name)) if (!mayGo(folder) || !this.#disk.removeFolder(this.#pathOf(folder))) break;
	}
	#pathOf(name) {
		return path.join(this.path, name);
	}
};
function record({ files }, steps) {
	for (const { name, entry } of steps) if (entry) files.set(name, entry);
	else files.delete(name);
}
function isAlready(found, { bytes, link, mode = found?.mode }) {
	return found !== void 0 && found.link === link && found.mode === mode && (bytes ? found.bytes?.equals(bytes) === true : !found.bytes);
}

// src/deploy/fleet.ts
var Fleet = class Fleet {
	target;
	context;
	nodes = [];
	notes = [];
	folder;
	publish;
	history = {
		records: [],
		unsettled: []
	};
	inheritance = NO_INHERITANCE;
	live;
	signal;
	timeout;
	#releases = /* @__PURE__ */ new Map();
	constructor(target, context) {
		this.target = target;
		this.context = context;
		this.signal = context.signal;
		this.timeout = target.deploy.timeout;
	}
	static async connect(target, context, { isReadOnly = false } = {}) {
		const { variables } = context;
		const { publish } = target.deploy;
		const fleet = new Fleet(target, context);
		let place = "";
		if (publish && "command" in publish) {
			place = publish.command.join(" ");
			if (!isReadOnly && !publish.perNode) fleet.publish = new Command(publish.command, target, context, fleet);
		} else if (publish) {
			place = (isReadOnly ? variables.tryExpand(publish.directory) : variables.expand(publish.directory)) ?? "";
			if (place) fleet.folder = new Folder(path.resolve(context.home, place), publish.inPlace, context);
		}
		const endpoints = await endpointsOf(target, context);
		for (const endpoint of endpoints.length > 0 ? endpoints : [void 0]) fleet.nodes.push(await FleetNode.connect(fleet, endpoint, place, isReadOnly));
		return fleet;
	}
	async readHistory({ isWhole = false } = {}) {
		const { target, context, nodes } = this;
		const history = (isWhole ? void 0 : await this.#recentHistory()) ?? await historyOf(await readRecords(context.ledger, {
			target: target.name,
			environment: context.environment
		}));
		this.inheritance = await inheritanceOf({
			target,
			history,
			nodes,
			recall: (content) => this.recall(content)
		}, context);
		this.history = this.inheritance.renamed?.history ?? history;
		const start = this.history.live?.start;
		const live = start && await this.recall(start.content);
		if (start && !live) this.note(`The live commit ${code(start.content.commit.slice(0, 7))} is not in this repository any more.`);
		this.live = live && {
			...live,
			sameIn: [start.commit]
		};
		return this;
	}
	async #recentHistory() {
		const { target, context } = this;
		const isListed = (name) => context.config.targets.some((other) => other.name === name);
		if (!frozenNames(await context.freezes()).every(isListed)) return void 0;
		const latest = (await context.recentRecords()).filter(({ start }) => start.target === target.name);
		return conclusiveHistory(latest, this);
	}
	async lostCommit() {
		for (const { content } of presentStarts(this.history)) if (!await this.recall(content)) return content.commit;
		return this.inheritance.lost;
	}
	async freeze(freezes = this.context.freezes()) {
		const { target, history, inheritance } = this;
		const names = [
			target.name,
			...history.records.map(({ start }) => start.target),
			...inheritance.retired
		];
		return freezeOn(await freezes, names);
	}
	recall(content) {
		return cached(this.#releases, JSON.stringify(content), () => recallRelease(this.target, content, this.context.commits));
	}
	async others() {
		const { ledger, environment, config, commits } = this.context;
		const others = [];
		for (const other of sameRuntimeAs(this.target, config.targets)) {
			const history = await historyOf(await readRecords(ledger, {
				target: other.name,
				environment
			}));
			for (const { content } of presentStarts(history)) {
				const release = await recallRelease(other, content, commits);
				if (release) others.push({
					target: other.name,
					release
				});
			}
		}
		return others;
	}
	get place() {
		const [node] = this.nodes;
		const settings = [
			this.publish,
			node?.publish,
			...node?.commands ?? []
		].flatMap((command) => command?.settings ?? []);
		return settings.length > 0 ? sha256(settings.join("\0")).slice(0, 12) : void 0;
	}
	get canProve() {
		return this.nodes.some(({ driver }) => driver.observe && !driver.countsOnly);
	}
	get mayDeliver() {
		const { runtime, deploy } = this.target;
		return deploy.publish !== void 0 || runtime.delivery(deploy.settings) !== "disk";
	}
	note(text) {
		const redacted = this.context.variables.redact(text);
		if (!this.notes.includes(redacted)) this.notes.push(redacted);
	}
	progress(text) {
		this.context.progress?.(this.context.variables.redact(`${this.target.name}: ${text}`));
	}
	now() {
		return this.context.host.now();
	}
	sleep(milliseconds) {
		return this.context.host.sleep(milliseconds, this.signal);
	}
};

export { pastDeployment as a, undoneUnproven as c, holdingRollbacks as i, unprovenSince as l, conclusiveHistory as n, presentStarts as o, historyOf as r, readRecords as s, Fleet as t };