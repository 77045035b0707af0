import path from "node:path";
import type { Config, Deploy, Target } from "../config/config.ts";
import { loadConfig } from "../config/load.ts";
import { chooseTargets, type Selection } from "../config/resolve.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import { type Commits, localCommits } from "./commits.ts";
import { type Host, REAL_HOST } from "./io/host.ts";
import { Variables } from "./io/variables.ts";
import type { Ledger } from "./ledger.ts";
import { FileLedger } from "./ledgers/file.ts";

/** Who runs the command, and from where. The CLI and the Action differ only in this. */
export interface Operator {
  actor: string;
  env: NodeJS.ProcessEnv;
  /** Default: the file in the config's folder. */
  ledger?: Ledger;
  /** Default: this clone's. */
  commits?: Commits;
  /** The same for every attempt of one CI run. */
  run?: string;
  /** Where people can read this run's log. */
  runUrl?: string;
  /** Cancels the rollout, which then puts back what it touched. */
  signal?: AbortSignal;
  progress?(text: string): void;
  /** Is told each secret before its first use. */
  onSecret?(value: string): void;
  /** Why this run must not deploy the target, if so. Such a target is an error when named, and else is left out. */
  forbids?(target: Deployable): string | undefined;
  host?: Host;
}

export interface DeploySelection extends Selection {
  /** Default: `production`. */
  environment?: string;
}

export type Deployable = Target & { deploy: Deploy };

/** What the commands that deal with live runtimes start from: the commit at HEAD, and its config. */
export interface Session extends Operator {
  ledger: Ledger;
  commits: Commits;
  host: Host;
  variables: Variables;
  environment: string;
  head: string;
  files: Snapshot;
  config: Config;
  /** The config's folder on disk. */
  home: string;
  /** In the order in which they deploy. */
  targets: readonly Deployable[];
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
    home,
    targets: deployables(chooseTargets(config, selection, [files]), selection, operator),
  };
}

function deployables(chosen: readonly Target[], { targets: named }: Selection, { forbids }: Operator): Deployable[] {
  const objections = chosen.map((target) =>
    target.deploy
      ? forbids?.(target as Deployable)
      : `The target ${code(target.name)} has no \`deploy\` section in the committed config. Add one.`,
  );
  const allowed = chosen.filter((_, index) => objections[index] === undefined) as Deployable[];
  if (allowed.length === chosen.length || (allowed.length > 0 && !named?.length)) return allowed;
  throw new UsageError(
    objections.find((objection, index) => objection && chosen[index]?.deploy) ?? objections.find(Boolean),
  );
}
