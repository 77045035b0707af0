import type { Context } from "../../../model/kind.ts";
import { componentsOf, fileOf } from "../../../model/reading.ts";
import { bytesOf, publishedPath, type Release } from "../../../model/release.ts";
import { sha256 } from "../../../util/hash.ts";
import type { Checked } from "../review/check/declarations.ts";
import { aliasOf, type Settings } from "../review/names.ts";
import type { Image, Store } from "./server.ts";

export interface Pipeline {
  name: string;
  /** False under `hash-only`, where the name means nothing to the server. */
  isNamed: boolean;
  /** As it is published. */
  file: string;
  source: string;
  /** Of the source. */
  hash: string;
  inputs: Checked["inputs"];
}

/** No route tells how the loader is set up. */
export const NESTED =
  "A restart loses a pipeline in a subfolder unless the loader is `recursive` (`CONSTELLATION_PIPELINE_RECURSIVE=true`).";

export function pipelinesOf(release: Release | undefined): Map<string, Pipeline> {
  if (!release) return new Map();
  const { reading } = release;
  return new Map(
    componentsOf(reading).map((component) => {
      const [name, file] = [component.name, fileOf(component)];
      const bytes = bytesOf(release, file) ?? "";
      const isNamed = aliasOf(file, reading.context as Context<Settings>) !== undefined;
      const { inputs } = component.detail as Pick<Checked, "inputs">;
      return [
        name,
        { name, isNamed, file: publishedPath(release, file), source: bytes.toString(), hash: sha256(bytes), inputs },
      ];
    }),
  );
}

/** What callers get when they ask for this pipeline. */
export function imageOf({ name, isNamed, hash }: Pipeline, store: Store): Image | undefined {
  return isNamed ? store.byName.get(name) : store.bySource.get(hash);
}

export function isLive(pipeline: Pipeline, store: Store): boolean {
  return imageOf(pipeline, store)?.syntacticHash === pipeline.hash;
}
