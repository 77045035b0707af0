import type { RegistryFile, RegistryReport } from "../deploy/result.ts";
import { code } from "../util/words.ts";
import { renderJson } from "./json.ts";
import { noticeSection } from "./markdown/findings.ts";
import type { MarkdownOptions } from "./markdown/headings-and-links.ts";
import { prose } from "./markdown/inline.ts";
import { entryOf, layOut } from "./markdown/layout.ts";
import { noticeLines } from "./text/findings.ts";
import { page, type Style, styleOf } from "./text/style.ts";

const MEANINGS: Record<RegistryFile["state"], string> = {
  current: "is what the runtime offers.",
  written: "was written. Commit it, and the plan shows what it breaks.",
  stale: "is stale. Run `pipegate registry`, and commit it.",
};

export function renderRegistry(report: RegistryReport, format: string, colour: boolean): string {
  if (format === "json") return renderJson(report);
  return format === "markdown" ? registryMarkdown(report) : registryText(report, styleOf(colour));
}

export function registrySentence({ target, file, state }: RegistryFile): string {
  return `The registry ${code(file)} of ${code(target)} ${MEANINGS[state]}`;
}

export function registryText({ registries, notices }: RegistryReport, style: Style): string {
  const blocks = registries.map((one) => [
    style[one.state === "stale" ? "red" : "green"](registrySentence(one)),
    ...one.differences.map((text) => `  ${style.plain(text)}`),
  ]);
  return page(...blocks, noticeLines(notices, style));
}

export function registryMarkdown(report: RegistryReport, options: MarkdownOptions = {}): string {
  const sections = report.registries.map((one) => ({
    essential: true,
    noun: "difference",
    entries: [`${prose(registrySentence(one))}\n`, ...one.differences.map((text) => `- ${prose(text)}`)].map((text) =>
      entryOf(text),
    ),
  }));
  const title = `### ${report.ok ? "✅" : "❌"} pipegate registry${report.ok ? "" : " failed"} in ${prose(code(report.environment))}`;
  return layOut(title, [...sections, noticeSection(report.notices)], options);
}
