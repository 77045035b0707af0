// src/syntax/placeholders.ts
function placeholderPattern(names) {
	return new RegExp(`(?<!\\$)\\$\\{(${names.join("|")})\\}`, "g");
}
function placeholderOffsets(node, pattern) {
	const holds = (text) => text.search(pattern) >= 0;
	if (node.type === "list") return node.items.flatMap((item) => placeholderOffsets(item, pattern));
	if (node.type !== "map") return holds(node.text) ? [node.at, node.keyAt].filter((at) => at !== void 0) : [];
	return [...node.entries].flatMap(([key, value]) => [...holds(key) && value.keyAt !== void 0 ? [value.keyAt] : [], ...placeholderOffsets(value, pattern)]);
}

export { placeholderPattern as n, placeholderOffsets as t };