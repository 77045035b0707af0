import { a as Unsettled, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { X as decode, dt as code, ft as codeList, j as cached, k as sha256, ot as nameOf } from "./start-BN6mBizf.js";
import { stripVTControlCharacters } from "node:util";
import { r as haveSameFiles } from "./release-3Q7X4iWz.js";
import { t as roleOf } from "./roles-k7eNdKyq.js";

// src/systems/masala/deploy/log.ts
const PREFIX = /^(?:([\w.-]+) +\| |\[(pod\/[^\]]+)\] )/;
const LOADED = /Loaded domain configuration version \W*([\da-f]{64})/;
const EXCEPTION = /[\w.]+Exception: .{0,300}/;
function instancesIn(log) {
	const instances = /* @__PURE__ */ new Map();
	for (const line of stripVTControlCharacters(log).split(/\r?\n/)) {
		const [, container, pod] = PREFIX.exec(line) ?? [];
		const name = container ?? pod ?? "";
		read(line, cached(instances, name, () => ({
			name,
			loads: [],
			settingsWrites: 0
		})));
	}
	const services = new Set([...instances.values()].flatMap(({ name, loads }) => loads.length > 0 ? serviceOf(name) : []));
	return [...instances.values()].filter(({ name }) => services.has(serviceOf(name)));
}
function serviceOf(name) {
	return nameOf(name).replace(/[-_]\d+$/, "");
}
function read(line, instance) {
	const hash = LOADED.exec(line)?.[1];
	const end = (news) => {
		Object.assign(instance, {
			isDeaf: false,
			cause: void 0,
			...news
		}).loads.push(line);
	};
	if (hash) instance.hashes?.push(hash);
	if (hash) end({
		state: "loaded",
		hash
	});
	else if (line.includes("Failed to load domain configuration")) end({ state: "failed" });
	else if (line.includes("Domain configuration file not found")) end({ state: "defaults" });
	else if (line.includes("Configuration reload is disabled")) end({ isDeaf: true });
	else if (line.includes("Application is shutting down")) instance.state = "stopped";
	else if (line.includes("Configuration change detected")) Object.assign(instance, {
		settingsWrites: instance.settingsWrites + 1,
		hasOldSettings: true
	});
	else if (line.includes("File watcher enabled for")) Object.assign(instance, {
		hashes: instance.state === "loaded" ? [instance.hash] : void 0,
		hasOldSettings: false
	});
	if (instance.state === "failed") instance.cause ??= EXCEPTION.exec(line)?.[0];
}
function hasLoadedSince(instance, earlier) {
	const { loads = [] } = earlier.find(({ name }) => name === instance.name) ?? {};
	const last = instance.loads.at(-1);
	return last !== void 0 && (instance.loads.length > loads.length || last !== loads.at(-1));
}
function hasSeenSettingsSince({ name, settingsWrites }, earlier) {
	return settingsWrites > (earlier.find((other) => other.name === name)?.settingsWrites ?? 0);
}

// src/systems/masala/deploy/proof.ts
function domainsFilesOf({ files }) {
	const candidates = [...files.keys()].filter((name) => roleOf(name) === "domains");
	const named = candidates.filter((name) => nameOf(name) === "masala_domains.yaml");
	return named.length > 0 ? named : candidates;
}
function hashOf(release) {
	const [name = ""] = domainsFilesOf(release);
	const bytes = release.files.get(name);
	return bytes && sha256(decode(name, bytes).source.text);
}
function observationOf(instances, release, outgoing, evidence) {
	const fingerprint = sha256(instances.map(({ state, hash }) => `${state} ${hash}`).join());
	const hash = hashOf(release);
	if (hash === void 0) return {
		fingerprint,
		retained: outgoing.filter((old) => instances.some((instance) => instance.hash && instance.hash === hashOf(old))).flatMap(domainsFilesOf),
		indistinct: "Its log shows only the domains file, and the target has none."
	};
	return {
		fingerprint,
		difference: instances.map((instance) => differenceOf(instance, hash)).find(Boolean),
		indistinct: blindSpotOf(instances, release, outgoing, evidence),
		isPartial: release.files.size > 1
	};
}
function differenceOf({ name, state, hash, cause, isDeaf }, wanted) {
	const subject = name ? code(name) : "It";
	if (state === "failed") return `${subject} failed to load its domains file${cause ? `: ${code(cause)}` : ""}.`;
	if (state === "defaults") return `${subject} found no domains file, and has its built-in config.`;
	if (hash === wanted || state === void 0 && !isDeaf) return void 0;
	return isDeaf ? `${subject} has \`config_reload_enabled\` off, so only a restart applies this.` : `${subject} last loaded another domains file.`;
}
function blindSpotOf(instances, release, outgoing, { former, sawSettings }) {
	const known = [release, ...former.filter(({ files }) => files.size > 0)];
	const isAlike = (other) => settingsOf(other) === settingsOf(release);
	const hasSettings = ({ hashes, hasOldSettings }) => {
		if (!hashes || hasOldSettings) return false;
		const loaded = known.filter((one) => hashes.includes(hashOf(one) ?? ""));
		return sawSettings || loaded.some((one) => hashOf(one) === hashes[0]) && loaded.every(isAlike);
	};
	if (!known.every(isAlike) && !instances.every(hasSettings)) return "Its log does not show that it has started since the settings changed.";
	return outgoing.some((old) => hashOf(old) === hashOf(release) && isAlike(old) && !haveSameFiles(old, release)) ? "Its log does not show the change, which is to nothing that Masala loads." : void 0;
}
function settingsOf({ files }) {
	return [...files].flatMap(([name, bytes]) => roleOf(name) === "settings" ? sha256(bytes) : []).join();
}

// src/systems/masala/deploy/driver.ts
const BETWEEN_LOOKS_MS = 700;
const LOOKS = 4;
const NO_LOAD = "has no load of a config. Check that `verify.command` prints all of it, at the level Information.";
const SILENT = "It has logged no load since the publish, so it may not be running.";
function driverOf({ sleep }, printLog) {
	let before;
	let sawSettings = false;
	const former = /* @__PURE__ */ new Set();
	async function look(release) {
		const log = await printLog(release).catch((error) => {
			throw error instanceof Rejected ? new Unsettled(error.message) : error;
		});
		const all = instancesIn(log.toString());
		const running = all.filter(({ state }) => state !== "stopped");
		if (all.length > 0 && running.length === 0) throw new Unsettled("Its log says that it has shut down.");
		const earlier = before;
		if (Array.isArray(earlier) && running.length > 0) sawSettings ||= running.every((one) => hasSeenSettingsSince(one, earlier));
		return running;
	}
	const lookIfUp = (release) => look(release).catch((error) => {
		if (error instanceof Unsettled) return void 0;
		throw error;
	});
	const isNews = (instance) => Array.isArray(before) && hasLoadedSince(instance, before);
	async function awaitLoad({ to, restarts }, looks) {
		const hash = hashOf(to);
		if (hash === void 0) return "accepted";
		let refusal;
		for (let count = 0; count < looks || refusal; count++) {
			await sleep(BETWEEN_LOOKS_MS);
			const instances = await lookIfUp(to) ?? [];
			const news = instances.filter(isNews);
			if (news.length > 0 && news.length === instances.length && !news.some((one) => differenceOf(one, hash))) return "loaded";
			const refuser = news.find(({ state, isDeaf }) => isDeaf ? !restarts : state === "failed");
			const wasRefused = refusal !== void 0;
			refusal = refuser && differenceOf(refuser, hash);
			if (refusal && wasRefused) throw new Rejected(refusal);
		}
		return "queued";
	}
	return {
		keepsRemoved: true,
		async preflight({ to, restarts }) {
			const files = domainsFilesOf(to);
			if (files.length > 1) throw new Rejected(`Masala loads one of ${codeList(files)}. Make a target of each.`);
			if (!restarts) await look(to);
		},
		async prepare({ to }) {
			before = await lookIfUp(to) ?? "unknown";
			sawSettings = false;
		},
		reload: (transition, attempt) => awaitLoad(transition, attempt === 1 ? LOOKS : 1),
		async observe(release, outgoing) {
			const instances = await look(release);
			for (const old of outgoing) former.add(old);
			const observation = observationOf(instances, release, outgoing, {
				former: [...former],
				sawSettings
			});
			const mute = instances.find(({ loads }) => loads.length === 0);
			if ((mute || instances.length === 0) && hashOf(release) !== void 0 && !observation.difference) {
				const problem = `${mute?.name ? `The log of ${code(mute.name)}` : "Its log"} ${NO_LOAD}`;
				if (before) throw new Unsettled(problem);
				return { indistinct: problem };
			}
			const isSilent = Array.isArray(before) && !instances.every(isNews);
			return {
				...observation,
				indistinct: observation.indistinct ?? (isSilent ? SILENT : void 0)
			};
		}
	};
}

export { driverOf };