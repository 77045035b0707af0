import type { PlanRequest } from "./compare-revisions.ts";
import type { Sides } from "./diff/changes.ts";
import { Secrets } from "./masking.ts";
import type { Address, Plan } from "./result.ts";

/** Masks what a plan says besides its changes, findings and metrics, which are masked where they are made. */
export function maskRest(plan: Plan, scopes: readonly Sides[], { policy, changed }: PlanRequest): Plan {
  const { impact, notices, runs } = plan;
  const named: Address[] = [...impact, ...impact.map(({ via }) => via), ...(runs ?? [])];
  if (named.length + notices.length === 0) return plan;
  const readings = scopes.flatMap(({ before, after }) => [before, after]);
  const secrets = new Secrets(readings, new Set([...changed, ...named.map(({ file }) => file)]), policy);
  const [name, scrub] = [(text: string) => secrets.maskName(text), (text: string) => secrets.scrub(text)];
  return {
    ...plan,
    notices: notices.map(scrub),
    impact: impact.map(({ via, ...reader }) => ({
      ...reader,
      name: name(reader.name),
      via: { ...via, name: name(via.name), link: name(via.link) },
    })),
    runs: runs?.map((run) => ({
      ...run,
      name: name(run.name),
      reasons: run.reasons.map(scrub),
      results: run.results.map(name),
    })),
  };
}
