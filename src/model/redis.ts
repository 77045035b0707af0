/** The Redis that a node reads its content from. Each call is one transaction. A refusal is `Rejected`. */
export interface Redis {
  /** Null for a key that is not set. */
  get(keys: readonly string[]): Promise<RedisValues>;
  /** Null deletes a key. A trial changes nothing, and throws where the write would. */
  set(values: RedisValues, options?: { isTrial?: boolean }): Promise<void>;
}

export type RedisValues = ReadonlyMap<string, Buffer | null>;
