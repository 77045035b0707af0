import { r as __toESM } from "./rolldown-runtime-C3_H_H2D.js";
import { Ct as codeOf, Et as messageOf, St as UsageError, Y as once$1, dt as code, yt as unicodeEscape } from "./start-BN6mBizf.js";
import { U as maskByPattern } from "./core-BY6_hiwC.js";
import { a as Unsettled, i as Unreachable, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { i as openRequest, t as bareHost } from "./connect-DJizZ56L.js";
import { n as stage } from "./staging-D4dWOI5d.js";
import fs from "node:fs";
import path from "node:path";
import { spawn } from "node:child_process";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import querystring from "node:querystring";
import events from "node:events";

// src/deploy/io/disk.ts
const DRAFT = ".pipegate-draft";
const REAL_DISK = {
	read(file) {
		const entry = statOf(file, fs.lstatSync);
		const link = entry?.isSymbolicLink() ? fs.readlinkSync(file) : void 0;
		const stat = link === void 0 ? entry : statOf(file, fs.statSync);
		if (!stat) return link === void 0 ? void 0 : { link };
		if (!stat.isFile()) return void 0;
		return {
			bytes: fs.readFileSync(file),
			link,
			mode: stat.mode & 4095,
			uid: stat.uid,
			gid: stat.gid
		};
	},
	write(file, content, { inPlace, scratch } = {}) {
		if (content.link !== void 0 && !statOf(file, fs.lstatSync)?.isSymbolicLink()) {
			fs.rmSync(file, { force: true });
			fs.symlinkSync(content.link, file);
		}
		const real = endOf(file);
		if (!content.bytes) fs.rmSync(real, { force: true });
		else if (inPlace || !swapIn(real, content, scratch)) overwrite(real, content);
	},
	remove(file) {
		if (statOf(file, fs.lstatSync)?.isDirectory() === false) fs.rmSync(file);
	},
	isFolder: (folder) => statOf(folder, fs.statSync)?.isDirectory() === true,
	makeFolder: (folder, mode) => void fs.mkdirSync(folder, {
		recursive: true,
		mode
	}),
	removeFolder(folder) {
		if (statOf(folder, fs.lstatSync)?.isDirectory() && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
		return !statOf(folder, fs.lstatSync)?.isDirectory();
	}
};
function statOf(file, stat) {
	try {
		return stat(file);
	} catch (error) {
		if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return void 0;
		throw error;
	}
}
function endOf(file) {
	if (statOf(file, fs.statSync)) return fs.realpathSync(file);
	if (!statOf(file, fs.lstatSync)) return file;
	return endOf(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}
function swapIn(file, content, scratch) {
	let draft = path.join(path.dirname(file), DRAFT);
	try {
		fs.rmSync(draft, { force: true });
		fs.writeFileSync(draft, "", { mode: creationMode(content) });
		if (scratch) draft = moved(draft, path.join(scratch, `${DRAFT}-${process.pid}`));
		fs.writeFileSync(draft, content.bytes ?? "", { flush: true });
		if (!setAttributes(draft, content) && isWritable(file)) return false;
		fs.renameSync(draft, file);
		return true;
	} catch (error) {
		if (["EBUSY", "EACCES"].includes(codeOf(error) ?? "") && isWritable(file)) return false;
		throw error;
	} finally {
		fs.rmSync(draft, { force: true });
	}
}
function overwrite(file, content) {
	fs.writeFileSync(file, content.bytes ?? "", {
		mode: creationMode(content),
		flush: true
	});
	setAttributes(file, content);
}
function creationMode({ mode, executable }) {
	return mode === void 0 ? executable ? 511 : 438 : mode | 128;
}
function setAttributes(file, { mode, uid, gid }) {
	const stat = fs.statSync(file);
	const hasGroup = gid === void 0 || gid === stat.gid || succeeds(() => fs.chownSync(file, -1, gid));
	const hasOwner = uid === void 0 || uid === stat.uid || succeeds(() => fs.chownSync(file, uid, -1));
	if (mode !== void 0 && mode !== (fs.statSync(file).mode & 4095)) fs.chmodSync(file, mode);
	return hasGroup && hasOwner;
}
function moved(from, to) {
	return succeeds(() => fs.renameSync(from, to)) ? to : from;
}
function isWritable(file) {
	return succeeds(() => fs.accessSync(file, fs.constants.W_OK));
}
function succeeds(step) {
	try {
		step();
		return true;
	} catch {
		return false;
	}
}

// src/deploy/io/process.ts
const MOST_OUTPUT_BYTES = 64 * 2 ** 20;
const DRAIN_MS = 200;
const HAS_PROCESS_GROUPS = process.platform !== "win32";
const WATCHDOG = "read -r group && ! read -r _ && { kill -s KILL -- \"-$group\"; [ -z \"$1\" ] || rm -rf -- \"$1\"; }";
function runCommand({ argv: [program = "", ...args], cwd, env, timeout, signal, temporary = "" }) {
	signal?.throwIfAborted();
	return new Promise((resolve) => {
		const watchdog = startHelper("sh", [
			"-c",
			WATCHDOG,
			"sh",
			temporary
		], "pipe");
		const child = spawn(program, args, {
			cwd,
			env,
			stdio: [
				"ignore",
				"pipe",
				"pipe"
			],
			detached: HAS_PROCESS_GROUPS,
			windowsHide: true
		});
		if (child.pid) watchdog?.stdin?.write(`${child.pid}\n`);
		const printed = {
			stdout: [],
			stderr: []
		};
		let failure;
		let hasEnded = false;
		let size = 0;
		function stop(reason) {
			failure ??= reason;
			try {
				if (child.pid) process.kill(HAS_PROCESS_GROUPS ? -child.pid : child.pid, "SIGKILL");
			} catch {}
		}
		const cancel = () => stop("was cancelled");
		let timer = setTimeout(() => stop(`did not end within ${timeout / 1e3} s`), timeout);
		signal?.addEventListener("abort", cancel);
		for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => {
			size += chunk.length;
			if (size > MOST_OUTPUT_BYTES) stop("printed more than 64 MB");
			else printed[name].push(chunk);
		});
		function finish() {
			clearTimeout(timer);
			signal?.removeEventListener("abort", cancel);
			if (watchdog?.stdin?.writable) watchdog.stdin.end(child.pid ? "\n" : "");
			for (const pipe of [child.stdout, child.stderr]) {
				if (child.pid && pipe.readable) startHelper("cat", [], pipe);
				pipe.destroy();
			}
			resolve({
				stdout: Buffer.concat(printed.stdout),
				stderr: Buffer.concat(printed.stderr).toString(),
				failure,
				hasEnded
			});
		}
		child.on("error", (error) => {
			failure ??= `could not be started (${codeOf(error)})`;
			finish();
		});
		child.on("exit", (status, killedBy) => {
			hasEnded = failure === void 0 && status !== 126 && status !== 127;
			if (status !== 0) failure ??= killedBy ? `was ended by ${killedBy}` : `exited with ${status}`;
			clearTimeout(timer);
			timer = setTimeout(() => setImmediate(finish), DRAIN_MS);
		});
		child.on("close", finish);
	});
}
function startHelper(program, args, input) {
	if (!HAS_PROCESS_GROUPS) return void 0;
	const helper = spawn(program, args, {
		stdio: [
			input,
			"ignore",
			"ignore"
		],
		detached: true,
		cwd: "/"
	});
	helper.on("error", () => {}).unref();
	helper.stdin?.on("error", () => {});
	return helper;
}

// src/deploy/io/redis-transport.ts
const PLAIN = {
	lazyConnect: true,
	retryStrategy: null,
	enableOfflineQueue: false,
	enableReadyCheck: false,
	disableClientInfo: true,
	connectTimeout: 0,
	disconnectTimeout: 0,
	protocol: 2
};
async function transact(transaction) {
	const { url, tls, timeout, signal } = transaction;
	const [Client, { isIP }] = await Promise.all([loadClient(), import("node:net")]);
	signal?.throwIfAborted();
	const host = bareHost(url);
	const secure = url.protocol === "rediss:" ? {
		...tls,
		servername: isIP(host) ? void 0 : host
	} : void 0;
	const client = new Client({
		...PLAIN,
		host,
		port: Number(url.port),
		tls: secure
	});
	const ended = new AbortController();
	const end = (reason) => ended.abort(reason);
	const cancel = () => end(signal?.reason);
	const timer = setTimeout(end, timeout, /* @__PURE__ */ new Error(`no answer within ${timeout / 1e3} s`));
	signal?.addEventListener("abort", cancel);
	client.on("error", end);
	let isConnected = false;
	try {
		const replies = client.connect().then(() => {
			isConnected = true;
			return converse(client, transaction);
		});
		return await Promise.race([replies, events.once(ended.signal, "abort").then(() => Promise.reject())]);
	} catch (thrown) {
		signal?.throwIfAborted();
		const error = ended.signal.reason ?? thrown;
		if (error.name === "ReplyError") throw new Rejected(`Redis refused: ${code(messageOf(error))}.`);
		const cause = codeOf(error) ?? messageOf(error);
		throw isConnected ? new Unsettled(`The connection to Redis broke (${cause}).`) : new Unreachable(`No connection could be made to Redis (${cause}).`);
	} finally {
		clearTimeout(timer);
		signal?.removeEventListener("abort", cancel);
		client.disconnect();
	}
}
async function converse(client, { url, commands, isTrial }) {
	const [user = "", password = ""] = [url.username, url.password].map((part) => querystring.unescape(part));
	if (user || password) await client.call("AUTH", user ? [user, password] : [password]);
	if (url.pathname.length > 1) await client.call("SELECT", url.pathname.slice(1));
	await client.call("MULTI");
	await Promise.all(commands.map(([name, ...args]) => client.call(name, args)));
	if (isTrial) return [await client.call("DISCARD")];
	const replies = await client.callBuffer("EXEC");
	const refusal = replies.find((reply) => reply instanceof Error);
	if (refusal) throw refusal;
	return replies;
}
const loadClient = once$1(async () => {
	const { env } = process;
	const { DEBUG } = env;
	delete env.DEBUG;
	try {
		return (await import("./built-4Sxm45Og.js").then((m) => /* @__PURE__ */ __toESM(m.default, 1))).Redis;
	} finally {
		if (DEBUG !== void 0) env.DEBUG = DEBUG;
	}
});

// src/deploy/io/transport.ts
const MOST_REPLY_BYTES = 64 * 2 ** 20;
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|EPROTO)$|CERT|TLS|SSL|SIGNATURE/;
const ADVICE = [[/ALERT.*(CERT|UNKNOWN_CA|HANDSHAKE)/, " The server may want a client certificate that it trusts. Check `tls.cert`."], [/CERT|SIGNATURE/, " The server's certificate is not trusted. Check `tls.ca`."]];
async function send({ method, url, headers, body, tls, proxy, timeout, signal }) {
	const ended = new AbortController();
	const timer = setTimeout(() => ended.abort(new Unsettled(`There was no answer within ${timeout / 1e3} s.`)), timeout);
	const cancel = () => ended.abort(signal?.reason);
	signal?.addEventListener("abort", cancel);
	try {
		signal?.throwIfAborted();
		return await replyTo(await openRequest(url, {
			method,
			headers,
			signal: ended.signal
		}, tls, proxy), body);
	} catch (error) {
		if (ended.signal.aborted) throw ended.signal.reason;
		if (error instanceof Rejected || error instanceof Unsettled || signal?.aborted) throw error;
		const cause = codeOf(error) ?? messageOf(error);
		if (NEVER_CONNECTED.test(cause)) {
			const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1] ?? "";
			throw new Unreachable(`No connection could be made (${cause}).${advice}`);
		}
		throw cause.startsWith("ERR_INVALID") ? new Rejected(`The request cannot be sent (${cause}).`) : new Unsettled(`The connection broke (${cause}).`);
	} finally {
		clearTimeout(timer);
		signal?.removeEventListener("abort", cancel);
	}
}
function replyTo(outgoing, body) {
	return new Promise((resolve, reject) => {
		outgoing.on("response", (incoming) => {
			const chunks = [];
			let size = 0;
			incoming.on("data", (chunk) => {
				chunks.push(chunk);
				size += chunk.length;
				if (size <= MOST_REPLY_BYTES) return;
				reject(new Rejected("The reply is larger than 64 MB."));
				outgoing.destroy();
			});
			incoming.on("error", reject);
			incoming.on("end", () => resolve({
				status: incoming.statusCode ?? 0,
				headers: incoming.headers,
				bytes: Buffer.concat(chunks)
			}));
		});
		outgoing.on("error", reject).end(body);
	});
}

// src/deploy/io/host.ts
const REAL_HOST = {
	now: Date.now,
	sleep: (milliseconds, signal) => setTimeout$1(milliseconds, void 0, { signal }),
	send,
	transact,
	run: runCommand,
	stage,
	disk: REAL_DISK
};

// src/secrets/spellings.ts
const inJson = (text) => JSON.stringify(text).slice(1, -1);
const inAscii = (text) => inJson(text).replace(/[^ -~]/g, unicodeEscape);
const JSON_STYLES = [
	inJson,
	(text) => inJson(text).replace(/[<>&]/g, unicodeEscape),
	inAscii,
	(text) => inAscii(text).replaceAll("/", "\\/")
];
const HTML_STYLES = [
	{
		"\"": "quot",
		"'": "#39"
	},
	{
		"\"": "quot",
		"'": "#x27"
	},
	{
		"\"": "#34",
		"'": "#39"
	}
].map((quotes) => ({
	"&": "amp",
	"<": "lt",
	">": "gt",
	...quotes
}));
function spellingsOf(value) {
	return [
		value,
		value.trim(),
		...value.split(/\s*[\r\n]\s*/),
		...JSON_STYLES.flatMap((style) => [style(value), style(inJson(value))]),
		...HTML_STYLES.map((entities) => value.replace(/[&<>"']/g, (sign) => `&${entities[sign]};`)),
		querystring.escape(value),
		String(new URLSearchParams({ "": value })).slice(1)
	];
}

// src/deploy/io/variables.ts
const REFERENCE = /\$(\$?)\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;
const SHORTEST_SECRET = 4;
const SHORTEST_PIECE = 6;
const SHORTENED = /[^\s"'`]{4,}(?=\.\.\.|…)/g;
var Variables = class {
	env;
	onSecret;
	onVariable;
	#secrets = /* @__PURE__ */ new Set();
	constructor(env, onSecret, onVariable) {
		this.env = env;
		this.onSecret = onSecret;
		this.onVariable = onVariable;
	}
	require(name) {
		const value = this.env[name]?.trim();
		if (value) return value;
		throw new UsageError(`The variable ${code(name)} is not set, or is empty. Set it in the environment.`);
	}
	secretValue(name) {
		const value = this.env[name];
		return value?.trim() ? this.hide(value) : void 0;
	}
	expand(text, own = {}, isSecret = () => false) {
		return text.replace(REFERENCE, (whole, escaped, name, fallback) => {
			if (escaped) return whole.slice(1);
			if (Object.hasOwn(own, name)) return own[name];
			const value = fallback !== void 0 && !this.env[name] ? fallback : this.require(name);
			if (value !== fallback) this.onVariable?.(name, value);
			return isSecret(name) ? this.hide(value) : value;
		});
	}
	tryExpand(text) {
		try {
			return this.expand(text);
		} catch {
			return;
		}
	}
	hide(value) {
		if (value.length >= SHORTEST_SECRET && !this.#secrets.has(value)) this.onSecret?.(value);
		this.conceal(value);
		return value;
	}
	conceal(value) {
		for (const spelling of spellingsOf(value).filter(({ length }) => length >= SHORTEST_SECRET)) this.#secrets.add(spelling).add(spelling.replace(/\s+/g, " ").replaceAll("`", "'"));
	}
	redactPieces(text) {
		const piecesOf = (whole) => Array.from({ length: Math.max(0, whole.length - SHORTEST_PIECE + 1) }, (_, at) => whole.slice(at, at + SHORTEST_PIECE));
		const pieces = new Set([...this.#secrets].flatMap(piecesOf));
		let [shown, end] = ["", 0];
		for (let at = 0; at < text.length; at++) if (pieces.has(text.slice(at, at + SHORTEST_PIECE))) {
			if (at >= end) shown += "***";
			end = at + SHORTEST_PIECE;
		} else if (at >= end) shown += text[at];
		return shown;
	}
	redact(text) {
		const longestFirst = [...this.#secrets].filter(({ length }) => length >= SHORTEST_SECRET).sort((a, b) => b.length - a.length);
		const masked = longestFirst.reduce((redacted, secret) => redacted.replaceAll(secret, "***"), text);
		const startsOne = (start) => longestFirst.some((secret) => secret.startsWith(start));
		return maskByPattern(masked.replace(SHORTENED, (start) => startsOne(start) ? "***" : start));
	}
};

export { REAL_HOST as n, DRAFT as r, Variables as t };