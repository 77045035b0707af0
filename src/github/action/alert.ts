import { alertingOnError } from "../../commands/alert.ts";
import type { Rollout } from "../../deploy/result.ts";
import { reachOf } from "./caller.ts";
import type { Command } from "./step.ts";

/** A pull request's run never was a deploy, and its config is nobody's word on where to post. */
export function alerting(name: Rollout["command"], command: Command): Command {
  return (step) =>
    step.run.payload.pull_request
      ? command(step)
      : alertingOnError(step.workspace, name, step.inputs, reachOf(step), () => command(step));
}
