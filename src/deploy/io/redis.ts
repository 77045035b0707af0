import type { Redis, RedisValues } from "../../model/redis.ts";
import { Rejected } from "../../model/runtime-errors.ts";
import type { Limits } from "./commands.ts";
import type { Host } from "./host.ts";
import type { Endpoint } from "./http.ts";
import type { Transaction } from "./redis-transport.ts";

export class RedisClient implements Redis {
  constructor(
    private readonly endpoint: Endpoint | undefined,
    private readonly host: Host,
    private readonly limits: Limits,
  ) {}

  async get(keys: readonly string[]): Promise<RedisValues> {
    // MGET would take a key of another type for one that is not set.
    const replies = await this.#transact(keys.map((key) => ["GET", key]));
    return new Map(keys.map((key, index) => [key, replies[index] as Buffer | null]));
  }

  async set(values: RedisValues, { isTrial = false } = {}): Promise<void> {
    await this.#transact(
      Array.from(values, ([key, value]) => (value ? ["SET", key, value] : ["DEL", key])),
      isTrial,
    );
  }

  #transact(commands: Transaction["commands"], isTrial = false): Promise<unknown[]> {
    const { endpoint, host, limits } = this;
    if (!endpoint?.reader) throw new Rejected("The target has no Redis.");
    const { url, tls } = endpoint;
    return host.transact({ url, tls, commands, isTrial, timeout: limits.timeout, signal: limits.signal });
  }
}
