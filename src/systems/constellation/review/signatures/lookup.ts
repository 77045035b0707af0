// Which function a call means, by the compiler's rules. What the catalog cannot be sure of is a guess, or a warning.

import type { Offer } from "../../../../model/registry.ts";
import type { Severity } from "../../../../syntax/finding.ts";
import { code, codeList } from "../../../../util/words.ts";
import type { Catalog } from "./catalog.ts";
import { namespaceOf, STANDARD, shortName } from "./standard.ts";

export interface Callee {
  offer: Offer;
  /** Without a registry, a standard function's short name may be the server's own. A module gives no order of parameters. */
  guess?: "standard" | "module";
}

export interface Miss {
  severity: Severity;
  message: string;
  /** The names of which one may have been meant. */
  candidates?: Iterable<string>;
}

/** The namespaces that go by short names. Undefined above the first `use` line, where all do. */
export type Opened = ReadonlySet<string> | undefined;

/** Undefined when there is nothing to say: no registry, or `constellation/import` has said it. */
export function lookUp(id: string, opened: Opened, catalog: Catalog): Callee | Miss | undefined {
  const found = id.includes(".") ? byFullName(id, catalog) : byShortName(id, opened, catalog);
  if (!found || "offer" in found) return found;
  const isReported = id.startsWith("stdlib.") || STANDARD.has(id);
  return catalog.isEmpty || (isReported && found.severity === "warning") ? undefined : found;
}

export function lookUpNamespace(namespace: string, catalog: Catalog): Miss | undefined {
  const { importable, namespaces, unplaced, modules } = catalog;
  if (catalog.isEmpty || importable.has(namespace)) return undefined;
  const isPossible = unplaced.size + modules.size > 0 || namespace.startsWith("stdlib.");
  if (!namespaces && isPossible) return undefined;
  const message = `The runtime's registry has no namespace ${code(namespace)}.`;
  return { severity: namespaces ? "error" : "warning", message, candidates: importable };
}

function byFullName(id: string, catalog: Catalog): Callee | Miss {
  const { functions, namesakes, modules, namespaces, listed } = catalog;
  const name = shortName(id);
  const isRuledOut = catalog.rulesOut(id);
  const offer = functions.get(id) ?? (isRuledOut ? undefined : catalog.unplaced.get(name));
  if (offer) return { offer };

  const elsewhere = namesakes.get(name);
  // A function without a namespace may have dots in its name. But `stdlib.add` is only the module of `stdlib.math.add`.
  const module = (elsewhere ? undefined : modules.get(id)) ?? (isRuledOut ? undefined : modules.get(name));
  if (module) return { offer: module, guess: "module" };

  const isSure = isRuledOut || catalog.isComplete || (listed.size > 0 && !namespaces);
  if (!isSure) {
    const message = `The registry does not list the functions of ${code(namespaceOf(id))}, so the call of ${code(id)} cannot be confirmed.`;
    return { severity: "warning", message, candidates: modules.keys() };
  }
  if (elsewhere) return { severity: "error", message: `${absent(id)} It has ${idsOf(elsewhere)}.` };
  return { severity: "error", message: absent(id), candidates: functions.keys() };
}

function byShortName(name: string, opened: Opened, catalog: Catalog): Callee | Miss {
  const { isComplete, unplaced, modules, modulesByShortName } = catalog;
  const namesakes = catalog.namesakes.get(name) ?? [];
  const reached = namesakes.filter(({ id }) => opened?.has(namespaceOf(id)) ?? true);
  // Unless a file imports from the standard library, or the server lists it, the server may have its own name instead.
  const assumed = opened ? undefined : reached.find((offer) => offer === STANDARD.get(name));
  const certain = reached.filter((offer) => offer !== assumed);
  if (certain.length > 1) {
    return { severity: "error", message: `${code(name)} may mean ${idsOf(certain, "or")}. Write its full name.` };
  }
  const offer = certain[0] ?? unplaced.get(name);
  if (offer) return { offer };

  const hidden = assumed ? [] : namesakes.filter((other) => other !== STANDARD.get(name));
  const module = modules.get(name);
  if (module && (hidden.length === 0 || STANDARD.has(name))) return { offer: module, guess: "module" };
  if (assumed) return { offer: assumed, guess: isComplete || catalog.namespaces ? undefined : "standard" };
  const [placed, another] = namesakes.length > 0 || catalog.namespaces ? [] : (modulesByShortName.get(name) ?? []);
  if (placed && !another && !STANDARD.has(name)) return { offer: placed, guess: "module" };

  const severity = isComplete ? "error" : "warning";
  if (namesakes[0]) {
    const remedy = code(`use ${namespaceOf(namesakes[0].id)}`);
    return {
      severity,
      message: `The registry has ${idsOf(namesakes)}, which this file does not import. Add ${remedy}.`,
    };
  }
  const message = isComplete
    ? absent(name)
    : `The registry has no function or module ${code(name)}. This compiles only if the server has a function of that name without a namespace, which it would not list.`;
  return { severity, message, candidates: catalog.shortNames };
}

function absent(id: string): string {
  return `The plugin ${code(id)} is not in the runtime's registry.`;
}

function idsOf(offers: readonly Offer[], joiner?: "or"): string {
  return codeList(
    offers.map(({ id }) => id),
    joiner,
  );
}
