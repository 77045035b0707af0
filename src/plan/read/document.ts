// Reads a file of which no kind knows more than its format.

import type { Component, FileModel } from "../../model/component.ts";
import type { Context } from "../../model/kind.ts";
import type { Dialect, Format } from "../../syntax/dialect.ts";
import { FORMATS, formatOf } from "../../syntax/dialect.ts";
import { FindingLog } from "../../syntax/finding.ts";
import type { Node } from "../../syntax/node.ts";
import { listNode, scalar } from "../../syntax/node.ts";
import type { Source } from "../../syntax/source.ts";
import { relativeTo } from "../../util/paths.ts";

const DIALECTS = new Map<Format, Dialect>(FORMATS.map((format) => [format, { format }]));

export interface DocumentOptions {
  /** Default: by the file's extension. */
  format?: Format | "text";
  /** Without it, or where it gives nothing, the file is one component. */
  split?(roots: readonly Node[], log: FindingLog): Component<never>[] | undefined;
}

export async function readDocument(
  file: string,
  context: Context,
  options: DocumentOptions = {},
): Promise<FileModel<never>> {
  const format = options.format ?? formatOf(file) ?? "text";
  if (format === "text") return readText(file, context);
  const parsed = await context.files.parse(file, DIALECTS.get(format));
  const { source, roots, readable } = parsed;
  if (!readable) return { ...parsed, components: [] };
  const log = new FindingLog(source, parsed.findings);
  const whole = roots.length === 1 ? (roots[0] as Node) : listNode([...roots], { documents: true });
  const components = options.split?.(roots, log) ?? [document(source, whole, context)];
  return { ...parsed, findings: log.findings, components };
}

/** Splits each document by itself. Undefined when one of them cannot be split. */
export function splitEach(
  roots: readonly Node[],
  split: (root: Node) => Component<never>[] | undefined,
): Component<never>[] | undefined {
  const components: Component<never>[][] = [];
  for (const [index, root] of roots.entries()) {
    const found = split(root);
    if (!found) return undefined;
    components.push(roots.length > 1 ? found.map((part) => ({ ...part, document: { index, root } })) : found);
  }
  return components.flat();
}

/** A file in no known format is compared as text, and a binary one by its digest. */
async function readText(file: string, context: Context): Promise<FileModel<never>> {
  const { source, problem } = await context.files.text(file);
  if (problem && problem.rule !== "syntax/encoding")
    return { source, readable: false, findings: [problem], components: [] };
  const binary = problem !== undefined || source.text.includes("\0");
  const content = binary ? `binary file ${await context.files.digest(file)}` : source.text.replaceAll("\r\n", "\n");
  return {
    source,
    readable: true,
    findings: [],
    components: [document(source, scalar(content), context)],
    skipped: [{ name: "syntax", reason: "not YAML, JSON or TOML; compared as text" }],
  };
}

function document(source: Source, value: Node, { root }: Context): Component<never> {
  return { type: "document", name: relativeTo(root, source.file), location: { source, at: 0 }, value };
}
