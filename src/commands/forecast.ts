import { environmentsOf, targetsIn } from "../config/environments.ts";
import { loadConfig } from "../config/load.ts";
import type { Selection } from "../config/resolve.ts";
import type { Caller, Deployable, DeployContext } from "../deploy/context.ts";
import { Fleet } from "../deploy/fleet.ts";
import { type Base, type Prospect, prospectOf, unknown } from "../deploy/forecast.ts";
import { waitsFor } from "../deploy/rollout/rollout.ts";
import type { Target } from "../model/config.ts";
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

  const onMerge: Forecast[] = [];
  const outlooks = new Map<string, Promise<Outlook>>();
  async function open(environment: string): Promise<Outlook> {
    const caller = { ...(await callerOf()), env: {} };
    return outlookOf(
      await openContext(workspace, { config: options.config, environment }, caller, { files }),
      base,
      onMerge,
    );
  }

  for (const environment of options.environment === undefined ? environmentsOf(config) : [options.environment]) {
    for (const target of targetsIn(config, environment).filter((one) => one.deploy && isAsked(one))) {
      const reason = options.leavesOut?.(target);
      const prospect: Prospect = reason
        ? { outcome: "skipped", restarts: false, reason, notes: [] }
        : await orUnknown(
            cached(outlooks, environment, () => open(environment)).then((outlook) => outlook(target.name)),
          );
      // The merge also deploys whatever else is waiting.
      const isNews = affected.has(target.name) || ["deployed", "restart-required"].includes(prospect.outcome);
      if (isNews) onMerge.push({ target: target.name, environment, ...prospect });
    }
  }
  return { ...plan, onMerge };
}

type Outlook = (target: string) => Promise<Prospect>;

/** `earlier` has the forecasts for the environments before this one. */
function outlookOf(context: DeployContext, base: Base, earlier: readonly Forecast[]): Outlook {
  const prospects = new Map<string, Promise<Prospect>>();
  const targetNamed = (name: string): Deployable | undefined => context.targets.find((target) => target.name === name);
  const alone = (target: Deployable): Promise<Prospect> =>
    cached(prospects, target.name, async () => prospectOf(await new Fleet(target, context).readHistory(), base));

  return async (name) => {
    const target = targetNamed(name) as Deployable;
    const own = await alone(target);
    if (own.outcome !== "deployed") return own;
    const environment = context.environmentBefore(name);
    const there = earlier.find((other) => other.target === name && other.environment === environment);
    const obstacles = there ? [{ outcome: there.outcome, subject: `its deploy to ${code(there.environment)}` }] : [];
    for (const other of waitsFor(target, context).flatMap((first) => targetNamed(first) ?? []))
      obstacles.push({ outcome: (await alone(other)).outcome, subject: code(other.name) });
    const stop = obstacles.find(({ outcome }) => !["deployed", "unchanged", "unknown"].includes(outcome));
    if (stop) return { ...own, outcome: "skipped", reason: `It comes after ${stop.subject}, which has to wait.` };
    const doubt = obstacles.find(({ outcome }) => outcome === "unknown");
    return doubt ? unknown(`It comes after ${doubt.subject}, which may have to wait.`, own.notes) : own;
  };
}

async function orUnknown(prospect: Promise<Prospect>): Promise<Prospect> {
  try {
    return await prospect;
  } catch (error) {
    if (error instanceof UsageError) return unknown(error.message);
    throw error;
  }
}
