import type { Finding } from "../../syntax/finding.ts";
import type { Style } from "./style.ts";

/** Each starts with `file:line:column`, which editors and terminals turn into a link. */
export function findingLines(findings: readonly Finding[], style: Style): string[] {
  return findings.flatMap(({ file, line, column, severity, rule, message }) => [
    `${style.bold(`${file}:${line}:${column}`)} ${style[severity === "error" ? "red" : "yellow"](severity)} ${style.dim(rule)}`,
    `  ${style.plain(message)}`,
  ]);
}

export function noticeLines(notices: readonly string[], style: Style): string[] {
  return notices.map((notice) => style.yellow(`Note: ${notice}`));
}
