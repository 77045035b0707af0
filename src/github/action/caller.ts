import type { Commits } from "../../deploy/commits.ts";
import type { Caller } from "../../deploy/context.ts";
import { homeAtHead } from "../ledger/from-variables.ts";
import { GitHubLedger } from "../ledger/github-ledger.ts";
import { Concealer } from "./conceal.ts";
import type { Step } from "./step.ts";

/** What the runner gives to an Action and not to a `run` step. A target's commands get none of it. */
const PRIVILEGED = /^(INPUT_|ACTIONS_RUNTIME_TOKEN$)/;
/** The runner drops any output that holds a masked word, and a URL's query may have one as common as `true`. */
const SHORTEST_MASK = 8;

export async function callerOf(step: Step): Promise<Caller & { ledger: GitHubLedger; conceal: Concealer }> {
  const { run, api, runner, workspace } = step;
  const reach = concealingReachOf(step);
  const warn = (message: string): void => runner.annotate("warning", message);
  const home = await homeAtHead(workspace, step.inputs.config);
  return { ...reach, ledger: new GitHubLedger(api, { env: reach.env, home, runUrl: run.url, warn }) };
}

export function concealingReachOf(step: Step): Caller & { conceal: Concealer } {
  const conceal = new Concealer();
  return {
    ...reachOf(step),
    conceal,
    progress: (text) => step.runner.log(conceal.text(text)),
    onVariable: (name, value) => conceal.learn(name, value),
  };
}

/** All of the caller that cannot fail to be made. */
export function reachOf(step: Step): Caller & { commits: Commits } {
  const { run, runner } = step;
  return {
    ...step.controls,
    actor: run.actor,
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !PRIVILEGED.test(name))),
    commits: commitsOf(step),
    run: String(run.id),
    isRerun: run.attempt > 1,
    runUrl: run.url,
    progress: (text) => runner.log(text),
    onSecret: (value) => value.length >= SHORTEST_MASK && runner.mask(value),
  };
}

function commitsOf({ workspace, clone }: Step): Commits {
  return {
    find: async (revision) => (await clone().resolve(revision))?.sha,
    at: (sha) => workspace.at(sha),
    isAncestor: (older, newer) => clone().isAncestor(older, newer),
  };
}
