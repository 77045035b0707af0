import type { Selection } from "../config/resolve.ts";
import type { Caller } from "../deploy/context.ts";
import { Fleet } from "../deploy/fleet.ts";
import { pastDeployment } from "../deploy/ledger/history.ts";
import { claimsOn } from "../deploy/publish/neighbours.ts";
import { registryNotes } from "../deploy/registry/live.ts";
import type { Status, TargetStatus } from "../deploy/result.ts";
import { contentsOf } from "../deploy/rollout/contents.ts";
import { verifyRelease } from "../deploy/rollout/verify.ts";
import { nodeStatusOf } from "../deploy/rules/node-report.ts";
import { RESTART_AWAITED } from "../deploy/rules/proof.ts";
import type { Release } from "../model/release.ts";
import type { Workspace } from "../snapshot/workspace.ts";
import { inParallel } from "../util/parallel.ts";
import { code } from "../util/words.ts";
import { openContext } from "./deploy-context.ts";

type NodeStatus = TargetStatus["nodes"][number];

const WORST_FIRST = ["drifted", "unknown", "unhealthy", "unverified"] as const;

/** What the ledger says is live, and whether each node agrees and is healthy. It changes nothing. */
export async function status(workspace: Workspace, selection: Selection, caller: Caller): Promise<Status> {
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
  const freeze = await fleet.freeze();
  const notes = await registryNotes(fleet);
  const known = {
    target: target.name,
    environment: context.environment,
    live: history.live ? await pastDeployment(history.live, history) : null,
    nodes,
    frozen: freeze && { actor: freeze.actor, time: freeze.time, reason: freeze.reason },
    notes: notes.length > 0 ? notes : undefined,
  };

  const [unsettled] = history.unsettled;
  if (unsettled) {
    const { action, commit } = unsettled.start;
    const what = (await unsettled.ending())
      ? "failed half-way. Deploy or roll back."
      : "is still running, or was cut off. Unless it is running, deploy or roll back.";
    return { ...known, state: "unfinished", reason: `The ${action} of ${code(commit.slice(0, 7))} ${what}` };
  }
  if (!history.live) return { ...known, state: "never-deployed" };
  if (!live) return { ...known, state: "unknown", reason: fleet.notes.join(" ") };
  const state = WORST_FIRST.find((worst) => nodes.some((node) => node.state === worst)) ?? "live";
  return { ...known, state, reason: history.live.start.awaitsRestart ? RESTART_AWAITED : undefined };
}

async function nodesOf(fleet: Fleet, live: Release): Promise<NodeStatus[]> {
  const contents = await contentsOf(fleet, live, await claimsOn(fleet, new Map(), false), false);
  const evidence = { isOutgoingLost: contents.isOutgoingLost, awaitsRestart: fleet.history.live?.start.awaitsRestart };
  const unfinished = contents.leftovers.find(
    ({ content }) => content.digest === fleet.history.unsettled[0]?.start.content.digest,
  );
  // Where an unfinished run took over a foreign file, a node may have either.
  const isForeign = (name: string): boolean =>
    contents.isForeign(name) && !(unfinished && contents.leftovers.some(({ files }) => files.has(name)));
  // A foreign file that the next deploy would bring back is no part of what is live.
  const to = (contents.publication?.returning.size && contents.from) || contents.to;
  return inParallel(fleet.nodes, async (node): Promise<NodeStatus> => {
    let { observation } = await verifyRelease(node, { ...contents, to, isForeign });
    if (observation?.difference && unfinished) {
      const other = await node.observe(unfinished, []);
      if (!other?.error && !other?.difference)
        observation = { difference: "It has the content of the unfinished run." };
    }
    const { state, detail } = nodeStatusOf({ ...evidence, observation }, await node.sickness(contents.to));
    return { url: node.label, state, detail: fleet.context.variables.redact(detail) || undefined };
  });
}
