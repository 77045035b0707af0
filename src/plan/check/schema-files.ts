import { posix } from "node:path";
import type { Files } from "../../snapshot/files.ts";
import { child, type Node, textOf } from "../../syntax/node.ts";
import type { Parsed } from "../../syntax/parse.ts";
import { folderOf, resolveInside } from "../../util/paths.ts";

export interface SchemaFile {
  parsed: Parsed;
  /** The address by which other schemas refer to it. */
  uri: string;
  /** The address from which its own references start: its `$id`, if it has one. */
  base: string;
  /** The files that it refers to and the repository lacks. */
  absent: string[];
}

export const REPOSITORY_URI = "file:///repository/";

/** A schema and the repository's files that it refers to. A reference to anything else is left for the compiler to miss. */
export async function loadSchemaFiles(files: Files, entry: string): Promise<SchemaFile[]> {
  const pending = new Map([[REPOSITORY_URI + entry.split("/").map(encodeURIComponent).join("/"), entry]]);
  const loaded: SchemaFile[] = [];
  for (const [uri, file] of pending) {
    const parsed = await files.parse(file);
    const [root] = parsed.roots;
    const declared = resolve(textOf(child(root, "$id") ?? child(root, "id")) ?? "", uri);
    // One file may be reached by two addresses, and a copied schema often keeps the id of its original.
    const base = declared && !loaded.some((other) => other.base === declared.href) ? declared : new URL(uri);
    const absent: string[] = [];
    loaded.push({ parsed, uri, base: base.href, absent });
    for (const reference of root ? referencesIn(root) : []) {
      const url = resolve(reference, base.href);
      const path = url && localPath(url, base, file);
      if (!path || path === file || pending.has(url.href)) continue;
      if (files.has(path)) pending.set(url.href, path);
      else absent.push(path);
    }
  }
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

function* referencesIn(node: Node): Generator<string> {
  const reference = textOf(child(node, "$ref"));
  if (reference && !reference.startsWith("#")) yield reference;
  const inner = node.type === "map" ? node.entries.values() : node.type === "list" ? node.items : [];
  for (const value of inner) if (value.type === "map" || value.type === "list") yield* referencesIn(value);
}
