import type { Component, FileModel } from "../model/component.ts";
import { pointerFormatOf, pointersTo } from "../model/footprint.ts";
import { OutputMap } from "../plan/graph/outputs.ts";
import { cached, groupBy } from "../util/collections.ts";
import { foldersAbove } from "../util/paths.ts";
import type { IndexState } from "./output-index.ts";
import type { Pipelines } from "./pipelines.ts";

export interface Producers {
  components: Component[];
  /** Files that could not be read, and may hold a producer. */
  doubts: readonly FileModel[];
}

/** Some files' outputs. */
class Outputs {
  readonly outputs: OutputMap<Component>;
  readonly #unreadable: FileModel[];

  constructor(models: readonly FileModel[]) {
    const components = models.flatMap((model) => model.components);
    this.outputs = new OutputMap(components, (component) => component.provides ?? []);
    this.#unreadable = models.filter((model) => !model.readable);
  }

  producersOf(path: string): Producers {
    return { components: this.outputs.producersOf(path), doubts: this.outputs.covers(path) ? [] : this.#unreadable };
  }
}

/** Finds what produces a path in three tiers, cheapest first. The index gives the scan's answer or none. */
export class ProducerSearch {
  readonly #byFolder: Map<string, string[]>;
  readonly #outputsByFile = new Map<string, Promise<Outputs>>();
  #indexed: Promise<(IndexState & { changed: Outputs }) | undefined> | undefined;
  #everything: Outputs | undefined;

  constructor(private readonly pipelines: Pipelines) {
    const definitions = pipelines.paths.filter((file) => !pointerFormatOf(file, pipelines.footprints));
    this.#byFolder = groupBy(definitions, (file) => file.slice(0, Math.max(file.lastIndexOf("/"), 0)));
  }

  async find(path: string): Promise<Producers> {
    return (await this.#walkUp(path)) ?? (await this.#askIndex(path)) ?? (await this.#scan(path));
  }

  async #walkUp(path: string): Promise<Producers | undefined> {
    const pointers = pointersTo(path, this.pipelines.footprints).filter((file) => this.pipelines.has(file));
    const above = [...foldersAbove(path), ""].flatMap((folder) => this.#byFolder.get(folder) ?? []);
    for (const file of [...pointers, ...above]) {
      const candidate = await this.#outputsOf(file);
      if (candidate.outputs.covers(path)) return candidate.producersOf(path);
    }
    return undefined;
  }

  async #askIndex(path: string): Promise<Producers | undefined> {
    if (this.#everything) return undefined;
    this.#indexed ??= this.#readIndex();
    const indexed = await this.#indexed;
    if (!indexed) return undefined;
    const newer = indexed.changed.producersOf(path);
    if (indexed.sources.has(path)) return newer;
    const hint = this.pipelines.index.hintFor(path);
    if (hint === undefined || !this.pipelines.has(hint) || !indexed.unchanged.has(hint)) return undefined;
    const { outputs } = await this.#outputsOf(hint);
    return outputs.covers(path)
      ? { components: [...outputs.producersOf(path), ...newer.components], doubts: [] }
      : undefined;
  }

  async #scan(path: string): Promise<Producers> {
    this.#everything ??= new Outputs((await this.pipelines.scan()).flatMap((reading) => reading.models));
    return this.#everything.producersOf(path);
  }

  /** What the index knows, and the outputs of the files that it does not. */
  async #readIndex(): Promise<(IndexState & { changed: Outputs }) | undefined> {
    const state = await this.pipelines.index.read();
    if (!state) return undefined;
    const changed = this.pipelines.paths.filter((file) => !state.unchanged.has(file));
    return { ...state, changed: new Outputs(await Promise.all(changed.map((file) => this.pipelines.read(file)))) };
  }

  #outputsOf(file: string): Promise<Outputs> {
    return cached(this.#outputsByFile, file, async () => new Outputs([await this.pipelines.read(file)]));
  }
}
