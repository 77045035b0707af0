import type { FindingLog } from "../../../syntax/finding.ts";
import { child, itemsOf, type Node, scalar, textOf } from "../../../syntax/node.ts";
import { list, refined, type Shape, withDefault } from "../../../syntax/shape.ts";
import { closest, code, codeList } from "../../../util/words.ts";
import { block, count, string } from "./loader.ts";
import { patternProblem } from "./promql/pattern.ts";

const DEFAULTS: Record<string, string> = { separator: ";", regex: "(.*)", replacement: "$1", modulus: "0" };

interface Demands {
  needs?: readonly string[];
  forbids?: readonly string[];
}

const TO_LABEL = ["target_label"];
const CHANGE_OF_CASE = { needs: TO_LABEL, forbids: ["replacement"] };
const BY_EQUALITY = { needs: TO_LABEL, forbids: ["regex", "modulus", "separator", "replacement"] };
const BY_NAME = { forbids: ["source_labels", "target_label", "modulus", "separator", "replacement"] };

const ACTIONS = new Map<string, Demands>([
  ["replace", { needs: TO_LABEL }],
  ["keep", {}],
  ["drop", {}],
  ["keepequal", BY_EQUALITY],
  ["dropequal", BY_EQUALITY],
  ["hashmod", { needs: ["target_label", "modulus"] }],
  ["labelmap", {}],
  ["labeldrop", BY_NAME],
  ["labelkeep", BY_NAME],
  ["lowercase", CHANGE_OF_CASE],
  ["uppercase", CHANGE_OF_CASE],
]);

const action = refined(string, (node) => scalar(textOf(node)?.toLowerCase() ?? ""));

export const relabeling: Shape = list(
  block(
    {
      source_labels: list(string),
      separator: withDefault(string, DEFAULTS.separator),
      regex: withDefault(refined(string, checkRegex), DEFAULTS.regex),
      modulus: count,
      target_label: string,
      replacement: withDefault(string, DEFAULTS.replacement),
      action: withDefault(action, "replace"),
    },
    checkStep,
  ),
);

function checkStep(step: Node, log: FindingLog): void {
  const node = child(step, "action");
  const name = textOf(node);
  if (name === undefined) return;
  const demands = ACTIONS.get(name);
  if (!demands) {
    const meant = closest(name, ACTIONS.keys(), 2);
    const message = `Prometheus 3.14 has no action ${code(name)}. Use ${codeList(meant ? [meant] : [...ACTIONS.keys()], "or", 12)}.`;
    if (meant || name === "") log.error("prometheus/invalid-relabel", node, message);
    else log.warning("prometheus/version-dependent", node, message);
    return;
  }
  const isSet = (key: string): boolean => {
    const value = child(step, key);
    return itemsOf(value).length > 0 || (textOf(value) !== undefined && textOf(value) !== (DEFAULTS[key] ?? ""));
  };
  for (const key of demands.needs?.filter((needed) => !isSet(needed)) ?? []) {
    log.error("prometheus/invalid-relabel", step, `The action ${code(name)} needs ${code(key)}. Add it.`);
  }
  for (const key of demands.forbids?.filter(isSet) ?? []) {
    const message = `The action ${code(name)} takes no ${code(key)}. Remove it.`;
    log.error("prometheus/invalid-relabel", child(step, key), message);
  }
}

function checkRegex(node: Node, log: FindingLog): undefined {
  const problem = patternProblem(textOf(node) ?? "");
  if (problem) log.error("prometheus/invalid-relabel", node, problem);
}
