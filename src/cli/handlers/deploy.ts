import { deploy } from "../../commands/deploy.ts";
import { cancellation } from "../../deploy/io/signals.ts";
import { renderRollout } from "../../report/deploy.ts";
import { callerOf } from "../caller.ts";
import type { Handler } from "../invocation.ts";

export const handle: Handler = async (invocation) => {
  const { workspace, flags, format, colour } = invocation;
  const [selection, caller] = await callerOf(invocation);
  const options = { ...selection, dryRun: flags["dry-run"], force: flags.force };
  const rollout = await deploy(workspace, options, { ...caller, signal: caller.signal ?? cancellation() });
  return { output: await renderRollout(rollout, format, colour), ok: rollout.ok };
};
