import { posix } from "node:path";
import type { Files } from "../../../../snapshot/files.ts";
import type { Finding } from "../../../../syntax/finding.ts";
import type { Syntax } from "../../../../syntax/python/tree.ts";
import { Source } from "../../../../syntax/source.ts";
import { cached } from "../../../../util/collections.ts";
import { folderOf, nameOf, resolveInside } from "../../../../util/paths.ts";
import { Module } from "./scope.ts";

const MOST_FOLDERS = 500;

/** A Python file as read. One that has a `problem` has no statements. */
export interface Script {
  source: Source;
  statements: readonly Syntax[];
  problem?: Finding;
}

/** Finds modules in the repository for one run. It reads nothing: a file that it was not given is noted as wanted. */
export class Importer {
  /** By file, or by folder for a package that has no `__init__.py`. */
  readonly modules = new Map<string, Module>();
  /** Every file that was looked for, whether or not it is there. */
  readonly sought = new Set<string>();
  readonly wanted = new Set<string>();
  readonly #located = new Map<string, string | undefined>();

  constructor(
    private readonly files: Files,
    private readonly scripts: ReadonlyMap<string, Script>,
    /** Where top-level names are sought, in order. */
    private folders: readonly string[],
    /** Top-level names that are never sought. */
    private readonly reserved: RegExp,
  ) {}

  searchFirst(folder: string): void {
    this.folders = [folder, ...this.folders.filter((other) => other !== folder)].slice(0, MOST_FOLDERS);
    this.#located.clear();
  }

  /** Where the first part of a dotted name is: a file, a package's `__init__.py`, or a plain folder. */
  locate(dotted: readonly string[]): string | undefined {
    const [top = "", next] = dotted;
    if (this.reserved.test(top)) return undefined;
    return cached(this.#located, `${top}.${next}`, () => {
      const found = this.folders.flatMap((folder) => this.within(folder, top) ?? []);
      // A plain folder may be data that shares its name with an installed package.
      const holdsNext = (folder: string): boolean => next !== undefined && this.within(folder, next) !== undefined;
      return found.find((path) => this.files.has(path)) ?? found.find(holdsNext) ?? packagesIn(this.files).get(top);
    });
  }

  within(folder: string, name: string): string | undefined {
    const path = resolveInside(folder, name);
    if (path === undefined || !/^[^/.]+$/.test(name)) return undefined;
    const candidates = [`${path}/__init__.py`, `${path}.py`];
    for (const candidate of candidates) this.sought.add(candidate);
    const file = candidates.find((candidate) => this.files.has(candidate));
    return file ?? (this.files.under(path).some((inner) => inner.endsWith(".py")) ? path : undefined);
  }

  /** The module at a path that `locate` or `within` gave. Its code has not been evaluated yet. */
  open(path: string): Module {
    return cached(this.modules, path, () => {
      const isFile = this.files.has(path);
      const script = isFile ? this.scripts.get(path) : undefined;
      if (isFile && !script) this.wanted.add(path);
      const folder = !isFile ? path : nameOf(path) === "__init__.py" ? folderOf(path) : undefined;
      const module = new Module(script?.source ?? new Source(path, ""), script?.statements ?? [], folder);
      module.isOpen ||= !script || script.problem !== undefined;
      return module;
    });
  }

  /** The package that a folder is. */
  packageAt(folder: string): string {
    const file = resolveInside(folder, "__init__.py") as string;
    return this.files.has(file) ? file : folder;
  }
}

const packages = new WeakMap<Files, Map<string, string | undefined>>();

/** The packages that the repository's own distributions would install, where only one has the name. */
function packagesIn(files: Files): Map<string, string | undefined> {
  const known = packages.get(files);
  if (known) return known;
  const found = new Map<string, string | undefined>();
  for (const file of files.paths.filter((path) => path.endsWith("/__init__.py"))) {
    const name = nameOf(folderOf(file));
    const home = folderOf(folderOf(file)).replace(/(^|\/)src$/, "") || ".";
    const isShipped = ["pyproject.toml", "setup.py"].some((manifest) => files.has(posix.join(home, manifest)));
    if (isShipped) found.set(name, found.has(name) ? undefined : file);
  }
  packages.set(files, found);
  return found;
}
