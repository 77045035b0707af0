import { Ct as codeOf, H as MOST_BYTES, L as unique, P as groupBy, a as renderJson, at as isWithin, dt as code, i as styleOf, it as foldersAbove, j as cached, k as sha256, t as VERSION } from "./start-BN6mBizf.js";
import { $ as OutputMap, F as verdictOn, Kt as renderMermaid, L as Secrets, N as narrowed, Q as idOf, St as chooseTargets, Tt as resolveConfig, X as Graph, Y as isSound, Z as addressOf, _t as fileOf, et as contextOf, gt as componentsOf, nr as textOf, nt as readFiles, q as runChecks, rt as readWhole, tr as scalar, tt as linksByPath } from "./core-BY6_hiwC.js";
import { n as makeStateFolder, t as STATE_FOLDER } from "./state-folder-thQpYxef.js";
import { n as pointersTo, t as pointerFormatOf } from "./footprint-C50z654V.js";
import { n as graphText } from "./graph-DU8SchAQ.js";
import fs from "node:fs";
import path from "node:path";

// src/discovery/cache-folder.ts
function cacheFolder(home) {
	const state = path.join(home, STATE_FOLDER);
	const folder = path.join(state, "cache", "outputs");
	function read(name) {
		return ignoringSystemErrors(() => {
			const file = path.join(folder, name);
			const stat = fs.lstatSync(file, { throwIfNoEntry: false });
			return stat?.isFile() && stat.size <= 0xa00000 ? fs.readFileSync(file, "utf8") : void 0;
		});
	}
	function replace(entries) {
		makeStateFolder(home);
		if (![
			state,
			path.dirname(folder),
			folder
		].every(makeRealFolder)) return;
		const current = /* @__PURE__ */ new Set();
		for (const name of fs.readdirSync(folder)) if (entries.has(name) && read(name) === entries.get(name)) current.add(name);
		else fs.rmSync(path.join(folder, name), {
			recursive: true,
			force: true
		});
		for (const [name, text] of entries) if (!current.has(name)) fs.writeFileSync(path.join(folder, name), text, { flag: "wx" });
	}
	return {
		read,
		replace: (entries) => ignoringSystemErrors(() => replace(entries))
	};
}
function makeRealFolder(folder) {
	ignoringSystemErrors(() => fs.mkdirSync(folder));
	return fs.lstatSync(folder).isDirectory();
}
function ignoringSystemErrors(work) {
	try {
		return work();
	} catch (error) {
		if (codeOf(error) === void 0) throw error;
		return;
	}
}

// src/discovery/opened-files.ts
var OpenedFiles = class {
	files;
	paths;
	opened = /* @__PURE__ */ new Set();
	constructor(files) {
		this.files = files;
		this.paths = files.paths;
	}
	has(path) {
		return this.files.has(path);
	}
	under(folder) {
		return this.files.under(folder);
	}
	isTracked(path) {
		return this.files.isTracked(path);
	}
	submoduleOf(path) {
		return this.files.submoduleOf(path);
	}
	bytes(path) {
		this.opened.add(path);
		return this.files.bytes(path);
	}
	digest(path) {
		return this.files.digest(path);
	}
	text(path) {
		this.opened.add(path);
		return this.files.text(path);
	}
	parse(path, dialect) {
		this.opened.add(path);
		return this.files.parse(path, dialect);
	}
};

// src/discovery/output-index.ts
const MANIFEST = "manifest";
const STAMP_LENGTH = 16;
var OutputIndex = class {
	cache;
	snapshot;
	#setup;
	constructor(cache, snapshot, targets) {
		this.cache = cache;
		this.snapshot = snapshot;
		this.#setup = JSON.stringify([VERSION, targets.map(({ settings }) => settings)]);
	}
	hintFor(path) {
		for (const output of [path, ...foldersAbove(path)]) {
			const file = this.cache.read(entryName(output));
			if (file !== void 0) return file;
		}
	}
	async read() {
		const [seal, body = ""] = this.cache.read(MANIFEST)?.split("\n") ?? [];
		if (seal !== this.#sealOf(body)) return void 0;
		const { pipelines, sources } = JSON.parse(body);
		const unchanged = /* @__PURE__ */ new Set();
		for (const pipeline of pipelines) {
			const paths = pipeline.slice(1);
			if (pipeline[0] === (this.#knownStampOf(paths) ?? await this.#stampOf(paths))) unchanged.add(pipeline[1]);
		}
		return {
			unchanged,
			sources: new Set(sources)
		};
	}
	async write(models, sources) {
		const entries = /* @__PURE__ */ new Map();
		const manifest = {
			pipelines: [],
			sources: unique(sources)
		};
		for (const { source, inputs = [], components } of models) {
			for (const output of components.flatMap(({ provides = [] }) => provides)) entries.set(entryName(output), source.file);
			if (components.some(({ incomplete }) => incomplete)) continue;
			manifest.pipelines.push([
				await this.#stampOf([source.file, ...inputs]),
				source.file,
				...inputs
			]);
		}
		const body = JSON.stringify(manifest);
		this.cache.replace(entries.set(MANIFEST, `${this.#sealOf(body)}\n${body}`));
	}
	#sealOf(body) {
		return sha256(this.#setup + body);
	}
	async #stampOf(paths) {
		return (await Promise.all(paths.map((path) => this.snapshot.digest(path)))).map((digest) => digest?.slice(0, STAMP_LENGTH) ?? "-").join("");
	}
	#knownStampOf(paths) {
		let stamp = "";
		for (const path of paths) {
			const entry = this.snapshot.entries.get(path);
			if (entry && entry.id === void 0) return void 0;
			stamp += entry?.id?.slice(0, STAMP_LENGTH) ?? "-";
		}
		return stamp;
	}
};
function entryName(output) {
	return sha256(output).slice(0, 32);
}

// src/discovery/pipelines.ts
var Pipelines = class {
	targets;
	files;
	index;
	#owners = /* @__PURE__ */ new Map();
	#models = /* @__PURE__ */ new Map();
	#scan;
	constructor(targets, files, index) {
		this.targets = targets;
		this.files = files;
		this.index = index;
		for (const target of targets) {
			const context = contextOf(target, files);
			const owner = {
				target,
				context
			};
			for (const file of context.paths) if (!this.#owners.has(file)) this.#owners.set(file, owner);
		}
	}
	get paths() {
		return [...this.#owners.keys()];
	}
	get footprints() {
		return this.targets[0]?.footprints ?? [];
	}
	has(file) {
		return this.#owners.has(file);
	}
	read(file) {
		const { target, context } = this.#ownerOf(file);
		return cached(this.#models, file, async () => (await readFiles(target, context, [file])).models[0]);
	}
	scan() {
		this.#scan ??= this.#readAll();
		return this.#scan;
	}
	readingsOf(models) {
		const byOwner = groupBy(models, ({ source }) => this.#ownerOf(source.file));
		return Array.from(byOwner, ([owner, own]) => ({
			...owner,
			models: own
		}));
	}
	async #readAll() {
		const models = await Promise.all(this.paths.map((file) => this.read(file)));
		const readings = this.readingsOf(models);
		const graph = new Graph(readings, this.files);
		if (models.length > 0 && isSound(models, graph)) {
			const produced = new Set(graph.edges.map(({ need }) => need.name));
			const needed = [...graph.vertices.keys()].flatMap(({ needs = [] }) => needs.map(({ name }) => name));
			await this.index.write(models, needed.filter((path) => !produced.has(path)));
		}
		return readings;
	}
	#ownerOf(file) {
		return this.#owners.get(file);
	}
};

// src/discovery/producers.ts
var Outputs = class {
	outputs;
	#unreadable;
	constructor(models) {
		const components = models.flatMap((model) => model.components);
		this.outputs = new OutputMap(components, (component) => component.provides ?? []);
		this.#unreadable = models.filter((model) => !model.readable);
	}
	producersOf(path) {
		return {
			components: this.outputs.producersOf(path),
			doubts: this.outputs.covers(path) ? [] : this.#unreadable
		};
	}
};
var ProducerSearch = class {
	pipelines;
	#byFolder;
	#outputsByFile = /* @__PURE__ */ new Map();
	#indexed;
	#everything;
	constructor(pipelines) {
		this.pipelines = pipelines;
		const definitions = pipelines.paths.filter((file) => !pointerFormatOf(file, pipelines.footprints));
		this.#byFolder = groupBy(definitions, (file) => file.slice(0, Math.max(file.lastIndexOf("/"), 0)));
	}
	async find(path) {
		return await this.#walkUp(path) ?? await this.#askIndex(path) ?? await this.#scan(path);
	}
	async #walkUp(path) {
		const pointers = pointersTo(path, this.pipelines.footprints).filter((file) => this.pipelines.has(file));
		const above = [...foldersAbove(path), ""].flatMap((folder) => this.#byFolder.get(folder) ?? []);
		for (const file of [...pointers, ...above]) {
			const candidate = await this.#outputsOf(file);
			if (candidate.outputs.covers(path)) return candidate.producersOf(path);
		}
	}
	async #askIndex(path) {
		if (this.#everything) return void 0;
		this.#indexed ??= this.#readIndex();
		const indexed = await this.#indexed;
		if (!indexed) return void 0;
		const newer = indexed.changed.producersOf(path);
		if (indexed.sources.has(path)) return newer;
		const hint = this.pipelines.index.hintFor(path);
		if (hint === void 0 || !this.pipelines.has(hint) || !indexed.unchanged.has(hint)) return void 0;
		const { outputs } = await this.#outputsOf(hint);
		return outputs.covers(path) ? {
			components: [...outputs.producersOf(path), ...newer.components],
			doubts: []
		} : void 0;
	}
	async #scan(path) {
		this.#everything ??= new Outputs((await this.pipelines.scan()).flatMap((reading) => reading.models));
		return this.#everything.producersOf(path);
	}
	async #readIndex() {
		const state = await this.pipelines.index.read();
		if (!state) return void 0;
		const changed = this.pipelines.paths.filter((file) => !state.unchanged.has(file));
		return {
			...state,
			changed: new Outputs(await Promise.all(changed.map((file) => this.pipelines.read(file))))
		};
	}
	#outputsOf(file) {
		return cached(this.#outputsByFile, file, async () => new Outputs([await this.pipelines.read(file)]));
	}
};

// src/discovery/upstream.ts
async function readUpstream(pipelines, path) {
	const search = new ProducerSearch(pipelines);
	const wanted = /* @__PURE__ */ new Set([path]);
	const found = /* @__PURE__ */ new Set();
	const doubts = /* @__PURE__ */ new Set();
	for (const dep of wanted) {
		const producers = await search.find(dep);
		doubts.add(producers.doubts);
		for (const component of producers.components.filter((producer) => !found.has(producer))) {
			found.add(component);
			for (const need of component.needs ?? []) wanted.add(need.name);
		}
	}
	if (found.size === 0) return void 0;
	const files = /* @__PURE__ */ new Set([...Array.from(found, fileOf), ...[...doubts].flat().map(({ source }) => source.file)]);
	const models = await Promise.all(pipelines.paths.filter((file) => files.has(file)).map((file) => pipelines.read(file)));
	return pipelines.readingsOf(models.map((model) => ({
		...model,
		components: model.components.filter((component) => found.has(component))
	})));
}

// src/plan/graph/reach.ts
function upstreamOf(graph, subject) {
	const producers = subject.path === void 0 ? [] : graph.outputs.producersOf(subject.path);
	const incoming = groupBy(graph.edges, (edge) => edge.to);
	return reachable(producers.length > 0 ? producers : named(graph, subject), (vertex) => incoming.get(vertex)?.map((edge) => edge.from) ?? []);
}
function downstreamOf(graph, subject) {
	const { path } = subject;
	const reads = ({ target, component: { needs = [] } }) => path !== void 0 && linksByPath(target) && needs.some(({ name }) => isWithin(name, path) || isWithin(path, name));
	const readers = [...graph.vertices.values()].filter(reads);
	return reachable(readers.length > 0 ? readers : named(graph, subject), (vertex) => graph.readersOf(vertex).map((edge) => edge.to));
}
function named(graph, { typed, path }) {
	return [...graph.vertices.values()].filter(({ target, component }) => {
		const file = fileOf(component);
		const isCalled = (name) => name === typed || `${file}:${name}` === path;
		if (file === path || isCalled(component.name)) return true;
		return linksByPath(target) ? isCalled(component.name.replace(/@.*/s, "")) : component.provides?.includes(typed);
	});
}
function reachable(start, next) {
	const reached = new Set(start);
	for (const vertex of reached) for (const neighbour of next(vertex)) reached.add(neighbour);
	return Array.from(reached, (vertex) => vertex.component);
}

// src/plan/graph/result.ts
function describeGraph(readings, graph, isShown, policy) {
	const secrets = new Secrets(readings, new Set(readings.flatMap(componentsOf).map(fileOf)), policy);
	const masked = /* @__PURE__ */ new Map();
	const mask = (text) => cached(masked, text, () => textOf(secrets.mask(scalar(text))) ?? "");
	const ids = /* @__PURE__ */ new Map();
	const counts = /* @__PURE__ */ new Map();
	const components = readings.flatMap((reading) => componentsOf(reading).filter(isShown).map((component) => {
		const { location, needs = [], provides = [], frozen, incomplete } = component;
		const address = {
			...addressOf(reading.target, component),
			name: mask(component.name)
		};
		const count = (counts.get(idOf(address)) ?? 0) + 1;
		const id = count === 1 ? idOf(address) : `${idOf(address)}#${count}`;
		counts.set(idOf(address), count);
		ids.set(component, id);
		return {
			id,
			...address,
			line: location.source.position(location.at).line,
			needs: unique(needs.map((need) => mask(need.name))),
			provides: unique(provides.map(mask)),
			frozen: frozen || void 0,
			incomplete: incomplete || void 0
		};
	}));
	const edges = /* @__PURE__ */ new Map();
	for (const edge of graph.edges) {
		const [from, to] = [ids.get(edge.from.component), ids.get(edge.to.component)];
		if (from && to) cached(edges, `${from}\0${to}`, () => ({
			from,
			to,
			links: /* @__PURE__ */ new Set()
		})).links.add(mask(edge.need.name));
	}
	return {
		components,
		edges: Array.from(edges.values(), (edge) => ({
			...edge,
			links: [...edge.links]
		}))
	};
}

// src/commands/graph.ts
async function graph(workspace, snapshot, options = {}) {
	const files = new OpenedFiles(snapshot);
	const { upstream, downstream } = options;
	const sought = upstream !== void 0 && downstream === void 0 ? workspace.relative(upstream) : void 0;
	let config = await resolveConfig(workspace, [files], options, () => sought === void 0);
	const cache = options.cache ?? cacheFolder(path.join(workspace.root, config.home));
	const linked = config.targets.filter(linksByPath);
	const pipelines = new Pipelines(linked, files, new OutputIndex(cache, snapshot, linked));
	if (sought !== void 0) {
		const chosen = pipelines.targets.length > 0 ? chooseTargets(config, options, [snapshot]) : [];
		const readings = chosen.some(linksByPath) ? await readUpstream(pipelines, sought) : void 0;
		if (readings) return report({
			readings,
			graph: new Graph(readings, files),
			notices: []
		}, chosen, config, files);
		const { targets } = await resolveConfig(workspace, [files], options);
		config = {
			...config,
			targets: [...pipelines.targets, ...targets.filter((target) => !linksByPath(target))]
		};
	}
	const chosen = chooseTargets(config, options, [snapshot]);
	const readings = [...await Promise.all(chosen.filter((target) => !linksByPath(target)).map((target) => readWhole(target, files))), ...chosen.some(linksByPath) ? await pipelines.scan() : []];
	const whole = new Graph(readings, files);
	return report({
		readings,
		graph: whole,
		...partAskedFor(whole, workspace, options)
	}, chosen, config, files);
}
function partAskedFor(whole, workspace, options) {
	const answers = [{
		typed: options.upstream,
		follow: upstreamOf,
		verb: "produces"
	}, {
		typed: options.downstream,
		follow: downstreamOf,
		verb: "reads"
	}].flatMap(({ typed, follow, verb }) => {
		if (typed === void 0) return [];
		const components = follow(whole, {
			typed,
			path: workspace.relative(typed)
		});
		return [{
			components,
			notices: components.length > 0 ? [] : [`Nothing ${verb} ${code(typed)}, and nothing that links has that name.`]
		}];
	});
	return {
		shown: answers.length > 0 ? new Set(answers.flatMap((answer) => answer.components)) : void 0,
		notices: answers.flatMap((answer) => answer.notices)
	};
}
async function report(view, chosen, { policy }, files) {
	const isShown = (component) => !component.implicit && (view.shown?.has(component) ?? true);
	const readings = view.readings.filter((reading) => chosen.includes(reading.target));
	const relevant = readings.flatMap(({ models }) => models).filter((model) => !model.readable || model.components.some(isShown));
	const counted = new Set(relevant.flatMap(({ source, inputs = [] }) => [source.file, ...inputs]));
	const checkedTargets = (await runChecks(readings, view.graph)).map((checked) => view.shown ? narrowed(checked, (finding) => counted.has(finding.file)) : checked);
	const { ok, findings, rules } = verdictOn(checkedTargets, policy);
	return {
		schemaVersion: 1,
		command: "graph",
		ok,
		...describeGraph(readings, view.graph, isShown, policy),
		findings,
		rules,
		notices: view.notices,
		stats: { filesParsed: files.opened.size }
	};
}

// src/report/graph.ts
async function renderGraph(report, format, colour, manual) {
	if (format === "json") return renderJson(report);
	if (format === "mermaid") return renderMermaid(diagramOf(report));
	if (format === "markdown") return (await import("./graph-C37B4v-4.js")).graphMarkdown(report, diagramOf(report), manual);
	return graphText(report, styleOf(colour));
}
function diagramOf({ components, edges }) {
	const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
	return {
		nodes: components.filter(({ id, type }) => type !== "section" || linked.has(id)),
		edges
	};
}

export { graph as n, renderGraph as t };