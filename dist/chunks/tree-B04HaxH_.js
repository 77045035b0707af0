// src/syntax/python/tree.ts
const NOTHING = {
	type: "nothing",
	field: void 0,
	named: true,
	at: 0,
	text: "",
	children: []
};
function optional(node, field) {
	return node.children.find((child) => child.field === field);
}
function part(node, field) {
	return optional(node, field) ?? NOTHING;
}
function parts(node) {
	return node?.children.filter((child) => child.named) ?? [];
}
function first(node) {
	return node.children.find((child) => child.named) ?? NOTHING;
}
function hasChild(node, type) {
	return node.children.some((child) => child.type === type);
}
function* descendants(root, enters = () => true) {
	const pending = [root];
	for (let node = pending.pop(); node; node = pending.pop()) {
		yield node;
		if (!enters(node)) continue;
		for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index]);
	}
}

export { part as a, optional as i, first as n, parts as o, hasChild as r, descendants as t };