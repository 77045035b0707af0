import { rollback } from "../../commands/rollback.ts";
import { cancellation } from "../../deploy/io/signals.ts";
import { renderRollout } from "../../report/deploy.ts";
import type { Handler } from "../invocation.ts";
import { operatorOf } from "../operator.ts";

export const handle: Handler = async (invocation) => {
  const { workspace, flags, format, colour } = invocation;
  const [selection, operator] = await operatorOf(invocation);
  const options = { ...selection, dryRun: flags["dry-run"], force: flags.force, to: flags.to, only: flags.only };
  const rollout = await rollback(workspace, options, { ...operator, signal: operator.signal ?? cancellation() });
  return { output: await renderRollout(rollout, format, colour), ok: rollout.ok };
};
