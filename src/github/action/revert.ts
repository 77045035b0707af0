// The input `revert`: a pull request that makes git follow a rollback.

import type { Deployment, Rollout } from "../../deploy/result.ts";
import { titleOf } from "../../deploy/revert/commands.ts";
import type { Edit } from "../../deploy/revert/git-tree.ts";
import type { Revert, RevertPlanner } from "../../deploy/revert/planner.ts";
import { NO_CHECKS, revertMarkdown } from "../../report/markdown/revert.ts";
import { explainFailure, UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import { ACTIONS_BOT } from "../api.ts";
import { NotOpened, openPullRequest, type Proposal } from "../pull-request.ts";
import { digest, projectOf } from "./review-comment.ts";
import type { Step } from "./step.ts";

/** An annotation is cut at 4,000 characters, and half a command would do harm. */
const LONGEST_COMMANDS = 3000;

/** Adds what came of it to the report, and returns the warnings. Whatever fails here, the rollback stands. */
export async function proposeRevert(
  step: Step,
  rollout: Rollout,
  planner: RevertPlanner,
  signal: AbortSignal,
): Promise<string[]> {
  const deployments = rollout.deployments.filter(({ target }) => planner.targets.some((one) => one.target === target));
  const note = (text: string): string => {
    deployments[0]?.notes.push(text);
    return text;
  };
  const tell = (text: string): void => step.runner.annotate("notice", note(text));
  let edits: readonly Edit[] = [];
  try {
    if (signal.aborted) throw new UsageError("The run was cancelled.");
    const base = await tipOf(step);
    const reverts = await planner.plan(base.commit);
    const gaps = reverts.flatMap((revert) => revert.gaps);
    if (reverts.every((revert) => revert.edits.length === 0)) {
      if (gaps.length > 0) throw new UsageError(gaps.join(" "));
      for (const deployment of deployments) deployment.commands &&= [];
      tell(`${code(base.branch)} already has the content of this rollback, so no pull request was opened.`);
      return [];
    }
    const proposal = await proposalOf(step, base, reverts, planner, deployments);
    edits = proposal.edits;
    const { url, author, state } = await openPullRequest(step.api, proposal);
    if (state === "closed") {
      return [note(`This run's revert pull request, ${url}, is no longer open, and git does not say what is live.`)];
    }
    for (const deployment of deployments) deployment.revertUrl = url;
    step.runner.annotate("notice", `The revert pull request ${state === "new" ? "is" : "was open already:"} ${url}`);
    if (author === ACTIONS_BOT) tell(NO_CHECKS);
    return gaps.map((gap) => `The revert pull request is not complete. ${gap}`);
  } catch (error) {
    const cause = note(`No revert pull request was opened. ${causeOf(error, edits)}`);
    const commands = deployments.flatMap((deployment) => deployment.commands ?? []).join("\n");
    if (!commands) return [cause];
    const fits = commands.length <= LONGEST_COMMANDS;
    return [`${cause} To revert by hand, run${fits ? `:\n${commands}` : " the git commands in the log."}`];
  }
}

/** The branch as it is now, which may be ahead of the run's commit. */
async function tipOf({ run, clone, workspace }: Step): Promise<Proposal["base"]> {
  const branch = run.branch as string;
  const commit = await clone().tipOf(`refs/heads/${branch}`);
  if (!commit) throw new UsageError(`The branch ${code(branch)} no longer exists.`);
  await clone().commit(commit);
  return { branch, commit, tree: (await workspace.git.run("rev-parse", `${commit}^{tree}`)).trim() };
}

async function proposalOf(
  { api, inputs, run }: Step,
  base: Proposal["base"],
  reverts: readonly Revert[],
  planner: RevertPlanner,
  deployments: readonly Deployment[],
): Promise<Proposal> {
  const changedLater = new Set<string>();
  for (const revert of reverts)
    for (const path of await planner.changedLater(revert, base.commit)) changedLater.add(path);
  const targets = reverts.map(({ target, release: { content, only } }) => {
    const { outcome } = deployments.find((deployment) => deployment.target === target) as Deployment;
    const state = outcome === "refused" ? outcome : outcome === "failed" ? "unfinished" : "live";
    return { target, commit: content.commit, only, isPartial: content.patched !== undefined, state } as const;
  });
  const body = revertMarkdown({
    environment: (deployments[0] as Deployment).environment,
    actor: run.actor,
    runUrl: run.url,
    targets,
    changedLater: [...changedLater],
    gaps: reverts.flatMap(({ gaps }) => gaps),
    hasWorkflowToken: (await api.login()) === ACTIONS_BOT,
  });
  const contents = reverts.map(({ target, release }) =>
    [target, release.content.digest, ...release.executables].join(),
  );
  return {
    base,
    prefix: `pipegate/revert-${digest([base.branch, projectOf(inputs), contents.sort()])}`,
    run: String(run.id),
    title: titleOf(reverts),
    body,
    // Targets that share a file may each edit it, and the last edit is what counts.
    edits: [...new Map(reverts.flatMap(({ edits }) => edits).map((edit) => [edit.path, edit])).values()],
  };
}

function causeOf(error: unknown, edits: readonly Edit[]): string {
  if (!(error instanceof NotOpened)) return explainFailure(error);
  const { message, problem, isPassing } = error.error;
  if (isPassing) return `${message} Run this job again: it goes no further back.`;
  if (/not permitted to create/i.test(message)) {
    return `${message} In the repository's settings, under Actions, General, turn on "Allow GitHub Actions to create and approve pull requests", or give \`github-token\` an app's token.`;
  }
  if (error.permission === "contents" && edits.some(({ path }) => path.startsWith(".github/workflows/"))) {
    return `${message} It changes a workflow file, which the workflow's own token may not. Give \`github-token\` the token of an app that may write contents and workflows.`;
  }
  if (problem === "refused") return `${message} Check that the repository's rules allow a branch below \`pipegate/\`.`;
  return `${message} It takes \`contents: write\` and \`pull-requests: write\`. Give the job \`${error.permission}: write\`.`;
}
