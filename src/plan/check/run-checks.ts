import { placementsOf, type Target } from "../../model/config.ts";
import type { Reading } from "../../model/reading.ts";
import type { Finding } from "../../syntax/finding.ts";
import { code } from "../../util/words.ts";
import { graphFindings } from "../graph/findings.ts";
import type { Graph } from "../graph/graph.ts";
import { loadRegistry } from "../registry/load.ts";
import type { CheckedTarget, CheckResult } from "./check-result.ts";
import { checkConfigVersion } from "./contracts.ts";
import { usesResult } from "./uses-result.ts";

/** Runs every check that applies to each reading. `earlier` is the base's graph, to tell which producers were removed. */
export function runChecks(readings: readonly Reading[], graph: Graph, earlier?: Graph): Promise<CheckedTarget[]> {
  const linkFindings = graphFindings(graph, earlier);
  return Promise.all(
    readings.map(async (reading) => {
      const results = kindResults(reading, linkFindings.get(reading.target) ?? []);
      const [syntax, schema] = results as [CheckResult, CheckResult];
      await addOwnSchema(schema, reading);
      const listed = [
        ...results.filter((result) => result === syntax || applies(result, reading)),
        ...(reading.target.environments
          ? await (await import("./environments.ts")).inEachEnvironment(reading, contractResults)
          : await contractResults(reading)),
      ];
      const unfilled = reading.isFilled ? [] : filledEverywhere(reading.target);
      const ran =
        unfilled.length > 0
          ? (await import("./placeholders.ts")).withoutPlaceholders(listed, reading, unfilled)
          : listed;
      return { reading, results: ran.map((result) => withGap(result, reading)) };
    }),
  );
}

/** A placeholder that one environment does not fill in reaches its runtime as written. */
function filledEverywhere(target: Target): string[] {
  const [first = [], ...others] = placementsOf(target).flatMap(({ deploy }) => (deploy ? [deploy.variables] : []));
  return first.filter((name) => others.every((variables) => variables.includes(name)));
}

/** Sorts what the kind found by the check that each rule belongs to. */
function kindResults({ target, context, models }: Reading, linkFindings: readonly Finding[]): CheckResult[] {
  const all = [
    ...models.flatMap((model) => model.findings),
    ...(target.kind.crossCheck?.(models, context) ?? []),
    ...linkFindings,
  ];
  const checkOf = ({ rule }: Finding): string => CHECK_OF_GROUP[rule.slice(0, rule.indexOf("/"))] ?? target.kindName;
  return ["syntax", "schema", target.kindName, "references"].map((name) => ({
    name,
    findings: all.filter((finding) => checkOf(finding) === name),
  }));
}

const CHECK_OF_GROUP: Record<string, string> = {
  file: "syntax",
  syntax: "syntax",
  limit: "syntax",
  schema: "schema",
  graph: "references",
};

async function addOwnSchema(result: CheckResult, { target, context, models, contractFiles }: Reading): Promise<void> {
  if (target.schema !== undefined) {
    const { checkSchema } = await import("./schema.ts");
    result.findings = [
      ...result.findings,
      ...(await checkSchema(models, contractFiles ?? context.files, target.schema)),
    ];
  } else if (!target.kind.checks.includes("schema")) result.skipped = "no schema";
}

async function contractResults(reading: Reading): Promise<CheckResult[]> {
  const { contracts } = reading.target;
  const { version, paths } = contracts;
  const readable = reading.models.filter((model) => model.readable);
  const { registry, findings } = await loadRegistry(reading.contractFiles ?? reading.context.files, reading.target);
  const results = [
    version === undefined
      ? { name: "config-version", findings: [], skipped: "no version range" }
      : {
          name: "config-version",
          findings: readable.flatMap((model) => checkConfigVersion(model, version, paths.version)),
        },
    { name: "registry", findings },
    usesResult("plugin", reading, registry),
    usesResult("feature", reading, registry),
  ];
  return results.filter((result) => applies(result, reading)).map((result) => withGap(result, reading));
}

/** A check is listed when the kind has it, the target asks for it, or it found something. */
function applies({ name, findings }: CheckResult, { target: { kind, kindName, schema, contracts } }: Reading): boolean {
  const open = kind.open === true;
  const listed: Record<string, boolean> = {
    schema: open || schema !== undefined,
    "config-version": open || contracts.version !== undefined,
    plugins: open || contracts.paths.plugins.length > 0,
    features: open || contracts.paths.features.length > 0,
    references: kind.links !== undefined && kind.links !== "readers",
    [kindName]: !open,
  };
  return findings.length > 0 || listed[name] === true || kind.checks.some((check) => check === name);
}

function withGap(result: CheckResult, reading: Reading): CheckResult {
  return { ...result, skipped: result.skipped ?? gapIn(result, reading) };
}

/** Why a check that ran still missed some file. */
function gapIn({ name }: CheckResult, { target, models }: Reading): string | undefined {
  if (name === "registry") return undefined;
  if (models.length === 0) return "no file to check";
  const declared = models.flatMap((model) => model.skipped ?? []).find((skip) => skip.name === name);
  if (declared || name === "syntax") return declared?.reason;
  const unread = models.find((model) => !model.readable);
  if (unread) return `${code(unread.source.file)} could not be read`;
  const other = needsDocuments(name, target) ? models.find((model) => !model.roots) : undefined;
  return other && `${code(other.source.file)} is not YAML, JSON or TOML`;
}

function needsDocuments(check: string, { schema, contracts }: Target): boolean {
  if (check === "plugins" || check === "features") return contracts.paths[check].length > 0;
  return check === "config-version" || (check === "schema" && schema !== undefined);
}
