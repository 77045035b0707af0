import { environmentsOf, targetsIn } from "../config/environments.ts";
import { loadConfig } from "../config/load.ts";
import type { Selection } from "../config/resolve.ts";
import type { Caller, DeployContext } from "../deploy/context.ts";
import { Fleet } from "../deploy/fleet.ts";
import { type Alone, type Base, type Prospect, prospectOf, unknown } from "../deploy/forecast.ts";
import type { Config, Target } from "../model/config.ts";
import type { Forecast, Plan } from "../plan/result.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { cached } from "../util/collections.ts";
import { UsageError } from "../util/errors.ts";
import { code } from "../util/words.ts";
import { openContext } from "./deploy-context.ts";

export interface ForecastOptions extends Selection {
  /** Why merging this change does not start the target's deploy, if so. */
  leavesOut?(target: Target): string | undefined;
}

/** Adds what the ledger says of a merge. A ledger that cannot be read fails no plan; the plan then promises nothing. */
export async function withForecast(
  workspace: Workspace,
  plan: Plan,
  options: ForecastOptions,
  callerOf: () => Promise<Caller>,
): Promise<Plan> {
  const affected = new Set(plan.targets.flatMap(({ name, runtime }) => (runtime === undefined ? [] : name)));
  if (affected.size === 0 || plan.base === undefined) return plan;
  const files = await (plan.head ? workspace.at(plan.head) : workspace.workingTree());
  const config = await loadConfig(workspace, files, options.config);
  if (!config) return plan;
  const base = { commit: plan.base, files: await workspace.at(plan.base) };
  const isAsked = ({ name }: Target): boolean => !options.targets?.length || options.targets.includes(name);

  async function open(environment: string): Promise<DeployContext> {
    const caller = { ...(await callerOf()), env: {} };
    return openContext(workspace, { config: options.config, environment }, caller, { files });
  }
  const outlook = new Outlook(config, base, open, options.leavesOut);

  const onMerge: Forecast[] = [];
  for (const environment of options.environment === undefined ? environmentsOf(config) : [options.environment]) {
    for (const { name } of targetsIn(config, environment).filter((one) => one.deploy && isAsked(one))) {
      const prospect = await outlook.of(name, environment);
      // The merge also deploys whatever else is waiting.
      const isNews = affected.has(name) || ["deployed", "restart-required"].includes(prospect.outcome);
      if (isNews) onMerge.push({ target: name, environment, ...prospect });
    }
  }
  return { ...plan, onMerge };
}

/** Each target's prospect, in the light of those that it waits for. */
class Outlook {
  readonly #contexts = new Map<string, Promise<DeployContext>>();
  readonly #alone = new Map<string, Promise<Alone>>();
  readonly #prospects = new Map<string, Promise<Prospect>>();

  constructor(
    private readonly config: Config,
    private readonly base: Base,
    private readonly open: (environment: string) => Promise<DeployContext>,
    private readonly leavesOut: ForecastOptions["leavesOut"],
  ) {}

  of(name: string, environment: string): Promise<Prospect> {
    return cached(this.#prospects, `${name}\0${environment}`, () => this.#amongOthers(name, environment));
  }

  async #amongOthers(name: string, environment: string): Promise<Prospect> {
    const { awaits, ...own } = await this.#aloneOf(name, environment);
    if (own.outcome !== "deployed") return own;
    const obstacles: [subject: string, prospect: Prospect][] = [];
    if (awaits) obstacles.push([`its deploy to ${code(awaits)}`, await this.of(name, awaits)]);
    const targets = targetsIn(this.config, environment).filter((target) => target.deploy && !this.leavesOut?.(target));
    const after = targets.find((target) => target.name === name)?.deploy?.after;
    for (const other of targets) {
      const alone = await this.#aloneOf(other.name, environment);
      if (after?.includes(other.name)) obstacles.push([code(other.name), await this.of(other.name, environment)]);
      // That stops the whole run.
      else if (alone.outcome === "restart-required") obstacles.push([code(other.name), alone]);
    }
    const stop = obstacles.find(([, { outcome }]) => !["deployed", "unchanged", "unknown"].includes(outcome));
    if (stop) return { ...own, outcome: "skipped", reason: `It waits for ${stop[0]}.` };
    const doubt = obstacles.find(([, { outcome }]) => outcome === "unknown");
    return doubt ? unknown(`It may have to wait for ${doubt[0]}.`, own.notes) : own;
  }

  #aloneOf(name: string, environment: string): Promise<Alone> {
    const named = <One extends Target>(targets: readonly One[]): One => targets.find((one) => one.name === name) as One;
    return cached(this.#alone, `${name}\0${environment}`, async (): Promise<Alone> => {
      const reason = this.leavesOut?.(named(targetsIn(this.config, environment)));
      if (reason) return { outcome: "skipped", restarts: false, reason, notes: [] };
      try {
        const context = await cached(this.#contexts, environment, () => this.open(environment));
        return await prospectOf(await new Fleet(named(context.targets), context).readHistory(), this.base);
      } catch (error) {
        if (error instanceof UsageError) return unknown(error.message);
        throw error;
      }
    });
  }
}
