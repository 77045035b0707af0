import { UsageError } from "../../util/errors.ts";
import { code, codeList, didYouMean } from "../../util/words.ts";
import { branchRule, deployingTargets } from "./permission.ts";
import { defaultBranch } from "./run.ts";
import type { Command, Step } from "./step.ts";

const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  plan: async () => (await import("./review.ts")).planCommand,
  check: async () => (await import("./review.ts")).checkCommand,
  graph: async () => (await import("./graph.ts")).graphCommand,
  deploy: async () => (await import("./alert.ts")).alerting("deploy", (await import("./rollout.ts")).deployCommand),
  rollback: async () =>
    (await import("./alert.ts")).alerting("rollback", (await import("./rollout.ts")).rollbackCommand),
  freeze: async () => (await import("./freeze.ts")).freezeCommand("freeze"),
  unfreeze: async () => (await import("./freeze.ts")).freezeCommand("unfreeze"),
  status: async () => (await import("./status-and-history.ts")).statusCommand,
  history: async () => (await import("./status-and-history.ts")).historyCommand,
  registry: async () => (await import("./registry.ts")).registryCommand,
};

const CHOICES = codeList(Object.keys(COMMANDS), "or");

/** Whether the command has a comment on a pull request. A misspelt one may have had, before the typo. */
export function isReview(command = "plan"): boolean {
  return command === "plan" || command === "check" || !Object.hasOwn(COMMANDS, command);
}

export async function chooseCommand(step: Step): Promise<Command> {
  const { event, payload } = step.run;
  // GitHub runs this on the default branch's commit, which the push has nothing to do with.
  if (event === "push" && payload.deleted) {
    return idle("The push deleted a branch or a tag, so there is nothing to check or deploy.");
  }
  if (step.inputs.command) return commandNamed(step.inputs.command);
  if (["pull_request", "pull_request_target", "merge_group"].includes(event)) return commandNamed("plan");
  if (event === "push") return commandNamed((await deploysOnPush(step)) ? "deploy" : "plan");
  if (event === "schedule") {
    const deploys = (await deployingTargets(step)).length > 0;
    return deploys
      ? commandNamed("status")
      : idle("No target has a `deploy` section, so there is no drift to look for.");
  }
  throw new UsageError(
    `pipegate does not guess what to do on ${code(event)}. Set the input \`command\` to ${CHOICES}.`,
  );
}

function commandNamed(name: string): Promise<Command> {
  const load = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (load) return load();
  const advice = didYouMean(name, Object.keys(COMMANDS)) || ` Use ${CHOICES}.`;
  throw new UsageError(`There is no command ${code(name)}.${advice}`);
}

async function deploysOnPush(step: Step): Promise<boolean> {
  const { targets: named } = step.inputs;
  const targets = await deployingTargets(step).catch(async (error: unknown) => {
    if (step.run.branch !== (await defaultBranch(step.run, step.api))) throw error;
  });
  // The deploy meets the same error, and sends the alert.
  if (!targets) return true;
  const chosen = targets.filter(({ name }) => named.length === 0 || named.includes(name));
  if (chosen.length === 0) return false;
  const forbids = await branchRule(step);
  return chosen.some((target) => forbids(target) === undefined);
}

function idle(notice: string): Command {
  return async ({ inputs: { command }, runner }) => {
    runner.annotate("notice", notice);
    const report = { schemaVersion: 1, command, ok: true, findings: [], notices: [notice] };
    return { report, log: "", markdown: () => notice };
  };
}
