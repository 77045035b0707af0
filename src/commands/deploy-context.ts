import path from "node:path";
import { loadConfig, loadEarlierConfig } from "../config/load.ts";
import { chooseTargets, type Selection } from "../config/resolve.ts";
import { loadRuntime } from "../config/systems.ts";
import { localCommits } from "../deploy/commits.ts";
import type { Deployable, Operator, Session } from "../deploy/context.ts";
import { REAL_HOST } from "../deploy/io/host.ts";
import { Variables } from "../deploy/io/variables.ts";
import { FileLedger } from "../deploy/ledger/file.ts";
import type { Deploy, Target } from "../model/config.ts";
import type { Runtime } from "../model/runtime.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";

export interface DeploySelection extends Selection {
  /** Default: `production`. */
  environment?: string;
}

export async function openSession(
  workspace: Workspace,
  selection: DeploySelection,
  operator: Operator,
): Promise<Session> {
  const { environment = "production" } = selection;
  if (!/^[\p{L}\p{N}][\p{L}\p{N} _./-]{0,99}$/u.test(environment)) {
    throw new UsageError(`The environment ${code(environment)} may have only letters, digits, spaces and . / - _.`);
  }
  const commits = operator.commits ?? localCommits(workspace);
  const head = await commits.find("HEAD");
  if (!head) throw new UsageError("There is no commit yet, and only commits are deployed.");
  const files = await commits.at(head);
  const config = await loadConfig(workspace, files, selection.config);
  if (!config)
    throw new UsageError(
      "The commit at HEAD has no pipegate.yml. Run pipegate init, add a `deploy` section, and commit it.",
    );
  const home = path.join(workspace.root, config.home);
  return {
    ...operator,
    ledger: operator.ledger ?? new FileLedger(home),
    commits,
    host: operator.host ?? REAL_HOST,
    variables: new Variables(operator.env, operator.onSecret),
    environment,
    head,
    files,
    config,
    configOf: (earlier) => loadEarlierConfig(workspace, earlier, selection.config),
    home,
    targets: await Promise.all(
      allowed(chooseTargets(config, selection, [files]), selection, operator).map(withRuntime),
    ),
  };
}

async function withRuntime(target: Target): Promise<Deployable> {
  const deploy = target.deploy as Deploy;
  return { ...target, deploy, runtime: (await loadRuntime(deploy.runtimeName)) as Runtime };
}

function allowed(chosen: readonly Target[], { targets: named }: Selection, { forbids }: Operator): Target[] {
  const reasons = chosen.map((target) =>
    target.deploy
      ? forbids?.(target)
      : `The target ${code(target.name)} has no \`deploy\` section in the committed config. Add one.`,
  );
  const rest = chosen.filter((_, index) => reasons[index] === undefined);
  if (rest.length === chosen.length || (rest.length > 0 && !named?.length)) return rest;
  throw new UsageError(reasons.find((reason, index) => reason && chosen[index]?.deploy) ?? reasons.find(Boolean));
}
