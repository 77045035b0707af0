// Tells a file that a program fills in before any runtime sees it.

import { foldersAbove } from "../util/paths.ts";
import { type Finding, isError } from "./finding.ts";
import type { Source } from "./source.ts";

const BY_SUFFIX: readonly (readonly [RegExp, string])[] = [
  [/\.(j2|jinja2?)$/i, "a Jinja template"],
  [/\.(erb|epp)$/i, "an ERB template"],
  [/\.(jsonnet|libsonnet)$/i, "Jsonnet"],
  [/\.((go|c|tf)?t(pl|mpl)|template|mustache|hbs|envsubst)$/i, "a template"],
];

const BY_MARK: readonly (readonly [RegExp, string])[] = [
  [/\{\{[^}\n]{0,200}(\.(Values|Release|Chart|Capabilities)\.|\binclude ")/, "a Helm template"],
  [/\{%[-+]?\s*[a-z]+\b|\{\{-? *'\{\{'/, "a Jinja template"],
  [/<%(=|[-#]?(\s|$))/, "an ERB template"],
  [/%\{~? *(if|for|else|end)/, "a Terraform template"],
];

/** The name that the file will have once it is filled in. */
export function withoutTemplateSuffix(path: string): string {
  return BY_SUFFIX.reduce((name, [suffix]) => name.replace(suffix, ""), path);
}

/** What the file is, such as "a Helm template", by its name and its neighbours. */
export function templateByPlace({ file, text }: Source, exists: (path: string) => boolean): string | undefined {
  const isChart = (folder: string): boolean =>
    /(^|\/)templates$/.test(folder) && exists(folder.replace(/templates$/, "Chart.yaml"));
  if ([...foldersAbove(file)].some(isChart) && text.includes("{{")) return "a Helm template";
  return BY_SUFFIX.find(([suffix]) => suffix.test(file))?.[1];
}

export function templateByMarks(text: string): string | undefined {
  return BY_MARK.find(([mark]) => mark.test(text))?.[1];
}

/**
 * The lines on which a template's marks would explain the errors: those that have one, and those that start as no YAML,
 * JSON or TOML does. Elsewhere a mark may be plain text, and must not hide a mistake.
 */
export function suspectLines({ text }: Source, findings: readonly Finding[]): string {
  const faulty = new Set(findings.filter(isError).map(({ line }) => line));
  if (faulty.size === 0) return "";
  const isSuspect = (line: string, index: number): boolean =>
    faulty.has(index + 1) || /^(\{\{|\s*(\{%|<%|%\{))/.test(line);
  return text
    .split(/\r\n?|\n/)
    .filter(isSuspect)
    .join("\n");
}
