import { An as list, Bn as withDefault, Cn as anything, Dn as either, Hn as subject, Jn as entriesOf, Ln as refined, Mn as nothing, Nn as number, O as yaml11, On as integer, Pn as object, Qn as keyOf, Tn as boolean, Un as unknownKeyMessage, Vn as conform, Wn as PathPattern, Xn as isScalar, Yn as fromPlain, Zn as itemsOf, er as mapNode, i as splitEach, jn as map, n as sectionsOf, nr as textOf, qn as child, r as readDocument, tr as scalar, zn as text } from "./core-BY6_hiwC.js";
import { I as someOf, L as unique, P as groupBy, Q as FindingLog, R as uniqueBy, dt as code, ft as codeList, mt as didYouMean, nt as escapeGlob, ot as nameOf, rt as folderOf, ut as closest, vt as plural } from "./start-BN6mBizf.js";
import { t as roleOf } from "./roles-k7eNdKyq.js";

// src/systems/masala/review/loader.ts
const YAML_DIALECT = {
	format: "yaml",
	duplicates: "warning",
	ignoresMergeKeys: true
};
const JSON_DIALECT = {
	format: "json",
	duplicates: "warning"
};
const int32 = integer({
	min: -(2 ** 31),
	max: 2 ** 31 - 1
});
const EVERY_VALUE = new PathPattern("**");
const RULE_LISTS = ["multipliers", "transition_rules"];
const ZERO_VALUES = {
	map: {},
	list: [],
	integer: 0,
	float: 0,
	boolean: false
};
function yamlLeniency(log) {
	const dropped = droppedKey(log);
	return {
		coerce,
		unknownKey(key, value, known, path) {
			if (key === "<<") return;
			if (!(typeof path.at(-1) === "number" && RULE_LISTS.some((name) => path.includes(name, 2)) && (closest(key, known) !== void 0 || holdsLogic(key, value)))) return dropped(key, value, known, path);
			const message = `Masala would run this rule without one of its keys. ${unknownKeyMessage(key, known, path)}`;
			log.error("masala/misspelled-rule", keyOf(value), message);
		}
	};
}
function holdsLogic(key, value) {
	const isConditionKey = (name) => /(^|_)(roles?|field|operator)$/i.test(name);
	return [key, ...[value, ...itemsOf(value)].flatMap((node) => [...entriesOf(node).keys()])].some(isConditionKey) || /^([<>]=?|!=|is_(not_)?empty)$/.test(textOf(value) ?? "");
}
function jsonLeniency(log) {
	return {
		ignoreCase: true,
		unknownKey: droppedKey(log),
		coerce: (node, wanted) => node.type === "null" && wanted === "string" ? node : void 0
	};
}
function checkYamlForms([root, second], log) {
	const report = (where, message) => log.error("masala/unsupported-yaml", where, message);
	if (second) report(second, "Masala refuses a file with several documents. Merge them into one.");
	for (const { path, node } of root ? EVERY_VALUE.select(root) : []) {
		if (path.at(-1) === "<<") report(keyOf(node), "Masala does not apply merge keys. Write the values out here.");
		if (node.tag && !node.tag.startsWith("!!")) report(keyOf(node), `YAML reads ${code(node.tag)} as a tag, which Masala refuses. Put it in quotes, or remove it.`);
	}
}
function droppedKey(log) {
	return (key, value, known, path) => log.warning("masala/unknown-key", keyOf(value), `Masala drops this setting. ${unknownKeyMessage(key, known, path)}`);
}
function isTrue(text = "") {
	return /^(true|y|yes|on)$/i.test(text);
}
function coerce(node, wanted) {
	if (!isScalar(node)) return void 0;
	if (node.type === "null") return wanted === "string" ? node : fromPlain(ZERO_VALUES[wanted]);
	if (wanted === "string") return scalar(node.text);
	if (wanted === "boolean") return isTrue(node.text) || /^(false|n|no|off)$/i.test(node.text) ? scalar(isTrue(node.text)) : void 0;
	const number = yaml11(node.text);
	return (number.type === wanted || number.type === "integer" && wanted === "float") && (wanted === "integer" || wanted === "float") ? number : void 0;
}

// src/systems/masala/review/assess.ts
function assess(change, surroundings) {
	const { file } = (change.after ?? change.before).location.source;
	const role = roleOf(file);
	if (role === "settings") return {
		effect: "restart",
		notes: ["Masala reads this file only when it starts."]
	};
	if (role !== "domains") return { notes: ["Masala does not load this file on a reload."] };
	const isFrozen = surroundings.before.some((other) => other.location.source.file === file && disablesReload(other));
	const notes = isFrozen ? ["`config_reload_enabled` is off in the running config, so only a restart applies this."] : [];
	if (change.fields.some(({ path }) => path[0] === "workflow" && path[1] !== "states")) notes.push("Tickets that are pinned to an earlier config keep its transitions and rules.");
	return {
		effect: isFrozen ? "restart" : "reload",
		notes,
		breaks: breaksOf(change)
	};
}
function disablesReload(component) {
	return component?.type === "section" && !isTrue(textOf(child(component.value, "config_reload_enabled")) ?? "true");
}
function breaksOf({ action, before, after }) {
	if (disablesReload(after) && !disablesReload(before)) return ["With `config_reload_enabled` off, nothing reloads until a restart, not even a rollback."];
	if (action !== "modified" || !before || after?.type !== "domain") return void 0;
	return [...typesOnlyIn(before.value, after.value).map((name) => `The work item type ${code(name)} is removed.`), ...fieldBreaks(before.value, after.value)];
}
function byKey(domain, list, key) {
	return new Map(itemsOf(child(domain, list)).map((item) => [textOf(child(item, key)) ?? "", item]));
}
function typesOnlyIn(domain, other) {
	const codesOf = (node) => [...byKey(node, "work_item_types", "code").keys()];
	const others = new Set(codesOf(other).map((name) => name.toLowerCase()));
	return codesOf(domain).filter((name) => !others.has(name.toLowerCase()));
}
function fieldBreaks(before, after) {
	const [olds, news] = [byKey(before, "custom_fields", "name"), byKey(after, "custom_fields", "name")];
	const newTypes = typesOnlyIn(after, before);
	const setting = (field, key) => textOf(child(field, key))?.toLowerCase();
	return [.../* @__PURE__ */ new Set([...olds.keys(), ...news.keys()])].flatMap((name) => {
		const [old, now] = [olds.get(name), news.get(name)];
		const field = `The custom field ${code(name)}`;
		if (!now) return `${field} is removed.`;
		if (old && setting(old, "type") !== setting(now, "type")) return `${field} changes its type.`;
		if (setting(old, "required") === "true") return [];
		if (setting(now, "required") === "true") return `${field} is now required.`;
		const excused = new Set([...typesRequiring(old), ...newTypes].map((type) => type.toLowerCase()));
		const types = typesRequiring(now).filter((type) => !excused.has(type.toLowerCase()));
		return types.length > 0 ? `${field} is now required for ${codeList(types)}.` : [];
	});
}
function typesRequiring(field) {
	return itemsOf(child(field, "required_for_types")).flatMap((type) => textOf(type) ?? []);
}

// src/systems/masala/review/detect.ts
const OWN_KEY = /\b(domains|default_domain|work_item_types|gerda\w*|AppInstanceName|DefaultSlaThresholdDays|Queues)["']?\s*:/i;
const USUAL_NAMES = "masala_{{domains,gerda}.{yaml,yml},config.json}";
function resembles({ file, text }) {
	return /^masala_/i.test(nameOf(file)) && OWN_KEY.test(text) ? {} : void 0;
}
async function detect({ files, candidates }) {
	async function isOurs(path) {
		if (roleOf(path) === "gerda" || resembles((await files.text(path)).source)) return true;
		const [root] = (await files.parse(path)).roots;
		return root?.type !== "map" || root.entries.size === 0 || [...root.entries.keys()].some(isNearlyOwn);
	}
	const found = [];
	for (const [folder, paths] of groupBy(candidates, folderOf)) {
		if (paths.length === 1 && !await someOf(paths, isOurs)) continue;
		const isUsual = paths.every((path) => nameOf(path) === nameOf(path).toLowerCase());
		const glob = `${folder === "." ? "" : `${escapeGlob(folder)}/`}${USUAL_NAMES}`;
		found.push({
			anchor: folder,
			root: folder,
			files: isUsual ? [glob] : paths.map(escapeGlob)
		});
	}
	return found;
}
function isNearlyOwn(key) {
	return key === "global" || closest(key, [
		"domains",
		"GerdaAI",
		"Queues"
	]) !== void 0;
}

// src/systems/masala/review/conditions.ts
const TIME_FIELDS = ["days_until_breach", "age_days"];
const PRESENCE_TESTS = ["is_empty", "is_not_empty"];
const WORDS_FOR_EQUALS = [
	"=",
	"===",
	"eq",
	"equal",
	"equals",
	"is"
];
const TEXT_TYPES = [
	"text",
	"select",
	"multi_select",
	"date"
];
const NUMBER = /^[-+]?((\d[\d,]*(\.\d*)?|\.\d+)(e[-+]?\d+)?|infinity|nan)$/i;
const OPERATORS = {
	"a number": [
		"==",
		"!=",
		">",
		">=",
		"<",
		"<="
	],
	"true or false": ["=="],
	text: ["==", "!="]
};
function checkConditions(rule, owner, fields, log) {
	for (const condition of itemsOf(child(rule, "conditions"))) {
		const role = child(condition, "role");
		if (owner === "multiplier" && textOf(role)) log.error("masala/role-in-multiplier", role, "Ranking runs without a user, so testing a role fails and the ticket scores 0. Remove `role`.");
		const field = textOf(child(condition, "field"));
		if (field) checkComparison(condition, field, owner, fields, log);
		else if (!textOf(role) || child(condition, "value") || child(condition, "operator")?.at !== void 0) log.error("masala/missing-field", condition, "Masala skips a comparison that has no `field`. Name the field.");
	}
}
function checkDeclared(field, fields, log, also = []) {
	const name = textOf(field);
	if (!name || fields.has(name) || also.includes(name)) return;
	const advice = didYouMean(name, also) || didYouMean(name, fields.keys()) || " Declare it under `custom_fields`.";
	const message = `The domain has no custom field ${code(name)}, and a ticket's own properties cannot be read here.`;
	log.warning("masala/undeclared-field", field, message + advice);
}
function checkComparison(condition, field, owner, fields, log) {
	checkDeclared(child(condition, "field"), fields, log, TIME_FIELDS);
	const operator = textOf(child(condition, "operator")) ?? "==";
	const isTime = TIME_FIELDS.includes(field);
	if (!isTime && PRESENCE_TESTS.includes(operator)) return;
	const value = child(condition, "value");
	const text = textOf(value) ?? "";
	const comparison = comparisonFor(text);
	if (isTime && comparison !== "a number") {
		const message = `${code(field)} is a number of days, so this condition never holds. Compare it with a number.`;
		log.error("masala/condition-value", value ?? condition, message);
	} else if (!OPERATORS[comparison].includes(operator) && !WORDS_FOR_EQUALS.includes(operator)) log.error("masala/ignored-operator", keyOf(child(condition, "operator")), ignoredOperator(operator, comparison));
	else if (value && !isScalar(value)) log.error("masala/condition-value", value, "Masala compares a field with one value, never with a list or a map. Write a rule for each value.");
	else {
		const doubt = doubtAbout({
			operator,
			text,
			comparison,
			owner,
			type: isTime ? void 0 : fields.get(field)
		});
		if (doubt) log.warning("masala/fragile-condition", condition, doubt);
	}
}
function comparisonFor(text) {
	if (NUMBER.test(text.trim())) return "a number";
	return /^(true|false)$/i.test(text.trim()) ? "true or false" : "text";
}
function ignoredOperator(operator, comparison) {
	if (operator === "") return "The operator is empty, so Masala tests for equality. Put a `>` in quotes.";
	if (operator === "!=") return "With true or false, Masala reads `!=` as `==`, the opposite. Use `==` with the other value.";
	return `Masala does not apply ${code(operator)} to ${comparison}, and tests for equality instead.` + (didYouMean(operator, PRESENCE_TESTS) || ` Use ${codeList(OPERATORS[comparison], "or")}.`);
}
function doubtAbout({ operator, text, comparison, owner, type = "" }) {
	if (WORDS_FOR_EQUALS.includes(operator)) return `Masala does not know ${code(operator)}, and only happens to test for equality. Write \`==\`.`;
	if (operator === "!=" && text === "") return "This also holds for a ticket that lacks the field. Use `is_not_empty` to leave those out.";
	if (comparison !== "a number") return void 0;
	if (TEXT_TYPES.includes(type.toLowerCase())) return `Masala compares this value as a number, quoted or not, and reads text as 0. The field's type is ${code(type)}; make it \`number\`.`;
	if (text.includes(",") || owner === "transition" && text.includes(".")) return "Masala reads this number by the current language, which decides what `.` and `,` mean. Use a whole number without separators.";
}

// src/systems/masala/review/strategies.ts
const SLOTS = [
	{
		type: "ranking",
		keys: ["ranking", "strategy_name"],
		stock: ["WSJF", "SeasonalPriority"]
	},
	{
		type: "dispatching",
		keys: ["dispatching"],
		stock: ["MatrixFactorization", "ZoneBased"]
	},
	{
		type: "estimating",
		keys: ["estimating"],
		stock: ["CategoryLookup", "GardenComplexity"]
	}
];
const STOCK_NAMES = new Map(Object.entries({
	WSJF: "WeightedShortestJobFirst",
	SeasonalPriority: "SeasonalPriority",
	MatrixFactorization: "MatrixFactorizationDispatching",
	ZoneBased: "ZoneBasedDispatching",
	CategoryLookup: "CategoryBasedEstimating",
	GardenComplexity: "GardenComplexity"
}).flatMap(([name, type]) => [
	name,
	type,
	`${type}Strategy`
].map((spelling) => [spelling.toLowerCase(), name])));
function canonicalId(id) {
	return (STOCK_NAMES.get(id.toLowerCase()) ?? id).toLowerCase();
}
function stockSpelling(node) {
	const name = STOCK_NAMES.get(textOf(node)?.toLowerCase() ?? "");
	return name === void 0 ? void 0 : scalar(name);
}
function strategiesOf(domain, source) {
	return SLOTS.flatMap(({ type, keys, stock }) => {
		const node = child(domain, "ai_strategies", ...keys);
		const id = textOf(node);
		if (id === void 0 || node?.at === void 0) return [];
		const location = {
			source,
			at: node.at
		};
		return [{
			sort: "plugin",
			id,
			location,
			type: {
				text: type,
				location
			},
			stock
		}];
	});
}

// src/systems/masala/review/domains-shape.ts
const string$1 = (fallback = "") => withDefault(text(), fallback);
const flag = (fallback) => withDefault(boolean, fallback);
const many$1 = (item, unordered = false) => withDefault(list(item, { unordered }), []);
const named$1 = (item) => withDefault(map(item), {});
const section = (fields) => withDefault(object(fields), {});
const strategy = (fallback) => refined(string$1(fallback), stockSpelling);
const untyped = refined(anything, (node) => isScalar(node) && node.type !== "null" ? scalar(node.text) : node);
const operator = refined(string$1("=="), (node) => scalar(node.tag ?? textOf(node)?.toLowerCase() ?? "=="));
const condition = object({
	field: text(),
	operator,
	value: untyped,
	role: text()
});
const conditions = withDefault(list(condition, {
	key: "field",
	unordered: true
}), []);
const workflow = section({
	states: withDefault(list(object({
		code: string$1(),
		name: string$1(),
		color: string$1("#6c757d")
	}), { key: "code" }), []),
	transitions: named$1(list(text())),
	transition_rules: many$1(object({
		from: string$1(),
		to: string$1(),
		conditions
	}), true)
});
const strategies = section({
	ranking: section({
		strategy_name: strategy("WSJF"),
		base_formula: string$1("cost_of_delay / job_size"),
		multipliers: many$1(object({
			conditions,
			value: withDefault(number(), 0)
		}), true)
	}),
	dispatching: strategy("MatrixFactorization"),
	estimating: strategy("CategoryLookup")
});
const workItemType = object({
	code: string$1(),
	name: string$1(),
	icon: string$1("fa-ticket"),
	color: string$1("#6c757d"),
	default_sla_days: withDefault(int32, 7)
});
const customField = object({
	name: string$1(),
	label: string$1(),
	type: string$1("text"),
	options: many$1(text()),
	required: flag(false),
	required_for_types: many$1(text(), true),
	min: either(number(), nothing),
	max: either(number(), nothing)
});
const model = object({
	type: string$1("ML.NET"),
	path: string$1(),
	features: many$1(object({
		name: string$1(),
		source_field: string$1(),
		transformation: string$1("none"),
		params: named$1(untyped)
	}))
});
const integrations = section({
	ingestion: many$1(object({
		type: string$1(),
		enabled: flag(true),
		config: named$1(untyped)
	})),
	outbound: many$1(object({
		type: string$1(),
		trigger: string$1(),
		url: text(),
		template: text(),
		config: named$1(untyped)
	}))
});
const domain = object({
	display_name: string$1(),
	description: string$1(),
	entity_labels: section({
		work_item: string$1("Ticket"),
		work_container: string$1("Project"),
		work_handler: string$1("Agent")
	}),
	ui: section({
		label: string$1(),
		icon: string$1("bi-grid"),
		css_class: string$1("theme-default")
	}),
	work_item_types: withDefault(list(workItemType, { key: "code" }), []),
	custom_fields: many$1(customField),
	workflow,
	ai_strategies: strategies,
	ai_prompts: named$1(text()),
	ai_models: named$1(model),
	integrations
});
const domainsShape = object({
	domains: named$1(domain),
	global: section({
		default_domain: string$1("IT"),
		allow_domain_switching: flag(false),
		config_reload_enabled: flag(true)
	})
});

// src/systems/masala/review/workflow.ts
const STATUSES = [
	"Pending",
	"Rejected",
	"Assigned",
	"InProgress",
	"Completed",
	"Failed",
	"Cancelled"
];
function checkWorkflow(domain, workflow, log) {
	const transitions = [...entriesOf(child(workflow, "transitions"))].flatMap(([name, targets]) => itemsOf(targets).map((to) => ({
		from: {
			name,
			at: keyOf(targets)
		},
		to: {
			name: textOf(to) ?? "",
			at: to.at
		}
	})));
	checkCanFire(domain, transitions, log);
	checkStatesDeclared(transitions, itemsOf(child(workflow, "states")), log);
	checkRulesApply(transitions, itemsOf(child(workflow, "transition_rules")), log);
}
function strangersIn({ from, to }) {
	const isTarget = STATUSES.some((status) => status.toLowerCase() === to.name.toLowerCase());
	return [...STATUSES.includes(from.name) ? [] : [from], ...isTarget ? [] : [to]];
}
function checkCanFire(domain, transitions, log) {
	const dead = transitions.map(strangersIn).filter((strangers) => strangers.length > 0);
	if (dead.length === 0) return;
	const names = unique(dead.flat().map(({ name }) => name));
	const [advice = ""] = names.flatMap((name) => {
		const meant = closest(name, STATUSES, 1);
		return meant ? ` For ${code(name)}, write ${code(meant)}.` : [];
	});
	log.warning("masala/dead-transition", dead[0]?.[0]?.at, `${dead.length} of ${plural(transitions.length, "transition")} in ${code(domain)} can never fire, as no ticket has the status ${codeList(names, "or", 6)}. Masala's statuses are fixed: ${codeList(STATUSES)}.${advice}`);
}
function checkStatesDeclared(transitions, states, log) {
	if (states.length === 0) return;
	const codes = states.map((state) => textOf(child(state, "code")) ?? "");
	const declared = new Set(codes.map((name) => name.toLowerCase()));
	const mentions = transitions.flatMap(({ from, to }) => [from, to]);
	for (const { name, at } of uniqueBy(mentions, (mention) => mention.name)) {
		if (declared.has(name.toLowerCase())) continue;
		const advice = didYouMean(name, codes) || " Add it there.";
		log.warning("masala/undeclared-state", at, `The state ${code(name)} is not under \`states\`.${advice}`);
	}
}
function checkRulesApply(transitions, rules, log) {
	const pair = (from, to) => `${from}\0${to}`.toLowerCase();
	const listed = new Set(transitions.map(({ from, to }) => pair(from.name, to.name)));
	for (const rule of rules) {
		const [from, to] = [textOf(child(rule, "from")) ?? "", textOf(child(rule, "to")) ?? ""];
		if (listed.has(pair(from, to))) continue;
		const message = from && to ? `No transition leads from ${code(from)} to ${code(to)}` : "`from` or `to` is missing";
		log.warning("masala/dead-rule", rule, `${message}, so this rule never applies. Name one under \`transitions\`.`);
	}
}

// src/systems/masala/review/nulls.ts
const NEVER_NULL = [
	"global",
	"domains",
	"domains.*",
	...[
		...[
			"ui",
			"ai_models",
			"ai_strategies",
			"workflow",
			"workflow.transitions",
			"work_item_types.*"
		],
		...[
			"",
			".name",
			".type"
		].map((key) => `custom_fields.*${key}`),
		...STATUSES.map((status) => `workflow.transitions.${status}`),
		...[
			"",
			".from",
			".to",
			".conditions",
			".conditions.*"
		].map((key) => `workflow.transition_rules.*${key}`),
		...["", ".conditions.*"].map((key) => `ai_strategies.ranking.multipliers.*${key}`),
		...[
			"",
			".features",
			".features.*"
		].map((key) => `ai_models.dispatching${key}`)
	].map((path) => `domains.*.${path}`)
].map((pattern) => new PathPattern(pattern));
const FIELDS = new PathPattern("domains.*.custom_fields.*");
function checkNulls(written, log) {
	const ofFields = FIELDS.select(written).flatMap(({ path, node }) => listsUsedBy(node).map((key) => ({
		path: [...path, key],
		node: child(node, key)
	})));
	for (const { path, node } of [...NEVER_NULL.flatMap((pattern) => pattern.select(written)), ...ofFields]) {
		if (node?.type !== "null") continue;
		const message = `${subject(path)} has no value, which Masala loads as null and then fails on. Fill it in or remove it.`;
		log.error("masala/empty-value", keyOf(node), message);
	}
}
function listsUsedBy(field) {
	return [/^(multi_)?select$/i.test(textOf(child(field, "type")) ?? "") ? "options" : [], isTrue(textOf(child(field, "required"))) ? [] : "required_for_types"].flat();
}

// src/systems/masala/review/domains.ts
function readDomains(parsed) {
	const { source, roots } = parsed;
	const log = new FindingLog(source, parsed.findings);
	const written = roots[0] ?? mapNode([]);
	checkYamlForms(roots, log);
	checkNulls(written, log);
	const loaded = conform(written, domainsShape, log, yamlLeniency(log));
	if (!loaded) return {
		...parsed,
		readable: false,
		findings: log.findings,
		components: []
	};
	const domains = [...entriesOf(child(loaded, "domains"))];
	for (const [name, domain] of domains) checkDomain(name, domain, log);
	if (roots.length > 0) checkDefaultDomain(loaded, log);
	else log.warning("masala/empty-config", 0, "The file is empty, so Masala uses its built-in IT domain. Add `domains`.");
	const components = domains.map(([name, value]) => ({
		type: "domain",
		name,
		location: log.location(keyOf(value)),
		value,
		path: ["domains", name]
	}));
	return {
		...parsed,
		findings: log.findings,
		components: [...components, ...sectionsOf(source, loaded, ["domains"])],
		uses: domains.flatMap(([, domain]) => strategiesOf(domain, source))
	};
}
function checkDefaultDomain(loaded, log) {
	const domains = entriesOf(child(loaded, "domains"));
	const setting = child(loaded, "global", "default_domain");
	const name = textOf(setting) ?? "";
	if (domains.has(name)) return;
	const choices = domains.size > 0 ? `Set \`global.default_domain\` to ${codeList([...domains.keys()], "or")}` : "Add it";
	log.warning("masala/default-domain", setting?.at ?? keyOf(child(loaded, "domains")), `The default domain ${code(name)} is not under \`domains\`, so a ticket that falls back on it cannot change status.` + (didYouMean(name, domains.keys()) || ` ${choices}.`));
}
function checkDomain(name, domain, log) {
	const fields = new Map(itemsOf(child(domain, "custom_fields")).map((field) => [textOf(child(field, "name")) ?? "", textOf(child(field, "type")) ?? ""]));
	checkWorkflow(name, child(domain, "workflow"), log);
	for (const rule of itemsOf(child(domain, "workflow", "transition_rules"))) checkConditions(rule, "transition", fields, log);
	checkRanking(child(domain, "ai_strategies", "ranking"), fields, log);
	for (const feature of itemsOf(child(domain, "ai_models", "dispatching", "features"))) checkDeclared(child(feature, "source_field"), fields, log);
}
function checkRanking(ranking, fields, log) {
	const multipliers = child(ranking, "multipliers");
	for (const multiplier of itemsOf(multipliers)) {
		checkConditions(multiplier, "multiplier", fields, log);
		const value = child(multiplier, "value");
		if (!value || value.at !== void 0 && value.at !== value.keyAt) continue;
		log.error("masala/missing-multiplier", multiplier, "This multiplier has no `value`, so Masala multiplies by 0. Add one, level with `conditions`.");
	}
	if (itemsOf(multipliers).length > 0 && textOf(child(ranking, "strategy_name")) === "SeasonalPriority") log.warning("masala/dead-rule", keyOf(multipliers), "`SeasonalPriority` ignores multipliers. Remove them, or rank by `WSJF`.");
}

// src/systems/masala/review/rules.ts
const RULES = {
	"masala/unsupported-yaml": "The file has several documents, a custom tag or a merge key, which Masala cannot apply.",
	"masala/empty-value": "A key has no value, and Masala fails on the null that it loads.",
	"masala/ignored-operator": "Masala would test for equality instead of applying a condition's operator.",
	"masala/condition-value": "A condition's value is one that its field can never be compared with.",
	"masala/missing-field": "A condition names no field, so Masala skips its comparison.",
	"masala/role-in-multiplier": "A ranking multiplier tests a role, though ranking runs without a user.",
	"masala/missing-multiplier": "A ranking multiplier has no value, so it multiplies by 0.",
	"masala/misspelled-rule": "Masala drops a misspelled or misplaced key of a rule, and runs the rule without it.",
	"masala/unknown-key": "Masala drops a key that it does not know.",
	"masala/empty-config": "The domains file is empty, so Masala uses its built-in IT domain.",
	"masala/default-domain": "The default domain is not among the domains.",
	"masala/dead-transition": "Transitions of a domain can never fire, as they name no ticket status.",
	"masala/dead-rule": "A transition rule or the ranking multipliers are never applied.",
	"masala/undeclared-state": "A transition names a state that the workflow does not declare.",
	"masala/undeclared-field": "A condition or a model's feature reads a field that the domain does not declare.",
	"masala/fragile-condition": "A condition may not hold for the tickets that it seems to describe."
};

// src/systems/masala/review/settings-shape.ts
const string = (fallback = "") => withDefault(text(), fallback);
const whole = (fallback) => withDefault(int32, fallback);
const many = (item, key) => withDefault(either(list(item, { key }), nothing), []);
const named = (item) => withDefault(either(map(item), nothing), {});
const service = (fields) => withDefault(object({
	IsEnabled: withDefault(boolean, true),
	...fields
}), {});
const queue = object({
	Name: string(),
	Code: string(),
	Description: string(),
	IsActive: withDefault(boolean, true),
	AutoArchiveDays: whole(180),
	SlaDefaults: named(int32),
	UrgencyMultipliers: named(number())
});
const settingsShape = object({
	AppInstanceName: string("Ticket Masala"),
	AppDescription: string(),
	DefaultSlaThresholdDays: whole(30),
	Queues: many(queue, "Code"),
	GerdaAI: service({
		SpamDetection: service({
			TimeWindowMinutes: whole(60),
			MaxTicketsPerUser: whole(5),
			Action: string("AutoMerge"),
			GroupedTicketPrefix: string("[GROUPED] ")
		}),
		ComplexityEstimation: service({
			CategoryComplexityMap: many(object({
				Category: string(),
				EffortPoints: whole(5)
			}), "Category"),
			DefaultEffortPoints: whole(5)
		}),
		Ranking: service({
			SlaWeight: whole(100),
			ComplexityWeight: whole(1),
			RecalculationFrequencyMinutes: whole(1440)
		}),
		Dispatching: service({
			MinHistoryForAffinityMatch: whole(3),
			MaxAssignedTicketsPerAgent: whole(15),
			RetrainRecommendationModelFrequencyHours: whole(24)
		}),
		Anticipation: service({
			ForecastHorizonDays: whole(30),
			InflowHistoryYears: whole(3),
			MinHistoryForForecasting: whole(90),
			CapacityRefreshFrequencyHours: whole(12),
			RiskThresholdPercentage: whole(20)
		})
	})
});

// src/systems/masala/review/index.ts
const kind = {
	rules: RULES,
	checks: ["schema", "plugins"],
	effect: "reload",
	secrets: ["**.outbound.*.url"],
	canonicalId,
	assess,
	detect,
	resembles,
	async read(file, context) {
		const role = roleOf(file);
		if (role === "other") return readDocument(file, context);
		if (role === "gerda") return readDocument(file, context, { split: intoSections });
		const parsed = await context.files.parse(file, role === "settings" ? JSON_DIALECT : YAML_DIALECT);
		if (!parsed.readable) return {
			...parsed,
			components: []
		};
		return role === "settings" ? readSettings(parsed) : readDomains(parsed);
	}
};
function readSettings(parsed) {
	const log = new FindingLog(parsed.source, parsed.findings);
	const loaded = parsed.roots[0] && conform(parsed.roots[0], settingsShape, log, jsonLeniency(log));
	const components = sectionsOf(parsed.source, loaded);
	return {
		...parsed,
		readable: loaded !== void 0,
		findings: log.findings,
		components
	};
}
function intoSections(roots, { source }) {
	return splitEach(roots, (root) => root.type === "map" ? sectionsOf(source, root) : void 0);
}

// src/systems/masala/index.ts
const system = {
	kind,
	runtimes: { masala: () => import("./deploy--ZhmoqBY.js") },
	deployHint: [
		"runtime: masala",
		"publish: { directory: \"${CONFIG_DIR}\" }",
		"verify: { command: [docker, compose, logs, masala] }"
	]
};

export { system };