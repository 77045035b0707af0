import { alertingOnError } from "../commands/alert.ts";
import type { rollback } from "../commands/rollback.ts";
import { cancellation } from "../deploy/io/signals.ts";
import type { Rollout } from "../deploy/result.ts";
import { renderRollout } from "../report/deploy.ts";
import { callerOf, tell } from "./caller.ts";
import type { Invocation, Output } from "./invocation.ts";
import { manualFor } from "./manual.ts";

export async function rollOut(
  invocation: Invocation,
  name: Rollout["command"],
  command: typeof rollback,
): Promise<Output> {
  const { workspace, selection, flags, format, colour, controls } = invocation;
  const options = { ...selection, dryRun: flags["dry-run"], force: flags.force, to: flags.to, only: flags.only };
  const rollout = await alertingOnError(
    workspace,
    name,
    options,
    { ...controls, env: process.env, progress: tell },
    async () =>
      command(workspace, options, { ...(await callerOf(invocation)), signal: controls?.signal ?? cancellation() }),
  );
  return { output: await renderRollout(rollout, format, colour, await manualFor(rollout, format)), ok: rollout.ok };
}
