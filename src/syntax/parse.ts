import { once } from "../util/once.ts";
import type { Decoded } from "./decode.ts";
import { type Dialect, type Format, formatOf } from "./dialect.ts";
import { nameTheCause } from "./error-causes.ts";
import { type Finding, FindingLog, isError } from "./finding.ts";
import { LimitExceeded, tooDeep } from "./limits.ts";
import { refuseIfPastLimits } from "./limits-prescan.ts";
import type { Node } from "./node.ts";
import type { Source } from "./source.ts";
import { TreeBuilder } from "./tree-builder.ts";

export interface Parsed {
  source: Source;
  format?: Format;
  /** One node for each document: none for an empty file, or one that does not parse. */
  roots: readonly Node[];
  findings: readonly Finding[];
  /** False when the content is unknown. A repeated key is an error that leaves it known. */
  readable: boolean;
}

const loadJson = once(() => import("./json.ts"));
const loadToml = once(() => import("./toml.ts"));
const loadYaml = once(() => import("./yaml.ts"));

const PARSERS: Record<Format, (builder: TreeBuilder) => Promise<Node[]>> = {
  json: async (builder) => (await loadJson()).parseJson(builder, false),
  jsonc: async (builder) => (await loadJson()).parseJson(builder, true),
  toml: async (builder) => (await loadToml()).parseToml(builder),
  yaml: async (builder) => (await loadYaml()).parseYaml(builder),
};

export async function parse({ source, problem }: Decoded, dialect: Dialect = {}): Promise<Parsed> {
  if (problem) return { source, roots: [], findings: [problem], readable: false };
  const log = new FindingLog(source);
  let roots: Node[] = [];
  const format = dialect.format ?? formatOf(source.file) ?? "yaml";
  try {
    refuseIfPastLimits(source.text, format === "jsonc" ? "json" : format);
    roots = await PARSERS[format](new TreeBuilder(log, dialect));
  } catch (error) {
    // A library's recursive descent can overflow the stack before any node reaches the builder.
    const exceeded = error instanceof RangeError ? tooDeep(0) : error;
    if (!(exceeded instanceof LimitExceeded)) throw error;
    log.error(exceeded.rule, exceeded.at, exceeded.message);
  }
  const readable = !log.findings.some(
    (found) => isError(found) && !(roots[0] && found.rule === "syntax/duplicate-key"),
  );
  if (!readable) nameTheCause(log);
  checkSavedAs(log, dialect);
  return { source, format, roots: readable ? roots : [], findings: log.findings, readable };
}

/** Reports an encoding that pipegate reads but the runtime does not. */
export function checkSavedAs(log: FindingLog, dialect: Dialect): void {
  const { encoding, bom } = log.source.saved;
  if (encoding !== "utf-8" && dialect.refusesUtf16) {
    log.error("syntax/encoding", 0, "The file's encoding is UTF-16, which the runtime cannot read. Save it as UTF-8.");
  } else if (bom && dialect.refusesBom) {
    log.error("syntax/encoding", 0, "The runtime refuses a byte-order mark. Save the file as UTF-8 without one.");
  }
}
