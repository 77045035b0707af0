// One worker. It shows nothing of itself, but as it starts it writes each config back to Redis. So the keys are set anew
// before each worker's restart, and the next write-back is that worker's.

import type { Release } from "../../../model/release.ts";
import type { Acknowledgement, Connection, Driver, Observation, Transition, Undo } from "../../../model/runtime.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { cached } from "../../../util/collections.ts";
import { sha256 } from "../../../util/hash.ts";
import { codeList } from "../../../util/words.ts";
import { FALLBACK_FILE } from "../review/queues.ts";
import { Keyspace } from "./keyspace.ts";
import { blindSpot, differenceIn, differing, extentOf, notLoaded, unloaded } from "./look.ts";
import { sharedKey, strandedQueue } from "./refusals.ts";
import { layoutOf, type Settings } from "./settings.ts";
import { fileFor, idleFiles, type Slot } from "./slots.ts";
import { isWrittenBack } from "./stored.ts";

const NOT_SEEN = "This worker was not seen to load it.";
const NOT_ON_RECORD =
  "No run has left proof that this worker loaded it. That takes a deploy that restarts it, as one with `--force` does.";
const OTHER_TENANTS = "The tenants have changed since the last deploy, and a worker reads them only as it starts.";

const keyspaces = new WeakMap<object, Keyspace>();

export class WorkerDriver implements Driver {
  readonly onlyStages = true;
  readonly #keys: Keyspace;
  readonly #checkHealth?: (release: Release) => Promise<unknown>;
  /** What the worker was last seen to write back. */
  #loaded?: { print: string; at: number };

  constructor(private readonly connection: Connection<Settings>) {
    const { target, settings, expand, deploy, command } = connection;
    this.#keys = cached(keyspaces, target, () => new Keyspace(connection, layoutOf(settings, expand)));
    if (deploy.health?.command && deploy.health.hold > 0) this.#checkHealth = command(deploy.health.command);
  }

  async preflight(transition: Transition): Promise<void> {
    const { queues } = this.#keys.layout;
    const refusal = strandedQueue(queues, transition) ?? (await sharedKey(await this.#keys.read(), this.connection));
    if (refusal) throw new Rejected(refusal);
    const idle = idleFiles(queues, transition.to).filter((name) => name !== FALLBACK_FILE);
    if (idle.length > 0) this.connection.note(`None of the \`queues\` loads ${codeList(idle, "or", 4)}.`);
    await this.#keys.tryWrite(transition);
  }

  async save(): Promise<Undo> {
    const { deploy, now, sleep } = this.connection;
    return async (restart) => {
      if (!this.#keys.turn) return;
      this.#loaded = undefined;
      await this.#keys.putBack(this);
      await restart();
      for (const deadline = now() + deploy.timeout; ; await sleep(deploy.interval)) {
        const slots = await this.#look();
        // For a key that was not set, the worker may never have had a config.
        const pending = unloaded(slots).filter(({ key }) => this.#keys.originals.get(key));
        if (pending.length === 0) return;
        if (now() >= deadline) throw new Rejected(notLoaded(pending));
      }
    };
  }

  async reload(transition: Transition): Promise<Acknowledgement> {
    this.#loaded = undefined;
    await this.#keys.write(transition, this);
    return "accepted";
  }

  async observe(release: Release, outgoing: readonly Release[]): Promise<Observation> {
    const keys = this.#keys;
    const slots = await this.#look();
    const print = await this.#printOf(slots);
    const isOwn = this.#loaded?.print === print;
    const pending = isOwn ? [] : unloaded(slots).filter(({ queue }) => fileFor(queue, release));
    const others = await differing(slots, release, keys.configs);
    const extent = extentOf(slots);
    if (others.length === 0 && pending.length > 0) return { difference: notLoaded(pending), extent };

    const doubt = await this.#doubt(release, isOwn);
    const isFinal = keys.turn === this && others.some(isWrittenBack);
    // Where the keys do not speak for this worker, it must not pass for unchanged because they are.
    const fingerprint = pending.length === 0 && ((isOwn && !doubt) || !keys.turn) ? print : undefined;
    const seen = { fingerprint, extent };
    if (others.length > 0) return { ...seen, difference: differenceIn(others, isFinal), isFinal };
    if (!keys.turn && extent !== (this.connection.lastDeploy()?.extent ?? extent))
      return { ...seen, difference: OTHER_TENANTS };
    const unseen = isOwn ? undefined : keys.turn ? NOT_SEEN : NOT_ON_RECORD;
    return { ...seen, indistinct: doubt ?? blindSpot(keys.layout.queues, slots, release, outgoing) ?? unseen };
  }

  /** A restore and a forced rollback have no hold, and the worker must get the time to die all the same. */
  async finish(): Promise<void> {
    const { deploy, now, sleep } = this.connection;
    const left = this.#loaded && this.#checkHealth ? this.#loaded.at + (deploy.health?.hold ?? 0) - now() : 0;
    if (left > 0) await sleep(left);
  }

  async #look(): Promise<Slot[]> {
    const slots = await this.#keys.read();
    const { turn } = this.#keys;
    const last = this.connection.lastDeploy();
    // Until this run writes, the keys speak for each worker that the last deploy proved to have loaded these very ones.
    const isOwn = turn ? turn === this && !this.#loaded : last?.isProven && last.extent === extentOf(slots);
    if (isOwn) {
      const at = turn ? this.connection.now() : Number.NEGATIVE_INFINITY;
      this.#loaded = unloaded(slots).length === 0 ? { print: await this.#printOf(slots), at } : undefined;
    }
    return slots;
  }

  async #printOf(slots: readonly Slot[]): Promise<string> {
    const prints: string[] = [];
    for (const { key, value } of slots) prints.push(key, await this.#keys.configs.printOf(value));
    return sha256(prints.join("\0"));
  }

  /** Why a write-back does not prove that this worker runs what the keys hold. */
  async #doubt(release: Release, isOwn: boolean): Promise<string | undefined> {
    if (this.#keys.layout.workers.length === 0)
      return "A worker loaded it, but others may read the same keys. List them all under `workers`.";
    const checksLater = "A worker checks contracts only after it has loaded the content";
    if (!this.#checkHealth) return `${checksLater}, and may then stop. Set \`health.command\` and \`health.hold\`.`;
    if (!isOwn) return undefined;
    return this.#checkHealth(release).then(
      () => undefined,
      (error: unknown) => {
        if (error instanceof Rejected) return `${checksLater}, and this one is not healthy.`;
        throw error;
      },
    );
  }
}
