import type { Caller } from "../deploy/context.ts";
import type { Reviewed } from "../deploy/validate/review.ts";
import type { Validator } from "../plan/check/validation.ts";

export interface ValidateOption {
  /** Runs the targets' `validate` commands, in this environment. Without it, a review starts no program but git. */
  validateAs?: Omit<Caller, "actor">;
  environment?: string;
}

export async function validatorOf(
  { validateAs, environment }: ValidateOption,
  reviewed: Reviewed,
): Promise<Validator | undefined> {
  return (
    validateAs && (await import("../deploy/validate/review.ts")).validatorFor({ ...reviewed, environment }, validateAs)
  );
}
