// One worker. It shows nothing of itself, but as it starts it writes each config back to Redis. So the keys are set anew
// before each worker's restart, and the next write-back is that worker's.

import type { Release } from "../../../model/release.ts";
import type { Acknowledgement, Connection, Driver, Observation, Transition, Undo } from "../../../model/runtime.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { cached } from "../../../util/collections.ts";
import { sha256 } from "../../../util/hash.ts";
import { code, codeList } from "../../../util/words.ts";
import { FALLBACK_FILE } from "../review/queues.ts";
import { Keyspace } from "./keyspace.ts";
import { blindSpot, differenceIn, differing, notLoaded, unloaded } from "./look.ts";
import { layoutOf, type Settings } from "./settings.ts";
import { fileFor, idleFiles, type Slot } from "./slots.ts";
import { isWrittenBack } from "./stored.ts";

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
    const { to, purpose } = transition;
    const { queues } = this.#keys.layout;
    const bare = queues.find((queue) => !fileFor(queue, to));
    if (bare !== undefined && purpose === "deploy") {
      const files = codeList([`${bare}.json`, FALLBACK_FILE], "or");
      throw new Rejected(`The queue ${code(bare)} has no ${files} in ${code(to.content.root)}, the target's \`root\`.`);
    }
    const idle = idleFiles(queues, to).filter((name) => name !== FALLBACK_FILE);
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
    if (others.length === 0 && pending.length > 0) return { difference: notLoaded(pending) };

    const doubt = await this.#doubt(release, isOwn);
    const isFinal = keys.turn === this && others.some(isWrittenBack);
    // Where the keys do not speak for this worker, it must not pass for unchanged because they are.
    const fingerprint = pending.length === 0 && (!doubt || !keys.turn) ? print : undefined;
    if (others.length > 0) return { difference: differenceIn(others, isFinal), isFinal, fingerprint };
    return { indistinct: doubt ?? blindSpot(keys.layout.queues, release, outgoing), fingerprint };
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
    // Until this run writes, the keys speak for each worker that the last deploy saw load them.
    const isOwn = turn ? turn === this && !this.#loaded : this.connection.isOnRecord();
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
    if (!isOwn) return "This worker was not seen to load it.";
    if (this.#keys.layout.workers.length === 0)
      return "A worker loaded it, but others may read the same keys. List them all under `workers`.";
    const checksLater = "It loaded the content, but checks contracts only afterwards";
    if (!this.#checkHealth) return `${checksLater}, and may have stopped. Set \`health.command\` and \`health.hold\`.`;
    return this.#checkHealth(release).then(
      () => undefined,
      (error: unknown) => {
        if (error instanceof Rejected) return `${checksLater}, and it is not healthy.`;
        throw error;
      },
    );
  }
}
