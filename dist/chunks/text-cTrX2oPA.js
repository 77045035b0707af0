// src/syntax/python/text.ts
function pythonText({ type, value, text }) {
	if (type === "null") return "None";
	if (type === "boolean") return value ? "True" : "False";
	if (type === "float") return floatText(value);
	if (type === "string") return text;
	return Number.isSafeInteger(value) ? String(value) : text.replace(/^\+|_/g, "");
}
function floatText(value) {
	if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
	if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
	if (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e16) return value.toExponential().replace(/(?<=e[-+])\d$/, "0$&");
	return Number.isInteger(value) ? `${value}.0` : String(value);
}

export { pythonText as n, floatText as t };