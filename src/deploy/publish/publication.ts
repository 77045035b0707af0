// Reads a publish folder once, and works out both the way to a release and the way back.

import path from "node:path";
import type { Release } from "../../model/release.ts";
import { cached, unique } from "../../util/collections.ts";
import { code, codeList } from "../../util/words.ts";
import { isVersionOf, templatesOf } from "../fill.ts";
import type { Fleet } from "../fleet.ts";
import type { DiskFile } from "../io/disk.ts";
import { presentStarts } from "../ledger/history.ts";
import type { FileStep, FolderState } from "../rules/ownership.ts";
import { attributesOf, isOwn, stepFor } from "../rules/ownership.ts";
import type { Folder } from "./folder.ts";
import type { Predecessor } from "./manifest.ts";
import type { Claim } from "./neighbours.ts";

export interface PublicationRequest {
  /** With their variables filled in, as are the others. */
  to: Release;
  from?: Release;
  leftovers: readonly Release[];
  claims: ReadonlyMap<string, Claim>;
  /** In a rollback: when the release was last deployed, if ever. */
  rollsBackTo?: number;
}

export interface Publication {
  /** No file of the release is missing, and none is left over. */
  isComplete: boolean;
  /** The manifest knows the target's files, whether or not git does. */
  knowsFiles: boolean;
  /** Whether a file that is not the target's lies there now. */
  hasForeign(name: string): boolean;
  /** The files of `from` that have other values filled in than today's. */
  earlierValues: Map<string, Buffer>;
  /** The foreign files that come back with `to`, and with a restore. */
  returning: Map<string, Buffer>;
  returningOnRestore: Map<string, Buffer>;
  /** What the target has taken over, as it was. */
  predecessors(): Map<string, Buffer>;
  /** Saves what would be lost, and claims the files. It changes nothing in the folder. */
  prepare(): void;
  abandon(): void;
  publish(again: boolean): void;
  restore(): void;
}

export function publicationOf(fleet: Fleet, folder: Folder, request: PublicationRequest): Publication {
  const { to, from, leftovers, rollsBackTo } = request;
  const { state, copyOf, wasHere } = stateOf(fleet, folder, request);
  const namesOf = (releases: readonly Release[]): string[] => releases.flatMap(({ files }) => [...files.keys()]);
  const predates = ({ before, time }: Predecessor): boolean =>
    before === to.content.digest || (rollsBackTo !== undefined && rollsBackTo <= time);
  const steps = unique([...namesOf([to, ...state.known]), ...state.entries.keys()]).flatMap(
    (name) => stepFor(name, to, predates, state) ?? [],
  );

  const earlierValues = new Map<string, Buffer>();
  for (const name of from && wasHere ? templatesOf(from) : []) {
    const bytes = state.found(name)?.bytes;
    if (from && bytes && isOwn(name, state) && isVersionOf(bytes, from, name)) earlierValues.set(name, bytes);
  }

  // All goes back to how it was found, but for what the ledger knows better: the live files, and those of failed runs.
  const known = new Set(wasHere && (from || !fleet.history.live) ? namesOf([from ?? [], leftovers].flat()) : []);
  const previous = {
    ...to,
    files: new Map([...(from?.files ?? []), ...earlierValues]),
    executables: from?.executables ?? new Set<string>(),
  };
  const undo = steps.map(({ name }): FileStep => asFound(name, state));
  const back = undo.map((step) => {
    const isTheirs = !isOwn(step.name, state) && state.entries.get(step.name)?.owner !== undefined;
    const isHandedOver = state.claims.has(step.name) && !previous.files.has(step.name);
    const better =
      known.has(step.name) && !isTheirs && !isHandedOver ? stepFor(step.name, previous, () => false, state) : undefined;
    return better?.file === undefined ? step : better;
  });
  // An unfinished run has put these back, and a node may still have what they replaced.
  const returned = namesOf([from ?? []].flat())
    .filter((name) => leftovers.length > 0 && !isOwn(name, state) && !state.claims.has(name))
    .filter((name) => state.entries.get(name)?.owner === undefined)
    .map((name) => asFound(name, state));
  const besides = (release: Pick<Release, "files">, some: readonly FileStep[]): Map<string, Buffer> =>
    new Map(some.flatMap(({ name, file }) => (file?.bytes && !release.files.has(name) ? [[name, file.bytes]] : [])));

  return {
    isComplete: steps.every(({ name, file }) =>
      to.files.has(name)
        ? (state.found(name)?.bytes && isOwn(name, state)) || state.claims.has(name)
        : file === undefined,
    ),
    knowsFiles: [...state.entries.values()].some(({ owner }) => state.names.has(owner ?? "")),
    hasForeign: (name) =>
      folder.read(name) !== undefined && !isOwn(name, { ...state, entries: folder.store.read().files }),
    earlierValues,
    returning: besides(to, [...steps, ...returned]),
    returningOnRestore: besides(previous, back),
    predecessors: () =>
      besides(
        { files: new Map() },
        Array.from(state.entries, ([name, entry]) => ({
          name,
          entry,
          file: entry.predecessor && isOwn(name, state) ? state.load(entry.predecessor) : undefined,
        })),
      ),
    prepare() {
      for (const { name, save } of [...steps, ...back]) if (save) folder.store.save(copyOf(name), save);
      folder.claim(steps);
    },
    abandon: () => folder.abandon(undo),
    publish(again) {
      noteCopies(fleet, folder, steps, state, copyOf);
      folder.apply(steps, again);
    },
    restore: () => folder.apply(back, true),
  };
}

function stateOf(fleet: Fleet, folder: Folder, { from, leftovers, claims }: PublicationRequest) {
  const { target, history, inheritance, nodes } = fleet;
  const { files: entries } = folder.store.read();
  const names = new Set([target.name, ...history.records.map(({ start }) => start.target), ...inheritance.retired]);
  const wasHere =
    presentStarts(history).some((start) => nodes.some((node) => node.isIn(start))) ||
    [...entries.values()].some(({ owner }) => names.has(owner ?? ""));
  const live = [from ?? [], inheritance.live].flat();
  const isLost = history.live !== undefined && !from;
  const time = fleet.now();
  const copyOf = (name: string): string => `saved/${target.name}-${time}/${name}.saved`;
  const files = new Map<string, DiskFile | undefined>();
  const state: FolderState = {
    target: target.name,
    names,
    entries,
    claims,
    known: [...live, ...inheritance.releases, ...leftovers],
    found: (name) => cached(files, name, () => folder.read(name)),
    load: (predecessor) => folder.store.load(predecessor),
    isLive: (name) =>
      (isLost && entries.has(name)) || ((wasHere || !from) && live.some((release) => release.files.has(name))),
    predecessorOf: (name, found) => ({
      ...attributesOf(found),
      link: found.link,
      copy: found.bytes && copyOf(name),
      target: target.name,
      time,
      before: history.live?.start.content.digest,
    }),
  };
  return { state, copyOf, wasHere };
}

function asFound(name: string, state: FolderState): FileStep {
  const [entry, found] = [state.entries.get(name), state.found(name)];
  return { name, entry: entry ?? (found && !isOwn(name, state) ? {} : undefined), file: found ?? null };
}

function noteCopies(
  fleet: Fleet,
  { store }: Folder,
  steps: readonly FileStep[],
  state: FolderState,
  copyOf: (name: string) => string,
): void {
  const shown = (copy: string): string => code(path.relative(fleet.context.home, path.join(store.path, copy)));
  const isAnothers = (name: string): boolean => {
    const { owner, isHandedOver } = state.entries.get(name) ?? {};
    return isHandedOver === true || (owner !== undefined && !state.names.has(owner));
  };
  const replaced = steps.flatMap(({ name, save, file }) =>
    save && !file?.bytes?.equals(save) && !isAnothers(name) ? name : [],
  );
  if (replaced.length > 0) {
    fleet.note(
      `pipegate did not write what ${codeList(replaced, "and", 4)} held, and saved that in ${shown(path.dirname(copyOf("_")))}.`,
    );
  }
  for (const { name, file, entry } of steps) {
    const copy = file === null && state.found(name) ? entry?.predecessor?.copy : undefined;
    if (copy) fleet.note(`${code(name)} is removed. What it was before pipegate took it over is in ${shown(copy)}.`);
  }
}
