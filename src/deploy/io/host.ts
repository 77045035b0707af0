import { setTimeout as sleep } from "node:timers/promises";
import type { Disk } from "./disk.ts";
import { REAL_DISK } from "./disk.ts";
import { type CommandRequest, type CommandResult, runCommand } from "./process.ts";
import { type Transaction, transact } from "./redis-transport.ts";
import type { Stageable, Staged } from "./staging.ts";
import { stage } from "./staging.ts";
import { type Reply, type Request, send } from "./transport.ts";

/** The clock, the network, the disk and other programs: all that the simulation must be able to break. */
export interface Host {
  now(): number;
  sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
  send(request: Request): Promise<Reply>;
  transact(transaction: Transaction): Promise<unknown[]>;
  run(request: CommandRequest): Promise<CommandResult>;
  stage(release: Stageable): Staged;
  disk: Disk;
}

export const REAL_HOST: Host = {
  now: Date.now,
  sleep: (milliseconds, signal) => sleep(milliseconds, undefined, { signal }),
  send,
  transact,
  run: runCommand,
  stage,
  disk: REAL_DISK,
};
