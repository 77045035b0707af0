// GitHub has no lock, so the records are one: a run waits while another's is in progress, and of two that begin
// together, the one with the higher id withdraws.
import { type Ending, LedgerBusy, type Scope } from "../../deploy/ledger/ledger.ts";
import { code } from "../../util/words.ts";
import type { GitHubApi } from "../api.ts";
import { ifAnswered } from "../errors.ts";
import type { Deployments } from "./deployments.ts";
import type { Entry } from "./format.ts";
import { type Holder, isAtWork } from "./holder.ts";
import type { Records } from "./records.ts";

export const WITHDRAWN: Ending = { outcome: "refused", verified: false };
const LONGEST_PAUSE_MS = 15_000;

export class Locks {
  /** By target and environment, the newest deployment that this run's decisions allow for. */
  readonly #seen = new Map<string, number>();
  #waiting: { key: string; since: number; nextLook: number; busy: LedgerBusy } | undefined;

  constructor(
    private readonly records: Records,
    private readonly deployments: Deployments,
    private readonly self: Holder,
    private readonly api: GitHubApi,
  ) {}

  async take(scope: Scope): Promise<() => Promise<void>> {
    const key = keyOf(scope);
    const waiting = this.#waiting?.key === key ? this.#waiting : undefined;
    if (waiting && Date.now() < waiting.nextLook) throw waiting.busy;
    if (waiting || this.#seen.size === 0) this.records.refresh();
    const running = await this.#running(scope);
    if (running) {
      // The longer the wait, the rarer the looks: a workflow has a thousand requests an hour.
      const since = waiting?.since ?? Date.now();
      const nextLook = Date.now() + Math.min(LONGEST_PAUSE_MS, (Date.now() - since) / 2);
      this.#waiting = { key, since, nextLook, busy: new LedgerBusy(`${nameOf(running)} is deploying it.`) };
      throw this.#waiting.busy;
    }
    this.#seen.set(key, (await this.records.listing(scope.environment)).newest);
    return async () => void this.#seen.delete(key);
  }

  async requireFirst(id: number, scopes: readonly Scope[]): Promise<void> {
    this.records.refresh();
    for (const scope of scopes) {
      const seen = this.#seen.get(keyOf(scope)) ?? 0;
      for await (const entry of this.records.latest(scope, seen)) {
        if (entry.row.id >= id || (await this.records.progressOf(entry)).ending?.outcome === WITHDRAWN.outcome)
          continue;
        throw new LedgerBusy(`${nameOf(entry)} began meanwhile. Run this one again.`);
      }
    }
  }

  /** The record whose run is still at work, if any. Those of dead runs are closed on the way, and stay unfinished. */
  async #running(scope: Scope): Promise<Entry | undefined> {
    for await (const entry of this.records.latest(scope)) {
      const { ending, last } = await this.records.progressOf(entry);
      if (ending?.outcome === WITHDRAWN.outcome) continue;
      if (ending || (last && last.state !== "in_progress")) break;
      const silence = this.deployments.ageOf(last ?? entry.row);
      if (await isAtWork(entry.holder, silence, this.self, this.api)) return entry;
      // It may have ended in good order since the first look.
      if ((await this.records.progressOf(entry)).ending) continue;
      await ifAnswered(() => this.deployments.addStatus(entry.row.id, "error", "pipegate: its run was cut off"));
    }
    return undefined;
  }
}

function keyOf({ target, environment }: Scope): string {
  return `${target}\0${environment}`;
}

function nameOf({ holder, start }: Entry): string {
  return `${holder.run ? `Workflow run ${holder.run}` : "A run"} by ${code(start.actor)}`;
}
