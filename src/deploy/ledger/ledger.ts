// The record of what was deployed. Users keep these for years: a later format must still read every earlier one.

import type { Content } from "../../model/release.ts";
import type { Observation } from "../../model/runtime.ts";
import { isCommitId } from "../../snapshot/git.ts";
import { UsageError } from "../../util/errors.ts";
import { OUTCOMES, type Outcome } from "../result.ts";

export const RECORD_FORMAT = 1;

export interface Scope {
  target: string;
  environment: string;
}

export interface Ledger {
  /** Newest first. A ledger may stop after its latest hundred. */
  read(scope: Scope): Promise<Recorded[]>;
  /** The latest of all targets at once, newest first and with no gap. It costs the same however many there are. */
  recent(environment: string): Promise<Recorded[]>;
  /** The same, but back to the time `since` at least, or as far as it can. Without an environment, those of all. */
  search(query: { environment?: string; since?: string }): Promise<Recorded[]>;
  /** Returns the step that unlocks. Throws `LedgerBusy` while another run, still alive, deploys this scope. */
  lock(scope: Scope): Promise<() => Promise<void>>;
  /** Durable before it returns the record's id. Throws `LedgerBusy` when it finds that another run got in first. */
  begin(start: Start): Promise<string>;
  end(id: string, ending: Ending): Promise<void>;
  /** Where writes are scarce: records as one that a run found several targets unchanged. Throws as `begin` does. */
  confirm?(targets: readonly Confirmed[]): Promise<void>;
  /** Newest first. */
  freezes(environment: string): Promise<Freeze[]>;
  addFreeze(freeze: Freeze): Promise<void>;
}

/** An idle record that says nothing new of its target but the commit. */
export interface Confirmed {
  start: Start;
  verified: boolean;
}

export class LedgerBusy extends Error {}

export interface Recorded {
  id: string;
  start: Start;
  /** Undefined for a run that never ended. It is asked for only as needed, since it may cost a request. */
  ending(): Promise<Ending | undefined>;
  /** Why it cannot be relied on. Then `ending` throws, so that nothing is decided past it. */
  doubt?: string;
}

export interface Start extends Scope {
  formatVersion: typeof RECORD_FORMAT;
  action: "deploy" | "rollback";
  /** The full id of the commit that counts as deployed. It is later than the content's when that did not change. */
  commit: string;
  content: Content;
  /** The path of the config, as those of one folder share a ledger. */
  config?: string;
  /** A rollback's: what was live before it. */
  replaced?: Content;
  /** A partial rollback's components. */
  only?: readonly string[];
  /** A hash for each node, as URLs may be secret. */
  nodes: string[];
  /** The same of the URLs alone. */
  urls?: string[];
  /** One for each part of a store that the nodes read. */
  parts?: string[];
  /** Where the nodes looked for content as the run began. */
  extent?: Observation["extent"];
  /** A hash of the variables that its commands name, if any. */
  place?: string;
  /** The target's name in the records before this one, when it was renamed. */
  formerly?: string;
  /** A deploy that does not show git to be rid of a held change: its commit is older, or another target has the change. */
  keepsHolds?: boolean;
  /** A rollback that goes on past a node that fails. */
  forced?: boolean;
  /** A rollback that a held deploy took up where it had stopped. */
  resumed?: boolean;
  /** It runs the restart command. */
  restarts?: boolean;
  /** It was forced past a change that needs a restart, so what a node shows of its files proves nothing. */
  awaitsRestart?: boolean;
  actor: string;
  time: string;
  /** The same for every attempt of one CI run. */
  run?: string;
}

/** Holds every deploy of some targets, or lets them go again. */
export interface Freeze {
  formatVersion: typeof RECORD_FORMAT;
  action: "freeze" | "unfreeze";
  environment: string;
  targets: readonly string[];
  /** It is for all of this config's targets, those that are added later too. */
  all?: boolean;
  config?: string;
  reason?: string;
  /** Any commit that the ledger can name. */
  commit: string;
  actor: string;
  time: string;
  run?: string;
}

export interface Ending {
  outcome: Outcome;
  verified: boolean;
  /** A ledger with little room may leave them out. */
  versions?: Observation["versions"];
}

/** Undefined for anything that is no record. Throws for a record of a later pipegate, which must not be passed over. */
export function readStart(stored: unknown): Start | undefined {
  const start = stored as Partial<Start> | null;
  const isValid =
    hasFormat(start) &&
    areTexts([start.target, start.environment, start.actor, start.time, start.run ?? "", start.formerly ?? ""]) &&
    (start.action === "deploy" || start.action === "rollback") &&
    isCommit(start.commit) &&
    areTexts(start.nodes) &&
    areTexts(start.urls ?? []) &&
    areTexts(start.parts ?? []) &&
    areTexts(start.only ?? []) &&
    isContent(start.content) &&
    (start.replaced === undefined || isContent(start.replaced));
  return isValid ? (start as Start) : undefined;
}

/** As `readStart`. */
export function readFreeze(stored: unknown): Freeze | undefined {
  const freeze = stored as Partial<Freeze> | null;
  const isValid =
    hasFormat(freeze) &&
    (freeze.action === "freeze" || freeze.action === "unfreeze") &&
    areTexts([freeze.environment, freeze.actor, freeze.time, freeze.reason ?? ""]) &&
    areTexts(freeze.targets);
  return isValid ? (freeze as Freeze) : undefined;
}

function hasFormat<Stored extends { formatVersion?: number }>(stored: Stored | null): stored is Stored {
  const format = stored?.formatVersion;
  if (typeof format === "number" && format > RECORD_FORMAT)
    throw new UsageError(`The ledger has a record of format ${format}. Upgrade pipegate to read it.`);
  return format === RECORD_FORMAT;
}

export function readEnding(stored: unknown): Ending | undefined {
  const { outcome, verified, versions } = (stored ?? {}) as Partial<Ending>;
  return outcome && OUTCOMES.includes(outcome) ? { outcome, verified: verified === true, versions } : undefined;
}

function isContent(content: Partial<Content> | undefined): boolean {
  const isPiece = (piece: unknown): boolean =>
    Array.isArray(piece) && isCommit(piece[0]) && piece.slice(1).every(Number.isInteger);
  return (
    isCommit(content?.commit) &&
    areTexts(content?.files) &&
    areTexts(content?.variables ?? []) &&
    areTexts([content?.root, content?.digest]) &&
    Object.values(content?.patched ?? {}).every(
      (pieces) => pieces === null || (Array.isArray(pieces) && pieces.every(isPiece)),
    )
  );
}

function isCommit(value: unknown): boolean {
  return typeof value === "string" && isCommitId(value);
}

function areTexts(values: unknown): boolean {
  return Array.isArray(values) && values.every((value) => typeof value === "string");
}

/** It touched nothing, and is on record only so that the run for an older commit is superseded. */
export function isIdle({ start }: { start: Start }): boolean {
  return start.action === "deploy" && start.commit !== start.content.commit;
}

export function wentLive(ending: Ending | undefined): boolean {
  return ending?.outcome === "deployed" || ending?.outcome === "unchanged";
}

/** It never ended, or could not be undone, so any node may run any part of it. */
export function isUnsettled(ending: Ending | undefined): boolean {
  return !ending || ending.outcome === "failed";
}

/** Newest first. Stop early where you can: each may cost a request. */
export async function* successes(records: readonly Recorded[]): AsyncGenerator<Recorded> {
  for (const record of records) if (wentLive(await record.ending())) yield record;
}
