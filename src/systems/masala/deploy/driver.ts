// Masala reloads by itself, half a second after its file is written. So a reload here is a wait for the log to tell.

import type { Release } from "../../../model/release.ts";
import type { Acknowledgement, Connection, Driver, Transition } from "../../../model/runtime.ts";
import { Rejected, Unsettled } from "../../../model/runtime-errors.ts";
import { code, codeList } from "../../../util/words.ts";
import { hasLoadedSince, hasSeenSettingsSince, type Instance, instancesIn } from "./log.ts";
import { differenceOf, domainsFilesOf, hashOf, observationOf } from "./proof.ts";

/** Longer than the watcher's delay, so that a load of a half-written file has been followed by another. */
const BETWEEN_LOOKS_MS = 700;
const LOOKS = 4;

const NO_LOAD = "has no load of a config. Check that `verify.command` prints all of it, at the level Information.";
const SILENT = "It has logged no load since the publish, so it may not be running.";

export function driverOf({ sleep }: Connection, printLog: (release: Release) => Promise<Buffer>): Driver {
  /** As the files were about to change. Undefined until then; `unknown` when the log could not be read. */
  let before: Instance[] | "unknown" | undefined;
  /** A restart may start a new log, so this has to be seen before it. */
  let sawSettings = false;
  /** A later look is held against fewer, as a reload has replaced them. That does not hold for their settings. */
  const former = new Set<Release>();

  async function look(release: Release): Promise<Instance[]> {
    const log = await printLog(release).catch((error: unknown) => {
      throw error instanceof Rejected ? new Unsettled(error.message) : error;
    });
    const all = instancesIn(log.toString());
    const running = all.filter(({ state }) => state !== "stopped");
    if (all.length > 0 && running.length === 0) throw new Unsettled("Its log says that it has shut down.");
    const earlier = before;
    if (Array.isArray(earlier) && running.length > 0)
      sawSettings ||= running.every((one) => hasSeenSettingsSince(one, earlier));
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
      sawSettings = false;
    },

    reload: (transition, attempt) => awaitLoad(transition, attempt === 1 ? LOOKS : 1),

    async observe(release, outgoing) {
      const instances = await look(release);
      for (const old of outgoing) former.add(old);
      const observation = observationOf(instances, release, outgoing, { former: [...former], sawSettings });
      const mute = instances.find(({ loads }) => loads.length === 0);
      if ((mute || instances.length === 0) && hashOf(release) !== undefined && !observation.difference) {
        const problem = `${mute?.name ? `The log of ${code(mute.name)}` : "Its log"} ${NO_LOAD}`;
        // A log is rotated in time, which is no drift. A deploy has to see a new line.
        if (before) throw new Unsettled(problem);
        return { indistinct: problem };
      }
      const isSilent = Array.isArray(before) && !instances.every(isNews);
      return { ...observation, indistinct: observation.indistinct ?? (isSilent ? SILENT : undefined) };
    },
  };
}
