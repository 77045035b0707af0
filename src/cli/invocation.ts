import type { Selection } from "../config/resolve.ts";
import type { Caller } from "../deploy/context.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import type { FLAGS, FlagName } from "./flags.ts";

type ValueOf<Flag> = Flag extends { repeats: true } ? string[] : Flag extends { value: string } ? string : boolean;
export type Flags = { [Name in FlagName]?: ValueOf<(typeof FLAGS)[Name]> };

export interface Invocation {
  workspace: Workspace;
  operands: readonly string[];
  flags: Flags;
  selection: Selection;
  /** One of the command's formats. */
  format: string;
  colour: boolean;
  /** Default: the real host, and the process's signals. */
  controls?: Pick<Caller, "host" | "signal">;
}

export interface Output {
  output: string;
  /** False for exit status 1. */
  ok: boolean;
}

export type Handler = (invocation: Invocation) => Promise<Output>;

/** What `--validate` runs its commands with. */
export function validateAs({ flags, controls }: Invocation): Omit<Caller, "actor"> | undefined {
  return flags.validate ? { ...controls, env: process.env } : undefined;
}
