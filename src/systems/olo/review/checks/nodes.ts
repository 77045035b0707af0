import type { FindingLog } from "../../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, type Node, textOf } from "../../../../syntax/node.ts";
import { closest, code, codeList, didYouMean, plural } from "../../../../util/words.ts";
import { callsOwnPlugin, MERGE_STRATEGIES, NODE_TYPES, type NodeType, typeOf, wordAt } from "../node-types.ts";
import { labelOf, mentionAt, type Pipeline } from "../tree.ts";
import { checkBranches } from "./branches.ts";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function checkNodes({ steps }: Pipeline, log: FindingLog): void {
  const ids = new Set<string>();
  for (const { node } of steps) {
    checkId(node, ids, log);
    const type = typeOf(node);
    if (!type) {
      reportType(node, log);
      continue;
    }
    checkParams(node, type, log);
    checkStrategy(node, log);
    checkOwnPlugin(node, log);
    checkChildren(node, type, log);
    checkBranches(node, log);
  }
}

/** The worker keeps an id that is a UUID, and replaces any other with a fresh one. */
function checkId(node: Node, seen: Set<string>, log: FindingLog): void {
  for (const { where } of mentionAt(node, "id")) {
    const name = textOf(where) ?? "";
    if (seen.has(name)) {
      const kept = UUID.test(name);
      const harm = kept ? "the worker runs one in place of the other" : "a plan cannot tell them apart";
      const message = `Two nodes have the id ${code(name)}, so ${harm}. Give each its own.`;
      log.add(kept ? "error" : "warning", "olo/duplicate-node-id", where, message);
    }
    seen.add(name);
  }
}

function reportType(node: Node, log: FindingLog): void {
  const written = wordAt(node, "type");
  const problem = written ? `has the unknown type ${code(written)}` : "has no `type`";
  const advice = didYouMean(written ?? "", NODE_TYPES.keys()) || ` Use ${codeList([...NODE_TYPES.keys()], "or", 20)}.`;
  const message = `The ${labelOf(node)} ${problem}, so the worker silently skips it.${advice}`;
  log.error("olo/node-type", child(node, "type") ?? node, message);
}

/** `params` takes any key, so a misspelt one would go unnoticed. */
function checkParams(node: Node, { params }: NodeType, log: FindingLog): void {
  const given = entriesOf(child(node, "params"));
  const strays = [...given.keys()].filter((key) => !Object.hasOwn(params, key));
  for (const [key, { required }] of Object.entries(params)) {
    if (given.get(key)?.at !== undefined && (!required || wordAt(given.get(key)))) continue;
    const misspelt = closest(key, strays);
    const where = misspelt === undefined ? node : keyOf(given.get(misspelt));
    const advice = misspelt === undefined ? "Add it." : `Is ${code(misspelt)} meant to be that?`;
    const lack = `The ${labelOf(node)} has no ${code(`params.${key}`)}`;
    if (required) {
      const severity = isBareJoin(node) ? "warning" : "error";
      log.add(severity, "olo/incomplete-node", where, `${lack}, so the worker skips it. ${advice}`);
    } else if (key === "conditionVariable") {
      log.warning("olo/incomplete-node", where, `${lack}, so it always takes its first branch. ${advice}`);
    } else if (misspelt !== undefined) {
      const message = `The ${labelOf(node)} has no use for ${code(misspelt)}. Did you mean ${code(key)}?`;
      log.warning("olo/ignored-setting", where, message);
    }
  }
}

/** It only marks where branches meet, so skipping it loses nothing. */
function isBareJoin(node: Node): boolean {
  return wordAt(node, "type") === "JOIN" && !child(node, "children") && !wordAt(node, "pluginRef");
}

function checkStrategy(node: Node, log: FindingLog): void {
  if (wordAt(node, "type") !== "JOIN") return;
  for (const { name, where } of mentionAt(node, "params", "mergeStrategy")) {
    if (MERGE_STRATEGIES.includes(name)) continue;
    const advice = didYouMean(name, MERGE_STRATEGIES) || ` Use ${codeList(MERGE_STRATEGIES, "or")}.`;
    log.error("olo/merge-strategy", where, `The worker takes the unknown strategy ${code(name)} for \`ALL\`.${advice}`);
  }
}

function checkOwnPlugin(node: Node, log: FindingLog): void {
  if (!callsOwnPlugin(node)) {
    const ignored = ["pluginRef", "inputMappings", "outputMappings"].filter((key) => child(node, key));
    if (ignored[0] === undefined) return;
    const message =
      `The worker ignores ${codeList(ignored)} on the ${labelOf(node)}. Only a PLUGIN node, or a JOIN whose ` +
      "strategy is `REDUCE` or `PLUGIN`, calls a plugin that way.";
    log.warning("olo/ignored-setting", keyOf(child(node, ignored[0])), message);
    return;
  }
  if (!wordAt(node, "pluginRef")) {
    const advice = child(node, "params", "pluginRef") ? "Move it out of `params`." : "Add one.";
    log.error("olo/incomplete-node", node, `The ${labelOf(node)} has no \`pluginRef\`, so it calls nothing. ${advice}`);
  }
  for (const mapping of [...itemsOf(child(node, "inputMappings")), ...itemsOf(child(node, "outputMappings"))]) {
    const missing = ["pluginParameter", "variable"].filter((key) => !child(mapping, key));
    if (missing.length === 0) continue;
    const message = `A mapping of the ${labelOf(node)} has no ${codeList(missing, "or")}. Complete or remove it.`;
    log.error("olo/incomplete-node", mapping, message);
  }
}

/** The worker has several ways to run a tree, which skip a child without a role, or always run it. */
function checkChildren(node: Node, { children: most = Infinity }: NodeType, log: FindingLog): void {
  const children = itemsOf(child(node, "children"));
  const surplus = children[most];
  if (surplus) {
    const advice = most === 0 ? "Put them after it in a SEQUENCE." : "Wrap several steps in a SEQUENCE.";
    const takes = most === 0 ? "no children" : plural(most, "child", "children");
    log.warning(
      "olo/stray-child",
      surplus,
      `The ${labelOf(node)} takes ${takes}, but has ${children.length}. ${advice}`,
    );
  }
  if (wordAt(node, "type") !== "SWITCH") return;
  for (const branch of children) {
    if (wordAt(branch, "type") === "CASE" || !typeOf(branch)) continue;
    const message = `The ${labelOf(node)} chooses only among CASE nodes. Wrap the ${labelOf(branch)} in one.`;
    log.warning("olo/stray-child", branch, message);
  }
}
