import type { Transition } from "../../../model/runtime.ts";
import { outgoing } from "../../../model/runtime.ts";
import { isCertain } from "../review/certainty.ts";
import {
  agrees,
  type CatalogObject,
  type Id,
  idOfComponent,
  type LiveCatalog,
  type Objects,
  objectsOf,
  shows,
} from "./objects.ts";

/** A transition in terms of the server's catalog. */
export class Delta {
  readonly from: Objects;
  readonly to: Objects;
  /** What the releases on their way out had, and `to` has not. */
  readonly surplus: readonly CatalogObject[];
  readonly changed: ReadonlySet<Id>;
  /** Those of `changed` whose edit involves a variable. */
  readonly uncertain: ReadonlySet<Id>;
  readonly sections: readonly string[];

  constructor(readonly transition: Transition) {
    this.from = objectsOf(transition.from);
    this.to = objectsOf(transition.to);
    this.surplus = surplusOf(objectsOf(...outgoing(transition)), this.to);
    const sides = transition.changes.flatMap(({ before, after }) => [before, after]).flatMap((side) => side ?? []);
    this.changed = new Set(sides.flatMap((side) => idOfComponent(side) ?? []));
    this.uncertain = new Set(
      transition.changes.flatMap((change) => (change.after && !isCertain(change) && idOfComponent(change.after)) || []),
    );
    this.sections = sides.filter(({ type }) => type === "section").map(({ name }) => name);
  }

  /** The sources, sinks and lookups that have to change on a node with this catalog. */
  needingPause(catalog: LiveCatalog): Id[] {
    const differs = ({ id }: CatalogObject): boolean =>
      !agrees(catalog, this.to, id) || (this.transition.from !== undefined && this.changed.has(id));
    const connected = [...this.to.values(), ...this.surplus].filter(
      ({ listing, statement }) => listing !== "stream" && statement,
    );
    return connected.filter(differs).map(({ id }) => id);
  }

  /** In a first deploy, a source or sink that the file lacks may be one that the reload removes. */
  mayNeedPause(catalog: LiveCatalog): boolean {
    const isStranger = (id: Id): boolean => !this.to.has(id) && !id.startsWith("stream");
    return this.needingPause(catalog).length > 0 || (!this.transition.from && [...catalog.keys()].some(isStranger));
  }

  /** What must run after the reload. A changed `sql` waits for a restart, so until then what ran before has to. */
  wanted(original: LiveCatalog): Objects {
    if (!this.sections.includes("sql")) return this.to;
    const running = [...this.from, ...this.to].filter(([, object]) => !object.statement && shows(original, object));
    return new Map([...running, ...[...this.to].filter(([, object]) => object.statement)]);
  }

  /** The changed objects of which the catalog cannot tell the two versions apart, as after an edit to `EMIT`. */
  ambiguous(catalog: LiveCatalog): Id[] {
    return [...this.changed].filter((id) => agrees(catalog, this.from, id) && agrees(catalog, this.to, id));
  }

  /**
   * Why the server may not have loaded the new file; it says "no changes detected" both when the file has not arrived
   * and when its watcher was quicker. `hasReloaded` is whether it has applied any file since `before`.
   */
  doubt(before: LiveCatalog, now: LiveCatalog, hasReloaded: boolean): string | undefined {
    const { from, everything, changes } = this.transition;
    const isOld = (id: Id): boolean =>
      from ? agrees(now, this.from, id) : now.has(id) === before.has(id) && now.get(id) === before.get(id);
    const differing = [...this.changed].filter((id) => !agrees(now, this.to, id));
    const stale = differing.find(isOld);
    if (stale) return `The ${stale} is still as it was, so the file has not reached the server.`;
    const isProven = hasReloaded || [...this.changed].some((id) => agrees(now, this.to, id) && !isOld(id));
    // A forced deploy may well find a section applied already, by a restart.
    const expected = everything
      ? changes.filter(({ before, after }) => (after ?? before)?.type !== "section")
      : changes;
    const needsProof = differing.length > 0 || (from !== undefined && expected.some(isCertain));
    return needsProof && !isProven
      ? "The server has seen no change to its file, so the file may not have reached it."
      : undefined;
  }
}

/** Those that a reload would remove: not what `sql` creates. */
export function surplusOf(gone: Objects, kept: Objects): CatalogObject[] {
  return [...gone.values()].filter(({ id, statement }) => statement && !kept.has(id));
}
