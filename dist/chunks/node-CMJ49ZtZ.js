import { lr as sameRuntimeAs } from "./core-BY6_hiwC.js";
import { Et as messageOf, F as isPlainMap, dt as code, j as cached, k as sha256 } from "./start-BN6mBizf.js";
import { t as Command } from "./commands-Bpp5C0wv.js";
import { a as Unsettled, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { isDeepStrictEqual } from "node:util";
import { n as labelOf } from "./endpoint-9cOxdMjb.js";

// src/deploy/io/answer.ts
const LONGEST_QUOTE = 400;
var NodeAnswer = class {
	route;
	status;
	bytes;
	constructor(route, reply) {
		this.route = route;
		this.status = reply.status;
		this.bytes = reply.bytes;
	}
	get text() {
		return this.bytes.toString();
	}
	get json() {
		try {
			return JSON.parse(this.text);
		} catch {
			return;
		}
	}
	orThrow() {
		if (this.status >= 200 && this.status < 300 && this.status !== 207) return this;
		throw this.status >= 502 && this.status <= 504 ? new Unsettled(this.toString()) : new Rejected(this.toString());
	}
	expect(values) {
		if (values === void 0 || includes(this.orThrow().json, values)) return this.orThrow();
		throw new Rejected(`${this} That is not the expected ${code(JSON.stringify(values))}.`);
	}
	toString() {
		const body = ((/^\s*<[!h]/i.test(this.text) ? /<title>([^<]+)<\/title>/i.exec(this.text)?.[1] : void 0) ?? this.text).trim().replace(/\s+/g, " ");
		const quote = body.length > LONGEST_QUOTE ? `${body.slice(0, LONGEST_QUOTE).replace(/[^\s,]*$/, "")}…` : body;
		const advice = this.status === 401 || this.status === 403 ? " Check the token that `token-env` names." : "";
		return `${code(this.route)} answered ${this.status}${quote ? `: ${code(quote)}` : ""}.${advice}`;
	}
};
function includes(actual, expected) {
	if (!isPlainMap(expected)) return isDeepStrictEqual(actual, expected);
	return isPlainMap(actual) && Object.entries(expected).every(([key, value]) => includes(actual[key], value));
}

// src/deploy/io/http.ts
const MOST_REDIRECTS = 3;
const TRIES_OF_A_READ = 3;
var HttpClient = class {
	endpoint;
	host;
	run;
	constructor(endpoint, host, run) {
		this.endpoint = endpoint;
		this.host = host;
		this.run = run;
	}
	get authorization() {
		return this.endpoint?.headers.authorization;
	}
	get(path, options) {
		return this.request("GET", path, options);
	}
	post(path, options) {
		return this.request("POST", path, options);
	}
	async request(method, path, options = {}) {
		const { endpoint, host, run } = this;
		if (!endpoint) throw new Rejected("The target has no `urls`.");
		const deadline = host.now() + run.timeout;
		const route = `${method} ${path}`;
		for (let failures = 0;;) {
			let wait = endpoint.interval;
			try {
				const reply = await this.#follow(method, addressOf(endpoint.url, path), endpoint, options);
				const asked = retryAfter(reply, host.now()) ?? (reply.status === 429 ? wait : void 0);
				if (asked === void 0 || options.impatient) return new NodeAnswer(route, reply);
				wait = Math.max(asked, endpoint.interval);
				if (host.now() + wait > deadline) throw new Rejected(`${new NodeAnswer(route, reply)} It stays busy for longer than the timeout.`);
				run.progress(`${route} answered ${reply.status}; waiting ${wait / 1e3} s`);
			} catch (error) {
				if (!(error instanceof Unsettled) || method !== "GET" || ++failures === TRIES_OF_A_READ || host.now() + wait > deadline) throw error;
			}
			await host.sleep(wait, run.signal);
		}
	}
	async #follow(method, first, { headers: own, tls, proxy }, options) {
		const body = options.json === void 0 ? options.body : JSON.stringify(options.json);
		const headers = {
			"user-agent": "pipegate",
			...own,
			...options.json !== void 0 && { "content-type": "application/json" },
			...options.headers
		};
		for (let [url, hops] = [first, 0];; hops++) {
			const { timeout, signal } = this.run;
			const reply = await this.host.send({
				method,
				url,
				headers,
				body,
				tls,
				proxy,
				timeout,
				signal
			});
			const { location } = reply.headers;
			if (!(reply.status === 307 || reply.status === 308 || method === "GET" && [
				301,
				302,
				303
			].includes(reply.status)) || !location || !URL.canParse(location, url.href) || hops === MOST_REDIRECTS) return reply;
			url = new URL(location, url);
			if (url.origin !== first.origin) throw new Rejected(`The node redirects to another origin, ${code(url.origin)}. Put that in \`urls\` if you trust it.`);
		}
	}
};
function addressOf(base, path) {
	const url = new URL(base);
	const [route = "", query] = path.split(/\?(.*)/s);
	if (route) url.pathname = `${base.pathname.replace(/\/$/, "")}/${route.replace(/^\//, "")}`;
	if (query) url.search = [base.search.slice(1), query].filter(Boolean).join("&");
	return url;
}
function retryAfter({ status, headers }, now) {
	const header = status === 429 || status === 503 ? headers["retry-after"] : void 0;
	const wait = header && (/^[\d.]+$/.test(header) ? Number(header) * 1e3 : Date.parse(header) - now);
	return typeof wait === "number" && !Number.isNaN(wait) ? Math.max(0, wait) : void 0;
}

// src/deploy/io/redis.ts
var RedisClient = class {
	endpoint;
	host;
	limits;
	constructor(endpoint, host, limits) {
		this.endpoint = endpoint;
		this.host = host;
		this.limits = limits;
	}
	async get(keys) {
		const replies = await this.#transact(keys.map((key) => ["GET", key]));
		return new Map(keys.map((key, index) => [key, replies[index]]));
	}
	async set(values, { isTrial = false } = {}) {
		await this.#transact(Array.from(values, ([key, value]) => value ? [
			"SET",
			key,
			value
		] : ["DEL", key]), isTrial);
	}
	#transact(commands, isTrial = false) {
		const { endpoint, host, limits } = this;
		if (!endpoint?.reader) throw new Rejected("The target has no Redis.");
		const { url, tls } = endpoint;
		return host.transact({
			url,
			tls,
			commands,
			isTrial,
			timeout: limits.timeout,
			signal: limits.signal
		});
	}
};

// src/deploy/nodes/node.ts
const CHECKS_OF_A_SICKNESS = 5;
const BETWEEN_CHECKS_MS = 200;
var FleetNode = class FleetNode {
	fleet;
	endpoint;
	place;
	label;
	driver;
	restart;
	publish;
	commands = [];
	http;
	#ids = /* @__PURE__ */ new Map();
	#health;
	constructor(fleet, endpoint, place) {
		this.fleet = fleet;
		this.endpoint = endpoint;
		this.place = place;
		this.label = endpoint && !endpoint.reader ? labelOf(endpoint.url) : endpoint?.reader?.name ?? fleet.target.name;
		this.http = new HttpClient(endpoint, fleet.context.host, fleet);
	}
	static async connect(fleet, endpoint, place, isReadOnly) {
		const { target, context } = fleet;
		const { deploy } = target;
		const node = new FleetNode(fleet, endpoint, place);
		const command = (argv) => node.command(argv);
		node.#health = deploy.health?.command && command(deploy.health.command);
		if (!isReadOnly && deploy.restart) node.restart = command(deploy.restart);
		if (!isReadOnly && deploy.publish && "command" in deploy.publish && deploy.publish.perNode) node.publish = command(deploy.publish.command);
		node.driver = await target.runtime.connect({
			target,
			deploy,
			settings: deploy.settings,
			http: node.http,
			redis: new RedisClient(endpoint, context.host, fleet),
			expand: (text) => context.variables.expand(text),
			neighbours: sameRuntimeAs(target, context.config?.targets ?? []).map(({ name, deploy }) => ({
				name,
				settings: deploy?.settings
			})),
			lastDeploy() {
				const { live, isProven = false } = fleet.history ?? {};
				return live && node.isIn(live.start) ? {
					isProven,
					extent: live.start.extent
				} : void 0;
			},
			others: async () => await fleet.others?.() ?? [],
			command(argv) {
				const prepared = command(argv);
				node.commands.push(prepared);
				return (release) => prepared.run(release);
			},
			now: () => context.host.now(),
			sleep: (milliseconds) => context.host.sleep(milliseconds, fleet.signal),
			progress: (text) => fleet.progress(`${node.label}: ${text}`),
			note: (text) => fleet.note(text)
		});
		return node;
	}
	command(argv) {
		const { fleet, endpoint } = this;
		const address = endpoint?.reader ? endpoint.reader.name : endpoint?.url.href.replace(/\/$/, "");
		return new Command(argv, fleet.target, fleet.context, fleet, address);
	}
	get hasAddress() {
		return this.endpoint !== void 0 || this.place !== "";
	}
	idIn(target) {
		const { endpoint, place } = this;
		const reader = endpoint?.reader ? [endpoint.reader.scope, endpoint.reader.name ?? ""] : [];
		return cached(this.#ids, target, () => sha256([
			endpoint ? labelOf(endpoint.url) : target,
			...reader,
			place
		].join("\0")).slice(0, 12));
	}
	get urlId() {
		return this.endpoint && sha256(labelOf(this.endpoint.url)).slice(0, 12);
	}
	get partIds() {
		return this.endpoint?.parts?.map((part) => sha256(`${this.urlId}\0${part}`).slice(0, 12));
	}
	isIn({ target, nodes }) {
		return nodes.includes(this.idIn(target));
	}
	get isDelivered() {
		const { runtime, deploy } = this.fleet.target;
		const delivery = runtime.delivery(deploy.settings);
		if (deploy.publish || delivery !== "command") return deploy.publish !== void 0 || delivery === "sent";
		return [...this.commands, this.restart].some((command) => command?.tookContent);
	}
	async observe(release, outgoing) {
		const { variables } = this.fleet.context;
		try {
			const observation = await this.driver.observe?.(release, outgoing);
			return observation?.difference ? {
				...observation,
				difference: variables.redact(observation.difference)
			} : observation;
		} catch (error) {
			return { error: this.explain(error) };
		}
	}
	async sickness(release) {
		const { path, expect } = this.fleet.target.deploy.health ?? {};
		try {
			await this.#health?.run(release);
			if (path !== void 0) (await this.http.get(path, { impatient: true })).expect(expect);
			return;
		} catch (error) {
			return this.explain(error);
		}
	}
	async lastingSickness(release) {
		const { host } = this.fleet.context;
		const end = host.now() + this.fleet.timeout;
		for (let checks = 1;; checks++) {
			const sickness = await this.sickness(release);
			if (!sickness || checks === CHECKS_OF_A_SICKNESS || host.now() >= end) return sickness;
			await host.sleep(BETWEEN_CHECKS_MS, this.fleet.signal);
		}
	}
	explain(error) {
		this.fleet.signal?.throwIfAborted();
		return this.fleet.context.variables.redact(messageOf(error));
	}
};

export { FleetNode as t };