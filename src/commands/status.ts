import type { Deployable, Operator, Session } from "../deploy/context.ts";
import { Fleet } from "../deploy/fleet.ts";
import { pastDeployment, RESTART_AWAITED, standingOf } from "../deploy/ledger/history.ts";
import { lookAtAll } from "../deploy/nodes/observe.ts";
import type { Status, TargetStatus } from "../deploy/result.ts";
import { jobOf } from "../deploy/rollout/job.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { code } from "../util/words.ts";
import { type DeploySelection, openSession } from "./deploy-context.ts";

const WORST_FIRST = ["drifted", "unknown", "unverified"] as const;

/** What the ledger says is live, and whether each node agrees. It changes nothing. */
export async function status(workspace: Workspace, selection: DeploySelection, operator: Operator): Promise<Status> {
  const session = await openSession(workspace, selection, operator);
  const targets: TargetStatus[] = [];
  for (const target of session.targets) targets.push(await statusOf(target, session));
  const ok = targets.every(({ state }) => ["live", "unverified", "never-deployed"].includes(state));
  return { schemaVersion: 1, command: "status", ok, targets };
}

async function statusOf(target: Deployable, session: Session): Promise<TargetStatus> {
  const scope = { target: target.name, environment: session.environment };
  const fleet = await Fleet.of(target, session, { publishes: false });
  const { standing, live: release } = await jobOf(fleet, await standingOf(await session.ledger.read(scope)));
  const sightings = release ? await lookAtAll(fleet, release) : [];
  const nodes = sightings.map(({ state, detail }, index) => ({ url: fleet.nodes[index]?.label ?? "", state, detail }));
  const known = { ...scope, live: standing.live ? await pastDeployment(standing.live, standing) : null, nodes };

  const [unsettled] = standing.unsettled;
  if (unsettled) {
    const { action, commit } = unsettled.start;
    return {
      ...known,
      state: "unfinished",
      reason: `The ${action} of ${code(commit.slice(0, 7))} is still running, was cut off, or failed half-way. Unless it is running, deploy or roll back.`,
    };
  }
  if (!standing.live) return { ...known, state: "never-deployed" };
  if (!release) return { ...known, state: "unknown", reason: fleet.notes.join(" ") };
  const worst = WORST_FIRST.find((state) => nodes.some((node) => node.state === state));
  if (standing.live.start.awaitsRestart) return { ...known, state: worst ?? "unverified", reason: RESTART_AWAITED };
  return { ...known, state: worst ?? "live" };
}
