import { deploy } from "../../commands/deploy.ts";
import type { Handler } from "../invocation.ts";
import { rollOut } from "../rollout.ts";

export const handle: Handler = (invocation) => rollOut(invocation, "deploy", deploy);
