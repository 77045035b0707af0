import { rollback } from "../../commands/rollback.ts";
import type { Handler } from "../invocation.ts";
import { rollOut } from "../rollout.ts";

export const handle: Handler = (invocation) => rollOut(invocation, "rollback", rollback);
