import { B as parse, Et as messageOf, M as compareText, X as decode, dt as code, et as isError } from "./start-BN6mBizf.js";
import { Xn as isScalar, ct as readRegistry, dt as topicKey, lt as Merger, ut as TRAITS } from "./core-BY6_hiwC.js";
import { t as remembered } from "./remembered-5tq3_bNt.js";
import { r as Rejected } from "./runtime-errors-DtKizM1n.js";
import { t as Command } from "./commands-Bpp5C0wv.js";
import { t as inParallel } from "./parallel-D2yGUTtz.js";

// src/plan/registry/compare.ts
const COMPARED = {
	...TRAITS,
	aliases: ({ aliases }) => aliases?.join(", ")
};
function updated(file, live) {
	return [...live.sections, ...(file?.sections ?? []).filter((section) => live.sectionsFor(section).length === 0)];
}
function supplemented(live, first, further) {
	const merger = new Merger();
	for (const section of updated(first, live)) merger.add(section);
	for (const section of further?.sections ?? []) {
		const isTold = live.sectionsFor(section).length > 0;
		const isGone = ({ id }) => isTold && Boolean(first?.find({
			...section,
			id
		})) && !live.find({
			...section,
			id
		});
		merger.add({
			...section,
			offers: section.offers.filter((offer) => !isGone(offer))
		});
	}
	return merger.sections();
}
function differencesBetween(before, after, [old, now]) {
	const [olds, news] = [entriesOf(before), entriesOf(after)];
	const subjects = [.../* @__PURE__ */ new Set([...olds.keys(), ...news.keys()])].sort(compareText);
	const placed = new Set(after.flatMap(({ role, offers }) => role ? offers.map(({ id }) => id) : []));
	const entries = subjects.flatMap((subject) => {
		const [was, is] = [olds.get(subject), news.get(subject)];
		if (was && !is && subject.startsWith("plugin ") && placed.has(was.id)) return `The ${subject} has a role only in ${now}.`;
		if (!was || !is) return `The ${subject} is only in ${was ? old : now}.`;
		return Object.entries(COMPARED).flatMap(([trait, textOf]) => {
			const texts = [textOf(was), textOf(is)];
			const [first, second] = texts.map((text) => text === void 0 ? "none" : code(text));
			return texts[0] === texts[1] ? [] : `The ${subject} has ${trait} ${first} in ${old}, and ${second} in ${now}.`;
		});
	});
	const unlisted = (these, those, name) => these.filter((section) => section.offers.length === 0 && !those.some((other) => topicKey(other) === topicKey(section))).map(({ sort, role }) => `Only ${name} says that there is no ${role ?? sort}.`);
	return [
		...entries,
		...unlisted(before, after, old),
		...unlisted(after, before, now)
	];
}
function entriesOf(sections) {
	return new Map(sections.flatMap(({ sort, role, offers }) => offers.map((offer) => [`${role ?? sort} ${code(offer.id)}`, offer])));
}

// src/deploy/registry/ask.ts
const NO_ROUTE = "It has no route that lists what it offers.";
function canBeAsked({ contracts, runtime }) {
	return contracts.source !== void 0 || runtime?.listings !== void 0;
}
async function askRuntime(target, context, limits, nodesOf) {
	const read = /* @__PURE__ */ new Map();
	return inParallel(await questionsFor(target, context, limits, nodesOf), async ({ label, ask }) => {
		try {
			const texts = await ask();
			if (!texts) return {
				label,
				problem: NO_ROUTE,
				isUnsupported: true
			};
			return {
				label,
				registry: await remembered(read, texts.join("\0"), () => registryIn(texts, target))
			};
		} catch (error) {
			limits.signal?.throwIfAborted();
			return {
				label,
				problem: context.variables.redact(messageOf(error)),
				isUnsupported: false
			};
		}
	});
}
async function questionsFor(target, context, limits, nodesOf) {
	const { source } = target.contracts;
	const running = (label, command) => ({
		label,
		ask: async () => [await command.run()]
	});
	if (source && "command" in source && !source.command.some((argument) => argument.includes("PIPEGATE_URL"))) return [running(target.name, new Command(source.command, target, context, limits))];
	return (await nodesOf()).map((node) => {
		const { label, http } = node;
		if (!source) return {
			label,
			ask: async () => target.runtime?.listings?.(http)
		};
		if ("command" in source) return running(label, node.command(source.command));
		return {
			label,
			ask: async () => [(await http.get(source.path)).orThrow().bytes]
		};
	});
}
async function registryIn(texts, target) {
	const parsed = await Promise.all(texts.map((text) => parseAnswer(decode("answer", Buffer.from(text)))));
	const { registry, findings } = await readRegistry(parsed, target, { isAnswer: true });
	if (registry?.sections.length) return registry;
	const cause = findings.find(isError)?.message ?? `It lists neither ${code("plugins")} nor ${code("features")}.`;
	throw new Rejected(`Its answer is no registry. ${cause}`);
}
async function parseAnswer(decoded) {
	for (const format of [
		"json",
		"yaml",
		"toml"
	]) {
		const parsed = await parse(decoded, { format });
		if (parsed.roots.some((root) => !isScalar(root)) && decoded.source.text.trim()) return parsed;
	}
	return parse(decoded, { format: /^\s*[[{]/.test(decoded.source.text) ? "json" : "yaml" });
}

export { updated as a, supplemented as i, canBeAsked as n, differencesBetween as r, askRuntime as t };