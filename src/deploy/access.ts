import type { Access, Caller } from "./context.ts";
import { REAL_HOST } from "./io/host.ts";
import { Variables } from "./io/variables.ts";

export function accessOf(
  { env, host = REAL_HOST, onSecret, onVariable }: Omit<Caller, "actor">,
  home: string,
  environment: string,
): Access {
  return { env, host, variables: new Variables(env, onSecret, onVariable), environment, home };
}
