import { isCommitId } from "../../snapshot/git.ts";
import { UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import type { Clone } from "../clone.ts";
import { defaultBranch, type PullRequest } from "./run.ts";
import type { Step } from "./step.ts";

export interface Range {
  /** Absent when everything counts as added. */
  base?: string;
  head: string;
  /** Why the base is not the usual one. */
  notice?: string;
}

/** The two commits that the event asks to compare. The clone has both afterwards. */
export async function rangeOf(step: Step): Promise<Range> {
  const range = await (step.inputs.base ? namedRange(step, step.inputs.base) : eventRange(step));
  await step.clone().commit(range.head);
  if (range.base) await step.clone().commit(range.base);
  return range;
}

async function namedRange({ run: { payload }, workspace, clone }: Step, base: string): Promise<Range> {
  const head = payload.pull_request?.head.sha ?? (await workspace.git.commit("HEAD")).sha;
  const tip = await clone().resolve(base);
  if (!tip) throw new UsageError(`Unknown revision ${code(base)}. Set \`base\` to a branch, a tag or a commit.`);
  return sinceFork(clone(), tip.sha, head, base);
}

async function eventRange(step: Step): Promise<Range> {
  const { pull_request: pull, merge_group: group } = step.run.payload;
  if (group) return { base: group.base_sha, head: group.head_sha };
  return pull ? pullRange(step, pull) : branchRange(step);
}

/**
 * GitHub's test merge against its first parent, whatever was checked out. The event's own `base.sha` can be older than
 * that parent, and would blame the pull request for other people's merges.
 */
async function pullRange({ run, clone }: Step, { number, head, base, merged }: PullRequest): Promise<Range> {
  let branchTip: Promise<string> | undefined;
  const baseTip = (): Promise<string> =>
    (branchTip ??= clone()
      .tipOf(`refs/heads/${base.ref}`)
      .then((tip) => tip ?? base.sha));
  const asMerge = async (sha: string | undefined): Promise<Range | undefined> => {
    const [parent, second] = (sha && (await clone().find(sha))?.parents) || [];
    if (!sha || !parent || second !== head.sha) return undefined;
    const isUsual = parent === base.sha && !run.payload.changes?.base;
    const isSound = isUsual || (await standsFor(clone(), parent, await baseTip(), head.sha));
    return isSound ? { base: parent, head: sha } : undefined;
  };
  const merge = (await asMerge(run.sha)) ?? (await asMerge(await clone().tipOf(`refs/pull/${number}/merge`)));
  if (merge) return merge;
  // The pull request has a conflict, or GitHub's merge is of another push or another base.
  const range = await sinceFork(clone(), merged ? base.sha : await baseTip(), head.sha, base.ref);
  // It was merged after the event, and against today's branch would change nothing.
  return range.base === head.sha ? sinceFork(clone(), base.sha, head.sha, base.ref) : range;
}

/**
 * Whether a test merge's first parent is a state of the base branch. When a pull request gets another base, GitHub may
 * keep the merge with the old one: a commit off this branch, or one from before the head left it.
 */
async function standsFor(clone: Clone, parent: string, tip: string, head: string): Promise<boolean> {
  if (parent === tip) return true;
  if (!(await clone.isAncestor(parent, tip))) return false;
  const fork = await clone.mergeBase(tip, head);
  return fork === undefined || fork === head || clone.isAncestor(fork, parent);
}

/** All that a branch adds to the default one, so that a harmless push cannot turn a broken branch green. */
async function branchRange({ run, api, workspace, clone }: Step): Promise<Range> {
  const head = (await workspace.git.commit("HEAD")).sha;
  const main = await defaultBranch(run, api);
  const { before = "" } = run.payload;
  if (run.event === "push" && run.branch === main) return sincePush(clone(), before, head);
  const tip = await clone().tipOf(`refs/heads/${main}`);
  const fork = tip && (await clone().mergeBase(tip, head));
  if (fork !== head) return { base: fork, head };
  if (isCommitId(before)) return sincePush(clone(), before, head);
  const notice = `This commit is already on ${code(main)}, so nothing was checked. Set \`base\`, or use \`command: check\`.`;
  return { base: head, head, notice };
}

/** A first push has zeros for `before`, and after a force push GitHub may have dropped that commit. */
async function sincePush(clone: Clone, before: string, head: string): Promise<Range> {
  if (!isCommitId(before)) return { head };
  if (await clone.find(before)) return { base: before, head };
  return { head, notice: "The repository no longer has the commit before this push, so everything counts as added." };
}

async function sinceFork(clone: Clone, tip: string, head: string, name: string): Promise<Range> {
  const base = await clone.mergeBase(tip, head);
  if (base) return { base, head };
  throw new UsageError(`${code(name)} and ${code(head)} share no history. Name another \`base\`.`);
}
