import { type Config, DEFAULT_ENVIRONMENT, type Environment, type Target } from "../model/config.ts";
import type { FindingLog } from "../syntax/finding.ts";
import { child, entriesOf, keyOf, type Node, textOf } from "../syntax/node.ts";
import { unique } from "../util/collections.ts";
import { UsageError } from "../util/errors.ts";
import { code, codeList, didYouMean } from "../util/words.ts";
import { ENVIRONMENT_NAME } from "./fields.ts";
import { inOrder } from "./order.ts";

/** Reads the config's `environments`, and checks the names that its targets use. */
export function readEnvironments(config: Node | undefined, log: FindingLog): Map<string, Environment> {
  const declared = child(config, "environments");
  const lists = [
    declared,
    ...Array.from(entriesOf(child(config, "targets")).values(), (target) => child(target, "environments")),
  ];
  const known = [...entriesOf(declared).keys()];
  const spellings = new Map<string, string>();
  for (const list of lists) {
    if (list?.type === "map" && list.entries.size === 0)
      log.error("schema/value", list, "`environments` is empty. Name one, or remove the key.");
    for (const [name, node] of entriesOf(list)) {
      const first = spellings.get(name.toLowerCase()) ?? name;
      spellings.set(name.toLowerCase(), first);
      const problem =
        problemWith(name, known) ??
        (first === name ? undefined : `To GitHub, ${codeList([first, name])} are one environment. Rename one.`);
      if (problem) log.error("schema/value", keyOf(node), problem);
    }
  }
  const afterOf = (name: string): Node | undefined => child(declared, name, "after");
  const waits = known.map((name) => ({ name, after: [textOf(afterOf(name)) ?? []].flat(), at: afterOf(name) }));
  return new Map(inOrder(waits, "environment", known, log).map(({ name, after: [after] }) => [name, { after }]));
}

/** Throws for a name that the config does not accept. */
export function requireEnvironment({ environments }: Config, name: string): void {
  const problem = problemWith(name, [...environments.keys()]);
  if (problem) throw new UsageError(problem);
}

function problemWith(name: string, declared: readonly string[]): string | undefined {
  if (!ENVIRONMENT_NAME.test(name))
    return `The environment ${code(name)} may have only letters, digits, spaces and . / - _.`;
  if (declared.length === 0 || declared.includes(name)) return undefined;
  return `There is no environment ${code(name)}.${didYouMean(name, declared) || ` Name ${codeList(declared, "or")}.`}`;
}

/** Those that the config deploys to, in order: the declared ones, or else those that its targets are in. */
export function environmentsOf({ environments, targets }: Config): string[] {
  const listed = unique(targets.flatMap((target) => [...(target.environments?.keys() ?? [DEFAULT_ENVIRONMENT])]));
  return environments.size > 0 ? [...environments.keys()] : listed.length > 0 ? listed : [DEFAULT_ENVIRONMENT];
}

/** The targets that are in an environment, with the settings that they have there. */
export function targetsIn({ targets }: Pick<Config, "targets">, environment: string): Target[] {
  return targets.flatMap(({ environments, ...target }) => {
    const placement = environments ? environments.get(environment) : target;
    return placement ? { ...target, ...placement } : [];
  });
}

/** The nearest environment before this one to which the target deploys. */
export function environmentBefore(config: Config, environment: string, target: string): string | undefined {
  const after = config.environments.get(environment)?.after;
  if (after === undefined || targetsIn(config, after).some(({ name, deploy }) => name === target && deploy))
    return after;
  return environmentBefore(config, after, target);
}
