import { code } from "../util/words.ts";
import type { Dialect } from "./dialect.ts";
import type { FindingLog, Severity } from "./finding.ts";
import { MOST_DEPTH, MOST_NODES, tooDeep, tooManyNodes } from "./limits.ts";
import type { MapNode, Node } from "./node.ts";

/** More findings of one rule than this have one cause, and a file of junk would have millions. */
const MOST_FINDINGS = 100;

/** What the parsers share while they build a tree: the limits, and the rule on repeated keys. */
export class TreeBuilder {
  /** Values so far, with aliases expanded. */
  size = 0;
  readonly #reported = new Map<string, number>();

  constructor(
    readonly log: FindingLog,
    readonly dialect: Dialect,
  ) {}

  count(values: number, depth: number, at: number | undefined): void {
    this.size += values;
    if (depth > MOST_DEPTH) throw tooDeep(at);
    if (this.size > MOST_NODES) throw tooManyNodes(at);
  }

  report(rule: string, at: number | undefined, message: string, severity: Severity = "error"): void {
    const count = (this.#reported.get(rule) ?? 0) + 1;
    this.#reported.set(rule, count);
    if (count <= MOST_FINDINGS) this.log.add(severity, rule, at, message);
  }

  set(map: MapNode, key: string, value: Node): void {
    const earlier = map.entries.get(key);
    if (earlier) {
      const { line, column } = this.log.source.position(earlier.keyAt);
      const message = `The key ${code(key)} is repeated; it is first set at line ${line}, column ${column}. Keep one.`;
      this.report("syntax/duplicate-key", value.keyAt, message, this.dialect.duplicates);
    }
    map.entries.set(key, value);
  }
}
