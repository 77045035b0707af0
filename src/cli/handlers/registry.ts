import { registry } from "../../commands/registry.ts";
import { renderRegistry } from "../../report/registry.ts";
import { tell } from "../caller.ts";
import type { Handler } from "../invocation.ts";

export const handle: Handler = async ({ workspace, selection, flags, format, colour, controls }) => {
  const caller = { ...controls, env: process.env, progress: tell };
  const result = await registry(workspace, { ...selection, check: flags.check }, caller);
  return { output: renderRegistry(result, format, colour), ok: result.ok };
};
