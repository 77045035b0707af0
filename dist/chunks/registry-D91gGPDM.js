import { En as text, On as conform, Pn as child, Rn as itemsOf, Un as textOf, _n as list, xn as object } from "./core-BWbf9iyb.js";

// src/systems/olo/registry.ts
const word = text({ verbatim: true });
const shape = list(object({
	id: word,
	name: word,
	contractVersion: word,
	contractType: word
}, { open: true }));
function readListing(root, log) {
	if (root.type !== "list") return void 0;
	const entries = itemsOf(conform(root, shape, log, { nullField: "absent" })).flatMap((item) => {
		const id = textOf(child(item, "id") ?? child(item, "name"));
		if (id === void 0) log.error("schema/required", item, "This entry needs an `id` (a plugin) or a `name` (a feature).");
		const offer = {
			version: textOf(child(item, "contractVersion")),
			type: textOf(child(item, "contractType"))
		};
		return id === void 0 ? [] : [{
			sort: child(item, "id") ? "plugin" : "feature",
			id,
			offer,
			at: item.at
		}];
	});
	const byName = /features[^/]*$/i.test(log.source.file) ? "feature" : "plugin";
	return {
		sorts: entries.length > 0 ? entries.map(({ sort }) => sort) : [byName],
		entries
	};
}

export { readListing };