// The command line's flags: parsing, help and the docs all follow this table.

export interface Flag {
  /** The placeholder of its value; absent for a switch. */
  value?: string;
  repeats?: boolean;
  help: string;
}

export const FLAGS = {
  accept: { value: "ID", repeats: true, help: "Accept the breaking change with this id." },
  action: { value: "OWNER/REPO@REF", help: "The Action that the workflows use. Default: where this copy came from." },
  base: { value: "REV", help: "What to compare with. Default: the default branch." },
  check: { help: "Write nothing, and exit with 1 when the file differs from the runtime." },
  config: { value: "FILE", help: "The config to use. Default: the nearest pipegate.yml." },
  downstream: { value: "PATH", help: "Only what depends on this path." },
  "dry-run": { help: "Check and say what would happen, but touch nothing." },
  environment: { value: "NAME", help: "The environment to deploy to, or to ask about. Default: production." },
  "exit-code": { help: "Exit with 1 when the two differ." },
  force: {
    help: "Apply although it is unchanged, held, frozen or needs a restart; roll back past a node that is down.",
  },
  format: { value: "FORMAT", help: "The report's format. Default: text." },
  head: { value: "REV", help: "What to plan. Default: the working tree." },
  help: { help: "Show this help." },
  ledger: { value: "file|github", help: "Where deployments are recorded. Default: file; required when CI is set." },
  limit: { value: "N", help: "How many deployments to list for each target. Default: 20." },
  only: { value: "NAME", repeats: true, help: "Roll back only this component." },
  reason: { value: "TEXT", help: "Why. Each deploy that is held says so." },
  target: { value: "NAME", repeats: true, help: "Only this target." },
  to: { value: "REV|vN", help: "A commit, or a runtime's own version. Default: the deployment before." },
  upstream: { value: "PATH", help: "Only what this path depends on." },
  validate: { help: "Run the targets' validate commands too. That trusts pipegate.yml." },
  version: { help: "Show pipegate's version." },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

/** Every command takes these, so that one script can pass them to all. */
export const COMMON_FLAGS: readonly FlagName[] = [
  "config",
  "target",
  "environment",
  "format",
  "ledger",
  "help",
  "version",
];
