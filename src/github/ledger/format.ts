// How a record lies in a deployment: its start in the payload, which never changes, and its ending in a status.
// The targets that a run finds unchanged share one deployment, a batch.
import {
  type Confirmed,
  type Ending,
  RECORD_FORMAT,
  readEnding,
  readStart,
  type Start,
} from "../../deploy/ledger/ledger.ts";
import { isSuccess } from "../../deploy/result.ts";
import { fieldOf } from "../../util/collections.ts";
import { payloadOf, type Row, type State, type StatusRow } from "./deployments.ts";
import { type Holder, readHolder } from "./holder.ts";

/** In UTF-16 units. GitHub states no limit for a payload, so a batch stays well below that of a comment. */
const LONGEST_BATCH = 30_000;

export const UNREADABLE = "is no record that pipegate can read. Delete it.";

export interface Entry {
  row: Row;
  start: Start;
  holder: Holder;
  /** Set in a batch, whose status cannot say this of each target. */
  verified?: boolean;
  /** Why it cannot be relied on, to follow the words "The deployment 7". */
  flaw?: string;
}

/** The deployments' tasks. `home` is the config's folder, since two configs may give targets the same name. */
export class Tasks {
  readonly batch: string;
  readonly freeze: string;
  readonly #prefix: string;

  constructor(home: string) {
    const suffix = home === "." ? "" : `:${home}`;
    this.batch = `pipegate-unchanged${suffix}`;
    this.freeze = `pipegate-freeze${suffix}`;
    this.#prefix = home === "." ? "pipegate:" : `pipegate:${home}/`;
  }

  of(target: string): string {
    return this.#prefix + target;
  }

  targetOf(task: string): string | undefined {
    const name = task.slice(this.#prefix.length);
    return task.startsWith(this.#prefix) && !name.includes("/") ? name : undefined;
  }
}

/** The records in a deployment: none when it is not this config's, and several in a batch. */
export function entriesIn(row: Row, tasks: Tasks): Entry[] {
  const { holder, nonce, unchanged, ...stored } = payloadOf(row);
  const entryOf = (target: string, fields: object): Entry => {
    const start = readStart(fields);
    // GitHub's environments do not differ in letter case.
    const fits =
      start?.commit === row.sha &&
      start.target === target &&
      start.environment.toLowerCase() === row.environment.toLowerCase();
    return fits
      ? { row, start, holder: readHolder(holder) }
      : { row, start: unknownStart(row, target), holder: {}, flaw: UNREADABLE };
  };
  const target = tasks.targetOf(row.task);
  if (target !== undefined) return [entryOf(target, stored)];
  return (row.task === tasks.batch && Array.isArray(unchanged) ? unchanged : []).map((item) => {
    const { verified, ...own } = Object(item);
    return { ...entryOf(String(fieldOf(own, "target")), { ...stored, ...own }), verified: verified === true };
  });
}

function unknownStart({ id, sha: commit, environment, creator, created_at: time }: Row, target: string): Start {
  const content = { commit, files: [], root: ".", digest: `unknown-${id}` };
  const actor = creator?.login ?? "";
  return {
    formatVersion: RECORD_FORMAT,
    target,
    environment,
    action: "deploy",
    commit,
    content,
    nodes: [],
    actor,
    time,
  };
}

/** As few as it takes. */
export function batchesOf(targets: readonly Confirmed[]): Confirmed[][] {
  const batches: Confirmed[][] = [];
  let room = 0;
  for (const target of targets) {
    const { length } = JSON.stringify(itemOf(target));
    if (length > room) {
      batches.push([]);
      room = LONGEST_BATCH;
    }
    batches.at(-1)?.push(target);
    room -= length;
  }
  return batches;
}

/** Takes the records of one run. */
export function batchPayload(batch: readonly Confirmed[]): object {
  const { formatVersion, environment, action, commit, actor, time, run } = (batch[0] as Confirmed).start;
  return { formatVersion, environment, action, commit, actor, time, run, unchanged: batch.map(itemOf) };
}

function itemOf({ start, verified }: Confirmed): object {
  const { formatVersion, environment, action, commit, actor, time, run, ...own } = start;
  return { ...own, verified };
}

/** The description's 140 characters have no room for the runtime's versions. */
export function statusFor({ outcome, verified }: Ending): [State, description: string] {
  const state = isSuccess(outcome) ? "success" : outcome === "refused" ? "error" : "failure";
  return [state, `pipegate: ${outcome}, ${verified ? "verified" : "unverified"}`];
}

/** Takes statuses newest first. Others may add theirs on top, such as `inactive`, which says nothing of the outcome. */
export function endingIn(statuses: readonly StatusRow[]): Ending | undefined {
  for (const { state, description } of statuses) {
    const [, outcome, proof] = /^pipegate: ([\w-]+), (\w+)/.exec(description ?? "") ?? [];
    const ending = readEnding({ outcome, verified: proof === "verified" });
    if (ending && statusFor(ending)[0] === state) return ending;
  }
  return undefined;
}
