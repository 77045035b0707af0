import { J as formatOf, ot as nameOf } from "./start-BN6mBizf.js";

// src/systems/masala/review/roles.ts
function roleOf(file) {
	const name = nameOf(file).toLowerCase();
	const format = formatOf(name);
	if (format === "json") return name.includes("masala_config") ? "settings" : "other";
	if (format !== "yaml") return "other";
	return name.includes("masala_gerda") ? "gerda" : "domains";
}

export { roleOf as t };