import { once } from "node:events";
import querystring from "node:querystring";
import { i as Unreachable } from "./runtime-errors-DtKizM1n.js";

// src/deploy/io/connect.ts
async function openRequest(url, head, tls, proxy) {
	const { request } = await protocolOf(url);
	if (!proxy) return request(url, {
		...head,
		...tls,
		agent: false
	});
	if (url.protocol === "http:") {
		const headers = {
			...basic("authorization", url),
			...head.headers,
			host: url.host
		};
		return toProxy(proxy, url.origin + url.pathname + url.search, {
			...head,
			headers
		});
	}
	const socket = await tunnel(url, proxy, head.signal);
	const [{ connect }, { isIP }] = await Promise.all([import("node:tls"), import("node:net")]);
	const host = bareHost(url);
	const createConnection = () => connect({
		...tls,
		socket,
		host,
		servername: isIP(host) ? void 0 : host
	});
	return request(url, {
		...head,
		defaultPort: 443,
		createConnection
	});
}
async function isExempt(url, noProxy) {
	const { BlockList, isIP } = await import("node:net");
	const host = bareHost(url).toLowerCase();
	return (noProxy.toLowerCase().match(/[^\s,]+/g) ?? []).some((entry) => {
		const [network = "", bits] = entry.split("/");
		if (bits !== void 0) {
			if (!isIP(host) || isIP(network) !== isIP(host) || !/^\d+$/.test(bits)) return false;
			const [range, family] = [new BlockList(), isIP(host) === 4 ? "ipv4" : "ipv6"];
			range.addSubnet(network, Math.min(Number(bits), family === "ipv4" ? 32 : 128), family);
			return range.check(host, family);
		}
		const [, written = entry, port] = isIP(entry) ? [] : /^\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? [];
		const name = written.replace(/^\*?\./, "");
		return (name === "*" || host === name || host.endsWith(`.${name}`)) && (port === void 0 || port === portOf(url));
	});
}
async function tunnel(url, proxy, signal) {
	const host = `${url.hostname}:${portOf(url)}`;
	const outgoing = (await toProxy(proxy, host, {
		method: "CONNECT",
		headers: { host },
		signal
	})).end();
	const [{ statusCode }, socket] = await once(outgoing, "connect");
	if (statusCode === 200) return socket;
	socket.destroy();
	throw new Unreachable(`No connection could be made (the proxy answered ${statusCode}).`);
}
async function toProxy(proxy, path, head) {
	const headers = {
		...head.headers,
		...basic("proxy-authorization", proxy)
	};
	return (await protocolOf(proxy)).request(proxy.origin, {
		...head,
		path,
		headers,
		agent: false
	});
}
function protocolOf({ protocol }) {
	return protocol === "https:" ? import("node:https") : import("node:http");
}
function basic(header, url) {
	return url.username || url.password ? { [header]: `Basic ${credentialsOf(url)}` } : {};
}
function credentialsOf({ username, password }) {
	return Buffer.from(querystring.unescape(`${username}:${password}`)).toString("base64");
}
function bareHost({ hostname }) {
	return hostname.replace(/^\[|\]$/g, "");
}
function portOf({ port, protocol }) {
	return port || (protocol === "https:" ? "443" : "80");
}

export { openRequest as i, credentialsOf as n, isExempt as r, bareHost as t };