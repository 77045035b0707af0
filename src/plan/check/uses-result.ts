import type { Use } from "../../model/component.ts";
import type { Reading } from "../../model/reading.ts";
import type { Registry } from "../../model/registry.ts";
import { unique } from "../../util/collections.ts";
import { code, codeList, listOf } from "../../util/words.ts";
import type { CheckResult } from "./check-result.ts";
import { checkAgainstStock, checkUses } from "./contracts.ts";
import { type Uses, usesOf } from "./uses.ts";

/** The check of a target's plugins, or of its features. */
export function usesResult(sort: Use["sort"], reading: Reading, registry: Registry | undefined): CheckResult {
  const name = `${sort}s` as const;
  if (!registry) return { name, findings: [], skipped: "the registry has errors" };
  const { target, models } = reading;
  const found = models.map((model) => usesOf(model, sort, target.contracts));
  const uses = found.flatMap((one) => one.uses);
  const isCovered = (use: Use): boolean => registry.sectionsFor(use).length > 0;
  const uncovered = uses.filter((use) => !isCovered(use));
  const callers = sort === "plugin" ? models.filter((model) => model.readable) : [];
  const findings = [
    ...checkUses(uses.filter(isCovered), registry, target.contracts),
    ...checkAgainstStock(uncovered, target),
    ...callers.flatMap((model) => target.kind.checkCalls?.(model, registry) ?? []),
  ];
  if (registry.sectionsFor({ sort }).length === 0)
    return { name, findings, skipped: registry.sections.length > 0 ? `no registry lists ${name}` : "no registry" };
  const roles = unique(uncovered.map(({ role }) => `${role}s`));
  const skipped = roles.length > 0 ? `no registry lists ${listOf(roles, "or")}` : gapIn(found, sort, reading);
  return { name, findings: [...findings, ...found.flatMap((one) => one.nameless)], skipped };
}

/** Why some uses may not have been found. */
function gapIn(found: readonly Uses[], sort: Use["sort"], { target, models }: Reading): string | undefined {
  const name = `${sort}s` as const;
  if (found.some(({ nameless }) => nameless.length > 0)) return `an entry names no ${sort}`;
  const patterns = target.contracts.paths[name];
  // A file that cannot be read is the better reason for finding no use.
  const isUnknown = models.some((model) => !model.readable);
  const idle = patterns.filter((pattern) => !isUnknown && !found.some(({ matched }) => matched.has(pattern)));
  const texts = idle.map(({ text }) => text);
  if (texts.length > 0) return `nothing matches ${codeList(texts, "or")}`;
  const isSetUp = patterns.length > 0 || found.some(({ uses }) => uses.length > 0) || target.kind.checks.includes(name);
  return isSetUp ? undefined : `no ${code(`contracts.paths.${name}`)}`;
}
