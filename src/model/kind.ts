// The seam between a runtime's file format and everything else. A kind turns files into components, uses and
// findings, and judges a change. It does no I/O of its own, and nothing outside its folder knows it by name.

import type { Files } from "../snapshot/files.ts";
import type { Finding } from "../syntax/finding.ts";
import type { Fields } from "../syntax/shape.ts";
import type { Source } from "../syntax/source.ts";
import type { Assessment, Comparison, Effect, Surroundings } from "./comparison.ts";
import type { FileModel } from "./component.ts";
import type { Footprint } from "./footprint.ts";
import type { Registry } from "./registry.ts";

export interface Kind<Settings = unknown, Detail = unknown> {
  /** Each rule that only this kind reports, `<kind>/<name>`, with one sentence on when it fires. */
  rules: Readonly<Record<string, string>>;
  /** The kind's own keys in a target of `pipegate.yml`. */
  settings?: Fields;
  /** The settings describe the runtime, so a plan reads the base with the base's settings instead of today's. */
  settingsDescribeRuntime?: boolean;
  /** The shared checks that the kind supplies: it has a schema of its own, a config version, or reports such uses. */
  checks: readonly ("schema" | "config-version" | "plugins" | "features")[];
  /** The kind knows nothing of the content, so each shared check is listed as skipped until the target sets it up. */
  open?: boolean;
  /**
   * How needs meet provides: by name within one file, by path across the repository, or as `readers` do: by name across
   * the target, where what is read may as well come from outside, and a circle is no fault.
   */
  links?: "names" | "paths" | "readers";
  /** What a change takes to go live, unless `assess` says otherwise. */
  effect: Effect;
  /** Path patterns of secrets whose keys do not give them away. */
  secrets?: readonly string[];
  /** Folds a plugin's id as the runtime does before it looks one up. */
  canonicalId?(id: string): string;
  /** Finds the runtime instances in a repository that has no `pipegate.yml`. */
  detect?(detection: Detection): Promise<Instance[]>;
  /**
   * Whether a text looks like one of the kind's files, though it may be broken, a template or a fragment. A review names
   * such a file when it cannot check it.
   */
  resembles?(source: Source): Resemblance | undefined;
  /** The target's files that a plan must read, given every changed path. Default: those that changed. */
  scope?(changed: ReadonlySet<string>, context: Context<Settings>): readonly string[] | Promise<readonly string[]>;
  /** Further files that may link to these. A plan reads them, and those related to them, but does not judge them. */
  related?(models: readonly FileModel<Detail>[], context: Context<Settings>): Promise<readonly string[]>;
  read(file: string, context: Context<Settings>): Promise<FileModel<Detail>>;
  /** Rules that span files. It gets the files that were read, which in a plan are those of `scope`. */
  crossCheck?(models: readonly FileModel<Detail>[], context: Context<Settings>): Finding[];
  /**
   * Holds a readable file against signatures, once for each environment's registry and for a node's live answer. With
   * no registry it gets an empty one. A deploy meets another registry than its commit's, so no finding of `read` may
   * rest on one.
   */
  checkCalls?(model: FileModel<Detail>, registry: Registry): Finding[];
  /** Whatever it leaves out keeps its default: removing or renaming anything but a section breaks callers, and the effect is `effect`. */
  assess?(change: Comparison<Detail>, surroundings: Surroundings<Settings, Detail>): Partial<Assessment>;
  /** Those of a component's provides whose readers the change affects. Default: all. */
  altered?(change: Comparison<Detail>): readonly string[];
}

export interface Resemblance {
  /** Why no target could check it, if the kind can tell: "it is a fragment". */
  obstacle?: string;
}

/** One target at one revision. The object is the same for each of its files, so it can key a cache. */
export interface Context<Settings = unknown> {
  files: Files;
  /** All of the target's files, sorted. */
  paths: readonly string[];
  root: string;
  /** The fields that identify a list's item, best first. */
  keys: readonly string[];
  settings: Settings;
  footprints: readonly Footprint[];
  /** The runtime that the target is deployed to, if any. */
  runtime?: string;
  /** Values will be compared with another revision's. Otherwise a kind may leave out what is costly and only shows there. */
  compares?: boolean;
  /** This revision's registries, for values that depend on them. One with an error is left out; a deploy has none. */
  registries(): Promise<readonly PlacedRegistry[]>;
}

export interface PlacedRegistry {
  registry: Registry;
  /** Those that have it, unless all do. */
  environments?: readonly string[];
}

export interface Detection {
  files: Files;
  /** The paths that match the kind's clue in the table of systems. */
  candidates: readonly string[];
  /** A file's text, for a look at its shape; undefined when this run has no use for the file. */
  sniff(path: string): Promise<string | undefined>;
}

export interface Instance {
  /** The file or folder that the instance is named after. */
  anchor: string;
  /** Globs; `escapeGlob` makes one of a path. */
  files: string[];
  root: string;
  /** Values for the kind's own keys. */
  settings?: Readonly<Record<string, string>>;
  /** Tomorrow's files will lie beside today's, so `init` widens `files` to their folders; with `flat`, to none below. */
  grows?: boolean | "flat";
  /** Parts of it that an earlier release took for instances. Their names still select it. */
  formerAnchors?: readonly string[];
}
