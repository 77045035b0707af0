// Documents that a Kubernetes manifest carries: under a path of a resource, or as text in a ConfigMap.

import type { Dialect } from "./dialect.ts";
import { without } from "./edit.ts";
import { child, entriesOf, itemsOf, type Node, textOf } from "./node.ts";
import { type Parsed, parse } from "./parse.ts";
import { offsetsOf } from "./scalar-offsets.ts";
import { type Position, Source } from "./source.ts";

type Keys = readonly [string, ...string[]];

/** Where a kind's documents may lie. */
export interface Embedding {
  /** The path of the document in a resource, by the resource's API group and kind: `example.com/Widget`. */
  paths: Readonly<Record<string, Keys>>;
  /** Whether an entry of a ConfigMap is such a document. */
  isWanted(key: string, text: string, configMap: Node): boolean;
  /** How such an entry is parsed. */
  dialect: Dialect;
}

export interface Resource {
  root: Node;
  /** The resource without its documents. */
  rest: Node;
  documents: Embedded[];
}

/** Its positions are those of the manifest. `roots` is empty when the resource lacks the path. */
export interface Embedded extends Parsed {
  path: Keys;
  /** It is text, so the API server has not typed its values. */
  isText: boolean;
}

/** A scalar's text as a file of its own, whose positions are those of the file that holds it. */
export class EmbeddedSource extends Source {
  #offsets: Uint32Array | undefined;

  constructor(
    private readonly outer: Source,
    private readonly holder: Node,
    text = textOf(holder) ?? "",
  ) {
    super(outer.file, text);
  }

  override position(offset = 0): Position {
    this.#offsets ??= offsetsOf(this.outer, this.holder, this.text);
    return this.outer.position(this.#offsets[Math.min(offset, this.text.length)]);
  }
}

/** Whether a text may be a manifest. It need not parse. */
export function looksLikeManifest(text: string): boolean {
  return /(^|[{,])[- ]*["']?apiVersion["']?\s*:/m.test(text) && /(^|[{,])[- ]*["']?kind["']?\s*:/m.test(text);
}

/** A file's resources, those of a `List` too. */
export function resourcesIn({ source, roots }: Parsed, embedding: Embedding): Promise<Resource[]> {
  const isList = (root: Node): boolean => /List$/.test(textOf(child(root, "kind")) ?? "") && !!child(root, "items");
  const all = roots.flatMap((root) => (isList(root) ? itemsOf(child(root, "items")) : [root]));
  return Promise.all(
    all.map(async (root) => {
      const documents = await documentsIn(root, source, embedding);
      return { root, documents, rest: documents.reduce((rest, { path }) => without(rest, ...path), root) };
    }),
  );
}

async function documentsIn(root: Node, source: Source, { paths, isWanted, dialect }: Embedding): Promise<Embedded[]> {
  const [group] = /^[^/]*(?=\/)/.exec(textOf(child(root, "apiVersion")) ?? "") ?? [""];
  const type = `${group}/${textOf(child(root, "kind"))}`;
  const inText = async (holder: Node, path: Keys): Promise<Embedded> => ({
    ...(await parse({ source: new EmbeddedSource(source, holder) }, dialect)),
    path,
    isText: true,
  });
  if (type === "/ConfigMap") {
    const entries = [...entriesOf(child(root, "data"))].filter(([key, value]) =>
      isWanted(key, textOf(value) ?? "", root),
    );
    return Promise.all(entries.map(([key, value]) => inText(value, ["data", key])));
  }
  const path = Object.hasOwn(paths, type) ? paths[type] : undefined;
  if (!path) return [];
  const held = child(root, ...path);
  if (held?.type === "string") return [await inText(held, path)];
  return [
    { source, roots: held && held.type !== "null" ? [held] : [], findings: [], readable: true, path, isText: false },
  ];
}
