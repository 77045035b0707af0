// A key with no value loads as null, and not as its default. These are the places where Masala then uses it untested.
import { subject } from "../../../syntax/conform.ts";
import type { FindingLog } from "../../../syntax/finding.ts";
import { child, keyOf, type Node, textOf } from "../../../syntax/node.ts";
import { type Path, PathPattern } from "../../../syntax/path.ts";
import { isTrue } from "./loader.ts";
import { STATUSES } from "./workflow.ts";

const IN_A_DOMAIN = [
  ...["ui", "ai_models", "ai_strategies", "workflow", "workflow.transitions", "work_item_types.*"],
  ...["", ".name", ".type"].map((key) => `custom_fields.*${key}`),
  ...STATUSES.map((status) => `workflow.transitions.${status}`),
  ...["", ".from", ".to", ".conditions", ".conditions.*"].map((key) => `workflow.transition_rules.*${key}`),
  ...["", ".conditions.*"].map((key) => `ai_strategies.ranking.multipliers.*${key}`),
  ...["", ".features", ".features.*"].map((key) => `ai_models.dispatching${key}`),
];
const NEVER_NULL = ["global", "domains", "domains.*", ...IN_A_DOMAIN.map((path) => `domains.*.${path}`)].map(
  (pattern) => new PathPattern(pattern),
);
const FIELDS = new PathPattern("domains.*.custom_fields.*");

export function checkNulls(written: Node, log: FindingLog): void {
  const ofFields = FIELDS.select(written).flatMap(({ path, node }) =>
    listsUsedBy(node).map((key) => ({ path: [...path, key] as Path, node: child(node, key) })),
  );
  for (const { path, node } of [...NEVER_NULL.flatMap((pattern) => pattern.select(written)), ...ofFields]) {
    if (node?.type !== "null") continue;
    const message = `${subject(path)} has no value, which Masala loads as null and then fails on. Fill it in or remove it.`;
    log.error("masala/empty-value", keyOf(node), message);
  }
}

/** The ticket form reads these only of some fields. */
function listsUsedBy(field: Node): string[] {
  const hasOptions = /^(multi_)?select$/i.test(textOf(child(field, "type")) ?? "");
  return [hasOptions ? "options" : [], isTrue(textOf(child(field, "required"))) ? [] : "required_for_types"].flat();
}
