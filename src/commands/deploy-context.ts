import path from "node:path";
import { environmentBefore, requireEnvironment, targetsIn } from "../config/environments.ts";
import { ConfigError, homeOf, loadConfig, loadEarlierConfig } from "../config/load.ts";
import { chooseTargets, NO_CONFIG, type Selection } from "../config/resolve.ts";
import { loadRuntime } from "../config/systems.ts";
import { accessOf } from "../deploy/access.ts";
import { localCommits } from "../deploy/commits.ts";
import type { Caller, Deployable, DeployContext } from "../deploy/context.ts";
import { FileLedger } from "../deploy/ledger/file.ts";
import type { Freeze, Recorded } from "../deploy/ledger/ledger.ts";
import { successes } from "../deploy/ledger/ledger.ts";
import { ownLedger } from "../deploy/ledger/own.ts";
import { type Config, DEFAULT_ENVIRONMENT, type Deploy, type Target } from "../model/config.ts";
import type { Runtime } from "../model/runtime.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { isLasting, UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";

/** A config, with the commit's files and the targets that were asked for. */
interface Setup {
  files: Snapshot;
  config: Config;
  chosen: Target[];
  notice?: string;
}

interface ContextOptions {
  survivesBrokenConfig?: boolean;
  /** In place of those of the commit at HEAD. */
  files?: Snapshot;
}

export async function openContext(
  workspace: Workspace,
  asked: Selection,
  caller: Caller,
  { survivesBrokenConfig = false, files: planned }: ContextOptions = {},
): Promise<DeployContext> {
  const { environment = DEFAULT_ENVIRONMENT } = asked;
  const selection = { ...asked, environment };
  requireEnvironment(NO_CONFIG, environment);
  const commits = caller.commits ?? localCommits(workspace);
  const head = await commits.find("HEAD");
  if (!head) throw new UsageError("There is no commit yet, and only commits are deployed.");
  const atHead = planned ?? (await commits.at(head));
  const home = path.join(workspace.root, homeOf(workspace, atHead, selection.config));
  const shared = caller.ledger ?? new FileLedger(home);

  async function lastDeployed(error: unknown): Promise<Setup> {
    if (!survivesBrokenConfig || !isLasting(error)) throw error;
    const latestOf = async (records: Promise<Recorded[]>) => (await successes(await records).next()).value;
    const last = (await latestOf(shared.recent(environment))) ?? (await latestOf(shared.search({ environment })));
    const commit = last && (await commits.find(last.start.commit));
    const setup = commit && (await setupAt(await commits.at(commit), workspace, selection).catch(ifLasting));
    if (!setup) throw error;
    const cause = error instanceof ConfigError ? (error.findings[0]?.message ?? "") : error.message;
    return {
      ...setup,
      notice: `The \`pipegate.yml\` at HEAD cannot be used, so this run used that of the last deployed commit, ${code(commit.slice(0, 7))}. ${cause}`,
    };
  }

  const { files, config, chosen, notice } = await setupAt(atHead, workspace, selection).catch(lastDeployed);
  const ledger = ownLedger(shared, config, files);
  let recent: Promise<Recorded[]> | undefined;
  let freezes: Promise<Freeze[]> | undefined;
  const here = (whole: Config): Config => ({ ...whole, targets: targetsIn(whole, environment) });
  return {
    ...caller,
    ...accessOf(caller, home, environment),
    ledger,
    recentRecords: () => (recent ??= ledger.recent(environment)),
    freezes: () => (freezes ??= ledger.freezes(environment)),
    commits,
    head,
    files,
    config: here(config),
    environmentBefore: (target) => environmentBefore(config, environment, target),
    configOf: (earlier) =>
      loadEarlierConfig(workspace, earlier, selection.config).then((found) => found && here(found)),
    keepsHome: !caller.ledger,
    notices: notice ? [notice] : [],
    targets: await Promise.all(allowed(chosen, selection, caller).map(withRuntime)),
  };
}

function ifLasting(error: unknown): undefined {
  if (!isLasting(error)) throw error;
}

async function setupAt(files: Snapshot, workspace: Workspace, selection: Selection): Promise<Setup> {
  const config = await loadConfig(workspace, files, selection.config);
  if (config) return { files, config, chosen: chooseTargets(config, selection, [files]) };
  throw new UsageError(
    "The commit at HEAD has no pipegate.yml. Run pipegate init, add a `deploy` section, and commit it.",
  );
}

async function withRuntime(target: Target): Promise<Deployable> {
  const deploy = target.deploy as Deploy;
  return { ...target, deploy, runtime: (await loadRuntime(deploy.runtimeName)) as Runtime };
}

/** Those that this run may deploy, as they are in its environment. One that it may not is an error only when named. */
function allowed(
  chosen: readonly Target[],
  { targets: named, environment }: Selection & { environment: string },
  { forbids }: Caller,
): Target[] {
  const judged = chosen.map((listed) => {
    const [target] = targetsIn({ targets: [listed] }, environment);
    const subject = `The target ${code(listed.name)}`;
    if (!target) return { reason: `${subject} is not in ${code(environment)}. Add that to its \`environments\`.` };
    if (!target.deploy) return { reason: `${subject} has no \`deploy\` section in the committed config. Add one.` };
    return { target, reason: forbids?.(target) };
  });
  const rest = judged.flatMap(({ target, reason }) => (target && reason === undefined ? target : []));
  if (rest.length === chosen.length || (rest.length > 0 && !named?.length)) return rest;
  const barred = judged.filter(({ reason }) => reason !== undefined);
  throw new UsageError((barred.find(({ target }) => target) ?? barred[0])?.reason);
}
