import { i as getScalarValue, n as EVENT_ID, r as SCALAR_STYLE, t as readEvents } from "./yaml-events-1aZAgfv8.js";
import { D as isTypedIn11, E as byDeclaredVersion, T as compactText, Xn as isScalar, tr as scalar } from "./core-BY6_hiwC.js";

// src/syntax/yaml.ts
async function parseYaml(builder) {
	const stream = readEvents(builder.log.source.text);
	if ("events" in stream) return new Composer(builder, stream).documents();
	const { reportYamlErrors } = await import("./yaml-errors-C8W6T9cc.js");
	reportYamlErrors(builder.log, stream);
	return [];
}
const CHARACTERS_PER_VALUE = 128;
const REPEATED_MERGE = "The merge key `<<` is repeated. Some loaders refuse that, and the others differ on which wins. Write `<<: [*a, *b]`.";
const UNQUOTED_TEMPLATE = "YAML reads an unquoted `{{ … }}` as a map inside a map, which most loaders refuse. Put the value in quotes.";
var Composer = class {
	#next = 0;
	#lastOffset = 0;
	#deepest = 0;
	#version;
	#anchors = /* @__PURE__ */ new Map();
	#builder;
	#stream;
	constructor(builder, stream) {
		this.#builder = builder;
		this.#stream = stream;
	}
	documents() {
		const roots = [];
		for (let event = this.#take(); event?.type === EVENT_ID.DOCUMENT; event = this.#take()) {
			this.#version = event.directives.find((directive) => directive.kind === "yaml")?.version;
			this.#anchors.clear();
			while (!this.#closes()) roots.push(this.#node(0));
		}
		return roots.filter((root) => root.type !== "null");
	}
	#take() {
		return this.#stream.events[this.#next++];
	}
	#closes() {
		if (this.#stream.events[this.#next]?.type !== EVENT_ID.POP) return false;
		this.#next++;
		return true;
	}
	#offset(start) {
		if (start >= 0) this.#lastOffset = this.#stream.original(start);
		return this.#lastOffset;
	}
	#node(depth) {
		const event = this.#take();
		if (event.type === EVENT_ID.ALIAS) return this.#alias(event, depth);
		const { text } = this.#stream;
		const sizeBefore = this.#builder.size;
		const deepestBefore = this.#deepest;
		this.#deepest = depth;
		const tag = event.tagStart < 0 ? void 0 : text.slice(event.tagStart, event.tagEnd);
		const node = event.type === EVENT_ID.SCALAR ? this.#scalar(event, tag, depth) : this.#collection(event, depth);
		if (tag && !/^!(!(str|int|float|bool|null|map|seq))?$/.test(tag)) node.tag = tag;
		if (event.anchorStart >= 0) {
			const anchored = {
				node,
				size: this.#builder.size - sizeBefore,
				height: this.#deepest - depth
			};
			this.#anchors.set(text.slice(event.anchorStart, event.anchorEnd), anchored);
		}
		this.#deepest = Math.max(this.#deepest, deepestBefore);
		return node;
	}
	#alias(event, depth) {
		const at = this.#offset(event.anchorStart - 1);
		const anchored = this.#anchors.get(this.#stream.text.slice(event.anchorStart, event.anchorEnd));
		if (!anchored) {
			this.#builder.report("syntax/invalid", at, "This alias has no finished anchor above it. Define one, or quote a value that starts with *.");
			return scalar(null, at);
		}
		this.#builder.count(anchored.size, depth + anchored.height, at);
		this.#deepest = Math.max(this.#deepest, depth + anchored.height);
		return {
			...anchored.node,
			at,
			keyAt: void 0,
			keyType: void 0,
			isKeyTypedIn11: void 0,
			aliasOf: anchored.node
		};
	}
	#scalar(event, tag, depth) {
		const quoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
		const at = this.#offset(event.valueStart - Number(quoted));
		const text = getScalarValue(this.#stream.text, event);
		this.#builder.count(1 + Math.floor(text.length / CHARACTERS_PER_VALUE), depth, at);
		const isTyped = tag ? /^!!(int|float|bool|null)$/.test(tag) : event.style === SCALAR_STYLE.PLAIN;
		const node = isTyped ? (this.#builder.dialect.plain ?? byDeclaredVersion)(text, this.#version) : scalar(text);
		node.at = at;
		if (isTyped && node.type === "string" && !this.#builder.dialect.plain && !this.#version && isTypedIn11(text)) node.isTypedIn11 = true;
		return node;
	}
	#collection(event, depth) {
		const at = this.#offset(event.start);
		this.#builder.count(1, depth, at);
		if (event.type === EVENT_ID.MAPPING) return this.#map(at, depth);
		const list = {
			type: "list",
			items: [],
			at
		};
		while (!this.#closes()) list.items.push(this.#node(depth + 1));
		return list;
	}
	#map(at, depth) {
		const map = {
			type: "map",
			entries: /* @__PURE__ */ new Map(),
			at
		};
		const merged = [];
		let hasMergeKey = false;
		while (!this.#closes()) {
			const key = this.#node(depth + 1);
			this.#builder.size--;
			const value = this.#node(depth + 1);
			const name = isScalar(key) ? key.text : compactText(key);
			if (name === "<<" && !this.#builder.dialect.ignoresMergeKeys && this.#builder.log.source.text[key.at ?? 0] === "<") {
				if (hasMergeKey) this.#builder.report("syntax/duplicate-key", key.at, REPEATED_MERGE, "warning");
				hasMergeKey = true;
				for (const source of value.type === "list" ? value.items : [value]) merged.push(source);
				continue;
			}
			if (name.charCodeAt(0) >= 160) this.#checkIndentation(name, key);
			if (key.type === "map" && value.type === "null" && this.#builder.log.source.text.startsWith("{{", at)) this.#builder.report("syntax/unquoted-template", at, UNQUOTED_TEMPLATE, "warning");
			value.keyAt = key.at;
			if (isScalar(key) && key.isTypedIn11) value.isKeyTypedIn11 = true;
			if (isScalar(key) && key.type !== "string") value.keyType = key.type;
			this.#builder.set(map, name, value);
		}
		for (const source of merged) this.#merge(map, source);
		return map;
	}
	#checkIndentation(name, { at = 0 }) {
		if (!/^[\s\u200b]/.test(name) || this.#builder.log.source.text[at] !== name[0]) return;
		this.#builder.report("syntax/odd-space", at, "This key starts with a no-break or invisible space, which is no indentation. Use plain spaces.", "warning");
	}
	#merge(map, source) {
		if (source.type === "map") {
			for (const [key, value] of source.entries) if (!map.entries.has(key)) map.entries.set(key, value);
		} else this.#builder.report("syntax/invalid", source.at, "A merge key takes a map or a list of maps.");
	}
};

export { parseYaml };