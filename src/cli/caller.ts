import os from "node:os";
import type { Caller } from "../deploy/context.ts";
import type { Ledger } from "../deploy/ledger/ledger.ts";
import { printable } from "../report/text/style.ts";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import type { Invocation } from "./invocation.ts";

/** What the commands that deal with live runtimes take from the command line and the environment. */
export async function callerOf(invocation: Invocation): Promise<Caller> {
  const { env } = process;
  return {
    ...invocation.controls,
    actor: env.PIPEGATE_ACTOR || env.GITHUB_ACTOR || env.GITLAB_USER_LOGIN || env.USER || env.USERNAME || os.hostname(),
    env,
    ledger: await ledgerOf(invocation),
    run: env.PIPEGATE_RUN || env.GITHUB_RUN_ID || undefined,
    isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
    progress: tell,
  };
}

export function tell(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

async function ledgerOf({ workspace, flags: { ledger: name, config } }: Invocation): Promise<Ledger | undefined> {
  if (name === "github")
    return (await import("../github/ledger/from-variables.ts")).gitHubLedgerFrom(process.env, workspace, config);
  if (name !== undefined && name !== "file")
    throw new UsageError(`There is no ledger ${code(name)}. Use file or github.`);
  if (name === undefined && !["", "0", "false"].includes(process.env.CI ?? "")) {
    throw new UsageError(
      "CI is set, and the ledger's file does not outlive a job. Pass --ledger github, or --ledger file if .pipegate/ is kept.",
    );
  }
  return undefined;
}
