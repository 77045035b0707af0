import type { Config, Deploy, Target } from "../model/config.ts";
import type { Runtime } from "../model/runtime.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import type { Commits } from "./commits.ts";
import type { Host } from "./io/host.ts";
import type { Variables } from "./io/variables.ts";
import type { Freeze, Ledger, Recorded } from "./ledger/ledger.ts";

/** Who runs the command, and from where. The CLI and the Action differ only in this. */
export interface Caller {
  actor: string;
  env: NodeJS.ProcessEnv;
  /** Default: the file in the config's folder. */
  ledger?: Ledger;
  /** Default: this clone's. */
  commits?: Commits;
  /** The same for every attempt of one CI run. */
  run?: string;
  /** This is not the first attempt. */
  isRerun?: boolean;
  /** Where people can read this run's log. */
  runUrl?: string;
  /** Cancels the rollout, which then puts back what it touched. */
  signal?: AbortSignal;
  progress?(text: string): void;
  /** Is told each secret before its first use. */
  onSecret?(value: string): void;
  /** Is told each variable that a setting takes, which may be a secret for all that pipegate knows. */
  onVariable?(name: string, value: string): void;
  /** Why this run must not deploy the target, if so. Such a target is an error when named, and else is left out. */
  forbids?(target: Target): string | undefined;
  host?: Host;
}

/** What it takes to run a command or to reach a node, which needs no commit and no ledger. */
export interface Access {
  env: NodeJS.ProcessEnv;
  host: Host;
  variables: Variables;
  environment: string;
  /** The config's folder on disk. */
  home: string;
}

export type Deployable = Target & { deploy: Deploy; runtime: Runtime };

/** What the commands that deal with live runtimes start from: the commit at HEAD, and its config. */
export interface DeployContext extends Omit<Caller, "host">, Access {
  ledger: Ledger;
  commits: Commits;
  head: string;
  files: Snapshot;
  /** With the targets that are in this environment, as they are there. */
  config: Config;
  /** Where a target's content must have been live first, if anywhere. */
  environmentBefore(target: string): string | undefined;
  /** The config of an earlier commit; undefined when it had none that can be read. */
  configOf(files: Snapshot): Promise<Config | undefined>;
  /** The ledger is the file below `home`, so that folder outlives the run. */
  keepsHome: boolean;
  /** The ledger's latest records in this environment, of any target. It asks once. */
  recentRecords(): Promise<Recorded[]>;
  /** The same for its freezes. */
  freezes(): Promise<Freeze[]>;
  /** What the result should say of the run as a whole. */
  notices: readonly string[];
  /** In the order in which they deploy. */
  targets: readonly Deployable[];
}
