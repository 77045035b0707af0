import type { Target } from "../../model/config.ts";
import type { CheckedTarget, CheckResult } from "./check-result.ts";

/** Runs a target's `validate` command. The engine starts no program itself. */
export type Validator = (target: Target, argv: readonly string[]) => Promise<CheckResult>;

const NOT_ASKED_FOR: CheckResult = { name: "validate", findings: [], skipped: "it runs only with `--validate`" };

/** Adds the check `validate` to a target that has one. */
export async function withValidation(checked: CheckedTarget, validator?: Validator): Promise<CheckedTarget> {
  const { target } = checked.reading;
  if (!target.validate) return checked;
  const result = (await validator?.(target, target.validate)) ?? NOT_ASKED_FOR;
  return { ...checked, results: [...checked.results, result] };
}
