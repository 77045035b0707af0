import path from "node:path";
import { GitMissing, GitProgram } from "../../snapshot/git-program.ts";
import type { Runner } from "./runner.ts";

/** git itself would wait for ever on a connection that has stalled. */
const GIVING_UP = ["http.lowSpeedLimit=1", "http.lowSpeedTime=120"];

/**
 * What git needs to read and fetch in a checkout: trust in its folder, which in a container job has another owner, and
 * the token if the checkout kept none. Both go through the environment, so nothing is left on the disk.
 */
export async function gitEnvironment(
  root: string,
  { serverUrl, token }: { serverUrl: string; token?: string },
  runner: Runner,
): Promise<Record<string, string>> {
  const settings = [...GIVING_UP, `safe.directory=${root.replaceAll(path.sep, "/")}`];
  const server = `${new URL(serverUrl).origin}/`;
  if (token && !(await hasCredentials(new GitProgram(root, variablesFor(root, settings)), server))) {
    const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
    runner.mask(basic);
    settings.push(`http.${server}.extraheader=AUTHORIZATION: basic ${basic}`);
  }
  return variablesFor(root, settings);
}

/** GitHub refuses a request with two Authorization headers. */
async function hasCredentials(git: GitProgram, server: string): Promise<boolean> {
  try {
    const { stdout } = await git.attempt(["config", "--get-all", `http.${server}.extraheader`]);
    return /^authorization:/im.test(stdout);
  } catch (error) {
    if (error instanceof GitMissing) return false;
    throw error;
  }
}

function variablesFor(root: string, settings: readonly string[]): Record<string, string> {
  const quoted = settings.map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
  return {
    // Before 2.38 git takes `safe.directory` from files alone, but it trusts a repository that it need not search for.
    GIT_DIR: process.env.GIT_DIR || path.join(root, ".git"),
    // This is how `git -c` passes settings on. Unlike GIT_CONFIG_COUNT, it is read before 2.31 too.
    GIT_CONFIG_PARAMETERS: [process.env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(" "),
  };
}
