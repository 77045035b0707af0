// A file is checked once with no signature, when it is read. Here it is checked again, with a registry's.

import type { FileModel } from "../../../model/component.ts";
import type { PlacedRegistry } from "../../../model/kind.ts";
import { Registry } from "../../../model/registry.ts";
import { type Finding, FindingLog, isError } from "../../../syntax/finding.ts";
import { LimitExceeded } from "../../../syntax/limits.ts";
import type { Source } from "../../../syntax/source.ts";
import { type Checked, checkDeclarations, type Outputs } from "./check/declarations.ts";
import type { Pipeline } from "./diff/assess.ts";
import { catalogOf } from "./signatures/catalog.ts";
import type { Declaration } from "./syntax/tree.ts";

const NO_REGISTRY: PlacedRegistry = { registry: new Registry([]) };

/** What signatures add to the findings of a file. What rests on a guess only warns. */
export function checkCalls({ source, findings, components }: FileModel<Pipeline>, registry: Registry): Finding[] {
  const declarations = components[0]?.detail?.declarations ?? [];
  if (declarations.length === 0) return [];
  const sure = recheck(source, declarations, registry, false);
  const added = without(findings, sure.findings);
  if (!sure.checked?.imports.hasGuesses) return added;
  const guessed = without([...findings, ...added], recheck(source, declarations, registry, true).findings);
  return [...added, ...guessed.map(asDoubt)];
}

/** The types of the outputs under each of a revision's registries. */
export function outputsUnder(
  registries: readonly PlacedRegistry[],
  source: Source,
  declarations: readonly Declaration[],
): Outputs[] {
  return (registries.length > 0 ? registries : [NO_REGISTRY]).flatMap(({ registry, environments }) => {
    const types = recheck(source, declarations, registry, true).checked?.outputs;
    return types ? { types, environments } : [];
  });
}

function recheck(
  source: Source,
  declarations: readonly Declaration[],
  registry: Registry,
  guesses: boolean,
): { checked?: Checked; findings: Finding[] } {
  const log = new FindingLog(source);
  try {
    const checked = checkDeclarations(declarations, log, { catalog: catalogOf(registry), guesses });
    return { checked, findings: log.findings };
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    log.error(error.rule, error.at, error.message);
    return { findings: log.findings };
  }
}

/** One fault may be worded anew once more types are known, so it is told by its rule and its place. */
function without(earlier: readonly Finding[], later: readonly Finding[]): Finding[] {
  const keyOf = ({ rule, line, column }: Finding): string => `${rule} ${line}:${column}`;
  const seen = new Set(earlier.map(keyOf));
  return later.filter((finding) => !seen.has(keyOf(finding)));
}

function asDoubt(finding: Finding): Finding {
  if (!isError(finding)) return finding;
  const message = `${finding.message} That rests on a likely signature, as no registry has the called function's own.`;
  return { ...finding, severity: "warning", message };
}
