import path from "node:path";
import { ConfigError, homeOf, loadConfig, loadEarlierConfig } from "../config/load.ts";
import { chooseTargets, type Selection } from "../config/resolve.ts";
import { loadRuntime } from "../config/systems.ts";
import { localCommits } from "../deploy/commits.ts";
import type { Caller, Deployable, DeployContext } from "../deploy/context.ts";
import { REAL_HOST } from "../deploy/io/host.ts";
import { Variables } from "../deploy/io/variables.ts";
import { FileLedger } from "../deploy/ledger/file.ts";
import type { Recorded } from "../deploy/ledger/ledger.ts";
import { successes } from "../deploy/ledger/ledger.ts";
import type { Config, Deploy, Target } from "../model/config.ts";
import type { Runtime } from "../model/runtime.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";

export interface DeploySelection extends Selection {
  /** Default: `production`. */
  environment?: string;
}

/** A config, with the commit's files and the targets that were asked for. */
interface Setup {
  files: Snapshot;
  config: Config;
  chosen: Target[];
  notice?: string;
}

export async function openContext(
  workspace: Workspace,
  selection: DeploySelection,
  caller: Caller,
  { survivesBrokenConfig = false }: { survivesBrokenConfig?: boolean } = {},
): Promise<DeployContext> {
  const { environment = "production" } = selection;
  if (!/^[\p{L}\p{N}][\p{L}\p{N} _./-]{0,99}$/u.test(environment)) {
    throw new UsageError(`The environment ${code(environment)} may have only letters, digits, spaces and . / - _.`);
  }
  const commits = caller.commits ?? localCommits(workspace);
  const head = await commits.find("HEAD");
  if (!head) throw new UsageError("There is no commit yet, and only commits are deployed.");
  const atHead = await commits.at(head);
  const home = path.join(workspace.root, homeOf(workspace, atHead, selection.config));
  const ledger = caller.ledger ?? new FileLedger(home);
  let recent: Promise<Recorded[]> | undefined;
  const recentRecords = (): Promise<Recorded[]> => (recent ??= ledger.recent(environment));

  async function lastDeployed(error: unknown): Promise<Setup> {
    if (!survivesBrokenConfig || !(error instanceof UsageError)) throw error;
    const { value: last } = await successes(await recentRecords()).next();
    const commit = last && (await commits.find(last.start.commit));
    const setup = commit && (await setupAt(await commits.at(commit), workspace, selection).catch(() => undefined));
    if (!setup) throw error;
    const cause = error instanceof ConfigError ? (error.findings[0]?.message ?? "") : error.message;
    return {
      ...setup,
      notice: `The \`pipegate.yml\` at HEAD cannot be used, so this rollback used that of the last deployed commit, ${code(commit.slice(0, 7))}. ${cause}`,
    };
  }

  const { files, config, chosen, notice } = await setupAt(atHead, workspace, selection).catch(lastDeployed);
  return {
    ...caller,
    ledger,
    recentRecords,
    commits,
    host: caller.host ?? REAL_HOST,
    variables: new Variables(caller.env, caller.onSecret),
    environment,
    head,
    files,
    config,
    configOf: (earlier) => loadEarlierConfig(workspace, earlier, selection.config),
    home,
    keepsHome: !caller.ledger,
    notices: notice ? [notice] : [],
    targets: await Promise.all(allowed(chosen, selection, caller).map(withRuntime)),
  };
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

function allowed(chosen: readonly Target[], { targets: named }: Selection, { forbids }: Caller): Target[] {
  const reasons = chosen.map((target) =>
    target.deploy
      ? forbids?.(target)
      : `The target ${code(target.name)} has no \`deploy\` section in the committed config. Add one.`,
  );
  const rest = chosen.filter((_, index) => reasons[index] === undefined);
  if (rest.length === chosen.length || (rest.length > 0 && !named?.length)) return rest;
  throw new UsageError(reasons.find((reason, index) => reason && chosen[index]?.deploy) ?? reasons.find(Boolean));
}
