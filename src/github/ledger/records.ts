import type { Ending, Scope } from "../../deploy/ledger/ledger.ts";
import { isIdle } from "../../deploy/ledger/ledger.ts";
import type { Deployments, Place, Row, StatusRow } from "./deployments.ts";
import { type Entry, endingIn, entryOf, payloadOf } from "./format.ts";
import type { Trust } from "./trust.ts";

/** Reading stops at whichever comes first. Every push leaves a record, so those that changed something may lie deep. */
const MOST_PAGES = 10;
const ENOUGH_RECORDS = 20;

/** The ledger's records, as far as they are valid and from someone trusted. */
export class Records {
  readonly #endings = new Map<number, Ending>();

  /** `home` is the config's folder, since two configs in one repository may give targets the same name. */
  constructor(
    private readonly deployments: Deployments,
    private readonly trust: Trust,
    private readonly home: string,
  ) {}

  placeOf({ target, environment }: Scope): Place {
    return { task: `pipegate:${this.home === "." ? "" : `${this.home}/`}${target}`, environment };
  }

  /** Newest first, for one request. */
  async latest(scope: Scope): Promise<Entry[]> {
    return this.#entries(await this.deployments.latest(this.placeOf(scope)), scope);
  }

  /** The same for every target of this config. */
  async recent(environment: string): Promise<Entry[]> {
    const scopeOf = (row: Row): Scope => ({ target: String(payloadOf(row).target), environment });
    const rows = (await this.deployments.latest({ environment })).filter(
      (row) => row.task === this.placeOf(scopeOf(row)).task,
    );
    return (await this.trust.filter(rows)).flatMap((row) => entryOf(row, scopeOf(row)) ?? []);
  }

  /** Newest first. Past the latest few, a stretch of idle records goes by its newest, which says all that they do. */
  async history(scope: Scope): Promise<Entry[]> {
    const pages: Entry[][] = [];
    for await (const rows of this.deployments.pages(this.placeOf(scope))) {
      pages.push(await this.#entries(rows, scope));
      if (pages.length === MOST_PAGES || pages.flat().filter((entry) => !isIdle(entry)).length >= ENOUGH_RECORDS) break;
    }
    return pages
      .flat()
      .filter((entry, index, all) => index < ENOUGH_RECORDS || !isIdle(entry) || !isIdle(all[index - 1] as Entry));
  }

  /** The ending, or failing that the last status, if there is one. */
  async progressOf({ row: { id } }: Entry): Promise<{ ending?: Ending; last?: StatusRow }> {
    const known = this.#endings.get(id);
    if (known) return { ending: known };
    const statuses = await this.deployments.statuses(id);
    const ours = await this.trust.filter(statuses.filter(({ description }) => description?.startsWith("pipegate: ")));
    const ending = endingIn(ours);
    if (ending) this.#endings.set(id, ending);
    return { ending, last: statuses[0] };
  }

  async #entries(rows: readonly Row[], scope: Scope): Promise<Entry[]> {
    return (await this.trust.filter(rows)).flatMap((row) => entryOf(row, scope) ?? []);
  }
}
