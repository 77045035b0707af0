import type { Start } from "../../deploy/ledger/ledger.ts";
import type { Deployment, Rollout } from "../../deploy/result.ts";
import { rolloutMarkdown } from "../../report/markdown/deploy.ts";
import { append, unique } from "../../util/collections.ts";
import { type Content, RESULT_BUDGET } from "../comment/body.ts";
import { type Comment, Thread } from "../comment/thread.ts";
import { digest, projectOf } from "./review-comment.ts";
import type { StepContext } from "./step.ts";

/** Of one push, which from a merge queue holds several pull requests. Each costs a request. */
const MOST_COMMITS = 20;
/** For some seconds after a merge, GitHub may not know whose commit it is. */
const LOOKUP_PAUSES_SECONDS = [1, 2];
/** GitHub has no conditional edit, so a job that edits at the same moment can undo this one's. */
const MOST_EDITS = 3;
const SETTLING_SECONDS = 1;

/** Adds the result to the comment of each pull request that the deploy brought, or that the rollback undid. */
export async function commentOnRollout(context: StepContext, rollout: Rollout, begun: readonly Start[]): Promise<void> {
  const isDeploy = rollout.command === "deploy";
  const deployments = isDeploy ? rollout.deployments : rollout.deployments.filter(undidSomething);
  const pushed = (context.run.payload.commits ?? []).map(({ id }) => id).reverse();
  const commits = isDeploy
    ? [deployments.find(({ to }) => to)?.to ?? context.run.sha, ...pushed]
    : deployments.map((deployment) => undoneCommit(deployment, begun));
  const pauses = isDeploy && deployments.some(isNews) ? LOOKUP_PAUSES_SECONDS : [];
  const pulls = await mergedPulls(
    context,
    unique(commits).filter((sha) => sha !== null),
    pauses,
  );
  for (const number of pulls) {
    const thread = new Thread(context.api, number);
    const adopts = isDeploy && number === pulls[0];
    for (let edits = 0; edits < MOST_EDITS; edits++) {
      if (!(await tell(context, thread, { ...rollout, deployments }, adopts))) break;
      await context.api.pause(SETTLING_SECONDS * (1 + Math.random()));
    }
  }
}

function undidSomething({ outcome, changes }: Deployment): boolean {
  return outcome === "deployed" && changes.length > 0;
}

/** The commit that brought the content. `from` may be a later one, which changed nothing of this target. */
function undoneCommit({ target, from }: Deployment, begun: readonly Start[]): string | null {
  return begun.find((start) => start.target === target)?.replaced?.commit ?? from;
}

function isNews({ outcome }: Deployment): boolean {
  return outcome !== "unchanged" && outcome !== "superseded";
}

async function mergedPulls(
  { api }: StepContext,
  commits: readonly string[],
  pauses: readonly number[],
): Promise<number[]> {
  const numbers = new Set<number>();
  const look = async (sha: string): Promise<void> => {
    const { data } = await api.rest.repos.listPullRequestsAssociatedWithCommit({ ...api.repo, commit_sha: sha });
    for (const { number, merged_at } of data) if (merged_at) numbers.add(number);
  };
  for (const [index, sha] of commits.slice(0, MOST_COMMITS).entries()) {
    await look(sha);
    for (const pause of index === 0 ? pauses : []) if (numbers.size === 0) await api.pause(pause).then(() => look(sha));
  }
  return [...numbers];
}

/**
 * Gives each comment the results of the targets that it planned. With `adopts`, the pull request also hears the news
 * of other targets, in a new comment if it has none, as a fork's has not. Returns whether it edited any.
 */
async function tell(context: StepContext, thread: Thread, rollout: Rollout, adopts: boolean): Promise<boolean> {
  const project = projectOf(context.inputs);
  const comments = (await thread.ours()).filter(({ content }) => content.marker.project === project);
  const shares = new Map<Comment | undefined, Deployment[]>();
  for (const deployment of rollout.deployments) {
    const planned = comments.filter(({ content }) => content.marker.targets.includes(deployment.target));
    for (const comment of planned) append(shares, comment, deployment);
    if (planned.length === 0 && adopts && isNews(deployment)) append(shares, comments[0], deployment);
  }

  let edited = false;
  for (const [comment, deployments] of shares) {
    const marker = {
      key: digest([project, context.inputs.targets]),
      project,
      targets: [],
      head: "",
      run: context.run.id,
    };
    const content = withResult(context, comment?.content ?? { marker, review: "", results: new Map() }, {
      ...rollout,
      deployments,
    });
    if (!comment) await thread.add(content);
    else if (await thread.edit(comment, content)) edited = true;
  }
  return edited;
}

function withResult({ inputs, run }: StepContext, content: Content, rollout: Rollout): Content {
  const { command, deployments } = rollout;
  const key = digest([command, deployments[0]?.environment, inputs.targets.toSorted()]);
  // A re-run finds nothing to do, which must not replace what the first attempt did.
  if (content.results.has(key) && !deployments.some(isNews)) return content;
  const findings = rollout.findings.filter(({ target }) =>
    deployments.some((deployment) => deployment.target === target),
  );
  const [rule, link] = [content.review ? "---\n\n" : "", `\n\n[The run's log](${run.url})`];
  const budget = RESULT_BUDGET - rule.length - link.length;
  const markdown = rolloutMarkdown({ ...rollout, findings }, { budget, fullReportUrl: run.url, manual: run.manual });
  return { ...content, results: new Map(content.results).set(key, rule + markdown.trimEnd() + link) };
}
