import { append, unique } from "../../util/collections.ts";
import { foldersAbove, startingWith } from "../../util/paths.ts";

export interface Output<Owner> {
  path: string;
  owner: Owner;
}

/** Finds the owners of output paths in time that does not grow with their number. */
export class OutputMap<Owner> {
  readonly #owners = new Map<string, Owner[]>();
  readonly #sorted: string[];

  constructor(owners: readonly Owner[], outputsOf: (owner: Owner) => readonly string[]) {
    for (const owner of owners) for (const path of outputsOf(owner)) append(this.#owners, path, owner);
    this.#sorted = [...this.#owners.keys()].sort();
  }

  /** The owners of outputs that equal `path`, contain it or lie inside it. */
  producersOf(path: string): Owner[] {
    const inside = path === "." ? this.#sorted : startingWith(this.#sorted, `${path}/`);
    return unique([path, ...foldersAbove(path), ...inside].flatMap((output) => this.#owners.get(output) ?? []));
  }

  /** True when an output equals `path` or contains it. Unless outputs clash, it is then the path's only producer. */
  covers(path: string): boolean {
    return [path, ...foldersAbove(path)].some((output) => this.#owners.has(output));
  }

  /** Each output that repeats another or lies inside one, with that other. */
  *clashes(): Generator<[Output<Owner>, Output<Owner>]> {
    for (const [path, [first, ...repeats]] of this.#owners) {
      const owner = first as Owner;
      for (const repeat of repeats)
        yield [
          { path, owner: repeat },
          { path, owner },
        ];
      const outer = [...foldersAbove(path)].find((folder) => this.#owners.has(folder));
      if (outer)
        yield [
          { path, owner },
          { path: outer, owner: this.#owners.get(outer)?.[0] as Owner },
        ];
    }
  }
}
