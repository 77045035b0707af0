// Which keys a worker reads, and which file belongs in each.

import type { Redis } from "../../../model/redis.ts";
import type { Release } from "../../../model/release.ts";
import { fieldOf, unique, uniqueBy } from "../../../util/collections.ts";
import { trim } from "../review/jackson.ts";
import { FALLBACK_FILE } from "../review/queues.ts";
import type { Layout } from "./settings.ts";

const TENANTS = "olo:tenants";
const DEFAULT_TENANT = "2a2a91fb-f5b4-4cf0-b917-524d242b2e3d";
const TWIN = "-debug";

/** The key of one tenant and one queue, with what it holds. */
export interface Slot {
  key: string;
  queue: string;
  /** A worker reads it only with its debug queues on. */
  isTwin: boolean;
  value: Buffer | null;
}

export async function readSlots(redis: Redis, { key, queues }: Layout): Promise<Slot[]> {
  const tenants = tenantsIn((await redis.get([TENANTS])).get(TENANTS));
  const all = tenants.flatMap((tenant) =>
    withTwins(queues).map((queue) => ({
      key: key.replace(/<tenant>|<queue>/g, (part) => (part === "<queue>" ? queue : tenant)),
      queue,
      isTwin: !queues.includes(queue),
    })),
  );
  const slots = uniqueBy(all, (slot) => slot.key);
  const values = await redis.get(slots.map((slot) => slot.key));
  return slots.map((slot) => ({ ...slot, value: values.get(slot.key) ?? null }));
}

/** The file that a worker would choose for the queue, if the release were its folder. */
export function fileFor(queue: string, { files }: Release): string | undefined {
  const base = queue.endsWith(TWIN) ? queue.slice(0, -TWIN.length) : queue;
  return [`${queue}.json`, `${base}.json`, FALLBACK_FILE].find((name) => files.has(name));
}

export function bytesFor(queue: string, release: Release): Buffer | undefined {
  return release.files.get(fileFor(queue, release) ?? "");
}

/** The files that no queue loads. */
export function idleFiles(queues: readonly string[], release: Release, readsTwins = true): string[] {
  const chosen = new Set((readsTwins ? withTwins(queues) : queues).map((queue) => fileFor(queue, release)));
  return [...release.files.keys()].filter((name) => !chosen.has(name));
}

function withTwins(queues: readonly string[]): string[] {
  return unique([...queues, ...queues.map((queue) => queue + TWIN)]);
}

/** The worker, too, falls back on its default tenant when the key is missing or is no list. */
function tenantsIn(value: Buffer | null | undefined): string[] {
  let listed: unknown;
  try {
    listed = JSON.parse(String(value));
  } catch {
    return [DEFAULT_TENANT];
  }
  const ids = (Array.isArray(listed) ? listed : [])
    .map((entry) => fieldOf(entry, "id") ?? "")
    .flatMap((id) => (typeof id !== "object" && trim(String(id))) || []);
  return ids.length > 0 ? ids : [DEFAULT_TENANT];
}
