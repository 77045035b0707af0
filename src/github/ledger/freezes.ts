// A freeze is a deployment of its own task. It has no ending: the payload says all.
import { type Freeze, RECORD_FORMAT, readFreeze } from "../../deploy/ledger/ledger.ts";
import { ifAnswered } from "../errors.ts";
import { type Deployments, type Place, payloadOf, type Row } from "./deployments.ts";
import { distrustOf } from "./records.ts";
import { loginOf, type Trust } from "./trust.ts";

/** Newest first. In doubt a target stays frozen, which an `unfreeze` can always mend. */
export async function readFreezes(
  deployments: Deployments,
  place: Required<Place>,
  trust: Trust,
  warn: (message: string) => void,
): Promise<Freeze[]> {
  const freezes: Freeze[] = [];
  for await (const rows of deployments.pages(place)) {
    for (const row of rows.filter(({ task }) => task === place.task)) {
      const freeze = readFreeze(payloadOf(row)) ?? unreadable(row);
      if (freeze.action === "freeze" || (await trust.has(row))) freezes.push(freeze);
      else warn(`An unfreeze is ignored: the deployment ${row.id} ${distrustOf(row)}`);
    }
  }
  return freezes;
}

function unreadable(row: Row): Freeze {
  const { id, environment, sha: commit, created_at: time } = row;
  const reason = `the deployment ${id} cannot be read, and may be a freeze`;
  return {
    formatVersion: RECORD_FORMAT,
    action: "freeze",
    environment,
    targets: [],
    all: true,
    reason,
    commit,
    actor: loginOf(row),
    time,
  };
}

export async function writeFreeze(deployments: Deployments, place: Required<Place>, freeze: Freeze): Promise<void> {
  const id = await deployments.create(place, {
    ref: freeze.commit,
    description: `pipegate ${freeze.action}`,
    payload: freeze,
  });
  // Otherwise GitHub would show it as a deployment that is pending.
  await ifAnswered(() => deployments.addStatus(id, "inactive", `pipegate: ${freeze.action}`));
}
