// What the deploy settings of a config ask of the workflows that run them.
import type { Config } from "../config/config.ts";
import { child, entriesOf, itemsOf, type Node, textOf } from "../syntax/node.ts";
import { unique } from "../util/collections.ts";

/** The runner or pipegate sets these. A secret of the same name would replace each with nothing. */
const PROVIDED =
  /^(GITHUB_(?!TOKEN$).*|RUNNER_.*|PIPEGATE_(DIR|COMMIT|TARGET|ENVIRONMENT)|CI|HOME|PATH|PWD|USER|TMPDIR)$/;

export function deploySections({ written }: Config): Node[] {
  return [...entriesOf(child(written, "targets")).values()].flatMap((target) => child(target, "deploy") ?? []);
}

/** The environment variables that deploying reads, sorted. */
export function variablesOf(config: Config): string[] {
  const names = deploySections(config).flatMap((deploy) => [textOf(child(deploy, "token-env")), ...references(deploy)]);
  return unique([...names, config.alerts.webhookEnv])
    .filter((name): name is string => name !== undefined && !PROVIDED.test(name))
    .sort();
}

function references(node: Node): string[] {
  const own = textOf(node)?.match(/(?<=\$\{)[A-Za-z_]\w*(?=[}:-])/g) ?? [];
  return [...own, ...[...itemsOf(node), ...entriesOf(node).values()].flatMap(references)];
}

/** The branches whose pushes deploy something. */
export function branchesOf(config: Config, defaultBranch: string): string[] {
  return unique([defaultBranch, ...deploySections(config).flatMap((deploy) => textOf(child(deploy, "branch")) ?? [])]);
}
