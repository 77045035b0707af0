import { M as compareText, R as uniqueBy, dt as code, j as cached, k as sha256 } from "./start-BN6mBizf.js";

// src/systems/constellation/review/check/type.ts
const LISTS = [
	"List",
	"Seq",
	"Candidates"
];
const PARAMETER_COUNTS = new Map([
	...LISTS.map((name) => [name, 1]),
	["Optional", 1],
	["Map", 2]
]);
const LAMBDA = "=>";
const LONGEST_KEY = 100;
const MOST_ALTERNATIVES = 64;
const UNKNOWN = {
	...named("?"),
	vague: true
};
const NOTHING = named("Nothing");
const STRING = named("String");
const INT = named("Int");
const FLOAT = named("Float");
const BOOLEAN = named("Boolean");
const PRIMITIVES = new Map([
	STRING,
	INT,
	FLOAT,
	BOOLEAN
].map((type) => [familyOf(type), type]));
function named(name, ...parts) {
	return {
		kind: "named",
		name,
		parts,
		...measure(LISTS.includes(name) ? "List" : name, parts)
	};
}
function lambdaType(parameters, result) {
	return named("=>", ...parameters, result);
}
function record(entries) {
	const fields = new Map([...new Map(entries)].sort(([a], [b]) => compareText(a, b)));
	const parts = [...fields.values()];
	return {
		kind: "record",
		fields,
		parts,
		...measure(`{${[...fields.keys()].join()}}`, parts)
	};
}
function union(members) {
	if (members.some((member) => member.vague)) return UNKNOWN;
	const parts = uniqueBy(members.flatMap(alternativesOf), ({ key }) => key).sort((a, b) => compareText(a.key, b.key));
	return parts.length > 1 ? {
		kind: "union",
		parts,
		...measure("|", parts)
	} : parts[0] ?? NOTHING;
}
function measure(head, parts) {
	const key = `${head}(${parts.map((part) => part.key).join()})`;
	return {
		key: key.length > LONGEST_KEY ? sha256(key) : key,
		size: parts.reduce((sum, part) => sum + part.size, 1),
		depth: parts.reduce((most, part) => Math.max(most, part.depth + 1), 0),
		vague: parts.some((part) => part.vague)
	};
}
function alternativesOf(type) {
	return type.kind === "union" ? type.parts : [type];
}
function familyOf(type) {
	if (type.kind !== "named") return type.kind;
	return LISTS.includes(type.name) ? "List" : type.name;
}
function inside(family, type) {
	return familyOf(type) === family ? type.parts[0] : void 0;
}
function differ(a, b) {
	if (a === UNKNOWN || b === UNKNOWN) return false;
	return a.vague || b.vague ? familyOf(a) !== familyOf(b) : a.key !== b.key;
}
const verdicts = /* @__PURE__ */ new WeakMap();
function fits(actual, wanted) {
	if (actual.key === wanted.key || actual === NOTHING || actual === UNKNOWN || wanted === UNKNOWN) return true;
	const known = verdicts.get(actual) ?? /* @__PURE__ */ new Map();
	if (actual.parts.length > 0) verdicts.set(actual, known);
	return cached(known, wanted.key, () => partsFit(actual, wanted));
}
function partsFit(actual, wanted) {
	if (wanted.kind === "union") return wanted.parts.some((member) => fits(actual, member));
	if (actual.kind === "union") return actual.parts.every((member) => fits(member, wanted));
	if (actual.kind === "record" && wanted.kind === "record") return [...wanted.fields].every(([name, type]) => {
		const field = actual.fields.get(name);
		return field !== void 0 && fits(field, type);
	});
	return familyOf(actual) === familyOf(wanted) && actual.parts.length === wanted.parts.length && actual.parts.every((part, index) => {
		const other = wanted.parts[index];
		if (familyOf(actual) === "=>" && index < actual.parts.length - 1) return fits(other, part);
		return familyOf(actual) === "Map" && index === 0 ? !differ(part, other) : fits(part, other);
	});
}
function commonType(types) {
	return types.reduce((a, b) => {
		if (a.vague || b.vague) return a.key === b.key ? a : UNKNOWN;
		if (alternativesOf(a).length + alternativesOf(b).length > MOST_ALTERNATIVES) return a.key === b.key ? a : UNKNOWN;
		return fits(a, b) ? b : fits(b, a) ? a : union([a, b]);
	}, types[0] ?? NOTHING);
}
function merged(a, b) {
	if (a === UNKNOWN || b === UNKNOWN) return UNKNOWN;
	if (a.kind === "record" && b.kind === "record") return record([...a.fields, ...b.fields]);
	const [left, right] = [inside("List", a), inside("List", b)];
	const element = (left ?? right) && merged(left ?? a, right ?? b);
	return element && relisted(left ? a : b, element);
}
function relisted(list, element) {
	return named(list.kind === "named" ? list.name : "List", element);
}

// src/systems/constellation/review/check/type-text.ts
const LONGEST_LINE = 60;
const MOST_INDENT = 8;
const MOST_PARTS_SHOWN = 12;
function typeText(type, indent) {
	const deeper = indent !== void 0 && indent.length < MOST_INDENT ? `${indent}  ` : void 0;
	const parts = type.parts.map((part) => typeText(part, type.kind === "record" ? deeper : indent));
	if (type.kind === "union") return parts.join(" | ");
	if (type.kind === "named" && type.name === "=>") return `(${parts.slice(0, -1).join(", ")}) => ${parts.at(-1)}`;
	if (type.kind === "named") return parts.length > 0 ? `${type.name}<${parts.join(", ")}>` : type.name;
	const fields = Array.from(type.fields.keys(), (name, index) => `${name}: ${parts[index]}`);
	const line = fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
	if (deeper === void 0 || line.length <= LONGEST_LINE) return line;
	return `{\n${deeper}${fields.join(`,\n${deeper}`)}\n${indent}}`;
}
function lackingField(actual, wanted) {
	if (actual.kind !== "record" || wanted.kind !== "record") return void 0;
	return [...wanted.fields.keys()].find((name) => !actual.fields.has(name));
}
function shown(type) {
	if (type.size <= MOST_PARTS_SHOWN) return code(typeText(type));
	if (type.kind === "named" && type.name === "=>") return "a lambda";
	return type.kind === "named" ? code(`${type.name}<…>`) : `a ${type.kind}`;
}

// src/systems/constellation/review/signatures/listed-type.ts
function parameterOf(text) {
	const colon = text.indexOf(":");
	return colon < 0 ? { name: text } : {
		name: text.slice(0, colon).trim(),
		type: text.slice(colon + 1).trim()
	};
}
function parseListedType(text) {
	try {
		return new Parser(text).whole();
	} catch (error) {
		if (error instanceof Unreadable) return void 0;
		throw error;
	}
}
var Unreadable = class extends Error {};
var Parser = class {
	#tokens;
	#next = 0;
	#depth = 0;
	constructor(text) {
		const closed = text.replace(/\| ?ρ\d+/g, "");
		this.#tokens = closed.match(/=>|->|(?:[\p{L}\p{N}_$]|-(?!>))+|\S/gu) ?? [];
	}
	whole() {
		const type = this.#type();
		if (this.#next < this.#tokens.length) throw new Unreadable();
		return type;
	}
	#type() {
		if (++this.#depth > 200) throw new Unreadable();
		const parts = [this.#atom()];
		while (this.#takes("|")) parts.push(this.#atom());
		this.#depth--;
		return union(parts);
	}
	#atom() {
		const token = this.#token();
		if (token === "{") return record(this.#until("}", () => this.#field(":")));
		if (token === "CProduct") return record(this.#scalaMap(() => this.#field("->")));
		if (token === "CUnion") return union(this.#scalaMap(() => this.#tagged()));
		if (token === "(") {
			const parameters = this.#until(")", () => this.#type());
			this.#expect("=>");
			return lambdaType(parameters, this.#type());
		}
		const name = token.replace(/^C(?=[A-Z])/, "");
		const count = PARAMETER_COUNTS.get(name);
		if (count) this.#expect(name === token ? "<" : "(");
		const parts = count ? this.#until(name === token ? ">" : ")", () => this.#type()) : [];
		const type = parts.length === count ? named(name, ...parts) : name === "Nothing" ? NOTHING : PRIMITIVES.get(name);
		if (!type) throw new Unreadable();
		return type;
	}
	#field(separator) {
		const name = this.#token();
		this.#expect(separator);
		return [name, this.#type()];
	}
	#tagged() {
		while (this.#token() !== "->");
		return this.#type();
	}
	#scalaMap(entry) {
		this.#expect("(");
		this.#token();
		this.#expect("(");
		const entries = this.#until(")", entry);
		this.#expect(")");
		return entries;
	}
	#until(close, item) {
		const items = [];
		while (!this.#takes(close)) {
			if (items.length > 0) this.#expect(",");
			items.push(item());
		}
		return items;
	}
	#token() {
		const token = this.#tokens[this.#next++];
		if (token === void 0) throw new Unreadable();
		return token;
	}
	#takes(token) {
		const isNext = this.#tokens[this.#next] === token;
		if (isNext) this.#next++;
		return isNext;
	}
	#expect(token) {
		if (!this.#takes(token)) throw new Unreadable();
	}
};

export { relisted as C, record as S, fits as _, typeText as a, merged as b, INT as c, STRING as d, UNKNOWN as f, familyOf as g, differ as h, shown as i, PARAMETER_COUNTS as l, commonType as m, parseListedType as n, BOOLEAN as o, alternativesOf as p, lackingField as r, FLOAT as s, parameterOf as t, PRIMITIVES as u, inside as v, union as w, named as x, lambdaType as y };