import { F as unique, X as findingAt, Y as FindingLog, Z as isError, bt as messageOf, ct as code, ft as listOf, lt as codeList, ut as didYouMean } from "./start-CffCBVuZ.js";
import { an as subject, bn as toPlain, hn as keyOf, mn as itemsOf, on as unknownKeyMessage, ot as endsWithin, un as child, vn as scalar, xn as typeName } from "./core-AjEM3oKB.js";
import { t as compileSchema } from "./schema-compiler-P1q4ExtV.js";
import { n as loadSchemaFiles, t as REPOSITORY_URI } from "./schema-files-CSMMXU7W.js";

// src/plan/check/schema-errors.ts
const NODE_TYPES = {
	object: "map",
	array: "list",
	number: "float"
};
const WORDS = {
	NOT: "not",
	">=": "at least",
	"<=": "at most",
	">": "above",
	"<": "below"
};
const MOST_ALTERNATIVES = 3;
function reportSchemaErrors(errors, root, log) {
	const complaints = [];
	const countBefore = [];
	for (const [index, error] of errors.entries()) {
		countBefore.push(complaints.length);
		if (error.keyword === "if" || error.keyword === "propertyNames") continue;
		const complaint = complaintOf(error, root);
		if (error.params.branchErrors === void 0) complaints.push(complaint);
		else {
			const branches = complaints.splice(countBefore[index - error.params.branchErrors]);
			const noneMatched = error.keyword !== "contains" && !error.params.passingSchemas && branches.length > 0;
			complaints.push(noneMatched ? closestBranch(branches) : complaint);
		}
	}
	for (const { rule, at, message } of complaints) log.error(rule, at, message);
}
function closestBranch(branches) {
	const depthOf = ({ pointer, rule }) => pointer.split("/").length * 2 + Number(rule !== "schema/type");
	const depth = branches.reduce((deepest, branch) => Math.max(deepest, depthOf(branch)), 0);
	const closest = branches.filter((branch) => depthOf(branch) === depth);
	const messages = unique(closest.map(({ message }) => message));
	const message = messages.slice(0, MOST_ALTERNATIVES).join(" Or: ");
	return {
		...closest[0],
		message: messages.length > 1 ? `None of the allowed forms fits. ${message}` : message
	};
}
function complaintOf(error, root) {
	const { keyword, params, instancePath: pointer, propertyName } = error;
	const { node, path } = locate(root, pointer);
	const about = (rule, at, message) => ({
		pointer,
		rule,
		at,
		message
	});
	const extra = params.additionalProperty ?? params.unevaluatedProperty;
	if (extra !== void 0) {
		const known = Object.keys(error.parentSchema?.properties ?? {});
		return about("schema/unknown-key", keyOf(child(node, extra)), unknownKeyMessage(extra, known, path));
	}
	if (params.missingProperty !== void 0) return about("schema/required", keyOf(node), `${subject(path)} needs the key ${code(params.missingProperty)}.`);
	if (propertyName !== void 0) return about("schema/unknown-key", keyOf(child(node, propertyName)), `The key ${code(propertyName)} ${demand(error, propertyName)}`);
	if (keyword !== "type") return about("schema/value", node.at ?? node.keyAt, `${subject(path)} ${demand(error, error.data)}`);
	const wanted = String(params.type).split(",").map((type) => typeName(NODE_TYPES[type] ?? type));
	return about("schema/type", node.at ?? node.keyAt, `${subject(path)} must be ${listOf(wanted, "or")}, not ${typeName(node.type)}.`);
}
function demand({ keyword, params, message = "is not allowed" }, given) {
	if (keyword === "enum" || keyword === "const") {
		const allowed = (params.allowedValues ?? [params.allowedValue]).map((value) => typeof value === "string" ? value : JSON.stringify(value));
		return `must be ${codeList(allowed, "or", 20)}.${typeof given === "string" ? didYouMean(given, allowed) : ""}`;
	}
	if (keyword === "pattern") return `must match ${code(params.pattern)}.`;
	if (keyword === "format") return `must be a valid ${code(params.format)}.`;
	if (keyword === "oneOf" && params.passingSchemas) return "fits several of the allowed forms, and must fit exactly one.";
	if (keyword === "not" || keyword === "false schema") return "is not allowed by the schema.";
	if (keyword === "uniqueItems") return `must not repeat an item, but items ${params.j} and ${params.i} are equal.`;
	return `${message.replace(/NOT|[<>]=?/, (sign) => WORDS[sign] ?? sign)}.`;
}
function locate(root, pointer) {
	const path = [];
	let node = root;
	for (const escaped of pointer.split("/").slice(1)) {
		const key = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
		path.push(node.type === "list" ? Number(key) : key);
		node = itemsOf(node)[Number(key)] ?? child(node, key) ?? node;
	}
	return {
		node,
		path
	};
}

// src/plan/check/schema.ts
const PATIENCE_MS = 5e3;
async function checkSchema(models, files, path) {
	const schemaFiles = await loadSchemaFiles(files, path);
	const findings = schemaFiles.flatMap(({ parsed }) => parsed.findings);
	if (findings.some(isError)) return findings;
	let current = schemaFiles[0]?.parsed.source;
	let problem;
	try {
		const megabytes = models.reduce((size, { source }) => size + source.text.length, 0) / 2 ** 20;
		if (endsWithin(PATIENCE_MS * Math.max(1, megabytes), () => {
			const validate = compileSchema(schemaFiles);
			for (const { source, roots, readable } of models) {
				if (!roots || !readable) continue;
				current = source;
				const log = new FindingLog(source);
				for (const root of roots.length > 0 ? roots : [scalar(null, 0)]) if (!validate(toPlain(root))) reportSchemaErrors(validate.errors ?? [], root, log);
				for (const finding of log.findings) findings.push(finding);
			}
		})) return findings;
		problem = `Checking this file against ${code(path)} takes too long. Look for a \`pattern\` that backtracks, such as \`(a+)+\`.`;
	} catch (error) {
		problem = explain(error, path);
	}
	return [...findings, findingAt({
		source: current,
		at: 0
	}, "error", "schema/unusable", problem)];
}
function explain(error, path) {
	if (error instanceof RangeError) return `The schema ${code(path)} refers to itself without end. Break the loop of \`$ref\`.`;
	const missing = error.missingRef?.replace(REPOSITORY_URI, "");
	if (missing === void 0) return `The schema ${code(path)} is not valid: ${messageOf(error).replaceAll(REPOSITORY_URI, "")}.`;
	return `The reference ${code(missing)} leads to nothing in the repository, and none is fetched. Commit that schema, or mend the \`$ref\`.`;
}

export { checkSchema };