import { A as append, P as groupBy, _t as listOf, et as isError, n as page, vt as plural } from "./start-BN6mBizf.js";
import { s as findingLines } from "./core-BY6_hiwC.js";

// src/report/text/graph.ts
const MOST_PRODUCERS_SHOWN = 4;
function graphText(report, style) {
	const byId = new Map(report.components.map((component) => [component.id, component]));
	const producers = /* @__PURE__ */ new Map();
	for (const { from, to, links } of report.edges) for (const link of links) append(producers, `${to}\0${link}`, byId.get(from));
	const listing = Array.from(groupBy(report.components, ({ file }) => file), ([file, components]) => [style.bold(file), ...components.flatMap((component) => componentLines(component, (need) => producers.get(`${component.id}\0${need}`) ?? [], style))]).flatMap((lines, index) => index === 0 ? lines : ["", ...lines]);
	return page(listing, remarkLines(report, style), [style[report.ok ? "bold" : "red"](graphSummary(report))]);
}
function remarkLines({ findings, notices }, style) {
	return [...findingLines(findings, style), ...notices.map((notice) => style.yellow(`Note: ${notice}`))];
}
function graphSummary({ components, edges, findings }) {
	const errors = findings.filter(isError).length;
	return `${[
		`${plural(components.length, "component")}, ${plural(edges.length, "edge")}`,
		errors > 0 && plural(errors, "error"),
		findings.length > errors && plural(findings.length - errors, "warning")
	].filter(Boolean).join("; ")}.`;
}
function componentLines({ type, name, file, needs, provides, frozen, incomplete }, producersOf, style) {
	const marks = [frozen && "frozen", incomplete && "incomplete"].flatMap((mark) => mark ? [style.yellow(mark)] : []);
	const reads = needs.map((need) => {
		const names = producersOf(need).filter((producer) => producer.name !== need).map((producer) => producer.file === file ? producer.name : `${producer.file}:${producer.name}`);
		const origin = names.length > 0 ? `  ${style.dim(`from ${listOf(names, "and", MOST_PRODUCERS_SHOWN)}`)}` : "";
		return `    ${style.dim("reads ")} ${style.plain(need)}${origin}`;
	});
	const writes = provides.filter((output) => output !== name).map((output) => `    ${style.dim("writes")} ${style.plain(output)}`);
	return [
		[`  ${style.cyan(`${type} ${name}`)}`, ...marks].join("  "),
		...reads,
		...writes
	];
}

export { graphText as n, remarkLines as r, graphSummary as t };