import type { Connection } from "../../../model/runtime.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { millisecondsOf } from "../../../syntax/duration.ts";
import { fieldOf } from "../../../util/collections.ts";
import { code, plural } from "../../../util/words.ts";
import type { Backlog } from "./pending.ts";
import { isLive, type Pipeline } from "./pipelines.ts";
import { liveVersion } from "./proof.ts";
import type { Canary, Server } from "./server.ts";
import type { CanarySettings, Settings } from "./settings.ts";

interface Watch {
  pipeline: Pipeline;
  last?: Canary;
  /** When its present step was first seen. */
  since: number;
}

/** The canaries of one node. The server judges them from its own traffic; this starts them and awaits the verdict. */
export class Canaries {
  /** The names whose canaries this run started or ended. */
  readonly #involved = new Set<string>();

  constructor(
    private readonly server: Server,
    private readonly connection: Connection<Settings>,
  ) {}

  /** A new name has nothing to be compared with, and content that the ledger has as live has passed before. */
  candidates({ pending, store, earlier }: Backlog): Pipeline[] {
    const isOnTrial = (pipeline: Pipeline): boolean =>
      pipeline.isNamed &&
      store.byName.has(pipeline.name) &&
      !isLive(pipeline, store) &&
      earlier.get(pipeline.name)?.hash !== pipeline.hash;
    return this.connection.settings.canary ? pending.filter(isOnTrial) : [];
  }

  /**
   * The server sends the rest of the traffic to the newest version, live or not. Where it is not, this gives the live
   * pipeline, which must be compiled again to become the newest.
   */
  async baselineFor({ name }: Pipeline, { store, earlier }: Backlog): Promise<Pipeline | undefined> {
    const [newest] = await this.server.versions(name);
    if (newest?.structuralHash === store.byName.get(name)?.structuralHash) return undefined;
    const live = earlier.get(name);
    if (live && isLive(live, store)) return live;
    throw new Rejected(
      `A canary of ${code(name)} would send most traffic to a version that is not live, and the live one is from no recorded deployment. Reload the live source on the server, or deploy once without \`canary\`.`,
    );
  }

  /** Sees each pipeline through to promotion, side by side. Returns those that the server saw no change in. */
  async run(pipelines: readonly Pipeline[], found: Backlog): Promise<Pipeline[]> {
    const { canary: settings } = this.connection.settings;
    if (!settings) return [...pipelines];
    const unchanged: Pipeline[] = [];
    const watches = new Set<Watch>();
    for (const pipeline of pipelines) {
      if (await this.#start(pipeline, found, settings)) watches.add({ pipeline, since: this.connection.now() });
      else unchanged.push(pipeline);
    }
    while (watches.size > 0) {
      for (const watch of watches) if (await this.#isPromoted(watch, settings)) watches.delete(watch);
      if (watches.size > 0) await this.connection.sleep(this.connection.deploy.interval);
    }
    return unchanged;
  }

  /** A reload does not end a canary, which would go on routing traffic and take the name as it completes. */
  async end(name: string): Promise<void> {
    this.#involved.add(name);
    await this.server.steerCanary(name, "rollback");
  }

  /** A canary that was rolled back stays marked as the active version. This moves the mark to the one that runs. */
  async markLiveVersions(): Promise<void> {
    if (this.#involved.size === 0) return;
    const { byName } = await this.server.store();
    for (const name of this.#involved) {
      const live = liveVersion(await this.server.versions(name), byName.get(name)?.structuralHash);
      if (live && !live.active) await this.server.activate(name, live.version);
    }
  }

  async #start(pipeline: Pipeline, found: Backlog, settings: CanarySettings): Promise<boolean> {
    const { name, source, hash } = pipeline;
    const { store, canaries } = found;
    this.#involved.add(name);
    const running = canaries.get(name);
    const isAgainstLive = running?.oldVersion.structuralHash === store.byName.get(name)?.structuralHash;
    // A lost reply, or an interrupted run, left this very canary running.
    if (running && isAgainstLive && store.sourceOf(running.newVersion) === hash) return true;
    if (running) await this.end(name);
    const baseline = await this.baselineFor(pipeline, found);
    if (baseline) (await this.server.compile(baseline.source, name)).orThrow();
    const { json } = (await this.server.reload(name, { source, canary: requestOf(settings) })).orThrow();
    if (fieldOf(json, "changed") === false) return false;
    if (!fieldOf(json, "canary"))
      throw new Rejected(`The server started no canary for ${code(name)}. Remove \`canary\`.`);
    return true;
  }

  async #isPromoted(watch: Watch, settings: CanarySettings): Promise<boolean> {
    const { connection } = this;
    const { name } = watch.pipeline;
    const canary = await this.server.canary(name);
    if (!canary) {
      await this.#requireLive(watch);
      return true;
    }
    if (canary.currentStep !== watch.last?.currentStep) {
      watch.since = connection.now();
      connection.progress(`the canary of ${name} gets ${percent(canary)} of requests for ${settings.window} or more`);
    }
    watch.last = canary;
    if (connection.now() - watch.since < millisecondsOf(settings.window) + connection.deploy.timeout) return false;

    if (settings["when-idle"] === "roll-back" || !isHealthy(canary, settings)) {
      throw new Rejected(`The canary of ${code(name)} got too few requests for a verdict. ${recordOf(canary)}`);
    }
    connection.note(
      `The canary of ${code(name)} was promoted with too few requests for a verdict, as \`when-idle\` allows.`,
    );
    await this.server.steerCanary(name, "promote");
    return false;
  }

  async #requireLive({ pipeline, last }: Watch): Promise<void> {
    if (isLive(pipeline, await this.server.store())) return;
    // The server forgets a completed canary a moment before it moves the name.
    await this.connection.sleep(this.connection.deploy.interval);
    if (isLive(pipeline, await this.server.store())) return;
    throw new Rejected(`The canary of ${code(pipeline.name)} was rolled back.${last ? ` ${recordOf(last)}` : ""}`);
  }
}

function requestOf(settings: CanarySettings): object {
  const latency = settings["latency-threshold"];
  return {
    initialWeight: settings["initial-weight"],
    // The server starts at the first step with the initial weight, and so never uses that step's own.
    promotionSteps: [settings["initial-weight"], ...settings.steps],
    // Its parser takes one whole number and one unit, and silently ignores anything else.
    observationWindow: `${Math.ceil(millisecondsOf(settings.window))}ms`,
    errorThreshold: settings["error-threshold"],
    latencyThresholdMs: latency && Math.ceil(millisecondsOf(latency)),
    minRequests: settings["min-requests"],
    autoPromote: true,
  };
}

function isHealthy({ metrics }: Canary, settings: CanarySettings): boolean {
  const { requests = 0, failures = 0, p99LatencyMs = 0 } = metrics?.newVersion ?? {};
  const latency = settings["latency-threshold"];
  return failures <= requests * settings["error-threshold"] && (!latency || p99LatencyMs <= millisecondsOf(latency));
}

function percent({ currentWeight }: Canary): string {
  return `${Number((currentWeight * 100).toFixed(2))}%`;
}

function recordOf(canary: Canary): string {
  const { requests = 0, failures = 0 } = canary.metrics?.newVersion ?? {};
  return `When last seen, at ${percent(canary)} of traffic, ${failures} of its ${plural(requests, "request")} had failed.`;
}
