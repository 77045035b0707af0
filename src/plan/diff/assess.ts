import type { Target } from "../../config/config.ts";
import { usualBreaks } from "../../kinds/breaks.ts";
import type { Assessment, Comparison, Component, Surroundings } from "../../kinds/kind.ts";
import type { Node } from "../../syntax/node.ts";
import type { Path, PathPattern } from "../../syntax/path.ts";
import { code } from "../../util/words.ts";
import { documentsOf, holdsDocuments } from "./documents.ts";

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
  return fields.some((field) =>
    [field.before, field.after].some((value) => within([...path, ...field.path.slice(skipped)], value)),
  );
}
