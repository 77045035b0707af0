import type { Freeze } from "./ledger.ts";

/** The freeze in force on a target that has had these names. Takes the records newest first. */
export function freezeOn(freezes: readonly Freeze[], names: readonly string[]): Freeze | undefined {
  const latest = freezes.find(({ all, targets }) => all || targets.some((name) => names.includes(name)));
  return latest?.action === "freeze" ? latest : undefined;
}

/** The targets that are frozen by name. */
export function frozenNames(freezes: readonly Freeze[]): string[] {
  return freezes.flatMap(({ all, targets }) => (all ? [] : targets)).filter((name) => freezeOn(freezes, [name]));
}
