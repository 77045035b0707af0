import type { Format } from "../syntax/dialect.ts";
import type { Finding } from "../syntax/finding.ts";
import type { Node, Scalar } from "../syntax/node.ts";
import type { Path } from "../syntax/path.ts";
import type { Location, Source } from "../syntax/source.ts";

export interface FileModel<Detail = unknown> {
  source: Source;
  /** False when the content is unknown. Its components then count as neither removed nor checked. */
  readable: boolean;
  findings: readonly Finding[];
  /** The file's documents as written, for the target's `schema` and `contracts`. Absent for other languages. */
  roots?: readonly Node[];
  /** What `roots` were parsed as. */
  format?: Format;
  components: readonly Component<Detail>[];
  uses?: readonly Use[];
  /** Other files that were read to make this model. */
  inputs?: readonly string[];
  /** Checks that could not be made on this file. */
  skipped?: readonly { name: string; reason: string }[];
  /** Why the findings say nothing, as when the file is a template. A review names the file, and drops a model with errors. */
  unchecked?: string;
  /** The results of the last run, as far as git has them. */
  metrics?: readonly Metric[];
  /** Files of metrics that git lacks, or that have a `problem`. */
  unreadMetrics?: readonly { file: string; problem?: string }[];
}

export interface Metric {
  file: string;
  name: string;
  value: Scalar;
}

export interface Component<Detail = unknown> {
  type: string;
  name: string;
  location: Location;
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
  lastRun?: LastRun;
  /** Whatever else the kind's own `crossCheck` and `assess` want. */
  detail?: Detail;
}

export interface Need {
  name: string;
  location: Location;
  /** It may be met from elsewhere, as a URL is, so lacking a provider is no finding. */
  optional?: boolean;
  /** Those of the component's provides that are made from it. Default: all. */
  feeds?: readonly string[];
  /** Tells apart the providers of its name. Default: it reads them all. */
  accepts?(provider: Component): boolean;
}

/** A plugin or a feature that a file relies on. */
export interface Use {
  sort: "plugin" | "feature";
  /** What it is used as, where a runtime keeps several lists: `source`. */
  role?: string;
  id: string;
  location: Location;
  version?: { text: string; location: Location };
  type?: { text: string; location: Location };
  /** What the runtime ships. Without a registry, an id outside it warns. */
  stock?: readonly string[];
}

/** What a lock or a pointer records of a component. */
export interface LastRun {
  /** A stage's whole entry in its lock, if it has one. */
  record?: Node;
  /** By path. */
  outputs: ReadonlyMap<string, Hash>;
  /** Holds a stage's record against the files. It may read many, so a plan asks only of the stages that it touches. */
  compare?(history: History): Promise<LockState>;
}

export interface Hash {
  algorithm: string;
  value: string;
  size?: number;
  /** How many files a folder has. */
  count?: number;
}

export interface History {
  /** The stage in the base. */
  before: Component | undefined;
  /** The components with an output that equals the path, contains it or lies inside it. */
  producersOf(path: string, side: "base" | "head"): readonly Component[];
}

export interface LockState {
  lock: "current" | "stale" | "frozen" | "unknown";
  reasons: string[];
}
