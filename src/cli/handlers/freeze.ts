import { setFreeze } from "../../commands/freeze.ts";
import { renderFreezing } from "../../report/deploy.ts";
import { callerOf } from "../caller.ts";
import type { Handler } from "../invocation.ts";

function handlerOf(action: "freeze" | "unfreeze"): Handler {
  return async (invocation) => {
    const { workspace, selection, flags, format, colour } = invocation;
    const result = await setFreeze(
      workspace,
      { ...selection, action, reason: flags.reason },
      await callerOf(invocation),
    );
    return { output: await renderFreezing(result, format, colour), ok: result.ok };
  };
}

export const freeze = { handle: handlerOf("freeze") };
export const unfreeze = { handle: handlerOf("unfreeze") };
