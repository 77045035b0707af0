// Reads a Kubernetes manifest for a kind whose documents it carries.

import type { Component, FileModel } from "../../model/component.ts";
import { type Embedded, type Embedding, type Resource, resourcesIn } from "../../syntax/embedded.ts";
import { FindingLog } from "../../syntax/finding.ts";
import type { Parsed } from "../../syntax/parse.ts";
import { nameOf } from "../diff/match-items.ts";

/** What one document adds to its file's model. Its findings go to a log. */
export type Part<Detail> = Pick<FileModel<Detail>, "components" | "skipped">;

/** Each document has the components that `read` finds, or is unknown without any. What surrounds them is a `resource`. */
export async function readManifest<Detail>(
  parsed: Parsed,
  embedding: Embedding,
  read: (document: Embedded, log: FindingLog, resource: Resource) => Promise<Part<Detail> | undefined>,
): Promise<FileModel<Detail>> {
  const parts: (Part<Detail> | undefined)[] = [];
  const logs: FindingLog[] = [];
  for (const [index, resource] of (await resourcesIn(parsed, embedding)).entries()) {
    const { root, rest, documents } = resource;
    const name = nameOf(root, []) ?? `document ${index + 1}`;
    const around = { type: "resource", name, location: { source: parsed.source, at: root.at }, value: rest };
    parts.push({ components: [around] });
    for (const document of documents) {
      const log = new FindingLog(document.source, document.findings);
      const part = document.readable ? await read(document, log, resource) : undefined;
      const placed = (component: Component<Detail>): Component<Detail> => ({ ...component, document: { index, root } });
      parts.push(part && { ...part, components: part.components.map(placed) });
      logs.push(log);
    }
  }
  const readable = parsed.readable && parts.every(Boolean);
  return {
    ...parsed,
    readable,
    findings: [parsed, ...logs].flatMap(({ findings }) => findings),
    components: readable ? parts.flatMap((part) => part?.components ?? []) : [],
    skipped: parts.flatMap((part) => part?.skipped ?? []),
  };
}
