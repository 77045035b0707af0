import { dt as code, mt as didYouMean } from "./start-BN6mBizf.js";
import { Ln as refined, nr as textOf, tr as scalar, zn as text } from "./core-BY6_hiwC.js";
import { _ as splitAt, g as spells, h as nameAt, n as clausesOf, p as isName, u as referencesOf, x as isUnknown } from "./lineage-B3B0nKc0.js";

// src/systems/laminardb/review/sql/options.ts
const ENGINE_KEY = /^(connector|format|buffer_?size|backpressure|wait_?strategy|(track_?)?stats|event_time|watermark_delay)$/i;
function connectionOf(sort, terms) {
	const opening = terms.findIndex(({ key }) => key === (sort === "sink" ? "INTO" : "FROM"));
	const connector = opening < 0 ? void 0 : terms[opening + 1];
	const clause = terms.findLastIndex(({ key }, index) => key === "FORMAT" && index > opening && /^(?!WITH$)\w/.test(terms[index + 1]?.key ?? ""));
	const groupAt = (index) => optionsIn([terms[index]?.key === "WITH" ? terms[index + 1] : void 0]);
	const ofFormat = clause < 0 ? -1 : clause + 2;
	const trailing = groupAt(terms.findLastIndex(({ key }, index) => key === "WITH" && index !== ofFormat));
	const own = (name) => [...trailing].find(([key]) => key.toLowerCase() === name)?.[1];
	if (sort !== "source" && sort !== "sink") return {
		connector: connector ?? own("connector"),
		options: trailing
	};
	const rest = [...trailing].filter(([key]) => !ENGINE_KEY.test(key));
	const format = connector ? clause < 0 ? void 0 : terms[clause + 1] : own("format");
	const options = connector ? optionsIn([terms[opening + 2]]) : new Map(rest.map(([key, value]) => [/^format\./i.test(key) ? key.toLowerCase() : key, value]));
	if (format) options.set("format", format);
	if (!connector) return {
		connector: own("connector"),
		options,
		format
	};
	if (sort === "sink") return {
		connector,
		options,
		format,
		strays: new Map([...rest, ...groupAt(ofFormat)])
	};
	for (const [key, value] of groupAt(ofFormat)) options.set(`format.${key}`, value);
	return {
		connector,
		options,
		format,
		strays: new Map(rest)
	};
}
function optionsIn(groups) {
	const pairs = groups.flatMap((group) => splitAt(group?.terms ?? [], ",")).map((pair) => splitAt(pair, "="));
	return new Map(pairs.map(([key = [], value]) => [key.map((term) => term.text).join(""), value?.[0] ?? {
		text: "",
		at: key[0]?.at
	}]));
}

// src/systems/laminardb/review/sql/statements.ts
const SORTS = [
	["SOURCE", "source"],
	["SINK", "sink"],
	["STREAM", "stream"],
	["CONTINUOUS QUERY", "stream"],
	["MATERIALIZED VIEW", "view"],
	["LOOKUP TABLE", "lookup"],
	["TABLE", "table"],
	["EXTERNAL TABLE", "table"],
	["VIEW", "table"]
];
const VERBS = "CREATE DROP ALTER INSERT SET SELECT WITH VALUES SHOW DESCRIBE EXPLAIN CHECKPOINT RESTORE".split(" ");
function readStatement({ sql, terms }, log) {
	const [verb] = terms;
	const second = terms.findIndex((_, index) => index > 0 && headAt(terms, index));
	if (second > 0) log.error("laminardb/sql-syntax", terms[second]?.at, "The statement before this one needs a `;`.");
	const head = headAt(terms, 0);
	if (!head) {
		const typo = verb?.key === "CREATE" ? didYouMean(terms[1]?.key ?? "", SORTS.map(([words]) => words.split(" ")[0] ?? "")) : "";
		const isKnown = verb?.type !== "word" || isUnknown(verb.text) || VERBS.includes(verb.key);
		if (typo) log.error("laminardb/sql-syntax", terms[1]?.at, `The server cannot create this.${typo}`);
		else if (!isKnown) log.error("laminardb/sql-syntax", verb.at, `No statement starts with ${code(verb.text)}.${didYouMean(verb.key, VERBS)}`);
		return;
	}
	const rest = terms.slice(head.next, second > 0 ? second : void 0);
	const named = {
		sort: head.sort,
		name: head.name,
		scripted: true,
		repeatable: head.repeatable
	};
	if (rest[0]?.key === "AS") return {
		...named,
		...readQuery({
			sql,
			terms: rest.slice(1)
		})
	};
	if (head.sort !== "stream" && head.sort !== "view") return {
		...named,
		...readConnected(head.sort, rest, sql)
	};
	log.error("laminardb/sql-syntax", head.name.at, `The name ${code(head.name.text)} must be followed by \`AS\` and a query.`);
	return {
		...named,
		reads: []
	};
}
function readQuery({ sql, terms: all }) {
	const trailer = all.findLastIndex((term, index) => term.key === "WITH" && all[index + 1]?.text === "(");
	const head = trailer < 0 ? all : all.slice(0, trailer);
	const emit = head.findIndex((term) => term.key === "EMIT");
	const terms = emit < 0 ? head : head.slice(0, emit);
	const options = optionsIn(trailer < 0 ? [] : [all[trailer + 1]]);
	const textOf = (run) => sql.slice(run[0]?.start ?? 0, run.at(-1)?.end ?? 0);
	return {
		query: {
			sql: textOf(all),
			body: textOf(terms),
			terms,
			emit: head.slice(terms.length),
			options,
			clauses: clausesOf(terms)
		},
		reads: referencesOf(terms)
	};
}
function headAt(terms, start) {
	if (terms[start]?.key !== "CREATE") return void 0;
	const replaces = spells(terms, start + 1, "OR REPLACE");
	const index = start + (replaces ? 3 : 1);
	const [words, sort] = SORTS.find(([keywords]) => spells(terms, index, keywords)) ?? [];
	const after = index + (words?.split(" ").length ?? 0);
	const yields = spells(terms, after, "IF NOT EXISTS");
	const name = nameAt(terms, after + (yields ? 3 : 0));
	return sort && name && {
		sort,
		name,
		repeatable: replaces || yields,
		next: name.next
	};
}
function readConnected(sort, terms, sql) {
	const connected = connectionOf(sort, terms);
	if (sort === "sink") return {
		...connected,
		reads: referencesOf(terms.slice(0, terms[1]?.type === "group" ? 2 : nameAt(terms, 1)?.next))
	};
	const isOptions = (index) => terms[index - 1]?.key === "WITH" || terms[index - 2]?.key === "FROM";
	const body = terms.find((term, index) => term.type === "group" && !isOptions(index));
	return {
		...connected,
		...readColumns(body?.terms ?? [], sql),
		reads: []
	};
}
function readColumns(terms, sql) {
	const columns = [];
	let [primaryKey, watermark, isOpen] = [
		[],
		void 0,
		false
	];
	for (const item of splitAt(terms, ",")) {
		const [name, type] = item;
		if (spells(item, 0, "WATERMARK FOR")) watermark = item[2];
		else if (spells(item, 0, "PRIMARY KEY")) primaryKey = item[2]?.terms.filter(isName) ?? [];
		else if (!isName(name) || !type) isOpen = true;
		else columns.push({
			name,
			type: {
				text: sql.slice(type.start, item.at(-1)?.end),
				at: type.at
			}
		});
	}
	return {
		columns: isOpen ? void 0 : columns,
		primaryKey,
		watermark
	};
}

// src/systems/laminardb/review/toml/duration.ts
const SECOND = 1000000000n;
const UNITS = [
	[31557600n * SECOND, "y yr yrs year years"],
	[2630016n * SECOND, "M month months"],
	[604800n * SECOND, "w wk wks week weeks"],
	[86400n * SECOND, "d day days"],
	[3600n * SECOND, "h hr hrs hour hours"],
	[60n * SECOND, "m min mins minute minutes"],
	[SECOND, "s sec secs second seconds"],
	[1000000n, "ms msec millis"],
	[1000n, "us µs usec"],
	[1n, "ns nsec nanos"]
];
const SIZES = new Map(UNITS.flatMap(([size, names]) => names.split(" ").map((name) => [name, size])));
const SPAN = /(\d[\d\s]{0,40})(?:\.([\d\s]{1,40}))?([a-zA-Zµ]+)\s*/gy;
function nanosecondsOf(written) {
	if (written === "0") return 0n;
	const spans = written.trimStart();
	let [total, read] = [0n, 0];
	for (const [span, whole = "", fraction = "", unit = ""] of spans.matchAll(SPAN)) {
		const size = SIZES.get(unit);
		const scale = 10n ** BigInt(fraction.replace(/\s/g, "").length);
		const scaled = BigInt((whole + fraction).replace(/\s/g, "")) * (size ?? 0n);
		if (!size || scaled % (scale * (size >= 3600n * 1000000000n ? 1000000000n : 1n)) !== 0n) return void 0;
		total += scaled / scale;
		read += span.length;
	}
	return read > 0 && read === spans.length && total < 2n ** 64n * 1000000000n ? total : void 0;
}
function spell(nanoseconds) {
	const [size, names] = nanoseconds > 0n && UNITS.find(([unit]) => nanoseconds % unit === 0n) || [1000000000n, "s"];
	return `${nanoseconds / size}${names.split(" ")[0]}`;
}
const duration = refined(text(), (node, log) => {
	const written = textOf(node) ?? "";
	if (isUnknown(written)) return void 0;
	const nanoseconds = nanosecondsOf(written);
	if (nanoseconds !== void 0) return scalar(spell(nanoseconds));
	log.error("schema/value", node, `${code(written)} is no duration. Write one such as \`500ms\`, \`10s\` or \`1h 30m\`.`);
});

export { readStatement as a, readQuery as i, duration as n, nanosecondsOf as r, SECOND as t };