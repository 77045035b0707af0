// What a deploy and `status` make of the runtime's live registry.

import { Registry } from "../../model/registry.ts";
import { publishedPath, type Release } from "../../model/release.ts";
import { usesResult } from "../../plan/check/uses-result.ts";
import { type Verdict, verdictOn } from "../../plan/check/verdict.ts";
import { differencesBetween, supplemented, updated } from "../../plan/registry/compare.ts";
import { loadRegistry } from "../../plan/registry/load.ts";
import { isError } from "../../syntax/finding.ts";
import { UsageError } from "../../util/errors.ts";
import { code, plural } from "../../util/words.ts";
import { ownReading, templatesOf } from "../fill.ts";
import type { Fleet } from "../fleet.ts";
import { type Result, refused } from "../rules/outcome.ts";
import { askRuntime, canBeAsked, type LiveRegistry } from "./ask.ts";

const NAMED_DIFFERENCES = 3;
const WORDLESS = "With its variables filled in, this does not fit what the runtime offers.";

/** Refuses a release that asks for something which a node does not have, whatever the committed registry says. */
export async function ifNotOffered(fleet: Fleet, release: Release, force: boolean): Promise<Result | undefined> {
  const answers = await answersOf(fleet);
  for (const note of await staleNotes(fleet, answers)) fleet.note(note);
  const held = new Set<Registry>();
  for (const answer of answers) {
    const label = code(answer.label);
    if (!answer.registry) {
      // An API that nobody asked pipegate to use may be shut off, at a proxy say.
      if (fleet.target.contracts.source && !force)
        return refused(
          `${label} could not be asked what it offers. ${answer.problem} With \`--force\`, this goes on without.`,
        );
      if (!answer.isUnsupported || fleet.target.contracts.registry.length > 0)
        fleet.note(`The files were not held against what ${label} offers. ${answer.problem}`);
    } else if (held.size < held.add(answer.registry).size) {
      const verdict = await holdAgainst(answer.registry, release, fleet);
      const errors = verdict.findings.length;
      if (errors > 0)
        return {
          ...refused(`The files do not fit what ${label} offers now: ${plural(errors, "error")}.`),
          verdicts: [verdict],
        };
    }
  }
  return undefined;
}

/** For `status`. A stale registry is no drift, but reviews rest on it. */
export async function registryNotes(fleet: Fleet): Promise<string[]> {
  const [file] = fleet.target.contracts.registry;
  if (file === undefined) return [];
  const unknown = (why: string): string => `Whether ${code(file)} is stale is unknown. ${why}`;
  const answers = await answersOf(fleet).catch((error: unknown) => {
    if (error instanceof UsageError) return error.message;
    throw error;
  });
  if (typeof answers === "string") return [unknown(answers)];
  const silent = answers.find(({ problem }) => problem);
  return [
    ...(await staleNotes(fleet, answers)),
    ...(silent ? [unknown(`${code(silent.label)}: ${silent.problem}`)] : []),
  ];
}

async function answersOf(fleet: Fleet): Promise<LiveRegistry[]> {
  return canBeAsked(fleet.target) ? askRuntime(fleet.target, fleet.context, fleet, async () => fleet.nodes) : [];
}

async function staleNotes({ target, context }: Fleet, answers: readonly LiveRegistry[]): Promise<string[]> {
  const [path] = target.contracts.registry;
  if (path === undefined || answers.length === 0) return [];
  const { registry: file } = await loadRegistry(context.files, target, [path]);
  for (const { label, registry } of answers) {
    const found =
      registry && differencesBetween(file?.sections ?? [], updated(file, registry), ["the file", code(label)]);
    if (!found?.length) continue;
    const rest = found.length > NAMED_DIFFERENCES ? [`There are ${found.length - NAMED_DIFFERENCES} more.`] : [];
    const sentences = [`The registry ${code(path)} is stale.`, ...found.slice(0, NAMED_DIFFERENCES), ...rest];
    return [context.variables.redact(`${sentences.join(" ")} Run \`pipegate registry\`, and commit it.`)];
  }
  return [];
}

async function holdAgainst(live: Registry, release: Release, { target, context }: Fleet): Promise<Verdict> {
  const { registry: paths } = target.contracts;
  const [first, further] = await Promise.all(
    [paths.slice(0, 1), paths.slice(1)].map(async (some) => (await loadRegistry(context.files, target, some)).registry),
  );
  const registry = new Registry(supplemented(live, first, further), target.kind.canonicalId);
  const reading = ownReading(release);
  const results = (["plugin", "feature"] as const).map((sort) => usesResult(sort, reading, registry));
  const verdict = verdictOn([{ reading, results }], context.config.policy);
  const templates = new Set(templatesOf(release));
  const findings = verdict.findings.filter(isError).map((finding) => ({
    ...finding,
    message: templates.has(publishedPath(release, finding.file)) ? WORDLESS : context.variables.redact(finding.message),
  }));
  return { ...verdict, findings, checks: verdict.checks.filter(({ status }) => status === "failed") };
}
