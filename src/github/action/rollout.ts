import { deploy } from "../../commands/deploy.ts";
import { rollback } from "../../commands/rollback.ts";
import { cancellation } from "../../deploy/io/signals.ts";
import { type Deployment, isSuccess, type Outcome, type Rollout } from "../../deploy/result.ts";
import type { RevertPlanner } from "../../deploy/revert/planner.ts";
import { outcomeText, toneOf } from "../../report/deploy-wording.ts";
import { rolloutMarkdown } from "../../report/markdown/deploy.ts";
import { reviewSarif } from "../../report/sarif.ts";
import { rolloutText } from "../../report/text/deploy.ts";
import { styleOf } from "../../report/text/style.ts";
import { unique } from "../../util/collections.ts";
import { UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import { callerOf } from "./caller.ts";
import { branchRule, requireReviewedCommit } from "./permission.ts";
import { proposeRevert } from "./revert.ts";
import { commentOnRollout } from "./rollout-comment.ts";
import type { Command, Result, Step } from "./step.ts";

/** Lowest for the one that stands for a whole run. */
const RANK: Record<Outcome, number> = {
  failed: 0,
  restored: 1,
  refused: 2,
  "restart-required": 3,
  held: 4,
  skipped: 5,
  deployed: 6,
  planned: 7,
  superseded: 8,
  unchanged: 9,
};

export const deployCommand: Command = async (step) => {
  if (step.inputs.to || step.inputs.only.length > 0) {
    throw new UsageError(
      "A deploy takes the whole commit that is checked out. For `to` and `only`, use `command: rollback`.",
    );
  }
  if (step.inputs.revert) throw new UsageError("`revert` follows a rollback. Use it with `command: rollback`.");
  return rollOut(step, deploy);
};

export const rollbackCommand: Command = (step) => rollOut(step, rollback);

async function rollOut(step: Step, command: typeof rollback): Promise<Result> {
  const { config, targets, environment, dryRun, force, to, only } = step.inputs;
  await requireReviewedCommit(step);
  const caller = { ...(await callerOf(step)), forbids: await branchRule(step) };
  caller.signal ??= cancellation();
  let planner: RevertPlanner | undefined;
  const onRevert = (given: RevertPlanner): void => {
    planner = given;
  };
  const options = { config, targets, environment, dryRun, force, to, only, onRevert };
  const rollout = await command(step.workspace, options, caller);
  const reverts = step.inputs.revert && !dryRun;
  const warnings = reverts && planner ? await proposeRevert(step, rollout, planner, caller.signal) : [];
  const shown = caller.conceal.report(rollout);
  return {
    ...resultOf(step, shown, warnings),
    report: rollout,
    comment: dryRun ? undefined : () => commentOnRollout(step, shown, caller.ledger.begun),
  };
}

function resultOf({ run: { manual } }: Step, rollout: Rollout, warnings: readonly string[]): Result {
  const { deployments, findings, checks, notices } = rollout;
  const failures = deployments.filter(({ outcome }) => !isSuccess(outcome) && outcome !== "skipped");
  const doubts = deployments.filter((each) => each.outcome === "deployed" && toneOf(each) === "doubtful");
  return {
    report: rollout,
    log: rolloutText(rollout, styleOf(false)),
    markdown: (options) => rolloutMarkdown(rollout, { ...options, manual }),
    errors: failures.map(sentenceOn),
    warnings: [...warnings, ...doubts.map(sentenceOn), ...notices],
    findings,
    sarif: checks.length > 0 ? () => reviewSarif(rollout, manual) : undefined,
    changes: deployments.flatMap(({ changes }) => changes),
    targets: deployments.map(({ target }) => target),
    outcome: deployments.map(({ outcome }) => outcome).sort((a, b) => RANK[a] - RANK[b])[0],
  };
}

function sentenceOn(deployment: Deployment): string {
  const { target, environment, reason = "", nodes, leftToDo } = deployment;
  const missingProof = deployment.outcome === "deployed" ? unique(nodes.map(({ detail }) => detail)).slice(0, 3) : [];
  return [`${code(target)} in ${code(environment)}: ${outcomeText(deployment)}.`, reason, ...missingProof, ...leftToDo]
    .filter(Boolean)
    .join(" ");
}
