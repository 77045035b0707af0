import { randomBytes } from "node:crypto";
import {
  type Ending,
  isIdle,
  type Ledger,
  LedgerBusy,
  type Recorded,
  type Scope,
  type Start,
} from "../../deploy/ledger/ledger.ts";
import { UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import type { GitHubApi } from "../api.ts";
import { GitHubError, ifAnswered } from "../errors.ts";
import { Deployments, type Row } from "./deployments.ts";
import { type Entry, payloadOf, statusFor } from "./format.ts";
import { startHeartbeat } from "./heartbeat.ts";
import { type Holder, isAtWork, thisHolder } from "./holder.ts";
import { Records } from "./records.ts";
import { Trust } from "./trust.ts";

export interface LedgerSettings {
  env: NodeJS.ProcessEnv;
  /** The config's folder. */
  home: string;
  runUrl?: string;
  warn(message: string): void;
}

const WITHDRAWN: Ending = { outcome: "refused", verified: false };
const LONGEST_PAUSE_MS = 15_000;

/**
 * GitHub Deployments as the ledger. GitHub has no lock, so the records are one: a run waits while another's is in
 * progress, and of two that begin together, the one with the higher id withdraws.
 */
export class GitHubLedger implements Ledger {
  /** The records that this run has made. */
  readonly begun: Start[] = [];
  readonly #deployments: Deployments;
  readonly #records: Records;
  readonly #holder: Holder;
  /** By task and environment, the newest record that this run's decisions allow for. */
  readonly #seen = new Map<string, number>();
  readonly #heartbeats = new Map<string, () => Promise<unknown>>();
  #waiting: { key: string; since: number; nextLook: number; busy: LedgerBusy } | undefined;

  constructor(
    private readonly api: GitHubApi,
    { env, home, runUrl, warn }: LedgerSettings,
  ) {
    this.#deployments = new Deployments(api, runUrl);
    this.#records = new Records(
      this.#deployments,
      new Trust(api, env.PIPEGATE_TRUST?.split(/[\s,]+/) ?? [], warn),
      home,
    );
    this.#holder = thisHolder(env);
  }

  async read(scope: Scope): Promise<Recorded[]> {
    return this.#recorded(await explained("read", this.#records.history(scope)));
  }

  async recent(environment: string): Promise<Recorded[]> {
    return this.#recorded(await explained("read", this.#records.recent(environment)));
  }

  #recorded(entries: readonly Entry[]): Recorded[] {
    return entries.map((entry) => ({
      id: String(entry.row.id),
      start: entry.start,
      ending: async () => (await explained("read", this.#records.progressOf(entry))).ending,
    }));
  }

  async lock(scope: Scope): Promise<() => Promise<void>> {
    const key = keyOf(scope);
    const waiting = this.#waiting?.key === key ? this.#waiting : undefined;
    if (waiting && Date.now() < waiting.nextLook) throw waiting.busy;
    const entries = await explained("read", this.#records.latest(scope));
    const running = await explained("read", this.#running(entries));
    if (running) {
      // The longer the wait, the rarer the looks: a workflow has a thousand requests an hour.
      const since = waiting?.since ?? Date.now();
      const nextLook = Date.now() + Math.min(LONGEST_PAUSE_MS, (Date.now() - since) / 2);
      this.#waiting = { key, since, nextLook, busy: new LedgerBusy(`${nameOf(running)} is deploying it.`) };
      throw this.#waiting.busy;
    }
    this.#seen.set(key, entries[0]?.row.id ?? 0);
    return async () => void this.#seen.delete(key);
  }

  async begin(start: Start): Promise<string> {
    const nonce = randomBytes(6).toString("hex");
    const payload = { ...start, holder: this.#holder, nonce };
    const content = { ref: start.commit, description: `pipegate ${start.action}`, payload };
    const isOwn = (row: Row): boolean => payloadOf(row).nonce === nonce;
    const id = await explained("write", this.#deployments.create(this.#records.placeOf(start), content, isOwn));
    try {
      await this.#requireFirst(id, start);
    } catch (error) {
      await ifAnswered(() => this.#deployments.addStatus(id, ...statusFor(WITHDRAWN)));
      throw error;
    }
    this.begun.push(start);
    // Every push leaves an idle record, which ends at once, and GitHub allows few writes an hour.
    if (!isIdle({ start })) this.#heartbeats.set(String(id), await startHeartbeat(this.#deployments, id));
    return String(id);
  }

  async end(id: string, ending: Ending): Promise<void> {
    await this.#heartbeats.get(id)?.();
    await this.#deployments.addStatus(Number(id), ...statusFor(ending));
  }

  /** The record whose run is still at work, if any. Those of dead runs are closed on the way, and stay unfinished. */
  async #running(entries: readonly Entry[]): Promise<Entry | undefined> {
    for (const entry of entries) {
      const { ending, last } = await this.#records.progressOf(entry);
      if (ending?.outcome === WITHDRAWN.outcome) continue;
      if (ending || (last && last.state !== "in_progress")) break;
      const silence = this.#deployments.ageOf(last ?? entry.row);
      if (await isAtWork(entry.holder, silence, this.#holder, this.api)) return entry;
      // It may have ended in good order since the first look.
      if ((await this.#records.progressOf(entry)).ending) continue;
      await ifAnswered(() => this.#deployments.addStatus(entry.row.id, "error", "pipegate: its run was cut off"));
    }
    return undefined;
  }

  async #requireFirst(id: number, scope: Scope): Promise<void> {
    const seen = this.#seen.get(keyOf(scope)) ?? 0;
    for (const entry of await this.#records.latest(scope)) {
      if (entry.row.id <= seen || entry.row.id >= id) continue;
      if ((await this.#records.progressOf(entry)).ending?.outcome === WITHDRAWN.outcome) continue;
      throw new LedgerBusy(`${nameOf(entry)} began meanwhile. Run this one again.`);
    }
  }
}

function keyOf({ target, environment }: Scope): string {
  return `${target}\0${environment}`;
}

function nameOf({ holder, start }: Entry): string {
  return `${holder.run ? `Workflow run ${holder.run}` : "A run"} by ${code(start.actor)}`;
}

async function explained<Result>(access: "read" | "write", request: Promise<Result>): Promise<Result> {
  try {
    return await request;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const remedy = error.isPassing
      ? "Try again later."
      : error.problem === "refused"
        ? "Check that the commit is pushed."
        : `The token needs \`deployments: ${access}\` on this repository.`;
    throw new UsageError(`pipegate cannot ${access} GitHub's deployments. ${error.message} ${remedy}`);
  }
}
