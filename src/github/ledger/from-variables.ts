import { homeOf } from "../../config/load.ts";
import type { Ledger } from "../../deploy/ledger/ledger.ts";
import { printable } from "../../report/text/style.ts";
import type { Workspace } from "../../snapshot/workspace.ts";
import { UsageError } from "../../util/errors.ts";
import { GitHubApi } from "../api.ts";
import { GitHubLedger } from "./github-ledger.ts";

/** The ledger for `--ledger github`, from the variables that a workflow has. */
export async function gitHubLedgerFrom(env: NodeJS.ProcessEnv, workspace: Workspace, config?: string): Promise<Ledger> {
  const { GITHUB_REPOSITORY: repository = "", GITHUB_API_URL: url } = env;
  const token = env.GITHUB_TOKEN || env.GH_TOKEN;
  if (!token) throw new UsageError("--ledger github needs a token. Set the variable `GITHUB_TOKEN`.");
  if (!/^[\w.-]+\/[\w.-]+$/.test(repository)) {
    throw new UsageError("--ledger github needs the repository. Set the variable `GITHUB_REPOSITORY` to owner/name.");
  }
  const home = await homeAtHead(workspace, config);
  const tell = (message: string): void => void process.stderr.write(`${printable(message)}\n`);
  return new GitHubLedger(new GitHubApi({ token, repository, url, progress: tell }), { env, home, warn: tell });
}

/** The folder of the config at HEAD, which is part of a record's task. */
export async function homeAtHead(workspace: Workspace, config?: string): Promise<string> {
  const head = await workspace.git.findCommit("HEAD");
  return head ? homeOf(workspace, await workspace.at(head.sha), config) : ".";
}
