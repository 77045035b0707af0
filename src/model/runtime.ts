// The seam between the rollout and a runtime's protocol. The rollout decides what happens, in which order and what to do
// on failure; an adapter only talks to one node.

import type { Fields } from "../syntax/shape.ts";
import type { Comparison } from "./comparison.ts";
import type { Deploy, Target } from "./config.ts";
import type { Http } from "./http.ts";
import type { Release } from "./release.ts";

export interface Runtime<Settings = unknown> {
  /** The runtime's own keys under `deploy`. */
  settings: Fields;
  /** The kind that the target must have, if any. */
  kind?: string;
  /** False when it can do without `urls`. It then has one node. */
  needsUrls(settings: Settings): boolean;
  /** Whether nodes read the files from their own disks. Without `publish`, pipegate then cannot put older ones there. */
  readsOwnFiles(settings: Settings, deploy: Deploy): boolean;
  /** What is wrong with these settings as a whole, in a sentence. */
  problemWith?(settings: Settings, deploy: Deploy): string | undefined;
  /** Contacts nothing. Load heavy code here with `import()`, as reviewing loads the runtime for its settings alone. */
  connect(link: Link<Settings>): Driver | Promise<Driver>;
}

/** What an adapter gets to reach one node. Waits and requests end when the run is cancelled. */
export interface Link<Settings = unknown> {
  target: Target;
  deploy: Deploy;
  settings: Settings;
  http: Http;
  /** Prepares one of the user's commands. Running it gives what it printed, or throws `Rejected`. */
  command(argv: readonly string[]): (release: Release) => Promise<Buffer>;
  /** Replaces each `${VAR}` in a setting, and keeps the value out of every output. Call it while connecting. */
  secret(text: string): string;
  now(): number;
  sleep(milliseconds: number): Promise<void>;
  /** Says what a long wait is for. */
  progress(text: string): void;
  /** Adds a sentence to the result. */
  note(text: string): void;
}

/** From one content to another. */
export interface Transition {
  /** A restore undoes a failed deploy or rollback: its `from` is what failed, and any part of that may be live. */
  purpose: "deploy" | "rollback" | "restore";
  /** What the ledger says is live; absent in a first deploy. */
  from?: Release;
  to: Release;
  /** From `from` to `to`. With no `from`, every component is added. */
  changes: readonly Comparison[];
  /** The node may run something other than `from`, so all of `to` must be applied or found live, not just `changes`. */
  everything: boolean;
  /** What interrupted or failed runs were applying. Any part of it may be live. */
  leftovers: readonly Release[];
  /** `rollback --to vN`: the runtime's own version that holds this component's content in `to`. */
  pinned?: { name: string; version: number };
}

/**
 * One node, for one run. The rollout calls `preflight`, `save` and `prepare` on every node, and publishes. Then, node by
 * node, it calls `reload` and `verify` until the node shows the content, and at last `finish`. A restore is the same from
 * `prepare` on. Throw `Rejected` for a definite no, and `Unsettled` where looking or trying again may help.
 */
export interface Driver {
  /** Throws when the node would not take the change. It must change nothing that is live; a dry run calls it too. */
  preflight?(transition: Transition): Promise<void>;
  /** In a first deploy: remembers what the node runs, and returns the step that puts that back and proves it. */
  save?(transition: Transition): Promise<(() => Promise<void>) | undefined>;
  /** What must happen before the files change, such as a checkpoint or a pause. */
  prepare?(transition: Transition): Promise<void>;
  /** Called again while `verify` sees other content, so it must be safe to repeat. `attempt` counts from 1. */
  reload(transition: Transition, attempt: number): Promise<void>;
  /** Read-only. Absent when nothing can prove a reload. `gone` are releases whose other components must not be live. */
  verify?(release: Release, gone: readonly Release[]): Promise<Proof>;
  /** Undoes `prepare` and cleans up. Every prepared node gets it once, when the deploy or its restore is over. */
  finish?(succeeded: boolean): Promise<void>;
  /** The runtime's own history of a component, newest first. */
  versions?(name: string): Promise<RuntimeVersion[]>;
}

export interface Proof {
  live: boolean;
  /** The node would look just the same if it still ran the outgoing content, so `live` proves nothing. */
  inconclusive?: boolean;
  /** How the node differs, in a sentence. */
  detail?: string;
  /** Equal for two looks exactly when the node runs the same in both. It is never shown. */
  seen?: string;
  /** The active version of each component, for the ledger. */
  versions?: Record<string, Pick<RuntimeVersion, "version" | "id">>;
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
