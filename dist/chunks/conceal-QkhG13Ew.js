import { L as Secrets, S as compareReadings, nr as textOf } from "./core-BY6_hiwC.js";

// src/deploy/conceal.ts
function concealSecrets({ reading, written }, { variables, config }) {
	const files = new Set(reading.models.map(({ source }) => source.file));
	for (const text of new Secrets([reading], files, config.policy).texts) variables.conceal(text);
	const edits = written?.content.variables ? compareReadings(written.reading, reading).comparisons.flatMap(({ fields }) => fields) : [];
	for (const { before, after } of edits) {
		const [template, text] = [textOf(before), textOf(after)];
		if (template !== void 0 && text !== void 0) for (const value of filledInto(template, text)) variables.conceal(value);
	}
}
function filledInto(template, text) {
	const lines = new Set(template.split("\n"));
	const [prefix, suffix] = [template.slice(0, template.indexOf("${")), template.slice(template.lastIndexOf("}") + 1)];
	return (text.startsWith(prefix) && text.endsWith(suffix) ? text.slice(prefix.length, text.length - suffix.length) : text).split("\n").filter((line) => !lines.has(line));
}

export { concealSecrets as t };