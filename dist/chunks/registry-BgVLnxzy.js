import { An as list, Pn as object, Rn as required, Tn as boolean, Vn as conform, Zn as itemsOf, nr as textOf, qn as child, zn as text } from "./core-BY6_hiwC.js";

// src/systems/olo/registry.ts
const word = text({ verbatim: true });
const parameters = list(object({
	name: required(word),
	type: word,
	required: boolean
}, { open: true }));
const shape = list(object({
	id: word,
	name: word,
	contractVersion: word,
	contractType: word,
	inputParameters: parameters,
	outputParameters: parameters
}, { open: true }));
function readListing(root, log) {
	if (root.type !== "list") return void 0;
	const sections = itemsOf(conform(root, shape, log, { nullField: "absent" })).flatMap((item) => {
		const id = textOf(child(item, "id") ?? child(item, "name"));
		if (id === void 0) log.error("schema/required", item, "This entry needs an `id` (a plugin) or a `name` (a feature).");
		const offer = {
			versions: [textOf(child(item, "contractVersion")) ?? []].flat(),
			type: textOf(child(item, "contractType")),
			at: item.at,
			parameters: parametersIn(child(item, "inputParameters")),
			outputs: parametersIn(child(item, "outputParameters"))
		};
		return id === void 0 ? [] : [{
			sort: child(item, "id") ? "plugin" : "feature",
			offers: [{
				id,
				...offer
			}]
		}];
	});
	const byName = /features[^/]*$/i.test(log.source.file) ? "feature" : "plugin";
	return sections.length > 0 ? sections : [{
		sort: byName,
		offers: []
	}];
}
function parametersIn(listed) {
	const found = itemsOf(listed).map((item) => ({
		name: textOf(child(item, "name")) ?? "",
		type: textOf(child(item, "type")),
		required: textOf(child(item, "required")) === "true"
	}));
	return found.length > 0 ? found : void 0;
}

export { readListing };