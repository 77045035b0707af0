// The values in a project's files of metrics, as `dvc metrics show` finds them.
import type { FileModel, Metric } from "../../../model/component.ts";
import type { Files } from "../../../snapshot/files.ts";
import { formatOf } from "../../../syntax/dialect.ts";
import { isError } from "../../../syntax/finding.ts";
import { isScalar, type Node } from "../../../syntax/node.ts";
import { type Parsed, parse } from "../../../syntax/parse.ts";
import { Source } from "../../../syntax/source.ts";
import { parseValues } from "./documents.ts";
import type { FileReading } from "./reading.ts";
import { JSON_DIALECT } from "./scalars.ts";

/** A string, or a word that Python writes in JSON though JSON has no such number. */
const STRING_OR_WORD = /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity/gs;

/** `paths` are files or folders. */
export async function readMetrics(
  reading: FileReading,
  paths: Iterable<string>,
): Promise<Pick<FileModel, "metrics" | "unreadMetrics">> {
  const { files } = reading;
  const listed = [...paths].flatMap((path) => {
    const inside = files.under(path).filter(formatOf);
    return inside.length > 0 ? inside : path;
  });
  const metrics: Metric[] = [];
  const unreadMetrics: { file: string; problem?: string }[] = [];
  const contents = await Promise.all(
    listed.map((file) => (reading.consult(file) ? parseMetrics(files, file) : undefined)),
  );
  for (const [index, file] of listed.entries()) {
    const parsed = contents[index];
    const root = parsed?.roots[0];
    // A table or a log is one long string to YAML.
    if (root && root.type !== "string" && root.type !== "list") collect(root, file, [], metrics);
    else unreadMetrics.push({ file, problem: parsed && problemOf(parsed) });
  }
  return { metrics, unreadMetrics };
}

async function parseMetrics(files: Files, file: string): Promise<Parsed> {
  const parsed = await parseValues(files, file);
  return !parsed.readable && parsed.format === "json" ? withWordsQuoted(parsed) : parsed;
}

function problemOf({ findings }: Parsed): string {
  const error = findings.find(isError);
  return error ? `Line ${error.line}: ${error.message}` : "It holds neither a number nor a map of values.";
}

function withWordsQuoted({ source }: Parsed): Promise<Parsed> {
  const text = source.text.replace(STRING_OR_WORD, (found) => (found.startsWith('"') ? found : `"${found}"`));
  return parse({ source: new Source(source.file, text) }, JSON_DIALECT);
}

/** Like DVC, it passes over lists and nulls. */
function collect(node: Node, file: string, keys: readonly string[], metrics: Metric[]): void {
  if (node.type === "map") for (const [key, value] of node.entries) collect(value, file, [...keys, key], metrics);
  else if (isScalar(node) && node.type !== "null") metrics.push({ file, name: keys.join("."), value: node });
}
