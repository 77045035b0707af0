import type { FindingLog } from "../../../syntax/finding.ts";
import { child, entriesOf, itemsOf, keyOf, type MapNode, type Node, scalar, textOf } from "../../../syntax/node.ts";
import {
  boolean,
  either,
  integer,
  list,
  nothing,
  refined,
  required,
  type Shape,
  text,
  withDefault,
} from "../../../syntax/shape.ts";
import { code } from "../../../util/words.ts";
import { duration, spanOf } from "./duration.ts";
import { block, checkName, each, labels, nonEmpty, string } from "./loader.ts";

const expression = refined(nonEmpty, (node) => ({ ...scalar(textOf(node)?.trim() ?? ""), aliasOf: node.aliasOf }));

const rule = block(
  {
    ...each("record alert", string),
    expr: required(expression),
    ...each("for keep_firing_for", duration),
    ...each("labels annotations", labels),
  },
  checkRule,
);

const group = {
  name: required(nonEmpty),
  ...each("interval query_offset", duration),
  limit: integer(),
  labels,
  rules: withDefault(sparseList(rule), []),
};

/** What Mimir and Thanos add to a group. */
const RULER_KEYS = {
  source_tenants: list(string),
  evaluation_delay: duration,
  align_evaluation_time_on_interval: boolean,
  partial_response_strategy: text({ pattern: /^(abort|warn|)$/i, expected: "`abort` or `warn`" }),
};

/** A file that `rule_files` names. */
export const groupsShape: Shape = block({ groups: sparseList(block(group)) });

/** A file that may be Mimir's or Thanos's. */
export const rulerShape: Shape = block({ namespace: string, groups: sparseList(block({ ...group, ...RULER_KEYS })) });

export function hasRulerKeys(root: Node | undefined): boolean {
  const isExtended = (one: Node): boolean => Object.keys(RULER_KEYS).some((key) => child(one, key));
  return child(root, "namespace") !== undefined || itemsOf(child(root, "groups")).some(isExtended);
}

/** Prometheus skips an empty item. */
function sparseList(item: Shape): Shape {
  return refined(list(either(item, nothing)), (node) => {
    const items = itemsOf(node).flatMap((entry) => (entry.type === "map" ? withoutZeroes(entry) : []));
    return { type: "list", items, key: ["alert", "record"] };
  });
}

function withoutZeroes(node: MapNode): MapNode {
  const isZero = (key: string, value: Node): boolean =>
    value.type === "map"
      ? value.entries.size === 0
      : /^(for|keep_firing_for|interval|limit)$/.test(key) && /^0s?$/.test(textOf(value) ?? "");
  return { ...node, entries: new Map([...node.entries].filter(([key, value]) => !isZero(key, value))) };
}

function checkRule(node: Node, log: FindingLog): void {
  const refuse = (where: Node | number | undefined, message: string): void =>
    log.error("prometheus/invalid-rule", where, message);
  const record = textOf(child(node, "record"));
  if (Boolean(record) === Boolean(textOf(child(node, "alert")))) {
    refuse(node, "A rule has either `record` or `alert`. Set exactly one of them.");
  } else if (record) {
    if (/[{}]/.test(record)) refuse(child(node, "record"), "A metric's name has no braces. Move them to `expr`.");
    else checkName(record, /^[a-zA-Z_:][\w:]*$/, child(node, "record")?.at, log);
    for (const key of ["for", "keep_firing_for", "annotations"]) {
      const value = child(node, key);
      if (spanOf(value) || entriesOf(value).size > 0) {
        refuse(keyOf(value), `A recording rule takes no ${code(key)}. Remove it, or make the rule an alert.`);
      }
    }
  }
  const name = child(node, "labels", "__name__");
  if (name) refuse(keyOf(name), "A rule cannot set the label `__name__`. Remove it.");
}
