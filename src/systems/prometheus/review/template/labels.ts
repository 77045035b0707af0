import { unquote } from "../promql/strings.ts";
import { follow } from "./failures.ts";
import { COMPARISONS } from "./functions.ts";
import type { Operand, Pipeline } from "./pipeline.ts";

export interface PrintedLabel {
  name: string;
  at: number;
}

/** With one of these, the author may well have allowed for a missing label. */
const TESTS = new Set(["or", "and", "not", "len", "match", ...COMPARISONS]);

/** Adds the alert's labels that go into the pipeline's result untested. */
export function findLabels({ commands }: Pipeline, labels: PrintedLabel[]): void {
  if (commands.some(([head]) => TESTS.has(head.token.text))) return;
  for (const command of commands) {
    const [head, map, key] = command;
    if (head.token.text === "index" && map && follow(map) === "labels" && key?.token.kind === "string") {
      labels.push({ name: unquote(key.token.text, key.token.at), at: map.token.at });
    }
    for (const operand of command) {
      if (operand.group) findLabels(operand.group, labels);
      const name = labelOf(operand);
      if (name) labels.push({ name, at: operand.token.at });
    }
  }
}

function labelOf({ holds, fields }: Operand): string | undefined {
  const isLabel =
    holds === "labels"
      ? fields.length === 1
      : holds === "alert" && fields.length === 2 && fields[0]?.text === ".Labels";
  return isLabel ? fields.at(-1)?.text.slice(1) : undefined;
}
