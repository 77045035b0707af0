import type { Comparison, FieldEdit } from "../model/comparison.ts";
import type { Component } from "../model/component.ts";
import type { Policy } from "../model/config.ts";
import { fileOf } from "../model/reading.ts";
import { HINT, leadsElsewhere } from "../secrets/names.ts";
import { MASK } from "../secrets/patterns.ts";
import { isEncrypted, isReference, placeholdersIn } from "../secrets/references.ts";
import { type Finding, findingAt } from "../syntax/finding.ts";
import { isScalar, type Node } from "../syntax/node.ts";
import { formatPath, type Path } from "../syntax/path.ts";
import { code } from "../util/words.ts";
import type { CheckedTarget } from "./check/check-result.ts";
import type { Compared } from "./compare-revisions.ts";
import { Secrets } from "./masking.ts";

export const LITERAL_RULE = "secret/literal";

interface Edit extends Pick<FieldEdit, "before" | "after"> {
  /** From the document's root. */
  path: Path;
  component: Component;
}

/** Adds a warning for each reference to a secret that the change replaces by the secret itself. */
export function withLiteralSecrets(checked: CheckedTarget, scope: Compared, policy: Policy): CheckedTarget {
  const edits = scope.comparisons.flatMap(editsOf);
  const losses = new Set(edits.filter(losesReference));
  if (losses.size === 0) return checked;
  const placeOf = ({ component, path }: Edit): string => `${fileOf(component)}\0${formatPath(path.slice(0, -1))}`;
  // `password_file` goes and `password` comes, or `valueFrom` and `value`.
  const vacated = new Set([...losses].filter(({ after }) => !after).map(placeOf));
  const suspects = edits.filter((edit) => edit.after && (edit.before ? losses.has(edit) : vacated.has(placeOf(edit))));
  const secrets = new Secrets(
    [scope.before, scope.after],
    new Set(suspects.map((one) => fileOf(one.component))),
    policy,
  );
  const findings = suspects
    .filter(({ before, after }) => literalsIn(after, secrets) > literalsIn(before, secrets))
    .map((edit) => ({ ...warningOn(edit, secrets), new: true }));
  return findings.length > 0 ? { ...checked, results: [...checked.results, { name: "secrets", findings }] } : checked;
}

/** A section is a key of its document, so adding or removing one is an edit too. */
function editsOf({ before, after, fields }: Comparison): Edit[] {
  const component = (after ?? before) as Component;
  const { path = [], type } = component;
  if (before && after)
    return fields.filter(({ move }) => !move).map((field) => ({ ...field, path: [...path, ...field.path], component }));
  return type === "section" ? [{ before: before?.value, after: after?.value, path, component }] : [];
}

function losesReference({ before, after, path }: Edit): boolean {
  if (!before) return false;
  const key = typeof path.at(-1) === "string" ? String(path.at(-1)) : "";
  // A sibling that goes must be about a secret, or any `host: ${HOST}` would count. A list's item must be a lone value.
  if (!after && !(key === "" ? isScalar(before) : HINT.test(key) || /^value/.test(key))) return false;
  const kept = new Set(after ? referencesIn(after, key) : []);
  return referencesIn(before, key).some((reference) => !kept.has(reference));
}

function referencesIn(node: Node, key: string): string[] {
  if (node.type === "list") return node.tag ? [node.tag] : node.items.flatMap((item) => referencesIn(item, key));
  if (node.type === "map")
    return [...node.entries].flatMap(([name, value]) => referencesIn(value, name).concat(isLead(name) ? name : []));
  const { text, tag } = node;
  if (isLead(key) || isReference(text, tag) || isEncrypted(text)) return [isEncrypted(text) ? "encrypted" : text];
  return [...placeholdersIn(text), ...(text.match(/!secret \S+|secretKeyRef/g) ?? [])];
}

function isLead(key: string): boolean {
  return /^(Ref|Fn::.*)$|From$|^from_/.test(key) || (HINT.test(key) && leadsElsewhere(key));
}

function literalsIn(node: Node | undefined, secrets: Secrets): number {
  if (!node) return 0;
  if (!isScalar(node)) {
    const inner = node.type === "list" ? node.items : [...node.entries.values()];
    return inner.reduce((sum, value) => sum + literalsIn(value, secrets), 0);
  }
  const masked = secrets.mask(node);
  return masked === node || !isScalar(masked) || isEncrypted(node.text) ? 0 : masked.text.split(MASK).length - 1;
}

function warningOn({ after, path, component: { location } }: Edit, secrets: Secrets): Finding {
  const subject = path.length > 0 ? code(secrets.maskPath(path)) : "This file";
  const message = `${subject} now holds a secret where it had a reference to one. Put the reference back, and replace the secret if it was pushed.`;
  return findingAt({ source: location.source, at: after?.at ?? location.at }, "warning", LITERAL_RULE, message);
}
