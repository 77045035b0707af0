// The command line's public interface: parsing, help and the docs all follow these tables.
import type { Handler } from "./invocation.ts";

export interface Flag {
  /** The placeholder of its value; absent for a switch. */
  value?: string;
  repeats?: boolean;
  help: string;
}

export const FLAGS = {
  accept: { value: "ID", repeats: true, help: "Accept the breaking change with this id." },
  base: { value: "REV", help: "What to compare with. Default: the default branch." },
  config: { value: "FILE", help: "The config to use. Default: the nearest pipegate.yml." },
  downstream: { value: "PATH", help: "Only what depends on this path." },
  "dry-run": { help: "Check and say what would happen, but touch nothing." },
  environment: { value: "NAME", help: "The environment in the ledger. Default: production." },
  "exit-code": { help: "Exit with 1 when the two differ." },
  force: { help: "Apply although nothing changed, a rollback holds it, or it needs a restart." },
  format: { value: "FORMAT", help: "The report's format. Default: text." },
  head: { value: "REV", help: "What to plan. Default: the working tree." },
  help: { help: "Show this help." },
  ledger: { value: "file|github", help: "Where deployments are recorded. Default: file; required when CI is set." },
  limit: { value: "N", help: "How many deployments to list for each target. Default: 20." },
  only: { value: "NAME", repeats: true, help: "Roll back only this component." },
  target: { value: "NAME", repeats: true, help: "Only this target." },
  to: { value: "REV|vN", help: "A commit, or a runtime's own version. Default: the deployment before." },
  upstream: { value: "PATH", help: "Only what this path depends on." },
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

export interface Command {
  summary: string;
  operands?: { usage: string; least: number; most: number };
  flags: readonly FlagName[];
  formats: readonly string[];
  readsWorkingTree?: boolean;
  load(): Promise<{ handle: Handler }>;
}

const REVIEW_FORMATS = ["text", "json", "markdown", "sarif"];

export const COMMANDS: Readonly<Record<string, Command>> = {
  check: {
    summary: "Validate the working tree, or just these files and folders.",
    operands: { usage: "[path…]", least: 0, most: Infinity },
    flags: [],
    formats: REVIEW_FORMATS,
    readsWorkingTree: true,
    load: () => import("./handlers/check.ts"),
  },
  plan: {
    summary: "Check a change, and show what it adds, removes, modifies and reaches.",
    flags: ["base", "head", "accept"],
    formats: REVIEW_FORMATS,
    readsWorkingTree: true,
    load: () => import("./handlers/plan.ts"),
  },
  diff: {
    summary: "Compare two files or two folders, without git.",
    operands: { usage: "A B", least: 2, most: 2 },
    flags: ["exit-code"],
    formats: REVIEW_FORMATS,
    load: () => import("./handlers/diff.ts"),
  },
  graph: {
    summary: "Show the components and which feeds which.",
    flags: ["upstream", "downstream"],
    formats: ["text", "json", "mermaid", "markdown"],
    readsWorkingTree: true,
    load: () => import("./handlers/graph.ts"),
  },
  deploy: {
    summary: "Make the commit at HEAD live, and prove it.",
    flags: ["dry-run", "force"],
    formats: REVIEW_FORMATS,
    load: () => import("./handlers/deploy.ts"),
  },
  rollback: {
    summary: "Make an earlier deployment live again.",
    flags: ["to", "only", "dry-run", "force"],
    formats: REVIEW_FORMATS,
    load: () => import("./handlers/rollback.ts"),
  },
  status: {
    summary: "Show what is live, and whether a runtime has drifted from it.",
    flags: [],
    formats: ["text", "json", "markdown"],
    load: () => import("./handlers/status.ts"),
  },
  history: {
    summary: "List past deployments.",
    flags: ["limit"],
    formats: ["text", "json", "markdown"],
    load: () => import("./handlers/history.ts"),
  },
  init: {
    summary: "Detect targets, and write pipegate.yml and the workflows. Never overwrites.",
    flags: [],
    formats: ["text", "json"],
    load: () => import("./handlers/init.ts"),
  },
};
