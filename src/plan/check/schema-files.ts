import { posix } from "node:path";
import type { Files } from "../../snapshot/files.ts";
import { child, type Node, textOf } from "../../syntax/node.ts";
import type { Parsed } from "../../syntax/parse.ts";
import { folderOf, resolveInside } from "../../util/paths.ts";
import { idOf, SchemaIndex } from "./schema-index.ts";

export interface SchemaFile {
  parsed: Parsed;
  /** The address by which other schemas refer to it. */
  uri: string;
  /** The address from which its own references start: its `$id`, if it has one. */
  base: string;
  /** Where a schema that it refers to was looked for in vain. */
  absent: string[];
}

export const REPOSITORY_URI = "file:///repository/";
const META_SCHEMA = /^https?:\/\/json-schema\.org\//;

/** A schema and the repository's files that it refers to. A reference to anything else is left for the compiler to miss. */
export async function loadSchemaFiles(files: Files, entry: string): Promise<SchemaFile[]> {
  const pending = new Map([[REPOSITORY_URI + entry.split("/").map(encodeURIComponent).join("/"), entry]]);
  const loaded: SchemaFile[] = [];
  const declaredIds = new Set<string>();
  let isLacking = false;
  const index = new SchemaIndex(files, entry);
  for (const [uri, file] of pending) {
    const parsed = await files.parse(file);
    const [root] = parsed.roots;
    const declared = resolve(idOf(root) ?? "", uri);
    // One file may be reached by two addresses, and a copied schema often keeps the id of its original.
    const base = declared && !loaded.some((other) => other.base === declared.href) ? declared : new URL(uri);
    const absent: string[] = [];
    loaded.push({ parsed, uri, base: base.href, absent });
    const addresses = (keyword: string): Set<string> =>
      new Set(root ? Array.from(addressesIn(root, keyword), (text) => resolve(text, base.href)?.href ?? "") : []);
    for (const id of [base.href, ...addresses("$id")]) declaredIds.add(id);
    for (const address of addresses("$ref")) {
      if (address === "" || pending.has(address) || declaredIds.has(address)) continue;
      const beside = localPath(new URL(address), base, file);
      if (beside === file) continue;
      const isOwn = address.startsWith("file:") || META_SCHEMA.test(address);
      const path = beside && files.has(beside) ? beside : isOwn ? undefined : await index.find(address);
      if (path) pending.set(address, path);
      if (beside && beside !== path) absent.push(beside);
      isLacking ||= !path && !isOwn;
    }
  }
  // One of them may have had the id until this change.
  if (isLacking) loaded[0]?.absent.push(...index.candidates);
  return loaded;
}

function resolve(reference: string, base: string): URL | undefined {
  const [address = ""] = reference.split("#");
  return URL.canParse(address, base) ? new URL(address, base) : undefined;
}

/** Schemas published side by side lie side by side in the repository too. */
function localPath(url: URL, base: URL, file: string): string | undefined {
  if (url.protocol !== base.protocol || url.host !== base.host) return undefined;
  const relative = posix.relative(base.pathname.replace(/[^/]*$/, ""), url.pathname);
  try {
    return resolveInside(folderOf(file), decodeURIComponent(relative));
  } catch {
    return undefined;
  }
}

function* addressesIn(node: Node, keyword: string): Generator<string> {
  const address = textOf(child(node, keyword));
  if (address && !address.startsWith("#")) yield address;
  const inner = node.type === "map" ? node.entries.values() : node.type === "list" ? node.items : [];
  for (const value of inner) if (value.type === "map" || value.type === "list") yield* addressesIn(value, keyword);
}
