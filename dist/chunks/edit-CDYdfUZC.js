import { qn as child } from "./core-BY6_hiwC.js";

// src/syntax/edit.ts
function withEntry(node, key, value) {
	if (node.type !== "map") return node;
	const entries = new Map(node.entries);
	if (value) entries.set(key, value);
	else entries.delete(key);
	return {
		...node,
		entries
	};
}
function without(node, key, ...deeper) {
	const [inner, [next, ...rest]] = [child(node, key), deeper];
	return withEntry(node, key, inner && next !== void 0 ? without(inner, next, ...rest) : void 0);
}

export { without as n, withEntry as t };