// A pipeline as the graph that the runtime builds: steps that refer to each other, with no variables left.
import { groupBy } from "../../../../util/collections.ts";

export interface Step {
  /** What it is named after: its module, or the sort of value that it makes. */
  label: string;
  /** A module's call, a value too long to write out wherever it is used, or text that must not be shown. */
  sort: "call" | "from" | "secret";
  code: Code;
  options: readonly (readonly [string, Code])[];
}

/** Source text in which steps stand for themselves until they have names. */
export type Code = string | Step | readonly Code[];

export function piecesOf(code: Code, pieces: (string | Step)[] = []): (string | Step)[] {
  if (typeof code === "string" || "label" in code) pieces.push(code);
  else for (const part of code) piecesOf(part, pieces);
  return pieces;
}

export function joined(items: readonly Code[]): Code {
  return items.map((item, index) => (index === 0 ? item : [", ", item]));
}

/**
 * Names the steps, each after those that it needs. Steps with one label are told apart by the first output that they
 * feed, so that no name depends on the order of the declarations, and an edit renames few of them.
 */
export function nameSteps(outputs: ReadonlyMap<string, Code>, all: readonly Step[]): Map<Step, string> {
  const feeds = new Map<Step, string | undefined>();
  for (const [output, code] of [...outputs, [undefined, all] as const]) {
    const pending = stepsIn(code).reverse();
    const entered = new Set<Step>();
    for (let step = pending.at(-1); step; step = pending.at(-1)) {
      if (feeds.has(step)) pending.pop();
      else if (entered.has(step)) feeds.set(step, output);
      else {
        entered.add(step);
        for (const needed of stepsIn([step.code, step.options]).reverse()) pending.push(needed);
      }
    }
  }

  const sharers = groupBy(all, ({ label }) => label);
  const counts = new Map<string, number>();
  const names = new Map<Step, string>();
  for (const [step, output] of feeds) {
    const name = sharers.get(step.label)?.length === 1 ? step.label : `${step.label} for ${output ?? "no output"}`;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    names.set(step, count === 1 ? name : `${name} (${count})`);
  }
  return names;
}

function stepsIn(code: Code): Step[] {
  return piecesOf(code).filter((piece) => typeof piece !== "string");
}
