// The syntax of `${…}`.
import type { Node } from "../../../syntax/node.ts";

/** It also takes an opening that is never closed, or a line of many such would be searched once for each. */
const OPENING = /(?<!\\)\$\{([^}\n]*)(\}?)/g;

export interface Expression {
  /** As written, with its braces. */
  text: string;
  /** `a`, `0` and `b` for `${a[0].b}`; undefined when it is malformed. */
  steps: readonly string[] | undefined;
}

/** The literal text and the expressions of a string, in order. */
export function splitTemplate(text: string): (string | Expression)[] {
  const parts: (string | Expression)[] = [];
  let copied = 0;
  for (const { 0: whole, 1: inner = "", 2: closed, index } of text.matchAll(OPENING)) {
    if (!closed) continue;
    parts.push(text.slice(copied, index), { text: whole, steps: stepsOf(inner) });
    copied = index + whole.length;
  }
  return [...parts, text.slice(copied)].filter((part) => part !== "");
}

function stepsOf(inner: string): string[] | undefined {
  const steps = inner.replace(/\[([^.[\]]+)\]\s*(?=[.[]|$)/g, ".$1").split(".");
  return steps.every((step) => /^[^[\]]+$/.test(step)) ? steps.map((step) => step.trim()) : undefined;
}

export function hasExpression(node: Node): boolean {
  const isTemplate = (text: string): boolean => splitTemplate(text).some((part) => typeof part !== "string");
  if (node.type === "list") return node.items.some(hasExpression);
  if (node.type !== "map") return isTemplate(node.text);
  return [...node.entries].some(([key, value]) => isTemplate(key) || hasExpression(value));
}
