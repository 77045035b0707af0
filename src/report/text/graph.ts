import type { GraphComponent, GraphReport } from "../../plan/graph/result.ts";
import { isError } from "../../syntax/finding.ts";
import { append, groupBy } from "../../util/collections.ts";
import { listOf, plural } from "../../util/words.ts";
import { findingLines } from "./findings.ts";
import { page, type Style } from "./style.ts";

const MOST_PRODUCERS_SHOWN = 4;

export function graphText(report: GraphReport, style: Style): string {
  const byId = new Map(report.components.map((component) => [component.id, component]));
  const producers = new Map<string, GraphComponent[]>();
  for (const { from, to, links } of report.edges) {
    for (const link of links) append(producers, `${to}\0${link}`, byId.get(from) as GraphComponent);
  }
  const files = Array.from(
    groupBy(report.components, ({ file }) => file),
    ([file, components]) => [
      style.bold(file),
      ...components.flatMap((component) =>
        componentLines(component, (need) => producers.get(`${component.id}\0${need}`) ?? [], style),
      ),
    ],
  );
  const listing = files.flatMap((lines, index) => (index === 0 ? lines : ["", ...lines]));
  return page(listing, remarkLines(report, style), [style[report.ok ? "bold" : "red"](graphSummary(report))]);
}

/** What a diagram cannot show. */
export function remarkLines({ findings, notices }: GraphReport, style: Style): string[] {
  return [...findingLines(findings, style), ...notices.map((notice) => style.yellow(`Note: ${notice}`))];
}

/** "3 components, 2 edges; 1 warning." */
export function graphSummary({ components, edges, findings }: GraphReport): string {
  const errors = findings.filter(isError).length;
  const parts = [
    `${plural(components.length, "component")}, ${plural(edges.length, "edge")}`,
    errors > 0 && plural(errors, "error"),
    findings.length > errors && plural(findings.length - errors, "warning"),
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}

function componentLines(
  { type, name, file, needs, provides, frozen, incomplete }: GraphComponent,
  producersOf: (need: string) => readonly GraphComponent[],
  style: Style,
): string[] {
  const marks = [frozen && "frozen", incomplete && "incomplete"].flatMap((mark) => (mark ? [style.yellow(mark)] : []));
  const reads = needs.map((need) => {
    const others = producersOf(need).filter((producer) => producer.name !== need);
    const names = others.map((producer) =>
      producer.file === file ? producer.name : `${producer.file}:${producer.name}`,
    );
    const origin = names.length > 0 ? `  ${style.dim(`from ${listOf(names, "and", MOST_PRODUCERS_SHOWN)}`)}` : "";
    return `    ${style.dim("reads ")} ${style.plain(need)}${origin}`;
  });
  const writes = provides
    .filter((output) => output !== name)
    .map((output) => `    ${style.dim("writes")} ${style.plain(output)}`);
  return [[`  ${style.cyan(`${type} ${name}`)}`, ...marks].join("  "), ...reads, ...writes];
}
