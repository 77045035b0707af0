import { check } from "../../commands/check.ts";
import { planCommits } from "../../commands/plan.ts";
import type { Caller } from "../../deploy/context.ts";
import { isPlan, type Review } from "../../plan/result.ts";
import { reviewMarkdown } from "../../report/markdown/review.ts";
import { differs, worthShowing } from "../../report/review-wording.ts";
import { reviewSarif } from "../../report/sarif.ts";
import { reviewText } from "../../report/text/review.ts";
import { styleOf } from "../../report/text/style.ts";
import { alikeUnchecked, uncheckedSentence } from "../../report/unchecked-wording.ts";
import { UsageError } from "../../util/errors.ts";
import { acceptedIn } from "./accepted-breaks.ts";
import { type Range, rangeOf } from "./range.ts";
import { commentOnReview, livePull } from "./review-comment.ts";
import { lineUrl } from "./run.ts";
import type { Command, Result, Step } from "./step.ts";
import { requireUnprivileged } from "./trust.ts";

export const planCommand: Command = async (step) => {
  const { config, targets, environment } = step.inputs;
  const validateAs = await validatingCaller(step);
  const { notice, ...range } = await rangeOf(step);
  const options = { config, targets, environment, validateAs, accept: await acceptances(step) };
  const planned = await planCommits(step.workspace, range, options);
  const deploys = planned.targets.some(({ runtime }) => runtime !== undefined);
  const plan = deploys ? await (await import("./forecast.ts")).forecast(step, planned) : planned;
  return resultOf(step, notice ? { ...plan, notices: [notice, ...plan.notices] } : plan, range);
};

export const checkCommand: Command = async (step) => {
  const { config, targets, environment } = step.inputs;
  const validateAs = await validatingCaller(step);
  await requirePullCheckedOut(step);
  const review = await check(step.workspace, { config, targets, environment, validateAs });
  return resultOf(step, review, { head: step.run.sha });
};

async function validatingCaller(step: Step): Promise<Caller | undefined> {
  if (!step.inputs.validate) return undefined;
  requireUnprivileged(step, "The input `validate`");
  return (await import("./caller.ts")).reachOf(step);
}

/** For the commands that read the working tree, which would pass on files that are not the pull request's. */
export async function requirePullCheckedOut({ run, workspace }: Step): Promise<void> {
  if (run.event !== "pull_request_target") return;
  const { sha, parents } = await workspace.git.commit("HEAD");
  if ([sha, parents[1]].includes(run.payload.pull_request?.head.sha)) return;
  throw new UsageError(
    "On `pull_request_target` the checkout holds nothing of the pull request. Use `command: plan`, which fetches it as data.",
  );
}

/** A re-run's event has the description as it was. Past the pull request, the question is not asked again. */
async function acceptances(step: Step): Promise<string[] | "all"> {
  const pull = step.run.payload.pull_request;
  return pull ? acceptedIn(((await livePull(step, pull)) ?? pull).body ?? "") : "all";
}

function resultOf(step: Step, review: Review, { head, base = head }: Range): Result {
  const findings = worthShowing(review);
  const changes = isPlan(review) ? review.changes : [];
  const targets = review.targets.map(({ name }) => name);
  const markdown: Result["markdown"] = (options) =>
    reviewMarkdown(review, {
      ...options,
      manual: step.run.manual,
      lineUrl: (file, line, side) => lineUrl(step.run, side === "base" ? base : head, file, line),
    });
  const hasResults = isPlan(review) && Boolean(review.runs || review.metrics);
  const warnings = alikeUnchecked(review).map(uncheckedSentence);
  const isNews = !review.ok || hasResults || [changes, findings, warnings, review.notices].some(({ length }) => length);
  return {
    report: review,
    log: reviewText(review, styleOf(false)),
    markdown,
    warnings,
    findings,
    sarif: () => reviewSarif(review, step.run.manual),
    changes,
    changed: isPlan(review) && differs(review),
    targets,
    comment: () => commentOnReview(step, { markdown, targets, isNews }),
  };
}
