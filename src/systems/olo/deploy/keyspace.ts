// A target's keys through one run. All of its workers read the same ones, so their drivers share this.

import type { Redis, RedisValues } from "../../../model/redis.ts";
import type { Release } from "../../../model/release.ts";
import type { Connection, Transition } from "../../../model/runtime.ts";
import { outgoing } from "../../../model/runtime.ts";
import { Rejected, Unreachable } from "../../../model/runtime-errors.ts";
import { someOf } from "../../../util/collections.ts";
import { codeList } from "../../../util/words.ts";
import type { Layout } from "./settings.ts";
import { bytesFor, fileFor, readSlots, type Slot } from "./slots.ts";
import { Configs, withFinalNewline } from "./stored.ts";

export class Keyspace {
  readonly configs = new Configs();
  /** The driver that wrote last. A write-back counts for its worker alone. */
  turn?: object;
  /** What each key held before this run wrote to it. */
  readonly originals = new Map<string, Buffer | null>();
  readonly #redis: Redis;

  constructor(
    private readonly connection: Pick<Connection, "redis" | "note" | "now">,
    readonly layout: Layout,
  ) {
    this.#redis = connection.redis;
  }

  read(): Promise<Slot[]> {
    return readSlots(this.#redis, this.layout);
  }

  /** Throws where `write` would. */
  async tryWrite(transition: Transition): Promise<void> {
    const slots = await this.read();
    const values = [...(await this.#copies(slots, transition)), ...(await this.#valuesFor(slots, transition))];
    await this.#redis.set(new Map(values), { isTrial: true });
  }

  /** Every key at once, with a copy of each that holds what is from no known release. */
  async write(transition: Transition, writer: object): Promise<void> {
    const slots = await this.read();
    const copies = await this.#copies(slots, transition);
    await this.#set(new Map([...copies, ...(await this.#valuesFor(slots, transition))]), writer, slots);
    if (copies.size === 0) return;
    this.connection.note(
      `Redis held configs that are not from this target's last deploy here. It keeps them as ${codeList([...copies.keys()], "and", 3)}.`,
    );
  }

  /** Undoes a first deploy. */
  putBack(writer: object): Promise<void> {
    const values = Array.from(this.originals, ([key, value]) => [key, value && withFinalNewline(value)] as const);
    return this.#set(new Map(values), writer, []);
  }

  async #set(values: RedisValues, writer: object, slots: readonly Slot[]): Promise<void> {
    const doubt = await this.#redis.set(values).catch((error: unknown) => {
      if (error instanceof Rejected || error instanceof Unreachable) throw error;
      return error;
    });
    // With its reply lost, it may have been done all the same.
    this.turn = writer;
    for (const { key, value } of slots) if (!this.originals.has(key)) this.originals.set(key, value);
    if (doubt) throw doubt;
  }

  async #valuesFor(slots: readonly Slot[], transition: Transition): Promise<RedisValues> {
    const values = new Map<string, Buffer | null>();
    for (const slot of slots) {
      const bytes = await this.#valueFor(slot, transition);
      values.set(slot.key, bytes && withFinalNewline(bytes));
    }
    return values;
  }

  /**
   * The first worker to load a file gives its nodes random ids. Workers hand each other steps by those, so the others get
   * that worker's copy in place of the file.
   */
  async #valueFor(slot: Slot, { purpose, from, to }: Transition): Promise<Buffer | null> {
    const isWritten = this.originals.has(slot.key);
    const original = isWritten ? (this.originals.get(slot.key) ?? null) : slot.value;
    const file = bytesFor(slot.queue, to);
    // With no file it keeps what it had, as a worker may wait for ever on a key that is gone.
    if (!file) return original;
    const isUnchanged = from !== undefined && bytesFor(slot.queue, from)?.equals(file);
    const copies = purpose === "restore" ? [original, slot.value] : isWritten || isUnchanged ? [slot.value] : [];
    for (const value of copies) if (await this.configs.holds({ ...slot, value }, to)) return value;
    return file;
  }

  async #copies(slots: readonly Slot[], transition: Transition): Promise<RedisValues> {
    const known: Release[] = [transition.to, ...outgoing(transition)];
    const prefix = `pipegate:saved:${new Date(this.connection.now()).toISOString().replace(/[-:.]/g, "")}`;
    const copies = new Map<string, Buffer>();
    for (const slot of slots) {
      const { key, queue, value } = slot;
      if (!value || this.originals.has(key) || !fileFor(queue, transition.to)) continue;
      if (!(await someOf(known, (release) => this.configs.stemsFrom(slot, release))))
        copies.set(`${prefix}:${key}`, value);
    }
    return copies;
  }
}
