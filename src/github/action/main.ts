import { failureOf } from "../../commands/reports.ts";
import { failureMarkdown } from "../../report/markdown/review.ts";
import { inWorkspace, Workspace } from "../../snapshot/workspace.ts";
import { explainFailure } from "../../util/errors.ts";
import { GitHubApi } from "../api.ts";
import { Clone } from "../clone.ts";
import { chooseCommand, isReview } from "./choose-command.ts";
import { gitEnvironment } from "./git-environment.ts";
import { readInputs } from "./inputs.ts";
import { commentOnReview } from "./review-comment.ts";
import { readRun } from "./run.ts";
import { Runner } from "./runner.ts";
import { publish } from "./show-result.ts";
import type { Result, Setting } from "./step.ts";

/** Runs the Action's step, and returns its exit status. */
export async function main(): Promise<number> {
  const runner = new Runner();
  try {
    const setting = settingOf(runner);
    const result = await perform(setting).catch((error: unknown) => failure(setting, error));
    return (await publish(setting, result)) ? 0 : 1;
  } catch (error) {
    runner.annotate("error", explainFailure(error));
    return 1;
  }
}

function settingOf(runner: Runner): Setting {
  const [inputs, run] = [readInputs(), readRun()];
  const api = new GitHubApi({ token: inputs.token, repository: run.repository, progress: (text) => runner.log(text) });
  return { inputs, run, runner, api };
}

async function perform(setting: Setting): Promise<Result> {
  const { inputs, run, api, runner } = setting;
  if (inputs.mistake) throw inputs.mistake;
  const { root } = new Workspace(inputs.cwd);
  const gitEnv = await gitEnvironment(root, { serverUrl: run.serverUrl, token: inputs.token }, runner);
  const work = async (workspace: Workspace): Promise<Result> => {
    let clone: Clone | undefined;
    const step = { ...setting, workspace, clone: () => (clone ??= new Clone(workspace.git, api)) };
    return (await chooseCommand(step))(step);
  };
  return inWorkspace(inputs.cwd, work, gitEnv);
}

/** The result of a run in which pipegate could not do its job. */
function failure(setting: Setting, error: unknown): Result {
  const { command } = setting.inputs;
  const report = failureOf(command, error);
  const { error: message, findings } = report;
  const markdown: Result["markdown"] = (options) => failureMarkdown(message, options);
  return {
    report,
    log: findings.length > 0 ? message : "",
    markdown,
    errors: findings.length > 0 ? [] : [message],
    findings,
    comment: isReview(command) ? () => commentOnReview(setting, { markdown, targets: [], isNews: true }) : undefined,
  };
}
