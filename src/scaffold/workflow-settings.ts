// What the deploy settings of a config ask of the workflows that run them.
import type { Config, Deploy } from "../model/config.ts";
import { unique } from "../util/collections.ts";

/** The runner or pipegate sets these. A secret of the same name would replace each with nothing. */
const PROVIDED =
  /^(GITHUB_(?!TOKEN$).*|RUNNER_.*|PIPEGATE_(DIR|COMMIT|TARGET|ENVIRONMENT|URL)|CI|HOME|PATH|PWD|USER|TMPDIR)$/;

export function deploysOf({ targets }: Config): Deploy[] {
  return targets.flatMap(({ deploy }) => deploy ?? []);
}

/** The environment variables that deploying reads, sorted. */
export function variablesOf(config: Config): string[] {
  const names = deploysOf(config).flatMap(({ tokenEnv, variables, settings }) => [
    tokenEnv,
    ...variables,
    ...namesIn(JSON.stringify(settings)),
  ]);
  return unique([...names, config.alerts.webhookEnv])
    .filter((name): name is string => name !== undefined && !PROVIDED.test(name))
    .sort();
}

function namesIn(text: string): string[] {
  return text.match(/(?<=(?<!\$)\$\{)[A-Za-z_]\w*(?=\}|:-)/g) ?? [];
}

/** The branches whose pushes deploy something. */
export function branchesOf(config: Config, defaultBranch: string): string[] {
  return unique([defaultBranch, ...deploysOf(config).flatMap(({ branch }) => branch ?? [])]);
}
