// The command line's commands: parsing, help and the docs all follow this table.
import type { FlagName } from "./flags.ts";
import type { Handler } from "./invocation.ts";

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
    flags: ["validate"],
    formats: REVIEW_FORMATS,
    readsWorkingTree: true,
    load: () => import("./handlers/check.ts"),
  },
  plan: {
    summary: "Check a change, and show what it adds, removes, modifies and reaches.",
    flags: ["base", "head", "accept", "validate"],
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
  freeze: {
    summary: "Hold every deploy, so that what runs now stays, until unfreeze.",
    flags: ["reason"],
    formats: ["text", "json", "markdown"],
    load: async () => (await import("./handlers/freeze.ts")).freeze,
  },
  unfreeze: {
    summary: "End a freeze. The next deploy then applies what was held.",
    flags: [],
    formats: ["text", "json", "markdown"],
    load: async () => (await import("./handlers/freeze.ts")).unfreeze,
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
  registry: {
    summary: "Ask each runtime what it offers, and write that to its registry file.",
    flags: ["check"],
    formats: ["text", "json", "markdown"],
    readsWorkingTree: true,
    load: () => import("./handlers/registry.ts"),
  },
  init: {
    summary: "Detect targets, and write pipegate.yml and the workflows. Never overwrites.",
    flags: ["action"],
    formats: ["text", "json"],
    load: () => import("./handlers/init.ts"),
  },
};
