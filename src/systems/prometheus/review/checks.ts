import { type Finding, type FindingLog, findingAt } from "../../../syntax/finding.ts";
import { child, itemsOf, type Node, textOf } from "../../../syntax/node.ts";
import type { Location } from "../../../syntax/source.ts";
import { groupBy } from "../../../util/collections.ts";
import { code, codeList } from "../../../util/words.ts";
import { DEFAULT_INTERVAL, formatDuration, parseDuration, spanOf } from "./duration.ts";
import type { Config } from "./layout.ts";

export interface Named {
  name: string;
  location: Location;
}

export function duplicates(what: string, members: readonly Named[]): Finding[] {
  return [...groupBy(members, ({ name }) => name)].flatMap(([name, [first, ...others]]) =>
    others.map(({ location }) => {
      const where = placeOf((first as Named).location, location);
      const message = `Another ${what} is named ${code(name)}, at ${where}. Rename one.`;
      return findingAt(location, "error", "prometheus/duplicate-name", message);
    }),
  );
}

export function placeOf({ source, at }: Location, seenFrom: Location): string {
  return `${source.file === seenFrom.source.file ? "" : `${code(source.file)}, `}line ${source.position(at).line}`;
}

export function checkEndpointNames(config: Node, log: FindingLog): void {
  for (const key of ["remote_write", "remote_read"]) {
    const names = itemsOf(child(config, key)).map((endpoint) => child(endpoint, "name"));
    const named = names
      .map((node) => ({ name: textOf(node) ?? "", location: log.location(node) }))
      .filter(({ name }) => name);
    for (const finding of duplicates(`endpoint of ${code(key)}`, named)) log.findings.push(finding);
  }
}

/** `holder` is a job or the global section. A timeout that is only inherited shrinks to fit. */
export function checkTimeout(holder: Node | undefined, global: Node | undefined, log: FindingLog): void {
  const node = child(holder, "scrape_timeout");
  const intervals = [holder, global].map((level) => child(level, "scrape_interval"));
  if (intervals.some((written) => written && parseDuration(textOf(written) ?? "") === undefined)) return;
  const interval = intervals.map(spanOf).find(Boolean) ?? DEFAULT_INTERVAL;
  const timeout = spanOf(node) ?? 0;
  if (timeout <= interval) return;
  const [long, short] = [timeout, interval].map((span) => code(formatDuration(span)));
  const message = `The scrape timeout ${long} is longer than the interval ${short}. Shorten it, or scrape less often.`;
  log.error("prometheus/scrape-timeout", node, message);
}

/** A list of targets is often written on the server, so nothing is said of one that git lacks. */
export function checkIncludes({ file, includes, loads, runBy }: Config, own: readonly string[], log: FindingLog): void {
  const inTarget = new Set(own);
  for (const { node, written, role, isKnown, matched, unmounted } of includes) {
    const outside = matched.filter((path) => loads.has(path) && !inTarget.has(path));
    if (unmounted.length > 0 && !matched.includes(file)) {
      const cause = `${codeList(runBy)} does not mount ${codeList(unmounted, "or", 3)} where this entry looks, so that container goes without.`;
      log.warning("prometheus/unmounted-file", node, `${cause} Add a volume.`);
    }
    if (role === "targets" && (matched.length === 0 || matched.includes(file))) continue;
    if (!isKnown && matched.length === 0) {
      const advice = "If these files are in the repository, set the target's `server-root`.";
      const message = `${code(written)} is on the server, so it was not checked. ${advice}`;
      log.warning("prometheus/unchecked-file", node, message);
    } else if (matched.length === 0) {
      const cause = `${code(written)} matches no file, and Prometheus would reload without those ${role} and report success.`;
      log.error("prometheus/missing-file", node, `${cause} Correct the path, or remove the entry.`);
    } else if (matched.includes(file)) {
      const message = `${code(written)} also matches this config, which Prometheus then refuses as a file of ${role}. Narrow it.`;
      log.error("prometheus/loads-itself", node, message);
    } else if (outside.length > 0) {
      const message = `The target leaves out ${codeList(outside, "and", 3)}, which this loads. Extend its \`files\`.`;
      log.warning("prometheus/unchecked-file", node, message);
    }
  }
}
