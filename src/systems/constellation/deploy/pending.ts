import type { Transition } from "../../../model/runtime.ts";
import { isLive, type Pipeline, pipelinesOf } from "./pipelines.ts";
import type { Canary, Server, Store } from "./server.ts";

/** What a node still lacks of a transition. */
export interface Backlog {
  store: Store;
  /** New names come last: nothing can take one back if a later pipeline fails. */
  pending: Pipeline[];
  /** Those that are running, by name. */
  canaries: Map<string, Canary>;
  /** The names that have the right source and cannot run it. */
  damaged: string[];
  /** What the ledger says is live. */
  earlier: Map<string, Pipeline>;
}

/** It goes by what the node runs, not by what changed, so that every step is safe to repeat. */
export async function backlogOf(server: Server, transition: Transition, attempt: number): Promise<Backlog> {
  const { purpose, from, to, everything } = transition;
  const { pinned } = to;
  const store = await server.store();
  const wanted = [...pipelinesOf(to).values()];
  const canaries = await canariesOf(
    server,
    wanted.filter((pipeline) => everything || !isLive(pipeline, store)),
  );
  const damaged = everything || attempt > 1 ? await damagedOf(server, wanted, store) : [];
  const unsound = new Set([...canaries.keys(), ...damaged]);
  const lacking = wanted.filter(
    (pipeline) =>
      !isLive(pipeline, store) || unsound.has(pipeline.name) || (pipeline.name === pinned?.name && attempt === 1),
  );
  // Deploying what is recorded and found live can only mean to compile it afresh.
  const isForced = purpose === "deploy" && from?.content.digest === to.content.digest && everything && attempt === 1;
  const isNew = ({ name }: Pipeline): number => Number(!store.byName.has(name));
  const pending = (isForced && lacking.length === 0 ? wanted : lacking).toSorted((a, b) => isNew(a) - isNew(b));
  return { store, pending, canaries, damaged, earlier: pipelinesOf(from) };
}

export async function canariesOf(server: Server, pipelines: Iterable<Pipeline>): Promise<Map<string, Canary>> {
  const canaries = new Map<string, Canary>();
  for (const { name, isNamed } of pipelines) {
    const canary = isNamed ? await server.canary(name) : undefined;
    if (canary) canaries.set(name, canary);
  }
  return canaries;
}

/**
 * An image that comes back from a persistent store keeps its hashes, but loses its literals, field accesses and the like.
 * It then waits for each of them as an input, and every run answers 200 with no result.
 */
export async function damagedOf(server: Server, pipelines: readonly Pipeline[], store: Store): Promise<string[]> {
  const damaged: string[] = [];
  for (const { name, inputs } of pipelines.filter((pipeline) => pipeline.isNamed && isLive(pipeline, store))) {
    if ((await server.inputs(name)).some((input) => !inputs.has(input))) damaged.push(name);
  }
  return damaged;
}
