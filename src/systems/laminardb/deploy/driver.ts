import type { Release } from "../../../model/release.ts";
import type { Acknowledgement, Connection, Driver, Observation, Transition } from "../../../model/runtime.ts";
import { Rejected, Unreachable, Unsettled } from "../../../model/runtime-errors.ts";
import { compareReadings } from "../../../plan/diff/compare.ts";
import { sha256 } from "../../../util/hash.ts";
import { code } from "../../../util/words.ts";
import { complete } from "./after-reload.ts";
import { Api } from "./api.ts";
import { BY_HAND, requireWorkingCluster } from "./cluster.ts";
import { Delta, surplusOf } from "./delta.ts";
import { differenceOf, type Id, idOf, type LiveCatalog, type Objects, objectsOf } from "./objects.ts";
import { preflight } from "./preflight.ts";
import { failureIn, reloadFile, wantsPause } from "./reload.ts";
import type { Settings } from "./settings.ts";
import { lockoutBy } from "./token.ts";

/** The node before the files changed. */
interface Outset {
  catalog: LiveCatalog;
  reloads: number;
}

export class LaminarDriver implements Driver {
  readonly #api: Api;
  /** Before the deploy, and before the transition at hand, which differ in a restore. */
  #original: Outset | undefined;
  #outset: Outset = { catalog: new Map(), reloads: 0 };
  /** What the server has said that it created, in the transition at hand. */
  #created = new Set<Id>();
  /** The restart command follows the reload, in the deploy and so in its restore. */
  #restarts = false;
  #mustStart = false;
  /** The release whose reload is not through yet. The catalog alone may not show that. */
  #pending: Release | undefined;
  /** The last transition whose file the server was seen to load, and the last one that is through. */
  #arrived: Transition | undefined;
  #done: Transition | undefined;
  /** What must run for a release, where that is not what it says. */
  readonly #wanted = new Map<Release, Objects>();

  constructor(private readonly connection: Connection<Settings>) {
    this.#api = new Api(connection);
  }

  preflight(transition: Transition): Promise<void> {
    return preflight(this.#api, transition, this.connection);
  }

  async prepare(transition: Transition): Promise<void> {
    const { settings, progress } = this.connection;
    this.#created = new Set();
    const state = await this.#api.settledState().catch((error) => {
      if (!this.#restartHelps(error)) throw error;
    });
    if (!state) return;
    const catalog = await this.#api.catalog();
    this.#outset = { catalog, reloads: await this.#api.reloads() };
    this.#original ??= this.#outset;
    // A restore and a forced rollback have no preflight to keep them from pausing a cluster.
    const isAlone = !(await this.#api.isInCluster());
    if (state !== "Running") {
      this.#mustStart ||= isAlone || state === "Faulted";
      return;
    }
    // A checkpoint in a restore would keep the state of what failed.
    if (settings.checkpoint && transition.purpose !== "restore") await this.#api.checkpoint();
    if (isAlone && settings["allow-pause"] && new Delta(transition).mayNeedPause(catalog)) {
      progress("stopping the pipelines");
      this.#mustStart = true;
      await this.#api.stop();
    }
  }

  async reload(transition: Transition): Promise<Acknowledgement> {
    // Once it is through, another reload cannot help a node that is not ready, and would only cost more state.
    if (this.#done === transition) return "loaded";
    const delta = new Delta(transition);
    this.#pending = transition.to;
    if (transition.purpose !== "restore")
      this.#restarts = this.connection.deploy.restart !== undefined && delta.sections.length > 0;
    const catalog = await this.#load(delta).catch(async (error) => {
      if (this.#restartHelps(error)) this.#pending = undefined;
      throw (await lockoutBy(this.#api, delta)) ?? error;
    });
    // A restart builds everything from the file.
    if (!this.#restarts) {
      await this.#complete(delta, catalog);
      await this.#start();
    }
    [this.#pending, this.#done] = [undefined, transition];
    return "loaded";
  }

  async observe(release: Release, gone: readonly Release[]): Promise<Observation> {
    const catalog = await this.#api.catalog();
    const isReady = await this.#api.isReady();
    const fingerprint = sha256(JSON.stringify([isReady, [...catalog].sort()]));
    const difference = isReady ? this.#difference(release, gone, catalog) : await this.#whyNotReady();
    const isShownToo = (old: Release): boolean =>
      compareReadings(old.reading, release.reading).comparisons.length > 0 &&
      differenceOf(catalog, objectsOf(old), surplusOf(objectsOf(release), objectsOf(old))) === undefined;
    const indistinct =
      !difference && gone.some(isShownToo) ? "The server's catalog does not show what changed." : undefined;
    return { difference, indistinct, fingerprint };
  }

  async finish(): Promise<void> {
    await this.#start();
    const wasReloaded = this.#pending !== undefined || this.#done !== undefined;
    if (wasReloaded && this.connection.settings.checkpoint && (await this.#api.isInCluster()))
      await requireWorkingCluster(this.#api, this.connection);
  }

  /** Has the server load its file, and returns the catalog once that was the transition's. */
  async #load(delta: Delta): Promise<LiveCatalog> {
    const isRestore = delta.transition.purpose === "restore";
    const reply = await reloadFile(this.#api);
    for (const { action, listing, name } of reply.steps)
      if (action === "create") this.#created.add(idOf(listing, name));
    const failure = failureIn(reply);
    if (failure && !isRestore) {
      const needsPause = wantsPause(reply) && (await this.#api.isInCluster());
      throw new Rejected(needsPause ? `${failure} A cluster does not recover from a pause. ${BY_HAND}` : failure);
    }
    if (failure)
      this.connection.note(`The earlier content was put back by statements, so check the server's file. ${failure}`);
    const needingRestart = reply.warnings.filter((warning) => warning.includes("restart"));
    if (!this.#restarts && !isRestore)
      for (const warning of needingRestart) this.connection.note(`The server says ${code(warning)}.`);

    const catalog = await this.#api.catalog();
    // After a failed reload the server still believes in the earlier file, so it gives no sign when that is back.
    if (isRestore && (failure || !this.#arrived)) return catalog;
    if (this.#arrived === delta.transition) return catalog;
    const hasReloaded =
      reply.steps.length + needingRestart.length > 0 || (await this.#api.reloads()) > this.#outset.reloads;
    const doubt = delta.doubt(this.#outset.catalog, catalog, hasReloaded);
    if (doubt) throw new Unsettled(doubt);
    this.#arrived = delta.transition;
    return catalog;
  }

  async #complete(delta: Delta, after: LiveCatalog): Promise<void> {
    const original = this.#original ?? this.#outset;
    const wanted = delta.wanted(original.catalog);
    this.#wanted.set(delta.transition.to, wanted);
    const isHalfApplied = !this.#arrived && (await this.#api.reloads()) > original.reloads;
    const reloaded = {
      original: original.catalog,
      before: this.#outset.catalog,
      after,
      created: this.#created,
      isHalfApplied,
      isPaused: this.#mustStart,
    };
    for (const note of await complete(this.#api, delta, wanted, reloaded)) this.connection.note(note);
  }

  async #start(): Promise<void> {
    if (!this.#mustStart) return;
    await this.#api.start();
    this.#mustStart = false;
  }

  #difference(release: Release, gone: readonly Release[], catalog: LiveCatalog): string | undefined {
    if (release.reading.models.some(({ readable }) => !readable)) return "The file cannot be read.";
    const wanted = this.#wanted.get(release) ?? objectsOf(release);
    const difference = differenceOf(catalog, wanted, surplusOf(objectsOf(...gone), wanted));
    return difference ?? (release === this.#pending ? "The reload is not complete." : undefined);
  }

  async #whyNotReady(): Promise<string> {
    const { state, fault } = await this.#api.state();
    return `The server is not ready: its pipelines are ${state === "Created" ? "stopped" : code(state)}${fault ? ` (${fault})` : ""}.`;
  }

  /** A node that is down reads its file when the restart command brings it up. */
  #restartHelps(error: unknown): boolean {
    return error instanceof Unreachable && this.connection.deploy.restart !== undefined;
  }
}
