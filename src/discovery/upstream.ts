import type { Component, FileModel } from "../model/component.ts";
import { fileOf, type Reading } from "../model/reading.ts";
import type { Pipelines } from "./pipelines.ts";
import { ProducerSearch } from "./producers.ts";

/**
 * Reads what produces `path`, and all that this depends on. The readings hold those components alone, and the
 * unreadable files that might have added to them. Undefined when nothing produces the path.
 */
export async function readUpstream(pipelines: Pipelines, path: string): Promise<Reading[] | undefined> {
  const search = new ProducerSearch(pipelines);
  const wanted = new Set([path]);
  const found = new Set<Component>();
  const doubts = new Set<readonly FileModel[]>();
  for (const dep of wanted) {
    const producers = await search.find(dep);
    doubts.add(producers.doubts);
    for (const component of producers.components.filter((producer) => !found.has(producer))) {
      found.add(component);
      for (const need of component.needs ?? []) wanted.add(need.name);
    }
  }
  if (found.size === 0) return undefined;
  const files = new Set([...Array.from(found, fileOf), ...[...doubts].flat().map(({ source }) => source.file)]);
  const models = await Promise.all(
    pipelines.paths.filter((file) => files.has(file)).map((file) => pipelines.read(file)),
  );
  return pipelines.readingsOf(
    models.map((model) => ({ ...model, components: model.components.filter((component) => found.has(component)) })),
  );
}
