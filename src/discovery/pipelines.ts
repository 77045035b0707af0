import type { FileModel } from "../model/component.ts";
import type { Target } from "../model/config.ts";
import type { Footprint } from "../model/footprint.ts";
import type { Reading } from "../model/reading.ts";
import { isSound } from "../plan/graph/findings.ts";
import { Graph } from "../plan/graph/graph.ts";
import { contextOf, readFiles } from "../plan/read/read-files.ts";
import type { Files } from "../snapshot/files.ts";
import { cached, groupBy } from "../util/collections.ts";
import type { OutputIndex } from "./output-index.ts";

type Owner = Pick<Reading, "target" | "context">;

/** The files of the targets that link by path. Each is read when first asked for, and once. */
export class Pipelines {
  readonly #owners = new Map<string, Owner>();
  readonly #models = new Map<string, Promise<FileModel>>();
  #scan: Promise<Reading[]> | undefined;

  constructor(
    readonly targets: readonly Target[],
    private readonly files: Files,
    readonly index: OutputIndex,
  ) {
    for (const target of targets) {
      const context = contextOf(target, files);
      const owner = { target, context };
      for (const file of context.paths) if (!this.#owners.has(file)) this.#owners.set(file, owner);
    }
  }

  get paths(): string[] {
    return [...this.#owners.keys()];
  }

  get footprints(): readonly Footprint[] {
    return this.targets[0]?.footprints ?? [];
  }

  has(file: string): boolean {
    return this.#owners.has(file);
  }

  read(file: string): Promise<FileModel> {
    const { target, context } = this.#ownerOf(file);
    return cached(this.#models, file, async () => (await readFiles(target, context, [file])).models[0] as FileModel);
  }

  /** Reads every file, and refreshes the index unless the project has errors. */
  scan(): Promise<Reading[]> {
    this.#scan ??= this.#readAll();
    return this.#scan;
  }

  /** Some of the models, by their targets. */
  readingsOf(models: readonly FileModel[]): Reading[] {
    const byOwner = groupBy(models, ({ source }) => this.#ownerOf(source.file));
    return Array.from(byOwner, ([owner, own]) => ({ ...owner, models: own }));
  }

  async #readAll(): Promise<Reading[]> {
    const models = await Promise.all(this.paths.map((file) => this.read(file)));
    const readings = this.readingsOf(models);
    const graph = new Graph(readings, this.files);
    if (models.length > 0 && isSound(models, graph)) {
      const produced = new Set(graph.edges.map(({ need }) => need.name));
      const needed = [...graph.vertices.keys()].flatMap(({ needs = [] }) => needs.map(({ name }) => name));
      await this.index.write(
        models,
        needed.filter((path) => !produced.has(path)),
      );
    }
    return readings;
  }

  #ownerOf(file: string): Owner {
    return this.#owners.get(file) as Owner;
  }
}
