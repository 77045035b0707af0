import { $ as findingAt, G as tooDeep, V as LimitExceeded } from "./start-BN6mBizf.js";
import { $n as listNode, Xn as isScalar, er as mapNode, tr as scalar } from "./core-BY6_hiwC.js";
import { i as prefixOf, n as numberOf, r as piecesOf, t as isString } from "./literals-DsowTGC9.js";
import { t as loadParser } from "./parser-DT-W21JZ.js";
import { n as pythonText } from "./text-cTrX2oPA.js";
import { a as part, i as optional, n as first, o as parts } from "./tree-B04HaxH_.js";

// src/systems/dvc/review/python.ts
const CONSTANTS = {
	true: true,
	false: false,
	none: null
};
async function parsePython({ source, problem }) {
	if (problem) return {
		source,
		roots: [],
		findings: [problem],
		readable: false
	};
	const { root, fault } = (await loadParser())(source.text);
	const refuse = (rule, { at, message }) => ({
		source,
		roots: [],
		findings: [findingAt({
			source,
			at
		}, "error", rule, message)],
		readable: false
	});
	if (!root) return refuse(fault.rule ?? "syntax/invalid", fault);
	try {
		return {
			source,
			roots: [mapNode(assignedIn(root, "", 0))],
			findings: [],
			readable: true
		};
	} catch (error) {
		if (error instanceof LimitExceeded) return refuse(error.rule, error);
		throw error;
	}
}
function assignedIn(block, owner, depth) {
	if (depth > 200) throw tooDeep(block.at);
	return parts(block).flatMap((written) => {
		const statement = optional(written, "definition") ?? written;
		const [name, body] = [part(statement, "name").text, part(statement, "body")];
		if (statement.type === "class_definition") return [[name, mapNode(assignedIn(body, "", depth + 1))]];
		if (statement.type === "function_definition" && name === "__init__") return assignedIn(body, "self.", depth + 1);
		const assignment = first(statement);
		const target = part(assignment, "left").text;
		const key = target.slice(owner.length);
		if (assignment.type !== "assignment" || !target.startsWith(owner) || !/^\p{ID_Continue}+$/u.test(key)) return [];
		return [[key, literalOf(part(assignment, "right"), depth)]];
	});
}
function literalOf(node, depth) {
	if (depth > 200) throw tooDeep(node.at);
	const inner = (item) => literalOf(item, depth + 1);
	switch (node.type) {
		case "parenthesized_expression": return inner(first(node));
		case "unary_operator": return numberNode(part(node, "argument"), part(node, "operator").text);
		case "dictionary": {
			const entries = parts(node).map((pair) => entryOf(inner(part(pair, "key")), inner(part(pair, "value"))));
			return entries.every((entry) => entry !== void 0) ? mapNode(entries) : void 0;
		}
		case "list":
		case "set":
		case "tuple":
		case "expression_list": {
			const items = parts(node).map(inner);
			if (!items.every((item) => item !== void 0)) return void 0;
			if (node.type === "list") return listNode(items);
			return {
				...listNode(items, { unordered: node.type === "set" }),
				tag: node.type === "set" ? "set" : "tuple"
			};
		}
		default:
			if (Object.hasOwn(CONSTANTS, node.type)) return scalar(CONSTANTS[node.type] ?? null);
			if (isString(node)) return prefixOf(node).includes("f") ? void 0 : scalar(piecesOf(node).join(""));
			return numberNode(node, "+");
	}
}
function entryOf(key, value) {
	if (!isScalar(key) || !value) return void 0;
	return [pythonText(key), key.type === "string" ? value : {
		...value,
		keyType: key.type
	}];
}
function numberNode(node, sign) {
	if (sign === "~" || node.type !== "integer" && node.type !== "float") return void 0;
	const size = numberOf(node);
	const value = size !== void 0 && sign === "-" ? -size : size;
	return value === void 0 ? void 0 : {
		type: node.type,
		value: Number(value),
		text: String(value)
	};
}

export { parsePython };