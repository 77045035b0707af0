import path from "node:path";
import { unique } from "../../util/collections.ts";
import { folderOf, foldersAbove } from "../../util/paths.ts";
import type { DeployContext } from "../context.ts";
import type { Disk, DiskFile } from "../io/disk.ts";
import { DRAFT } from "../io/disk.ts";
import type { FileStep } from "../rules/ownership.ts";
import type { Manifest } from "./manifest.ts";
import { Store } from "./manifest.ts";

/** The folder of `publish.directory`. It carries out the steps that the rules of ownership give. */
export class Folder {
  readonly store: Store;
  readonly #disk: Disk;

  constructor(
    readonly path: string,
    private readonly inPlace: boolean,
    context: DeployContext,
  ) {
    this.store = new Store(path, context);
    this.#disk = context.host.disk;
  }

  read(name: string): DiskFile | undefined {
    return this.#disk.read(this.#pathOf(name));
  }

  /** Notes whose the files are about to be. After a crash, the next run then knows what this one may have written. */
  claim(steps: readonly FileStep[]): void {
    const folders = steps.flatMap(({ name, file }) => (file ? [...foldersAbove(name)] : []));
    this.store.update((manifest) => {
      for (const { name, entry } of steps) if (entry?.owner !== undefined) manifest.files.set(name, entry);
      for (const folder of unique(folders))
        if (!this.#disk.isFolder(this.#pathOf(folder))) manifest.folders.add(folder);
    });
  }

  /** With `again`, a watcher that missed a change gets the write once more, though the file is right. */
  apply(steps: readonly FileStep[], again: boolean): void {
    this.claim(steps);
    const written = steps.flatMap(({ name, file }) => (file ? [{ name, file }] : []));
    const removed = steps.flatMap(({ name, file }) => (file === null ? name : []));
    const [files, folders] = [
      new Set(written.map(({ name }) => name)),
      new Set(written.flatMap(({ name }) => [...foldersAbove(name)])),
    ];
    for (const folder of unique(steps.map(({ name }) => folderOf(name))))
      this.#disk.remove(this.#pathOf(`${folder}/${DRAFT}`));

    // Unless a file gives way to a folder of its name or the reverse, the old ones go last, when nothing names them.
    const isInTheWay = (name: string): boolean => [name, ...foldersAbove(name)].some((above) => files.has(above));
    for (const name of removed.filter((old) => folders.has(old) || isInTheWay(old))) this.#remove(name, isInTheWay);
    for (const { name, file } of written) {
      if (!(again && this.inPlace) && isAlready(this.read(name), file)) continue;
      this.#disk.makeFolder(path.dirname(this.#pathOf(name)));
      this.#disk.write(this.#pathOf(name), file, { inPlace: this.inPlace, scratch: this.store.open() });
    }
    this.store.update((manifest) => {
      for (const name of removed) this.#remove(name, (folder) => manifest.folders.has(folder));
      for (const folder of manifest.folders)
        if (!this.#disk.isFolder(this.#pathOf(folder))) manifest.folders.delete(folder);
      record(manifest, steps);
    });
  }

  /** Takes back the claims of steps that were never applied. */
  abandon(undo: readonly FileStep[]): void {
    this.store.update((manifest) => record(manifest, undo));
  }

  #remove(name: string, mayGo: (folder: string) => boolean): void {
    this.#disk.remove(this.#pathOf(name));
    for (const folder of foldersAbove(name))
      if (!mayGo(folder) || !this.#disk.removeFolder(this.#pathOf(folder))) break;
  }

  #pathOf(name: string): string {
    return path.join(this.path, name);
  }
}

function record({ files }: Manifest, steps: readonly FileStep[]): void {
  for (const { name, entry } of steps) {
    if (entry) files.set(name, entry);
    else files.delete(name);
  }
}

function isAlready(found: DiskFile | undefined, { bytes, link, mode = found?.mode }: DiskFile): boolean {
  return (
    found !== undefined &&
    found.link === link &&
    found.mode === mode &&
    (bytes ? found.bytes?.equals(bytes) === true : !found.bytes)
  );
}
