import { o as parts } from "./tree-B04HaxH_.js";

// src/syntax/python/literals.ts
const ESCAPE = /\\(x\p{AHex}{2}|u\p{AHex}{4}|U000\p{AHex}{5}|[0-7]{1,3}|.)/gsu;
const ESCAPES = {
	a: "\x07",
	b: "\b",
	f: "\f",
	v: "\v",
	n: "\n",
	t: "	",
	r: "\r",
	"\n": "",
	"\\": "\\",
	"'": "'",
	"\"": "\""
};
function isString({ type }) {
	return type === "string" || type === "concatenated_string";
}
function piecesOf(literal) {
	return (literal.type === "string" ? [literal] : parts(literal)).flatMap((string) => {
		const prefix = prefixOf(string);
		return string.children.slice(1, -1).map((piece) => piece.type === "interpolation" ? piece : decode(piece, prefix));
	});
}
function prefixOf(literal) {
	return /^\w*/.exec(literal.text)?.[0].toLowerCase() ?? "";
}
function decode({ text }, prefix) {
	const lines = text.replaceAll("\r\n", "\n");
	const plain = prefix.includes("f") ? lines.replace(/([{}])\1/g, "$1") : lines;
	if (prefix.includes("r")) return plain;
	return plain.replace(ESCAPE, (written, body) => {
		if (/^[0-7]/.test(body)) return String.fromCodePoint(Number.parseInt(body, 8));
		return /^\w./.test(body) ? String.fromCodePoint(Number.parseInt(body.slice(1), 16)) : ESCAPES[body] ?? written;
	});
}
function numberOf({ type, text }) {
	const digits = text.replaceAll("_", "");
	if (type === "float") return /j$/i.test(digits) ? void 0 : Number(digits);
	return /^(\d{1,30}|0x[\da-f]{1,16}|0o[0-7]{1,22}|0b[01]{1,64})$/i.test(digits) ? BigInt(digits) : void 0;
}

export { prefixOf as i, numberOf as n, piecesOf as r, isString as t };