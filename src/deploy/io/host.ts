import { setTimeout as sleep } from "node:timers/promises";
import { type CommandRequest, type CommandResult, runCommand } from "./process.ts";
import { type Reply, type Request, send } from "./transport.ts";

/** The clock, the network and other programs: all that a fault test must be able to break. */
export interface Host {
  now(): number;
  sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
  send(request: Request): Promise<Reply>;
  run(request: CommandRequest): Promise<CommandResult>;
}

export const REAL_HOST: Host = {
  now: Date.now,
  sleep: (milliseconds, signal) => sleep(milliseconds, undefined, { signal }),
  send,
  run: runCommand,
};
