// A SWITCH chooses among its CASE nodes, and a TOOL_ROUTER among all of its children, by a value in their `params`.
import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, type Node, textOf } from "../../../../syntax/node.ts";
import { closest, code } from "../../../../util/words.ts";
import { trim, untypedText } from "../jackson.ts";
import { wordAt } from "../node-types.ts";
import { labelOf } from "../tree.ts";

export function checkBranches(node: Node, log: FindingLog): void {
  const type = wordAt(node, "type");
  if (type !== "SWITCH" && type !== "TOOL_ROUTER") return;
  const isRouter = type === "TOOL_ROUTER";
  const keys = isRouter ? ["caseValue", "toolValue"] : ["caseValue"];
  const seen = new Map<string, Node | undefined>();
  for (const [index, branch] of itemsOf(child(node, "children")).entries()) {
    if (!isRouter && wordAt(branch, "type") !== "CASE") continue;
    const value = keys.map((key) => child(branch, "params", key)).find(Boolean);
    // A router takes its first child when none matches.
    if (!value && !(isRouter && index === 0)) reportMissing(branch, keys, log);
    const text = textOf(untypedText(value));
    if (text === undefined) continue;
    if (seen.has(text)) {
      const message = `An earlier branch of the ${labelOf(node)} has the value ${code(text)} too. Give each its own.`;
      log.warning("olo/branch-value", value, message);
    }
    seen.set(text, value);
  }
  for (const [text, value] of seen) {
    const word = trim(text);
    // Beside a branch for the bare word, or with no word at all, the space is meant.
    if (seen.has(word) || word === "") continue;
    const message = `There is space around ${code(word)}, so the worker takes this branch only for a value with the same space. Remove it.`;
    log.warning("olo/stray-space", value, message);
  }
}

function reportMissing(branch: Node, keys: readonly string[], log: FindingLog): void {
  const given = entriesOf(child(branch, "params"));
  const lack = `The ${labelOf(branch)} has no \`params.caseValue\`, so it is taken only while the variable is unset.`;
  for (const key of keys) {
    const misspelt = closest(key, given.keys());
    if (misspelt === undefined) continue;
    log.error("olo/branch-value", keyOf(given.get(misspelt)), `${lack} Is ${code(misspelt)} meant to be ${code(key)}?`);
    return;
  }
  log.warning("olo/branch-value", branch, `${lack} It is no default for other values.`);
}
