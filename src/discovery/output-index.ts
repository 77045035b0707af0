// The index has one entry for each output, which names the file that produced it, and one manifest. An entry is only a
// hint. The manifest says which files are as they were when indexed, so that what the others hold now is not missed.

import type { FileModel } from "../model/component.ts";
import type { Target } from "../model/config.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import { unique } from "../util/collections.ts";
import { sha256 } from "../util/hash.ts";
import { foldersAbove } from "../util/paths.ts";
import { VERSION } from "../util/version.ts";
import type { Cache } from "./cache-folder.ts";

const MANIFEST = "manifest";
const STAMP_LENGTH = 16;

interface Manifest {
  /** For each pipeline file: the stamp of what went into its model, then the file, then its other inputs. */
  pipelines: [stamp: string, file: string, ...inputs: string[]][];
  /** The deps that nothing produced. */
  sources: string[];
}

/** What the index still knows. It was written for a project in which no two outputs overlapped. */
export interface IndexState {
  unchanged: ReadonlySet<string>;
  /** Deps that no unchanged file produces. */
  sources: ReadonlySet<string>;
}

export class OutputIndex {
  readonly #setup: string;

  constructor(
    private readonly cache: Cache,
    private readonly snapshot: Snapshot,
    targets: readonly Target[],
  ) {
    this.#setup = JSON.stringify([VERSION, targets.map(({ settings }) => settings)]);
  }

  /** The file that last produced `path`, or a folder above it. */
  hintFor(path: string): string | undefined {
    for (const output of [path, ...foldersAbove(path)]) {
      const file = this.cache.read(entryName(output));
      if (file !== undefined) return file;
    }
    return undefined;
  }

  /** Undefined when the manifest is missing, damaged, or was written for other targets or by another version. */
  async read(): Promise<IndexState | undefined> {
    const [seal, body = ""] = this.cache.read(MANIFEST)?.split("\n") ?? [];
    if (seal !== this.#sealOf(body)) return undefined;
    const { pipelines, sources }: Manifest = JSON.parse(body);
    const unchanged = new Set<string>();
    for (const pipeline of pipelines) {
      const paths = pipeline.slice(1);
      if (pipeline[0] === (this.#knownStampOf(paths) ?? (await this.#stampOf(paths)))) unchanged.add(pipeline[1]);
    }
    return { unchanged, sources: new Set(sources) };
  }

  async write(models: readonly FileModel[], sources: readonly string[]): Promise<void> {
    const entries = new Map<string, string>();
    const manifest: Manifest = { pipelines: [], sources: unique(sources) };
    for (const { source, inputs = [], components } of models) {
      for (const output of components.flatMap(({ provides = [] }) => provides))
        entries.set(entryName(output), source.file);
      // What is guessed of an incomplete stage may come from files that do not exist yet, so it is read every time.
      if (components.some(({ incomplete }) => incomplete)) continue;
      manifest.pipelines.push([await this.#stampOf([source.file, ...inputs]), source.file, ...inputs]);
    }
    const body = JSON.stringify(manifest);
    this.cache.replace(entries.set(MANIFEST, `${this.#sealOf(body)}\n${body}`));
  }

  #sealOf(body: string): string {
    return sha256(this.#setup + body);
  }

  async #stampOf(paths: readonly string[]): Promise<string> {
    const digests = await Promise.all(paths.map((path) => this.snapshot.digest(path)));
    return digests.map((digest) => digest?.slice(0, STAMP_LENGTH) ?? "-").join("");
  }

  /** The same stamp, when git has every id already. A lookup compares them all, and promises would be most of its cost. */
  #knownStampOf(paths: readonly string[]): string | undefined {
    let stamp = "";
    for (const path of paths) {
      const entry = this.snapshot.entries.get(path);
      if (entry && entry.id === undefined) return undefined;
      stamp += entry?.id?.slice(0, STAMP_LENGTH) ?? "-";
    }
    return stamp;
  }
}

/** A hash, so that no output's path can lead out of the folder, be too long, or clash with another in letter case. */
function entryName(output: string): string {
  return sha256(output).slice(0, 32);
}
