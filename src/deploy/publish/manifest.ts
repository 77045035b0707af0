// Whose each file of a publish folder is, and the copies of what pipegate overwrote. It lies outside that folder, where
// no runtime loads it. Users keep these for years: a later format must still read every earlier one.

import path from "node:path";
import { STATE_FOLDER } from "../../snapshot/state-folder.ts";
import { UsageError } from "../../util/errors.ts";
import { sha256 } from "../../util/hash.ts";
import { code } from "../../util/words.ts";
import type { DeployContext } from "../context.ts";
import type { Disk, DiskFile } from "../io/disk.ts";

const FORMAT = 1;

export type Attributes = Pick<DiskFile, "mode" | "uid" | "gid">;

/** An entry with no `owner` says that what lies there, if anything, is not pipegate's. */
export interface Entry {
  owner?: string;
  /** The owner has yet to write it, so what lies there is another target's. */
  isHandedOver?: boolean;
  predecessor?: Predecessor;
  /** Those of a file that was removed, for when it returns. */
  attributes?: Attributes;
}

/** The foreign file that a target took over. */
export interface Predecessor extends Attributes {
  /** From the store. Absent for a link that led nowhere. */
  copy?: string;
  link?: string;
  target: string;
  time: number;
  /** The digest of what that target had live then. */
  before?: string;
}

export interface Manifest {
  /** By published path. */
  files: Map<string, Entry>;
  /** Those that pipegate made, and so may remove. */
  folders: Set<string>;
}

export class Store {
  readonly #name: string;
  readonly #places: string[];
  readonly #disk: Disk;

  /** A job's checkout does not last, so there the store lies beside the folder, or failing that in the user's home. */
  constructor(folder: string, { home, keepsHome, env, host }: DeployContext) {
    const state = env.XDG_STATE_HOME ?? (env.HOME && path.join(env.HOME, ".local", "state"));
    const beside = path.join(path.dirname(folder), `.${path.basename(folder)}${STATE_FOLDER}`);
    this.#places = keepsHome
      ? [path.join(home, STATE_FOLDER)]
      : [beside, ...(state ? [path.join(state, "pipegate")] : [])];
    this.#name = path.join("published", `${sha256(folder).slice(0, 16)}.json`);
    this.#disk = host.disk;
  }

  /** Where it is, or will be if it can. */
  get path(): string {
    return (
      this.#places.find((place) => this.#disk.isFolder(path.join(place, "published"))) ?? (this.#places[0] as string)
    );
  }

  read(): Manifest {
    const file = path.join(this.path, this.#name);
    const bytes = this.#disk.read(file)?.bytes;
    if (!bytes) return { files: new Map(), folders: new Set() };
    const stored = parseJson(bytes.toString());
    if (stored?.formatVersion === FORMAT && Array.isArray(stored.files) && Array.isArray(stored.folders)) {
      return { files: new Map(stored.files), folders: new Set(stored.folders) };
    }
    throw new UsageError(
      `${code(file)} says whose each published file is, and is damaged or of a later format. Mend it, or upgrade pipegate.`,
    );
  }

  /** Reads afresh, as another target may have published to the folder meanwhile. */
  update(change: (manifest: Manifest) => void): void {
    const manifest = this.read();
    const before = textOf(manifest);
    change(manifest);
    if (textOf(manifest) !== before)
      this.#disk.write(path.join(this.open(), this.#name), { bytes: Buffer.from(textOf(manifest)) });
  }

  save(copy: string, bytes: Buffer): void {
    const file = path.join(this.open(), copy);
    this.#disk.makeFolder(path.dirname(file), 0o700);
    this.#disk.write(file, { bytes, mode: 0o600 }, { inPlace: true });
  }

  /** Undefined when its copy is gone. */
  load({ copy, link, mode, uid, gid }: Predecessor): DiskFile | undefined {
    const bytes = copy === undefined ? undefined : this.#disk.read(path.join(this.path, copy))?.bytes;
    return copy === undefined || bytes ? { bytes, link, mode, uid, gid } : undefined;
  }

  /** Makes the store if there is none, and returns its path. */
  open(): string {
    if (this.#disk.isFolder(path.join(this.path, "published"))) return this.path;
    let failure: unknown;
    for (const place of this.#places) {
      try {
        this.#disk.makeFolder(path.join(place, "published"));
        this.#disk.write(path.join(place, ".gitignore"), { bytes: Buffer.from("*\n") }, { inPlace: true });
        return place;
      } catch (error) {
        failure ??= error;
      }
    }
    throw failure;
  }
}

function textOf({ files, folders }: Manifest): string {
  return JSON.stringify({ formatVersion: FORMAT, files: [...files], folders: [...folders] });
}

function parseJson(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
