import { An as list, Pn as object, Rn as required, Tn as boolean, Vn as conform, Zn as itemsOf, nr as textOf, qn as child, zn as text } from "./core-BY6_hiwC.js";

// src/systems/laminardb/registry.ts
const word = text({ verbatim: true });
const option = object({
	key: required(word),
	required: boolean,
	default: word
}, { open: true });
const connectors = required(list(object({
	name: required(word),
	config_keys: list(option)
}, { open: true })));
const shape = object({
	sources: connectors,
	sinks: connectors
}, { open: true });
function readListing(root, log) {
	if (!child(root, "sources") && !child(root, "sinks")) return void 0;
	const listing = conform(root, shape, log, { nullField: "absent" });
	return ["source", "sink"].map((role) => ({
		sort: "plugin",
		role,
		offers: itemsOf(child(listing, `${role}s`)).map((entry) => ({
			...offerOf(entry),
			at: entry.at
		}))
	}));
}
function offerOf(entry) {
	const parameters = itemsOf(child(entry, "config_keys")).map((item) => ({
		name: textOf(child(item, "key")) ?? "",
		required: textOf(child(item, "required")) === "true" && !child(item, "default") || void 0
	}));
	return {
		id: textOf(child(entry, "name")) ?? "",
		parameters: parameters.length > 0 ? parameters : void 0
	};
}

export { readListing };