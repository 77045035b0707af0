import { structuredPatch } from "diff";
import type { Target } from "../../config/config.ts";
import type { Assessment, Comparison, Component, FieldEdit } from "../../kinds/kind.ts";
import { fingerprint, isEqual } from "../../syntax/equality.ts";
import { isScalar, type Node, textOf } from "../../syntax/node.ts";
import { formatPath } from "../../syntax/path.ts";
import { blockText, compactText } from "../../syntax/print.ts";
import { sha256 } from "../../util/hash.ts";
import { code } from "../../util/words.ts";
import { addressOf } from "../graph/graph.ts";
import type { Change, FieldChange } from "../result.ts";
import type { Secrets } from "../secrets/secrets.ts";
import { maskShapes } from "../secrets/shapes.ts";

const CONTEXT_LINES = 2;
/** Past this many edited lines, a line diff is slow and no easier to read than both texts. */
const MOST_LINE_EDITS = 2000;

/** A change as reports show it. Nothing that leaves here holds a secret, so the id gives none away either. */
export function describeChange(
  comparison: Comparison,
  assessment: Assessment,
  target: Target,
  secrets: Secrets,
): Change {
  const { action, before, after } = comparison;
  const component = (after ?? before) as Component;
  const address = { ...addressOf(target, component), name: maskShapes(component.name) };
  const from = action === "renamed" && before ? maskShapes(before.name) : undefined;
  const fields = comparison.fields.map((edit) => describeField(edit, secrets));
  const content = before && after ? undefined : blockText(secrets.mask(component.value));
  // Fingerprints, as the printed text follows the order of the keys.
  const printOf = (node: Node | undefined) => node && fingerprint(secrets.mask(node));
  const edits = comparison.fields.map((edit, index) =>
    JSON.stringify([fields[index]?.path, edit.action, edit.move ?? [printOf(edit.before), printOf(edit.after)]]),
  );
  const identity = [address, action, from, edits.sort(), action === "added" && printOf(component.value)];
  const breaks = assessment.breaks.map((text) => secrets.scrub(text));
  return {
    id: shortHash(JSON.stringify(identity)),
    ...address,
    line: component.spot.source.place(component.spot.at).line,
    action,
    from,
    breaking: breaks.length > 0,
    breaks,
    effect: assessment.effect,
    notes: [...assessment.notes, ...comparison.fields.flatMap((edit) => adviceOn(edit, secrets))].map((text) =>
      secrets.scrub(text),
    ),
    fields,
    content,
  };
}

/** Namesakes that change alike would share an id, and accepting one would accept them all. */
export function withDistinctIds(changes: readonly Change[]): Change[] {
  const seen = new Map<string, number>();
  return changes.map((change) => {
    const count = seen.get(change.id) ?? 0;
    seen.set(change.id, count + 1);
    return count === 0 ? change : { ...change, id: shortHash(`${change.id} ${count}`) };
  });
}

function shortHash(text: string): string {
  return sha256(text).slice(0, 8);
}

function describeField({ path, action, before, after, move }: FieldEdit, secrets: Secrets): FieldChange {
  const field = { path: secrets.scrub(formatPath(path)), action };
  if (move) return { ...field, before: String(move[0] + 1), after: String(move[1] + 1) };
  const [old, now] = [before && secrets.mask(before), after && secrets.mask(after)];
  // `1` against `"1"`, or a trailing space, would otherwise look like no change.
  const quoted = Boolean(old && now) && (old?.type !== now?.type || textOf(old)?.trim() === textOf(now)?.trim());
  const masked = old !== before || now !== after;
  const print = (node: Node | undefined) => node && valueText(node, quoted && !masked);
  return { ...field, before: print(old), after: print(now), lines: lineDiff(old, now), masked: masked || undefined };
}

function valueText(node: Node, quoted: boolean): string {
  if (!isScalar(node)) return blockText(node);
  return quoted || node.text === "" || node.tag?.startsWith("!") ? compactText(node) : node.text;
}

function lineDiff(before: Node | undefined, after: Node | undefined): string[] | undefined {
  const [old, now] = [textOf(before), textOf(after)];
  if (
    old === undefined ||
    now === undefined ||
    old.trim() === now.trim() ||
    !`${old.trim()}${now.trim()}`.includes("\n")
  )
    return undefined;
  const ended = (text: string): string => (text.endsWith("\n") ? text : `${text}\n`);
  const patch = structuredPatch("", "", ended(old), ended(now), "", "", {
    context: CONTEXT_LINES,
    maxEditLength: MOST_LINE_EDITS,
  });
  return patch?.hunks.flatMap((hunk) => [`@@ line ${hunk.newStart} @@`, ...hunk.lines]);
}

/** `1.1` to `1.10` is a new version to a person and the same number to most loaders. */
function adviceOn({ before, after }: FieldEdit, secrets: Secrets): string[] {
  if (before?.type !== "float" || after?.type !== "float" || before.value !== after.value || isEqual(before, after))
    return [];
  if (secrets.mask(after) !== after) return [];
  return [`${code(before.text)} and ${code(after.text)} are the same number. If this is a version, put it in quotes.`];
}
