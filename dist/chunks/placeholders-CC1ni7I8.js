import { n as placeholderPattern, t as placeholderOffsets } from "./placeholders-6oq8ScRn.js";

// src/plan/check/placeholders.ts
const FILLED_IN_LATER = "a value is filled in when deploying";
function withoutPlaceholders(results, { models }, names) {
	const pattern = placeholderPattern(names);
	const keyOf = ({ file, line, column }) => `${file}:${line}:${column}`;
	const places = new Set(models.flatMap(({ source, roots = [] }) => roots.flatMap((root) => placeholderOffsets(root, pattern)).map((at) => keyOf(source.position(at)))));
	const isAboutValue = ({ rule }) => !/^syntax\/|unknown-key$/.test(rule);
	return results.map((result) => {
		const findings = result.findings.filter((finding) => !(isAboutValue(finding) && places.has(keyOf(finding))));
		if (findings.length === result.findings.length) return result;
		return {
			...result,
			findings,
			skipped: result.skipped ?? "a value is filled in when deploying"
		};
	});
}

export { withoutPlaceholders as n, FILLED_IN_LATER as t };