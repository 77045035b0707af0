// YAML as PyYAML's safe loader reads it.
import type { Files } from "../../snapshot/files.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { findingAt } from "../../syntax/finding.ts";
import type { Parsed } from "../../syntax/parse.ts";
import { yaml11 } from "../../syntax/yaml-scalar.ts";

const DATE = /^\d{4}-\d\d-\d\d$|^\d{4}-\d\d?-\d\d?([Tt]| +)\d\d?:\d\d:\d\d/;

export const PYYAML: Dialect = {
  format: "yaml",
  duplicates: "warning",
  refusesUtf16: true,
  plain: (text) => (DATE.test(text) ? { ...yaml11(text), tag: "datetime" } : yaml11(text)),
};

/** Parses a file that must hold one document at most. */
export async function parseSingle(file: string, files: Files): Promise<Parsed> {
  const parsed = await files.parse(file, PYYAML);
  const [, second] = parsed.roots;
  if (!second) return parsed;
  const message = "Pivot reads one YAML document from a file, and this is a second. Merge them.";
  const finding = findingAt({ source: parsed.source, at: second.at }, "error", "syntax/invalid", message);
  return { ...parsed, roots: [], readable: false, findings: [...parsed.findings, finding] };
}
