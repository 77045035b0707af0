import { loadEarlierConfig } from "../config/load.ts";
import { chooseTargets, resolveConfig, type Selection } from "../config/resolve.ts";
import { unclaimedAmong } from "../config/unclaimed.ts";
import { type Config, policyForChange } from "../model/config.ts";
import { requireAcceptance } from "../plan/acceptance.ts";
import { planRevisions } from "../plan/plan-revisions.ts";
import { withLinked } from "../plan/read/read-files.ts";
import type { Revisions } from "../plan/read/scope.ts";
import type { Plan } from "../plan/result.ts";
import { configNotices, droppedPairs, emptiedNotices, isReconfigured, pairTargets } from "../plan/target-pairs.ts";
import { withUnchecked } from "../plan/unchecked.ts";
import { resolveRange } from "../snapshot/range.ts";
import { changedPaths, NO_FILES } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { child } from "../syntax/node.ts";
import { type ValidateOption, validatorOf } from "./validator.ts";

export interface PlanOptions extends Selection, ValidateOption {
  /** Default: the default branch. */
  base?: string;
  /** Default: the working tree, with its untracked files. */
  head?: string;
  /** The ids of the breaking changes that are meant. `all` is for a merge queue, where that was already asked. */
  accept?: readonly string[] | "all";
}

/** Plans the change from the merge base of `base` and `head` to `head`. */
export async function plan(workspace: Workspace, options: PlanOptions = {}): Promise<Plan> {
  return planCommits(workspace, await resolveRange(workspace.git, options.base, options.head), options);
}

/** Takes full commit ids. No base means that everything is added, and no head the working tree. */
export async function planCommits(
  workspace: Workspace,
  range: { base?: string; head?: string },
  options: PlanOptions,
): Promise<Plan> {
  const [base, head] = await Promise.all([
    range.base ? workspace.at(range.base) : NO_FILES,
    range.head ? workspace.at(range.head) : workspace.workingTree(),
  ]);
  const revisions = { base, head, changed: changedPaths(base, head) };
  const earlier = await loadEarlierConfig(workspace, base, options.config);
  const config = await configFor(workspace, revisions, earlier, options);
  const unclaimed = options.targets?.length ? [] : await unclaimedAmong(revisions.changed, [head, base], config);
  const chosen =
    config.targets.length === 0 && unclaimed.length > 0 ? [] : chooseTargets(config, options, [head, base]);

  const kept = pairTargets(withLinked(chosen, config.targets), config, earlier);
  const dropped = options.targets?.length ? [] : droppedPairs(kept, earlier, revisions);
  const names = new Set([...chosen, ...dropped.map((pair) => pair.after)].map((target) => target.name));
  const policy = policyForChange(config.policy, earlier?.policy);
  const reviewed = { root: workspace.root, config: { ...config, policy }, files: head, commit: range.head };
  const result = await planRevisions({
    ...revisions,
    pairs: [...kept, ...dropped],
    isChosen: (name) => names.has(name),
    policy,
    validator: await validatorOf(options, reviewed),
  });

  const notices = [...configNotices(config, earlier), ...emptiedNotices(chosen, config, head), ...result.notices];
  const located = withUnchecked({ ...result, ...range, notices }, unclaimed);
  return options.accept === "all" ? located : requireAcceptance(located, config.policy, options.accept ?? []);
}

/** Detection opens only the changed files, unless those show nothing, or a change to the config bears on the others. */
async function configFor(
  workspace: Workspace,
  { base, head, changed }: Revisions,
  earlier: Config | undefined,
  selection: Selection,
): Promise<Config> {
  const config = await resolveConfig(workspace, [head, base], selection, (path) => changed.has(path));
  const isEnough = child(config.written, "targets") || (config.targets.length > 0 && !isReconfigured(config, earlier));
  return isEnough ? config : resolveConfig(workspace, [head, base], selection);
}
