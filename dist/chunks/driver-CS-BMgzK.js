import { i as Unreachable, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { B as parse, I as someOf, L as unique, N as fieldOf, Q as FindingLog, R as uniqueBy, St as UsageError, X as decode, dt as code, et as isError, ft as codeList, j as cached, k as sha256 } from "./start-BN6mBizf.js";
import { _ as jacksonLeniency, b as FALLBACK_FILE, g as JACKSON, m as typeOf, t as CONFIG, v as trim } from "./schema-DW8igFzL.js";
import { t as outgoing } from "./runtime-CCisFgH6.js";
import { t as asWritten } from "./release-3Q7X4iWz.js";
import { $n as listNode, B as fingerprint, Jn as entriesOf, Vn as conform, Xn as isScalar, Zn as itemsOf, er as mapNode, qn as child, tr as scalar } from "./core-BY6_hiwC.js";
import { t as withEntry } from "./edit-CDYdfUZC.js";
import { n as placeholderPattern } from "./placeholders-6oq8ScRn.js";
import { t as layoutOf } from "./settings-B3L_AHZ_.js";

// src/systems/olo/deploy/slots.ts
const TENANTS = "olo:tenants";
const DEFAULT_TENANT = "2a2a91fb-f5b4-4cf0-b917-524d242b2e3d";
const TWIN = "-debug";
async function readSlots(redis, { key, queues }) {
	const all = tenantsIn((await redis.get([TENANTS])).get(TENANTS)).flatMap((tenant) => withTwins(queues).map((queue) => ({
		key: key.replace(/<tenant>|<queue>/g, (part) => part === "<queue>" ? queue : tenant),
		queue,
		isTwin: !queues.includes(queue)
	})));
	const slots = uniqueBy(all, (slot) => slot.key);
	const values = await redis.get(slots.map((slot) => slot.key));
	return slots.map((slot) => ({
		...slot,
		value: values.get(slot.key) ?? null
	}));
}
function fileFor(queue, { files }) {
	const base = queue.endsWith(TWIN) ? queue.slice(0, -6) : queue;
	return [
		`${queue}.json`,
		`${base}.json`,
		FALLBACK_FILE
	].find((name) => files.has(name));
}
function bytesFor(queue, release) {
	return release.files.get(fileFor(queue, release) ?? "");
}
function idleFiles(queues, release, readsTwins = true) {
	const chosen = new Set((readsTwins ? withTwins(queues) : queues).map((queue) => fileFor(queue, release)));
	return [...release.files.keys()].filter((name) => !chosen.has(name));
}
function withTwins(queues) {
	return unique([...queues, ...queues.map((queue) => queue + TWIN)]);
}
function tenantsIn(value) {
	let listed;
	try {
		listed = JSON.parse(String(value));
	} catch {
		return [DEFAULT_TENANT];
	}
	const ids = (Array.isArray(listed) ? listed : []).map((entry) => fieldOf(entry, "id") ?? "").flatMap((id) => typeof id !== "object" && trim(String(id)) || []);
	return ids.length > 0 ? ids : [DEFAULT_TENANT];
}

// src/systems/olo/deploy/template.ts
function fits({ template, filled }, node, placeholder) {
	if (!template || template.type !== node?.type) return false;
	if (isScalar(template) && isScalar(node)) {
		const literals = template.text.split(placeholder).filter((_, index) => index % 2 === 0);
		if (literals.length === 1) return fingerprint(template) === fingerprint(node);
		const todays = isScalar(filled) ? between(literals, filled.text) : void 0;
		return between(literals, node.text)?.every((value, index) => passesFor(value, todays?.[index] ?? "")) ?? false;
	}
	const [wanted, today, found] = [
		partsOf(template),
		partsOf(filled),
		partsOf(node)
	];
	return wanted.size === found.size && [...wanted].every(([key, part]) => fits({
		template: part,
		filled: today.get(key)
	}, found.get(key), placeholder));
}
function partsOf(whole) {
	return new Map([...entriesOf(whole), ...itemsOf(whole).entries()]);
}
function between([first = "", ...rest], text) {
	if (!text.startsWith(first)) return void 0;
	const values = [];
	let start = first.length;
	for (const [index, literal] of rest.entries()) {
		const end = index === rest.length - 1 ? text.length - literal.length : text.indexOf(literal, start);
		if (end < start || !text.startsWith(literal, end)) return void 0;
		values.push(text.slice(start, end));
		start = end + literal.length;
	}
	return values;
}
function passesFor(value, today) {
	const isAddedTo = today !== "" && value.includes(today);
	return value === today || !isAddedTo && (/\s/.test(today) || !/\s/.test(value));
}

// src/systems/olo/deploy/stored.ts
function isWrittenBack({ value }) {
	return value !== null && /\n {2}"pluginRestrictions" : \[/.test(value.toString()) && value.at(-1) === 125;
}
function withFinalNewline(bytes) {
	return bytes.at(-1) === 10 ? bytes : Buffer.concat([bytes, Buffer.from("\n")]);
}
var Configs = class {
	#read = /* @__PURE__ */ new Map();
	async printOf(bytes) {
		const config = bytes && await this.#configOf(bytes);
		return config ? fingerprint(config) : sha256(bytes ?? "");
	}
	async holds({ queue, value }, release) {
		const file = bytesFor(queue, release);
		return file !== void 0 && await this.printOf(value) === await this.printOf(file);
	}
	async stemsFrom(slot, release) {
		if (await this.holds(slot, release)) return true;
		const { content } = asWritten(release);
		const bytes = bytesFor(slot.queue, asWritten(release));
		if (!content.variables || !bytes || !slot.value) return false;
		const filled = await this.#configOf(bytesFor(slot.queue, release) ?? bytes);
		const [template, config] = [await this.#configOf(bytes), await this.#configOf(slot.value)];
		return fits({
			template,
			filled
		}, config, placeholderPattern(content.variables));
	}
	async #configOf(bytes) {
		const hash = sha256(bytes);
		if (!this.#read.has(hash)) this.#read.set(hash, await configOf(bytes));
		return this.#read.get(hash);
	}
};
async function configOf(bytes) {
	const { source, roots, findings } = await parse(decode("", bytes), JACKSON);
	const log = new FindingLog(source, findings);
	const config = roots[0] && conform(roots[0], CONFIG, log, jacksonLeniency(log));
	if (!config || log.findings.some(isError)) return void 0;
	const pipelines = Array.from(entriesOf(child(config, "pipelines")), ([name, pipeline]) => {
		const tree = child(pipeline, "executionTree");
		return [name, withEntry(pipeline, "executionTree", tree && treeOf(tree))];
	});
	return asWrittenBack(withEntry(config, "pipelines", mapNode(pipelines)));
}
function treeOf(node) {
	const children = listNode(itemsOf(child(node, "children")).map(treeOf));
	return mapNode([
		...entriesOf(node),
		["id", scalar(null)],
		["type", typeOf(node) ? child(node, "type") : scalar(null)],
		["children", children]
	]);
}
function asWrittenBack(node) {
	if (node.type === "list") return {
		...node,
		items: node.items.map(asWrittenBack)
	};
	if (node.type === "map") return mapNode(Array.from(node.entries, ([key, value]) => [key, value.type === "null" ? void 0 : asWrittenBack(value)]));
	return node.type === "float" ? {
		...node,
		text: Number(node.value).toExponential()
	} : node;
}

// src/systems/olo/deploy/keyspace.ts
var Keyspace = class {
	connection;
	layout;
	configs = new Configs();
	turn;
	originals = /* @__PURE__ */ new Map();
	#redis;
	constructor(connection, layout) {
		this.connection = connection;
		this.layout = layout;
		this.#redis = connection.redis;
	}
	read() {
		return readSlots(this.#redis, this.layout);
	}
	async tryWrite(transition) {
		const slots = await this.read();
		const values = [...await this.#copies(slots, transition), ...await this.#valuesFor(slots, transition)];
		await this.#redis.set(new Map(values), { isTrial: true });
	}
	async write(transition, writer) {
		const slots = await this.read();
		const copies = await this.#copies(slots, transition);
		await this.#set(new Map([...copies, ...await this.#valuesFor(slots, transition)]), writer, slots);
		if (copies.size === 0) return;
		this.connection.note(`Redis held configs that are not from this target's last deploy here. It keeps them as ${codeList([...copies.keys()], "and", 3)}.`);
	}
	putBack(writer) {
		const values = Array.from(this.originals, ([key, value]) => [key, value && withFinalNewline(value)]);
		return this.#set(new Map(values), writer, []);
	}
	async #set(values, writer, slots) {
		const doubt = await this.#redis.set(values).catch((error) => {
			if (error instanceof Rejected || error instanceof Unreachable) throw error;
			return error;
		});
		this.turn = writer;
		for (const { key, value } of slots) if (!this.originals.has(key)) this.originals.set(key, value);
		if (doubt) throw doubt;
	}
	async #valuesFor(slots, transition) {
		const values = /* @__PURE__ */ new Map();
		for (const slot of slots) {
			const bytes = await this.#valueFor(slot, transition);
			values.set(slot.key, bytes && withFinalNewline(bytes));
		}
		return values;
	}
	async #valueFor(slot, { purpose, from, to }) {
		const isWritten = this.originals.has(slot.key);
		const original = isWritten ? this.originals.get(slot.key) ?? null : slot.value;
		const file = bytesFor(slot.queue, to);
		if (!file) return original;
		const isUnchanged = from !== void 0 && bytesFor(slot.queue, from)?.equals(file);
		const copies = purpose === "restore" ? [original, slot.value] : isWritten || isUnchanged ? [slot.value] : [];
		for (const value of copies) if (await this.configs.holds({
			...slot,
			value
		}, to)) return value;
		return file;
	}
	async #copies(slots, transition) {
		const known = [transition.to, ...outgoing(transition)];
		const prefix = `pipegate:saved:${new Date(this.connection.now()).toISOString().replace(/[-:.]/g, "")}`;
		const copies = /* @__PURE__ */ new Map();
		for (const slot of slots) {
			const { key, queue, value } = slot;
			if (!value || this.originals.has(key) || !fileFor(queue, transition.to)) continue;
			if (!await someOf(known, (release) => this.configs.stemsFrom(slot, release))) copies.set(`${prefix}:${key}`, value);
		}
		return copies;
	}
};

// src/systems/olo/deploy/look.ts
function unloaded(slots) {
	const readsTwins = areTwinsRead(slots);
	return slots.filter((slot) => (readsTwins || !slot.isTwin) && !isWrittenBack(slot));
}
function areTwinsRead(slots) {
	return slots.some((slot) => slot.isTwin && isWrittenBack(slot));
}
function extentOf(slots) {
	return sha256(slots.map(({ key }) => key).sort().join("\0")).slice(0, 12);
}
function notLoaded(slots) {
	return `No worker has loaded ${keysOf(slots)}. Check that it starts, and that \`redis\`, \`queues\` and \`key\` are its own.`;
}
async function differing(slots, release, configs) {
	const found = [];
	for (const slot of slots) if (fileFor(slot.queue, release) && !await configs.holds(slot, release)) found.push(slot);
	return found;
}
function differenceIn(slots, wasJustLoaded) {
	if (slots.every(({ value }) => !value)) return `Redis lacks ${keysOf(slots)}.`;
	const cause = wasJustLoaded ? " A worker that cannot read a key falls back on its own files, and logs why." : "";
	return `Redis has another config under ${keysOf(slots)}.${cause}`;
}
function blindSpot(queues, slots, release, outgoing) {
	const bare = queues.filter((queue) => !fileFor(queue, release));
	if (bare.length > 0) return `There is no file for ${codeList(bare, "or", 4)}, so Redis keeps what it had.`;
	const readsTwins = areTwinsRead(slots);
	for (const other of outgoing) {
		const isChanged = (name) => !release.files.get(name)?.equals(other.files.get(name) ?? Buffer.of());
		const changed = unique([...release.files.keys(), ...other.files.keys()]).filter(isChanged);
		const [idle, wasIdle] = [release, other].map((one) => new Set(idleFiles(queues, one, readsTwins)));
		const isIdle = (name) => (idle?.has(name) || !release.files.has(name)) && (wasIdle?.has(name) || !other.files.has(name));
		if (changed.length > 0 && changed.every(isIdle)) return `Only ${codeList(changed, "and", 4)} changed, which no queue loads${readsTwins ? "" : " while the debug queues are off"}.`;
	}
}
function keysOf(slots) {
	return slots.length > 1 ? `${code(slots[0]?.key ?? "")} and ${slots.length - 1} more` : code(slots[0]?.key ?? "");
}

// src/systems/olo/deploy/refusals.ts
function strandedQueue(queues, { purpose, from, to }) {
	if (purpose === "deploy") {
		const bare = queues.find((queue) => !fileFor(queue, to));
		if (bare === void 0) return void 0;
		const files = codeList([`${bare}.json`, FALLBACK_FILE], "or");
		return `The queue ${code(bare)} has no ${files} in ${code(to.content.root)}, the target's \`root\`.`;
	}
	const queue = queues.find((one) => from?.files.has(`${one}.json`) && fileFor(one, to) === "default.json");
	const returning = idleFiles(queues, to).filter((name) => name !== "default.json" && !from?.files.has(name));
	if (queue === void 0 || `${queue}.json` === "default.json" || returning.length === 0) return void 0;
	return `The queue ${code(queue)} would get ${code(FALLBACK_FILE)}, while no queue would load ${codeList(returning, "or", 4)}. Put the earlier content into ${code(`${queue}.json`)} and deploy, or first turn \`queues\` and the workers' OLO_QUEUE back.`;
}
async function sharedKey(slots, connection) {
	const { neighbours, settings, expand, redis } = connection;
	const own = new Set(slots.map(({ key }) => key));
	for (const { name, settings: theirs } of neighbours) {
		const layout = unlessUnset(() => serverOf(expand(theirs.redis)) === serverOf(expand(settings.redis)) && layoutOf(theirs, expand));
		const shared = layout && (await readSlots(redis, layout)).find(({ key }) => own.has(key));
		if (shared) return `The target ${code(name)} sets ${code(shared.key)} too. Give each its own \`queues\`, or its own tenant in \`key\`.`;
	}
}
function serverOf(text) {
	if (!URL.canParse(text)) return text;
	const { hostname, port, pathname } = new URL(text);
	return [
		hostname.toLowerCase(),
		port || "6379",
		Number(pathname.slice(1))
	].join();
}
function unlessUnset(read) {
	try {
		return read();
	} catch (error) {
		if (error instanceof UsageError) return void 0;
		throw error;
	}
}

// src/systems/olo/deploy/driver.ts
const NOT_SEEN = "This worker was not seen to load it.";
const NOT_ON_RECORD = "No run has left proof that this worker loaded it. That takes a deploy that restarts it, as one with `--force` does.";
const OTHER_TENANTS = "The tenants have changed since the last deploy, and a worker reads them only as it starts.";
const keyspaces = /* @__PURE__ */ new WeakMap();
var WorkerDriver = class {
	connection;
	onlyStages = true;
	#keys;
	#checkHealth;
	#loaded;
	constructor(connection) {
		this.connection = connection;
		const { target, settings, expand, deploy, command } = connection;
		this.#keys = cached(keyspaces, target, () => new Keyspace(connection, layoutOf(settings, expand)));
		if (deploy.health?.command && deploy.health.hold > 0) this.#checkHealth = command(deploy.health.command);
	}
	async preflight(transition) {
		const { queues } = this.#keys.layout;
		const refusal = strandedQueue(queues, transition) ?? await sharedKey(await this.#keys.read(), this.connection);
		if (refusal) throw new Rejected(refusal);
		const idle = idleFiles(queues, transition.to).filter((name) => name !== FALLBACK_FILE);
		if (idle.length > 0) this.connection.note(`None of the \`queues\` loads ${codeList(idle, "or", 4)}.`);
		await this.#keys.tryWrite(transition);
	}
	async save() {
		const { deploy, now, sleep } = this.connection;
		return async (restart) => {
			if (!this.#keys.turn) return;
			this.#loaded = void 0;
			await this.#keys.putBack(this);
			await restart();
			for (const deadline = now() + deploy.timeout;; await sleep(deploy.interval)) {
				const slots = await this.#look();
				const pending = unloaded(slots).filter(({ key }) => this.#keys.originals.get(key));
				if (pending.length === 0) return;
				if (now() >= deadline) throw new Rejected(notLoaded(pending));
			}
		};
	}
	async reload(transition) {
		this.#loaded = void 0;
		await this.#keys.write(transition, this);
		return "accepted";
	}
	async observe(release, outgoing) {
		const keys = this.#keys;
		const slots = await this.#look();
		const print = await this.#printOf(slots);
		const isOwn = this.#loaded?.print === print;
		const pending = isOwn ? [] : unloaded(slots).filter(({ queue }) => fileFor(queue, release));
		const others = await differing(slots, release, keys.configs);
		const extent = extentOf(slots);
		if (others.length === 0 && pending.length > 0) return {
			difference: notLoaded(pending),
			extent
		};
		const doubt = await this.#doubt(release, isOwn);
		const isFinal = keys.turn === this && others.some(isWrittenBack);
		const seen = {
			fingerprint: pending.length === 0 && (isOwn && !doubt || !keys.turn) ? print : void 0,
			extent
		};
		if (others.length > 0) return {
			...seen,
			difference: differenceIn(others, isFinal),
			isFinal
		};
		if (!keys.turn && extent !== (this.connection.lastDeploy()?.extent ?? extent)) return {
			...seen,
			difference: OTHER_TENANTS
		};
		const unseen = isOwn ? void 0 : keys.turn ? NOT_SEEN : NOT_ON_RECORD;
		return {
			...seen,
			indistinct: doubt ?? blindSpot(keys.layout.queues, slots, release, outgoing) ?? unseen
		};
	}
	async finish() {
		const { deploy, now, sleep } = this.connection;
		const left = this.#loaded && this.#checkHealth ? this.#loaded.at + (deploy.health?.hold ?? 0) - now() : 0;
		if (left > 0) await sleep(left);
	}
	async #look() {
		const slots = await this.#keys.read();
		const { turn } = this.#keys;
		const last = this.connection.lastDeploy();
		if (turn ? turn === this && !this.#loaded : last?.isProven && last.extent === extentOf(slots)) {
			const at = turn ? this.connection.now() : Number.NEGATIVE_INFINITY;
			this.#loaded = unloaded(slots).length === 0 ? {
				print: await this.#printOf(slots),
				at
			} : void 0;
		}
		return slots;
	}
	async #printOf(slots) {
		const prints = [];
		for (const { key, value } of slots) prints.push(key, await this.#keys.configs.printOf(value));
		return sha256(prints.join("\0"));
	}
	async #doubt(release, isOwn) {
		if (this.#keys.layout.workers.length === 0) return "A worker loaded it, but others may read the same keys. List them all under `workers`.";
		const checksLater = "A worker checks contracts only after it has loaded the content";
		if (!this.#checkHealth) return `${checksLater}, and may then stop. Set \`health.command\` and \`health.hold\`.`;
		if (!isOwn) return void 0;
		return this.#checkHealth(release).then(() => void 0, (error) => {
			if (error instanceof Rejected) return `${checksLater}, and this one is not healthy.`;
			throw error;
		});
	}
};

export { WorkerDriver };