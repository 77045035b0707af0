import path from "node:path";
import querystring from "node:querystring";
import { Ct as codeOf, Et as messageOf, St as UsageError, dt as code } from "./start-BN6mBizf.js";
import { n as credentialsOf, r as isExempt } from "./connect-DJizZ56L.js";

// src/deploy/nodes/endpoint.ts
const SHORTEST_TOKEN = 8;
const REDIS_PORT = "6379";
async function endpointsOf({ name, deploy, runtime }, context) {
	const { variables, env } = context;
	const tls = deploy.tls && await tlsOf(deploy.tls, context);
	const store = runtime.store?.(deploy.settings, (text) => variables.expand(text));
	if (store) {
		const url = urlOf(store.url, "`redis`", variables, "redis");
		url.port ||= REDIS_PORT;
		return (store.readers.length > 0 ? store.readers : [void 0]).map((name) => ({
			url,
			headers: {},
			tls,
			interval: deploy.interval,
			reader: {
				name,
				scope: store.scope
			},
			parts: store.parts
		}));
	}
	const urls = deploy.urls.flatMap((written) => splitUrls(variables.expand(written)).map((text) => urlOf(text, `${code(written)} under \`urls\``, variables)));
	if (urls.length === 0 && deploy.urls.length > 0) throw new UsageError(`The \`urls\` of target ${code(name)} are all empty.`);
	const token = deploy.tokenEnv && variables.hide(variables.require(deploy.tokenEnv));
	const headers = Object.fromEntries([...token ? [["authorization", `Bearer ${token}`]] : [], ...Object.entries(deploy.headers).map(([header, value]) => [header.toLowerCase(), variables.expand(value, {}, () => true)])]);
	const written = deploy.proxy && variables.expand(deploy.proxy);
	const proxy = written ? urlOf(/^\w+:\/\//.test(written) ? written : `http://${written}`, "`proxy`", variables) : void 0;
	const noProxy = [env.NO_PROXY, env.no_proxy].join();
	return Promise.all(urls.map(async (url) => {
		const isDirect = !proxy || await isExempt(url, noProxy);
		return {
			url,
			headers,
			tls,
			proxy: isDirect ? void 0 : proxy,
			interval: deploy.interval
		};
	}));
}
function splitUrls(text) {
	return text.split(/[\s,]+/).filter(Boolean);
}
function labelOf({ protocol, host, pathname }) {
	return `${protocol}//${host}${pathname.replace(/\/$/, "")}`;
}
function urlOf(text, setting, variables, scheme = "http") {
	if (!URL.canParse(text) || !new RegExp(`^${scheme}s?://.`, "i").test(text)) throw new UsageError(`${setting} does not give a URL that starts with ${scheme}:// or ${scheme}s://.`);
	const url = new URL(text);
	const { username, password, searchParams } = url;
	const user = !password || username.length >= SHORTEST_TOKEN ? username : "";
	for (const secret of [
		user,
		password,
		...searchParams.values()
	].filter(Boolean)) variables.conceal(querystring.unescape(variables.hide(secret)));
	if (username || password) variables.hide(credentialsOf(url));
	return url;
}
async function tlsOf(written, { variables, home, host }) {
	const fileAt = (name) => {
		try {
			return host.disk.read(path.resolve(home, name))?.bytes?.toString();
		} catch {
			return;
		}
	};
	const read = (key) => {
		const setting = written[key];
		if (setting === void 0) return void 0;
		const value = variables.expand(setting);
		const text = value.includes("-----BEGIN") ? value : fileAt(value);
		if (text?.includes(key === "key" ? "PRIVATE KEY-----" : "CERTIFICATE-----")) return text;
		const what = key === "key" ? "private key" : "certificate";
		throw new UsageError(`${code(setting)} under ${code(`tls.${key}`)} is neither the path of a PEM file that can be read nor its text, or holds no ${what}.`);
	};
	const tls = {
		ca: read("ca"),
		cert: read("cert"),
		key: read("key")
	};
	if (tls.key) variables.conceal(tls.key);
	try {
		(await import("node:tls")).createSecureContext(tls);
	} catch (error) {
		throw new UsageError(`The certificate and the key under \`tls\` cannot be used (${codeOf(error) ?? messageOf(error)}).`);
	}
	return tls;
}

export { labelOf as n, splitUrls as r, endpointsOf as t };