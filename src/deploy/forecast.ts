// What a deploy of some files would come to, from the ledger alone. It needs no variable, and contacts no node.

import type { Release } from "../model/release.ts";
import type { Change, Forecast } from "../plan/result.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import { unique } from "../util/collections.ts";
import { code, codeList } from "../util/words.ts";
import type { Fleet } from "./fleet.ts";
import { releaseOf, sourceOf } from "./release.ts";
import { holdOn } from "./rollback/holds.ts";
import { unpassedEnvironment } from "./rollout/environments.ts";
import { describeChanges } from "./rollout/transition.ts";
import { freezeText, holdText, ifLost } from "./rules/guards.ts";
import { ifRestartRequired } from "./rules/outcome.ts";

const NEW_NAME =
  "The ledger does not know this name. If the target had another, it keeps that one's holds and freezes.";

export type Prospect = Omit<Forecast, "target" | "environment">;

/** As if no other target mattered. `awaits` is the environment in which its content has yet to be live. */
export type Alone = Prospect & { awaits?: string };

/** The commit that the change starts from. */
export interface Base {
  commit: string;
  files: Snapshot;
}

export function unknown(reason: string, notes: string[] = []): Prospect {
  return { outcome: "unknown", restarts: false, reason, notes };
}

export async function prospectOf(fleet: Fleet, base: Base): Promise<Alone> {
  const { target, context, history, live } = fleet;
  const { commits, config } = context;
  const release = await releaseOf(target, sourceOf(target, context.head), context.files);
  const notes = await lastFailure(fleet);
  const stopped = (outcome: Prospect["outcome"], reason?: string): Prospect => ({
    outcome,
    restarts: false,
    reason,
    notes,
  });

  const isSame = release.content.digest === history.live?.start.content.digest && history.unsettled.length === 0;
  const freeze = await fleet.freeze();
  if (freeze && !isSame) return stopped("held", `${freezeText(freeze)} It waits for an unfreeze.`);
  const awaited = async (): Promise<string | undefined> => (await unpassedEnvironment(fleet, release))?.environment;
  // A target under a new name has its records under the old one, and only its nodes' addresses tell which.
  if (!history.live)
    return (await hasRetiredTarget(fleet))
      ? unknown(NEW_NAME, notes)
      : { ...stopped("deployed"), awaits: await awaited() };
  const lost = ifLost(await fleet.lostCommit());
  if (lost || !live) return unknown(lost?.reason ?? "", notes);
  const { commit } = history.live.start;
  if (commit !== base.commit && !((await commits.find(commit)) && (await commits.isAncestor(commit, base.commit))))
    return unknown(
      `The change does not start from what is live, ${code(commit.slice(0, 7))}. Update the branch.`,
      notes,
    );

  const hold = await holdOn(fleet, release, new Map());
  if (hold) return stopped("held", `${holdText(hold)}.`);
  const before = await releaseBefore(fleet, base);
  const ended = await holdOn(fleet, before, new Map());
  if (ended) notes.push(`This change ends the hold of the rollback by ${code(ended.rollback.actor)}.`);
  if (isSame) return stopped("unchanged");

  const changes = describeChanges(live, release, config.policy);
  const others = alsoShipping(changes, describeChanges(live, before, config.policy));
  if (others.length > 0) notes.push(`Merged changes to ${codeList(others)} are not live yet, and ship with this one.`);
  const canRestart = target.deploy.restart !== undefined;
  const restart = ifRestartRequired({ changes, canRestart, isFirst: false, force: false });
  if (restart) return stopped("restart-required", restart.reason);
  return {
    outcome: "deployed",
    restarts: changes.some(({ effect }) => effect === "restart"),
    notes,
    awaits: await awaited(),
  };
}

/** The components with a change that was merged before, and that this one leaves as it is. */
function alsoShipping(changes: readonly Change[], merged: readonly Change[]): string[] {
  const editsOf = ({ type, name, action, fields }: Change): string[] =>
    action === "modified" && fields.length > 0
      ? fields.flatMap(({ path, after, lines }) =>
          (lines?.filter((line) => /^[+-]/.test(line)) ?? [after]).map((text) =>
            JSON.stringify([type, name, path, text]),
          ),
        )
      : [JSON.stringify([type, name, action])];
  const waiting = new Set(merged.flatMap(editsOf));
  return unique(changes.filter((change) => editsOf(change).some((edit) => waiting.has(edit))).map(({ name }) => name));
}

async function hasRetiredTarget({ context }: Fleet): Promise<boolean> {
  const listed = new Set(context.config.targets.map(({ name }) => name));
  return (await context.ledger.search({ environment: context.environment })).some(
    ({ start }) => !listed.has(start.target),
  );
}

async function releaseBefore({ target, context }: Fleet, { commit, files }: Base): Promise<Release> {
  const former = (await context.configOf(files))?.targets.find(({ name }) => name === target.name);
  return releaseOf(target, sourceOf(former ?? target, commit), files);
}

async function lastFailure({ history: { records, live } }: Fleet): Promise<string[]> {
  for (const record of records) {
    const ending = await record.ending();
    if (record === live) break;
    if (ending?.outcome === "refused") continue;
    const { action, commit } = record.start;
    const how = !ending
      ? "has not finished"
      : ending.outcome === "restored"
        ? "failed, and was undone"
        : "failed half-way";
    return [`Its last ${action}, of ${code(commit.slice(0, 7))}, ${how}.`];
  }
  return [];
}
