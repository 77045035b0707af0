import { isPointer, pointersTo } from "../model/footprint.ts";
import type { Component, FileModel } from "../model/kind.ts";
import { OutputMap } from "../plan/graph/outputs.ts";
import { cached, groupBy } from "../util/collections.ts";
import { foldersAbove } from "../util/paths.ts";
import type { Recollection } from "./output-index.ts";
import type { Pipelines } from "./pipelines.ts";

export interface Producers {
  components: Component[];
  /** Files that could not be read, and may hold a producer. */
  doubts: readonly FileModel[];
}

/** Some files' outputs. */
class Shelf {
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
  readonly #shelves = new Map<string, Promise<Shelf>>();
  #recalled: Promise<(Recollection & { shelf: Shelf }) | undefined> | undefined;
  #everything: Shelf | undefined;

  constructor(private readonly pipelines: Pipelines) {
    const definitions = pipelines.paths.filter((file) => !isPointer(file));
    this.#byFolder = groupBy(definitions, (file) => file.slice(0, Math.max(file.lastIndexOf("/"), 0)));
  }

  async find(path: string): Promise<Producers> {
    return (await this.#walkUp(path)) ?? (await this.#askIndex(path)) ?? (await this.#scan(path));
  }

  async #walkUp(path: string): Promise<Producers | undefined> {
    const pointers = pointersTo(path).filter((file) => this.pipelines.has(file));
    const above = [...foldersAbove(path), ""].flatMap((folder) => this.#byFolder.get(folder) ?? []);
    for (const file of [...pointers, ...above]) {
      const shelf = await this.#shelfOf(file);
      if (shelf.outputs.covers(path)) return shelf.producersOf(path);
    }
    return undefined;
  }

  async #askIndex(path: string): Promise<Producers | undefined> {
    if (this.#everything) return undefined;
    this.#recalled ??= this.#recall();
    const recalled = await this.#recalled;
    if (!recalled) return undefined;
    const newer = recalled.shelf.producersOf(path);
    if (recalled.sources.has(path)) return newer;
    const hint = this.pipelines.index.hintFor(path);
    if (hint === undefined || !this.pipelines.has(hint) || !recalled.unchanged.has(hint)) return undefined;
    const { outputs } = await this.#shelfOf(hint);
    return outputs.covers(path)
      ? { components: [...outputs.producersOf(path), ...newer.components], doubts: [] }
      : undefined;
  }

  async #scan(path: string): Promise<Producers> {
    this.#everything ??= new Shelf((await this.pipelines.scan()).flatMap((reading) => reading.models));
    return this.#everything.producersOf(path);
  }

  /** What the index knows, and the outputs of the files that it does not. */
  async #recall(): Promise<(Recollection & { shelf: Shelf }) | undefined> {
    const recollection = await this.pipelines.index.recall();
    if (!recollection) return undefined;
    const changed = this.pipelines.paths.filter((file) => !recollection.unchanged.has(file));
    return { ...recollection, shelf: new Shelf(await Promise.all(changed.map((file) => this.pipelines.read(file)))) };
  }

  #shelfOf(file: string): Promise<Shelf> {
    return cached(this.#shelves, file, async () => new Shelf([await this.pipelines.read(file)]));
  }
}
