import { status } from "../../commands/status.ts";
import { renderStatus } from "../../report/deploy.ts";
import { callerOf } from "../caller.ts";
import type { Handler } from "../invocation.ts";

export const handle: Handler = async (invocation) => {
  const result = await status(invocation.workspace, invocation.selection, await callerOf(invocation));
  return { output: await renderStatus(result, invocation.format, invocation.colour), ok: result.ok };
};
