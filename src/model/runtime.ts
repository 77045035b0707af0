// The seam between the rollout and a runtime's protocol. The rollout decides what happens, in which order and what to do
// on failure; an adapter only talks to one node.

import type { Fields } from "../syntax/shape.ts";
import type { Comparison } from "./comparison.ts";
import type { Deploy, Target } from "./config.ts";
import type { Http } from "./http.ts";
import type { Redis } from "./redis.ts";
import type { Release } from "./release.ts";

export interface Runtime<Settings = unknown> {
  /** The runtime's own keys under `deploy`. */
  settings: Fields;
  /** The kind that the target must have, if any. */
  kind?: string;
  /** Its watcher misses a rename, so `publish.in-place` is always on. */
  publishesInPlace?: boolean;
  /** False when it can do without `urls`. It then has one node. */
  needsUrls(settings: Settings): boolean;
  /** In place of `urls`, for nodes that read their content from Redis. `expand` fills in a setting's variables. */
  store?(settings: Settings, expand: (text: string) => string): Store;
  /**
   * How the files reach a node: `sent` with the reload, read from its `disk`, or as the user's `command` sees fit.
   * Without `publish`, pipegate cannot put older files on a disk.
   */
  delivery(settings: Settings): "sent" | "disk" | "command";
  /** What is wrong with these settings as a whole, in a sentence. */
  problemWith?(settings: Settings, deploy: Deploy): string | undefined;
  /**
   * Read-only. A node's own lists of what it offers, each the text of a document that the system's registry format
   * reads. Undefined when this node has no such route.
   */
  listings?(http: Http): Promise<string[] | undefined>;
  /** Contacts nothing. Load heavy code here with `import()`, as reviewing loads the runtime for its settings alone. */
  connect(connection: Connection<Settings>): Driver | Promise<Driver>;
}

export interface Store {
  url: string;
  /** Which part of it the nodes read. With the URL, it tells them apart in the ledger. */
  scope: string;
  /** The same in its smallest pieces, none of which two environments can share. */
  parts: readonly string[];
  /** A name for each node, which its commands get in place of a URL. With none, one node stands for all. */
  readers: readonly string[];
}

/** What an adapter gets to reach one node. Waits and requests end when the run is cancelled. */
export interface Connection<Settings = unknown> {
  target: Target;
  deploy: Deploy;
  settings: Settings;
  http: Http;
  /** That of the runtime's `store`. */
  redis: Redis;
  /** Fills in a setting's variables. */
  expand(text: string): string;
  /** The other targets of this environment that have the same runtime. */
  neighbours: readonly { name: string; settings: Settings }[];
  /** Undefined unless the ledger has this node in the last deploy. It is not read until after `connect`. */
  lastDeploy(): LastDeploy | undefined;
  /** What the ledger says the other targets of this runtime may run in this environment, as git has it. */
  others(): Promise<readonly OtherRelease[]>;
  /** Prepares one of the user's commands. Running it gives what it printed, or throws `Rejected`. */
  command(argv: readonly string[]): (release: Release) => Promise<Buffer>;
  now(): number;
  sleep(milliseconds: number): Promise<void>;
  /** Says what a long wait is for. */
  progress(text: string): void;
  /** Adds a sentence to the result. */
  note(text: string): void;
}

export interface LastDeploy extends Pick<Observation, "extent"> {
  /** It was verified, and no run since is unfinished or was undone without proof. */
  isProven: boolean;
}

export interface OtherRelease {
  target: string;
  release: Release;
}

/** From one content to another. */
export interface Transition {
  /** A restore undoes a failed deploy or rollback: its `from` is what failed, and any part of that may be live. */
  purpose: "deploy" | "rollback" | "restore";
  /** What the ledger says is live; absent in a first deploy. Its variables are filled in, as are those of `to`. */
  from?: Release;
  to: Release;
  /** From `from` to `to`. With no `from`, every component is added. */
  changes: readonly Comparison[];
  /** The node may run something other than `from`, so all of `to` must be applied or found live, not just `changes`. */
  everything: boolean;
  /** The restart command follows the reload, on some node. */
  restarts: boolean;
  /** What interrupted or failed runs were applying. Any part of it may be live. */
  leftovers: readonly Release[];
}

/**
 * One node, for one run. The rollout calls `preflight`, `save` and `prepare`, and publishes. Then it calls `reload` and
 * `observe` until the node shows the content, and at last `finish`. A restore is the same from `prepare` on. Throw
 * `Rejected` for a definite no, and `Unsettled` where looking or trying again may help.
 */
export interface Driver {
  /** Throws when the node would not take the change. It must change nothing that is live; a dry run calls it too. */
  preflight?(transition: Transition): Promise<void>;
  /** In a first deploy: remembers what the node runs, and returns the step that puts that back. */
  save?(transition: Transition): Promise<Undo | undefined>;
  /** What must happen before the files change, such as a checkpoint or a pause. */
  prepare?(transition: Transition): Promise<void>;
  /** Called again while the node shows other content, so it must be safe to repeat. `attempt` counts from 1. */
  reload(transition: Transition, attempt: number): Promise<Acknowledgement>;
  /** Read-only. Absent when the node shows nothing. `outgoing` are the releases that it may still run instead. */
  observe?(release: Release, outgoing: readonly Release[]): Promise<Observation>;
  /** Undoes `prepare` and cleans up, when the deploy or its restore is over. */
  finish?(succeeded: boolean): Promise<void>;
  /** The runtime's own history of a component, newest first. */
  versions?(name: string): Promise<RuntimeVersion[]>;
  /** `observe` sees that a reload happened, and never what it loaded. */
  readonly countsOnly?: boolean;
  /** No reload unloads what was removed, so waiting for that is of no use. */
  readonly keepsRemoved?: boolean;
  /** A reload only leaves the content for the node's next start. Until one succeeds, a restart can only do harm. */
  readonly onlyStages?: boolean;
}

/** `restart` runs the restart command, for a node that takes nothing without. */
export type Undo = (restart: () => Promise<void>) => Promise<void>;

/**
 * What a reply to a reload means. `loaded`: this load and all before it are over. `queued`: the node says that it has
 * yet to load. `accepted`: the protocol does not tell.
 */
export type Acknowledgement = "loaded" | "accepted" | "queued";

/** What one look at a node showed. An adapter reports it, and the rollout alone says what it proves. */
export interface Observation {
  /** How the node differs from the release, in a sentence. */
  difference?: string;
  /** The node has loaded, so waiting will not mend the difference. */
  isFinal?: boolean;
  /** Which change the node would show no differently had it never arrived, in a sentence. */
  indistinct?: string;
  /** Some change would not show, so only a comparison with the outgoing content tells whether this look is proof. */
  isPartial?: boolean;
  /** The published paths of outgoing files that the release lacks, and the node still has. */
  retained?: readonly string[];
  /** What the node has that none of the releases accounts for. */
  foreign?: readonly string[];
  /** Equal for two looks when the node shows the same in both, whichever release was asked about. It is never shown. */
  fingerprint?: string;
  /** A hash of where the node looks for content, if that can change by itself. The ledger keeps it. */
  extent?: string;
  /** The active version of each component, for the ledger. */
  versions?: Record<string, Pick<RuntimeVersion, "version" | "id">>;
  /** Why there was no answer. The rollout sets it when the adapter throws. */
  error?: string;
}

export interface RuntimeVersion {
  version: number;
  /** Tells it from a version that had the same number before a restart. */
  id: string;
  active: boolean;
  time?: string;
  /** Of the file that it was made from, if the runtime knows. */
  sha256?: string;
}

/** The releases whose own components must be gone once the transition is live. */
export function outgoing({ from, leftovers }: Transition): Release[] {
  return from ? [from, ...leftovers] : [...leftovers];
}
