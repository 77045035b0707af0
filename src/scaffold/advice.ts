import type { DetectedTarget } from "../config/detect.ts";
import { FALLBACK_KIND } from "../config/systems.ts";
import type { Config } from "../model/config.ts";
import { isWithin } from "../util/paths.ts";
import { code, codeList } from "../util/words.ts";
import { type DeploySettings, deploysOf } from "./workflow-settings.ts";

/** `folder` is where init was run. */
export function adviceOnConfig(config: Config, instances: readonly DetectedTarget[], folder: string): string[] {
  return [
    instances.some(({ kind }) => kind === FALLBACK_KIND) &&
      "No file is of a kind that pipegate recognises, so these targets are a guess. Remove those that no service loads.",
    !isWithin(config.home, folder) &&
      `This config's paths start in ${code(config.home)}. Run pipegate there, as its workflows do.`,
    instances.length > 0 && "Run `pipegate check`, and commit the new files.",
    deploysOf(config).length === 0 && "Nothing is deployed until a target has a `deploy` section.",
  ].filter((notice) => notice !== false);
}

export function adviceOnSecrets({ variables, environments }: DeploySettings): string[] {
  const secrets = (names: readonly string[]): string =>
    `the ${names.length === 1 ? "secret" : "secrets"} ${codeList(names, "and", Infinity)}`;
  if (variables.length === 0) return [];
  if (environments.length === 0) return [`Give the repository ${secrets(variables)}.`];
  return [
    ...environments
      .filter((environment) => environment.variables.length > 0)
      .map(({ name, variables }) => `Give the GitHub environment ${code(name)} ${secrets(variables)}.`),
    "Do not keep these as repository or organisation secrets too: GitHub hands those to a job whose environment lacks one.",
  ];
}
