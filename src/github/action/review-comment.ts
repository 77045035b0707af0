import { posix } from "node:path";
import { DEFAULT_ENVIRONMENT } from "../../model/config.ts";
import { Unavailable } from "../../util/errors.ts";
import { sha256 } from "../../util/hash.ts";
import { type Marker, REVIEW_BUDGET } from "../comment/body.ts";
import { Thread } from "../comment/thread.ts";
import { GitHubError, ifAnswered } from "../errors.ts";
import { acceptedIn } from "./accepted-breaks.ts";
import type { Inputs } from "./inputs.ts";
import type { PullRequest } from "./run.ts";
import type { Result, StepContext } from "./step.ts";

interface Message {
  markdown: Result["markdown"];
  targets: readonly string[];
  /** Whether it is worth a new comment. One that exists is brought up to date either way. */
  isNews: boolean;
}

/** Keeps this job's one comment on the event's pull request, if there is one, up to date. */
export async function commentOnReview(context: StepContext, { markdown, targets, isNews }: Message): Promise<void> {
  const { run, inputs, api, runner } = context;
  const pull = run.payload.pull_request;
  if (!pull) return;
  const marker = { key: keyOf(context), project: projectOf(inputs), targets, head: pull.head.sha, run: run.id };
  const thread = new Thread(api, pull.number);
  // Two jobs of one matrix that start together can each have created one.
  const existing = (await thread.ours()).filter(({ content }) => content.marker.key === marker.key);
  if (existing.length === 0 && !isNews) return;
  // Once it has been deployed, a re-run could only replace the forecast with one that makes no sense.
  if (existing.some(({ content }) => content.results.size > 0 && content.marker.head === marker.head)) return;
  if (await isOutdated(context, pull, existing[0]?.content.marker)) {
    return runner.log("The pull request has a newer commit, so its comment is left to the run for that one.");
  }
  const review = markdown({ budget: REVIEW_BUDGET, fullReportUrl: run.url });
  if (existing.length === 0) await thread.add({ marker, review, results: new Map() });
  for (const comment of existing) await thread.edit(comment, { ...comment.content, marker, review });
}

/** The pull request as it is now. Undefined when GitHub does not say, and the event's description can do no harm. */
export async function livePull(context: StepContext, pull: PullRequest): Promise<PullRequest | undefined> {
  try {
    return await readPull(context, pull);
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    // A token that may not ask has only the event, which is new in a first attempt.
    const isBestKnown = !error.isPassing && context.run.attempt === 1;
    if (isBestKnown || acceptedIn(pull.body ?? "").length === 0) return undefined;
    const remedy = error.isPassing ? "Run the job again later." : "Give the job `pull-requests: read`.";
    throw new Unavailable(
      `pipegate cannot tell whether the description still accepts its breaking changes. ${error.message} ${remedy}`,
    );
  }
}

async function readPull({ api }: StepContext, { number }: PullRequest): Promise<PullRequest> {
  return (await api.rest.pulls.get({ ...api.repo, pull_number: number })).data;
}

/** Names the config, in a way that the deploy's workflow arrives at too. */
export function projectOf({ folder, config = "pipegate.yml" }: Inputs): string {
  return digest(posix.join(folder, config));
}

/** Jobs differ in their id, and the jobs of a matrix in their inputs. */
function keyOf({ run, inputs }: StepContext): string {
  const { command, targets, environment = DEFAULT_ENVIRONMENT, base } = inputs;
  return digest([run.job, command === "check", projectOf(inputs), targets.toSorted(), environment, base]);
}

export function digest(value: unknown): string {
  return sha256(JSON.stringify(value)).slice(0, 12);
}

async function isOutdated(context: StepContext, pull: PullRequest, shown: Marker | undefined): Promise<boolean> {
  const { id, payload } = context.run;
  const newest = (await ifAnswered(() => readPull(context, pull)))?.head.sha;
  // Just after a push, the API can still name the commit before it.
  if (newest !== undefined && newest !== payload.before) return newest !== pull.head.sha;
  return shown !== undefined && shown.head !== pull.head.sha && shown.run > id;
}
