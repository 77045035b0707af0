// SARIF 2.1.0, within the subset and the limits of GitHub code scanning.
import { identityOf } from "../plan/check/new-findings.ts";
import type { Review, TargetFinding } from "../plan/result.ts";
import { isError } from "../syntax/finding.ts";
import { groupBy } from "../util/collections.ts";
import { sha256 } from "../util/hash.ts";
import { VERSION } from "../util/version.ts";
import { plural, visible } from "../util/words.ts";
import { renderJson } from "./json.ts";
import { type Manual, ruleUrl } from "./rule-pages.ts";
import { alikeUnchecked, uncheckedSentence } from "./unchecked-wording.ts";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
/** GitHub rejects a whole run that has more. */
const MOST_RESULTS = 25_000;

export function reviewSarif(review: Pick<Review, "findings" | "rules" | "unchecked">, manual?: Manual): string {
  const { findings, rules } = review;
  const kept = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a))).slice(0, MOST_RESULTS);
  const descriptors = Array.from(
    groupBy(kept, ({ rule }) => rule),
    ([id, found]) => descriptorOf(id, rules[id] ?? id, found, manual),
  );
  const indexes = new Map(descriptors.map(({ id }, index) => [id, index]));
  const seen = new Map<string, number>();
  const results = kept.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: indexes.get(finding.rule),
    level: finding.severity,
    message: { text: messageText(finding.message) },
    locations: [locationOf(finding)],
    partialFingerprints: { "pipegate/v1": fingerprintOf(finding, seen) },
    baselineState: finding.new === undefined ? undefined : finding.new ? "new" : "unchanged",
    properties: { target: finding.target },
  }));
  const run = {
    tool: { driver: { name: "pipegate", semanticVersion: VERSION, rules: descriptors } },
    invocations: [invocationOf(review, findings.length - kept.length)],
    columnKind: "utf16CodeUnits",
    results,
  };
  return renderJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] });
}

function descriptorOf(
  id: string,
  meaning: string,
  found: readonly TargetFinding[],
  manual: Manual | undefined,
): { id: string } & Record<string, unknown> {
  const text = { text: messageText(meaning) };
  return {
    id,
    shortDescription: text,
    fullDescription: text,
    help: text,
    helpUri: ruleUrl(id, manual),
    defaultConfiguration: { level: found.some(isError) ? "error" : "warning" },
    properties: { tags: [id.split("/")[0]] },
  };
}

/** In a message, `{0}` is a placeholder and `[text](target)` a link. */
function messageText(message: string): string {
  return visible(message).replace(/[{}]/g, "$&$&").replaceAll("](", "] (");
}

function locationOf({ file, line, column }: TargetFinding): object {
  const region = { startLine: line, startColumn: column, endLine: line, endColumn: column + 1 };
  return { physicalLocation: { artifactLocation: artifactOf(file), region } };
}

function artifactOf(file: string): object {
  // The round trip replaces half a surrogate pair, which cannot be encoded.
  const uri = Buffer.from(file).toString().split("/").map(encodeURIComponent).join("/");
  return { uri, uriBaseId: "%SRCROOT%" };
}

/** Stays the same when the finding moves to another line. Findings that are alike are numbered. */
function fingerprintOf(finding: TargetFinding, seen: Map<string, number>): string {
  const hash = sha256(`${finding.target}\0${identityOf(finding)}`).slice(0, 32);
  const occurrence = (seen.get(hash) ?? 0) + 1;
  seen.set(hash, occurrence);
  return `${hash}:${occurrence}`;
}

function invocationOf(review: Pick<Review, "unchecked">, leftOut: number): object {
  const text = `Left out to stay within GitHub's limit: ${plural(leftOut, "finding")}. The JSON report has them all.`;
  const notifications = [
    ...(leftOut > 0 ? [{ level: "warning", message: { text } }] : []),
    ...alikeUnchecked(review).map((alike) => ({
      level: "warning",
      message: { text: messageText(uncheckedSentence(alike)) },
      locations: alike.files.map((file) => ({ physicalLocation: { artifactLocation: artifactOf(file) } })),
    })),
  ];
  return {
    executionSuccessful: true,
    toolExecutionNotifications: notifications.length > 0 ? notifications : undefined,
  };
}
