import { Et as messageOf, N as fieldOf, _t as listOf, dt as code, ft as codeList, k as sha256, vt as plural } from "./start-BN6mBizf.js";
import { a as Unsettled, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { n as millisecondsOf } from "./duration-CL-P65K0.js";
import { _t as fileOf, gt as componentsOf } from "./core-BY6_hiwC.js";
import { i as publishedPath, n as bytesOf } from "./release-3Q7X4iWz.js";
import { t as aliasOf } from "./names-BHTCFvMH.js";
import { r as errorIn, t as Server } from "./server-BmX5y2iO.js";

// src/systems/constellation/deploy/pipelines.ts
const NESTED = "A restart loses a pipeline in a subfolder unless the loader is `recursive` (`CONSTELLATION_PIPELINE_RECURSIVE=true`).";
function pipelinesOf(release) {
	if (!release) return /* @__PURE__ */ new Map();
	const { reading } = release;
	return new Map(componentsOf(reading).map((component) => {
		const [name, file] = [component.name, fileOf(component)];
		const bytes = bytesOf(release, file) ?? "";
		const isNamed = aliasOf(file, reading.context) !== void 0;
		const { inputs } = component.detail;
		return [name, {
			name,
			isNamed,
			file: publishedPath(release, file),
			source: bytes.toString(),
			hash: sha256(bytes),
			inputs
		}];
	}));
}
function imageOf({ name, isNamed, hash }, store) {
	return isNamed ? store.byName.get(name) : store.bySource.get(hash);
}
function isLive(pipeline, store) {
	return imageOf(pipeline, store)?.syntacticHash === pipeline.hash;
}

// src/systems/constellation/deploy/pending.ts
async function backlogOf(server, transition, attempt) {
	const { purpose, from, to, everything } = transition;
	const { pinned } = to;
	const store = await server.store();
	const wanted = [...pipelinesOf(to).values()];
	const canaries = await canariesOf(server, wanted.filter((pipeline) => everything || !isLive(pipeline, store)));
	const damaged = everything || attempt > 1 ? await damagedOf(server, wanted, store) : [];
	const unsound = /* @__PURE__ */ new Set([...canaries.keys(), ...damaged]);
	const lacking = wanted.filter((pipeline) => !isLive(pipeline, store) || unsound.has(pipeline.name) || pipeline.name === pinned?.name && attempt === 1);
	const isForced = purpose === "deploy" && from?.content.digest === to.content.digest && everything && attempt === 1;
	const isNew = ({ name }) => Number(!store.byName.has(name));
	return {
		store,
		pending: (isForced && lacking.length === 0 ? wanted : lacking).toSorted((a, b) => isNew(a) - isNew(b)),
		canaries,
		damaged,
		earlier: pipelinesOf(from)
	};
}
async function canariesOf(server, pipelines) {
	const canaries = /* @__PURE__ */ new Map();
	for (const { name, isNamed } of pipelines) {
		const canary = isNamed ? await server.canary(name) : void 0;
		if (canary) canaries.set(name, canary);
	}
	return canaries;
}
async function damagedOf(server, pipelines, store) {
	const damaged = [];
	for (const { name, inputs } of pipelines.filter((pipeline) => pipeline.isNamed && isLive(pipeline, store))) if ((await server.inputs(name)).some((input) => !inputs.has(input))) damaged.push(name);
	return damaged;
}

// src/systems/constellation/deploy/proof.ts
async function observe(server, release, outgoing, isPublished) {
	const pipelines = [...pipelinesOf(release).values()];
	const canaries = [...(await canariesOf(server, pipelines)).keys()];
	const store = await server.store();
	const damaged = await damagedOf(server, pipelines, store);
	const sources = Array.from(store.byName, ([name, { syntacticHash }]) => `${name} ${syntacticHash}`).sort();
	const fingerprint = JSON.stringify([
		canaries,
		damaged,
		sources
	]);
	const names = new Set(pipelines.map(({ name }) => name));
	const retained = outgoing.flatMap((old) => [...pipelinesOf(old).values()]).filter(({ name, isNamed }) => isNamed && !names.has(name) && store.byName.has(name)).map(({ file }) => file);
	const differing = pipelines.filter((pipeline) => !isLive(pipeline, store));
	const absent = differing.filter((pipeline) => !imageOf(pipeline, store));
	const sentences = [
		["It does not have", absent.map(({ name }) => name)],
		["It has other source for", differing.filter((pipeline) => imageOf(pipeline, store)).map(({ name }) => name)],
		["A canary splits the traffic of", canaries],
		["Since a restart, its persistent store has only a part of", damaged]
	].flatMap(([fault, names]) => names.length > 0 ? [`${fault} ${codeList(names)}.`] : []);
	if (isPublished && absent.length > 0 && absent.every(({ file }) => file.includes("/"))) sentences.push(NESTED);
	if (sentences.length > 0) return {
		difference: sentences.join(" "),
		fingerprint,
		retained
	};
	const versions = [];
	for (const { name } of pipelines.filter(({ isNamed }) => isNamed)) {
		const version = liveVersion(await server.versions(name), store.byName.get(name)?.structuralHash);
		if (version) versions.push([name, {
			version: version.version,
			id: idOf(version)
		}]);
	}
	return {
		fingerprint,
		retained,
		versions: Object.fromEntries(versions)
	};
}
async function historyOf(server, name) {
	const versions = await server.versions(name);
	if (versions.length === 0) return [];
	const store = await server.store();
	const live = liveVersion(versions, store.byName.get(name)?.structuralHash);
	const newest = new Map(versions.toReversed().map((version) => [version.structuralHash, version]));
	return versions.map((version) => ({
		version: version.version,
		id: idOf(version),
		active: version === live,
		time: version.createdAt,
		sha256: newest.get(version.structuralHash) === version ? store.sourceOf(version) : void 0
	}));
}
function liveVersion(versions, runningHash) {
	const running = versions.filter(({ structuralHash }) => structuralHash === runningHash);
	return running.find(({ active }) => active) ?? running[0];
}
function idOf({ structuralHash, createdAt = "" }) {
	return `${structuralHash.slice(0, 12)}@${createdAt}`;
}

// src/systems/constellation/deploy/canaries.ts
var Canaries = class {
	server;
	connection;
	#involved = /* @__PURE__ */ new Set();
	constructor(server, connection) {
		this.server = server;
		this.connection = connection;
	}
	candidates({ pending, store, earlier }) {
		const isOnTrial = (pipeline) => pipeline.isNamed && store.byName.has(pipeline.name) && !isLive(pipeline, store) && earlier.get(pipeline.name)?.hash !== pipeline.hash;
		return this.connection.settings.canary ? pending.filter(isOnTrial) : [];
	}
	async baselineFor({ name }, { store, earlier }) {
		const [newest] = await this.server.versions(name);
		if (newest?.structuralHash === store.byName.get(name)?.structuralHash) return void 0;
		const live = earlier.get(name);
		if (live && isLive(live, store)) return live;
		throw new Rejected(`A canary of ${code(name)} would send most traffic to a version that is not live, and the live one is from no recorded deployment. Reload the live source on the server, or deploy once without \`canary\`.`);
	}
	async run(pipelines, found) {
		const { canary: settings } = this.connection.settings;
		if (!settings) return [...pipelines];
		const unchanged = [];
		const watches = /* @__PURE__ */ new Set();
		for (const pipeline of pipelines) if (await this.#start(pipeline, found, settings)) watches.add({
			pipeline,
			since: this.connection.now()
		});
		else unchanged.push(pipeline);
		while (watches.size > 0) {
			for (const watch of watches) if (await this.#isPromoted(watch, settings)) watches.delete(watch);
			if (watches.size > 0) await this.connection.sleep(this.connection.deploy.interval);
		}
		return unchanged;
	}
	async end(name) {
		this.#involved.add(name);
		await this.server.steerCanary(name, "rollback");
	}
	async markLiveVersions() {
		if (this.#involved.size === 0) return;
		const { byName } = await this.server.store();
		for (const name of this.#involved) {
			const live = liveVersion(await this.server.versions(name), byName.get(name)?.structuralHash);
			if (live && !live.active) await this.server.activate(name, live.version);
		}
	}
	async #start(pipeline, found, settings) {
		const { name, source, hash } = pipeline;
		const { store, canaries } = found;
		this.#involved.add(name);
		const running = canaries.get(name);
		const isAgainstLive = running?.oldVersion.structuralHash === store.byName.get(name)?.structuralHash;
		if (running && isAgainstLive && store.sourceOf(running.newVersion) === hash) return true;
		if (running) await this.end(name);
		const baseline = await this.baselineFor(pipeline, found);
		if (baseline) (await this.server.compile(baseline.source, name)).orThrow();
		const { json } = (await this.server.reload(name, {
			source,
			canary: requestOf(settings)
		})).orThrow();
		if (fieldOf(json, "changed") === false) return false;
		if (!fieldOf(json, "canary")) throw new Rejected(`The server started no canary for ${code(name)}. Remove \`canary\`.`);
		return true;
	}
	async #isPromoted(watch, settings) {
		const { connection } = this;
		const { name } = watch.pipeline;
		const canary = await this.server.canary(name);
		if (!canary) {
			await this.#requireLive(watch);
			return true;
		}
		if (canary.currentStep !== watch.last?.currentStep) {
			watch.since = connection.now();
			connection.progress(`the canary of ${name} gets ${percent(canary)} of requests for ${settings.window} or more`);
		}
		watch.last = canary;
		if (connection.now() - watch.since < millisecondsOf(settings.window) + connection.deploy.timeout) return false;
		if (settings["when-idle"] === "roll-back" || !isHealthy(canary, settings)) throw new Rejected(`The canary of ${code(name)} got too few requests for a verdict. ${recordOf(canary)}`);
		connection.note(`The canary of ${code(name)} was promoted with too few requests for a verdict, as \`when-idle\` allows.`);
		await this.server.steerCanary(name, "promote");
		return false;
	}
	async #requireLive({ pipeline, last }) {
		if (isLive(pipeline, await this.server.store())) return;
		await this.connection.sleep(this.connection.deploy.interval);
		if (isLive(pipeline, await this.server.store())) return;
		throw new Rejected(`The canary of ${code(pipeline.name)} was rolled back.${last ? ` ${recordOf(last)}` : ""}`);
	}
};
function requestOf(settings) {
	const latency = settings["latency-threshold"];
	return {
		initialWeight: settings["initial-weight"],
		promotionSteps: [settings["initial-weight"], ...settings.steps],
		observationWindow: `${Math.ceil(millisecondsOf(settings.window))}ms`,
		errorThreshold: settings["error-threshold"],
		latencyThresholdMs: latency && Math.ceil(millisecondsOf(latency)),
		minRequests: settings["min-requests"],
		autoPromote: true
	};
}
function isHealthy({ metrics }, settings) {
	const { requests = 0, failures = 0, p99LatencyMs = 0 } = metrics?.newVersion ?? {};
	const latency = settings["latency-threshold"];
	return failures <= requests * settings["error-threshold"] && (!latency || p99LatencyMs <= millisecondsOf(latency));
}
function percent({ currentWeight }) {
	return `${Number((currentWeight * 100).toFixed(2))}%`;
}
function recordOf(canary) {
	const { requests = 0, failures = 0 } = canary.metrics?.newVersion ?? {};
	return `When last seen, at ${percent(canary)} of traffic, ${failures} of its ${plural(requests, "request")} had failed.`;
}

// src/systems/constellation/deploy/install.ts
const STRUCTURAL = [
	"steps.call",
	"outputs.from",
	"inputs.type"
];
async function install(server, connection, pipeline, transition, found) {
	const { name, source, isNamed } = pipeline;
	if (!isNamed) {
		(await server.compile(source)).orThrow();
		return;
	}
	if (transition.purpose !== "deploy" && await activateEarlier(server, pipeline, transition, found)) return;
	let readsFile = connection.deploy.publish !== void 0 && transition.purpose === "deploy";
	let answer = await server.reload(name, readsFile ? {} : { source });
	if (readsFile && errorIn(answer) === "NoSource") {
		const condition = pipeline.file.includes("/") ? ` ${NESTED}` : "";
		connection.note(`The server has no file for ${code(name)} until it restarts, so the source was sent instead.${condition}`);
		readsFile = false;
		answer = await server.reload(name, { source });
	}
	if (readsFile && errorIn(answer) === "CompilationError") throw new Unsettled(`${staleFile(name)} ${answer}`);
	if (errorIn(answer) !== "VersioningNotEnabled" && fieldOf(answer.orThrow().json, "changed") !== false) return;
	if (readsFile && isRestructured(pipeline, transition, found)) throw new Unsettled(staleFile(name));
	(await server.compile(source, name)).orThrow();
}
function staleFile(name) {
	return `The server's file for ${code(name)} is not the published one.`;
}
async function activateEarlier(server, { name, hash }, { to: { pinned } }, { store, damaged }) {
	if (damaged.includes(name)) return false;
	const versions = (await server.versions(name)).filter((version) => store.sourceOf(version) === hash);
	const chosen = versions.find(({ version }) => name === pinned?.name && version === pinned.version) ?? versions[0];
	return chosen !== void 0 && server.activate(name, chosen.version);
}
function isRestructured({ name }, { changes }, { store, earlier }) {
	if (earlier.get(name)?.hash !== store.byName.get(name)?.syntacticHash) return false;
	const { fields = [] } = changes.find(({ after }) => after?.name === name) ?? {};
	return fields.some(({ path: [list, , key] }) => list !== "imports" && (!key || STRUCTURAL.includes(`${list}.${key}`)));
}

// src/systems/constellation/deploy/save.ts
function imagesOf(pipelines, store) {
	return [...pipelines].flatMap((pipeline) => {
		const image = pipeline.isNamed && store.byName.get(pipeline.name);
		return image ? {
			...pipeline,
			image
		} : [];
	});
}
function takenOver({ pending, earlier, store }) {
	return imagesOf(pending, store).filter(({ name }) => !earlier.has(name));
}
async function refuseWithoutWayBack(server, saved) {
	const unversioned = [];
	for (const one of saved) if (!liveVersion(await server.versions(one.name), one.image.structuralHash)) unversioned.push(one);
	const [first] = unversioned;
	if (!first) return;
	const answer = await server.point(first.name, first.image.structuralHash);
	if (answer.status === 403) {
		const names = codeList(unversioned.map(({ name }) => name));
		throw new Rejected(`The server has no version of what ${names} ran so far, so only an Admin key could put that back if this deploy failed. Use one for this deploy; later ones need none.`);
	}
	answer.orThrow();
}
async function save(server, canaries, to) {
	const saved = imagesOf(pipelinesOf(to).values(), await server.store());
	return () => putBack(server, canaries, saved);
}
async function putBack(server, canaries, saved) {
	for (const name of (await canariesOf(server, saved)).keys()) await canaries.end(name);
	const during = await server.store();
	for (const { name, image: { structuralHash } } of saved) {
		if (during.byName.get(name)?.structuralHash === structuralHash) continue;
		const version = liveVersion(await server.versions(name), structuralHash);
		if (!version || !await server.activate(name, version.version)) (await server.point(name, structuralHash)).orThrow();
	}
	await canaries.markLiveVersions();
	const after = await server.store();
	const lost = saved.filter(({ name, image }) => after.byName.get(name)?.syntacticHash !== image.syntacticHash);
	if (lost.length > 0) throw new Rejected(`The server no longer has what ${codeList(lost.map(({ name }) => name))} ran before.`);
}

// src/systems/constellation/deploy/preflight.ts
const MOST_REFUSALS_QUOTED = 5;
const OTHER_STRUCTURE = "\nin pipegate-preflight: Int\n";
async function preflight(server, canaries, connection, transition) {
	const found = await backlogOf(server, transition, 1);
	if (transition.purpose === "deploy") {
		refuseOthersCanaries(found, transition);
		for (const pipeline of canaries.candidates(found)) await canaries.baselineFor(pipeline, found);
		await refuseWithoutWayBack(server, takenOver(found));
	}
	const refusals = [];
	const leftBehind = /* @__PURE__ */ new Set();
	try {
		for (const pipeline of found.pending) {
			const answer = await server.compile(pipeline.source + (pipeline.isNamed ? "" : OTHER_STRUCTURE));
			const errors = errorsIn(answer);
			if (errors) refusals.push(refusalOf(pipeline, errors));
			else {
				const hash = fieldOf(answer.orThrow().json, "structuralHash");
				if (typeof hash === "string" && !found.store.byHash.has(hash)) leftBehind.add(hash);
			}
		}
	} finally {
		if (connection.settings.prune) await prune(server, leftBehind, connection);
	}
	if (refusals.length > 0) {
		const count = plural(refusals.length, "pipeline");
		throw new Rejected(`The server does not compile ${count}: ${listOf(refusals, "and", MOST_REFUSALS_QUOTED)}.`);
	}
}
function errorsIn({ status, json }) {
	const errors = fieldOf(json, "errors");
	if (status === 500) return Array.isArray(errors) ? errors : ["status 500"];
	return status === 400 && Array.isArray(errors) ? errors : void 0;
}
function refusalOf({ name }, errors) {
	return `${code(name)} (${code(errors.join("; "))})`;
}
function refuseOthersCanaries({ canaries, store }, { to, leftovers }) {
	const ours = [to, ...leftovers].map(pipelinesOf);
	for (const [name, { newVersion }] of canaries) {
		if (ours.some((pipelines) => pipelines.get(name)?.hash === store.sourceOf(newVersion))) continue;
		throw new Rejected(`${code(name)} has a canary that pipegate did not start, which would undo this deploy as it ends. Promote it or roll it back first.`);
	}
}
async function prune(server, hashes, { note }) {
	try {
		for (const hash of hashes) {
			const answer = await server.delete(hash);
			if (answer.status !== 404) answer.orThrow();
		}
	} catch (error) {
		note(`The preflight's images were not deleted, which takes an Admin key. ${messageOf(error)}`);
	}
}

// src/systems/constellation/deploy/driver.ts
function connect(connection) {
	const server = new Server(connection.http);
	const canaries = new Canaries(server, connection);
	const added = /* @__PURE__ */ new Map();
	let saved;
	async function reload(transition, attempt) {
		const found = await backlogOf(server, transition, attempt);
		if (transition.purpose !== "restore") saved ??= takenOver(found);
		const onTrial = new Set(transition.purpose === "deploy" ? canaries.candidates(found) : []);
		const untried = await canaries.run([...onTrial], found);
		for (const { name } of untried) connection.note(`The server finds the structure of ${code(name)} unchanged, so that went live without a canary.`);
		for (const pipeline of [...untried, ...found.pending.filter((other) => !onTrial.has(other))]) {
			if (found.canaries.has(pipeline.name)) await canaries.end(pipeline.name);
			if (transition.purpose !== "restore" && !imageOf(pipeline, found.store)) added.set(pipeline.name, pipeline);
			await install(server, connection, pipeline, transition, found);
		}
		if (transition.purpose === "restore" && saved?.length) await putBack(server, canaries, saved);
		await canaries.markLiveVersions();
		return "loaded";
	}
	async function finish(succeeded) {
		const store = added.size > 0 ? await server.store().catch(() => void 0) : void 0;
		for (const pipeline of added.values()) {
			const [name, image] = [code(pipeline.name), store && imageOf(pipeline, store)];
			if (!image) continue;
			if (succeeded && !pipeline.isNamed) connection.note(`Callers run ${name} as ${code(`sha256:${image.structuralHash}`)}.`);
			if (!succeeded && pipeline.isNamed) connection.note(`The new pipeline ${name} stays, as the server cannot retire a name.`);
		}
	}
	return {
		preflight: (transition) => preflight(server, canaries, connection, transition),
		save: ({ to }) => save(server, canaries, to),
		reload,
		observe: (release, outgoing) => observe(server, release, outgoing, connection.deploy.publish !== void 0),
		keepsRemoved: true,
		finish,
		versions: (name) => historyOf(server, name)
	};
}

export { connect };