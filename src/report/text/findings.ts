import type { Finding } from "../../syntax/finding.ts";
import { grouped } from "../../util/words.ts";
import { type Cause, causesOf, othersText, variantsOf } from "../causes.ts";
import type { Style } from "./style.ts";

/** How many further places of one cause are listed. Each error has to be mended. */
const MOST_PLACES = { error: 20, warning: 5 };

/** Each place is written as `file:line:column`, which editors and terminals turn into a link. */
export function findingLines(findings: readonly Finding[], style: Style): string[] {
  return causesOf(findings).flatMap((cause) => {
    const { severity, rule, message } = cause.first;
    return [
      `${style.bold(placeOf(cause.first))} ${style[severity === "error" ? "red" : "yellow"](severity)} ${style.dim(rule)}`,
      `  ${style.plain(message)}`,
      ...(cause.others.length > 0 ? otherLines(cause, style) : []),
    ];
  });
}

function otherLines(cause: Cause, style: Style): string[] {
  const { first, others } = cause;
  const shown = others.slice(0, MOST_PLACES[first.severity]);
  const places = variantsOf({ first, others: shown }).flatMap(({ names, findings }) =>
    findings.map((finding) => `    ${style.plain(placeOf(finding))}${names && `  ${style.dim(names)}`}`),
  );
  const rest = `    … and ${grouped(others.length - shown.length)} more, which the Markdown and JSON reports list`;
  return [`  And ${othersText(cause)}:`, ...places, ...(others.length > shown.length ? [style.dim(rest)] : [])];
}

function placeOf({ file, line, column }: Finding): string {
  return `${file}:${line}:${column}`;
}

export function noticeLines(notices: readonly string[], style: Style): string[] {
  return notices.map((notice) => style.yellow(`Note: ${notice}`));
}
