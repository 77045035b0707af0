// What the keys say of a release.

import type { Release } from "../../../model/release.ts";
import { unique } from "../../../util/collections.ts";
import { sha256 } from "../../../util/hash.ts";
import { code, codeList } from "../../../util/words.ts";
import { fileFor, idleFiles, type Slot } from "./slots.ts";
import { type Configs, isWrittenBack } from "./stored.ts";

/** The keys that no worker has loaded since they were set. */
export function unloaded(slots: readonly Slot[]): Slot[] {
  const readsTwins = areTwinsRead(slots);
  return slots.filter((slot) => (readsTwins || !slot.isTwin) && !isWrittenBack(slot));
}

/** With its debug queues off, a worker reads no twin. */
function areTwinsRead(slots: readonly Slot[]): boolean {
  return slots.some((slot) => slot.isTwin && isWrittenBack(slot));
}

/** It changes with the tenants, which a worker reads only as it starts. */
export function extentOf(slots: readonly Slot[]): string {
  return sha256(
    slots
      .map(({ key }) => key)
      .sort()
      .join("\0"),
  ).slice(0, 12);
}

export function notLoaded(slots: readonly Slot[]): string {
  return `No worker has loaded ${keysOf(slots)}. Check that it starts, and that \`redis\`, \`queues\` and \`key\` are its own.`;
}

/** The keys that hold something other than their file. */
export async function differing(slots: readonly Slot[], release: Release, configs: Configs): Promise<Slot[]> {
  const found: Slot[] = [];
  for (const slot of slots) if (fileFor(slot.queue, release) && !(await configs.holds(slot, release))) found.push(slot);
  return found;
}

export function differenceIn(slots: readonly Slot[], wasJustLoaded: boolean): string {
  if (slots.every(({ value }) => !value)) return `Redis lacks ${keysOf(slots)}.`;
  const cause = wasJustLoaded ? " A worker that cannot read a key falls back on its own files, and logs why." : "";
  return `Redis has another config under ${keysOf(slots)}.${cause}`;
}

/** Why even a write-back would not show that the release is live. */
export function blindSpot(
  queues: readonly string[],
  slots: readonly Slot[],
  release: Release,
  outgoing: readonly Release[],
): string | undefined {
  const bare = queues.filter((queue) => !fileFor(queue, release));
  if (bare.length > 0) return `There is no file for ${codeList(bare, "or", 4)}, so Redis keeps what it had.`;
  const readsTwins = areTwinsRead(slots);
  for (const other of outgoing) {
    const isChanged = (name: string): boolean => !release.files.get(name)?.equals(other.files.get(name) ?? Buffer.of());
    const changed = unique([...release.files.keys(), ...other.files.keys()]).filter(isChanged);
    const [idle, wasIdle] = [release, other].map((one) => new Set(idleFiles(queues, one, readsTwins)));
    const isIdle = (name: string): boolean =>
      (idle?.has(name) || !release.files.has(name)) && (wasIdle?.has(name) || !other.files.has(name));
    if (changed.length > 0 && changed.every(isIdle))
      return `Only ${codeList(changed, "and", 4)} changed, which no queue loads${readsTwins ? "" : " while the debug queues are off"}.`;
  }
  return undefined;
}

function keysOf(slots: readonly Slot[]): string {
  return slots.length > 1 ? `${code(slots[0]?.key ?? "")} and ${slots.length - 1} more` : code(slots[0]?.key ?? "");
}
