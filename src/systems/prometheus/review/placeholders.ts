// Placeholders that are filled in before Prometheus sees a file, as opposed to its own uses of the same signs.

import type { FileModel } from "../../../model/component.ts";
import { type Finding, isError } from "../../../syntax/finding.ts";

/** Not Grafana's `${__interval}`, which nothing fills in, nor a selector. `$$` is how Flux and Compose escape a `$`. */
const VARIABLE = /\$\{(?!\w+\s*[=!])[A-Za-z][^}\n]{0,80}\}|\$\$[a-zA-Z]\w*/g;
const ACTION = /\{\{-?\s*(?!\w+\s*[=!]|(end|else)\s*-?\}\})[\w.$"`(/][^\n]{0,300}?\}\}/;
const OF_AN_ALERT = /\$(labels|value|external)|\.(Labels|Value|External\w+)\b|\{\{-?\s*(\.?labels\.|\.?value\b)/;
/** These are reported where a value starts. */
const OF_A_VALUE = /^(schema\/(type|value)|prometheus\/(duration|invalid-target|missing-file))$/;

/** Whether a placeholder is the cause of an error. A config has no templates, so there any action shows one. */
export function hasPlaceholders({ source: { file, text }, findings }: FileModel, isConfig: boolean): boolean {
  const errors = findings.filter(isError);
  if (errors.length === 0)
    return (
      isConfig &&
      text
        .replace(/(^|\s)#.*/gm, "")
        .split("\n")
        .some(hasAction)
    );
  const lines = text.split(/\r\n?|\n/);
  // A foreign action in an alert's text is a mistake, unless the file lies among templates.
  const mayBeAction = ({ rule }: Finding): boolean => rule !== "prometheus/template" || /(^|\/)templates\//.test(file);
  return (
    lines.some((line) => line.startsWith("{{") && hasAction(line)) ||
    errors.some((error) => {
      const line = lines[error.line - 1] ?? "";
      return isAtVariable(error, line) || (mayBeAction(error) && hasAction(line));
    })
  );
}

/** Relabeling and `label_replace` have `${name}` too, so that one stands on the line is not enough. */
function isAtVariable({ rule, column }: Finding, line: string): boolean {
  return [...line.matchAll(VARIABLE)].some(
    ({ index, 0: { length } }) => column <= index + length && (column > index || OF_A_VALUE.test(rule)),
  );
}

function hasAction(line: string): boolean {
  return ACTION.test(line) && !OF_AN_ALERT.test(line);
}
