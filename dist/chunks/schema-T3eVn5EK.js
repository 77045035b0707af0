import { $ as findingAt, Et as messageOf, F as isPlainMap, L as unique, Q as FindingLog, R as uniqueBy, _t as listOf, dt as code, et as isError, ft as codeList, mt as didYouMean } from "./start-BN6mBizf.js";
import { At as endsWithin, Hn as subject, Qn as keyOf, Un as unknownKeyMessage, Zn as itemsOf, ir as typeName, qn as child, rr as toPlain, tr as scalar } from "./core-BY6_hiwC.js";
import { t as compileSchema } from "./schema-compiler-Tk77WJGI.js";
import { n as loadSchemaFiles, t as REPOSITORY_URI } from "./schema-files-CfVJiQjd.js";

// src/plan/check/schema-choices.ts
const MOST_ALTERNATIVES = 3;
const USUAL_SELECTOR = /\/\w*(type|kind)$/i;
function complaintsOfMeantForm(all, pointer) {
	const isOfOtherType = ({ complaints }) => complaints.some((one) => one.pointer === pointer && one.rule === "schema/type");
	return among(all.every(isOfOtherType) ? all : all.filter((form) => !isOfOtherType(form)), pointer);
}
function among(forms, pointer) {
	const [first, ...others] = forms;
	if (others.length === 0) return first.complaints;
	for (const [selector, refusals] of selectorsOf(forms, pointer)) {
		if (refusals.size === forms.length) return [merged([...refusals.values()])];
		const key = selector.slice(pointer.length + 1);
		const selected = forms.filter((form) => !refusals.has(form) && mayDeclare(form.schema, key));
		if (selected.length > 0) return among(selected, pointer);
	}
	const messages = others.map(({ complaints }) => new Set(complaints.map(({ message }) => message)));
	const shared = first.complaints.filter(({ message }) => messages.every((theirs) => theirs.has(message)));
	return shared.length > 0 ? shared : [closest(forms.flatMap(({ complaints }) => complaints))];
}
function selectorsOf(forms, pointer) {
	const selectors = /* @__PURE__ */ new Map();
	for (const form of forms) for (const one of form.complaints) if (one.choice && one.pointer.lastIndexOf("/") === pointer.length) selectors.set(one.pointer, (selectors.get(one.pointer) ?? /* @__PURE__ */ new Map()).set(form, one));
	const weight = ([selector, refusals]) => 4 * refusals.size + 2 * Number(USUAL_SELECTOR.test(selector)) + Number([...refusals.values()].every(({ choice }) => choice?.allowed.length === 1));
	return [...selectors].sort((a, b) => weight(b) - weight(a));
}
function mayDeclare(schema, key) {
	if (!isPlainMap(schema)) return false;
	const { properties, $ref, allOf = [], oneOf = [], anyOf = [] } = schema;
	if ($ref !== void 0 || isPlainMap(properties) && Object.hasOwn(properties, key)) return true;
	return [
		allOf,
		oneOf,
		anyOf
	].flat().some((inner) => mayDeclare(inner, key));
}
function merged(refusals) {
	const first = refusals[0];
	const allowed = uniqueBy(refusals.flatMap(({ choice }) => choice?.allowed ?? []), (value) => JSON.stringify(value));
	return {
		...first,
		message: first.choice.messageFor(allowed),
		choice: {
			...first.choice,
			allowed
		}
	};
}
function closest(complaints) {
	const depthOf = ({ pointer, rule }) => pointer.split("/").length * 2 + Number(rule !== "schema/type");
	const depth = complaints.reduce((deepest, one) => Math.max(deepest, depthOf(one)), 0);
	const deepest = complaints.filter((one) => depthOf(one) === depth);
	const first = deepest[0];
	if (deepest.every(({ choice, pointer }) => choice && pointer === first.pointer)) return merged(deepest);
	const messages = unique(deepest.map(({ message }) => message));
	const message = messages.slice(0, MOST_ALTERNATIVES).join(" Or: ");
	return {
		...first,
		choice: void 0,
		message: messages.length > 1 ? `None of the allowed forms fits. ${message}` : message
	};
}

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
function reportSchemaErrors(errors, root, log) {
	const complaints = [];
	const countBefore = [];
	for (const [index, error] of errors.entries()) {
		countBefore.push(complaints.length);
		if (error.keyword === "if" || error.keyword === "propertyNames") continue;
		const complaint = complaintOf(error, root);
		const { branchErrors, branchEnds, passingSchemas } = error.params;
		if (branchErrors === void 0) {
			complaints.push(complaint);
			continue;
		}
		const bounds = [0, ...branchEnds].map((end) => countBefore[index - branchErrors + end]);
		const forms = (Array.isArray(error.schema) ? error.schema : []).map((schema, place) => ({
			schema,
			complaints: complaints.slice(bounds[place], bounds[place + 1])
		})).filter((form) => form.complaints.length > 0);
		complaints.length = bounds[0];
		const noneFits = !passingSchemas && forms.length > 0;
		for (const one of noneFits ? complaintsOfMeantForm(forms, error.instancePath) : [complaint]) complaints.push(one);
	}
	for (const { rule, at, message } of complaints) log.error(rule, at, message);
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
	if (keyword === "enum" || keyword === "const") {
		const allowed = params.allowedValues ?? [params.allowedValue];
		const messageFor = (values) => `${subject(path)} ${oneOfThese(values, error.data)}`;
		return {
			...about("schema/value", node.at ?? node.keyAt, messageFor(allowed)),
			choice: {
				allowed,
				messageFor
			}
		};
	}
	if (keyword !== "type") return about("schema/value", node.at ?? node.keyAt, `${subject(path)} ${demand(error, error.data)}`);
	const wanted = String(params.type).split(",").map((type) => typeName(NODE_TYPES[type] ?? type));
	return about("schema/type", node.at ?? node.keyAt, `${subject(path)} must be ${listOf(wanted, "or")}, not ${typeName(node.type)}.`);
}
function demand({ keyword, params, message = "is not allowed" }, given) {
	if (keyword === "enum" || keyword === "const") return oneOfThese(params.allowedValues ?? [params.allowedValue], given);
	if (keyword === "pattern") return `must match ${code(params.pattern)}.`;
	if (keyword === "format") return `must be a valid ${code(params.format)}.`;
	if (keyword === "oneOf" && params.passingSchemas) return "fits several of the allowed forms, and must fit exactly one.";
	if (keyword === "not" || keyword === "false schema") return "is not allowed by the schema.";
	if (keyword === "uniqueItems") return `must not repeat an item, but items ${params.j} and ${params.i} are equal.`;
	return `${message.replace(/NOT|[<>]=?/, (sign) => WORDS[sign] ?? sign)}.`;
}
function oneOfThese(values, given) {
	const allowed = values.map((value) => typeof value === "string" ? value : JSON.stringify(value));
	return `must be ${codeList(allowed, "or", 20)}.${typeof given === "string" ? didYouMean(given, allowed) : ""}`;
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
		const { length } = findings;
		if (endsWithin(PATIENCE_MS * Math.max(1, megabytes), () => {
			findings.length = length;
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