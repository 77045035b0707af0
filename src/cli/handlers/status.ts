import { status } from "../../commands/status.ts";
import { renderStatus } from "../../report/deploy.ts";
import type { Handler } from "../invocation.ts";
import { operatorOf } from "../operator.ts";

export const handle: Handler = async (invocation) => {
  const result = await status(invocation.workspace, ...(await operatorOf(invocation)));
  return { output: await renderStatus(result, invocation.format, invocation.colour), ok: result.ok };
};
