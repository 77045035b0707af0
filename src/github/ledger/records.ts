import { type Ending, isIdle, type Scope } from "../../deploy/ledger/ledger.ts";
import { cached } from "../../util/collections.ts";
import { UsageError } from "../../util/errors.ts";
import { code } from "../../util/words.ts";
import { type Deployments, PAGE_SIZE, type Place, type Row, type StatusRow } from "./deployments.ts";
import { type Entry, endingIn, entriesIn, type Tasks, UNREADABLE } from "./format.ts";
import { loginOf, type Trust } from "./trust.ts";

/** Reading stops at whichever comes first. Idle records may be many, so those that changed something may lie deep. */
const MOST_PAGES = 10;
const ENOUGH_RECORDS = 20;

/** The latest deployments of an environment, whoever made them. */
interface Listing {
  entries: Entry[];
  /** The ids that it spans. `oldest` is 0 when there are no others. */
  newest: number;
  oldest: number;
}

interface Scan {
  pages: AsyncGenerator<Row[]>;
  read: Entry[][];
}

interface Progress {
  ending?: Ending;
  last?: StatusRow;
}

/** Reads the ledger. One listing of an environment serves all its targets, until `refresh` says that it may be stale. */
export class Records {
  readonly #listings = new Map<string, Promise<Listing>>();
  readonly #batches = new Map<string, Promise<Entry[]>>();
  readonly #scans = new Map<string | undefined, Scan>();
  readonly #progress = new Map<number, Progress>();

  constructor(
    private readonly deployments: Deployments,
    private readonly trust: Trust,
    private readonly tasks: Tasks,
  ) {}

  refresh(): void {
    this.#listings.clear();
    this.#batches.clear();
    this.#scans.clear();
    for (const [id, { ending }] of this.#progress) if (!ending) this.#progress.delete(id);
  }

  listing(environment: string): Promise<Listing> {
    return cached(this.#listings, environment, async () => {
      const rows = await this.deployments.latest({ environment });
      const batch = rows.find(({ task }) => task === this.tasks.batch);
      // Nothing says which targets it was about.
      if (batch && entriesIn(batch, this.tasks).length === 0) throw new UsageError(doubtOf(batch.id, UNREADABLE));
      const oldest = rows.length < PAGE_SIZE ? 0 : (rows.at(-1) as Row).id;
      return { entries: await this.#entries(rows), newest: rows[0]?.id ?? 0, oldest };
    });
  }

  /** Those above an id, newest first. It costs no further request unless the caller goes on past the listing. */
  async *latest(scope: Scope, above = 0): AsyncGenerator<Entry> {
    const { entries, oldest } = await this.listing(scope.environment);
    yield* entries.filter(({ start, row }) => start.target === scope.target && row.id > above);
    if (oldest > above) yield* (await this.history(scope)).filter(({ row }) => row.id < oldest && row.id > above);
  }

  /** Newest first. Past the latest few, a stretch of idle records goes by its newest, which says all that they do. */
  async history(scope: Scope): Promise<Entry[]> {
    const { entries, oldest } = await this.listing(scope.environment);
    return (oldest === 0 ? entries : await this.#beyondListing(scope))
      .filter(({ start }) => start.target === scope.target)
      .sort((a, b) => b.row.id - a.row.id)
      .filter((entry, index, own) => index < ENOUGH_RECORDS || !isIdle(entry) || !isIdle(own[index - 1] as Entry));
  }

  /** A later search goes on where this one has stopped. */
  async search(environment: string | undefined, since = ""): Promise<Entry[]> {
    const listing = environment === undefined ? undefined : await this.listing(environment);
    if (listing?.oldest === 0) return listing.entries;
    const scan = cached(
      this.#scans,
      environment,
      (): Scan => ({ pages: this.deployments.pages({ environment }), read: [] }),
    );
    while (scan.read.length < MOST_PAGES && !scan.read.at(-1)?.some(({ start }) => start.time <= since)) {
      try {
        const next = await scan.pages.next();
        if (next.done) break;
        scan.read.push(await this.#entries(next.value));
      } catch (error) {
        // It would go on with a gap.
        this.#scans.delete(environment);
        throw error;
      }
    }
    return scan.read.flat();
  }

  /** The ending, or failing that the last status, if there is one. Throws for a record that cannot be relied on. */
  async progressOf({ row: { id }, flaw }: Entry): Promise<Progress> {
    if (flaw) throw new UsageError(doubtOf(id, flaw));
    const known = this.#progress.get(id);
    if (known) return known;
    const statuses = await this.deployments.statuses(id);
    const ours: StatusRow[] = [];
    for (const status of statuses)
      if (status.description?.startsWith("pipegate: ") && (await this.trust.has(status))) ours.push(status);
    const progress = { ending: endingIn(ours), last: statuses[0] };
    if (progress.ending || (progress.last && progress.last.state !== "in_progress")) this.#progress.set(id, progress);
    return progress;
  }

  /** Of the batches only a target's newest decides anything, and only if no record of its own came after it. */
  async #beyondListing({ target, environment }: Scope): Promise<Entry[]> {
    const own = await this.#read(
      { task: this.tasks.of(target), environment },
      (entries) => entries.filter((entry) => !isIdle(entry)).length >= ENOUGH_RECORDS,
    );
    if (!own[0]) return [];
    const { id } = own[0].row;
    const isFarEnough = (entries: readonly Entry[]): boolean =>
      entries.some(({ start, row }) => start.target === target || row.id < id);
    const place = { task: this.tasks.batch, environment };
    const latest = await cached(this.#batches, environment, () => this.#read(place, () => true));
    const isAll = new Set(latest.map(({ row }) => row)).size < PAGE_SIZE;
    return [...own, ...(isAll || isFarEnough(latest) ? latest : await this.#read(place, isFarEnough))];
  }

  async #read(place: Place, isEnough: (entries: readonly Entry[]) => boolean): Promise<Entry[]> {
    const pages: Entry[][] = [];
    for await (const rows of this.deployments.pages(place)) {
      pages.push(await this.#entries(rows));
      if (pages.length === MOST_PAGES || isEnough(pages.flat())) break;
    }
    return pages.flat();
  }

  /** To pass over a stranger's record would be to take an older one for what is live. */
  async #entries(rows: readonly Row[]): Promise<Entry[]> {
    const entries: Entry[] = [];
    for (const entry of rows.flatMap((row) => entriesIn(row, this.tasks))) {
      if (await this.trust.has(entry.row)) entries.push(entry);
      else
        entries.push({
          ...entry,
          start: { ...entry.start, run: undefined, formerly: undefined },
          flaw: distrustOf(entry.row),
        });
    }
    return entries;
  }
}

export function distrustOf(row: Row): string {
  return (
    `was made by ${code(loginOf(row))}, an account that is not known to have push access. ` +
    "If it is yours, name it in the variable `PIPEGATE_TRUST`. If not, delete the deployment."
  );
}

export function doubtOf(id: number, flaw: string): string {
  return `pipegate cannot tell what is live: the deployment ${id} ${flaw}`;
}
