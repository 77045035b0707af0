import { structuredPatch } from "diff";
import type { Assessment, Comparison, FieldEdit } from "../../model/comparison.ts";
import type { Component } from "../../model/component.ts";
import type { Target } from "../../model/config.ts";
import { fileOf } from "../../model/reading.ts";
import { fingerprint, isEqual } from "../../syntax/equality.ts";
import { isScalar, type Node, textOf } from "../../syntax/node.ts";
import { blockText, compactText, isBlock } from "../../syntax/print.ts";
import { sha256 } from "../../util/hash.ts";
import { code } from "../../util/words.ts";
import type { Secrets } from "../masking.ts";
import type { Change, FieldChange } from "../result.ts";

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
  const [file, type, name] = [fileOf(component), component.type, secrets.maskName(component.name)];
  const from = action === "renamed" && before ? secrets.maskName(before.name) : undefined;
  const whole = before && after ? undefined : secrets.mask(component.value);
  const fields = comparison.fields.map((edit) => describeField(edit, secrets));
  const edits = fields.map(({ identity }) => identity).sort();
  const scrub = (text: string): string => secrets.scrub(text);
  return {
    id: shortHash(JSON.stringify([target.name, file, type, name, action, from, edits, after && printOf(whole)])),
    target: target.name,
    file,
    type,
    name,
    line: component.location.source.position(component.location.at).line,
    action,
    from,
    breaking: assessment.breaks.length > 0,
    breaks: assessment.breaks.map(scrub),
    effect: assessment.effect,
    notes: [...assessment.notes, ...comparison.fields.flatMap((edit) => adviceOn(edit, secrets))].map(scrub),
    fields: fields.map(({ shown }) => shown),
    content: whole && blockText(whole),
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

/** An id is made of fingerprints, since the text that is shown follows the order of the keys. */
function printOf(node: Node | undefined): string | undefined {
  return node && fingerprint(node);
}

function describeField(edit: FieldEdit, secrets: Secrets): { shown: FieldChange; identity: string } {
  const { action, move } = edit;
  const path = secrets.maskPath(edit.path);
  if (move) {
    const shown = { path, action, before: String(move[0] + 1), after: String(move[1] + 1) };
    return { shown, identity: `${path}\0${move}` };
  }
  const [old, now] = [edit.before && secrets.mask(edit.before), edit.after && secrets.mask(edit.after)];
  const masked = old !== edit.before || now !== edit.after;
  const quoted = !masked && old !== undefined && now !== undefined && needsQuotes(old, now);
  const [before, after] = [old && valueText(old, quoted), now && valueText(now, quoted)];
  return {
    shown: { path, action, before, after, lines: lineDiff(old, now), masked: masked || undefined },
    identity: `${path}\0${printOf(old)}\0${printOf(now)}`,
  };
}

/** `1` against `"1"`, or a trailing space, would otherwise look like no change. */
function needsQuotes(one: Node, other: Node): boolean {
  return one.type !== other.type || textOf(one)?.trim() === textOf(other)?.trim();
}

function valueText(node: Node, quoted: boolean): string {
  if (!isScalar(node)) {
    const text = blockText(node);
    // The line break tells a block of one line from text, so that it is not run into its key's line.
    return isBlock(node) && !text.includes("\n") ? `${text}\n` : text;
  }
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
  return patch?.hunks.flatMap((hunk) => [`@@ line ${hunk.newStart} @@`, ...withEndsShown(hunk.lines)]);
}

/** A line that only gains or loses white space at its end would look like no change. */
function withEndsShown(lines: readonly string[]): string[] {
  const trimmed = new Set(lines.map((line) => line.trimEnd()));
  return lines.map((line) => {
    const kept = line.trimEnd();
    const hasTwin = /^[-+]/.test(line) && trimmed.has((line.startsWith("+") ? "-" : "+") + kept.slice(1));
    return hasTwin ? kept + line.slice(kept.length).replaceAll(" ", "\\u0020").replaceAll("\t", "\\t") : line;
  });
}

/** `1.1` to `1.10` is a new version to a person and the same number to most loaders. */
function adviceOn({ before, after }: FieldEdit, secrets: Secrets): string[] {
  if (
    before?.type === "string" &&
    after?.type === "string" &&
    before.text !== after.text &&
    before.text.normalize() === after.text.normalize()
  )
    return ["Two texts look alike, but spell an accented letter with different Unicode characters."];
  if (before?.type !== "float" || after?.type !== "float" || before.value !== after.value || isEqual(before, after))
    return [];
  if (secrets.mask(after) !== after) return [];
  return [`${code(before.text)} and ${code(after.text)} are the same number. If this is a version, put it in quotes.`];
}
