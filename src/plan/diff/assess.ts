import type { Assessment, Comparison, Surroundings } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import type { Target } from "../../model/config.ts";
import { fingerprint } from "../../syntax/equality.ts";
import type { Node } from "../../syntax/node.ts";
import type { Path, PathPattern } from "../../syntax/path.ts";
import { code } from "../../util/words.ts";
import { usualBreaks } from "./breaks.ts";
import { documentsOf, holdsDocuments, inPlace } from "./documents.ts";

const BY_POSITION = /(^|[.[])\d+($|[.\]])/;

/** What a change means: the kind's judgement over the defaults, and the target's `restart` paths over both. */
export function assess(change: Comparison, { kind, restart }: Target, surroundings: Surroundings): Assessment {
  const { breaks = usualBreaks(change), effect = kind.effect, notes = [] } = kind.assess?.(change, surroundings) ?? {};
  const needing = effect === "reload" ? restart.find((pattern) => touches(pattern, change)) : undefined;
  if (!needing) return { breaks, effect, notes };
  return { breaks, effect: "restart", notes: [...notes, `A reload does not apply ${code(needing.text)}.`] };
}

function touches(pattern: PathPattern, { action, before, after, fields }: Comparison): boolean {
  const within = (path: Path, value: Node | undefined): boolean =>
    value !== undefined && documentsOf(value).some((document) => pattern.touches(path, document));
  if (action !== "modified") return [before, after].some((side) => within(side?.path ?? [], side?.value));
  const { path = [] } = after as Component;
  const skipped = holdsDocuments(before?.value) || holdsDocuments(after?.value) ? 1 : 0;
  const isEdited = fields.some((field) =>
    [field.before, field.after].some((value) => within([...path, ...field.path.slice(skipped)], value)),
  );
  // An edit's path has an item's name where the pattern has its position, and items shift without being edited.
  return isEdited || (BY_POSITION.test(pattern.text) && valuesAt(pattern, before) !== valuesAt(pattern, after));
}

function valuesAt(pattern: PathPattern, component: Component | undefined): string {
  const selected = (component ? inPlace(component) : []).flatMap((root) => pattern.select(root));
  return String(selected.map(({ node }) => fingerprint(node)).sort());
}
