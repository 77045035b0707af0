import type { FindingLog } from "../../../syntax/finding.ts";
import { child, itemsOf, type Node, scalar, textOf } from "../../../syntax/node.ts";
import { list, refined, type Shape, withDefault } from "../../../syntax/shape.ts";
import { closest, code, codeList } from "../../../util/words.ts";
import { block, count, string } from "./loader.ts";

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

/** What RE2 reads as plain characters: a quoted run, an escape or a class. Each may run to the end unclosed. */
const LITERALS = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\[:\^?[a-z]+:\]|\\.|[^\]])*\]?/gs;

/** Finds the usual faults only, as JavaScript's expressions are not RE2's. */
function checkRegex(node: Node, log: FindingLog): undefined {
  const structure = (textOf(node) ?? "").replace(LITERALS, "x");
  const refuse = (fault: string): void => log.error("prometheus/invalid-relabel", node, fault);
  if (/\(\?<?[=!]/.test(structure)) {
    refuse("Prometheus's regular expressions cannot look ahead or behind. Use a `keep` or `drop` step instead.");
  } else if (structure.split("(").length !== structure.split(")").length) {
    refuse("The parentheses of this regular expression do not balance. Close the group, or escape the character.");
  } else if (/(^|[(|])[*+]/.test(structure)) {
    refuse("A `*` or `+` in this regular expression has nothing to repeat. Write `.*` for any text.");
  }
}
