import type { Answer } from "../../../model/http.ts";
import type { Connection, Transition } from "../../../model/runtime.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { fieldOf } from "../../../util/collections.ts";
import { messageOf } from "../../../util/errors.ts";
import { code, listOf, plural } from "../../../util/words.ts";
import type { Canaries } from "./canaries.ts";
import { type Backlog, backlogOf } from "./pending.ts";
import { type Pipeline, pipelinesOf } from "./pipelines.ts";
import { refuseWithoutWayBack, takenOver } from "./save.ts";
import type { Server } from "./server.ts";
import type { Settings } from "./settings.ts";

const MOST_REFUSALS_QUOTED = 5;

/** An unnamed compile replaces an unnamed image of the same structure, which under `hash-only` may be a live one. */
const OTHER_STRUCTURE = "\nin pipegate-preflight: Int\n";

/** Has the node compile each pipeline that it lacks, without a name, so that none goes live. */
export async function preflight(
  server: Server,
  canaries: Canaries,
  connection: Connection<Settings>,
  transition: Transition,
): Promise<void> {
  const found = await backlogOf(server, transition, 1);
  if (transition.purpose === "deploy") {
    refuseOthersCanaries(found, transition);
    for (const pipeline of canaries.candidates(found)) await canaries.baselineFor(pipeline, found);
    await refuseWithoutWayBack(server, takenOver(found));
  }

  const refusals: string[] = [];
  const leftBehind = new Set<string>();
  try {
    for (const pipeline of found.pending) {
      const answer = await server.compile(pipeline.source + (pipeline.isNamed ? "" : OTHER_STRUCTURE));
      const errors = errorsIn(answer);
      if (errors) refusals.push(refusalOf(pipeline, errors));
      else {
        const hash = fieldOf(answer.orThrow().json, "structuralHash");
        if (typeof hash === "string" && !found.store.byHash.has(hash)) leftBehind.add(hash);
      }
    }
  } finally {
    if (connection.settings.prune) await prune(server, leftBehind, connection);
  }
  if (refusals.length > 0) {
    const count = plural(refusals.length, "pipeline");
    throw new Rejected(`The server does not compile ${count}: ${listOf(refusals, "and", MOST_REFUSALS_QUOTED)}.`);
  }
}

/** The compiler crashes on some source that it should refuse, and 0.8.1 then answers with no body. */
function errorsIn({ status, json }: Answer): unknown[] | undefined {
  const errors = fieldOf(json, "errors");
  if (status === 500) return Array.isArray(errors) ? errors : ["status 500"];
  return status === 400 && Array.isArray(errors) ? errors : undefined;
}

function refusalOf({ name }: Pipeline, errors: readonly unknown[]): string {
  return `${code(name)} (${code(errors.join("; "))})`;
}

/** A canary that an interrupted run left is pipegate's to end. Any other is someone's experiment. */
function refuseOthersCanaries({ canaries, store }: Backlog, { to, leftovers }: Transition): void {
  const ours = [to, ...leftovers].map(pipelinesOf);
  for (const [name, { newVersion }] of canaries) {
    if (ours.some((pipelines) => pipelines.get(name)?.hash === store.sourceOf(newVersion))) continue;
    throw new Rejected(
      `${code(name)} has a canary that pipegate did not start, which would undo this deploy as it ends. Promote it or roll it back first.`,
    );
  }
}

/** A failure here harms nothing, so it is only noted. */
async function prune(server: Server, hashes: ReadonlySet<string>, { note }: Connection<Settings>): Promise<void> {
  try {
    for (const hash of hashes) {
      const answer = await server.delete(hash);
      if (answer.status !== 404) answer.orThrow();
    }
  } catch (error) {
    note(`The preflight's images were not deleted, which takes an Admin key. ${messageOf(error)}`);
  }
}
