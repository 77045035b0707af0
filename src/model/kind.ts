// The seam between a runtime's file format and everything else. A kind turns files into components, uses and
// findings, and judges a change. It does no I/O of its own, and nothing outside its folder knows it by name.
import type { Files } from "../snapshot/files.ts";
import type { Finding } from "../syntax/finding.ts";
import type { Node } from "../syntax/node.ts";
import type { Path } from "../syntax/path.ts";
import type { Fields } from "../syntax/shape.ts";
import type { Source, Spot } from "../syntax/source.ts";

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
  /** How needs meet provides: by name within one file, or by path across the repository. */
  links?: "names" | "paths";
  /** What a change takes to go live, unless `assess` says otherwise. */
  effect: Effect;
  /** Path patterns of secrets whose keys do not give them away. */
  secrets?: readonly string[];
  /** Folds a plugin's id as the runtime does before it looks one up. */
  canonicalId?(id: string): string;
  /** Finds the runtime instances in a repository that has no `pipegate.yml`. */
  detect?(survey: Survey): Promise<Detected[]>;
  /** The target's files that a plan must read, given every changed path. Default: those that changed. */
  scope?(changed: ReadonlySet<string>, context: Context<Settings>): readonly string[] | Promise<readonly string[]>;
  read(file: string, context: Context<Settings>): Promise<FileModel<Detail>>;
  /** Rules that span files. It gets the files that were read, which in a plan are those of `scope`. */
  crossCheck?(models: readonly FileModel<Detail>[], context: Context<Settings>): Finding[];
  /** Whatever it leaves out keeps its default: removing or renaming anything but a section breaks callers, and the effect is `effect`. */
  assess?(change: Comparison<Detail>, surroundings: Surroundings<Settings, Detail>): Partial<Assessment>;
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
  /** Values will be compared with another revision's. Otherwise a kind may leave out what is costly and only shows there. */
  compares?: boolean;
}

export interface Survey {
  files: Files;
  /** The paths that match the kind's clue in the table of kinds. */
  candidates: readonly string[];
  /** A file's text, for a look at its shape; undefined when this run has no use for the file. */
  sniff(path: string): Promise<string | undefined>;
}

export interface Detected {
  /** The file or folder that the instance is named after. */
  anchor: string;
  /** Globs; `escapeGlob` makes one of a path. */
  files: string[];
  root: string;
}

export interface FileModel<Detail = unknown> {
  source: Source;
  /** False when the content is unknown. Its components then count as neither removed nor checked. */
  readable: boolean;
  findings: readonly Finding[];
  /** The file's documents as written, for the target's `schema` and `contracts`. Absent for other languages. */
  roots?: readonly Node[];
  components: readonly Component<Detail>[];
  uses?: readonly Use[];
  /** Other files that were read to make this model. */
  inputs?: readonly string[];
  /** Checks that could not be made on this file. */
  skipped?: readonly { name: string; reason: string }[];
}

export interface Component<Detail = unknown> {
  type: string;
  name: string;
  spot: Spot;
  /** What the runtime would load. Two revisions are unchanged exactly when their values are equal. */
  value: Node;
  /** Where the value lies in its document, for the target's `restart` and `unordered`. */
  path?: Path;
  /** The document that holds it, in a file of several. It tells the file's namesakes apart. */
  document?: { index: number; root: Node };
  needs?: readonly Need[];
  /** Names, or paths from the repository's root without a trailing slash. */
  provides?: readonly string[];
  /** It is not in the file and holds only the runtime's defaults, so adding or removing it is no change. */
  implicit?: boolean;
  /** It never reruns, so impact stops here. */
  frozen?: boolean;
  /** Its needs or provides could not all be read. */
  incomplete?: boolean;
  /** Whatever else the kind's own `crossCheck` and `assess` want. */
  detail?: Detail;
}

export interface Need {
  name: string;
  spot: Spot;
  /** It may be met from elsewhere, as a URL is, so lacking a provider is no finding. */
  optional?: boolean;
}

/** A plugin or a feature that a file relies on. */
export interface Use {
  sort: "plugin" | "feature";
  id: string;
  spot: Spot;
  version?: { text: string; spot: Spot };
  type?: { text: string; spot: Spot };
  /** What the runtime ships. Without a registry, an id outside it warns. */
  stock?: readonly string[];
}

export type Effect = "reload" | "restart" | "manual" | "rerun";

export interface FieldEdit {
  path: Path;
  action: "added" | "removed" | "modified" | "moved";
  before?: Node;
  after?: Node;
  /** A moved item's old and new index. */
  move?: readonly [number, number];
}

export interface Comparison<Detail = unknown> {
  action: "added" | "removed" | "modified" | "renamed";
  before?: Component<Detail>;
  after?: Component<Detail>;
  /** Empty for an addition or a removal. */
  fields: readonly FieldEdit[];
}

/** The rest of the target. The object is the same for each of its changes, so it can key a cache. */
export interface Surroundings<Settings = unknown, Detail = unknown> {
  settings: Settings;
  changes: readonly Comparison<Detail>[];
  before: readonly Component<Detail>[];
  after: readonly Component<Detail>[];
  /** The components that need this one directly, on its own side of the change. */
  readersOf(component: Component<Detail>): readonly Component<Detail>[];
}

export interface Assessment {
  /** One sentence for each way in which callers break. */
  breaks: string[];
  effect: Effect;
  /** What the runtime will do besides. */
  notes: string[];
}
