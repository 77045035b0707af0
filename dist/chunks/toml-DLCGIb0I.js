import { n as parseTOML, t as ParseError } from "./lib-B2sjGaOb.js";
import { V as LimitExceeded } from "./start-BN6mBizf.js";
import { $n as listNode, tr as scalar } from "./core-BY6_hiwC.js";

// src/syntax/toml.ts
function parseToml(builder) {
	const { log } = builder;
	const { text } = log.source;
	const bareReturn = text.search(/\r(?!\n)/);
	if (bareReturn >= 0) {
		log.error("syntax/invalid", bareReturn, "TOML allows no line that ends in CR alone. Save the file with LF or CRLF.");
		return [];
	}
	let program;
	try {
		program = parseTOML(text, { tomlVersion: "1.1" });
	} catch (error) {
		if (error instanceof RangeError) throw new LimitExceeded("limit/size", "A TOML string has over 100,000 characters. Split it.");
		if (!(error instanceof ParseError)) throw error;
		if (error.message.includes("multiple times")) log.error("syntax/duplicate-key", error.index, "This key or table is already defined above. Keep one.");
		else log.error("syntax/invalid", error.index, `${error.message.replace(/\.$/, "")}.`);
		return [];
	}
	const root = table(0);
	for (const item of program.body[0].body) if (item.type === "TOMLKeyValue") assign(builder, root, item, 0);
	else {
		const section = openSection(builder, root, item);
		for (const pair of item.body) assign(builder, section, pair, item.resolvedKey.length);
	}
	return [root];
}
function table(at) {
	return {
		type: "map",
		entries: /* @__PURE__ */ new Map(),
		at
	};
}
function nameOf(key) {
	return key.type === "TOMLBare" ? key.name : key.value;
}
function descend(builder, from, keys) {
	let current = from;
	for (const [depth, key] of keys.entries()) {
		const [at] = key.range;
		const next = current.entries.get(nameOf(key)) ?? {
			...table(at),
			keyAt: at
		};
		builder.count(0, depth, at);
		current.entries.set(nameOf(key), next);
		current = next.type === "list" ? next.items.at(-1) : next;
	}
	return current;
}
function openSection(builder, root, header) {
	const { keys } = header.key;
	builder.count(1, header.resolvedKey.length, header.range[0]);
	if (header.kind === "standard") return descend(builder, root, keys);
	const last = keys.at(-1);
	const [at] = last.range;
	const { entries } = descend(builder, root, keys.slice(0, -1));
	const list = entries.get(nameOf(last)) ?? {
		...listNode([]),
		at,
		keyAt: at
	};
	const section = table(at);
	list.items.push(section);
	entries.set(nameOf(last), list);
	return section;
}
function assign(builder, into, { key: { keys }, value }, depth) {
	const last = keys.at(-1);
	const node = convert(builder, value, depth + keys.length);
	node.keyAt = last.range[0];
	descend(builder, into, keys.slice(0, -1)).entries.set(nameOf(last), node);
}
function convert(builder, node, depth) {
	const [at] = node.range;
	builder.count(1, depth, at);
	if (node.type === "TOMLArray") return {
		...listNode(node.elements.map((item) => convert(builder, item, depth + 1))),
		at
	};
	if (node.type === "TOMLInlineTable") {
		const inline = table(at);
		for (const pair of node.body) assign(builder, inline, pair, depth);
		return inline;
	}
	if (node.kind === "string") {
		const savedWithCrlf = node.multiline && builder.log.source.text.slice(...node.range).includes("\r");
		return scalar(savedWithCrlf ? node.value.replaceAll("\r\n", "\n") : node.value, at);
	}
	if (node.kind === "boolean") return scalar(node.value, at);
	if (node.kind === "integer" || node.kind === "float") return {
		type: node.kind,
		value: node.value,
		text: node.number,
		at
	};
	return {
		...scalar(node.datetime, at),
		tag: "datetime"
	};
}

export { parseToml };