import { failureOf } from "../../commands/reports.ts";
import { inWorkspace, openWorkspace } from "../../config/workspace.ts";
import { failureMarkdown } from "../../report/markdown/review.ts";
import type { Workspace } from "../../snapshot/workspace.ts";
import { explainFailure } from "../../util/errors.ts";
import { GitHubApi } from "../api.ts";
import { Clone } from "../clone.ts";
import { chooseCommand, isReview } from "./choose-command.ts";
import { gitEnvironment } from "./git-environment.ts";
import { readInputs } from "./inputs.ts";
import { commentOnReview } from "./review-comment.ts";
import { readRun } from "./run.ts";
import { Runner } from "./runner.ts";
import { showResult } from "./show-result.ts";
import type { Result, StepContext } from "./step.ts";

const FETCH_REMEDY = "Run the job again. If this lasts, give it `contents: read`, or check out with `fetch-depth: 0`.";

/** Runs the Action's step, and returns its exit status. */
export async function main(controls?: StepContext["controls"]): Promise<number> {
  const runner = new Runner();
  try {
    const context = contextOf(runner, controls);
    const result = await perform(context).catch((error: unknown) => failure(context, error));
    return (await showResult(context, result)) ? 0 : 1;
  } catch (error) {
    runner.annotate("error", explainFailure(error));
    return 1;
  }
}

function contextOf(runner: Runner, controls: StepContext["controls"]): StepContext {
  const [inputs, run] = [readInputs(), readRun()];
  const host = controls?.host;
  const api = new GitHubApi({
    token: inputs.token,
    repository: run.repository,
    url: run.apiUrl,
    progress: (text) => runner.log(text),
    wait: host && ((seconds) => host.sleep(seconds * 1000)),
  });
  return { inputs, run, runner, api, controls };
}

async function perform(context: StepContext): Promise<Result> {
  const { inputs, run, api, runner } = context;
  if (inputs.mistake) throw inputs.mistake;
  const { root } = openWorkspace(inputs.cwd);
  const gitEnv = await gitEnvironment(root, { serverUrl: run.serverUrl, token: inputs.token }, runner);
  const work = async (workspace: Workspace): Promise<Result> => {
    workspace.configureRemote({ pause: (seconds) => api.pause(seconds), remedy: FETCH_REMEDY });
    let clone: Clone | undefined;
    const step = { ...context, workspace, clone: () => (clone ??= new Clone(workspace.git, api)) };
    return (await chooseCommand(step))(step);
  };
  return inWorkspace(inputs.cwd, work, gitEnv);
}

/** The result of a run in which pipegate could not do its job. */
function failure(context: StepContext, error: unknown): Result {
  const { command } = context.inputs;
  const report = failureOf(command, error);
  const { error: message, findings } = report;
  const markdown: Result["markdown"] = (options) => failureMarkdown(message, options);
  return {
    report,
    log: findings.length > 0 ? message : "",
    markdown,
    errors: findings.length > 0 ? [] : [message],
    findings,
    comment: isReview(command) ? () => commentOnReview(context, { markdown, targets: [], isNews: true }) : undefined,
  };
}
