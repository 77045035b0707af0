// A stand-in for a Constellation server that keeps the real one's quirks. The live tests show that it has them.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { serve } from "../../support/loopback.js";

const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const refusal = (status, error) => [status, { error, message: error, requestId: null }];
const NOT_FOUND = refusal(404, "NotFound");

/** Source that calls `Unknown` does not compile, and source that calls `Failing` fails when it runs. */
export class Engine {
  images = new Map();
  aliases = new Map();
  histories = new Map();
  canaries = new Map();
  /** The path of each name's file, as the loader found it. */
  files = new Map();
  /** Each request that is not a read, as `{ route, body }`. */
  writes = [];
  /** May answer in the server's place. It gets the request, and a function that does what the server would. */
  intercept = () => undefined;
  /** Whether a canary has had enough requests each time that it is looked at. */
  hasTraffic = true;
  #compiles = 0;

  static async start() {
    const engine = new Engine();
    engine.url = await serve(({ method, path, text, headers, socket }) => {
      const request = { route: `${method} ${path}`, body: text ? JSON.parse(text) : {}, headers, socket };
      if (method !== "GET") engine.writes.push(request);
      const handle = () => engine.#handle(request);
      return engine.intercept(request, handle) ?? handle();
    });
    return engine;
  }

  /** The source that runs under a name. */
  live(name) {
    return this.images.get(this.aliases.get(name))?.source;
  }

  /** A named compile, as someone else might send it. */
  install(name, source) {
    const image = this.#compile(source, name);
    this.images.set(image.structuralHash, image);
    if (name) this.#record(name, image, true);
    return image;
  }

  restart({ keepsImages = false } = {}) {
    for (const memory of [this.histories, this.canaries, ...(keepsImages ? [] : [this.images, this.aliases])]) {
      memory.clear();
    }
    for (const image of this.images.values()) image.lostLiteral = /\b\d/.test(image.source);
    for (const [name, file] of this.files) this.install(name, fs.readFileSync(file, "utf8"));
  }

  reload(name, { source, canary }) {
    const text = source ?? (this.files.has(name) ? fs.readFileSync(this.files.get(name), "utf8") : undefined);
    if (text === undefined) return refusal(400, "NoSource");
    if (text.includes("Unknown")) return refusal(400, "CompilationError");
    const image = this.#compile(text, name);
    const reply = { success: true, name, newHash: image.structuralHash, canary: null };
    if (image.structuralHash === this.aliases.get(name)) return [200, { ...reply, changed: false }];
    this.images.set(image.structuralHash, image);
    const [newVersion, oldVersion] = this.#record(name, image, !canary);
    if (!canary) return [200, { ...reply, changed: true }];
    if (!oldVersion || this.canaries.has(name)) return refusal(409, "CanaryConflict");
    const metrics = { newVersion: { requests: 0, failures: 0, p99LatencyMs: 0 } };
    const state = { oldVersion, newVersion, status: "observing", currentStep: 0, metrics };
    this.canaries.set(name, { ...state, currentWeight: canary.initialWeight, steps: canary.promotionSteps });
    return [200, { ...reply, changed: true, canary: this.canaries.get(name) }];
  }

  /** Comments and options do not count towards the structural hash, and a literal makes it random. */
  #compile(source, name = "unnamed") {
    const structure = source.replace(/#.*| with .*/g, "").replace(/\s+/g, " ");
    const chance = /\b\d/.test(structure) ? this.#compiles++ : "";
    return { structuralHash: sha256(name + structure + chance), syntacticHash: sha256(source), source };
  }

  /** Returns the versions, newest first. */
  #record(name, { structuralHash }, goesLive) {
    const earlier = this.histories.get(name)?.versions ?? [];
    const version = earlier.length + 1;
    const versions = [{ version, structuralHash, createdAt: new Date().toISOString() }, ...earlier];
    this.histories.set(name, { versions, active: version });
    if (goesLive) this.aliases.set(name, structuralHash);
    return versions;
  }

  #handle({ route, body }) {
    if (route === "GET /pipelines") {
      const pipelines = Array.from(this.images.values(), ({ source, ...image }) => ({
        ...image,
        aliases: [...this.aliases.keys()].filter((name) => this.aliases.get(name) === image.structuralHash),
      }));
      return [200, { pipelines }];
    }
    if (route === "POST /compile") {
      if (body.source.includes("Unknown")) return [400, { success: false, errors: ["Undefined function: Unknown"] }];
      const { source, ...hashes } = this.install(body.name, body.source);
      return [200, { success: true, ...hashes, errors: [] }];
    }
    const [, method, segment = "", rest] = /^(\w+) \/pipelines\/([^/]+)(.*)$/.exec(route) ?? [];
    return this.#handleNamed(decodeURIComponent(segment), `${method} ${rest}`, body) ?? [404, "Not found"];
  }

  #handleNamed(name, route, body) {
    const [history, canary] = [this.histories.get(name), this.canaries.get(name)];
    if (route === "POST /reload") return this.reload(name, body);
    if (route === "GET ") {
      const image = this.images.get(this.aliases.get(name));
      return image ? [200, { inputSchema: { x: "CInt", ...(image.lostLiteral && { literal_0: "CInt" }) } }] : NOT_FOUND;
    }
    if (route === "PUT /alias") return this.aliases.set(name, body.structuralHash) && [200, { name }];
    if (route === "DELETE ") {
      const hash = name.replace("sha256:", "");
      if ([...this.aliases.values()].includes(hash)) return refusal(409, "AliasConflict");
      return this.images.delete(hash) ? [200, { deleted: true }] : NOT_FOUND;
    }
    if (route === "GET /versions") {
      const versions = history?.versions.map((each) => ({ ...each, active: each.version === history.active }));
      return history ? [200, { name, versions, activeVersion: history.active }] : NOT_FOUND;
    }
    if (route.startsWith("POST /rollback/")) {
      const wanted = history?.versions.find(({ version }) => route.endsWith(`/${version}`));
      if (!this.images.has(wanted?.structuralHash)) return NOT_FOUND;
      history.active = wanted.version;
      this.aliases.set(name, wanted.structuralHash);
      return [200, { success: true, activeVersion: wanted.version }];
    }
    if (!route.includes("/canary")) return undefined;
    if (!canary) return NOT_FOUND;
    const seen = structuredClone(canary);
    const judges = route === "GET /canary" && this.hasTraffic;
    const fails = judges && this.images.get(canary.newVersion.structuralHash).source.includes("Failing");
    if (fails) seen.metrics.newVersion = { requests: 10, failures: 7, p99LatencyMs: 1 };
    if (fails || route === "POST /canary/rollback") this.canaries.delete(name);
    else if (judges || route === "POST /canary/promote") this.#advance(name, canary);
    return [200, seen];
  }

  #advance(name, canary) {
    canary.currentWeight = canary.steps[++canary.currentStep];
    if (canary.currentStep < canary.steps.length) return;
    this.canaries.delete(name);
    this.aliases.set(name, canary.newVersion.structuralHash);
  }
}
