import { history } from "../../commands/history.ts";
import { renderHistory } from "../../report/deploy.ts";
import { UsageError } from "../../util/errors.ts";
import { callerOf } from "../caller.ts";
import type { Handler } from "../invocation.ts";

export const handle: Handler = async (invocation) => {
  const { workspace, selection, flags, format, colour } = invocation;
  if (!/^[1-9]\d*$/.test(flags.limit ?? "1")) throw new UsageError("--limit takes a whole number from 1 up.");
  const caller = await callerOf(invocation);
  const result = await history(
    workspace,
    { ...selection, limit: flags.limit ? Number(flags.limit) : undefined },
    caller,
  );
  return { output: await renderHistory(result, format, colour), ok: result.ok };
};
