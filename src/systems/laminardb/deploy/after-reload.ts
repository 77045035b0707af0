import { Rejected } from "../../../model/runtime-errors.ts";
import { listOf } from "../../../util/words.ts";
import type { Api } from "./api.ts";
import type { Delta } from "./delta.ts";
import { differenceOf, type Id, isGuarded, type LiveCatalog, type Objects, shows } from "./objects.ts";
import { requirePlannable } from "./planning.ts";
import { rebuild } from "./rebuild.ts";

/** What is known of a node that has loaded a transition's file. */
export interface ReloadState {
  /** The catalog before the deploy, before this transition (later, in a restore) and after the reload. */
  original: LiveCatalog;
  before: LiveCatalog;
  after: LiveCatalog;
  /** What the server said that it created. */
  created: ReadonlySet<Id>;
  /** A failed reload may have changed anything that differs, visibly or not. */
  isHalfApplied: boolean;
  /** Without a pause, it cannot have changed a source or a sink. */
  isPaused: boolean;
}

/** Does what the reload left undone, and makes sure that the engine can run the result. Returns notes for the report. */
export async function complete(api: Api, delta: Delta, wanted: Objects, state: ReloadState): Promise<string[]> {
  const { original, before, after, created, isHalfApplied, isPaused } = state;
  const missing = [...wanted.values()].filter((object) => !shows(after, object)).map(({ id }) => id);
  const doubtful = delta.ambiguous(after).filter((id) => isPaused || !isGuarded(delta.to.get(id)?.listing));
  const broken = new Set([...missing, ...(isHalfApplied ? doubtful : [])]);
  const fresh = new Set([...created, ...[...after.keys()].filter((id) => after.get(id) !== before.get(id))]);
  // A stream that the server refused is not listed, but its name stays taken.
  const surplus = delta.surplus.filter(({ id, listing }) => after.has(id) || (isHalfApplied && listing === "stream"));
  const rebuilt = await rebuild(api, wanted, { broken, fresh, surplus }, [after, before, original]);

  const now = await api.catalog();
  const difference = differenceOf(now, wanted, surplus);
  if (difference) throw new Rejected(difference);
  if (delta.transition.purpose === "restore") return [];
  for (const object of new Set([...[...wanted.values()].filter(({ id }) => delta.changed.has(id)), ...rebuilt])) {
    const sql = object.listing === "stream" ? now.get(object.id) : undefined;
    if (sql) await requirePlannable(api, object, sql, now);
  }

  const isBystander = (id: Id): boolean => !delta.changed.has(id) && !id.includes("__console_");
  const revived = rebuilt.map(({ id }) => id).filter(isBystander);
  const lost = [...before.keys()].filter((id) => !now.has(id) && isBystander(id));
  return [
    ...(revived.length > 0
      ? [`The server had dropped or cut off the ${listOf(revived)}, which pipegate created anew.`]
      : []),
    ...(lost.length > 0 ? [`The server dropped the ${listOf(lost)}, which the file does not define.`] : []),
  ];
}
