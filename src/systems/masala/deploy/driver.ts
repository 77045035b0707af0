// Masala reloads by itself, half a second after its file is written. So a reload here is a wait for the log to tell.

import type { Release } from "../../../model/release.ts";
import type { Acknowledgement, Connection, Driver, Transition } from "../../../model/runtime.ts";
import { Rejected, Unsettled } from "../../../model/runtime-errors.ts";
import { codeList } from "../../../util/words.ts";
import { hasLoadedSince, type Instance, instancesIn } from "./log.ts";
import { differenceOf, domainsFilesOf, hashOf, observationOf } from "./proof.ts";

/** Longer than the watcher's delay, so that a load of a half-written file has been followed by another. */
const BETWEEN_LOOKS_MS = 700;
const LOOKS = 4;

const NO_LOAD =
  "Its log has no load of a config. Check that `verify.command` prints all of it, at the level Information.";
const SILENT = "It has logged no load since the publish, so it may not be running.";

export function driverOf({ sleep }: Connection, printLog: (release: Release) => Promise<Buffer>): Driver {
  /** As the files were about to change. Undefined until then; `unknown` when the log could not be read. */
  let before: Instance[] | "unknown" | undefined;

  async function look(release: Release): Promise<Instance[]> {
    const log = await printLog(release).catch((error: unknown) => {
      throw error instanceof Rejected ? new Unsettled(error.message) : error;
    });
    const all = instancesIn(log.toString());
    const running = all.filter(({ state }) => state !== "stopped");
    if (all.length > 0 && running.length === 0) throw new Unsettled("Its log says that it has shut down.");
    return running;
  }

  const lookIfUp = (release: Release): Promise<Instance[] | undefined> =>
    look(release).catch((error: unknown) => {
      if (error instanceof Unsettled) return undefined;
      throw error;
    });

  const isNews = (instance: Instance): boolean => Array.isArray(before) && hasLoadedSince(instance, before);

  async function awaitLoad({ to, restarts }: Transition, looks: number): Promise<Acknowledgement> {
    const hash = hashOf(to);
    if (hash === undefined) return "accepted";
    let refusal: string | undefined;
    for (let count = 0; count < looks || refusal; count++) {
      await sleep(BETWEEN_LOOKS_MS);
      const instances = (await lookIfUp(to)) ?? [];
      const news = instances.filter(isNews);
      if (news.length > 0 && news.length === instances.length && !news.some((one) => differenceOf(one, hash)))
        return "loaded";
      const refuser = news.find(({ state, isDeaf }) => (isDeaf ? !restarts : state === "failed"));
      const wasRefused = refusal !== undefined;
      refusal = refuser && differenceOf(refuser, hash);
      if (refusal && wasRefused) throw new Rejected(refusal);
    }
    return "queued";
  }

  return {
    keepsRemoved: true,

    async preflight({ to, restarts }) {
      const files = domainsFilesOf(to);
      if (files.length > 1) throw new Rejected(`Masala loads one of ${codeList(files)}. Make a target of each.`);
      if (!restarts) await look(to);
    },

    async prepare({ to }) {
      before = (await lookIfUp(to)) ?? "unknown";
    },

    reload: (transition, attempt) => awaitLoad(transition, attempt === 1 ? LOOKS : 1),

    async observe(release, outgoing) {
      const instances = await look(release);
      if (instances.length === 0 && hashOf(release) !== undefined) {
        // A log is rotated in time, which is no drift. A deploy has to see a new line.
        if (before) throw new Unsettled(NO_LOAD);
        return { indistinct: NO_LOAD };
      }
      const observation = observationOf(instances, release, outgoing);
      const isSilent = Array.isArray(before) && !instances.every(isNews);
      return { ...observation, indistinct: observation.indistinct ?? (isSilent ? SILENT : undefined) };
    },
  };
}
