// Placeholders that are filled in before Prometheus sees a file, as opposed to the templates of its alerts.

import type { FileModel } from "../../../model/component.ts";
import { isError } from "../../../syntax/finding.ts";
import { suspectLines } from "../../../syntax/templates.ts";

const VARIABLE = /\$\{[A-Za-z_][^}\n]{0,80}\}|\$\$[{a-zA-Z]/;
const ACTION = /\{\{-?\s*(?!\w+\s*[=!])[\w.$"`(/][^\n]{0,300}?\}\}/g;
const OF_AN_ALERT = /\$(labels|value|external)|\.(Labels|Value|External\w+)\b|^\{\{-?\s*(end|else)\s*-?\}\}/;

/** Whether placeholders explain the file's errors. One in an alert's text is a mistake, unless the file lies among templates. */
export function hasPlaceholders({ source, findings }: FileModel, isConfig: boolean): boolean {
  if (!findings.some(isError)) return isConfig && hasAction(source.text.replace(/(^|\s)#.*/gm, ""));
  const isAmongTemplates = /(^|\/)templates\//.test(source.file);
  const outside = findings.filter(({ rule }) => isAmongTemplates || rule !== "prometheus/template");
  return VARIABLE.test(suspectLines(source, findings)) || hasAction(suspectLines(source, outside));
}

function hasAction(text: string): boolean {
  return (text.match(ACTION) ?? []).some((action) => !OF_AN_ALERT.test(action));
}
