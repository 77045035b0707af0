import { setTimeout as sleep } from "node:timers/promises";
import { Unavailable } from "../util/errors.ts";
import type { GitProgram, GitResult } from "./git-program.ts";

export const FETCH = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules"];

const MOST_TRIES = 3;

export interface RemoteOptions {
  pause(seconds: number): Promise<unknown>;
  /** What to do when it cannot be reached. */
  remedy: string;
}

interface Request {
  /** A function where they depend on what earlier requests have fetched. */
  args: readonly string[] | (() => Promise<readonly string[]>);
  input?: string;
  /** Whether a failure is a definite answer, which asking again would not change. */
  isAnswer?(result: GitResult): boolean;
}

/** The git commands that use the network. Each gets an answer or throws, so an outage never reads as "there is none". */
export class Remote {
  options: RemoteOptions = {
    pause: (seconds) => sleep(seconds * 1000),
    remedy: "Check the connection and git's credentials, and try again.",
  };
  /** Two fetches at once would fight over git's lock on the list of shallow commits. */
  #last: Promise<unknown> = Promise.resolve();

  constructor(private readonly git: GitProgram) {}

  /** `subject` starts the sentence that says what cannot be fetched. */
  ask(subject: string, request: Request): Promise<GitResult> {
    const result = this.#last.then(() => this.#repeat(subject, request));
    this.#last = result.catch(() => {});
    return result;
  }

  async #repeat(subject: string, { args, input, isAnswer }: Request): Promise<GitResult> {
    for (let tries = 1; ; tries++) {
      const result = await this.git.attempt(typeof args === "function" ? await args() : args, input);
      if (result.status === 0 || isAnswer?.(result)) return result;
      if (tries === MOST_TRIES) {
        throw new Unavailable(`${subject} cannot be fetched (${causeOf(result)}). ${this.options.remedy}`);
      }
      await this.options.pause(tries);
    }
  }
}

/** Whether the remote itself said that it has no such object. */
export function saysMissing({ stderr }: GitResult, id: string): boolean {
  return new RegExp(`(not our ref|no such remote ref|couldn't find remote ref) ${id}`, "i").test(stderr);
}

function causeOf({ stderr }: GitResult): string {
  const lines = stderr.trim().split(/\r?\n/);
  return lines.find((line) => !/^(warning|hint):/i.test(line)) || "git was stopped";
}
