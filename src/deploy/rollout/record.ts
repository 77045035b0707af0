import type { Release } from "../../model/release.ts";
import { messageOf } from "../../util/errors.ts";
import type { Fleet } from "../fleet.ts";
import type { TargetHistory } from "../ledger/history.ts";
import type { Start } from "../ledger/ledger.ts";
import { LedgerBusy, RECORD_FORMAT } from "../ledger/ledger.ts";
import { keepsHolds } from "../rollback/holds.ts";
import type { Result } from "../rules/outcome.ts";
import { refused } from "../rules/outcome.ts";
import type { Applied } from "./apply.ts";

export async function startOf(fleet: Fleet, release: Release, action: Start["action"], force = false): Promise<Start> {
  const { target, context, nodes, history, inheritance } = fleet;
  return {
    formatVersion: RECORD_FORMAT,
    target: target.name,
    environment: context.environment,
    action,
    config: context.config.file,
    commit: release.commit,
    content: release.content,
    replaced: action === "rollback" ? replacedBy(release.content.digest, history) : undefined,
    only: release.only,
    nodes: nodes.map((node) => node.idIn(target.name)),
    urls: nodes[0]?.urlId ? nodes.flatMap(({ urlId }) => urlId ?? []) : undefined,
    parts: nodes[0]?.partIds,
    place: fleet.place,
    formerly: inheritance.renamed?.from,
    keepsHolds: (action === "deploy" && (await keepsHolds(fleet, release, force))) || undefined,
    actor: context.actor,
    time: new Date(fleet.now()).toISOString(),
    run: context.run,
  };
}

/** A rollback to the last success undoes the half-applied deploy after it. */
function replacedBy(digest: string, { live, unsettled }: TargetHistory): Start["replaced"] {
  return [live, ...unsettled.filter(({ start }) => start.action === "deploy")]
    .map((record) => record?.start.content)
    .find((content) => content && content.digest !== digest);
}

/** Does the work between a recorded start and a recorded end. Nothing is touched unless the start is on record. */
export async function recorded(fleet: Fleet, start: Start, work: () => Promise<Applied>): Promise<Result> {
  const { ledger } = fleet.context;
  let id: string;
  try {
    id = await ledger.begin(start);
  } catch (error) {
    return unrecorded(error);
  }
  const { versions, ...result } = await work();
  try {
    await ledger.end(id, { outcome: result.outcome, verified: result.verified === true, versions });
  } catch (error) {
    fleet.note(
      `The ledger did not take the end of this run, so the next one will apply everything again. ${messageOf(error)}`,
    );
  }
  return result;
}

export function unrecorded(error: unknown): Result {
  const cause = error instanceof LedgerBusy ? "Another run got in first." : "The ledger cannot be written.";
  return refused(`${cause} ${messageOf(error)}`);
}
