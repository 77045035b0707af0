import { posix } from "node:path";
import type { Files } from "../../snapshot/files.ts";
import { formatOf } from "../../syntax/dialect.ts";
import { child, type Node, textOf } from "../../syntax/node.ts";
import { unique } from "../../util/collections.ts";
import { folderOf, isWithin } from "../../util/paths.ts";

/** A large repository has too many files to open them all for each plan. */
const MOST_CANDIDATES = 2000;

export function idOf(root: Node | undefined): string | undefined {
  return textOf(child(root, "$id") ?? child(root, "id"));
}

/** Finds a committed schema by its `$id`. It opens files only when asked, and the likeliest first. */
export class SchemaIndex {
  readonly #ids = new Map<string, string | undefined>();
  #candidates: string[] | undefined;

  constructor(
    private readonly files: Files,
    private readonly entry: string,
  ) {}

  /** Those with `schema` in their path, then those below the first schema's folder, then any other. */
  get candidates(): readonly string[] {
    if (!this.#candidates) {
      const all = this.files.paths.filter((path) => formatOf(path) && formatOf(path) !== "toml");
      const near = all.filter((path) => isWithin(folderOf(this.entry), path));
      const called = all.filter((path) => /schema/i.test(path));
      this.#candidates = unique([...called, ...near, ...all]).slice(0, MOST_CANDIDATES);
    }
    return this.#candidates;
  }

  async find(address: string): Promise<string | undefined> {
    const stem = (path: string): string => posix.basename(path).replace(/\..*/, "");
    const namesakes = this.candidates.filter((path) => stem(path) === stem(address));
    for (const path of [...namesakes, ...this.candidates]) {
      if (!this.#ids.has(path)) this.#ids.set(path, await this.#idIn(path));
      if (this.#ids.get(path) === address) return path;
    }
    return undefined;
  }

  async #idIn(path: string): Promise<string | undefined> {
    const { source } = await this.files.text(path);
    if (!/(\$|\b)id["']?\s*:\s*["']?\w+:/.test(source.text)) return undefined;
    const [id = ""] = idOf((await this.files.parse(path)).roots[0])?.split("#") ?? [];
    return URL.canParse(id) ? new URL(id).href : undefined;
  }
}
