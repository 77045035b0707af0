import { t as Rejected } from "./runtime-errors-dK8YhzXo.js";
import { P as parse, U as decode, it as codeList, rt as code, w as sha256 } from "./start-D5nZVYs1.js";
import { Qt as formatPath, T as comparableValue, Zt as PathPattern, cn as scalar, en as child, ln as textOf, nn as fromPlain, on as listNode, tn as entriesOf, un as toPlain, x as compactText, y as diffFields } from "./core-B-Ea7jLA.js";
import { n as publishedPath } from "./release-D0qQCIj5.js";

// src/systems/generic/deploy/verify-content.ts
async function contentDifference(reported, name, release, ignore) {
	const { target, models, context } = release.reading;
	const model = models.find(({ source }) => publishedPath(release, source.file) === name);
	const text = textOf(reported);
	if (!model?.roots) return text?.trimEnd() === model?.source.text.trimEnd() ? void 0 : `Its ${code(name)} has other text.`;
	const live = text === void 0 ? [reported] : (await parse(decode(name, Buffer.from(text)))).roots;
	let fillDefaults = (_value) => void 0;
	if (target.schema !== void 0 && context.files.has(target.schema)) {
		const [{ compileSchema }, { loadSchemaFiles }] = await Promise.all([import("./schema-compiler-DRjKh-Ne.js"), import("./schema-files-BzLdE9Sd.js")]);
		fillDefaults = compileSchema(await loadSchemaFiles(context.files, target.schema), { useDefaults: true });
	}
	const loaded = (roots) => {
		const values = roots.map((root) => toPlain(keepingDigits(root)));
		for (const value of values) fillDefaults(value);
		return comparableValue({ value: values.length === 1 ? fromPlain(values[0]) : listNode(values.map(fromPlain)) }, target.unordered);
	};
	const ignored = ignore.map((pattern) => new PathPattern(pattern));
	const edits = diffFields(loaded(model.roots), loaded(live), target.keys).filter(({ path }) => !ignored.some((pattern) => pattern.covers(path)));
	if (edits.length === 0) return void 0;
	return `Its ${code(name)} differs${edits[0]?.path.length ? ` at ${codeList(edits.map(({ path }) => formatPath(path)), "and", 4)}` : ""}.`;
}
function keepingDigits(node) {
	if (node.type === "list") return listNode(node.items.map(keepingDigits));
	if (node.type === "map") return {
		...node,
		entries: new Map(Array.from(node.entries, ([key, value]) => [key, keepingDigits(value)]))
	};
	return node.type === "integer" && !Number.isSafeInteger(node.value) ? scalar(node.text) : node;
}

// src/systems/generic/deploy/verify.ts
const JSON_REPLY = {
	format: "json",
	duplicates: "warning"
};
async function judge(reply, probe, release, gone) {
	const [json] = (await parse(decode("reply", reply), JSON_REPLY)).roots;
	const whole = json && (json.type === "map" || json.type === "list" || json.type === "string") ? json : scalar(reply.toString());
	const value = probe.field === void 0 ? whole : new PathPattern(probe.field).select(whole)[0]?.node;
	if (!value) throw new Rejected(`The reply has no field ${code(probe.field ?? "")}. Check \`verify.field\`.`);
	const isTheFileItself = probe.field === void 0 && release.files.size === 1 && [...release.files.values()][0]?.equals(reply);
	const detail = probe.equals === "commit" ? commitDifference(value, release) : isTheFileItself ? void 0 : await filesDifference(value, probe, release, gone);
	return {
		live: detail === void 0,
		detail,
		seen: sha256(compactText(value))
	};
}
function commitDifference(value, { commit, sameIn, content }) {
	const reported = textOf(value)?.trim().toLowerCase() ?? "";
	if (reported.length >= 7 && [
		commit,
		content.commit,
		...sameIn
	].some((sha) => sha.startsWith(reported))) return void 0;
	return /^[\da-f]{7,64}$/.test(reported) ? `It runs commit ${code(reported.slice(0, 7))}.` : "It reports no commit.";
}
async function filesDifference(value, probe, release, gone) {
	const names = [...release.files.keys()];
	const isByPath = names.length !== 1 || child(value, names[0]) !== void 0;
	const removed = gone.flatMap((earlier) => [...earlier.files.keys()]).find((name) => !release.files.has(name) && entriesOf(value).has(name));
	if (removed !== void 0) return `It still has ${code(removed)}.`;
	if (isByPath && value.type !== "map") return "The target has several files, so `verify` needs a map from each path to its value.";
	for (const [name, bytes] of release.files) {
		const reported = isByPath ? child(value, name) : value;
		if (!reported) return `It does not have ${code(name)}.`;
		const difference = probe.equals === "content" ? await contentDifference(reported, name, release, probe.ignore) : hashDifference(reported, name, bytes);
		if (difference) return difference;
	}
}
function hashDifference(value, name, bytes) {
	const reported = /^(?:sha256[:-])?([\da-f]{64})\b/.exec(textOf(value)?.trim().toLowerCase() ?? "")?.[1];
	const wanted = sha256(bytes);
	if (reported === wanted) return void 0;
	return reported ? `Its ${code(name)} has the hash ${reported.slice(0, 12)}, not ${wanted.slice(0, 12)}.` : `It reports no SHA-256 for ${code(name)}.`;
}

export { judge as t };