// When no form of a `oneOf` or an `anyOf` fits, which one was meant.
import { isPlainMap, unique, uniqueBy } from "../../util/collections.ts";

export interface Complaint {
  pointer: string;
  rule: string;
  at: number | undefined;
  message: string;
  /** For a `const` or an `enum`: its values, and the message for other ones. */
  choice?: { allowed: unknown[]; messageFor(allowed: unknown[]): string };
}

export interface Form {
  schema: unknown;
  complaints: Complaint[];
}

const MOST_ALTERNATIVES = 3;
const USUAL_SELECTOR = /\/\w*(type|kind)$/i;

/** `pointer` is that of the value which fits none. */
export function complaintsOfMeantForm(all: readonly Form[], pointer: string): Complaint[] {
  const isOfOtherType = ({ complaints }: Form): boolean =>
    complaints.some((one) => one.pointer === pointer && one.rule === "schema/type");
  const forms = all.every(isOfOtherType) ? all : all.filter((form) => !isOfOtherType(form));
  return among(forms, pointer);
}

function among(forms: readonly Form[], pointer: string): Complaint[] {
  const [first, ...others] = forms as [Form, ...Form[]];
  if (others.length === 0) return first.complaints;
  for (const [selector, refusals] of selectorsOf(forms, pointer)) {
    if (refusals.size === forms.length) return [merged([...refusals.values()])];
    const key = selector.slice(pointer.length + 1);
    const selected = forms.filter((form) => !refusals.has(form) && mayDeclare(form.schema, key));
    if (selected.length > 0) return among(selected, pointer);
  }
  const messages = others.map(({ complaints }) => new Set(complaints.map(({ message }) => message)));
  const shared = first.complaints.filter(({ message }) => messages.every((theirs) => theirs.has(message)));
  return shared.length > 0 ? shared : [closest(forms.flatMap(({ complaints }) => complaints))];
}

/** The keys whose value some forms refuse, with each form's refusal. The likeliest to tell forms apart is first. */
function selectorsOf(forms: readonly Form[], pointer: string): [string, Map<Form, Complaint>][] {
  const selectors = new Map<string, Map<Form, Complaint>>();
  for (const form of forms) {
    for (const one of form.complaints) {
      if (one.choice && one.pointer.lastIndexOf("/") === pointer.length)
        selectors.set(one.pointer, (selectors.get(one.pointer) ?? new Map()).set(form, one));
    }
  }
  const weight = ([selector, refusals]: [string, Map<Form, Complaint>]): number =>
    4 * refusals.size +
    2 * Number(USUAL_SELECTOR.test(selector)) +
    Number([...refusals.values()].every(({ choice }) => choice?.allowed.length === 1));
  return [...selectors].sort((a, b) => weight(b) - weight(a));
}

/** A form that says nothing of the key is not selected by it. What lies behind a reference is taken on trust. */
function mayDeclare(schema: unknown, key: string): boolean {
  if (!isPlainMap(schema)) return false;
  const { properties, $ref, allOf = [], oneOf = [], anyOf = [] } = schema;
  if ($ref !== undefined || (isPlainMap(properties) && Object.hasOwn(properties, key))) return true;
  return [allOf, oneOf, anyOf].flat().some((inner) => mayDeclare(inner, key));
}

function merged(refusals: readonly Complaint[]): Complaint {
  const first = refusals[0] as Required<Complaint>;
  const allowed = uniqueBy(
    refusals.flatMap(({ choice }) => choice?.allowed ?? []),
    (value) => JSON.stringify(value),
  );
  return { ...first, message: first.choice.messageFor(allowed), choice: { ...first.choice, allowed } };
}

/** With nothing else to go by, the form that got furthest into the value. */
function closest(complaints: readonly Complaint[]): Complaint {
  const depthOf = ({ pointer, rule }: Complaint): number =>
    pointer.split("/").length * 2 + Number(rule !== "schema/type");
  const depth = complaints.reduce((deepest, one) => Math.max(deepest, depthOf(one)), 0);
  const deepest = complaints.filter((one) => depthOf(one) === depth);
  const first = deepest[0] as Complaint;
  if (deepest.every(({ choice, pointer }) => choice && pointer === first.pointer)) return merged(deepest);
  const messages = unique(deepest.map(({ message }) => message));
  const message = messages.slice(0, MOST_ALTERNATIVES).join(" Or: ");
  return {
    ...first,
    choice: undefined,
    message: messages.length > 1 ? `None of the allowed forms fits. ${message}` : message,
  };
}
