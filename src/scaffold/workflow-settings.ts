// What the deploy settings of a config ask of the workflows that run them.
import { environmentsOf, targetsIn } from "../config/environments.ts";
import { type Config, type Deploy, placementsOf, type Target } from "../model/config.ts";
import { unique } from "../util/collections.ts";

/** The runner or pipegate sets these. A secret of the same name would replace each with nothing. */
const PROVIDED =
  /^(GITHUB_(?!TOKEN$).*|RUNNER_.*|PIPEGATE_(DIR|COMMIT|TARGET|ENVIRONMENT|URL)|CI|HOME|PATH|PWD|USER|TMPDIR)$/;

export interface DeploySettings {
  /** A push to one of these deploys. */
  branches: readonly string[];
  /** Each is taken from the secret of the same name. Sorted. */
  variables: readonly string[];
  /** Those in which something deploys, in order. Empty when the config names none. */
  environments: readonly EnvironmentSettings[];
}

export interface EnvironmentSettings {
  name: string;
  /** Those that it comes after, nearest first. */
  after: readonly string[];
  branches: readonly string[];
  variables: readonly string[];
}

export function deploysOf({ targets }: Config): Deploy[] {
  return targets.flatMap(placementsOf).flatMap(({ deploy }) => deploy ?? []);
}

export function deploySettingsOf(config: Config, defaultBranch: string): DeploySettings {
  const branchesOf = (deploys: readonly Deploy[]): string[] =>
    unique(deploys.map(({ branch }) => branch ?? defaultBranch));
  const isNamed = config.environments.size > 0 || config.targets.some(({ environments }) => environments);
  const environments = (isNamed ? environmentsOf(config) : []).flatMap((name) => {
    const placed = targetsIn(config, name);
    const deploys = placed.flatMap(({ deploy }) => deploy ?? []);
    if (deploys.length === 0) return [];
    return {
      name,
      after: before(config, name),
      branches: branchesOf(deploys),
      variables: variablesOf(config, placed),
    };
  });
  const all = deploysOf(config);
  return {
    branches: unique([defaultBranch, ...branchesOf(all)]),
    variables: variablesOf(config, config.targets),
    environments,
  };
}

function before(config: Config, environment: string): string[] {
  const after = config.environments.get(environment)?.after;
  return after === undefined ? [] : [after, ...before(config, after)];
}

function variablesOf({ alerts }: Config, targets: readonly Target[]): string[] {
  const names = targets.flatMap((target) =>
    placementsOf(target).flatMap(({ deploy, contracts }) =>
      deploy
        ? [
            deploy.tokenEnv,
            ...deploy.variables,
            ...namesIn(JSON.stringify([deploy.settings, contracts.source, target.validate])),
          ]
        : [],
    ),
  );
  return unique([...names, alerts.webhookEnv])
    .filter((name): name is string => name !== undefined && !PROVIDED.test(name))
    .sort();
}

function namesIn(text: string): string[] {
  return text.match(/(?<=(?<!\$)\$\{)[A-Za-z_]\w*(?=\}|:-)/g) ?? [];
}
