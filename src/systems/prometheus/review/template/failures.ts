// What parses, but fails when it is expanded. The alert then carries an error's text in place of the template's.
import { didYouMean } from "../../../../util/words.ts";
import { patternProblem } from "../promql/pattern.ts";
import { countOf, quoted } from "../promql/problem.ts";
import { unquote } from "../promql/strings.ts";
import { COMPARISONS, FUNCTIONS } from "./functions.ts";
import type { Command, Operand, Pipeline } from "./pipeline.ts";
import { ALERT, type Holds } from "./scope.ts";
import { isInteger } from "./tokens.ts";

type Report = (at: number, cause: string, fix: string) => void;

export function findFailures({ commands }: Pipeline, report: Report): void {
  commands.forEach((command, index) => {
    for (const operand of command) {
      if (operand.group) findFailures(operand.group, report);
      else if (operand.kind === "data") follow(operand, report);
      else if (operand.kind === "function" && operand !== command[0]) checkCall(operand, [], report);
    }
    checkCommand(command, commands[index - 1], report);
  });
}

/** What a variable or the dot holds after its fields are read. */
export function follow(operand: Operand | undefined, report?: Report): Holds {
  let holds = operand?.holds;
  for (const { text, at } of operand?.fields ?? []) {
    const name = text.slice(1);
    if (holds === "alert" && !ALERT.has(name)) {
      const fix = didYouMean(
        text,
        [...ALERT.keys()].map((field) => `.${field}`),
      ).trim();
      report?.(
        at,
        `an alert has no field ${quoted(text)}`,
        fix || "Read a label as `$labels.name`, and the value as `$value`.",
      );
    } else if (holds === "text") {
      report?.(at, `a text has no field ${quoted(text)}`, 'Read a label with dots as `index $labels "a.b"`.');
    }
    holds = holds === "alert" ? ALERT.get(name) : holds === "labels" || holds === "map" ? "text" : undefined;
  }
  return holds;
}

function checkCommand([head, ...rest]: Command, piped: Command | undefined, report: Report): void {
  // Of what is piped in, only a lone value is known.
  const given = piped ? [...rest, piped.length === 1 ? piped[0] : undefined] : rest;
  if (head.kind === "function") checkCall(head, head.fields.length > 0 ? [] : given, report);
  // The last field of something unknown may be a method.
  else if (given.length > 0 && (head.fields.length === 0 || follow(head))) {
    const name = quoted(head.fields.at(-1)?.text ?? (head.group ? "(…)" : head.token.text));
    report(
      head.token.at,
      `${name} is no function, but gets an argument`,
      "Put the function first, or a `|` before it.",
    );
  }
}

function checkCall({ token }: Operand, given: (Operand | undefined)[], report: Report): void {
  const { text: name, at } = token;
  const signature = FUNCTIONS.get(name);
  if (!signature) return;
  const [first, second] = given;
  if (given.length < signature.least || given.length > signature.most) {
    const fix = "What is piped in counts as the last, and a call as an argument needs parentheses.";
    report(at, `${quoted(name)} takes ${countOf(signature)}, but gets ${given.length}`, fix);
  } else if ((signature.takesText ? given : name === "printf" ? [first] : []).some(isValue)) {
    report(
      at,
      `${quoted(name)} needs a text, but gets the alert's value`,
      'Format it first, as in `printf "%.2f" $value`.',
    );
  } else if (COMPARISONS.includes(name) && (isValue(first) || isValue(second))) {
    const whole = [first, second].find((operand) => operand?.token.kind === "literal" && isInteger(operand.token.text));
    if (whole)
      report(
        whole.token.at,
        "the alert's value cannot be compared with a whole number",
        `Write ${quoted(`${whole.token.text}.0`)}.`,
      );
  } else if ((name === "match" || name === "reReplaceAll") && first?.token.kind === "string") {
    const problem = patternProblem(unquote(first.token.text, first.token.at));
    if (problem) report(first.token.at, `${quoted(name)} cannot read its pattern`, problem);
  }
}

function isValue(operand: Operand | undefined): boolean {
  return follow(operand) === "value";
}
