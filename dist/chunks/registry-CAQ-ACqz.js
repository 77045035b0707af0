import { An as list, Jn as entriesOf, Pn as object, Rn as required, Vn as conform, Zn as itemsOf, jn as map, nr as textOf, qn as child, zn as text } from "./core-BY6_hiwC.js";
import { M as compareText } from "./start-BN6mBizf.js";
import { a as typeText, n as parseListedType, t as parameterOf } from "./listed-type-DuplglH_.js";

// src/systems/constellation/registry.ts
const word = text({ verbatim: true });
const field = (item, key) => textOf(child(item, key)) ?? "";
const REPLIES = {
	modules: {
		role: "module",
		item: object({
			name: required(word),
			version: word,
			inputs: map(word),
			outputs: map(word)
		}, { open: true }),
		offerOf: (item) => ({
			id: field(item, "name"),
			versions: [field(item, "version")],
			parameters: portsOf(child(item, "inputs")),
			outputs: portsOf(child(item, "outputs"))
		})
	},
	namespaces: {
		role: "namespace",
		item: word,
		offerOf: (item) => ({ id: textOf(item) ?? "" })
	},
	functions: {
		role: "function",
		item: object({
			qualifiedName: required(word),
			params: required(list(word)),
			returns: word
		}, { open: true }),
		offerOf: (item) => ({
			id: field(item, "qualifiedName"),
			parameters: itemsOf(child(item, "params")).map((parameter) => parameterOf(textOf(parameter) ?? "")),
			returns: field(item, "returns")
		})
	}
};
function readListing(root, log) {
	const given = Object.entries(REPLIES).filter(([key]) => child(root, key)?.type === "list");
	const keys = [...entriesOf(root).keys()];
	if (given.length === 0 || keys.includes("plugins") || keys.includes("features")) return void 0;
	return given.map(([key, { role, item, offerOf }]) => {
		return {
			sort: "plugin",
			role,
			offers: itemsOf(conform(child(root, key), list(item), log, { nullField: "absent" })).map((each) => ({
				...offerOf(each),
				at: each.at
			}))
		};
	});
}
function portsOf(ports) {
	if (!ports) return void 0;
	return Array.from(entriesOf(ports), ([name, node]) => {
		const written = textOf(node) ?? "";
		const type = parseListedType(written);
		return {
			name,
			type: type ? typeText(type) : written
		};
	}).sort((a, b) => compareText(a.name, b.name));
}

export { readListing };