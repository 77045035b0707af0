import { UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import type { StepContext } from "./step.ts";

/**
 * For what runs the commands of a `pipegate.yml` that nobody has reviewed. On `pull_request` a fork gets no secret and
 * no token that writes. On these it would get both.
 */
export function requireUnprivileged({ run }: StepContext, what: string): void {
  const isFromPull = run.event === "workflow_run" && /^pull_request/.test(run.payload.workflow_run?.event ?? "");
  if (run.event !== "pull_request_target" && !isFromPull) return;
  throw new UsageError(
    `${what} runs the commands of \`pipegate.yml\`, and on ${code(run.event)} a fork's would get this repository's secrets. Run it on \`pull_request\`.`,
  );
}
