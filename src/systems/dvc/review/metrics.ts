// The values in a project's files of metrics, as `dvc metrics show` finds them.
import type { FileModel, Metric } from "../../../model/component.ts";
import type { Files } from "../../../snapshot/files.ts";
import { formatOf } from "../../../syntax/dialect.ts";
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
  const [metrics, unreadMetrics]: [Metric[], string[]] = [[], []];
  const roots = await Promise.all(listed.map((file) => (reading.consult(file) ? rootOf(files, file) : undefined)));
  for (const [index, file] of listed.entries()) {
    const root = roots[index];
    // A table or a log is one long string to YAML.
    if (root && root.type !== "string" && root.type !== "list") collect(root, file, [], metrics);
    else unreadMetrics.push(file);
  }
  return { metrics, unreadMetrics };
}

async function rootOf(files: Files, file: string): Promise<Node | undefined> {
  const parsed = await parseValues(files, file);
  const isLoose = !parsed.readable && parsed.format === "json";
  return (isLoose ? await withWordsQuoted(parsed) : parsed).roots[0];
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
