import {
  type Confirmed,
  type Ending,
  type Freeze,
  isIdle,
  type Ledger,
  type Recorded,
  type Scope,
  type Start,
} from "../../deploy/ledger/ledger.ts";
import { Unavailable } from "../../util/errors.ts";
import type { GitHubApi } from "../api.ts";
import { GitHubError, ifAnswered } from "../errors.ts";
import { Deployments } from "./deployments.ts";
import { batchesOf, batchPayload, type Entry, statusFor, Tasks } from "./format.ts";
import { readFreezes, writeFreeze } from "./freezes.ts";
import { startHeartbeat } from "./heartbeat.ts";
import { type Holder, thisHolder } from "./holder.ts";
import { Locks, WITHDRAWN } from "./locks.ts";
import { doubtOf, Records } from "./records.ts";
import { Trust } from "./trust.ts";

export interface LedgerSettings {
  env: NodeJS.ProcessEnv;
  /** The config's folder. */
  home: string;
  runUrl?: string;
  warn(message: string): void;
}

/** GitHub Deployments as the ledger. */
export class GitHubLedger implements Ledger {
  /** The records that this run has made, batches aside. */
  readonly begun: Start[] = [];
  readonly #deployments: Deployments;
  readonly #tasks: Tasks;
  readonly #trust: Trust;
  readonly #records: Records;
  readonly #holder: Holder;
  readonly #locks: Locks;
  readonly #heartbeats = new Map<string, () => Promise<unknown>>();

  constructor(
    api: GitHubApi,
    private readonly settings: LedgerSettings,
  ) {
    const { env, home, runUrl } = settings;
    this.#deployments = new Deployments(api, runUrl);
    this.#tasks = new Tasks(home);
    this.#trust = new Trust(api, env.PIPEGATE_TRUST?.split(/[\s,]+/) ?? []);
    this.#records = new Records(this.#deployments, this.#trust, this.#tasks);
    this.#holder = thisHolder(env);
    this.#locks = new Locks(this.#records, this.#deployments, this.#holder, api);
  }

  async read(scope: Scope): Promise<Recorded[]> {
    return this.#recorded(await explained("read", this.#records.history(scope)));
  }

  async recent(environment: string): Promise<Recorded[]> {
    return this.#recorded((await explained("read", this.#records.listing(environment))).entries);
  }

  async search({ environment, since }: { environment?: string; since?: string }): Promise<Recorded[]> {
    return this.#recorded(await explained("read", this.#records.search(environment, since)));
  }

  #recorded(entries: readonly Entry[]): Recorded[] {
    return entries.map((entry) => {
      const { row, start, verified, flaw } = entry;
      return {
        id: verified === undefined ? String(row.id) : `${row.id}:${start.target}`,
        start,
        doubt: flaw && doubtOf(row.id, flaw),
        ending: async () => {
          const { ending } = await explained("read", this.#records.progressOf(entry));
          // A batch touches nothing, so one that never ended leaves no node in doubt.
          return verified === undefined
            ? ending
            : ending?.outcome === "unchanged"
              ? { ...ending, verified }
              : WITHDRAWN;
        },
      };
    });
  }

  lock(scope: Scope): Promise<() => Promise<void>> {
    return explained("read", this.#locks.take(scope));
  }

  async begin(start: Start): Promise<string> {
    const id = await this.#create(this.#tasks.of(start.target), [start], start);
    this.begun.push(start);
    // An idle record ends at once, and GitHub allows few writes an hour.
    if (!isIdle({ start })) this.#heartbeats.set(String(id), await startHeartbeat(this.#deployments, id));
    return String(id);
  }

  async end(id: string, ending: Ending): Promise<void> {
    await this.#heartbeats.get(id)?.();
    await this.#deployments.addStatus(Number(id), ...statusFor(ending));
  }

  async confirm(targets: readonly Confirmed[]): Promise<void> {
    for (const batch of batchesOf(targets)) {
      const starts = batch.map(({ start }) => start);
      const id = await this.#create(this.#tasks.batch, starts, batchPayload(batch));
      const verified = batch.every((target) => target.verified);
      await explained("write", this.end(String(id), { outcome: "unchanged", verified }));
    }
  }

  freezes(environment: string): Promise<Freeze[]> {
    const place = { task: this.#tasks.freeze, environment };
    return explained("read", readFreezes(this.#deployments, place, this.#trust, this.settings.warn));
  }

  addFreeze(freeze: Freeze): Promise<void> {
    const place = { task: this.#tasks.freeze, environment: freeze.environment };
    return explained("write", writeFreeze(this.#deployments, place, freeze));
  }

  /** Withdraws the deployment, and throws, unless it is the first since each of its targets was locked. */
  async #create(task: string, starts: readonly Start[], payload: object): Promise<number> {
    const { environment, commit, action } = starts[0] as Start;
    const content = { ref: commit, description: `pipegate ${action}`, payload: { ...payload, holder: this.#holder } };
    const id = await explained("write", this.#deployments.create({ task, environment }, content));
    try {
      await this.#locks.requireFirst(id, starts);
    } catch (error) {
      await ifAnswered(() => this.#deployments.addStatus(id, ...statusFor(WITHDRAWN)));
      throw error;
    }
    return id;
  }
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
    throw new Unavailable(`pipegate cannot ${access} GitHub's deployments. ${error.message} ${remedy}`);
  }
}
