import path from "node:path";
import { Git, GitMissing } from "../../snapshot/git.ts";
import type { Runner } from "./runner.ts";

type StepContext = [key: string, value: string];

/** git itself would wait for ever on a connection that has stalled. */
const GIVING_UP: readonly StepContext[] = [
  ["http.lowSpeedLimit", "1"],
  ["http.lowSpeedTime", "120"],
];

/**
 * What git needs to read and fetch in a checkout: trust in its folder, which in a container job has another owner, and
 * the token if the checkout kept none. Both go through the environment, so nothing is left on the disk.
 */
export async function gitEnvironment(
  root: string,
  { serverUrl, token }: { serverUrl: string; token?: string },
  runner: Runner,
): Promise<Record<string, string>> {
  const settings: StepContext[] = [...GIVING_UP, ["safe.directory", root.replaceAll(path.sep, "/")]];
  const server = `${new URL(serverUrl).origin}/`;
  if (token && !(await hasCredentials(new Git(root, variablesFor(settings)), server))) {
    const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
    runner.mask(basic);
    settings.push([`http.${server}.extraheader`, `AUTHORIZATION: basic ${basic}`]);
  }
  return variablesFor(settings);
}

/** GitHub refuses a request with two Authorization headers. */
async function hasCredentials(git: Git, server: string): Promise<boolean> {
  try {
    const { stdout } = await git.attempt("config", "--get-all", `http.${server}.extraheader`);
    return /^authorization:/im.test(stdout);
  } catch (error) {
    if (error instanceof GitMissing) return false;
    throw error;
  }
}

/** Adds to the settings that the job already passes this way. */
function variablesFor(settings: readonly StepContext[]): Record<string, string> {
  const first = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const variables = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ]);
  return { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(first + settings.length) };
}
