import type { Policy } from "../model/config.ts";
import { RULES } from "../model/rules.ts";
import { code } from "../util/words.ts";
import type { Plan, TargetFinding } from "./result.ts";

export const BREAKING_RULE = "policy/breaking";

/** Under `breaking: block`, fails the plan for each breaking change whose id is not among `accepted`. */
export function requireAcceptance(plan: Plan, policy: Policy, accepted: readonly string[]): Plan {
  const severity = policy.rules[BREAKING_RULE] ?? "error";
  if (policy.breaking !== "block" || severity === "off") return plan;
  const ids = new Set(accepted.map((id) => id.toLowerCase()));
  const changes = plan.changes.map((change) =>
    change.breaking ? { ...change, accepted: ids.has(change.id) } : change,
  );
  const blocked = changes.filter((change) => change.accepted === false);
  if (blocked.length === 0) return { ...plan, changes };
  const findings = blocked.map(({ id, target, file, line, type, name, action }): TargetFinding => {
    const message =
      `The ${type} ${code(name)} is ${action}, which breaks its callers. If that is meant, put the line ` +
      `${code(`pipegate: accept ${id}`)} in the pull request's description, or pass ${code(`--accept ${id}`)}.`;
    return {
      rule: BREAKING_RULE,
      severity,
      message,
      target,
      file,
      line: action === "removed" ? 1 : line,
      column: 1,
      new: true,
    };
  });
  const rules = { ...plan.rules, [BREAKING_RULE]: RULES[BREAKING_RULE] as string };
  return { ...plan, ok: plan.ok && severity !== "error", changes, findings: [...plan.findings, ...findings], rules };
}
