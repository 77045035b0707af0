import { messageOf } from "../../util/errors.ts";
import { type Ending, LedgerBusy, RECORD_FORMAT, type Start } from "../ledger/ledger.ts";
import type { Goal, Job, Verdict } from "./job.ts";

export function startOf({ fleet, standing }: Job, { release, only }: Goal, action: Start["action"]): Start {
  const { target, session, nodes } = fleet;
  return {
    formatVersion: RECORD_FORMAT,
    target: target.name,
    environment: session.environment,
    action,
    commit: release.commit,
    content: release.content,
    replaced: action === "rollback" ? replacedBy(release.content.digest, standing) : undefined,
    only,
    nodes: nodes.map(({ id }) => id),
    actor: session.actor,
    time: new Date(session.host.now()).toISOString(),
    run: session.run,
  };
}

/** A rollback to the last success undoes the half-applied deploy after it. */
function replacedBy(digest: string, { live, unsettled }: Job["standing"]): Start["replaced"] {
  return [live, ...unsettled]
    .map((record) => record?.start.content)
    .find((content) => content && content.digest !== digest);
}

/** Does the work between a recorded start and a recorded end. Nothing is touched unless the start is on record. */
export async function recorded({ fleet }: Job, start: Start, work: () => Promise<Verdict & Ending>): Promise<Verdict> {
  const { ledger } = fleet.session;
  let id: string;
  try {
    id = await ledger.begin(start);
  } catch (error) {
    return {
      outcome: "refused",
      reason: `${error instanceof LedgerBusy ? "Another run got in first." : "The ledger cannot be written."} ${messageOf(error)}`,
    };
  }
  const { versions, ...verdict } = await work();
  try {
    await ledger.end(id, { outcome: verdict.outcome, verified: verdict.verified, versions });
  } catch (error) {
    fleet.note(
      `The ledger did not take the end of this run, so the next one will apply everything again. ${messageOf(error)}`,
    );
  }
  return verdict;
}
