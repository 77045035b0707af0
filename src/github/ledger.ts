import type { Ledger } from "../deploy/ledger.ts";
import { UsageError } from "../util/errors.ts";

/** The ledger for `--ledger github`, from the variables that a workflow has. */
export async function gitHubLedgerFrom(_env: NodeJS.ProcessEnv): Promise<Ledger> {
  throw new UsageError("This build has no GitHub ledger.");
}
