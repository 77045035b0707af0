import type { Caller } from "../deploy/context.ts";
import { Fleet } from "../deploy/fleet.ts";
import { pastDeployment } from "../deploy/ledger/history.ts";
import { claimsOn } from "../deploy/publish/neighbours.ts";
import type { Status, TargetStatus } from "../deploy/result.ts";
import { contentsOf, observe } from "../deploy/rollout/contents.ts";
import { missingProof, RESTART_AWAITED } from "../deploy/rules/proof.ts";
import type { Release } from "../model/release.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { inParallel } from "../util/parallel.ts";
import { code } from "../util/words.ts";
import type { DeploySelection } from "./deploy-context.ts";
import { openContext } from "./deploy-context.ts";

type NodeStatus = TargetStatus["nodes"][number];

const WORST_FIRST = ["drifted", "unknown", "unhealthy", "unverified"] as const;

/** What the ledger says is live, and whether each node agrees and is healthy. It changes nothing. */
export async function status(workspace: Workspace, selection: DeploySelection, caller: Caller): Promise<Status> {
  const context = await openContext(workspace, selection, caller);
  const targets: TargetStatus[] = [];
  for (const target of context.targets) {
    targets.push(await statusOf(await (await Fleet.connect(target, context, { isReadOnly: true })).readHistory()));
  }
  const ok = targets.every(({ state }) => ["live", "unverified", "never-deployed"].includes(state));
  return { schemaVersion: 1, command: "status", ok, targets };
}

async function statusOf(fleet: Fleet): Promise<TargetStatus> {
  const { target, context, history, live } = fleet;
  const nodes = live ? await nodesOf(fleet, live) : [];
  const known = {
    target: target.name,
    environment: context.environment,
    live: history.live ? await pastDeployment(history.live, history) : null,
    nodes,
  };

  const [unsettled] = history.unsettled;
  if (unsettled) {
    const { action, commit } = unsettled.start;
    return {
      ...known,
      state: "unfinished",
      reason: `The ${action} of ${code(commit.slice(0, 7))} is still running, was cut off, or failed half-way. Unless it is running, deploy or roll back.`,
    };
  }
  if (!history.live) return { ...known, state: "never-deployed" };
  if (!live) return { ...known, state: "unknown", reason: fleet.notes.join(" ") };
  const state = WORST_FIRST.find((worst) => nodes.some((node) => node.state === worst)) ?? "live";
  return { ...known, state, reason: history.live.start.awaitsRestart ? RESTART_AWAITED : undefined };
}

async function nodesOf(fleet: Fleet, live: Release): Promise<NodeStatus[]> {
  const contents = await contentsOf(fleet, live, await claimsOn(fleet, new Map(), false), false);
  const evidence = { isOutgoingLost: contents.isOutgoingLost, awaitsRestart: fleet.history.live?.start.awaitsRestart };
  return inParallel(fleet.nodes, async (node): Promise<NodeStatus> => {
    const observation = await observe(node, contents.to, contents.outgoing, contents);
    const [missing, sickness] = [missingProof({ ...evidence, observation }), await node.sickness(contents.to)];
    const state = observation?.difference
      ? "drifted"
      : observation?.error
        ? "unknown"
        : sickness
          ? "unhealthy"
          : missing.length > 0
            ? "unverified"
            : "live";
    const detail = [
      ...(observation?.error ? [observation.error] : missing),
      ...(sickness ? [`It is not healthy. ${sickness}`] : []),
    ].join(" ");
    return { url: node.label, state, detail: fleet.context.variables.redact(detail) || undefined };
  });
}
