// Constellation's routes, and nothing of when to call them.

import type { Answer, Http } from "../../../model/http.ts";
import { Rejected } from "../../../model/runtime-errors.ts";
import { fieldOf, unique } from "../../../util/collections.ts";
import { code } from "../../../util/words.ts";

/** A compiled pipeline. Only its `syntacticHash`, the SHA-256 of its source, is the same from one compile to the next. */
export interface Image {
  structuralHash: string;
  syntacticHash: string;
  aliases: string[];
}

export interface Version {
  version: number;
  structuralHash: string;
  createdAt?: string;
  active: boolean;
}

export interface Canary {
  oldVersion: { structuralHash: string };
  newVersion: { structuralHash: string };
  status: string;
  currentStep: number;
  currentWeight: number;
  metrics?: { newVersion?: { requests: number; failures: number; p99LatencyMs: number } };
}

/** The images at one moment. The one that a name points at is what runs, whatever the versions say. */
export class Store {
  readonly byName: ReadonlyMap<string, Image>;
  readonly byHash: ReadonlyMap<string, Image>;
  readonly bySource: ReadonlyMap<string, Image>;

  constructor(images: readonly Image[]) {
    this.byName = new Map(images.flatMap((image) => image.aliases.map((name) => [name, image] as const)));
    this.byHash = new Map(images.map((image) => [image.structuralHash, image]));
    this.bySource = new Map(images.map((image) => [image.syntacticHash, image]));
  }

  /** The hash of the source behind a version, or behind one side of a canary. */
  sourceOf(version: { structuralHash: string }): string | undefined {
    return this.byHash.get(version.structuralHash)?.syntacticHash;
  }
}

export class Server {
  constructor(private readonly http: Http) {}

  async store(): Promise<Store> {
    const isImage = (item: unknown): item is Image =>
      has(item, "structuralHash", "syntacticHash") && Array.isArray(fieldOf(item, "aliases"));
    return new Store(listIn(await this.http.get("/pipelines"), "pipelines", isImage));
  }

  /** A namespace's reply includes the deeper ones, which spares a server that limits its rate. */
  async listings(): Promise<string[] | undefined> {
    const modules = await this.http.get("/modules");
    if (modules.status === 404) return undefined;
    listIn(modules, "modules", (item): item is object => has(item, "name"));
    const namespaces = await this.http.get("/namespaces");
    if (namespaces.status === 404) return [modules.text];
    const names = listIn(namespaces, "namespaces", (item): item is string => typeof item === "string");
    const texts = [modules.text, namespaces.text];
    for (const outermost of unique(names.map((name) => name.split(".")[0] as string))) {
      const functions = await this.http.get(`/namespaces/${encodeURIComponent(outermost)}`);
      // A provider of modules may have left since.
      if (functions.status !== 404) texts.push(functions.orThrow().text);
    }
    return texts;
  }

  /** What a run of this pipeline waits for. */
  async inputs(name: string): Promise<string[]> {
    const answer = await this.http.get(routeOf(name, ""));
    return isAbsent(answer) ? [] : Object.keys(fieldOf(answer.orThrow().json, "inputSchema") ?? {});
  }

  /** Newest first. Empty for an unknown name, and after a restart. */
  async versions(name: string): Promise<Version[]> {
    const answer = await this.http.get(routeOf(name, "/versions"));
    if (isAbsent(answer)) return [];
    const isVersion = (item: unknown): item is Version => has(item, "version", "structuralHash");
    return listIn(answer, "versions", isVersion).sort((a, b) => b.version - a.version);
  }

  /** One that is running. The server forgets a canary as it ends, whichever way. */
  async canary(name: string): Promise<Canary | undefined> {
    const answer = await this.http.get(routeOf(name, "/canary"));
    if (isAbsent(answer)) return undefined;
    const { json } = answer.orThrow();
    if (!isCanary(json)) throw strange(answer);
    return json.status === "complete" || json.status === "rolled_back" ? undefined : json;
  }

  async steerCanary(name: string, action: "promote" | "rollback"): Promise<void> {
    const answer = await this.http.post(routeOf(name, `/canary/${action}`));
    if (!isAbsent(answer)) answer.orThrow();
  }

  /** With a name the pipeline goes live, even where a reload would see no change. */
  compile(source: string, name?: string): Promise<Answer> {
    return this.http.post("/compile", { json: { source, name } });
  }

  /** With no source the server reads the file that it loaded at start-up. */
  reload(name: string, request: { source?: string; canary?: object }): Promise<Answer> {
    return this.http.post(routeOf(name, "/reload"), { json: request });
  }

  /** False when the server has lost the version. The route without a number steps back again on each retry. */
  async activate(name: string, version: number): Promise<boolean> {
    const answer = await this.http.post(routeOf(name, `/rollback/${version}`));
    if (isAbsent(answer)) return false;
    answer.orThrow();
    return true;
  }

  /** It needs an Admin key. */
  point(name: string, structuralHash: string): Promise<Answer> {
    return this.http.request("PUT", routeOf(name, "/alias"), { json: { structuralHash } });
  }

  delete(structuralHash: string): Promise<Answer> {
    return this.http.request("DELETE", `/pipelines/sha256:${encodeURIComponent(structuralHash)}`);
  }
}

/** The name of the error in a refusal. */
export function errorIn(answer: Answer): unknown {
  return answer.status === 400 ? fieldOf(answer.json, "error") : undefined;
}

function routeOf(name: string, rest: string): string {
  return `/pipelines/${encodeURIComponent(name)}${rest}`;
}

/** A server that is wired by hand may keep no versions, or run no canaries. */
function isAbsent(answer: Answer): boolean {
  return answer.status === 404 || errorIn(answer) === "VersioningNotEnabled" || errorIn(answer) === "CanaryNotEnabled";
}

function has(value: unknown, ...keys: string[]): boolean {
  return keys.every((key) => (fieldOf(value, key) ?? undefined) !== undefined);
}

function isCanary(value: unknown): value is Canary {
  return has(value, "oldVersion", "newVersion", "status");
}

function listIn<Item>(answer: Answer, key: string, isItem: (item: unknown) => item is Item): Item[] {
  const items = fieldOf(answer.orThrow().json, key);
  if (!Array.isArray(items) || !items.every(isItem)) throw strange(answer);
  return items;
}

function strange(answer: Answer): Rejected {
  return new Rejected(`${answer} Constellation does not answer so. Check ${code("urls")}.`);
}
