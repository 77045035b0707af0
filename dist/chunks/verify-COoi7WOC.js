import { i as publishedPath, r as haveSameFiles } from "./release-3Q7X4iWz.js";
import { i as Unreachable, r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { B as parse, L as unique, P as groupBy, X as decode, dt as code, ft as codeList, k as sha256 } from "./start-BN6mBizf.js";
import { $n as listNode, C as diffFields, Gn as formatPath, Jn as entriesOf, R as comparableValue, T as compactText, Wn as PathPattern, Yn as fromPlain, er as mapNode, nr as textOf, qn as child, rr as toPlain, tr as scalar } from "./core-BY6_hiwC.js";

// src/systems/generic/deploy/metrics.ts
const QUOTED = /"((?:[^"\\]|\\.)*)"/.source;
const SAMPLE = new RegExp(`^\\s*([A-Za-z_:][\\w:]*)\\s*(?:\\{(?<labels>(?:[^"}]|${QUOTED})*)\\})?\\s*(?<value>\\S*)`);
const LABEL = new RegExp(`(\\w+)\\s*=\\s*${QUOTED}`, "g");
function samplesOf(text, selector) {
	const name = selector.replace(/\{.*/, "");
	const wanted = [...labelsIn(selector)];
	return text.split("\n").flatMap((line) => {
		const match = line.includes(name) ? SAMPLE.exec(line) : null;
		if (match?.[1] !== name) return [];
		const labels = labelsIn(match.groups?.labels ?? "");
		return wanted.every(([label, value]) => labels.get(label) === value) ? {
			labels,
			value: match.groups?.value ?? ""
		} : [];
	});
}
function metricValue(text, metric, label, paths) {
	const samples = samplesOf(text, metric).filter(({ value }) => label === void 0 || Number(value) !== 0);
	const valueIn = (sample) => label === void 0 ? sample.value : sample.labels.get(label);
	if (samples.length === 0) throw new Rejected(`The reply has no sample of ${code(metric)}. Check \`verify.metric\`.`);
	if (samples.some((sample) => valueIn(sample) === void 0)) throw new Rejected(`${code(metric)} has no label ${code(label ?? "")}. Check \`verify.label\`.`);
	const only = (some) => {
		const [value = "", other] = unique(some.map(valueIn));
		if (other === void 0) return scalar(value);
		throw new Rejected(`The samples of ${code(metric)} disagree. Choose one by its labels, as in ${code("name{job=\"a\"}")}.`);
	};
	const byPath = groupBy(samples, ({ labels }) => [...labels.values()].find((value) => paths.has(value)));
	byPath.delete(void 0);
	return byPath.size > 0 ? mapNode(Array.from(byPath, ([path = "", own]) => [path, only(own)])) : only(samples);
}
function labelsIn(text) {
	const unescaped = (value) => value.replace(/\\(.)/g, (_, character) => character === "n" ? "\n" : character);
	return new Map(Array.from(text.matchAll(LABEL), ([, name = "", value = ""]) => [name, unescaped(value)]));
}

// src/systems/generic/deploy/verify-content.ts
async function contentDifference(reported, name, release, ignore) {
	const { target, models, context } = release.reading;
	const model = models.find(({ source }) => publishedPath(release, source.file) === name);
	const text = textOf(reported);
	if (!model?.roots) return text?.trimEnd() === model?.source.text.trimEnd() ? void 0 : `Its ${code(name)} has other text.`;
	const live = text === void 0 ? [reported] : (await parse(decode(name, Buffer.from(text)))).roots;
	let fillDefaults = (_value) => void 0;
	if (target.schema !== void 0 && context.files.has(target.schema)) {
		const [{ compileSchema }, { loadSchemaFiles }] = await Promise.all([import("./schema-compiler-BMEVmXqr.js"), import("./schema-files-BfMSE3HC.js")]);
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

// src/systems/generic/deploy/verify-files.ts
async function observeFiles({ value, raw }, settings, release, outgoing) {
	const own = ownFiles(release);
	const known = new Set([release, ...outgoing].flatMap(({ files }) => [...files.keys()]));
	const listed = [...entriesOf(value).keys()];
	const isByPath = own.length !== 1 || listed.some((name) => known.has(name));
	if (isByPath && value.type !== "map") return { difference: "The target has several files, so `verify` needs a map from each path to its value." };
	const seen = isByPath ? {
		retained: listed.filter((name) => known.has(name) && !release.files.has(name)),
		foreign: listed.filter((name) => !known.has(name))
	} : {};
	async function differenceFrom(other, name, reported) {
		const bytes = other.files.get(name);
		if (raw?.equals(bytes)) return void 0;
		if (settings.equals === "content") return contentDifference(reported, name, other, settings.ignore);
		return hashDifference(reported, name, bytes);
	}
	async function fitsToo(old, name, reported) {
		const [oldName, second] = isByPath ? [name] : ownFiles(old);
		const bytes = oldName !== void 0 && second === void 0 ? old.files.get(oldName) : void 0;
		if (settings.equals !== "content" || !bytes || bytes.equals(release.files.get(name))) return false;
		if (await differenceFrom(old, oldName, reported)) return false;
		return await contentDifference(scalar(decode(name, bytes).source.text), name, release, []) !== void 0;
	}
	const unseen = [];
	for (const name of isByPath ? release.files.keys() : own) {
		const reported = isByPath ? child(value, name) : value;
		if (!reported && !own.includes(name)) continue;
		if (!reported) return {
			...seen,
			difference: `It does not have ${code(name)}.`
		};
		const difference = await differenceFrom(release, name, reported);
		if (difference) return {
			...seen,
			difference
		};
		for (const old of outgoing) if (await fitsToo(old, name, reported)) unseen.push(name);
	}
	if (unseen.length === 0) return {
		...seen,
		isPartial: settings.equals === "content" && settings.ignore.length > 0
	};
	return {
		...seen,
		indistinct: `What changed in ${codeList(unique(unseen), "and", 4)} lies under \`verify.ignore\`.`
	};
}
function ownFiles({ files, foreign }) {
	const own = [...files.keys()].filter((name) => !foreign?.has(name));
	return own.length > 0 ? own : [...files.keys()];
}
function hashDifference(value, name, bytes) {
	const reported = /^(?:sha256[:-])?([\da-f]{64})\b/.exec(textOf(value)?.trim().toLowerCase() ?? "")?.[1];
	if (reported === sha256(bytes)) return void 0;
	if (!reported) return `It reports no SHA-256 for ${code(name)}.`;
	return `Its ${code(name)} has another hash.`;
}

// src/systems/generic/deploy/verify.ts
const JSON_REPLY = {
	format: "json",
	duplicates: "warning"
};
function verifier(settings, ask) {
	if (settings.equals === "rises") return counter(settings, ask);
	return { async observe(release, outgoing) {
		const reply = await ask(release);
		const value = await valueIn(reply, settings, new Set([release, ...outgoing].flatMap(({ files }) => [...files.keys()])));
		const isWhole = settings.field === void 0 && settings.metric === void 0;
		return {
			...settings.equals === "commit" ? observeCommit(value, release, outgoing) : await observeFiles({
				value,
				raw: isWhole ? reply : void 0
			}, settings, release, outgoing),
			fingerprint: sha256(compactText(value))
		};
	} };
}
function counter(settings, ask) {
	async function count(release) {
		const reply = await ask(release);
		const total = (settings.metric === void 0 ? [textOf(await valueIn(reply, settings, /* @__PURE__ */ new Set()))] : samplesOf(reply.toString(), settings.metric).map(({ value }) => value)).reduce((sum, text) => sum + (text?.trim() ? Number(text) : NaN), 0);
		if (Number.isNaN(total)) throw new Rejected("The value is no number, so it cannot rise. Check `verify`.");
		return total;
	}
	let before;
	return {
		countsOnly: true,
		async prepare({ to, restarts }) {
			before = restarts ? void 0 : await count(to).catch((error) => error instanceof Unreachable ? 0 : "unknown");
		},
		async observe(release) {
			const now = await count(release);
			if (before === "unknown") before = now;
			if (now === before) return { difference: `Its count of reloads stands still, at ${now}.` };
			return { indistinct: "A count of reloads does not show what was loaded." };
		}
	};
}
async function valueIn(reply, { field, metric, label }, paths) {
	if (metric !== void 0) return metricValue(reply.toString(), metric, label, paths);
	const [json] = (await parse(decode("reply", reply), JSON_REPLY)).roots;
	const whole = json && (json.type === "map" || json.type === "list" || json.type === "string") ? json : scalar(reply.toString());
	const value = field === void 0 ? whole : new PathPattern(field).select(whole)[0]?.node;
	if (value) return value;
	throw new Rejected(`The reply has no field ${code(field ?? "")}. Check \`verify.field\`.`);
}
function observeCommit(value, release, outgoing) {
	const reported = textOf(value)?.trim().toLowerCase() ?? "";
	const isOf = ({ commit, content, sameIn }) => reported.length >= 7 && [
		commit,
		content.commit,
		...sameIn
	].some((sha) => sha.startsWith(reported));
	if (!isOf(release)) return { difference: /^[\da-f]{7,64}$/.test(reported) ? `It reports commit ${code(reported.slice(0, 7))}.` : "It reports no commit." };
	return { indistinct: outgoing.some((old) => isOf(old) && !haveSameFiles(old, release)) ? "It reports a commit, and the outgoing content has the same one." : void 0 };
}

export { verifier as t };